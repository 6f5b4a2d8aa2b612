package org.dovela.mechanics.bars;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.mechanics.internal.Texts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.mechanics.BarLayout;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.model.BarGroup;
import org.dovela.model.ColumnBars;
import org.dovela.model.derived.Bars;
import org.dovela.model.text.Text;

/** The bars of a column or a pier through all its storeys. They are spliced at mid-height. */
final class ColumnBarsDrawing {
    /** A stretch of one section and one set of bars. */
    private record Lift(Part part, Range along) {
        BarGroup group() {
            return ((ColumnBars) part.bars()).getBars();
        }

        ConcreteSection section() {
            return BarLayout.of(part.shape(), part.bars())
                    .orElseThrow(() -> new OutOfScopeException(text("bars.noFit")));
        }

        double lap() {
            List<ConcreteSection.Rebar> bars = section().bars();
            ConcreteSection.Rebar first = bars.getFirst();
            double pitch = bars.stream()
                    .skip(1)
                    .mapToDouble(bar -> hypot(bar.x2() - first.x2(), bar.x3() - first.x3()))
                    .min()
                    .orElse(1);
            return part.bond()
                    .roundLap(
                            first.size(),
                            min(
                                    pitch / 2,
                                    BarLayout.edge(part.bars()) + first.size().diameter() / 2),
                            false);
        }
    }

    private final BarLine line;
    private final List<Lift> lifts = new ArrayList<>();
    private final List<Range> barred = new ArrayList<>();
    private final Figure elevation = Figure.drawing(text("bars.elevation"));

    ColumnBarsDrawing(BarLine line) {
        this.line = line;
        for (Part part : line.parts) {
            var next = new Lift(part, part.along());
            boolean same = !lifts.isEmpty() && lifts.getLast().section().equals(next.section());
            lifts.add(
                    same
                            ? new Lift(
                                    part,
                                    new Range(
                                            lifts.removeLast().along.from(),
                                            part.along().to()))
                            : next);
        }
        if (line.splicing == Part.Splicing.COUPLED) {
            barred.addAll(line.close());
        } else if (line.splicing != Part.Splicing.FREE) {
            // All but the central half of each storey.
            double from = -Double.MAX_VALUE;
            for (Range bay : line.bays) {
                barred.add(new Range(from, bay.from() + bay.length() / 4));
                from = bay.to() - bay.length() / 4;
            }
            barred.add(new Range(from, Double.MAX_VALUE));
        }
    }

    BarDrawing draw(Text kind) {
        Range whole = line.whole();
        double half = line.parts.stream().mapToDouble(Part::depth).max().orElseThrow() / 2;
        double unit = max(whole.length(), 8 * half) / 42;
        for (Lift lift : lifts) {
            elevation.box(
                    Figure.Ink.CONCRETE,
                    -lift.part.depth() / 2,
                    lift == lifts.getFirst() ? whole.from() : lift.along.from(),
                    lift.part.depth() / 2,
                    lift == lifts.getLast() ? whole.to() : lift.along.to());
        }
        line.supports.stream()
                .filter(support -> support.seat().end() != Part.End.FREE)
                .forEach(support -> elevation.loop(
                        Figure.Ink.GUIDE,
                        -half - unit / 2,
                        support.along().from(),
                        half + unit / 2,
                        support.along().to()));
        List<Rod> pieces = new ArrayList<>();
        for (int k = 0; k < lifts.size(); k++) {
            Lift lift = lifts.get(k);
            Rod rod = end(
                    end(
                            Rod.straight(
                                    lift.group().getBar(), lift.group().getCount(), lift.along.from(), lift.along.to()),
                            k,
                            -1),
                    k,
                    1);
            pieces.addAll(line.cut(
                    rod, lift.lap(), line.bays.stream().map(Range::middle).toList(), barred));
            double inner = lift.part.depth() / 2 - BarLayout.edge(lift.part.bars());
            for (int side : new int[] {-1, 1}) {
                elevation.line(
                        Figure.Ink.BAR,
                        side * inner,
                        rod.extent().from(),
                        side * inner,
                        rod.extent().to());
            }
        }
        new TieZones(line, part -> part.bars().getTies().getSpacing()).draw(elevation, -half - unit / 2, true);
        double right = line.explode(elevation, pieces, half + 2.5 * unit, 2.4 * unit, true) - unit;
        line.bays.forEach(
                bay -> elevation.dimension(right, max(bay.from(), whole.from()), right, min(bay.to(), whole.to())));
        elevation.dimension(right, whole.from(), right, whole.to());
        Map<List<Object>, Figure> sections = new LinkedHashMap<>();
        line.parts.forEach(part -> {
            ConcreteSection section = new Lift(part, part.along()).section();
            ColumnBars bars = (ColumnBars) part.bars();
            sections.computeIfAbsent(
                    List.of(section, bars.getLegs2(), bars.getLegs3()),
                    _ -> line.section(part, section, part.along().middle()));
        });
        return line.drawing(
                kind,
                Stream.concat(Stream.of(elevation), sections.values().stream()).toList());
    }

    /** Where bars change, the heavier go on into the lighter. Where the section does, the smaller's go into the larger. */
    private Rod end(Rod rod, int index, int sense) {
        Lift own = lifts.get(index);
        if (index + sense < 0 || index + sense == lifts.size()) {
            return line.finish(rod, sense, own.lap(), 10, false);
        }
        Lift other = lifts.get(index + sense);
        double joint = own.along.end(sense);
        double lap = max(own.lap(), other.lap());
        boolean stepped = !own.part.shape().equals(other.part.shape());
        double lead = stepped
                ? other.section().area() - own.section().area()
                : Bars.area(own.group()) - Bars.area(other.group());
        boolean leads = lead > 0 || lead == 0 && sense > 0;
        if (stepped && !leads) {
            BarLine.Support support = line.supportAt(joint);
            return BarLine.reaching(
                            rod,
                            sense,
                            support.along().end(sense) - sense * own.part.bars().getCover())
                    .hooked(sense, 10);
        }
        int into = leads ? sense : -sense;
        Range host = (leads ? other : own).along;
        double nearest = line.supportAt(joint).along().end(into) + into * (lap / 2 + (stepped ? own.part.depth() : 0));
        double middle = line.splicing == Part.Splicing.COUPLED
                ? nearest
                : line.bays.stream()
                        .map(Range::middle)
                        .filter(host::holds)
                        .min(Comparator.comparingDouble(at -> abs(at - joint)))
                        .filter(at -> abs(at - joint) >= lap / 2)
                        .orElse(nearest);
        Range lapped = Range.about(middle, lap);
        if (!host.holds(lapped.end(into))) {
            throw new OutOfScopeException(text("bars.shortLift", line.schedule.show(lap)));
        }
        if (leads) {
            line.laps.add(lapped);
            line.schedule.note(stepped ? text("bars.stepped") : text("bars.heavier"));
            if (line.splicing == Part.Splicing.COUPLED || barred.stream().anyMatch(lapped::overlaps)) {
                line.schedule.warn(text(
                        "bars.barred",
                        rod.size(),
                        line.schedule.show(middle - line.whole().from())));
            }
        }
        return BarLine.reaching(rod, sense, lapped.end(sense));
    }
}
