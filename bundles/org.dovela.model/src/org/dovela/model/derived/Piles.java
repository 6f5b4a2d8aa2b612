package org.dovela.model.derived;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.PileSoil;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.Shape;

/** Measures members that stand in a layered soil. */
public final class Piles {
    private Piles() {}

    /** The width that bears on the soil as a section moves along axis 2 or 3. It is 0 for a shape that is no pile's. */
    public static double width(Shape shape, int axis) {
        return switch (shape) {
            case Shape.Circle circle -> circle.diameter();
            case Shape.Pipe pipe -> pipe.diameter();
            case Shape.Rectangle box -> axis == 2 ? box.width() : box.depth();
            case Shape.Tube box -> axis == 2 ? box.width() : box.depth();
            case Shape.WideFlange rolled -> axis == 2 ? rolled.top().width() : rolled.depth();
            default -> 0;
        };
    }

    /** How much of each layer lies between two levels. */
    public static double[] thicknesses(PileSoil soil, double low, double high) {
        double[] within = new double[soil.getLayers().size()];
        double top = soil.getGround();
        for (int k = 0; k < within.length; k++) {
            double bottom = top - soil.getLayers().get(k).getThickness();
            within[k] = max(0, min(top, high) - max(bottom, low));
            top = bottom;
        }
        return within;
    }

    /** The lower end of a member. */
    public static Joint foot(Member member) {
        return member.getI().getZ() < member.getJ().getZ() ? member.getI() : member.getJ();
    }

    /** The upper end of a member. */
    public static Joint head(Member member) {
        return foot(member) == member.getI() ? member.getJ() : member.getI();
    }

    /** The lowest member of each pile. */
    public static List<Member> tips(PileSoil soil) {
        Set<Joint> heads = Selections.members(soil).stream().map(Piles::head).collect(Collectors.toSet());
        return Selections.members(soil).stream()
                .filter(member -> !heads.contains(foot(member)))
                .toList();
    }
}
