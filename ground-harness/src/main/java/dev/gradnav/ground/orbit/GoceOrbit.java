package dev.gradnav.ground.orbit;

import dev.gradnav.ground.format.XmlRecords;
import dev.gradnav.sim.environment.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.TimeScale;

/** The Earth-fixed orbit in GOCE's SST_PSO_2 product: the reduced-dynamic one, or else the kinematic. */
final class GoceOrbit {
    static final String RECORD = "SP3c_Record";

    private static final String SATELLITE = "List_of_Satellite_IDs/L15/";
    private static final List<String> AXES = List.of("X", "Y", "Z");
    private static final List<String> DATE = List.of("Year", "Month", "Day_of_Month", "Hour", "Minute", "Second");
    private static final double METRES_PER_DM = 0.1;

    private GoceOrbit() {}

    /** Samples that SP3 marks absent are left out. */
    static Segment read(OrbitSource source) {
        source.requireCentre(Body.EARTH.name());
        TimeScale gps = source.timeScale(TimeSystem.GPS.name());
        List<Sample> dynamic = new ArrayList<>();
        List<Sample> kinematic = new ArrayList<>();
        XmlRecords.read(source.file(), Set.of(RECORD), entry -> {
            double[] at = entry.children("Time_Information/GPS_Time/Start/Gregorian", DATE);
            String minute = String.format(Locale.ROOT, "%.0f-%.0f-%.0fT%.0f:%02.0f", at[0], at[1], at[2], at[3], at[4]);
            Sample sample = new Sample(
                    entry.line(),
                    source.date("the epoch", minute, gps, entry.line()).shiftedBy(at[5]),
                    vector(entry, "Position", OrbitSource.METRES_PER_KM),
                    entry.texts().getOrDefault(SATELLITE + "Velocity/X", "").isEmpty()
                            ? null
                            : vector(entry, "Velocity", METRES_PER_DM));
            if (sample.position().value().getNorm() > 0) {
                (entry.within().contains("SST_PKI_2") ? kinematic : dynamic).add(sample);
            }
        });
        return new Segment(
                source.frame(OrbitFrame.ITRF.name()).in(source.world()), dynamic.isEmpty() ? kinematic : dynamic);
    }

    /** SP3 has six decimal places. */
    private static Sample.Written vector(XmlRecords.Entry entry, String name, double unit) {
        return new Sample.Written(
                new Vector3D(entry.children(SATELLITE + name, AXES)).scalarMultiply(unit), unit * 1e-6);
    }
}
