package dev.gradnav.sim.environment;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.CelestialBodyFactory;
import org.orekit.frames.Frame;
import org.orekit.time.FieldAbsoluteDate;

/** The Earth as a celestial body, which Orekit's CCSDS parsers ask for and would otherwise take from JPL files. */
record EarthAtOrigin(World world) implements CelestialBody {
    @Override
    public Frame getInertiallyOrientedFrame() {
        return world.inertial();
    }

    @Override
    public Frame getBodyOrientedFrame() {
        return world.bodyFixed();
    }

    @Override
    public String getName() {
        return CelestialBodyFactory.EARTH;
    }

    @Override
    public double getGM() {
        return world.gm();
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(FieldAbsoluteDate<T> date, Frame frame) {
        return world.inertial().getStaticTransformTo(frame, date).transformPosition(Vector3D.ZERO);
    }
}
