package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.tan;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.AREA_PER_LENGTH;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT_PER_LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.dovela.code.nsr10.concrete.clauses.Development;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Strip;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.items.ItemsPackage;
import org.dovela.code.nsr10.concrete.items.RetainingWall;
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
import org.dovela.model.derived.Bars;

/**
 * A cantilever retaining wall: its stability, and the steel of one metre of it.
 *
 * @param kh its own, or that of the site; 0 for no earthquake
 */
record RetainingDesign(RetainingWall wall, double kh) implements ItemDesign {
    private static final List<String> PARTS = List.of("stem", "toe", "heel", "key");
    private static final List<Topic> BENDING =
            PARTS.stream().map(part -> Topics.of(Topics.FLEXURE, part)).toList();
    private static final List<Topic> STEEL =
            PARTS.stream().map(part -> Topics.of(Topics.STEEL, part)).toList();

    /** A factored shear and moment at the root of a part. */
    private record Root(double shear, double moment) {}

    private WallStability still() {
        return new WallStability(wall, 0);
    }

    @Override
    public List<Rule> rules() {
        WallStability still = still();
        if (!wall.isSetFriction()) {
            throw new OutOfScopeException(text("retaining.noSoil"));
        }
        if (still.fill() > wall.getHeight()
                || wall.getWater() > wall.getBase() + still.fill()
                || wall.getKeyDepth() > 0
                        && abs(still.keyAt() - still.width() / 2) > (still.width() - wall.getKeyWidth()) / 2 + 1e-9) {
            throw new OutOfScopeException(text("retaining.shape"));
        }
        List<Rule> rules = new ArrayList<>();
        for (WallStability state : kh > 0 ? List.of(still, new WallStability(wall, kh)) : List.of(still)) {
            UnaryOperator<Topic> topic = plain -> state.kh() > 0 ? Topics.of(plain, "earthquake") : plain;
            rules.add(new Rule(topic.apply(Topics.OVERTURNING), state::overturning));
            rules.add(new Rule(topic.apply(Topics.SLIDING), state::sliding));
            rules.add(new Rule(topic.apply(Topics.ECCENTRICITY), state::eccentricity));
            rules.add(Rule.worstOf(
                    topic.apply(wall.isSetAllowable() ? Topics.SOIL_PRESSURE : Topics.BEARING_CAPACITY),
                    List.of(false, true),
                    (loaded, w) -> state.bearing(wall.isSetAllowable(), loaded, w)));
        }
        addPart(0, wall.getStem(), wall.getStemBars(), this::stem, rules);
        if (wall.getToe() > 0) {
            addPart(1, wall.getBase(), wall.getToeBars(), this::toe, rules);
        }
        if (wall.getHeel() > 0) {
            addPart(2, wall.getBase(), wall.getHeelBars(), this::heel, rules);
        }
        if (wall.getKeyDepth() > 0) {
            addPart(3, wall.getKeyWidth(), wall.getStemBars(), this::key, rules);
        }
        rules.add(new Rule(Topics.SHRINKAGE, this::lengthwise));
        rules.add(new Rule(
                Topics.GEOMETRY,
                w -> Strip.geometry(Grade.of(wall), wall.getCover(), 0.075, w).outcome()));
        return rules;
    }

    private void addPart(
            int part, double thickness, SpacedBars bars, Function<Working, Root> forces, List<Rule> rules) {
        Strip strip = Strip.metre(Grade.of(wall), thickness, wall.getCover(), List.of(bars));
        String combination = kh > 0 && part < 2 ? "B.2.4-5" : "B.2.4-2";
        rules.add(new Rule(BENDING.get(part), w -> strip.bend(combination, forces.apply(w).moment, w)));
        rules.add(new Rule(
                Topics.of(Topics.SHEAR, PARTS.get(part)), w -> strip.shear(combination, forces.apply(w).shear, w)));
        rules.add(new Rule(STEEL.get(part), w -> {
            Limits limits = strip.steel(3, w);
            if (part == 0) {
                // The stem is no slab, and takes the least steel of a beam unless it has a third to spare (C.14.1.2).
                limits.atLeast(
                        strip.flexure().steel(),
                        "Asmin",
                        "min(Asmin, 4/3*Asreq)",
                        min(strip.flexure().least(w), 4.0 / 3 * strip.flexure().needed(stem(Working.NONE).moment, w)),
                        AREA,
                        "C.10.5.3");
                double hook = new Development(strip.grade(), bars.getBar().diameter()).hooked(true, w);
                limits.require(
                        hook,
                        w.given("la", wall.getBase() - wall.getCover(), SECTION_LENGTH),
                        SECTION_LENGTH,
                        "C.12.5.1");
            }
            return limits.outcome();
        }));
    }

    /** The earthquake is not reduced, and the surcharge keeps the factor of the soil. */
    private Root stem(Working w) {
        WallThrust thrust = WallThrust.on(wall, still().fill(), wall.getWater() - wall.getBase(), kh, w);
        double height = w.know("hs", wall.getHeight(), LENGTH);
        double inertia = w.know("Fi", kh * FloorSpan.unitWeight(wall, w) * wall.getStem() * height, FORCE_PER_LENGTH);
        return new Root(
                w.step(
                        "vu",
                        kh > 0 ? "1.6*Ph + ΔPAE + Fi" : "1.6*Ph",
                        1.6 * thrust.earth() + thrust.shaking() + inertia,
                        FORCE_PER_LENGTH,
                        "B.2.4.2"),
                w.step(
                        "mu",
                        kh > 0 ? "1.6*Mh + 0.6*H*ΔPAE + Fi*hs/2" : "1.6*Mh",
                        1.6 * thrust.moment() + 0.6 * thrust.height() * thrust.shaking() + inertia * height / 2,
                        MOMENT_PER_LENGTH,
                        "B.2.4.2"));
    }

    /** The soil's and the water's push under the toe, less its weight; a wall that tips bears on its very edge. */
    private Root under(WallStability state, boolean loaded) {
        WallStability.Balance balance = state.balance(loaded, Working.NONE);
        double toe = wall.getToe();
        ContactPressure.Resultant up = state.pressure(balance)
                .map(contact -> contact.beyond(state.width() / 2 - toe, 1, 0))
                .orElse(new ContactPressure.Resultant(abs(balance.down()), abs(balance.down()) * toe));
        double water = WallThrust.WATER * wall.getWater() * toe * toe / (2 * state.width());
        double weight = 0.9 / 1.6 * FloorSpan.unitWeight(wall, Working.NONE) * wall.getBase() * toe;
        return new Root(up.force() + water - weight, up.moment() + water * toe / 3 - weight * toe / 2);
    }

    private Root toe(Working w) {
        w.note(text("retaining.toe"));
        Root worst = new Root(0, 0);
        for (boolean loaded : new boolean[] {false, true}) {
            Root still = under(still(), loaded);
            Root shaken = under(new WallStability(wall, kh), loaded);
            worst = new Root(
                    max(worst.shear, 1.6 * still.shear + max(0, shaken.shear - still.shear)),
                    max(worst.moment, 1.6 * still.moment + max(0, shaken.moment - still.moment)));
        }
        return worst;
    }

    /** It is taken to have lifted, with no soil under it. */
    private Root heel(Working w) {
        double heel = w.know("lh", wall.getHeel(), LENGTH);
        double weight = w.know(
                "wD",
                FloorSpan.unitWeight(wall, w) * wall.getBase()
                        + wall.getFillWeight() * (still().fill() + 2 * heel * tan(wall.getSlope()) / 3),
                PRESSURE);
        double load = w.step(
                "wu",
                "max(1.4*wD, 1.2*wD + 1.6*q)",
                max(1.4 * weight, 1.2 * weight + 1.6 * w.know("q", wall.getSurcharge(), PRESSURE)),
                PRESSURE,
                "B.2.4.2");
        double edge = w.know("Pv", still().thrust(Working.NONE).down(), FORCE_PER_LENGTH);
        return new Root(
                w.step("vu", "wu*lh + 1.6*Pv", load * heel + 1.6 * edge, FORCE_PER_LENGTH, ""),
                w.step(
                        "mu",
                        "wu*lh^2/2 + 1.6*Pv*lh",
                        load * heel * heel / 2 + 1.6 * edge * heel,
                        MOMENT_PER_LENGTH,
                        ""));
    }

    /** Under the whole passive pressure, taken at two thirds of its depth. */
    private Root key(Working w) {
        double passive = still().passive(w);
        return new Root(
                w.step("vu", "1.6*Pp", 1.6 * passive, FORCE_PER_LENGTH, "B.2.4.2"),
                w.step("mu", "vu*2/3*(z2 - z1)", 1.6 * passive * 2 / 3 * wall.getKeyDepth(), MOMENT_PER_LENGTH, ""));
    }

    private Outcome lengthwise(Working w) {
        var limits = new Limits(w);
        double area = w.given("as", 2 * Bars.perMetre(wall.getAcross()), AREA_PER_LENGTH);
        boolean fine = wall.getAcross().getBar().diameter() <= 0.016 && wall.getFy() >= 411e6;
        limits.atLeast(
                area,
                "asmin",
                (fine ? 0.002 : 0.0025) + "*ts",
                (fine ? 0.002 : 0.0025) * w.know("ts", wall.getStem(), SECTION_LENGTH),
                AREA_PER_LENGTH,
                "C.14.3.3");
        limits.atLeast(
                area,
                "asmin",
                "ρmin*tb",
                w.know("ρmin", Grade.of(wall).shrinkageRatio(), NUMBER) * w.know("tb", wall.getBase(), SECTION_LENGTH),
                AREA_PER_LENGTH,
                "C.7.12.2.1");
        limits.atMost(
                w.given("s", wall.getAcross().getSpacing(), SECTION_LENGTH),
                "smax",
                "min(3*ts, 450 mm)",
                min(3 * wall.getStem(), 0.45),
                SECTION_LENGTH,
                "C.14.3.5");
        return limits.outcome();
    }

    @Override
    public List<Choice> choices() {
        List<Choice> choices = new ArrayList<>(List.of(
                Choice.bars(
                        wall,
                        ItemsPackage.Literals.RETAINING_WALL__STEM_BARS,
                        4,
                        BENDING.get(0),
                        STEEL.get(0),
                        BENDING.get(3),
                        STEEL.get(3)),
                Choice.bars(wall, ItemsPackage.Literals.RETAINING_WALL__ACROSS, 3, Topics.SHRINKAGE)));
        if (wall.getToe() > 0) {
            choices.add(
                    Choice.bars(wall, ItemsPackage.Literals.RETAINING_WALL__TOE_BARS, 4, BENDING.get(1), STEEL.get(1)));
        }
        if (wall.getHeel() > 0) {
            choices.add(Choice.bars(
                    wall, ItemsPackage.Literals.RETAINING_WALL__HEEL_BARS, 4, BENDING.get(2), STEEL.get(2)));
        }
        return choices;
    }

    @Override
    public List<BarDrawing> drawings(Model model, DesignItem item) {
        return List.of(new WallDrawings(model, item).retaining(wall));
    }
}
