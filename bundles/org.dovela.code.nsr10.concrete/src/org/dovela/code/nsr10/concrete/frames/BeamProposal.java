package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Flexure;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BarLayers;
import org.dovela.model.BeamBars;
import org.dovela.model.ModelFactory;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.Shape;

/** Finds bars of one size for a beam: the smallest that pass in one layer, or else in more. */
public record BeamProposal(BeamDesign beam, double cover, double fy) {
    private static final int MOST_ROUNDS = 12;

    public Proposed<BeamBars> bars() {
        Proposed<BeamBars> proposed = withStirrups(Bar.number(3));
        Proposed<BeamBars> stronger = proposed.passes() ? proposed : withStirrups(Bar.number(4));
        return stronger.passes() ? stronger : proposed;
    }

    private Proposed<BeamBars> withStirrups(Bar stirrup) {
        Optional<BeamBars> layered = Optional.empty();
        BeamBars first = start(Bar.number(smallest()), stirrup);
        for (int size = smallest(); size <= 10; size++) {
            BeamBars bars = size == smallest() ? first : start(Bar.number(size), stirrup);
            Optional<BeamSection> grown = grow(bars);
            if (grown.isPresent()
                    && beam.strengths(grown.get()).stream()
                            .allMatch(span -> Proposed.allPass(BeamDesign.longitudinal(span)))) {
                if (grown.get().faces().stream()
                        .allMatch(face ->
                                face.bars().outer() == face.bars().bars().size())) {
                    return tie(bars);
                }
                layered = layered.isEmpty() || size <= 8 ? Optional.of(bars) : layered;
            }
            if (size >= 8 && layered.isPresent()) {
                break;
            }
        }
        return layered.map(this::tie).orElseGet(() -> {
            BeamBars fallback = start(Bar.number(beam.joist() ? 4 : 6), stirrup);
            return new Proposed<>(
                    tie(grow(fallback).isPresent() ? fallback : start(Bar.number(4), stirrup))
                            .bars(),
                    false);
        });
    }

    /** The size at which the greatest moment takes few enough bars to lie well apart. */
    private int smallest() {
        Shape.Rectangle web = beam.web();
        double moment = beam.spans().stream()
                .mapToDouble(span -> max(span.greatest(Stretch.Effect.HOG), span.greatest(Stretch.Effect.SAG)))
                .max()
                .orElse(0);
        double area = moment / (0.9 * fy * 0.8 * web.depth());
        int size = beam.joist() || web.depth() < 0.4 ? 4 : 5;
        while (size < 6 && area / Bar.number(size).area() > max(2, web.width() / 0.065)) {
            size++;
        }
        return beam.spans().stream()
                        .anyMatch(span -> Stream.of(span.start(), span.end())
                                .anyMatch(seat -> seat.along() > 0 && seat.along() < 0.35))
                ? 4
                : size;
    }

    private BeamBars start(Bar size, Bar stirrup) {
        BeamBars bars = ModelFactory.eINSTANCE.createBeamBars();
        bars.setCover(cover);
        bars.setFy(fy);
        bars.setTop(Bars.group(beam.joist() ? 1 : 2, size));
        bars.setBottom(Bars.group(beam.joist() ? 1 : 2, size));
        bars.setTies(Bars.spaced(stirrup, 0.1));
        return bars;
    }

    /** Adds bars until nothing asks for more. It is empty where they outgrow the section. */
    private Optional<BeamSection> grow(BeamBars bars) {
        Bar size = bars.getTop().getBar();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            BeamSection section = beam.section(bars);
            int[] had = {
                bars.getBottom().getCount(),
                bars.getTop().getCount(),
                count(section.atI),
                count(section.atJ),
                bars.getSides() == null ? 0 : bars.getSides().getCount()
            };
            int[] counts = had.clone();
            beam.strengths(section).forEach(span -> ask(span, counts));
            counts[1] = max(counts[1], Math.ceilDiv(max(counts[2], counts[3]), 3));
            if (Arrays.equals(counts, had)) {
                return Optional.of(section);
            }
            int most = IntStream.of(counts).limit(4).max().orElseThrow();
            if (most
                    > min(3, (int) (beam.web().depth() / 0.15))
                            * max(1, BarLayers.fitting(section.within(), size.diameter()))) {
                return Optional.empty();
            }
            bars.getBottom().setCount(counts[0]);
            bars.getTop().setCount(counts[1]);
            bars.setTopI(counts[2] > counts[1] ? Bars.group(counts[2] - counts[1], size) : null);
            bars.setTopJ(counts[3] > counts[1] ? Bars.group(counts[3] - counts[1], size) : null);
            bars.setSides(counts[4] > 0 ? Bars.group(counts[4], Bar.number(4)) : null);
        }
        return Optional.empty();
    }

    private static int count(BeamSection.Face face) {
        return face.bars().bars().size();
    }

    /** Raises the counts at the bottom, the top, over each support and on the sides to what a span asks. */
    private void ask(BeamStrength span, int[] counts) {
        BeamSection section = span.section();
        var details = new BeamDetails(span);
        double one = section.bars.getTop().getBar().area();
        double diameter = section.bars.getTop().getBar().diameter();
        double reach = span.span().clear() / 3 - max(section.depth, 12 * diameter);
        boolean developed = span.span().clear() / 3 >= 1.25 * section.development(section.top, Working.NONE);
        int spread = (int) ceil(1
                + (section.within() - diameter)
                        / max(0.03, Flexure.crackSpacing(section.grade, section.edge(), Working.NONE))
                - 1e-9);
        for (BeamStrength.Pull pull : span.pulls()) {
            int has = count(pull.face());
            double ratio = span.combined(pull, Working.NONE).ratio();
            int needs = max(ratio > 1 ? max(has + 1, (int) (has * min(ratio, 20))) : 0, (int)
                    ceil(details.least(pull, Working.NONE) / one - 1e-9));
            int group = pull.sense() == Stretch.Effect.SAG
                    ? 0
                    : developed && pull.stretch().to <= span.span().from() + reach
                            ? 2
                            : developed && pull.stretch().from >= span.span().to() - reach ? 3 : 1;
            // Added bars that are there and do not count need continuous ones in their place.
            group = group > 1
                            && pull.face() == section.top
                            && (group == 2 ? section.atI : section.atJ) != section.top
                            && needs <= counts[group]
                    ? 1
                    : group;
            counts[group] = max(counts[group], needs);
            counts[min(group, 1)] = max(counts[min(group, 1)], section.joist ? 1 : spread);
        }
        proportion(details, counts);
    }

    /** One more bar on a face that is too weak beside the other, or that the other needs in compression. */
    private static void proportion(BeamDetails details, int[] counts) {
        BeamSection section = details.beam().section();
        double hogging = max(section.atI.nominal(), section.atJ.nominal());
        boolean brittle = section.faces().stream().anyMatch(face -> face != section.bottom && face.strain() < 0.004);
        counts[0] = max(
                counts[0],
                count(section.bottom) + (brittle || section.bottom.nominal() < details.shares()[0] * hogging ? 1 : 0));
        counts[1] = max(
                counts[1],
                count(section.top)
                        + (section.bottom.strain() < 0.004
                                        || section.top.nominal()
                                                < details.shares()[1] * max(hogging, section.bottom.nominal())
                                ? 1
                                : 0));
        counts[4] = max(
                counts[4],
                (int) ceil((section.depth
                                                - 2 * section.edge()
                                                - section.bottom.bars().largest())
                                        / details.sidePitch()
                                - 1e-9)
                        - 1);
    }

    private Proposed<BeamBars> tie(BeamBars bars) {
        BeamSection section = beam.section(bars);
        List<BeamStrength> spans = beam.strengths(section);
        List<Rule> rules = spans.stream()
                .flatMap(span -> BeamDesign.transverse(span).stream())
                .toList();
        int fewest = spans.stream()
                .mapToInt(span -> new BeamDetails(span).legsNeeded())
                .max()
                .orElse(2);
        for (int legs = fewest; ; legs++) {
            bars.setLegs(legs);
            boolean passes = Proposed.space(bars, rules);
            if (passes
                    || legs
                            >= max(
                                    fewest,
                                    min(
                                            section.atI.bars().outer(),
                                            section.atJ.bars().outer()))) {
                return new Proposed<>(bars, passes);
            }
        }
    }
}
