package dev.gradnav.ground.format;

import dev.gradnav.flight.gravity.GravityModel;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.potential.EGMFormatReader;
import org.orekit.forces.gravity.potential.GRGSFormatReader;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.PotentialCoefficientsReader;
import org.orekit.forces.gravity.potential.RawSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.SHMFormatReader;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/**
 * A user's gravity model: any format of Orekit's, ICGEM among them, or a plain {@code n m C S} table under GM and R.
 */
public final class GravityFile {
    private static final int HEADER_LINES_MAX = 5000;
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern MAX_DEGREE = Pattern.compile("(?m)^\\s*max_degree\\s+(\\d{1,6})");

    private final Path file;
    private final PotentialCoefficientsReader reader;
    private final int degree;
    private final double[] plainHeader;

    /** Reads a file, keeping no coefficient above {@code degreeWanted}. */
    public GravityFile(Path file, int degreeWanted, TimeScale tt) {
        this.file = file;
        try {
            List<String> head;
            try (BufferedReader in = InputFile.reader(file)) {
                head = in.lines()
                        .filter(line -> !line.isBlank())
                        .limit(HEADER_LINES_MAX)
                        .toList();
            }
            double[] first = head.isEmpty() ? new double[0] : numbers(head.get(0));
            plainHeader = first.length == 2 ? first : new double[0];
            String header = String.join("\n", head);
            reader = chooseReader(header, first.length, tt);
            reader.setMaxParseDegree(Math.max(2, degreeWanted));
            reader.setMaxParseOrder(Math.max(2, degreeWanted));
            try (InputStream in = plainHeader.length > 0 ? asEgmTable() : InputFile.open(file)) {
                reader.loadData(in, String.valueOf(file.getFileName()));
            }
            Matcher stated = MAX_DEGREE.matcher(header);
            degree = stated.find() ? Integer.parseInt(stated.group(1)) : reader.getMaxAvailableDegree();
        } catch (UncheckedIOException e) {
            throw InputFile.unreadable(file, new IOException(e.getMessage(), e));
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        } catch (InputException e) {
            throw e;
        } catch (ParseException | RuntimeException e) {
            throw new InputException(
                    file,
                    "cannot be read as a gravity model (ICGEM, SHM, GRGS, EGM, or n m C S under GM and R): "
                            + e.getMessage());
        }
    }

    /** The model's degree. If its header states none, this is at most the degree that was wanted. */
    public int degree() {
        return degree;
    }

    /** The coefficients up to a degree. Time-variable terms are taken at the date, or else at their own epoch. */
    public GravityModel model(int toDegree, @Nullable AbsoluteDate date) {
        try {
            RawSphericalHarmonicsProvider provider =
                    reader.getProvider(true, toDegree, Math.min(toDegree, reader.getMaxAvailableOrder()));
            AbsoluteDate epoch = date != null
                    ? date
                    : Objects.requireNonNullElse(provider.getReferenceDate(), AbsoluteDate.ARBITRARY_EPOCH);
            RawSphericalHarmonicsProvider.RawSphericalHarmonics terms = provider.onDate(epoch);
            int order = provider.getMaxOrder();
            boolean plain = plainHeader.length > 0;
            return new GravityModel(
                    plain ? plainHeader[0] : provider.getMu(),
                    plain ? plainHeader[1] : provider.getAe(),
                    toDegree,
                    (n, m) -> m > order ? 0 : terms.getRawCnm(n, m),
                    (n, m) -> m > order ? 0 : terms.getRawSnm(n, m));
        } catch (OrekitException | IllegalArgumentException e) {
            throw new InputException(file, "gives no usable field: " + e.getMessage());
        }
    }

    /**
     * A warning for a model that looks cut short. Readers take a missing coefficient for zero, as sparse files need.
     */
    public static Optional<String> doubt(GravityModel model) {
        int top = model.degree();
        boolean cut = top > 3 && model.c(3, 3) != 0 && model.c(top, top) == 0 && model.s(top, top) == 0;
        return cut
                ? Optional.of("it has no coefficient of degree and order " + top + ", and may be cut short")
                : Optional.empty();
    }

    private static PotentialCoefficientsReader chooseReader(String header, int leadingNumbers, TimeScale tt)
            throws ParseException {
        if (header.contains("end_of_head")) {
            return new ICGEMFormatReader("", true, tt);
        }
        if (header.startsWith("FIRST ")) {
            return new SHMFormatReader("", true, tt);
        }
        if (leadingNumbers == 2 || leadingNumbers == 6) {
            return new EGMFormatReader("", true);
        }
        if (header.stripLeading().startsWith("FIELD - ")) {
            return new GRGSFormatReader("", true, tt);
        }
        throw new ParseException("its first lines fit none of these", 0);
    }

    /** Drops the line of GM and R, and adds the two columns of sigmas that Orekit's EGM reader insists on. */
    private InputStream asEgmTable() throws IOException {
        try (BufferedReader in = InputFile.reader(file)) {
            String table = in.lines()
                    .filter(line -> !line.isBlank())
                    .skip(1)
                    .map(line -> BLANKS.splitAsStream(line.strip())
                            .limit(4)
                            .collect(Collectors.joining(" ", "", "  0.0  0.0\n")))
                    .collect(Collectors.joining());
            return new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** A line's numbers, or none if it holds anything else. */
    private static double[] numbers(String line) {
        List<OptionalDouble> values =
                BLANKS.splitAsStream(line.strip()).map(Decimals::parse).toList();
        return values.stream().allMatch(OptionalDouble::isPresent)
                ? values.stream().mapToDouble(OptionalDouble::getAsDouble).toArray()
                : new double[0];
    }
}
