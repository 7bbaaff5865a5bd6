package dev.gradnav.sim.environment;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;

/**
 * The rotation of the Moon or Mars, from the report for 2009 of the IAU's working group on cartographic coordinates
 * (Archinal and others). For the Moon these are the mean-Earth axes, which lie 0.03° from those of GRAIL's fields.
 */
record IauRotation(Body body, AbsoluteDate j2000) implements TransformProvider {
    /**
     * Each row: an argument in degrees and its rate a day, then its terms in right ascension, declination and meridian.
     */
    private static final double[][] LUNAR_TERMS = {
        {125.045, -0.0529921, -3.8787, 1.5419, 3.5610},
        {250.089, -0.1059842, -0.1204, 0.0239, 0.1208},
        {260.008, 13.0120009, 0.0700, -0.0278, -0.0642},
        {176.625, 13.3407154, -0.0172, 0.0068, 0.0158},
        {357.529, 0.9856003, 0, 0, 0.0252},
        {311.589, 26.4057084, 0.0072, -0.0029, -0.0066},
        {134.963, 13.0649930, 0, 0.0009, -0.0047},
        {276.617, 0.3287146, 0, 0, -0.0046},
        {34.226, 1.7484877, 0, 0, 0.0028},
        {15.134, -0.1589763, -0.0052, 0.0008, 0.0052},
        {119.743, 0.0036096, 0, 0, 0.0040},
        {239.961, 0.1643573, 0, 0, 0.0019},
        {25.053, 12.9590088, 0.0043, -0.0009, -0.0044}
    };

    double spinRadS() {
        return Math.toRadians(degreesPerDay()) / Constants.JULIAN_DAY;
    }

    @Override
    public Transform getTransform(AbsoluteDate date) {
        double days = date.durationFrom(j2000) / Constants.JULIAN_DAY;
        double centuries = days / 36525;
        boolean moon = body == Body.MOON;
        double rightAscension = moon ? 269.9949 + 0.0031 * centuries : 317.68143 - 0.1061 * centuries;
        double declination = moon ? 66.5392 + 0.0130 * centuries : 52.88650 - 0.0609 * centuries;
        double meridian = degreesPerDay() * days + (moon ? 38.3213 - 1.4e-12 * days * days : 176.630);
        for (int i = 0; moon && i < LUNAR_TERMS.length; i++) {
            double[] term = LUNAR_TERMS[i];
            SinCos argument = FastMath.sinCos(Math.toRadians(term[0] + term[1] * days));
            rightAscension += term[2] * argument.sin();
            declination += term[3] * argument.cos();
            meridian += term[4] * argument.sin();
        }
        Rotation toFixed = new Rotation(
                RotationOrder.ZXZ,
                RotationConvention.FRAME_TRANSFORM,
                Math.toRadians(90 + rightAscension),
                Math.toRadians(90 - declination),
                Math.toRadians(meridian % 360));
        return new Transform(date, toFixed, new Vector3D(0, 0, spinRadS()));
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
        return new FieldTransform<>(date.getField(), getTransform(date.toAbsoluteDate()));
    }

    private double degreesPerDay() {
        return body == Body.MOON ? 13.17635815 : 350.89198226;
    }
}
