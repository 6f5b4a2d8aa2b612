package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Peak;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.InternalForce;
import org.dovela.model.text.Numbers;
import org.dovela.model.units.Measure;

/** Checks each force of a member alone. A force that no combination causes gets no check. */
final class SingleForces {
    /** The peak of a force in one response, and the strength that resists it there. */
    private record Demand(Response response, Peak peak, Function<Working, Strength> strength) {}

    private final SteelMember m;
    private final List<Check> checks = new ArrayList<>();

    private SingleForces(SteelMember m) {
        this.m = m;
    }

    static List<Check> check(SteelMember m) {
        var forces = new SingleForces(m);
        forces.axial();
        if (m.section().isRound()) {
            forces.resultants();
        } else {
            forces.planes();
        }
        forces.torsion();
        return forces.checks;
    }

    private void axial() {
        add(
                Topics.TENSION,
                "Pu",
                InternalForce.P,
                each(r -> m.force(r, InternalForce.P).max(), w -> m.axial(true, w)));
        add(
                Topics.COMPRESSION,
                "Pu",
                InternalForce.P,
                each(r -> m.force(r, InternalForce.P).times(-1).max(), w -> m.axial(false, w)));
    }

    private void planes() {
        add(
                Topics.FLEXURE_MAJOR,
                "Mu",
                InternalForce.M3,
                m.strength().stream()
                        .flatMap(r -> m.bracing().segments().stream()
                                .map(segment -> new Demand(r, m.moment(r, segment), w -> m.major(r, segment, w)))));
        add(Topics.FLEXURE_MINOR, "Mu", InternalForce.M2, peaks(InternalForce.M2, m::minor));
        add(Topics.SHEAR_MAJOR, "Vu", InternalForce.V2, peaks(InternalForce.V2, w -> m.shear(true, w)));
        add(Topics.SHEAR_MINOR, "Vu", InternalForce.V3, peaks(InternalForce.V3, w -> m.shear(false, w)));
    }

    /** A round tube has no axes of its own: it resists the resultant moment and shear. */
    private void resultants() {
        Bracing.Segment any = m.bracing().segments().getFirst();
        add(
                Topics.FLEXURE_MAJOR,
                "Mu",
                InternalForce.M3,
                each(
                        r -> resultant(r, InternalForce.M2, InternalForce.M3),
                        w -> m.major(m.strength().getFirst(), any, w)));
        add(
                Topics.SHEAR_MAJOR,
                "Vu",
                InternalForce.V2,
                each(r -> resultant(r, InternalForce.V2, InternalForce.V3), w -> m.shear(true, w)));
    }

    private Peak resultant(Response response, InternalForce first, InternalForce second) {
        Diagram a = m.force(response, first);
        Diagram b = m.force(response, second);
        return new Stations(0, a.length())
                .evenly(8)
                .breaksOf(a)
                .breaksOf(b)
                .turnsOf(a)
                .turnsOf(b)
                .search(x -> Math.hypot(a.at(x), b.at(x)));
    }

    private void torsion() {
        int before = checks.size();
        add(Topics.TORSION, "Tu", InternalForce.T, peaks(InternalForce.T, m::torsion));
        if (checks.size() > before && m.section().warps()) {
            Check check = checks.getLast();
            check.rated()
                    .filter(rated -> rated.ratio() > Torsion.NEGLIGIBLE_IN_OPEN_SHAPES && rated.ratio() <= 1)
                    .ifPresent(rated -> checks.set(
                            before,
                            new Check(
                                    check.element(),
                                    check.topic(),
                                    new Outcome.NotChecked(text(
                                            "scope.warping",
                                            Numbers.fixed(100 * rated.ratio(), 0),
                                            rated.combination())),
                                    check.working())));
        }
    }

    private Stream<Demand> peaks(InternalForce force, Function<Working, Strength> strength) {
        return each(
                response -> {
                    Peak peak = m.force(response, force).peak();
                    return new Peak(peak.station(), Math.abs(peak.value()));
                },
                strength);
    }

    /** Where the strength is the same in every response, only the greatest demand matters. */
    private Stream<Demand> each(Function<Response, Peak> peak, Function<Working, Strength> strength) {
        return m.strength().stream()
                .map(response -> new Demand(response, peak.apply(response), strength))
                .reduce((greatest, other) -> other.peak.value() <= greatest.peak.value() ? greatest : other)
                .stream();
    }

    private void add(Topic topic, String symbol, InternalForce force, Stream<Demand> demands) {
        List<Demand> acting = demands.filter(d -> !(d.peak.value() < 0) && m.acts(force, d.peak.value()))
                .toList();
        Measure measure = force.getValue() < InternalForce.T_VALUE ? FORCE : MOMENT;
        if (!acting.isEmpty()) {
            checks.add(Check.governing(m.name(), topic, acting, (demand, w) -> {
                m.section().declare(w);
                w.given(symbol, demand.peak.value(), measure);
                Strength strength = demand.strength.apply(w);
                return Outcome.Rated.of(strength.clause(), demand.response, demand.peak, strength.value(), measure);
            }));
        }
    }
}
