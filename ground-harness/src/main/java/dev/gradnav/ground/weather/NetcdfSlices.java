package dev.gradnav.ground.weather;

import dev.gradnav.ground.format.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.orekit.utils.Constants;
import ucar.ma2.Array;
import ucar.ma2.Index;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;
import ucar.unidata.io.RandomAccessFile;

/** Takes the slices from a netCDF file, of version 3 or 4. */
final class NetcdfSlices {
    private static final String TEMPERATURES = "t|ta|air|temp|tmp(prs)?|(air_)?temperature(_isobaric)?";
    private static final String HEIGHTS = "z|zg|gh|h|hgt(prs)?|geopotential(_height)?(_isobaric)?";
    private static final String CELSIUS = "(deg(rees?)?[ _]?|°)?c(elsius)?";
    private static final String ENERGY = ".*s(\\*\\*|\\^)?-2|.*/ ?s.*|j.*kg.*";
    /** Compressed levels share their chunks, so many are read at once, up to this many values. */
    private static final long BLOCK_VALUES = 30_000_000;

    private final Path file;
    private final List<NetcdfVariable> variables;
    private final List<Slice> slices = new ArrayList<>();
    private boolean hasModelLevels;

    /** netCDF-Java would make up what a short file lacks with zeros. */
    private static final class Unpadded extends RandomAccessFile {
        Unpadded(Path file) throws IOException {
            super(file.toString(), "r");
        }

        @Override
        public void setExtendMode() {}
    }

    private NetcdfSlices(Path file, NetcdfFile content) {
        this.file = file;
        variables = content.getVariables().stream()
                .filter(variable -> variable.getDataType().isNumeric())
                .map(NetcdfVariable::new)
                .toList();
    }

    /** Takes the file to name in messages, its unpacked content, and whether that is of version 4. */
    static List<Slice> read(Path file, Path plain, boolean isHdf5) throws IOException {
        try (DecoderOutput complaints = DecoderOutput.hold();
                RandomAccessFile in = new Unpadded(plain)) {
            try (NetcdfFile content = NetcdfFile.open(in, plain.toString(), null, null)) {
                // The decoder leaves out the variables that are compressed so.
                if (complaints.mentions("SZIP")) {
                    throw WeatherFiles.undecodable(file);
                }
                if (!isHdf5) {
                    readLastValues(content);
                }
                return new NetcdfSlices(file, content).all();
            } catch (IOException | InvalidRangeException e) {
                if (e instanceof EOFException || String.valueOf(e.getMessage()).contains("truncated")) {
                    throw new EOFException();
                }
                throw isHdf5 ? WeatherFiles.undecodable(file) : WeatherFiles.damaged(file);
            }
        }
    }

    /** A netCDF-3 file does not state its length, so this is what shows that it is cut short. */
    private static void readLastValues(NetcdfFile content) throws IOException, InvalidRangeException {
        for (Variable variable : content.getVariables()) {
            if (variable.getSize() > 0) {
                int[] shape = variable.getShape();
                variable.read(
                        Arrays.stream(shape).map(length -> length - 1).toArray(),
                        Arrays.stream(shape).map(length -> 1).toArray());
            }
        }
    }

    private List<Slice> all() throws IOException, InvalidRangeException {
        for (NetcdfVariable variable : variables) {
            String name =
                    variable.standardName().isEmpty() || variable.standardName().equals("unknown")
                            ? variable.name()
                            : variable.standardName();
            if (name.matches(TEMPERATURES)) {
                read(variable, Quantity.TEMPERATURE);
            } else if (name.matches(HEIGHTS)) {
                read(variable, Quantity.HEIGHT);
            }
        }
        if (slices.isEmpty()) {
            throw hasModelLevels ? WeatherFiles.onModelLevels(file) : WeatherFiles.withoutLevels(file);
        }
        return slices;
    }

    private void read(NetcdfVariable data, Quantity quantity) throws IOException, InvalidRangeException {
        NetcdfAxes axes = new NetcdfAxes(variables, data);
        Optional<NetcdfVariable> level = axes.level();
        if (level.isEmpty() || data.dimensions().size() < 2) {
            return;
        }
        Optional<double[]> pressuresPa = NetcdfAxes.pressuresPa(level.get());
        if (pressuresPa.isEmpty()) {
            hasModelLevels = true;
            return;
        }
        NetcdfVariable latitude = axes.latitude().orElseThrow(this::irregular);
        NetcdfVariable longitude = axes.longitude().orElseThrow(this::irregular);
        if (axes.position(latitude) == axes.position(longitude)) {
            throw irregular();
        }
        if (latitude.stored().getSize() * longitude.stored().getSize() > BLOCK_VALUES) {
            throw new InputException(file, "has over 30 million points on a level; get a coarser grid");
        }
        Cube cube = new Cube(
                data,
                quantity,
                new Grid(file, latitude.values(), longitude.values()),
                axes.position(level.get()),
                axes.position(latitude),
                axes.position(longitude));
        NetcdfTimes times = new NetcdfTimes(file, variables, data);
        int[] others = data.stored().getShape();
        IntStream.of(cube.levelAxis(), cube.rowAxis(), cube.columnAxis()).forEach(axis -> others[axis] = 1);
        Index index = Index.factory(others);
        for (int i = 0; i < index.getSize(); i++) {
            index.setCurrentCounter(i);
            readLevels(cube, index.getCurrentCounter(), times.at(index.getCurrentCounter()), pressuresPa.get());
        }
    }

    /** A variable, and which of its dimensions are those of space. */
    private record Cube(
            NetcdfVariable data, Quantity quantity, Grid grid, int levelAxis, int rowAxis, int columnAxis) {}

    private void readLevels(Cube cube, int[] origin, Instant time, double[] pressuresPa)
            throws IOException, InvalidRangeException {
        Variable stored = cube.data().stored();
        DoubleUnaryOperator value = cube.data().unpacking().andThen(conversion(cube.data(), cube.quantity()));
        int[] shape = new int[origin.length];
        Arrays.setAll(shape, axis -> axis == cube.rowAxis() || axis == cube.columnAxis() ? stored.getShape(axis) : 1);
        long mostLevels = BLOCK_VALUES / shape[cube.rowAxis()] / shape[cube.columnAxis()];
        int first = 0;
        while (first < pressuresPa.length) {
            int count = 0;
            while (count < mostLevels
                    && first + count < pressuresPa.length
                    && Slice.isWanted(pressuresPa[first + count])) {
                count++;
            }
            if (count > 0) {
                origin[cube.levelAxis()] = first;
                shape[cube.levelAxis()] = count;
                Array block = stored.read(origin, shape);
                Index at = block.getIndex();
                for (int level = 0; level < count; level++) {
                    at.setDim(cube.levelAxis(), level);
                    Slice.Label label = new Slice.Label(file, cube.quantity(), time, pressuresPa[first + level]);
                    slices.add(new Slice(label, cube.grid(), (row, column) -> {
                        at.setDim(cube.rowAxis(), row);
                        at.setDim(cube.columnAxis(), column);
                        return value.applyAsDouble(block.getDouble(at));
                    }));
                }
            }
            first += Math.max(1, count);
        }
    }

    /** To kelvin, or to geopotential metres. */
    private static DoubleUnaryOperator conversion(NetcdfVariable data, Quantity quantity) {
        if (quantity == Quantity.TEMPERATURE) {
            double zeroK = data.units().matches(CELSIUS) ? 273.15 : 0;
            return value -> value + zeroK;
        }
        boolean isEnergy = data.units().isEmpty()
                ? (data.standardName().isEmpty() ? data.name() : data.standardName()).matches("z|geopotential")
                : data.units().matches(ENERGY);
        return value -> isEnergy ? value / Constants.G0_STANDARD_GRAVITY : value;
    }

    private InputException irregular() {
        return new InputException(
                file,
                "is on a reduced, regional or unsupported grid; get a global field on a regular grid of latitudes and"
                        + " longitudes");
    }
}
