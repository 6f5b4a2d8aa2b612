package org.dovela.code.ccp14;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PLAN_AREA;
import static org.dovela.model.units.Measure.PRESSURE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dovela.analysis.Response;
import org.dovela.code.ccp14.bridge.Shaft;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.model.CircleSection;
import org.dovela.model.Member;
import org.dovela.model.PileSoil;
import org.dovela.model.RectangleSection;
import org.dovela.model.derived.Piles;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;
import org.dovela.model.text.Text;

/** The axial resistance of drilled piers, from the unit resistances of a soil report (10.8.3.5). */
record ShaftDesign(Shaft shaft, Map<Member, PileSoil> soils) {
    /** The axial force at one end of a member of the pier that ends in a tip. */
    private record Axial(Member tip, Forces forces) {}

    List<Rule> rules(List<Response> responses) {
        Collection<Member> members = Selections.members(shaft);
        List<Axial> all = new ArrayList<>();
        for (Member member : members) {
            Member tip = tip(member);
            for (Response response : responses) {
                response.sections(member, new double[] {0, Members.length(member)})
                        .forEach(each -> all.add(
                                new Axial(tip, Forces.of(response.name(), response.isSeismic(), each.values()))));
            }
        }
        return List.of(Demand.worst(Topics.SHAFT, all, this::bearing), Demand.worst(Topics.UPLIFT, all, this::uplift));
    }

    /** The member in the soil that is straight below another. */
    private Member tip(Member member) {
        PileSoil soil = Optional.ofNullable(soils.get(member))
                .orElseThrow(() -> new OutOfScopeException(text("shaft.noSoil", member.getName())));
        if (!shaft.getSide().isEmpty()
                && shaft.getSide().size() != soil.getLayers().size()) {
            throw new OutOfScopeException(text("shaft.layers", soil.getLayers().size()));
        }
        return soils.keySet().stream()
                .filter(below -> Piles.head(below) == Piles.foot(member))
                .findFirst()
                .map(this::tip)
                .orElse(member);
    }

    private double side(Member tip, Working w) {
        double perimeter = switch (CrossSection.of(tip.getSection()).shape()) {
            case Shape.Circle(double diameter) -> PI * diameter;
            case Shape.Rectangle box -> 2 * (box.depth() + box.width());
            default -> throw new OutOfScopeException(text("scope.layout"));
        };
        w.know("p", perimeter, LENGTH);
        PileSoil soil = Objects.requireNonNull(soils.get(tip));
        double[] within = Piles.thicknesses(soil, Piles.foot(tip).getZ(), soil.getGround());
        double sum = 0;
        List<String> terms = new ArrayList<>(List.of("0"));
        for (int k = 0; k < shaft.getSide().size(); k++) {
            sum += shaft.getSide().get(k) * within[k];
            if (w.isRecording()) {
                w.know("qs" + (k + 1), shaft.getSide().get(k), PRESSURE);
                w.know("h" + (k + 1), within[k], LENGTH);
                terms.add("qs" + (k + 1) + "*h" + (k + 1));
            }
        }
        return w.step(
                "Rs",
                "p*(" + String.join(" + ", terms.subList(min(1, terms.size() - 1), terms.size())) + ")",
                perimeter * sum,
                FORCE,
                "10.8.3.5");
    }

    /** In an extreme event φ is 1, and 0.8 against uplift (10.5.5.3.3). */
    private Outcome.Rated bearing(Axial axial, Working w) {
        boolean extreme = axial.forces.seismic();
        w.note(Text.plain(axial.tip.getName()));
        double tip = w.step(
                "Rp",
                "qp*Ap",
                w.know("qp", shaft.getTip(), PRESSURE) * w.know("Ap", area(axial.tip), PLAN_AREA),
                FORCE,
                "10.8.3.5");
        double resistance = w.step(
                "RR",
                "φqp*Rp + φqs*Rs",
                w.know("φqp", extreme ? 1 : shaft.getPhiTip(), NUMBER) * tip
                        + w.know("φqs", extreme ? 1 : shaft.getPhiSide(), NUMBER) * side(axial.tip, w),
                FORCE,
                "10.8.3.5");
        return Outcome.Rated.of(
                "10.8.3.5",
                axial.forces.combination(),
                w.given("Pu", max(0, axial.forces.n()), FORCE),
                resistance,
                FORCE);
    }

    private static double area(Member tip) {
        return tip.getSection() instanceof CircleSection round
                ? PI * pow(round.getDiameter(), 2) / 4
                : tip.getSection() instanceof RectangleSection box ? box.getDepth() * box.getWidth() : Double.NaN;
    }

    private Outcome.Rated uplift(Axial axial, Working w) {
        w.note(Text.plain(axial.tip.getName()));
        double resistance = w.step(
                "RR",
                "φup*Rs",
                w.know("φup", axial.forces.seismic() ? 0.8 : shaft.getPhiUplift(), NUMBER) * side(axial.tip, w),
                FORCE,
                "10.8.3.7");
        return Outcome.Rated.of(
                "10.8.3.7",
                axial.forces.combination(),
                w.given("Tu", max(0, -axial.forces.n()), FORCE),
                resistance,
                FORCE);
    }
}
