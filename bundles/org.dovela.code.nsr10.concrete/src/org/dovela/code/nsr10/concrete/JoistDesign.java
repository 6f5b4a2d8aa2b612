package org.dovela.code.nsr10.concrete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Deflection;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Strip;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.frames.BeamDesign;
import org.dovela.code.nsr10.concrete.frames.BeamProposal;
import org.dovela.code.nsr10.concrete.frames.BeamSpan;
import org.dovela.code.nsr10.concrete.frames.FrameParts;
import org.dovela.code.nsr10.concrete.frames.Stretch;
import org.dovela.code.nsr10.concrete.items.ConcreteSettings;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.concrete.items.ItemsPackage;
import org.dovela.code.nsr10.concrete.items.Joist;
import org.dovela.design.Forces;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.mechanics.bars.LineDrawings;
import org.dovela.mechanics.bars.Schedule;
import org.dovela.model.BeamBars;
import org.dovela.model.DesignItem;
import org.dovela.model.Model;
import org.dovela.model.SpacedBars;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.Shape;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One rib of a slab that works one way, and its topping. The topping is not counted as a flange. */
record JoistDesign(Joist joist, ConcreteSettings settings) implements ItemDesign {
    private static final Topic TOPPING = Topics.of(Topics.FLEXURE, "topping");
    private static final Topic RIBS = Topics.of(Topics.GEOMETRY, "ribs");

    /** The weight of the slab, recorded as qown. */
    static double weight(Joist joist, Working w) {
        w.know("h", joist.getDepth(), SECTION_LENGTH);
        w.know("bw", joist.getWidth(), SECTION_LENGTH);
        w.know("hf", joist.getTopping(), SECTION_LENGTH);
        w.know("bt", joist.getSpacing(), LENGTH);
        return w.step(
                "qown",
                "γc*(hf + bw*(h - hf)/bt)",
                FloorSpan.unitWeight(joist, w)
                        * (joist.getTopping()
                                + joist.getWidth() * (joist.getDepth() - joist.getTopping()) / joist.getSpacing()),
                PRESSURE,
                "");
    }

    private FloorSpan loads(Working w) {
        return FloorSpan.of(joist, joist.getEnds(), weight(joist, w), joist.getSpacing(), w);
    }

    private BeamDesign beam() {
        FloorSpan loads = loads(Working.NONE);
        double span = joist.getSpan();
        List<Stretch> stretches = Stretch.between(0, span, joist.getDepth());
        for (Stretch stretch : stretches) {
            for (double at : new double[] {stretch.from, stretch.to}) {
                double shear = max(
                        loads.shear(Working.NONE)
                                - loads.factored() * min(at, joist.getEnds() == Continuity.CANTILEVER ? at : span - at),
                        loads.shear(Working.NONE) / 3);
                stretch.take(
                        new Forces(loads.combination(), false, 0, shear, 0, 0, 0, -max(0, loads.hoggingAt(at))), at);
                stretch.take(
                        new Forces(loads.combination(), false, 0, 0, 0, 0, 0, loads.sagging(Working.NONE)), span / 2);
            }
        }
        var one = new BeamSpan(
                0,
                span,
                span,
                joist.getEnds(),
                BeamSpan.Seat.UNKNOWN,
                BeamSpan.Seat.UNKNOWN,
                stretches,
                false,
                Optional.empty(),
                Optional.of(
                        loads.service(joist.getMaterial().getE() * joist.getWidth() * pow(joist.getDepth(), 3) / 12)));
        return new BeamDesign(
                joist.getMaterial(),
                new Shape.Rectangle(joist.getDepth(), joist.getWidth()),
                List.of(one),
                Optional.empty(),
                Deflection.Criteria.of(settings, joist),
                true);
    }

    @Override
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        BeamBars bars = EcoreUtil.copy(joist.getBars());
        // The item and its bars each have an fy, and either may be the one that was stated.
        bars.setFy(min(bars.getFy(), joist.getFy()));
        for (Rule rule : beam().rules(bars)) {
            rules.add(
                    rule.topic().role() == Topic.Role.DETAIL
                            ? rule
                            : new Rule(rule.topic(), w -> {
                                FloorSpan loads = loads(w);
                                if (rule.topic() == Topics.FLEXURE) {
                                    loads.sagging(w);
                                    loads.hogging(w);
                                }
                                return rule.calculation().apply(w);
                            }));
        }
        var topping =
                new Strip(Grade.of(joist), 1, joist.getTopping(), joist.getTopping() / 2, List.of(joist.getMesh()));
        rules.add(new Rule(TOPPING, w -> {
            FloorSpan loads = loads(w);
            double clear = w.know("ln", joist.getSpacing() - joist.getWidth(), LENGTH);
            w.know("b", 1, SECTION_LENGTH);
            return topping.bend(
                    loads.combination(),
                    w.step(
                            "Mu",
                            "qu*b*ln^2/10",
                            loads.factored() / joist.getSpacing() * clear * clear / 10,
                            MOMENT,
                            "C.8.13.6.1"),
                    w);
        }));
        rules.add(new Rule(Topics.SHRINKAGE, w -> topping.shrinkage(1, w)));
        rules.add(new Rule(RIBS, this::ribs));
        return rules;
    }

    private Outcome ribs(Working w) {
        var limits = new Limits(w);
        double depth = w.given("h", joist.getDepth(), SECTION_LENGTH);
        double width = w.given("bw", joist.getWidth(), SECTION_LENGTH);
        double spacing = w.given("bt", joist.getSpacing(), LENGTH);
        double topping = w.given("hf", joist.getTopping(), SECTION_LENGTH);
        limits.atLeast(
                width, "bmin", "max(100 mm, (h - hf)/5)", max(0.1, (depth - topping) / 5), SECTION_LENGTH, "C.8.13.2");
        limits.atMost(spacing, "btmax", "min(2.5*h, 1200 mm)", min(2.5 * depth, 1.2), LENGTH, "C.8.13.3");
        limits.atLeast(
                topping,
                "hfmin",
                "max(45 mm, (bt - bw)/20)",
                max(0.045, (spacing - width) / 20),
                SECTION_LENGTH,
                "C.8.13.6");
        w.note(text("floor.crossRibs"));
        w.step("lr", "min(10*h, 4000 mm)", min(10 * depth, 4), LENGTH, "C.8.13.3.1");
        return limits.outcome();
    }

    @Override
    public List<Choice> choices() {
        List<SpacedBars> meshes = Stream.of("4M", "4.5M", "5M", "6M", "7M", "8M")
                .map(wire -> Bars.spaced(Bar.parse(wire).orElseThrow(), 0.15))
                .toList();
        return List.of(
                Choice.of(joist, ItemsPackage.Literals.JOIST__MESH, meshes, TOPPING, Topics.SHRINKAGE),
                new Choice(
                        joist.getBars() == null,
                        List.of(() -> joist.setBars(new BeamProposal(beam(), 0.025, joist.getFy())
                                .bars()
                                .bars())),
                        SectionDesigns.BEAM_TOPICS));
    }

    @Override
    public List<BarDrawing> drawings(Model model, DesignItem item) {
        var schedule = new Schedule(model);
        schedule.note(text(
                "drawing.mesh",
                joist.getMesh().getBar(),
                schedule.show(joist.getMesh().getSpacing())));
        BarDrawing rib = LineDrawings.of(
                text("drawing.joist"), FrameParts.beam(item, beam(), joist.getBars(), joist.getSpan()), schedule);
        double concrete = joist.getSpan()
                * (joist.getSpacing() * joist.getTopping()
                        + joist.getWidth() * (joist.getDepth() - joist.getTopping()));
        return List.of(new BarDrawing(
                rib.kind(),
                rib.subjects(),
                new BarDrawing.Sample(text("drawing.rib"), concrete),
                rib.views(),
                rib.pieces(),
                rib.notes(),
                rib.warnings()));
    }
}
