package dev.gradnav.ground.gravity;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a file says of its coefficients.
 *
 * @param constants as the file has them, or empty if it has none
 * @param degree empty if the model goes as far as its rows do
 */
record Header(Optional<ModelConstants> constants, OptionalInt degree, Normalisation normalisation, TideSystem tides) {
    /** How the coefficients are scaled. */
    enum Normalisation {
        FULL,
        NONE,
        UNSTATED;

        /** From the flag of a SHADR table or a .cof file. */
        static Normalisation ofFlag(double flag, Line line) {
            if (flag != 0 && flag != 1) {
                throw line.error("its header does not say whether its coefficients are normalised; convert it to"
                        + " ICGEM's format");
            }
            return flag == 1 ? FULL : NONE;
        }

        /** From a header's words, in lower case. */
        static Normalisation ofWords(String words) {
            if (words.matches(".*\\b(un|not|non)[-_ ]?normali[sz]ed.*")) {
                return NONE;
            }
            return words.matches(".*\\bfully[-_ ]normali[sz]ed.*") ? FULL : UNSTATED;
        }
    }

    /** Of a format that has no word on the degree or the tide. */
    Header(ModelConstants constants, Normalisation normalisation) {
        this(Optional.of(constants), OptionalInt.empty(), normalisation, TideSystem.UNKNOWN);
    }
}
