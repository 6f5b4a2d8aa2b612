package org.dovela.code.nsr10.concrete;

import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.dovela.code.nsr10.concrete.clauses.Deflection;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Strip;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.items.ConcreteSettings;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.concrete.items.ItemsPackage;
import org.dovela.code.nsr10.concrete.items.Slab;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.DesignItem;
import org.dovela.model.Model;
import org.dovela.model.SpacedBars;

/** One metre of a solid slab that works one way. */
record SlabDesign(Slab slab, ConcreteSettings settings) implements ItemDesign {
    private static final Topic SAGGING = Topics.of(Topics.FLEXURE, "bottom");
    private static final Topic HOGGING = Topics.of(Topics.FLEXURE, "top");
    private static final Topic BOTTOM = Topics.of(Topics.STEEL, "bottom");
    private static final Topic TOP = Topics.of(Topics.STEEL, "top");

    private FloorSpan loads(Working w) {
        double weight = w.step(
                "qown",
                "γc*h",
                FloorSpan.unitWeight(slab, w) * w.know("h", slab.getThickness(), SECTION_LENGTH),
                PRESSURE,
                "");
        return FloorSpan.of(slab, slab.getEnds(), weight, 1, w);
    }

    private Strip strip(List<SpacedBars> mats) {
        return Strip.metre(Grade.of(slab), slab.getThickness(), slab.getCover(), mats);
    }

    @Override
    public List<Rule> rules() {
        boolean cantilever = slab.getEnds() == Continuity.CANTILEVER;
        Strip main = strip(cantilever ? slab.getTop() : slab.getBottom());
        String combination = loads(Working.NONE).combination();
        List<Rule> rules = new ArrayList<>();
        if (!cantilever) {
            rules.add(new Rule(SAGGING, w -> {
                w.figure(this::figure);
                return main.bend(combination, loads(w).sagging(w), w);
            }));
            rules.add(new Rule(BOTTOM, main::slabSteel));
        }
        Strip support = slab.getEnds() == Continuity.SIMPLE ? main : strip(slab.getTop());
        if (slab.getEnds() != Continuity.SIMPLE) {
            rules.add(new Rule(HOGGING, w -> support.bend(combination, loads(w).hogging(w), w)));
            rules.add(new Rule(TOP, support::slabSteel));
        }
        rules.add(new Rule(
                Topics.SHEAR, w -> (support.d() < main.d() ? support : main).shear(combination, loads(w).shear(w), w)));
        rules.add(new Rule(
                Topics.DEFLECTION,
                w -> new Deflection(
                                main.grade(),
                                main.section(),
                                0,
                                slab.getSpan(),
                                slab.getEnds(),
                                true,
                                Deflection.Criteria.of(settings, slab))
                        .check(
                                Optional.of(
                                        loads(w).service(main.grade().modulus() * pow(slab.getThickness(), 3) / 12)),
                                w)));
        rules.add(
                new Rule(Topics.SHRINKAGE, w -> strip(List.of(slab.getAcross())).shrinkage(1, w)));
        rules.add(new Rule(
                Topics.GEOMETRY,
                w -> Strip.geometry(main.grade(), slab.getCover(), 0.02, w).outcome()));
        return rules;
    }

    @Override
    public List<Choice> choices() {
        List<Choice> choices =
                new ArrayList<>(List.of(Choice.bars(slab, ItemsPackage.Literals.SLAB__ACROSS, 3, Topics.SHRINKAGE)));
        if (slab.getEnds() != Continuity.CANTILEVER) {
            choices.add(Choice.bars(slab, ItemsPackage.Literals.SLAB__BOTTOM, 3, SAGGING, BOTTOM));
        }
        if (slab.getEnds() != Continuity.SIMPLE) {
            choices.add(Choice.bars(slab, ItemsPackage.Literals.SLAB__TOP, 3, HOGGING, TOP));
        }
        return choices;
    }

    private Figure figure() {
        double depth = slab.getThickness();
        Figure figure = Figure.drawing(text("figure.strip"))
                .box(Figure.Ink.CONCRETE, 0, 0, 1, depth)
                .dimension(0, 0, 1, 0)
                .dimension(1, 0, 1, depth);
        for (List<SpacedBars> face : List.of(slab.getBottom(), slab.getTop())) {
            for (SpacedBars mat : face) {
                double level = slab.getCover() + mat.getBar().diameter() / 2;
                DoubleStream.iterate(0.03 + 0.025 * face.indexOf(mat), x -> x < 0.99, x -> x + mat.getSpacing())
                        .forEach(x -> figure.dot(
                                Figure.Ink.STEEL,
                                x,
                                face == slab.getBottom() ? level : depth - level,
                                mat.getBar().diameter()));
            }
        }
        return figure;
    }

    @Override
    public List<BarDrawing> drawings(Model model, DesignItem item) {
        return List.of(new SlabDrawings(model, item).slab(slab));
    }
}
