package dev.gradnav.flight.math;

/** A mutable vector in three dimensions. */
public final class Vector3 {
    private double x;
    private double y;
    private double z;

    public static Vector3 of(double x, double y, double z) {
        return new Vector3().set(x, y, z);
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double z() {
        return z;
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vector3 set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    public Vector3 set(Vector3 other) {
        return set(other.x, other.y, other.z);
    }

    public Vector3 scale(double factor) {
        return set(factor * x, factor * y, factor * z);
    }

    public Vector3 addScaled(double factor, Vector3 other) {
        return set(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Sets this to a x b. It may be either of them. */
    public Vector3 setCross(Vector3 a, Vector3 b) {
        return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    public Vector3 normalize() {
        return scale(1 / norm());
    }

    public void transfer(StateImage image) {
        set(image.real(x), image.real(y), image.real(z));
    }
}
