package dev.gradnav.sim.weather;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The refraction angles of one {@link WeatherField}, over a sphere of the Earth's mean radius. Each column is traced
 * when it is first needed. Many threads may share it.
 */
public final class TracedField {
    private static final RayTracer TRACER = new RayTracer(RayTracer.MEAN_RADIUS_M);

    private final WeatherField field;
    private final double refractivityM3Kg;
    private final double[] latitudesDeg;
    private final double[] longitudesDeg;
    private final List<Sounding> climatology;
    private final AtomicReferenceArray<@Nullable AngleProfile> columns;

    public TracedField(WeatherField field, double wavelengthUm) {
        this.field = field;
        refractivityM3Kg = RayTracer.refractivityM3Kg(wavelengthUm);
        latitudesDeg =
                IntStream.range(0, field.rows()).mapToDouble(field::latitudeDeg).toArray();
        longitudesDeg = IntStream.range(0, field.columns())
                .mapToDouble(field::longitudeDeg)
                .toArray();
        WeatherField usual = Climatology.at(field.time());
        climatology = IntStream.range(0, usual.rows())
                .mapToObj(row -> Sounding.of(usual, row, 0))
                .toList();
        columns = new AtomicReferenceArray<>(field.rows() * field.columns());
    }

    public WeatherField field() {
        return field;
    }

    /** The profile over a place, from the four columns around it. */
    public AngleProfile over(double latitudeDeg, double longitudeDeg) {
        int south = Math.max(0, Math.min(latitudesDeg.length - 2, floor(latitudesDeg, latitudeDeg)));
        double north = (latitudeDeg - latitudesDeg[south]) / (latitudesDeg[south + 1] - latitudesDeg[south]);
        double eastDeg = longitudeDeg - 360 * Math.floor((longitudeDeg - longitudesDeg[0]) / 360);
        return along(south, eastDeg).towards(along(south + 1, eastDeg), Math.max(0, Math.min(1, north)));
    }

    private AngleProfile along(int row, double longitudeDeg) {
        int west = Math.max(0, floor(longitudesDeg, longitudeDeg));
        int east = (west + 1) % longitudesDeg.length;
        double widthDeg = longitudesDeg[east] - longitudesDeg[west] + (east == 0 ? 360 : 0);
        return column(row, west).towards(column(row, east), (longitudeDeg - longitudesDeg[west]) / widthDeg);
    }

    private AngleProfile column(int row, int column) {
        AngleProfile profile = columns.get(row * field.columns() + column);
        if (profile == null) {
            profile = Sounding.of(field, row, column)
                    .continuedBy(climatology.get(Climatology.row(latitudesDeg[row])))
                    .trace(TRACER, refractivityM3Kg);
            columns.set(row * field.columns() + column, profile);
        }
        return profile;
    }

    /** The index of the last value that is not above the one sought, or -1. */
    static int floor(double[] rising, double sought) {
        int found = Arrays.binarySearch(rising, sought);
        return found >= 0 ? found : -found - 2;
    }
}
