package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Shear;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.design.Forces;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.model.ColumnBars;
import org.dovela.model.ModelFactory;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.Shape;

/** Finds the least of a ladder of bars that passes in a column, and then its ties. */
public final class ColumnProposal {
    private record Rung(int count, Bar size) {
        double area() {
            return count * size.area();
        }
    }

    private final double cover;
    private final Map<Shape, List<Rung>> ladders = new ConcurrentHashMap<>();

    public ColumnProposal(double cover) {
        this.cover = cover;
    }

    public Proposed<ColumnBars> bars(ColumnDesign column) {
        Proposed<ColumnBars> proposed = withTies(column, Bar.number(3));
        Proposed<ColumnBars> stronger = proposed.passes() ? proposed : withTies(column, Bar.number(4));
        return stronger.passes() ? stronger : proposed;
    }

    private Proposed<ColumnBars> withTies(ColumnDesign column, Bar tie) {
        List<Rung> ladder = ladders.computeIfAbsent(column.shape(), this::ladder);
        int failing = -1;
        int passing = ladder.size();
        // Most columns need the first rung, so that is tried before the ladder is halved.
        for (int rung = 0; passing - failing > 1; rung = (failing + passing) / 2) {
            if (column.strengths(make(ladder.get(rung), tie)).stream()
                    .allMatch(
                            span -> !span.share().fails() && !span.interaction().fails())) {
                passing = rung;
            } else {
                failing = rung;
            }
        }
        ColumnBars bars = make(ladder.get(min(passing, ladder.size() - 1)), tie);
        List<ColumnStrength> spans = column.strengths(bars);
        boolean tied = tie(bars, spans);
        return new Proposed<>(
                bars,
                tied
                        && passing < ladder.size()
                        && !new Rule(Topics.STEEL, new ColumnDetails(spans.getFirst())::steel).fails());
    }

    private ColumnBars make(Rung rung, Bar tie) {
        ColumnBars bars = ModelFactory.eINSTANCE.createColumnBars();
        bars.setCover(cover);
        bars.setBars(Bars.group(rung.count, rung.size));
        bars.setTies(Bars.spaced(tie, 0.1));
        return bars;
    }

    /** From 1 % to 4 %, each some 8 % above the last, with bars between 90 and 190 mm apart where they can be. */
    private List<Rung> ladder(Shape shape) {
        Shape.Rectangle box = ColumnSection.box(shape);
        boolean round = shape instanceof Shape.Circle;
        double gross = box.depth() * box.width() * (round ? PI / 4 : 1);
        double inset = 2 * cover + 0.045;
        double girth = round ? PI * (box.depth() - inset) : 2 * (box.depth() + box.width() - 2 * inset);
        int step = round || box.depth() != box.width() ? 2 : 4;
        int fewest = round ? 6 : 4;
        List<Rung> all = new ArrayList<>();
        for (int size = box.width() * box.depth() < 0.08 ? 4 : box.width() * box.depth() < 0.15 ? 5 : 6;
                size <= 10;
                size++) {
            for (int count = fewest; count <= clamp(girth / 0.09, fewest, 200); count += step) {
                var rung = new Rung(count, Bar.number(size));
                if (rung.area() >= 0.01 * gross && rung.area() <= 0.04 * gross && girth / count <= 0.19) {
                    all.add(rung);
                }
            }
        }
        all.sort(Comparator.comparingDouble(Rung::area));
        List<Rung> ladder = new ArrayList<>();
        all.forEach(rung -> ladder.addAll(
                ladder.isEmpty() || rung.area() > 1.08 * ladder.getLast().area() ? List.of(rung) : List.of()));
        return ladder.isEmpty() ? List.of(new Rung(fewest, Bar.number(4))) : ladder;
    }

    /** The fewest legs that pass at a spacing of 90 mm or more; or else a leg at every bar. */
    private static boolean tie(ColumnBars bars, List<ColumnStrength> spans) {
        ColumnSection section = spans.getFirst().section();
        boolean ductile = spans.stream().anyMatch(ColumnStrength::isDuctile);
        List<Rule> rules = spans.stream()
                .flatMap(span -> ColumnDesign.transverse(span, deciding(span)).stream())
                .toList();
        for (int more = 0; !section.isRound(); more++) {
            bars.setLegs2(min(
                    section.row(true).legsNeeded(ductile) + more,
                    section.row(true).bars()));
            bars.setLegs3(min(
                    section.row(false).legsNeeded(ductile) + more,
                    section.row(false).bars()));
            boolean passes = Proposed.space(bars, rules);
            if (passes && bars.getTies().getSpacing() >= 0.09
                    || bars.getLegs2() == section.row(true).bars()
                            && bars.getLegs3() == section.row(false).bars()) {
                return passes;
            }
        }
        return Proposed.space(bars, rules);
    }

    /** Of all the forces, those that ask the most of the ties: for strength, and for the least area, in each plane. */
    private static List<Forces> deciding(ColumnStrength column) {
        List<Forces> deciding = new ArrayList<>();
        for (boolean axis3 : new boolean[] {true, false}) {
            Shear web = column.section().web(axis3);
            for (double share : new double[] {1, 0.5}) {
                column.span().demands().stream()
                        .map(ColumnSpan.Demand::forces)
                        .max(Comparator.comparingDouble(forces -> abs(axis3 ? forces.v2() : forces.v3())
                                - share * Grade.SHEAR_PHI * web.concrete(forces.n(), Working.NONE)))
                        .ifPresent(deciding::add);
            }
        }
        return deciding;
    }
}
