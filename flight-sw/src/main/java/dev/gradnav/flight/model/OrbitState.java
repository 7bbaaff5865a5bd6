package dev.gradnav.flight.model;

import dev.gradnav.flight.math.Vector3;
import java.nio.ByteBuffer;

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

    public void setTime(double newTimeS) {
        timeS = newTimeS;
    }

    public OrbitState set(OrbitState other) {
        timeS = other.timeS;
        position.set(other.position);
        velocity.set(other.velocity);
        return this;
    }

    public void save(ByteBuffer out) {
        out.putDouble(timeS);
        position.save(out);
        velocity.save(out);
    }

    public void restore(ByteBuffer in) {
        timeS = in.getDouble();
        position.restore(in);
        velocity.restore(in);
    }
}
