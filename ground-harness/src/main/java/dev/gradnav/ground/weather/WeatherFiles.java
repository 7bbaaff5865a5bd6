package dev.gradnav.ground.weather;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.sim.weather.WeatherField;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * Reads global temperature and geopotential height on pressure levels from GRIB2 and netCDF files, plain or gzipped,
 * going by content and not name. Levels below 300 hPa are left out, and a fine grid is thinned to about a degree.
 */
public final class WeatherFiles {
    private static final int MAX_UNPACKED_GIGABYTES = 8;
    /** A GRIB message may follow a bulletin's heading. */
    private static final int HEAD_BYTES = 128;

    private static final String GZIP = "\037\213";
    private static final String ZIP = "PK\003\004";
    private static final String HDF5 = "\211HDF";
    private static final String CLASSIC = "CDF";

    private WeatherFiles() {}

    /**
     * The fields of every time in some files, earliest first. A forecast counts at the time for which it is valid. One
     * time may be spread over several files.
     *
     * @throws InputException if a file cannot be read, or the fields are not complete and global
     */
    public static List<WeatherField> read(List<Path> files) {
        SortedMap<Instant, Snapshot> snapshots = new TreeMap<>();
        for (Path file : files) {
            for (Slice slice : slices(file)) {
                snapshots
                        .computeIfAbsent(slice.label().time(), time -> new Snapshot(slice))
                        .add(slice);
            }
        }
        List<WeatherField> fields =
                snapshots.values().stream().map(Snapshot::field).toList();
        Map<Path, Snapshot> earliest = new HashMap<>();
        snapshots.forEach((time, snapshot) -> {
            Snapshot model = earliest.computeIfAbsent(snapshot.file(), file -> snapshot);
            if (!model.pressuresPa().equals(snapshot.pressuresPa())) {
                throw new InputException(
                        snapshot.file(),
                        "has other levels for " + time + " than for its first time, so it may be cut short;"
                                + " download it again");
            }
        });
        return fields;
    }

    private static List<Slice> slices(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "this is a folder; give a file");
        }
        try {
            if (!Files.exists(file)) {
                throw new NoSuchFileException(file.toString());
            }
            if (Files.isRegularFile(file) && !head(file).startsWith(GZIP)) {
                return slices(file, file);
            }
            Path plain = Files.createTempFile("gradnav-weather", null);
            try {
                unpack(file, plain);
                return slices(file, plain);
            } finally {
                Files.delete(plain);
            }
        } catch (EOFException e) {
            throw new InputException(file, "is cut short; download it again");
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /** Takes the file to name in messages, and its unpacked content. */
    private static List<Slice> slices(Path file, Path plain) throws IOException {
        String head = head(plain);
        if (head.startsWith(ZIP)) {
            throw new InputException(file, "is a zip archive; unpack it, and give the files in it");
        }
        if (Stream.of(GZIP, HDF5, CLASSIC + "\001", "GRIB").anyMatch(mark -> mark.startsWith(head))) {
            throw new EOFException();
        }
        if (head.startsWith(CLASSIC + "\005")) {
            throw new InputException(file, "is in the CDF-5 format; convert it, as with nccopy -k nc4");
        }
        boolean isHdf5 = head.startsWith(HDF5);
        try {
            if (isHdf5 || head.startsWith(CLASSIC)) {
                return NetcdfSlices.read(file, plain, isHdf5);
            } else if (head.matches("(?s).*GRIB(.{3}[\\x01\\x02].*|.{0,3})")) {
                return GribSlices.read(file, plain);
            }
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | AssertionError | LinkageError e) {
            // The decoders trust their input, and fail in any way at all on a damaged file. They also reach
            // for their HTTP classes, which the build leaves out, if a netCDF-4 file has groups.
            throw isHdf5 ? undecodable(file) : damaged(file);
        }
        throw new InputException(file, "is not a weather file; give GRIB2 or netCDF");
    }

    static InputException damaged(Path file) {
        return new InputException(file, "is damaged or cut short; download it again");
    }

    /** The netCDF-4 decoder fails alike on damage and on the features that it lacks. */
    static InputException undecodable(Path file) {
        return new InputException(
                file,
                "has an unsupported compression or layout, such as groups, or is damaged; convert it, as with"
                        + " nccopy -k nc4 -F none -G /, or download it again");
    }

    static InputException onModelLevels(Path file) {
        return new InputException(file, "is on model levels; get the product on pressure levels");
    }

    static InputException withoutLevels(Path file) {
        return new InputException(
                file,
                "has no temperature and no geopotential height on pressure levels at 300 hPa or higher up;"
                        + " get both, on every level from 300 hPa to a top of 10 hPa or less");
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    /** The decoders seek, which neither gzip nor a pipe allows. */
    private static void unpack(Path file, Path plain) throws IOException {
        try (InputStream stored = new BufferedInputStream(new FileInputStream(file.toFile()));
                OutputStream out = Files.newOutputStream(plain)) {
            stored.mark(2);
            boolean zipped = new String(stored.readNBytes(2), StandardCharsets.ISO_8859_1).equals(GZIP);
            stored.reset();
            try (InputStream in = zipped ? new GZIPInputStream(stored) : stored) {
                byte[] block = new byte[1 << 16];
                long bytes = 0;
                for (int count = in.read(block); count >= 0; count = in.read(block)) {
                    bytes += count;
                    if (bytes > (long) MAX_UNPACKED_GIGABYTES << 30) {
                        throw new InputException(
                                file, "unpacks to more than " + MAX_UNPACKED_GIGABYTES + " GB; unpack it first");
                    }
                    out.write(block, 0, count);
                }
            }
        }
    }
}
