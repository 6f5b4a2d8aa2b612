package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.signum;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static org.dovela.code.aisc360.Texts.text;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.geometry.Vector3;

/**
 * A chord and its branches in one plane, under one combination.
 *
 * @param use U, the chord's greatest compression over its Fy
 * @param concurrent whether the forces of the branches act together, and so may balance each other
 * @param multiplanar whether it has branches in another plane too
 * @param supported whether a support pushes on the chord, as the far branch of a cross does
 * @param statedGap negative for an overlap; without it the axes meet
 */
record TrussNode(
        String combination,
        Hollow chord,
        double use,
        List<Arm> arms,
        boolean concurrent,
        boolean multiplanar,
        boolean supported,
        OptionalDouble statedGap) {
    /**
     * A branch and its forces at the face of the chord.
     *
     * @param direction from the chord's axis, anticlockwise
     * @param n positive in compression
     */
    record Arm(
            String name,
            Hollow tube,
            double direction,
            double n,
            double inPlane,
            double outOfPlane,
            double shear,
            double torsion) {
        double sine() {
            return abs(sin(direction));
        }

        /** The acute angle with the chord. */
        double angle() {
            return asin(sine());
        }

        /** The length of chord that it covers. */
        double footprint() {
            return tube.height() / sine();
        }

        /** Its push on the face of the chord. */
        double normal() {
            return n * sine();
        }

        boolean isBeside(Arm other) {
            return other != this && sin(direction) * sin(other.direction) > 0;
        }
    }

    /** The other branch on the same face. */
    Optional<Arm> neighbour(Arm arm) {
        List<Arm> beside = arms.stream().filter(arm::isBeside).toList();
        if (beside.size() > 1) {
            throw new OutOfScopeException(text("scope.threeBranches", arm.name));
        }
        return beside.stream().findFirst();
    }

    List<Arm> opposite(Arm arm) {
        return arms.stream()
                .filter(other -> other != arm && !arm.isBeside(other))
                .toList();
    }

    boolean isCrossed(Arm arm) {
        return supported || !opposite(arm).isEmpty();
    }

    private static double spread(Arm one, Arm other) {
        return abs(1 / tan(one.direction) - 1 / tan(other.direction));
    }

    double gap(Arm one, Arm other) {
        return statedGap.orElse((chord.height() * spread(one, other) - one.footprint() - other.footprint()) / 2);
    }

    /** From the chord's axis to where those of two branches meet; positive away from them. */
    double eccentricity(Arm one, Arm other) {
        return (gap(one, other) + (one.footprint() + other.footprint()) / 2) / spread(one, other) - chord.height() / 2;
    }

    Figure figure() {
        double reach = 1.6 * chord.height();
        Figure figure = Figure.drawing(text("figure.elevation"))
                .box(Figure.Ink.CONCRETE, -1.5 * reach, -chord.height() / 2, 1.5 * reach, chord.height() / 2);
        for (Arm arm : arms) {
            double side = signum(sin(arm.direction));
            double y = side * chord.height() / 2;
            List<Arm> beside = arms.stream().filter(arm::isBeside).toList();
            double x =
                    (y + (beside.size() == 1 ? side * eccentricity(arm, beside.getFirst()) : 0)) / tan(arm.direction);
            Vector3 axis = Vector3.X.turnedInPlan(arm.direction);
            Vector3 end = new Vector3(x, y, 0).plus(axis.times(reach));
            Vector3 half = Vector3.Z.cross(axis).times(side * arm.tube.height() / 2);
            Vector3 left = end.plus(half);
            Vector3 right = end.minus(half);
            figure.add(new Figure.Area(
                            Figure.points(
                                    x - arm.footprint() / 2,
                                    y,
                                    left.x(),
                                    left.y(),
                                    right.x(),
                                    right.y(),
                                    x + arm.footprint() / 2,
                                    y),
                            Figure.Ink.CONCRETE))
                    .line(Figure.Ink.GUIDE, x, y, end.x(), end.y());
            if (beside.size() == 1 && cos(arm.direction) > cos(beside.getFirst().direction)) {
                double toe = x - arm.footprint() / 2;
                double gap = gap(arm, beside.getFirst());
                if (gap != 0) {
                    figure.dimension(toe - gap, y, toe, y);
                }
            }
            if (side > 0) {
                figure.dimension(right.x(), right.y(), left.x(), left.y());
            } else {
                figure.dimension(left.x(), left.y(), right.x(), right.y());
            }
        }
        return figure.line(Figure.Ink.GUIDE, -1.5 * reach, 0, 1.5 * reach, 0)
                .dimension(1.5 * reach, -chord.height() / 2, 1.5 * reach, chord.height() / 2);
    }
}
