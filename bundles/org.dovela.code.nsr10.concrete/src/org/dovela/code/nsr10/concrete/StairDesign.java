package org.dovela.code.nsr10.concrete;

import static java.lang.Math.clamp;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dovela.code.nsr10.concrete.clauses.Deflection;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Strip;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.items.Attached;
import org.dovela.code.nsr10.concrete.items.ConcreteSettings;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.concrete.items.ItemsPackage;
import org.dovela.code.nsr10.concrete.items.Stair;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.model.DesignItem;
import org.dovela.model.Model;

/** One metre of a stair: a flight between two landings, simply supported at their far ends. */
record StairDesign(Stair stair, ConcreteSettings settings) implements ItemDesign {
    private double run() {
        return stair.getSpan() - stair.getLowerLanding() - stair.getUpperLanding();
    }

    private double cosine() {
        return stair.getTread() / hypot(stair.getTread(), stair.getRiser());
    }

    private FloorSpan flight(Working w) {
        w.know("h", stair.getWaist(), SECTION_LENGTH);
        w.know("r", stair.getRiser(), SECTION_LENGTH);
        w.know("t", stair.getTread(), SECTION_LENGTH);
        double weight = w.step(
                "qown",
                "γc*(h*sqrt(r^2 + t^2)/t + r/2)",
                FloorSpan.unitWeight(stair, w) * (stair.getWaist() / cosine() + stair.getRiser() / 2),
                PRESSURE,
                "");
        return FloorSpan.of(stair, Continuity.SIMPLE, weight, 1, w);
    }

    /** The reaction of the dead load at the end with a landing of some length. */
    private double reaction(String symbol, FloorSpan flight, double near, double far, Working w) {
        double span = stair.getSpan();
        double lighter = w.know("Δw", lighter(), FORCE_PER_LENGTH);
        w.know("a", near, LENGTH);
        w.know("b", far, LENGTH);
        return near + far == 0
                ? w.step(symbol, "wD*l/2", flight.dead() * span / 2, FORCE, "")
                : w.step(
                        symbol,
                        "wD*l/2 - Δw*(a - (a^2 - b^2)/(2*l))",
                        flight.dead() * span / 2 - lighter * (near - (near * near - far * far) / (2 * span)),
                        FORCE,
                        "");
    }

    /** How much less a landing weighs than the flight. */
    private double lighter() {
        return FloorSpan.unitWeight(stair, Working.NONE)
                * (stair.getWaist() * (1 / cosine() - 1) + stair.getRiser() / 2);
    }

    private double shear(Working w) {
        FloorSpan flight = flight(w);
        double dead = max(
                reaction("RD1", flight, stair.getLowerLanding(), stair.getUpperLanding(), w),
                reaction("RD2", flight, stair.getUpperLanding(), stair.getLowerLanding(), w));
        double live = w.step("RL", "wL*l/2", flight.live() * stair.getSpan() / 2, FORCE, "");
        w.know("RD", dead, FORCE);
        return w.step("Vu", "max(1.4*RD, 1.2*RD + 1.6*RL)", max(1.4 * dead, 1.2 * dead + 1.6 * live), FORCE, "B.2.4.2");
    }

    /** The flight's load all along, less the least that the lighter landings take off anywhere on the flight. */
    private double moment(Working w) {
        FloorSpan flight = flight(w);
        double whole = flight.sagging(w);
        double shorter = min(stair.getLowerLanding(), stair.getUpperLanding());
        if (shorter == 0) {
            return whole;
        }
        w.know("Mflight", whole, MOMENT);
        return w.step(
                "Mu",
                "Mflight - 1.2*Δw*a^2/2",
                whole - 1.2 * w.know("Δw", lighter(), FORCE_PER_LENGTH) * pow(w.know("a", shorter, LENGTH), 2) / 2,
                MOMENT,
                "");
    }

    @Override
    public List<Rule> rules() {
        if (run() <= 0) {
            throw new OutOfScopeException(text("floor.noFlight"));
        }
        Grade grade = Grade.of(stair);
        Strip strip = Strip.metre(grade, stair.getWaist(), stair.getCover(), stair.getBottom());
        String combination = flight(Working.NONE).combination();
        return List.of(
                new Rule(Topics.FLEXURE, w -> {
                    w.figure(this::figure);
                    return strip.bend(combination, moment(w), w);
                }),
                new Rule(Topics.SHEAR, w -> strip.shear(combination, shear(w), w)),
                // A flight is longer than its plan, and sags that much more.
                new Rule(
                        Topics.DEFLECTION,
                        w -> new Deflection(
                                        grade,
                                        strip.section(),
                                        0,
                                        stair.getSpan(),
                                        Continuity.SIMPLE,
                                        true,
                                        new Deflection.Criteria(
                                                stair.isSetAttached() ? stair.getAttached() : Attached.NOTHING,
                                                settings.getSustained(),
                                                settings.getXi()))
                                .check(
                                        Optional.of(flight(w)
                                                .service(grade.modulus() * pow(stair.getWaist(), 3) / 12 * cosine())),
                                        w)),
                new Rule(Topics.STEEL, strip::slabSteel),
                new Rule(
                        Topics.SHRINKAGE,
                        w -> Strip.metre(grade, stair.getWaist(), stair.getCover(), List.of(stair.getAcross()))
                                .shrinkage(1, w)),
                new Rule(
                        Topics.GEOMETRY,
                        w -> Strip.geometry(grade, stair.getCover(), 0.02, w).outcome()));
    }

    @Override
    public List<Choice> choices() {
        return List.of(
                Choice.bars(stair, ItemsPackage.Literals.STAIR__BOTTOM, 3, Topics.FLEXURE, Topics.STEEL),
                Choice.bars(stair, ItemsPackage.Literals.STAIR__ACROSS, 3, Topics.SHRINKAGE));
    }

    private Figure figure() {
        int steps = clamp(Math.round(run() / stair.getTread()), 1, 60);
        double rise = run() * stair.getRiser() / stair.getTread();
        double start = stair.getLowerLanding();
        double waist = stair.getWaist();
        double kink = min(waist * (1 / cosine() - 1) * stair.getTread() / stair.getRiser(), run() / 2);
        List<Figure.Point> outline = new ArrayList<>(Figure.points(0, 0));
        for (int k = 0; k < steps; k++) {
            outline.addAll(Figure.points(
                    start + run() * k / steps, rise * k / steps, start + run() * k / steps, rise * (k + 1) / steps));
        }
        double end = min(stair.getSpan(), start + run() + kink);
        outline.addAll(Figure.points(
                stair.getSpan(),
                rise,
                stair.getSpan(),
                rise - waist,
                end,
                rise - waist,
                start + kink,
                -waist,
                0,
                -waist));
        double bar = stair.getCover() * 1.5 - waist;
        return Figure.drawing(text("figure.elevation"))
                .add(new Figure.Area(outline, Figure.Ink.CONCRETE))
                .line(Figure.Ink.STEEL, 0, bar, start + kink, bar, end, rise + bar, stair.getSpan(), rise + bar)
                .dimension(0, -waist, stair.getSpan(), -waist)
                .dimension(stair.getSpan(), 0, stair.getSpan(), rise);
    }

    @Override
    public List<BarDrawing> drawings(Model model, DesignItem item) {
        return List.of(new SlabDrawings(model, item).stair(stair, figure()));
    }
}
