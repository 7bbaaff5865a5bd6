package dev.gradnav.ground.gravity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gradnav.flight.gravity.GravityModel;
import dev.gradnav.ground.Cli;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.InputFile;
import dev.gradnav.sim.environment.World;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Instant;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.forces.gravity.potential.GRGSFormatReader;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.PotentialCoefficientsReader;
import org.orekit.forces.gravity.potential.RawSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.SHMFormatReader;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** The formats of gravity models. In the texts here, ~ ends a line and HEAD stands for ICGEM's required keys. */
class GravityFileTest {
    static final Path CASES = Path.of("src/test/resources/gravity").toAbsolutePath();

    private static final GivenConstants NONE = new GivenConstants(Optional.empty(), "the two options");
    private static final String DATE = "2015-12-05T12:00:00";
    private static final Span RUN = new Span(Instant.parse(DATE + "Z"), Instant.parse("2015-12-06T00:00:00Z"));
    private static final TimeScale TT =
            World.builtin().context().getTimeScales().getTT();

    private static final String SHM = """
            FIRST GSM-2_2015335-2015365_0031_UTCSR_0060_0005 SHM    UT-CSR 20160315
            CMMNT Made up for this test
            EARTH 0.3986004415D+15 0.6378136300D+07
            SHM      2    2 1.00 fully normalized inclusive permanent tide
            SHM*     2    0    2    1    2    2
            GRCOF2    2    0 -.484165000000D-03 0.000000000000D+00 0.1D-11 0.0D+00 20151201.0000 20160101.0000 ynnn
            GRCOF2    2    2 0.243940000000D-05 -.140030000000D-05 0.1D-11 0.1D-11 20151201.0000 20160101.0000 yynn
            """;

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({
        "egm2008_3.txt, UNKNOWN, 0",
        "same_3.txt, UNKNOWN, 0",
        "km-header.txt, UNKNOWN, 1",
        "sha.4numbers, UNKNOWN, 0",
        "pyshtools-noerrors.gfc, TIDE_FREE, 0",
        "prose.gfc, TIDE_FREE, 0",
        "mean-tide.gfc, MEAN_TIDE, 0",
        "GSM-2_rl06.txt, ZERO_TIDE, 0",
        "span.gfc, TIDE_FREE, 1",
        "span-c20.gfc, TIDE_FREE, 1"
    })
    void eachCaseHoldsTheSameField(String name, TideSystem tides, int notes) {
        GravityFile.Content content = GravityFile.read(CASES.resolve(name), 120, NONE, Optional.empty());
        requireTheEarth(content.model());
        assertThat(content.model().degree()).isEqualTo(3);
        assertThat(content.model().s(3, 3)).isEqualTo(1.4143e-6);
        assertThat(content.tides()).isEqualTo(tides);
        assertThat(content.notes()).hasSize(notes);
    }

    @Test
    void aRemarkMayFollowGmAndTheRadius() {
        GravityModel moon = read(CASES.resolve("header-remark.txt")).model();
        assertThat(new double[] {moon.gm(), moon.radiusM(), moon.c(2, 0), moon.c(2, 2)})
                .containsExactly(4.9028e12, 1738e3, -9.09e-5, 3.46e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radius of the Earth~norm of the error~format is ours~HEAD~end_of_head~gfc 2 0 C20 0~gfc 2 2 C22 |
            norm one~begin_of_head~HEAD~TIDE_SYSTEM zero tide~end_of_head==~GFC 2 0 C20 0~GFC 2 2 C22 |
            A title~# n m C S~3.986004415e14, 6378136.3, 7.29e-5, 2~2.0, 0.0, C20, 0~2.0, 2.0, C22 |
            3,986004415e14;6378136,3~2;0;-4,84165e-4;0~2;2;2,4394e-6;-1,4003e-6 |
            3.986004415e14 6378136.3~2 0-.484165D-03 0~2 2 0.24394D-05-0.14003D-05 |
            6378136.3, 3.986004415e14, 0.0, 2~2, 0, C20, 0~2, 2, C22 | the radius and then GM
            6378.1363 398600.4415 0 2 2 1 0 0~2 0 C20 0 0 0~2 2 C22 0 0 |
            3.986004415e14 6378136.3 9 9~2 0 C20 0~2 2 C22 | its rows end at 2
            2 0 C20 0 1e-11 0~2 2 C22 1e-11 1e-11 | radius 6378136.3 of EGM96 and EGM2008
            """)
    void otherLayoutsOfIt(String text, String note) throws IOException {
        GravityFile.Content content = read(write(text));
        requireTheEarth(content.model());
        assertThat(content.notes()).hasSize(note == null ? 0 : 1).allMatch(one -> one.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radius 6378136.3~max_degree 2~end_of_head~gfc 2 0 C20 0 | has no earth_gravity_constant
            HEAD~gfc 2 0 C20 0 | has no end_of_head
            HEAD~end_of_head | no coefficients
            HEAD~tide_system high~end_of_head~gfc 2 0 C20 0 | :4: tide_system is 'high'
            begin_of_head~HEAD~norm schmidt semi normalized~end_of_head~gfc 2 0 C20 0 | :5: norm is 'schmidt'
            HEAD~product_type topography~end_of_head~gfc 2 0 C20 0 | product_type is 'topography'
            HEAD~norm unnormalized~end_of_head~gfc 2 0 C20 0 | its header says unnormalised
            HEAD~end_of_head~gfc 2 0 C20 0~gfc 2 2 NaN 0 | :6: C is 'NaN'
            HEAD~end_of_head~gfc 2 0 C20 0~gfc 2 2 2.4e-6 | :6: the line ends before S
            HEAD~end_of_head~gfc 2 0 C20 0~gfc 2 2 2.4e-6 -1.40 | degree 2 and order 2 is far too large
            HEAD~end_of_head~gfc 2 0 C20 0~gfc 2 0 -4.8e-4 0 | :6: the term of degree 2 and order 0 is given twice
            HEAD~end_of_head~gfct 2 0 C20 0 20051301 | the date is '20051301'
            HEAD~end_of_head~gfc 2 0 C20 0~trnd 2 0 1e-11 0 | no epoch
            HEAD~end_of_head~gfct 2 0 C20 0 20050101~acos 2 0 1e-11 0 | no period
            HEAD~end_of_head~gfct 2 0 C20 0 20050101.0000 20151205.1800 | from 2005-01-01 to 2015-12-05T18:00:00Z
            HEAD~end_of_head~gfct 2 0 C20 0 20050101.0 20100101.0~gfct 2 0 C20 0 20160101.0 20200101.0 | from 2016-01-01
            398600.4415 6378136.3~2 0 C20 0 | which no body has
            3.986004415e14 6378.1363~2 0 C20 0 | which no body has
            3.986004415e14 6378136.3~0 2 C20 0 | the order, 2, is above the degree
            3.986004415e14 6378136.3~2 0 -484.165 0 | not scaled
            2 0 C20 0~2 2 C22 | give the two options
            2 0 -9.09e-5 0 0 0~2 2 3.46e-5 0 0 0 | give the two options
            6378.1363, 398600.4415, 0, 2, 2, 2, 0, 0~2, 0, C20, 0 | whether its coefficients are normalised
            """)
    void whatCannotBeReadRightlyIsRefusedByName(String text, String cause) throws IOException {
        Path file = write(text);
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }

    @Test
    void aTableOfAnUnknownBodySaysWhatIsAssumed() throws IOException {
        assertThat(read(write("3.24858592e14 6051000~2 0 -1.97e-6 0")).notes())
                .singleElement()
                .asString()
                .contains("fully normalised and in SI units");
    }

    @Test
    void aMonthlyFieldUnderTheOlderHeader() throws IOException {
        GravityFile.Content content = read(write(SHM));
        requireTheEarth(content.model());
        assertThat(content.tides()).isEqualTo(TideSystem.ZERO_TIDE);
        assertThat(content.notes()).isEmpty();
        assertThat(read(write(SHM.replace("inclusive", "exclusive"))).tides()).isEqualTo(TideSystem.TIDE_FREE);
        assertThatThrownBy(() -> read(write(SHM.replace("GSM-2", "GAC-2")))).hasMessageContaining("is GAC");
    }

    @Test
    void theYamlHeadersUnitsAndProductAreRead() throws IOException {
        String text = Files.readString(CASES.resolve("GSM-2_rl06.txt"));
        requireTheEarth(read(write(text.replace("meters", "km").replace("3000E+06", "3000E+03")))
                .model());
        assertThatThrownBy(() -> read(write(text.replace("meters", "feet")))).hasMessageContaining("is 'feet'");
        assertThatThrownBy(() -> read(write(text.replace("GSM-2", "GAD-2")))).hasMessageContaining("is GAD");
        assertThatThrownBy(() -> read(write(text.replace("fully normalized", "Schmidt"))))
                .hasMessageContaining("normalization is 'Schmidt'");
    }

    @Test
    void trendsAndSpansAgreeWithOrekit() throws IOException, ParseException {
        requireAsOrekit(new ICGEMFormatReader("", true, TT), write("""
                format icgem2.0~HEAD~errors formal~end_of_head
                gfct 2 0 -4.8416e-4 0 1e-12 0 20000101.0000 20141226.0060
                trnd 2 0 5e-9 0 1e-12 0 20000101.0000 20141226.0060
                gfct 2 0 -4.8417e-4 0 1e-12 0 20141226.0060 20200101.0000
                trnd 2 0 -1e-10 0 1e-12 0 20141226.0060 20200101.0000
                acos 2 0 4e-11 0 1e-12 0 20000101.0000 20200101.0000 1.0
                asin 2 0 7e-11 0 1e-12 0 20141226.0060 20200101.0000 0.5
                gfc 2 2 C22 1e-12 1e-12
                """), 2);
        requireAsOrekit(
                new SHMFormatReader("", true, TT),
                write(SHM + "GRDOTA    2    0 0.116D-10 0.000D+00 0.0D+00 0.0D+00 19970101 nnnn"),
                2);
        requireAsOrekit(new GRGSFormatReader("", true, TT), write("""
                 FIELD - MADE UP
                        AE                  1/F                 GM                 OMEGA
                0.63781363000000E+070.29825765000000E+030.39860044150000E+150.72921150000000E-04
                REFERENCE DATE : 1997.00
                MAXIMAL DEGREE :   2     Sigmas calibration factor : .5000E+01 (applied)
                 L  M DOT         CBAR                SBAR             SIGMA C      SIGMA S
                  2  0DOT 0.13000000000000E-10 0.00000000000000E+00  .100000E-11  .000000E+00
                  2  0   -0.48416500000000E-03 0.00000000000000E+00  .200000E-10  .000000E+00
                  2  2    0.24394000000000E-05-0.14003000000000E-05  .200000E-10  .200000E-10
                """), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"eigen-6s.gfc.gz", "GGM05S.gfc.gz", "moon_GRGM660PRIM_to150.gfc.gz"})
    void soDoRealModels(String name) throws IOException, ParseException {
        requireAsOrekit(new ICGEMFormatReader("", true, TT), Cli.reference("gravity/" + name), 120);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GSM-2_rl06.txt", "span-c20.gfc", "sha.4numbers", "prose.gfc"})
    void damageIsNeverAnInternalError(String name) throws IOException {
        String whole = Files.readString(CASES.resolve(name));
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            int at = random.nextInt(whole.length());
            String rest = i % 3 == 0 ? "" : "9 -e.\n:x".charAt(random.nextInt(8)) + whole.substring(at + 1);
            try {
                GravityFile.read(write(whole.substring(0, at) + rest), 120, NONE, Optional.empty());
            } catch (InputException e) {
                assertThat(e.getMessage()).hasLineCount(1).contains("; ");
            }
        }
    }

    /** Orekit takes the files' dates in TT, so it is asked for the same reading of that clock. */
    private static void requireAsOrekit(PotentialCoefficientsReader reader, Path file, int degree)
            throws IOException, ParseException {
        reader.loadData(new ByteArrayInputStream(InputFile.text(file, 50).getBytes(StandardCharsets.UTF_8)), "model");
        RawSphericalHarmonicsProvider provider = reader.getProvider(true, degree, degree);
        RawSphericalHarmonicsProvider.RawSphericalHarmonics terms = provider.onDate(new AbsoluteDate(DATE, TT));
        GravityModel model = read(file).model();
        assertThat(new double[] {model.gm(), model.radiusM()}).containsExactly(provider.getMu(), provider.getAe());
        for (int n = 0; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                assertThat(new double[] {model.c(n, m), model.s(n, m)})
                        .containsExactly(new double[] {terms.getRawCnm(n, m), terms.getRawSnm(n, m)}, within(1e-18));
            }
        }
    }

    private static void requireTheEarth(GravityModel model) {
        assertThat(model.gm()).isCloseTo(3.986004415e14, within(0.1));
        assertThat(model.radiusM()).isCloseTo(6378136.3, within(1e-8));
        assertThat(new double[] {model.c(0, 0), model.c(2, 0), model.c(2, 2), model.s(2, 2)})
                .containsExactly(1, -4.84165e-4, 2.4394e-6, -1.4003e-6);
    }

    private static GravityFile.Content read(Path file) {
        return GravityFile.read(file, 120, NONE, Optional.of(RUN));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(
                temp.resolve("model"),
                text.replace("HEAD", "earth_gravity_constant 3.986004415e14~radius 6378136.3~max_degree 2")
                        .replace("C20", "-4.84165e-4")
                        .replace("C22", "2.4394e-6 -1.4003e-6")
                        .replace('~', '\n'));
    }
}
