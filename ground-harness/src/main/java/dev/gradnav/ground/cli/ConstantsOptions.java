package dev.gradnav.ground.cli;

import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.gravity.GivenConstants;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give GM and the radius of a gravity file with no header. Each model of a command has its pair. */
final class ConstantsOptions {
    private static final String GM = "gm-m3-s2";
    private static final String RADIUS = "radius-m";
    private static final String USE = ", if it is a table with no header.";

    private ConstantsOptions() {}

    private static GivenConstants given(String prefix, @Nullable Double gm, @Nullable Double radiusM) {
        String names = prefix + GM + " and " + prefix + RADIUS;
        return GivenConstants.of(gm, radiusM, names, problem -> new InputException(names + " " + problem));
    }

    /** Of the command's main model. */
    static final class OfModel {
        @Option(names = "--" + GM, paramLabel = "GM", description = "The model's GM" + USE)
        private @Nullable Double gm;

        @Option(names = "--" + RADIUS, paramLabel = "R", description = "Its reference radius, likewise.")
        private @Nullable Double radiusM;

        GivenConstants given() {
            return ConstantsOptions.given("--", gm, radiusM);
        }
    }

    /** Of {@code --reference}. */
    static final class OfReference {
        private static final String PREFIX = "--reference-";

        @Option(names = PREFIX + GM, paramLabel = "GM", description = "The reference's GM" + USE)
        private @Nullable Double gm;

        @Option(names = PREFIX + RADIUS, paramLabel = "R", description = "Its radius, likewise.")
        private @Nullable Double radiusM;

        GivenConstants given() {
            return ConstantsOptions.given(PREFIX, gm, radiusM);
        }
    }

    /** Of {@code --compare}. */
    static final class OfComparison {
        private static final String PREFIX = "--compare-";

        @Option(names = PREFIX + GM, paramLabel = "GM", description = "The compared model's GM" + USE)
        private @Nullable Double gm;

        @Option(names = PREFIX + RADIUS, paramLabel = "R", description = "Its radius, likewise.")
        private @Nullable Double radiusM;

        GivenConstants given() {
            return ConstantsOptions.given(PREFIX, gm, radiusM);
        }
    }
}
