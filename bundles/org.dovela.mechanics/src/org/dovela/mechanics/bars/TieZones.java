package org.dovela.mechanics.bars;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.round;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.design.record.Figure;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.Reinforcement;
import org.dovela.model.derived.Bars;
import org.dovela.model.text.Text;

/** The ties along a line, in zones of one spacing. */
final class TieZones {
    /** The first tie is no farther from a face. */
    private static final double FIRST = 0.05;

    private record Zone(Range along, Part part, double spacing) {
        boolean continues(Zone last) {
            return abs(along.from() - last.along.to()) < Range.SAME
                    && spacing == last.spacing
                    && part.shape().equals(last.part.shape())
                    && ties().equals(last.ties());
        }

        private List<Object> ties() {
            Reinforcement bars = part.bars();
            return List.of(
                    bars.getTies().getBar(),
                    bars.getCover(),
                    bars instanceof ColumnBars column
                            ? List.of(column.getLegs2(), column.getLegs3(), column.isSpiral())
                            : ((BeamBars) bars).getLegs());
        }
    }

    private final BarLine line;
    private final List<Zone> zones = new ArrayList<>();

    /** @param overLaps the widest spacing over a lap */
    TieZones(BarLine line, ToDoubleFunction<Part> overLaps) {
        this.line = line;
        List<Range> close = line.close();
        List<Range> lapped = line.splicing == Part.Splicing.CONFINED ? line.laps : List.of();
        List<Range> bare = line.supports.stream()
                .filter(support -> !support.seat().tied())
                .map(BarLine.Support::along)
                .toList();
        Range whole = line.whole();
        double[] stops = Stream.of(
                        List.of(whole),
                        close,
                        lapped,
                        bare,
                        line.parts.stream().map(Part::along).toList())
                .flatMap(List::stream)
                .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
                .filter(whole::holds)
                .map(at -> round(1000 * at) / 1000.0)
                .sorted()
                .distinct()
                .toArray();
        for (int k = 1; k < stops.length; k++) {
            double middle = (stops[k - 1] + stops[k]) / 2;
            if (bare.stream().noneMatch(range -> range.length() > 0 && range.holds(middle))) {
                Part part = line.partAt(middle);
                double spacing = close.stream().anyMatch(range -> range.holds(middle))
                        ? part.bars().getTies().getSpacing()
                        : Bars.middleSpacing(part.bars());
                add(new Zone(
                        new Range(stops[k - 1], stops[k]),
                        part,
                        lapped.stream().anyMatch(range -> range.holds(middle))
                                ? min(spacing, overLaps.applyAsDouble(part))
                                : spacing));
            }
        }
    }

    /** A zone of wider spacing that is too short to be worth setting out goes with the one before. */
    private void add(Zone next) {
        if (zones.size() > 1
                && zones.getLast().along.length() < 4 * zones.getLast().spacing
                && zones.getLast().spacing > next.spacing) {
            Zone closer = new Zone(zones.getLast().along, zones.getLast().part, next.spacing);
            if (next.continues(closer)) {
                zones.removeLast();
                add(closer);
            }
        }
        if (!zones.isEmpty() && next.continues(zones.getLast())) {
            zones.add(new Zone(new Range(zones.removeLast().along.from(), next.along.to()), next.part, next.spacing));
        } else {
            zones.add(next);
        }
    }

    /** Lists and draws the ties, with each zone as a dimension at some distance from the axis. */
    void draw(Figure figure, double beside, boolean upright) {
        List<String> legend = new ArrayList<>();
        for (int k = 0; k < zones.size(); k++) {
            Zone zone = zones.get(k);
            boolean starts = k == 0 || zones.get(k - 1).along.to() < zone.along.from() - Range.SAME;
            boolean ends = k == zones.size() - 1 || zones.get(k + 1).along.from() > zone.along.to() + Range.SAME;
            double from = zone.along.from() + (starts ? min(FIRST, zone.along.length() / 3) : 0);
            double to = zone.along.to() - (ends ? min(FIRST, zone.along.length() / 3) : 0);
            int spaces = Schedule.spaces(to - from, zone.spacing);
            double half = zone.part.depth() / 2 - zone.part.bars().getCover();
            for (int tie = starts ? 0 : 1; tie <= spaces; tie++) {
                double at = from + (to - from) * tie / spaces;
                figure.line(
                        Figure.Ink.TIE,
                        upright ? new double[] {-half, at, half, at} : new double[] {at, -half, at, half});
            }
            int sets = spaces + (starts ? 1 : 0);
            String words = Ties.of(line.schedule, zone.part, sets, zone.spacing) + " " + sets + " @ "
                    + line.schedule.show(zone.spacing) + " ("
                    + line.schedule.show(round(100 * zone.along.length()) / 100.0) + ")";
            // Along a beam there is room for no more than a letter.
            if (!upright && zones.size() > 3) {
                if (!legend.contains(words)) {
                    legend.add(words);
                    figure.key(Figure.Ink.TIE, Text.plain(letter(legend.size() - 1) + ": " + words));
                }
                words = letter(legend.indexOf(words));
            }
            List<Figure.Point> at = upright
                    ? Figure.points(beside, zone.along.to(), beside, zone.along.from())
                    : Figure.points(zone.along.from(), beside, zone.along.to(), beside);
            figure.add(new Figure.Dimension(at.getFirst(), at.getLast(), Optional.of(Text.plain(words))));
        }
    }

    private static String letter(int index) {
        return Character.toString('a' + index % 26) + (index < 26 ? "" : index / 26);
    }
}
