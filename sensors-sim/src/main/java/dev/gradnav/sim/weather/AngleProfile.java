package dev.gradnav.sim.weather;

import org.hipparchus.util.FastMath;

/** The refraction angle over one place, by the ray's apparent height above sea level. Immutable. */
public final class AngleProfile {
    public static final double LOWEST_M = 15e3;
    public static final double HIGHEST_M = 55e3;

    static final double STEP_M = 200;
    static final int SIZE = (int) ((HIGHEST_M - LOWEST_M) / STEP_M) + 1;

    private final float[] logAngles;

    private AngleProfile(float[] logAngles) {
        this.logAngles = logAngles;
    }

    static AngleProfile of(double[] anglesRad) {
        float[] logAngles = new float[SIZE];
        for (int i = 0; i < SIZE; i++) {
            logAngles[i] = (float) FastMath.log(anglesRad[i]);
        }
        return new AngleProfile(logAngles);
    }

    /** Beyond the table's ends, the logarithm goes on in a straight line. */
    public double angleRad(double heightM) {
        double position = (heightM - LOWEST_M) / STEP_M;
        int below = (int) Math.max(0, Math.min(SIZE - 2, position));
        return FastMath.exp(logAngles[below] + (position - below) * (logAngles[below + 1] - logAngles[below]));
    }

    /** The lowest apparent height at which the angle has fallen to a value. */
    public double heightM(double angleRad) {
        double logAngle = FastMath.log(angleRad);
        int below = 0;
        while (below < SIZE - 2 && logAngles[below + 1] > logAngle) {
            below++;
        }
        return LOWEST_M + STEP_M * (below + (logAngle - logAngles[below]) / (logAngles[below + 1] - logAngles[below]));
    }

    /** The profile some share of the way from this to another, in the logarithm of the angle. */
    AngleProfile towards(AngleProfile other, double share) {
        float[] blended = new float[SIZE];
        for (int i = 0; i < SIZE; i++) {
            blended[i] = logAngles[i] + (float) share * (other.logAngles[i] - logAngles[i]);
        }
        return new AngleProfile(blended);
    }
}
