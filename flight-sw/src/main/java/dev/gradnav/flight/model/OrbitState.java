package dev.gradnav.flight.model;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import java.util.List;

/** A mutable position and velocity in inertial axes, at a GPS time. */
public final class OrbitState {
    private final Vector3 position = new Vector3();
    private final Vector3 velocity = new Vector3();
    private double timeS;

    public double timeS() {
        return timeS;
    }

    public Vector3 position() {
        return position;
    }

    public Vector3 velocity() {
        return velocity;
    }

    /** Writes the unit normal of the orbit's plane. */
    public Vector3 normal(Vector3 out) {
        return out.setCross(position, velocity).normalize();
    }

    /** Turns a vector of radial, along-track and cross-track parts into inertial axes, in place. */
    public Vector3 toInertial(Vector3 local) {
        double radial = local.x() / position.norm();
        double along = local.y() / position.norm();
        double cross = local.z();
        normal(local);
        double x = local.x();
        double y = local.y();
        double z = local.z();
        local.setCross(local, position).scale(along).addScaled(radial, position);
        return local.set(local.x() + cross * x, local.y() + cross * y, local.z() + cross * z);
    }

    public void setTime(double newTimeS) {
        timeS = newTimeS;
    }

    /** Takes a position and then a velocity. */
    public OrbitState set(double newTimeS, List<Double> six) {
        timeS = newTimeS;
        position.set(six.get(0), six.get(1), six.get(2));
        velocity.set(six.get(3), six.get(4), six.get(5));
        return this;
    }

    public OrbitState set(OrbitState other) {
        timeS = other.timeS;
        position.set(other.position);
        velocity.set(other.velocity);
        return this;
    }

    public void transfer(StateImage image) {
        timeS = image.real(timeS);
        position.transfer(image);
        velocity.transfer(image);
    }
}
