package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dovela.code.nsr10.concrete.clauses.Development;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.PunchingShear;
import org.dovela.code.nsr10.concrete.clauses.Strip;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.items.ColumnPlace;
import org.dovela.code.nsr10.concrete.items.ItemsPackage;
import org.dovela.code.nsr10.concrete.items.Pad;
import org.dovela.design.Forces;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.mechanics.ContactPressure;
import org.dovela.model.DesignItem;
import org.dovela.model.Model;
import org.dovela.model.SpacedBars;

/** An isolated or a strip footing, by chapter C.15. */
record FootingDesign(Pad pad, FootingLoads loads) implements ItemDesign {
    private static final List<String> WAYS = List.of("2", "3");
    private static final List<Topic> BENDING =
            WAYS.stream().map(way -> Topics.of(Topics.FLEXURE, way)).toList();
    private static final List<Topic> SHEARS =
            WAYS.stream().map(way -> Topics.of(Topics.SHEAR, way)).toList();
    private static final List<Topic> STEEL =
            WAYS.stream().map(way -> Topics.of(Topics.STEEL, way)).toList();
    private static final Topic TOP = Topics.of(Topics.FLEXURE, "top");

    /** The factor on the footing's own weight where it holds down, and where it bends a lifted edge. */
    private static final double LIGHT = 0.9;

    private static final double HEAVY = 1.2;

    private FootingSoil soil() {
        return new FootingSoil(pad, loads);
    }

    private double length(int way) {
        return way == 0 ? soil().length2() : soil().length3();
    }

    private double overhang(int way) {
        return (length(way) - (way == 0 ? loads.c2() : loads.c3())) / 2;
    }

    private SpacedBars bars(int way) {
        return way == 0 ? pad.getBars2() : pad.getBars3();
    }

    /** To the lower face of the upper layer, unless it is stated. */
    private double d() {
        double mean = pad.getThickness()
                - pad.getCover()
                - max(bars(0).getBar().diameter(), bars(1).getBar().diameter());
        if (mean <= 0
                || pad.isSetD()
                        && pad.getD()
                                > pad.getThickness()
                                        - pad.getCover()
                                        - bars(0).getBar().diameter() / 2
                                        + 1e-9) {
            throw new OutOfScopeException(text("scope.noRoom"));
        }
        return pad.isSetD() ? pad.getD() : mean;
    }

    private Strip strip(int way) {
        return new Strip(Grade.of(pad), length(1 - way), pad.getThickness(), d(), List.of(bars(way)));
    }

    @Override
    public List<Rule> rules() {
        if (overhang(0) < -1e-9 || overhang(1) < -1e-9) {
            throw new OutOfScopeException(text("footing.small"));
        }
        List<Rule> rules = new ArrayList<>(soil().rules());
        if (!loads.wall()) {
            rules.add(pressed(Topics.PUNCHING, this::punching));
        }
        for (int k = 0; k < 2; k++) {
            int way = k;
            if (way == 1 || !loads.endless()) {
                rules.add(pressed(SHEARS.get(way), (f, contact, w) -> shear(way, f, contact, w)));
                rules.add(pressed(BENDING.get(way), (f, contact, w) -> bend(way, f, contact, w)));
            }
            rules.add(new Rule(STEEL.get(way), w -> steel(way, w)));
        }
        if (loads.factored().stream()
                .anyMatch(f -> soil().pressure(soil().base(f, HEAVY, Working.NONE))
                        .filter(contact -> lifting(contact, 0) > 0 || lifting(contact, 1) > 0)
                        .isPresent())) {
            rules.add(Rule.worstOf(TOP, loads.factored(), this::top));
        }
        rules.add(Rule.worstOf(Topics.BEARING, loads.factored(), this::bearing));
        rules.add(new Rule(Topics.GEOMETRY, w -> {
            Limits limits = Strip.geometry(Grade.of(pad), pad.getCover(), 0.075, w);
            limits.atLeast(w.given("d", d(), SECTION_LENGTH), "dmin", "", 0.15, SECTION_LENGTH, "C.15.7");
            return limits.outcome();
        }));
        return rules;
    }

    private interface Pressed {
        Outcome.Rated check(Forces forces, ContactPressure contact, Working w);
    }

    /** A rule under the factored pressure of the soil. */
    private Rule pressed(Topic topic, Pressed check) {
        return Rule.worstOf(topic, loads.factored(), (f, w) -> {
            w.given("Pu", f.n(), FORCE);
            w.step(
                    "qu",
                    "Pu/(L2*L3)",
                    f.n() / (w.know("L2", length(0), LENGTH) * w.know("L3", length(1), LENGTH)),
                    PRESSURE,
                    "");
            ContactPressure contact =
                    soil().pressure(soil().base(f, LIGHT, Working.NONE)).orElse(null);
            if (contact == null) {
                return FootingSoil.tipped(topic, f, w);
            }
            if (f.m2() != 0 || f.m3() != 0 || f.v2() != 0 || f.v3() != 0) {
                w.note(text("footing.uneven"));
                w.given("qumax", contact.peak() - LIGHT * soil().overburden(Working.NONE), PRESSURE);
            }
            return check.check(f, contact, w);
        });
    }

    /** The net force and moment beyond a line across one way, on the heavier side or the lighter. */
    private ContactPressure.Resultant beyond(
            ContactPressure contact, int way, double fromFace, int side, double share) {
        double reach = max(0, overhang(way) - fromFace);
        ContactPressure.Resultant up =
                contact.beyond(length(way) / 2 - reach, way == 0 ? side : 0, way == 0 ? 0 : side);
        double weight = share * soil().overburden(Working.NONE) * reach * length(1 - way);
        return new ContactPressure.Resultant(up.force() - weight, up.moment() - weight * reach / 2);
    }

    private Outcome.Rated shear(int way, Forces f, ContactPressure contact, Working w) {
        if (overhang(way) <= d()) {
            w.note(text("footing.outside"));
        }
        return strip(way)
                .shear(
                        f.combination(),
                        overhang(way) <= d()
                                ? 0
                                : max(
                                        abs(beyond(contact, way, d(), 1, LIGHT).force()),
                                        abs(beyond(contact, way, d(), -1, LIGHT).force())),
                        w);
    }

    /** Bars that are even along the long side carry only their share of the central band's moment (C.15.4.4.2). */
    private Outcome.Rated bend(int way, Forces f, ContactPressure contact, Working w) {
        w.given("lv", overhang(way), LENGTH);
        double moment = max(0, beyond(contact, way, 0, 1, LIGHT).moment());
        double aspect = length(1 - way) / length(way);
        if (aspect > 1 && !loads.wall()) {
            w.know("β", aspect, NUMBER);
            moment = w.step(
                    "Mu",
                    "2*β/(β + 1)*M",
                    2 * aspect / (aspect + 1) * w.know("M", moment, MOMENT),
                    MOMENT,
                    "C.15.4.4.2");
        }
        return strip(way).bend(f.combination(), moment, w);
    }

    private double lifting(ContactPressure contact, int way) {
        double moment = -beyond(contact, way, 0, -1, HEAVY).moment();
        return moment > 1e-3 ? moment : 0;
    }

    /** An edge that lifts hangs from the top bars; or, with none, from the plain concrete. */
    private Outcome.Rated top(Forces f, Working w) {
        ContactPressure contact =
                soil().pressure(soil().base(f, HEAVY, Working.NONE)).orElse(null);
        if (contact == null) {
            return FootingSoil.tipped(TOP, f, w);
        }
        int way = lifting(contact, 0) / length(1) > lifting(contact, 1) / length(0) ? 0 : 1;
        Grade grade = Grade.of(pad);
        if (pad.getTop() != null) {
            return new Strip(
                            grade,
                            length(1 - way),
                            pad.getThickness(),
                            pad.getThickness()
                                    - pad.getCover()
                                    - 1.5 * pad.getTop().getBar().diameter(),
                            List.of(pad.getTop()))
                    .bend(f.combination(), lifting(contact, way), w);
        }
        grade.know(w);
        w.know("b", length(1 - way), SECTION_LENGTH);
        w.know("h", pad.getThickness(), SECTION_LENGTH);
        return Outcome.Rated.of(
                "C.22.5.1",
                f.combination(),
                w.given("Mu", lifting(contact, way), MOMENT),
                w.step(
                        "φMn",
                        "0.6*0.42*√f'c*b*(h - 50 mm)^2/6",
                        0.6 * 0.42 * grade.root() * length(1 - way) * pow(pad.getThickness() - 0.05, 2) / 6,
                        MOMENT,
                        "C.22.5.1"),
                MOMENT);
    }

    private Outcome.Rated punching(Forces f, ContactPressure contact, Working w) {
        var section = new PunchingShear(Grade.of(pad), loads.c2(), loads.c3(), d(), ColumnPlace.INTERIOR);
        double b2 = min(section.side(true), length(0));
        double b3 = min(section.side(false), length(1));
        double relief =
                w.given("Rin", contact.within(b2, b3) - LIGHT * soil().overburden(Working.NONE) * b2 * b3, FORCE);
        double shear = w.step("Vu", "Pu - Rin", f.n() - relief, FORCE, "C.15.5.2");
        if (b2 < section.side(true) || b3 < section.side(false)) {
            // With no closed perimeter, the footing can only fail as a beam.
            w.note(text("footing.outside"));
            return section.check(f.combination(), 0, 0, 0, w);
        }
        return section.check(f.combination(), shear, f.m2(), f.m3(), w);
    }

    private Outcome steel(int way, Working w) {
        Strip strip = strip(way);
        Limits limits = strip.steel(3, w);
        if (pad.getMinimumRatio() > 0) {
            limits.atLeast(
                    strip.flexure().steel(),
                    "Asown",
                    "ρ*b*d",
                    w.know("ρ", pad.getMinimumRatio(), NUMBER) * strip.width() * d(),
                    AREA,
                    "C.10.5.4");
        }
        // An overhang that is shorter than the footing is deep carries its load by struts, and hardly bends.
        if (overhang(way) > (loads.wall() && way == 0 ? d() : d() / 2)) {
            w.note(text("footing.hooks"));
            double hook = new Development(strip.grade(), bars(way).getBar().diameter()).hooked(true, w);
            limits.require(
                    hook, w.given("la", overhang(way) - pad.getCover(), SECTION_LENGTH), SECTION_LENGTH, "C.15.6.2");
        }
        return limits.outcome();
    }

    private Outcome.Rated bearing(Forces f, Working w) {
        Grade grade = Grade.of(pad);
        grade.know(w);
        double loaded = w.know("A1", loads.c2() * loads.c3(), AREA);
        double spread = min(
                min(length(0), loads.c2() + 4 * pad.getThickness()) / loads.c2(),
                min(length(1), loads.c3() + 4 * pad.getThickness()) / loads.c3());
        w.know("A2", loaded * spread * spread, AREA);
        w.note(text("footing.dowels"));
        return Outcome.Rated.of(
                "C.10.14.1",
                f.combination(),
                w.given("Pu", max(0, f.n()), FORCE),
                w.step(
                        "φPn",
                        "0.65*0.85*f'c*A1*min(sqrt(A2/A1), 2)",
                        0.65 * 0.85 * grade.fc() * loaded * min(spread, 2),
                        FORCE,
                        "C.10.14.1"),
                FORCE);
    }

    @Override
    public List<Choice> choices() {
        boolean open2 = !pad.isSetLength2() && !loads.endless();
        boolean open3 = !pad.isSetLength3();
        // Equal overhangs all round, on sides in steps of 0.1 m.
        List<Runnable> sizes = Choice.lengths(30, 5, 400).stream()
                .<Runnable>map(overhang -> () -> {
                    if (open2) {
                        pad.setLength2(ceil(10 * (loads.c2() + 2 * overhang) - 1e-6) / 10);
                    }
                    if (open3) {
                        pad.setLength3(ceil(10 * (loads.c3() + 2 * overhang) - 1e-6) / 10);
                    }
                })
                .toList();
        return List.of(
                new Choice(
                        open2 || open3,
                        sizes,
                        Set.of(Topics.SOIL_PRESSURE, Topics.BEARING_CAPACITY, Topics.OVERTURNING)),
                Choice.of(
                        pad,
                        ItemsPackage.Literals.PAD__THICKNESS,
                        Choice.lengths(30, 5, 200),
                        Topics.PUNCHING,
                        SHEARS.get(0),
                        SHEARS.get(1),
                        pad.getTop() == null ? TOP : Topics.BEARING),
                Choice.bars(pad, ItemsPackage.Literals.PAD__BARS2, 4, BENDING.get(0), STEEL.get(0)),
                Choice.bars(pad, ItemsPackage.Literals.PAD__BARS3, 4, BENDING.get(1), STEEL.get(1)));
    }

    @Override
    public List<BarDrawing> drawings(Model model, DesignItem item) {
        return List.of(new SlabDrawings(model, item).footing(pad, loads));
    }
}
