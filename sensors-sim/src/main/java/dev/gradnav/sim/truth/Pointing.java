package dev.gradnav.sim.truth;

import dev.gradnav.sim.environment.World;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.utils.PVCoordinates;

/** How the satellite's body is meant to point, before its wobble. */
@FunctionalInterface
public interface Pointing {
    /** The body's x, y and z axes are radial, along-track and orbit normal. */
    Pointing ORBITAL =
            (timeS, state) -> new Rotation(Vector3D.PLUS_I, Vector3D.PLUS_K, state.getPosition(), state.getMomentum());

    /** The body's axes are the inertial ones. */
    Pointing INERTIAL = (timeS, state) -> Rotation.IDENTITY;

    /** The rotation from body to inertial axes, at a GPS time and the inertial state then. */
    Rotation at(double timeS, PVCoordinates state);

    /** The body's x axis points at the Sun, and its z axis as near to the ecliptic's north pole as that allows. */
    static Pointing sun(World world) {
        double obliquityRad = Math.toRadians(23.4393);
        Vector3D pole = new Vector3D(0, -FastMath.sin(obliquityRad), FastMath.cos(obliquityRad));
        return (timeS, state) -> new Rotation(
                Vector3D.PLUS_I,
                Vector3D.PLUS_K,
                world.sun().getPosition(world.date(timeS), world.inertial()).subtract(state.getPosition()),
                pole);
    }

    /** This pointing with a fixed offset, which takes the body's axes to those that it had without it. */
    default Pointing offsetBy(Rotation offset) {
        return (timeS, state) -> at(timeS, state).applyTo(offset);
    }

    /** This pointing with slews on top of it, whose times count from a GPS time. */
    default Pointing with(SlewSchedule slews, double startS) {
        return slews.isEmpty() ? this : (timeS, state) -> at(timeS, state).applyTo(slews.turnAt(timeS - startS));
    }
}
