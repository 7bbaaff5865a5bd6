package dev.gradnav.ground.weather;

import static java.util.Objects.requireNonNull;

import dev.gradnav.ground.format.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orekit.utils.Constants;
import ucar.nc2.grib.grib2.Grib2Record;
import ucar.unidata.io.RandomAccessFile;

/**
 * Takes the slices from a GRIB2 file. netCDF-Java unpacks the values. The messages are walked here, because its scanner
 * passes in silence over any that is cut short or damaged.
 */
final class GribSlices {
    private static final String START = "GRIB";
    private static final String END = "7777";
    private static final int INDICATOR_OCTETS = 16;

    // Sections.
    private static final int IDENTIFICATION = 1;
    private static final int GRID = 3;
    private static final int PRODUCT = 4;
    private static final int PACKING = 5;
    private static final int BITMAP = 6;
    private static final int DATA = 7;

    // Parameters of code table 4.2, as the category and then the number.
    private static final int TEMPERATURE = 0x0000;
    private static final int GEOPOTENTIAL = 0x0304;
    private static final int GEOPOTENTIAL_HEIGHT = 0x0305;

    // Surfaces of code table 4.5.
    private static final int ISOBARIC = 100;
    private static final Set<Integer> MODEL_LEVELS = Set.of(105, 118, 119, 150);

    /** Product templates up to this are for one instant: a forecast, an ensemble's member, or its mean. */
    private static final int LAST_INSTANT_TEMPLATE = 2;

    private static final long JPEG_2000 = 40;
    /**
     * The most bits to a value that can be trusted, by the packing's template: simple, complex, complex with
     * differences, and JPEG 2000.
     */
    private static final Map<Long, Integer> MOST_BITS = Map.of(0L, 31, 2L, 31, 3L, 31, JPEG_2000, 24);
    /** By code table 4.4. */
    private static final Map<Integer, Integer> UNITS_S =
            Map.of(0, 60, 1, 3600, 2, 86_400, 10, 10_800, 11, 21_600, 12, 43_200, 13, 1);

    private final Path file;
    private final RandomAccessFile in;
    private final List<Slice> slices = new ArrayList<>();
    /** The latest of each number. A message with several fields repeats only the sections that change. */
    private final Map<Integer, GribSection> sections = new HashMap<>();

    private long packingStart;
    private long bitmapStart;
    private boolean hasModelLevels;

    private GribSlices(Path file, RandomAccessFile in) {
        this.file = file;
        this.in = in;
    }

    /** Takes the file to name in messages, and its unpacked content. */
    static List<Slice> read(Path file, Path plain) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(plain.toString(), "r")) {
            in.order(RandomAccessFile.BIG_ENDIAN);
            GribSlices reader = new GribSlices(file, in);
            while (reader.findMessage()) {
                reader.readMessage(in.getFilePointer() - START.length());
            }
            if (reader.slices.isEmpty()) {
                throw reader.hasModelLevels ? WeatherFiles.onModelLevels(file) : WeatherFiles.withoutLevels(file);
            }
            return reader.slices;
        }
    }

    /** Passes over any padding or heading, and the next message's first word. */
    private boolean findMessage() throws IOException {
        int matched = 0;
        for (int next = in.read(); next >= 0; next = in.read()) {
            matched = next == START.charAt(matched) ? matched + 1 : next == START.charAt(0) ? 1 : 0;
            if (matched == START.length()) {
                return true;
            }
        }
        if (matched > 0) {
            throw new EOFException();
        }
        return false;
    }

    private void readMessage(long start) throws IOException {
        GribSection indicator = new GribSection(in, start, INDICATOR_OCTETS);
        if (indicator.octet(8) == 1) {
            throw new InputException(
                    file, "is GRIB1; ask for netCDF or GRIB2, or convert it, as with grib_set -s edition=2");
        }
        long end = start + indicator.unsigned(9, 16) - END.length();
        if (end + END.length() > in.length()) {
            throw new EOFException();
        }
        sections.clear();
        bitmapStart = 0;
        long at = start + INDICATOR_OCTETS;
        while (at < end) {
            in.seek(at);
            int length = in.readInt();
            int number = in.read();
            if (length < 5 || at + length > end) {
                throw WeatherFiles.damaged(file);
            }
            sections.put(number, new GribSection(in, at, length));
            if (number == PACKING) {
                packingStart = at;
            } else if (number == BITMAP && section(BITMAP).octet(6) == 0) {
                bitmapStart = at;
            } else if (number == DATA && indicator.octet(7) == 0) {
                readField();
            }
            at += length;
        }
        in.seek(at);
        if (!in.readString(END.length()).equals(END)) {
            throw WeatherFiles.damaged(file);
        }
    }

    private void readField() throws IOException {
        GribSection product = section(PRODUCT);
        long parameter = product.unsigned(10, 11);
        if (product.unsigned(8, 9) > LAST_INSTANT_TEMPLATE
                || (parameter != TEMPERATURE && parameter != GEOPOTENTIAL && parameter != GEOPOTENTIAL_HEIGHT)) {
            return;
        }
        hasModelLevels |= MODEL_LEVELS.contains(product.octet(23));
        double pressurePa = (double) product.unsigned(25, 28) / Math.pow(10, (double) product.signed(24, 24));
        boolean isLayer = product.octet(29) == ISOBARIC;
        if (product.octet(23) != ISOBARIC || isLayer || !Slice.isWanted(pressurePa)) {
            return;
        }
        GribGrid grid = new GribGrid(file, section(GRID));
        float[] values = values(grid.points());
        double unit = parameter == GEOPOTENTIAL ? Constants.G0_STANDARD_GRAVITY : 1;
        Quantity quantity = parameter == TEMPERATURE ? Quantity.TEMPERATURE : Quantity.HEIGHT;
        slices.add(new Slice(
                new Slice.Label(file, quantity, validTime(), pressurePa),
                grid.grid(),
                (row, column) -> values[grid.index(row, column)] / unit));
    }

    /** In the order in which they are stored. */
    private float[] values(int points) throws IOException {
        long template = section(PACKING).unsigned(10, 11);
        Integer mostBits = MOST_BITS.get(template);
        if (mostBits == null) {
            throw unsupportedPacking("template 5." + template);
        }
        int bits = section(PACKING).octet(20);
        if (bits > mostBits) {
            throw unsupportedPacking(bits + " bits to a value");
        }
        long count = section(PACKING).unsigned(6, 9);
        if (count > points) {
            throw WeatherFiles.damaged(file);
        }
        // The decoder stops, in silence, once it has read as many bits as the values would take uncompressed.
        if (template == JPEG_2000 && bits > 0 && Byte.SIZE * section(DATA).unsigned(1, 4) > bits * count) {
            throw unsupportedPacking("JPEG 2000 that is longer than its values");
        }
        boolean reusesBitmap = section(BITMAP).octet(6) == 254;
        try (DecoderOutput complaints = DecoderOutput.hold()) {
            float[] values =
                    Grib2Record.readData(in, packingStart, reusesBitmap ? bitmapStart : 0, points, 0, points, 1, null);
            if (complaints.mentions("corrupted") || complaints.mentions("Exception")) {
                throw WeatherFiles.damaged(file);
            }
            return values;
        }
    }

    private InputException unsupportedPacking(String packing) {
        return new InputException(
                file,
                "has an unsupported packing (" + packing
                        + "); repack it, as with grib_set -r -s packingType=grid_simple,bitsPerValue=24");
    }

    private Instant validTime() {
        GribSection issue = section(IDENTIFICATION);
        Integer unitS = UNITS_S.get(section(PRODUCT).octet(18));
        if (unitS == null) {
            throw new InputException(file, "counts its forecast in months or years; get a field for one instant");
        }
        return LocalDateTime.of(
                        (int) issue.unsigned(13, 14),
                        issue.octet(15),
                        issue.octet(16),
                        issue.octet(17),
                        issue.octet(18),
                        issue.octet(19))
                .toInstant(ZoneOffset.UTC)
                .plusSeconds(unitS * section(PRODUCT).signed(19, 22));
    }

    private GribSection section(int number) {
        return requireNonNull(sections.get(number));
    }
}
