package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.List;
import org.dovela.code.aisc360.connections.LimitStates.Rating;
import org.dovela.code.aisc360.settings.BoltGroup;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BoltPattern;

/** A grid of bolts alone, under shear in its plane and tension along the bolts. */
final class BoltGroupDesign {
    private final BoltGroup item;
    private final Demands demands;
    private final Bolt bolt;
    private final Ply plate;
    private final BoltPattern pattern;

    BoltGroupDesign(BoltGroup item, Demands demands) {
        this.item = item;
        this.demands = demands;
        bolt = new Bolt(item);
        plate = Ply.of(item);
        pattern = BoltPattern.grid(item.getRows(), item.getPitch(), item.getLines(), item.getGauge());
    }

    List<Rule> rules() {
        var states = new LimitStates(demands.of(item), () -> Drawings.bolts(item, pattern), w -> {
            bolt.know(w);
            plate.know(w);
            w.know("n", pattern.bolts().size(), NUMBER);
        });
        double length = max((item.getRows() - 1) * item.getPitch(), (item.getLines() - 1) * item.getGauge());
        states.add("bolt-shear", "J3.6", (f, w) -> Rating.force(shear(f, w), bolt.shear(item.getPlanes(), length, w)));
        states.add(
                "bolt-bearing",
                "J3.10",
                (f, w) -> Rating.force(shear(f, w), bolt.bearing("φrn", item.getRows(), item.getLines(), plate, w)));
        if (bolt.isSlipCritical()) {
            states.add(
                    "slip", "J3.8", (f, w) -> Rating.force(shear(f, w), bolt.slip(item.getPlanes(), tension(f, w), w)));
        }
        if (states.forces().stream().anyMatch(f -> f.n() < 0 || f.m2() != 0 || f.m3() != 0)) {
            states.add("bolt-tension", "J3.7", this::combined);
            if (item.isSetB()) {
                states.add("prying", "J3.6", this::prying);
            } else {
                states.notChecked("prying", "J3.6", text("scope.prying"));
            }
        }
        states.detail(
                "spacing", "J3.3", (limits, w) -> bolt.grid(item.getRows(), item.getLines(), plate.t(), limits, w));
        demands.warn(item, text("warning.fastenersAlone"));
        return states.rules();
    }

    private double shear(Forces f, Working w) {
        double twist = w.step(
                "Mz",
                "abs(T) + abs(V2*e)",
                abs(f.t()) + abs(f.v2() * w.know("e", item.getEccentricity(), SECTION_LENGTH)),
                MOMENT,
                "");
        double force = w.step("Ru", "sqrt(V2^2 + V3^2)", hypot(f.v2(), f.v3()), FORCE, "");
        double each = pattern.demand(f.v3(), f.v2(), twist);
        w.note(text("note.instantaneous"));
        return force > 0
                ? w.step("ruv", "Ru/C", force / w.given("C", force / each, NUMBER), FORCE, "")
                : w.given("ruv", each, FORCE);
    }

    /** With the neutral axis at the centroid, and no help from compression. */
    private double tension(Forces f, Working w) {
        if (item.getRows() == 1 && abs(f.m3()) > 1 || item.getLines() == 1 && abs(f.m2()) > 1) {
            throw new OutOfScopeException(text("scope.oneLine"));
        }
        double count = pattern.bolts().size();
        double per3 = w.know("k3", item.getRows() == 1 ? 0 : 6 / (count * (item.getRows() + 1.0)), NUMBER);
        double per2 = w.know("k2", item.getLines() == 1 ? 0 : 6 / (count * (item.getLines() + 1.0)), NUMBER);
        return w.step(
                "rut",
                "max(0, -N)/n + k3*abs(M3)/s + k2*abs(M2)/g",
                max(0, -f.n()) / count + per3 * abs(f.m3()) / item.getPitch() + per2 * abs(f.m2()) / item.getGauge(),
                FORCE,
                "");
    }

    private Rating combined(Forces f, Working w) {
        double stress = w.step(
                "frv", "ruv/(ns*Ab)", shear(f, w) / (w.know("ns", item.getPlanes(), NUMBER) * bolt.area()), STRESS, "");
        double reduced = w.step(
                "F'nt",
                "min(1.3*Fnt - Fnt*frv/(0.75*Fnv), Fnt)",
                bolt.fnt() * min(1.3 - stress / (0.75 * bolt.fnv()), 1),
                STRESS,
                "J3-3a");
        return Rating.force(tension(f, w), w.step("φrn", "0.75*F'nt*Ab", 0.75 * reduced * bolt.area(), FORCE, "J3-2"));
    }

    /** The plate has to be too thick to pry (Manual, part 9). */
    private Rating prying(Forces f, Working w) {
        double lever = w.know("b", item.getB(), SECTION_LENGTH);
        double width = w.step(
                "p",
                "min(2*b, smin, 2*le)",
                min(
                        2 * min(lever, item.getEdge()),
                        w.know("smin", bolt.spacing(item.getRows(), item.getLines()), SECTION_LENGTH)),
                SECTION_LENGTH,
                "");
        return Rating.force(
                tension(f, w),
                w.step(
                        "φrn",
                        "0.9*Fu*p*t^2/(4*(b - db/2))",
                        0.9 * plate.fu() * width * pow(plate.t(), 2) / (4 * (lever - bolt.d() / 2)),
                        FORCE,
                        ""));
    }
}
