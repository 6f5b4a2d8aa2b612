package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.signum;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovela.code.aisc360.Aisc360;
import org.dovela.code.aisc360.settings.TubeJoint;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.Joint;
import org.dovela.model.query.Selections;

/** Welded joints of tubes. A branch is part K, part cross and part Y, by what balances its push on the chord. */
final class TubeJointDesign {
    private static final Topic JOINT =
            new Topic(Aisc360.NAME, "tube-joint", "K2", text("topic.tube-joint"), Topic.Role.OTHER);
    private static final Topic WELD = new Topic(Aisc360.NAME, "weld", "K4", text("topic.weld"), Topic.Role.OTHER);

    private final TubeJoint item;
    private final TrussNode node;
    private final TrussNode.Arm arm;
    private final Working w;

    private TubeJointDesign(TubeJoint item, TrussNode node, int index, Working w) {
        this.item = item;
        this.node = node;
        this.w = w;
        arm = node.arms().get(index);
        w.figure(node::figure);
        w.note(text("note.branch", arm.name()));
    }

    static List<Rule> rules(TubeJoint item, Demands demands) {
        List<Rule> rules = new ArrayList<>();
        List<List<TrussNode>> planes = new ArrayList<>();
        if (item.getChord() != null && !item.getBranches().isEmpty()) {
            planes.add(List.of(TrussNodes.typed(item)));
        } else if (Selections.joints(item).isEmpty()
                || !item.getBranches().isEmpty()
                || demands.strength().isEmpty()) {
            throw new OutOfScopeException(text("scope.noJoint"));
        }
        for (Joint joint : Selections.joints(item)) {
            try {
                var found = new TrussNodes(item, joint, demands.analysed());
                planes.addAll(found.under(demands.strength()));
                if (found.chordEnds() && !item.isCapped()) {
                    rules.add(Rule.notChecked(JOINT, text("scope.chordEnds", joint.getName())));
                }
            } catch (OutOfScopeException e) {
                rules.add(Rule.notChecked(JOINT, e.reason()));
            }
        }
        for (List<TrussNode> plane : planes) {
            IntStream.range(0, plane.getFirst().arms().size()).forEach(index -> {
                rules.add(
                        Rule.worstOf(JOINT, plane, (node, w) -> new TubeJointDesign(item, node, index, w).strength()));
                if (item.isSetWeld()) {
                    rules.add(Rule.worstOf(WELD, plane, (node, w) -> new TubeJointDesign(item, node, index, w).weld()));
                }
            });
        }
        if (item.isSetGap() && !Selections.joints(item).isEmpty()) {
            demands.warn(item, text("warning.eccentricJoint"));
        }
        return rules;
    }

    private Outcome.Rated strength() {
        TubeFace face = TubeFace.of(node, arm, w);
        if (!item.isSetWeld()) {
            w.note(text("note.groove"));
        }
        double ratio = w.know("rP", axial(face), NUMBER);
        if (arm.inPlane() + arm.outOfPlane() > 0) {
            boolean cross = node.isCrossed(arm);
            double inPlane = part(w.know("Mip", arm.inPlane(), MOMENT), face.inPlane(cross));
            double outOfPlane = part(w.know("Mop", arm.outOfPlane(), MOMENT), face.outOfPlane(cross));
            ratio = arm.tube().round()
                    ? w.step(
                            "r", "rP + (Mip/φMip)^2 + Mop/φMop", ratio + inPlane * inPlane + outOfPlane, NUMBER, "K3-5")
                    : w.step("r", "rP + Mip/φMip + Mop/φMop", ratio + inPlane + outOfPlane, NUMBER, "K3-13");
        }
        if (node.multiplanar()) {
            w.note(text("note.multiplanar"));
        }
        return Outcome.Rated.of("K2", node.combination(), ratio, node.multiplanar() ? 0.9 : 1, NUMBER);
    }

    /** A chord so stressed that it has no strength left has to fail. */
    private static double part(double demand, double strength) {
        return strength > 0 ? demand / strength : 1e3;
    }

    private double axial(TubeFace face) {
        double force = abs(w.given("P", arm.n(), FORCE));
        Optional<TrussNode.Arm> pair = node.neighbour(arm).filter(other -> !face.areApart(other, node.gap(arm, other)));
        double paired = Double.POSITIVE_INFINITY;
        if (pair.isPresent()) {
            TrussNode.Arm other = pair.get();
            double gap = w.given("g", node.gap(arm, other), SECTION_LENGTH);
            face.within(
                    "e/H",
                    w.given("e", node.eccentricity(arm, other), SECTION_LENGTH)
                            / node.chord().height(),
                    -0.55,
                    0.25);
            if (gap >= 0) {
                face.within(
                        "g/(tb1 + tb2)", gap / (arm.tube().t() + other.tube().t()), 1, 1e3);
            }
            paired = face.paired(other, gap);
        }
        boolean crossed = node.isCrossed(arm);
        double single = face.alone(false);
        double cross = crossed ? face.alone(true) : single;
        String alone = crossed ? "min(φPY, φPX)" : "φPY";
        // What the other branch pushes on the face with, as a force in this one of the same sense.
        double beside = pair.map(other -> other.normal() / arm.sine() * (arm.n() < 0 ? -1 : 1))
                .orElse(0.0);
        if (!node.concurrent()) {
            w.note(text("note.unbalanced"));
            return w.step(
                    "rP",
                    "abs(P)/" + (pair.isPresent() ? "min(φPK, " + alone + ")" : alone),
                    part(force, min(paired, min(single, cross))),
                    NUMBER,
                    "K2");
        }
        double balanced = w.know("PK", clamp(-beside, 0, force), FORCE);
        // Two branches that push the same way load the face as one.
        double left = force - balanced + max(0, beside);
        double through = w.know(
                "PX",
                node.supported() && cross < single
                        ? left
                        : clamp(
                                node.opposite(arm).stream()
                                                .mapToDouble(TrussNode.Arm::normal)
                                                .sum()
                                        / arm.sine()
                                        * signum(arm.n()),
                                0,
                                left),
                FORCE);
        w.know("PY", left - through, FORCE);
        return w.step(
                "rP",
                "PY/φPY" + (crossed ? " + PX/φPX" : "") + (pair.isPresent() ? " + PK/φPK" : ""),
                part(left - through, single) + part(through, cross) + part(balanced, paired),
                NUMBER,
                "K2");
    }

    /** The effective welds of table K4.1. Any other has to be as strong as the wall of its branch. */
    private Outcome.Rated weld() {
        Hollow tube = arm.tube();
        tube.know("b", w);
        double strength = new Fillet(item.getWeld(), item.getFexx()).along(w);
        double whole = w.step("rb", "0.9*Fyb*tb", 0.9 * tube.fy() * tube.t(), FORCE_PER_LENGTH, "K4");
        if (tube.round()
                || node.neighbour(arm).filter(other -> node.gap(arm, other) < 0).isPresent()) {
            return Outcome.Rated.of("K4", node.combination(), whole, strength, FORCE_PER_LENGTH);
        }
        double side = w.given("ls", (tube.height() - 1.2 * tube.t()) / arm.sine(), SECTION_LENGTH);
        double across = w.given(
                "beoi",
                min(
                        RectangularFace.effective(tube, node.chord()),
                        4 * node.chord().t()),
                SECTION_LENGTH);
        double normal = w.step(
                "rn",
                "abs(P)/(2*ls + 2*beoi) + Mip/(ls^2/3 + beoi*ls) + Mop/(ls*Bb)",
                abs(w.know("P", arm.n(), FORCE)) / (2 * side + 2 * across)
                        + w.know("Mip", arm.inPlane(), MOMENT) / (side * side / 3 + across * side)
                        + w.know("Mop", arm.outOfPlane(), MOMENT) / (side * tube.width()),
                FORCE_PER_LENGTH,
                "K4-5, K4-6, K4-7");
        double shear = w.step(
                "rv",
                "V/(2*ls) + T/(2*ls*Bb)",
                (w.know("V", arm.shear(), FORCE) + w.know("T", arm.torsion(), MOMENT) / tube.width()) / (2 * side),
                FORCE_PER_LENGTH,
                "");
        return Outcome.Rated.of(
                "K4",
                node.combination(),
                w.step("ru", "min(sqrt(rn^2 + rv^2), rb)", min(hypot(normal, shear), whole), FORCE_PER_LENGTH, ""),
                strength,
                FORCE_PER_LENGTH);
    }
}
