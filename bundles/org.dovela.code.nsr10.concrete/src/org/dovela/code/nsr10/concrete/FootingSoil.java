package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.tan;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.UNIT_WEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.items.Founded;
import org.dovela.code.nsr10.concrete.items.Pad;
import org.dovela.design.Forces;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BearingCapacity;
import org.dovela.mechanics.ContactPressure;

/** A footing on its soil, at its size as it stands. A shear is taken to add to its moment, whatever their signs. */
record FootingSoil(Pad pad, FootingLoads loads) {
    /** On a base with no friction angle stated. */
    private static final double FRICTION = 0.35;

    /** The forces at the underside, with the weight of the footing and of the soil on it. */
    record Base(double force, double e2, double e3, double shear) {}

    double length2() {
        return loads.endless() ? 1 : pad.getLength2();
    }

    double length3() {
        return pad.getLength3();
    }

    /** The pressure of that weight. */
    double overburden(Working w) {
        double thickness = w.know("h", pad.getThickness(), SECTION_LENGTH);
        w.know("γ", pad.getSoilWeight(), UNIT_WEIGHT);
        w.know("Df", pad.getLevel(), LENGTH);
        return w.step(
                "q0",
                "γc*h + γ*max(0, Df - h)",
                FloorSpan.unitWeight(pad, w) * thickness + pad.getSoilWeight() * max(0, pad.getLevel() - thickness),
                PRESSURE,
                "");
    }

    /** @param share the factor on the weight */
    Base base(Forces f, double share, Working w) {
        double weight = overburden(w) * w.know("L2", length2(), LENGTH) * w.know("L3", length3(), LENGTH);
        double force = w.step(
                "ΣV",
                share == 1 ? "P + q0*L2*L3" : "P + " + share + "*q0*L2*L3",
                w.know("P", f.n(), FORCE) + share * weight,
                FORCE,
                "");
        double[] eccentricities = new double[2];
        for (int k = 0; k < 2; k++) {
            double moment = w.know("M", abs(k == 0 ? f.m3() : f.m2()), MOMENT)
                    + w.know("V", abs(k == 0 ? f.v2() : f.v3()), FORCE) * pad.getThickness();
            // Along a long wall, each metre is balanced by its neighbours.
            eccentricities[k] = moment == 0 || force <= 0 || k == 0 && loads.endless() && f.m3() == 0
                    ? w.know("e" + (2 + k), 0, LENGTH)
                    : w.step("e" + (2 + k), "(M + V*h)/ΣV", moment / force, LENGTH, "");
        }
        return new Base(force, eccentricities[0], eccentricities[1], hypot(f.v2(), f.v3()));
    }

    Optional<ContactPressure> pressure(Base base) {
        return ContactPressure.of(length2(), length3(), base.force, base.e2, base.e3);
    }

    /** What a check gives where the footing lifts or tips, and has no pressure to speak of. */
    static Outcome.Rated tipped(Topic topic, Forces f, Working w) {
        w.note(text("footing.tips"));
        return Outcome.Rated.of(topic.clause(), f.combination(), 1, 0, NUMBER);
    }

    List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        if (pad.isSetAllowable()) {
            rules.add(Rule.worstOf(Topics.SOIL_PRESSURE, loads.service(), this::allowable));
        }
        if (pad.isSetFriction()) {
            rules.add(Rule.worstOf(Topics.BEARING_CAPACITY, loads.service(), this::capacity));
        }
        if (rules.isEmpty()) {
            rules.add(Rule.notChecked(Topics.SOIL_PRESSURE, text("footing.noSoil")));
        }
        rules.add(Rule.worstOf(
                Topics.OVERTURNING,
                Stream.concat(loads.service().stream(), loads.factored().stream())
                        .toList(),
                this::overturning));
        if (!pad.isTied() && loads.service().stream().anyMatch(f -> hypot(f.v2(), f.v3()) > 1e-3)) {
            rules.add(Rule.worstOf(Topics.SLIDING, loads.service(), this::sliding));
        }
        return rules;
    }

    private Outcome.Rated allowable(Forces f, Working w) {
        Base base = base(f, 1, w);
        ContactPressure contact = pressure(base).orElse(null);
        if (contact == null) {
            return tipped(Topics.SOIL_PRESSURE, f, w);
        }
        double area = length2() * length3();
        double bearing = contact.contact().integrals().area() / area;
        if (bearing < 1 - 1e-9) {
            w.note(text("footing.uplift", 100 * bearing));
        }
        if (pad.isTied()) {
            w.note(text("footing.tied"));
        }
        double peak = w.step(
                "qmax",
                bearing < 1 - 1e-9 ? "" : "ΣV/(L2*L3)*(1 + 6*e2/L2 + 6*e3/L3)",
                contact.peak(),
                PRESSURE,
                "C.15.2.2");
        w.figure(() -> plan(contact));
        return Outcome.Rated.of(
                "C.15.2.2",
                f.combination(),
                peak,
                w.given("qadm", pad.getAllowable() * (f.seismic() ? pad.getSeismicIncrease() : 1), PRESSURE),
                PRESSURE);
    }

    private Outcome.Rated capacity(Forces f, Working w) {
        Base base = base(f, 1, w);
        double one = length2() - 2 * base.e2;
        double other = length3() - 2 * base.e3;
        if (base.force <= 0 || min(one, other) <= 0) {
            return tipped(Topics.BEARING_CAPACITY, f, w);
        }
        double pressure = w.step("q", "ΣV/((L2 - 2*e2)*(L3 - 2*e3))", base.force / (one * other), PRESSURE, "H.4.10");
        return safe(
                pad,
                pad.getLevel(),
                pressure,
                loads.endless() ? other : min(one, other),
                loads.endless() ? 0 : min(one, other) / max(one, other),
                pad.isTied() ? 0 : atan(base.shear / base.force),
                f.seismic(),
                f.combination(),
                w);
    }

    /** A pressure against Meyerhof's, with the factors of safety of table H.4.7-1. */
    static Outcome.Rated safe(
            Founded item,
            double depth,
            double pressure,
            double width,
            double shape,
            double inclination,
            boolean seismic,
            String combination,
            Working w) {
        double ultimate = new BearingCapacity(item.getCohesion(), item.getFriction(), item.getSoilWeight(), depth)
                .ultimate(width, shape, inclination, w);
        double factor = w.step("FS", "", seismic ? 1.5 : 3, NUMBER, "H.4.7.1");
        return Outcome.Rated.of(
                "H.4.7.1", combination, pressure, w.step("qadm", "qult/FS", ultimate / factor, PRESSURE, ""), PRESSURE);
    }

    /** The resultant stays in the middle two thirds in service, which is a factor of 1.5, and within 90 % under factored loads. */
    private Outcome.Rated overturning(Forces f, Working w) {
        boolean service = loads.service().contains(f);
        Base base = base(f, service ? 1 : 0.9, w);
        if (base.force <= 0) {
            return tipped(Topics.OVERTURNING, f, w);
        }
        var limits = new Limits(w, f.combination());
        limits.atMost(
                base.e2,
                "e2max",
                service ? "L2/3" : "0.45*L2",
                length2() * (service ? 1 / 3.0 : 0.45),
                LENGTH,
                "H.4.2.1");
        limits.atMost(
                base.e3,
                "e3max",
                service ? "L3/3" : "0.45*L3",
                length3() * (service ? 1 / 3.0 : 0.45),
                LENGTH,
                "H.4.2.1");
        return limits.outcome();
    }

    private Outcome.Rated sliding(Forces f, Working w) {
        Base base = base(f, 1, w);
        double friction = w.given("μ", pad.isSetFriction() ? tan(2 * pad.getFriction() / 3) : FRICTION, NUMBER);
        double factor = w.step("FS", "", f.seismic() ? 1.05 : 1.6, NUMBER, "H.6.9");
        return Outcome.Rated.of(
                "H.6.9",
                f.combination(),
                w.given("H", base.shear, FORCE),
                w.step("Hadm", "μ*max(0, ΣV)/FS", friction * max(0, base.force) / factor, FORCE, ""),
                FORCE);
    }

    private Figure plan(ContactPressure contact) {
        double x = length2() / 2;
        double y = length3() / 2;
        return Figure.drawing(text("figure.plan"))
                .add(new Figure.Area(
                        contact.contact().corners().stream()
                                .map(corner -> new Figure.Point(corner.x3(), corner.x2()))
                                .toList(),
                        Figure.Ink.SOIL))
                .loop(Figure.Ink.GUIDE, -x, -y, x, y)
                .box(Figure.Ink.CONCRETE, -loads.c2() / 2, -loads.c3() / 2, loads.c2() / 2, loads.c3() / 2)
                .dimension(-x, -y, x, -y)
                .dimension(x, -y, x, y)
                .key(Figure.Ink.SOIL, text("key.contact"));
    }
}
