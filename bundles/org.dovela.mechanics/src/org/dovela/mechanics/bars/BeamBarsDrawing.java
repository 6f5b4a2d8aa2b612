package org.dovela.mechanics.bars;

import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.mechanics.internal.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Figure;
import org.dovela.mechanics.BarLayers;
import org.dovela.mechanics.BarLayout;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.model.BarGroup;
import org.dovela.model.BeamBars;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** The bars of a continuous beam: top bars are lapped in the spans, and bottom bars at or near the supports. */
final class BeamBarsDrawing {
    private final BarLine line;
    private final double depth;
    private final double inset;
    private final Figure elevation = Figure.drawing(text("bars.elevation"));

    BeamBarsDrawing(BarLine line) {
        this.line = line;
        depth = line.parts.getFirst().depth();
        inset = BarLayout.edge(line.parts.getFirst().bars());
    }

    private static BeamBars bars(Part part) {
        return (BeamBars) part.bars();
    }

    BarDrawing draw(Text kind) {
        Range whole = line.whole();
        double unit = max(whole.length(), 4 * depth) / 46;
        elevation.box(Figure.Ink.CONCRETE, whole.from(), -depth / 2, whole.to(), depth / 2);
        line.supports.stream()
                .filter(support -> support.seat().end() != Part.End.FREE)
                .forEach(support -> elevation.loop(
                        Figure.Ink.GUIDE,
                        support.along().from(),
                        -depth / 2 - unit / 2,
                        support.along().to(),
                        depth / 2 + unit / 2));
        List<Rod> top = face(BeamBars::getTop, 1);
        List<Rod> added =
                runs(line.parts.stream().flatMap(part -> part.added().stream()).toList(), 1, false);
        List<Rod> bottom = face(BeamBars::getBottom, -1);
        List<Rod> sides = face(BeamBars::getSides, 0);
        new TieZones(
                        line,
                        part -> min(
                                0.1,
                                floor(200
                                                * (depth
                                                        - layers(
                                                                        part,
                                                                        bars(part)
                                                                                .getBottom())
                                                                .centroid())
                                                / 4)
                                        / 200))
                .draw(elevation, -depth / 2 - unit / 2, false);
        inside(top, depth / 2 - inset);
        inside(added, depth / 2 - inset - 0.04);
        inside(bottom, inset - depth / 2);
        inside(sides, 0);
        double step = 2.2 * unit;
        double hook = min(0.45, depth / 2);
        double above = line.explode(elevation, added, depth / 2 + 1.2 * unit + hook, step, false);
        line.explode(elevation, top, above, step, false);
        double below = line.explode(elevation, bottom, -depth / 2 - 4 * unit - hook, -step, false);
        below = line.explode(elevation, sides, below, -step, false) + step / 2;
        for (Range bay : line.bays) {
            elevation.dimension(max(bay.from(), whole.from()), below, min(bay.to(), whole.to()), below);
        }
        if (line.bays.size() > 1 || line.bays.getFirst().length() < whole.length() - Range.SAME) {
            elevation.dimension(whole.from(), below, whole.to(), below);
        }
        return line.drawing(
                kind, Stream.concat(Stream.of(elevation), sections().stream()).toList());
    }

    private void inside(List<Rod> rods, double level) {
        rods.forEach(rod -> elevation.add(new Figure.Curve(rod.moved(0, level).path(), Figure.Ink.BAR)));
    }

    /** @param side 1 for the top, -1 for the bottom, and 0 for both side faces */
    private List<Rod> face(Function<BeamBars, @Nullable BarGroup> which, int side) {
        List<Part.Added> groups = new ArrayList<>();
        for (Part part : line.parts) {
            BarGroup group = which.apply(bars(part));
            if (group != null) {
                groups.add(new Part.Added(
                        side == 0 ? Bars.group(2 * group.getCount(), group.getBar()) : group, part.along()));
            }
        }
        return runs(groups, side, true);
    }

    /** As many bars of a size as two neighbours share run on from one to the other. */
    private List<Rod> runs(List<Part.Added> groups, int side, boolean continuous) {
        Map<Map.Entry<Bar, Range>, Integer> counts = new LinkedHashMap<>();
        for (Bar size :
                groups.stream().map(each -> each.bars().getBar()).distinct().toList()) {
            int below = 0;
            for (int level : groups.stream()
                    .filter(each -> each.bars().getBar().equals(size))
                    .mapToInt(each -> each.bars().getCount())
                    .distinct()
                    .sorted()
                    .toArray()) {
                int more = level - below;
                Range.union(groups.stream()
                                .filter(each -> each.bars().getBar().equals(size)
                                        && each.bars().getCount() >= level)
                                .map(Part.Added::along))
                        .stream()
                        .filter(line.along::overlaps)
                        .forEach(run -> counts.merge(Map.entry(size, run), more, Integer::sum));
                below = level;
            }
        }
        List<Rod> pieces = new ArrayList<>();
        counts.forEach((run, count) -> pieces.addAll(run(
                Rod.straight(
                        run.getKey(),
                        count,
                        run.getValue().from(),
                        run.getValue().to()),
                side,
                continuous)));
        return pieces;
    }

    private BarLayers layers(Part part, BarGroup... groups) {
        return BarLayers.of(part.width(), BarLayout.edge(part.bars()), List.of(groups));
    }

    private double lap(Rod rod, int side, boolean continuous) {
        return line.parts.stream()
                .filter(part -> part.along().overlaps(rod.extent()))
                .mapToDouble(part -> {
                    BarLayers layers = side < 0
                            ? layers(part, bars(part).getBottom())
                            : continuous
                                    ? layers(part, bars(part).getTop())
                                    : layers(part, bars(part).getTop(), Bars.group(rod.count(), rod.size()));
                    double confinement = min(
                            BarLayout.edge(part.bars()) + rod.size().diameter() / 2,
                            side == 0 ? depth : layers.pitch() / 2);
                    return part.bond().roundLap(rod.size(), confinement, side >= 0 && depth - layers.centroid() > 0.3);
                })
                .max()
                .orElseThrow();
    }

    private List<Rod> run(Rod straight, int side, boolean continuous) {
        double lap = lap(straight, side, continuous);
        Rod rod = straight;
        for (int sense : new int[] {-1, 1}) {
            double at = straight.extent().end(sense);
            boolean anchored = continuous
                    || line.supports.stream()
                            .anyMatch(support -> support.along().holds(at));
            double reach = anchored ? line.supportAt(at).along().end(sense) + sense * lap : at;
            if (sense * (reach - line.along.end(sense)) >= -Range.SAME) {
                // In a column a hook may run on past the beam's own depth.
                double room =
                        line.supportAt(line.along.end(sense)).seat().width() > 0 && line.splicing != Part.Splicing.FREE
                                ? 10
                                : depth - 2 * inset;
                rod = line.finish(
                        rod,
                        sense,
                        lap,
                        side > 0
                                ? -room
                                : side < 0 ? room : line.parts.getFirst().width() - 2 * inset,
                        true);
            } else {
                rod = BarLine.reaching(rod, sense, reach);
                if (anchored) {
                    line.schedule.note(text("bars.anchored"));
                }
            }
        }
        boolean free = line.splicing == Part.Splicing.FREE;
        List<Range> barred = free
                ? List.of()
                : Stream.concat(line.close().stream(), line.supports.stream().map(BarLine.Support::along))
                        .toList();
        Stream<Double> best = side >= 0
                ? line.bays.stream().map(Range::middle)
                : free
                        ? line.supports.stream().map(support -> support.along().middle())
                        : line.close().stream().flatMap(zone -> Stream.of(zone.from() - lap / 2, zone.to() + lap / 2));
        return line.cut(rod, lap, best.toList(), barred);
    }

    /** One for each set of bars, where it first occurs. */
    private List<Figure> sections() {
        Map<List<Object>, Figure> views = new LinkedHashMap<>();
        for (Part part : line.parts) {
            BeamBars bars = bars(part);
            BiConsumer<BarLayers, Double> cut = (top, at) -> {
                ConcreteSection section = layers(part, bars.getBottom())
                        .under(top, part.width(), depth, BarLayout.edge(bars), Optional.ofNullable(bars.getSides()));
                views.computeIfAbsent(List.of(section.bars(), bars.getLegs()), _ -> line.section(part, section, at));
            };
            cut.accept(layers(part, bars.getTop()), part.along().middle());
            part.added().stream()
                    .filter(each -> part.along().holds(each.along().middle()))
                    .forEach(each -> cut.accept(
                            layers(part, bars.getTop(), each.bars()),
                            each.along().middle()));
        }
        return List.copyOf(views.values());
    }
}
