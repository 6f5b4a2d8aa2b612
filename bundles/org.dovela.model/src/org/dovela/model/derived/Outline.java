package org.dovela.model.derived;

import java.util.ArrayList;
import java.util.List;
import org.dovela.model.Surface;
import org.dovela.model.geometry.Vector3;

/** The corners of a polygon in space, in order. */
public record Outline(List<Vector3> corners) {
    /** The outline of a shell or a floor. */
    public static Outline of(Surface surface) {
        return new Outline(surface.getJoints().stream().map(Vector3::of).toList());
    }

    /** A corner, counted round and round. */
    public Vector3 corner(int index) {
        return corners.get(Math.floorMod(index, corners.size()));
    }

    /** From a corner to the next. */
    public Vector3 side(int index) {
        return corner(index + 1).minus(corner(index));
    }

    /** The mean of its corners. */
    public Vector3 centre() {
        Vector3 sum = Vector3.ZERO;
        for (Vector3 corner : corners) {
            sum = sum.plus(corner);
        }
        return sum.times(1.0 / corners.size());
    }

    /** The normal by the right-hand rule, as long as the area is large. */
    public Vector3 area() {
        Vector3 sum = Vector3.ZERO;
        for (int k = 1; k + 1 < corners.size(); k++) {
            sum = sum.plus(corner(k).minus(corner(0)).cross(side(k)));
        }
        return sum.times(0.5);
    }

    /** How far its farthest corner is from its mean plane. */
    public double warp() {
        Vector3 normal = area().unit();
        Vector3 centre = centre();
        double warp = 0;
        for (Vector3 corner : corners) {
            warp = Math.max(warp, Math.abs(corner.minus(centre).dot(normal)));
        }
        return warp;
    }

    /** Whether a point, seen along the normal, lies in this convex outline or within a margin of it. */
    public boolean surrounds(Vector3 point, double margin) {
        Vector3 normal = area().unit();
        for (int k = 0; k < corners.size(); k++) {
            if (!(side(k).unit().cross(point.minus(corner(k))).dot(normal) >= -margin)) {
                return false;
            }
        }
        return true;
    }

    /** The part of this convex outline on the side of a plane that its normal points to. */
    public Outline clipped(Vector3 point, Vector3 normal) {
        List<Vector3> kept = new ArrayList<>();
        for (int k = 0; k < corners.size(); k++) {
            double here = corner(k).minus(point).dot(normal);
            double next = corner(k + 1).minus(point).dot(normal);
            if (here >= 0) {
                kept.add(corner(k));
            }
            if (here * next < 0) {
                kept.add(corner(k).plus(side(k).times(here / (here - next))));
            }
        }
        return new Outline(kept);
    }
}
