package dev.gradnav.ground.recovery;

/** The discrete Fourier transform, by Cooley and Tukey's method. */
final class Fourier {
    private Fourier() {}

    /** Works in place, on a length that is a power of two, and keeps the sum of squares. */
    static void transform(double[] re, double[] im) {
        int length = re.length;
        for (int i = 1; i < length; i++) {
            int reversed = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(length) + 1);
            if (i < reversed) {
                swap(re, i, reversed);
                swap(im, i, reversed);
            }
        }
        double scale = Math.sqrt(0.5);
        for (int half = 1; half < length; half *= 2) {
            double stepCos = Math.cos(Math.PI / half);
            double stepSin = -Math.sin(Math.PI / half);
            for (int first = 0; first < length; first += 2 * half) {
                double cos = 1;
                double sin = 0;
                for (int i = first; i < first + half; i++) {
                    double turnedRe = cos * re[i + half] - sin * im[i + half];
                    double turnedIm = cos * im[i + half] + sin * re[i + half];
                    re[i + half] = scale * (re[i] - turnedRe);
                    im[i + half] = scale * (im[i] - turnedIm);
                    re[i] = scale * (re[i] + turnedRe);
                    im[i] = scale * (im[i] + turnedIm);
                    double nextCos = cos * stepCos - sin * stepSin;
                    sin = sin * stepCos + cos * stepSin;
                    cos = nextCos;
                }
            }
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
