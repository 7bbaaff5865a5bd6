package dev.gradnav.sim.environment;

import java.util.function.Function;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/**
 * A body's position about the central one, as a function of the date. It carries no derivative with respect to that.
 */
public record Offset(Frame inertial, Function<AbsoluteDate, Vector3D> position) implements ExtendedPositionProvider {

    /**
     * The Sun from Mars, by the mean elements of Standish, "Keplerian elements for approximate positions of the major
     * planets".
     */
    static Offset sunFromMars(Frame inertial, AbsoluteDate j2000) {
        Rotation toEquator =
                new Rotation(Vector3D.PLUS_I, Math.toRadians(23.43928), RotationConvention.VECTOR_OPERATOR);
        return new Offset(inertial, date -> {
            double centuries = date.durationFrom(j2000) / Constants.JULIAN_CENTURY;
            double longitude = Math.toRadians(-4.55343205 + 19140.30268499 * centuries);
            double perihelion = Math.toRadians(-23.94362959 + 0.44441088 * centuries);
            double node = Math.toRadians(49.55953891 - 0.29257343 * centuries);
            return toEquator.applyTo(new KeplerianOrbit(
                            1.52371034 * Constants.IAU_2012_ASTRONOMICAL_UNIT,
                            0.09339410 + 0.00007882 * centuries,
                            Math.toRadians(1.84969142 - 0.00813131 * centuries),
                            perihelion - node,
                            node,
                            longitude - perihelion,
                            PositionAngleType.MEAN,
                            inertial,
                            date,
                            Constants.JPL_SSD_SUN_GM)
                    .getPosition()
                    .negate());
        });
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        return inertial.getStaticTransformTo(frame, date).transformPosition(position.apply(date));
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(FieldAbsoluteDate<T> date, Frame frame) {
        return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
    }
}
