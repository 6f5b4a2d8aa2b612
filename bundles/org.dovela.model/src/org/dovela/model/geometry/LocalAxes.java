package org.dovela.model.geometry;

import org.dovela.model.Link;
import org.dovela.model.LoadDirection;
import org.dovela.model.Member;
import org.dovela.model.Surface;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Outline;

/** Three perpendicular unit vectors, right-handed. */
public record LocalAxes(Vector3 axis1, Vector3 axis2, Vector3 axis3) {
    /** SAP2000 takes a member as vertical where the sine of its angle with Z is below this. */
    private static final double VERTICAL = 1e-3;

    /** Axis 1 runs from I to J; axis 2 points up, or along +X in a vertical member, and is then turned by its angle. */
    public static LocalAxes of(Member member) {
        return along(Vector3.of(member.getJ()).minus(Vector3.of(member.getI())).unit())
                .turned(member.getAngle());
    }

    /** The axes of a member. One whose joints are in the same place counts as vertical. */
    public static LocalAxes of(Link link) {
        Vector3 chord = Vector3.of(link.getJ()).minus(Vector3.of(link.getI()));
        return along(chord.length() < JointIndex.TOLERANCE ? Vector3.Z : chord.unit())
                .turned(link.getAngle());
    }

    /** Axis 3 is the normal; axis 2 points up, or along +Y in a level surface; the angle turns 1 and 2 about 3. */
    public static LocalAxes of(Surface surface) {
        return about(Outline.of(surface).area().unit(), surface.getAngle());
    }

    /** The axes of a surface with the given unit normal. */
    public static LocalAxes about(Vector3 normal, double angle) {
        LocalAxes axes =
                along(normal, isVertical(normal) ? Vector3.Y : Vector3.Z).turned(angle);
        return new LocalAxes(axes.axis3.times(-1), axes.axis2, normal);
    }

    /** The axes of a member along a unit direction, before its angle turns them. */
    public static LocalAxes along(Vector3 axis1) {
        return along(axis1, isVertical(axis1) ? Vector3.X : Vector3.Z);
    }

    /** The axes with the given unit axis 1, and axis 2 as near to a direction as it can be. */
    public static LocalAxes along(Vector3 axis1, Vector3 towards) {
        Vector3 axis2 = towards.across(axis1).unit();
        return new LocalAxes(axis1, axis2, axis1.cross(axis2));
    }

    /** Whether a unit direction counts as vertical. */
    public static boolean isVertical(Vector3 direction) {
        return direction.x() * direction.x() + direction.y() * direction.y() < VERTICAL * VERTICAL;
    }

    /** These axes turned about axis 1, from 2 towards 3. */
    public LocalAxes turned(double angle) {
        if (angle == 0) {
            return this;
        }
        double cos = exact(Math.cos(angle));
        double sin = exact(Math.sin(angle));
        return new LocalAxes(
                axis1, axis2.times(cos).plus(axis3.times(sin)), axis3.times(cos).minus(axis2.times(sin)));
    }

    /** A right angle has to give a true zero, or its rounding would stiffen a direction that is free. */
    private static double exact(double value) {
        return Math.abs(value) < 1e-15 ? 0 : value;
    }

    /** The components of a global vector along these axes. */
    public Vector3 toLocal(Vector3 global) {
        return new Vector3(axis1.dot(global), axis2.dot(global), axis3.dot(global));
    }

    /** The global vector with the given components along these axes. */
    public Vector3 toGlobal(Vector3 local) {
        return new Vector3(
                axis1.x() * local.x() + axis2.x() * local.y() + axis3.x() * local.z(),
                axis1.y() * local.x() + axis2.y() * local.y() + axis3.y() * local.z(),
                axis1.z() * local.x() + axis2.z() * local.y() + axis3.z() * local.z());
    }

    /** The global unit vector of a load's direction. */
    public Vector3 direction(LoadDirection direction) {
        return switch (direction) {
            case GRAVITY -> new Vector3(0, 0, -1);
            case X -> Vector3.X;
            case Y -> Vector3.Y;
            case Z -> Vector3.Z;
            case LOCAL1 -> axis1;
            case LOCAL2 -> axis2;
            case LOCAL3 -> axis3;
        };
    }
}
