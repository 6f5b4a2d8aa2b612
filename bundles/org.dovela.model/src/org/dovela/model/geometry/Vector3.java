package org.dovela.model.geometry;

import org.dovela.model.Joint;

/** A point or a direction in space. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    public static final Vector3 X = new Vector3(1, 0, 0);
    public static final Vector3 Y = new Vector3(0, 1, 0);
    public static final Vector3 Z = new Vector3(0, 0, 1);

    /** Where a joint is. */
    public static Vector3 of(Joint joint) {
        return new Vector3(joint.getX(), joint.getY(), joint.getZ());
    }

    /** Three consecutive values of an array. */
    public static Vector3 of(double[] values, int offset) {
        return new Vector3(values[offset], values[offset + 1], values[offset + 2]);
    }

    /** The global axis 0, 1 or 2. */
    public static Vector3 axis(int index) {
        return index == 0 ? X : index == 1 ? Y : Z;
    }

    /** Component 0, 1 or 2. */
    public double get(int index) {
        return index == 0 ? x : index == 1 ? y : z;
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** This direction with a length of one. */
    public Vector3 unit() {
        double length = length();
        return new Vector3(x / length, y / length, z / length);
    }

    /** What is left of this vector without its part along a unit direction. */
    public Vector3 across(Vector3 direction) {
        return minus(direction.times(dot(direction)));
    }

    /** This vector turned about Z. */
    public Vector3 turnedInPlan(double angle) {
        return new Vector3(x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle), z);
    }

    /** Adds this vector to three consecutive values of an array. */
    public void addTo(double[] values, int offset) {
        values[offset] += x;
        values[offset + 1] += y;
        values[offset + 2] += z;
    }
}
