package org.dovela.ui.scene;

import java.util.List;
import java.util.Optional;
import org.dovela.model.geometry.Vector3;

/** A parallel projection that orbits a model with Z up. */
public final class Camera {
    private double azimuth = Math.toRadians(-58);
    private double elevation = Math.toRadians(24);
    private double scale = 1;
    private double panX;
    private double panY;
    private Vector3 centre = Vector3.ZERO;
    private Vector3 right = Vector3.X;
    private Vector3 up = Vector3.Z;

    Camera() {
        orbit(0, 0);
    }

    /** Turns about the model, by radians. */
    public void orbit(double around, double above) {
        azimuth += around;
        elevation = Math.clamp(elevation + above, -Math.PI / 2, Math.PI / 2);
        right = new Vector3(-Math.sin(azimuth), Math.cos(azimuth), 0);
        Vector3 eye = new Vector3(Math.cos(azimuth), Math.sin(azimuth), 0)
                .times(Math.cos(elevation))
                .plus(Vector3.Z.times(Math.sin(elevation)));
        up = eye.cross(right);
    }

    /** Looks from a direction: the angle round from +X, and that above the horizon, in degrees. */
    void lookFrom(double around, double above) {
        azimuth = Math.toRadians(around);
        elevation = Math.toRadians(above);
        orbit(0, 0);
    }

    /** A point on the screen, with its nearness to the eye as z. */
    public Vector3 project(Vector3 point) {
        return new Vector3(x(point), y(point), scale * point.minus(centre).dot(eye()));
    }

    Vector3 eye() {
        return right.cross(up);
    }

    /** The point of a plane across a global axis that is seen at a pixel, unless the plane is seen edge on. */
    public Optional<Vector3> onPlane(double x, double y, int axis, double level) {
        Vector3 point = centre.plus(right.times((x - panX) / scale)).plus(up.times((panY - y) / scale));
        return Math.abs(eye().get(axis)) < 0.05
                ? Optional.empty()
                : Optional.of(point.plus(eye().times((level - point.get(axis)) / eye().get(axis))));
    }

    void pan(double x, double y) {
        panX += x;
        panY += y;
    }

    /** Zooms, keeping one point of the screen still. */
    void zoom(double factor, double x, double y) {
        scale *= factor;
        panX = x + (panX - x) * factor;
        panY = y + (panY - y) * factor;
    }

    /** Shows all the points in a rectangle of the screen, with a margin. */
    void fit(List<Vector3> points, int width, int height) {
        if (points.size() < 2) {
            fit(List.of(Vector3.ZERO, new Vector3(10, 10, 3)), width, height);
            return;
        }
        centre = points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
        var across = points.stream()
                .mapToDouble(point -> point.minus(centre).dot(right))
                .summaryStatistics();
        var along = points.stream()
                .mapToDouble(point -> point.minus(centre).dot(up))
                .summaryStatistics();
        scale = Math.min(
                Math.max(1, width - 120) / Math.max(0.1, across.getMax() - across.getMin()),
                Math.max(1, height - 90) / Math.max(0.1, along.getMax() - along.getMin()));
        panX = width / 2.0 - scale * (across.getMax() + across.getMin()) / 2;
        panY = height / 2.0 + scale * (along.getMax() + along.getMin()) / 2;
    }

    public double x(Vector3 point) {
        return panX + scale * point.minus(centre).dot(right);
    }

    public double y(Vector3 point) {
        return panY - scale * point.minus(centre).dot(up);
    }

    /** How a direction looks on the screen, whose y runs down. */
    Vector3 onScreen(Vector3 direction) {
        return new Vector3(direction.dot(right), -direction.dot(up), 0);
    }
}
