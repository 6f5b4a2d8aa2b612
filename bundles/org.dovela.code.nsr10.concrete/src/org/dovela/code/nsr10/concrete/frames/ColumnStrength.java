package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dovela.code.nsr10.concrete.clauses.Shear;
import org.dovela.code.nsr10.concrete.clauses.Slenderness;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.clauses.Torsion;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.Forces;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.model.derived.Bars;

/** The strength of a column between two floors. */
public record ColumnStrength(ColumnSection section, ColumnSpan span, Dissipation level) {
    private static final List<Boolean> AXES = List.of(true, false);

    public boolean isDuctile() {
        return span.seismic() && level != Dissipation.DMI;
    }

    boolean isSpecial() {
        return span.seismic() && level == Dissipation.DES;
    }

    /** The forces with the moments that slenderness adds. */
    Forces magnified(ColumnSpan.Demand demand, Working w) {
        Forces f = demand.forces();
        w.heading(text("column.about", 3));
        double m3 = section.slenderness(span.major(), true).moment(f.m3(), f.n(), span.dead(), demand.major(), w);
        w.heading(text("column.about", 2));
        double m2 = section.slenderness(span.minor(), false).moment(f.m2(), f.n(), span.dead(), demand.minor(), w);
        return new Forces(f.combination(), f.seismic(), f.n(), f.v2(), f.v3(), f.t(), m2, m3);
    }

    Rule interaction() {
        return Rule.worstOf(Topics.AXIAL_FLEXURE, span.demands(), (demand, w) -> {
            w.figure(section::figure);
            Outcome.Rated rated = section.strength()
                    .check(
                            magnified(demand, w),
                            () -> span.demands().stream()
                                    .map(each -> magnified(each, Working.NONE))
                                    .toList(),
                            w);
            return demand.station().isPresent() ? rated.at(demand.station().getAsDouble()) : rated;
        });
    }

    Rule slenderness() {
        return Rule.worstOf(Topics.SLENDERNESS, span.demands(), (demand, w) -> {
            w.heading(text("column.about", 3));
            double major = section.slenderness(span.major(), true)
                    .growth(demand.forces().n(), span.dead(), demand.major(), w);
            w.heading(text("column.about", 2));
            double growth = max(
                    major,
                    section.slenderness(span.minor(), false)
                            .growth(demand.forces().n(), span.dead(), demand.minor(), w));
            return Outcome.Rated.of(
                    "C.10.10.2.1", demand.forces().combination(), growth - 1, Slenderness.MOST - 1, NUMBER);
        });
    }

    Rule torsion() {
        double perimeter = section.isRound() ? PI * section.depth() : 2 * (section.depth() + section.width());
        Rule threshold = Rule.worstOf(
                Topics.TORSION,
                span.demands(),
                (demand, w) -> Outcome.Rated.of(
                        "C.11.5.1",
                        demand.forces().combination(),
                        abs(w.given("Tu", demand.forces().t(), MOMENT)) < 1e-3
                                ? 0
                                : demand.forces().t(),
                        Torsion.threshold(
                                section.grade(),
                                section.area(),
                                perimeter,
                                demand.forces().n(),
                                w),
                        MOMENT));
        return new Rule(
                Topics.TORSION,
                w -> threshold.calculation().apply(w) instanceof Outcome.Rated rated && rated.ratio() <= 1
                        ? rated
                        : new Outcome.NotChecked(text("column.twisted")));
    }

    /** @param demands those that are tried in shear */
    List<Rule> transverse(List<Forces> demands) {
        List<Rule> rules = new ArrayList<>();
        for (boolean axis3 : AXES) {
            Shear web = section.web(axis3);
            rules.add(Rule.worstOf(axis3 ? Topics.SHEAR : Topics.SIDE_SHEAR, demands, (forces, w) -> {
                double shear = w.given("Vu", abs(axis3 ? forces.v2() : forces.v3()), FORCE);
                return Outcome.Rated.of(
                        "C.11.1.1",
                        forces.combination(),
                        shear,
                        web.strength(
                                web.concrete(forces.n(), w),
                                section.legs(axis3) * section.tie().area(),
                                max(
                                        Bars.middleSpacing(section.bars()),
                                        section.bars().getTies().getSpacing()),
                                w),
                        FORCE);
            }));
        }
        // C.21.2.3 asks the same of a short column in a frame of minimum dissipation.
        if (!span.demands().isEmpty()
                && (isDuctile() || span.seismic() && span.clear() <= 5 * max(section.depth(), section.width()))) {
            double[] moments = {sway(true), sway(false)};
            rules.add(Rule.worstOf(
                    Topics.CAPACITY_SHEAR,
                    List.of(0, 1, 2, 3),
                    (k, w) -> capacityShear(k < 2, k % 2 == 0, moments[k / 2], w)));
        }
        return rules;
    }

    /** The sum of the moments that both ends can develop. In a special frame the beams may limit them (C.21.6.5.1). */
    private double sway(boolean axis3) {
        double own = section.strength()
                .curve(axis3, isSpecial())
                .greatestMoment(span.axial().getMin(), span.axial().getMax());
        return span.about(axis3).beams().stream()
                .mapToDouble(beams ->
                        isSpecial() && beams.isPresent() ? min(own, beams.get().probable()) : own)
                .sum();
    }

    private Outcome.Rated capacityShear(boolean axis3, boolean hinge, double moments, Working w) {
        String clause = isSpecial() ? "C.21.6.5.1" : "C.21.3.3";
        Shear web = section.web(axis3);
        w.heading(text("column.about", axis3 ? 3 : 2));
        w.note(text(isSpecial() ? "column.probable" : "beam.nominal"));
        double shear = w.step(
                "Ve", "ΣM/lu", w.know("ΣM", moments, MOMENT) / w.know("lu", span.clear(), LENGTH), FORCE, clause);
        double axial = span.axial().getMin();
        double concrete =
                isSpecial() && hinge && axial < section.area() * section.grade().fc() / 20
                        ? w.step("Vc", "", 0, FORCE, "C.21.6.5.2")
                        : web.concrete(axial, w);
        double spacing = hinge ? section.bars().getTies().getSpacing() : Bars.middleSpacing(section.bars());
        return Outcome.Rated.of(
                clause,
                "",
                shear,
                web.strength(concrete, section.legs(axis3) * section.tie().area(), spacing, w),
                FORCE);
    }

    /** That the column has its share of 1.2 ΣMnb at each end, which is more than the joints' checks ask. */
    public Rule share() {
        return new Rule(Topics.STRONG_COLUMN, w -> {
            var limits = new Limits(w);
            limits.require(0, 1, NUMBER, "C.21-4");
            for (boolean axis3 : AXES) {
                double beams = span.about(axis3).beams().stream()
                        .flatMap(Optional::stream)
                        .mapToDouble(ColumnSpan.Share::nominal)
                        .max()
                        .orElse(0);
                if (isDuctile() && beams > 0 && !span.demands().isEmpty()) {
                    w.heading(text("column.about", axis3 ? 3 : 2));
                    limits.atLeast(
                            w.given("Mnc", span.leastMoment(section.strength(), axis3), MOMENT),
                            "Mmin",
                            "1.2*Mnb",
                            1.2 * w.know("Mnb", beams, MOMENT),
                            MOMENT,
                            "C.21-4");
                }
            }
            return limits.outcome();
        });
    }
}
