package dev.gradnav.ground.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in every locale. */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

    private Decimals() {}

    /** Reads a finite decimal number. The exponent may be Fortran's D, and the minus sign a typographic one. */
    public static OptionalDouble parse(String text) {
        String plain = text.replace('\u00A0', ' ').strip().replace('\u2212', '-');
        if (!NUMBER.matcher(plain).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The value of the last digit of a number that {@link #parse} reads, such as 0.01 for 1.25. */
    public static double resolution(String text) {
        String[] parts =
                text.replace('\u00A0', ' ').strip().replace('\u2212', '-').split("[eEdD]", -1);
        int point = parts[0].indexOf('.');
        int places = point < 0 ? 0 : parts[0].length() - point - 1;
        return Math.pow(10, (parts.length > 1 ? Double.parseDouble(parts[1]) : 0) - places);
    }

    /** With this many decimal places. Empty for a value that is not finite. */
    public static String fixed(double value, int places) {
        if (places >= 0 && places < POWERS_OF_TEN.length) {
            double scaled = value * POWERS_OF_TEN[places];
            double whole = Math.rint(scaled);
            // Short of a tie, the product's own rounding cannot change which whole number is nearest.
            if (Math.abs(scaled) < 0x1p52 && Math.abs(scaled - whole) != 0.5) {
                return withPoint((long) whole, places);
            }
        }
        return Double.isFinite(value)
                ? new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString()
                : "";
    }

    private static String withPoint(long scaled, int places) {
        byte[] text = new byte[POWERS_OF_TEN.length + 3];
        int at = text.length;
        long left = Math.abs(scaled);
        for (int digits = 0; left > 0 || digits <= places; digits++, left /= 10) {
            if (digits == places && places > 0) {
                text[--at] = '.';
            }
            text[--at] = (byte) ('0' + left % 10);
        }
        if (scaled < 0) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at, StandardCharsets.ISO_8859_1);
    }

    /** To this many significant digits, without an exponent. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).toPlainString()
                : "n/a";
    }

    /** The nearest number with this many significant digits. */
    public static double round(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** Short, and such that it reads back as the same double. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e16);
        return plain ? decimal.toPlainString() : Double.toString(value).replace('E', 'e');
    }
}
