package org.dovela.mechanics.bars;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;
import static org.dovela.mechanics.internal.Texts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Figure;
import org.dovela.mechanics.BarLayout;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.model.Member;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.text.Text;

/** Parts that lie end to end, and whose bars run on from one to the next. */
final class BarLine {
    /** A seat where it lies. */
    record Support(Range along, Part.Seat seat) {}

    final List<Part> parts;
    final Schedule schedule;
    final List<Range> bays;
    final List<Support> supports = new ArrayList<>();
    final Range along;
    final Part.Splicing splicing;

    /** How far its bars may run on past its start and its end. */
    private final Range room;

    /** The laps so far. */
    final List<Range> laps = new ArrayList<>();

    /** @param beyond the lengths of what takes its bars before its start (negative) and after its end */
    BarLine(List<Part> parts, Range beyond, Schedule schedule) {
        this.parts = parts;
        this.schedule = schedule;
        along = new Range(
                parts.getFirst().along().from(), parts.getLast().along().to());
        room = new Range(along.from() + beyond.from(), along.to() + beyond.to());
        splicing = parts.stream()
                .map(Part::splicing)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        List<Range> clear = new ArrayList<>();
        for (Part.Bay bay : parts.stream().flatMap(part -> part.bays().stream()).toList()) {
            if (clear.stream().noneMatch(bay.clear()::overlaps)) {
                clear.add(bay.clear());
                add(new Support(
                        new Range(
                                bay.clear().from() - bay.before().width(),
                                bay.clear().from()),
                        bay.before()));
                add(new Support(
                        new Range(
                                bay.clear().to(), bay.clear().to() + bay.after().width()),
                        bay.after()));
            }
        }
        bays = clear.stream().sorted(Comparator.comparingDouble(Range::from)).toList();
    }

    private void add(Support support) {
        if (support.along.to() > along.from() - Range.SAME
                && support.along.from() < along.to() + Range.SAME
                && supports.stream().noneMatch(known -> known.along.holds(support.along.middle()))) {
            supports.add(support);
        }
    }

    /** The support at a place. Where there is none, the member runs on. */
    Support supportAt(double at) {
        return supports.stream()
                .filter(support -> support.along.holds(at))
                .findFirst()
                .orElse(new Support(new Range(at, at), new Part.Seat(Part.End.CONTINUOUS, 0, 0, true)));
    }

    /** From the far face of its first support to that of its last. */
    Range whole() {
        return new Range(
                supportAt(along.from()).along.from(),
                supportAt(along.to()).along.to());
    }

    Part partAt(double at) {
        return parts.stream()
                .filter(part -> at <= part.along().to())
                .findFirst()
                .orElse(parts.getLast());
    }

    List<Range> close() {
        return Range.union(parts.stream().flatMap(part -> part.close().stream()));
    }

    /**
     * Finishes bars at one end of the line.
     *
     * @param across the room for a hook, as {@link Rod#hooked} takes it
     * @param tipHook whether they are hooked at a free end
     */
    Rod finish(Rod rod, int sense, double lap, double across, boolean tipHook) {
        Support support = supportAt(along.end(sense));
        Part.Seat seat = support.seat;
        double needed = partAt(along.end(sense)).bond().hook(rod.size());
        double far = support.along.end(sense);
        boolean fits = seat.width() - seat.cover() >= needed - 1e-6;
        if (seat.end() == Part.End.CONTINUOUS && !fits) {
            double cover = partAt(along.end(sense)).bars().getCover();
            double left = sense * (room.end(sense) - far) - cover;
            schedule.note(left > 0 ? text("bars.runOn") : text("bars.stepped"));
            if (left >= lap) {
                return reaching(rod, sense, far + sense * lap);
            }
            if (left > 0 && left < needed || left <= 0 && seat.width() > 0) {
                schedule.warn(text(
                        "bars.shortSeat",
                        rod.size(),
                        schedule.show(needed),
                        schedule.show(max(left, 0) + seat.width())));
            }
            return reaching(rod, sense, far + sense * max(left, -cover)).hooked(sense, across);
        }
        if (seat.end() == Part.End.FOUNDED && seat.width() == 0) {
            double depth = ceil(20 * needed) / 20;
            schedule.note(text("bars.founded", rod.size(), schedule.show(depth)));
            return reaching(rod, sense, far + sense * depth).hooked(sense, across);
        }
        if (seat.end() != Part.End.FREE && seat.width() == 0) {
            schedule.note(text("bars.noSeat", rod.size(), schedule.show(needed)));
        } else if (seat.end() != Part.End.FREE && !fits) {
            schedule.warn(text(
                    "bars.shortSeat", rod.size(), schedule.show(needed), schedule.show(seat.width() - seat.cover())));
        }
        Rod reached = reaching(rod, sense, far - sense * seat.cover());
        return seat.end() == Part.End.FREE && !tipHook ? reached : reached.hooked(sense, across);
    }

    /** The same bars, with one of their straight ends at a place. */
    static Rod reaching(Rod rod, int sense, double at) {
        List<Figure.Point> path = new ArrayList<>(rod.path());
        path.set(sense < 0 ? 0 : path.size() - 1, new Figure.Point(at, 0));
        return new Rod(rod.size(), rod.count(), List.copyOf(path));
    }

    /**
     * Cuts bars to the stock, with each splice at the farthest of the best places that it can reach.
     *
     * @param barred where no splice may lie
     */
    List<Rod> cut(Rod rod, double lap, List<Double> best, List<Range> barred) {
        if (splicing == Part.Splicing.COUPLED && rod.length() > schedule.longest()) {
            return couple(rod, best, barred);
        }
        return schedule.cut(rod, lap, schedule.longest(), (first, last) -> {
            double middle = place(rod, new Range(first, last), lap, best, barred);
            laps.add(Range.about(rod.at(middle).x(), lap));
            return middle;
        });
    }

    private double place(Rod rod, Range reach, double length, List<Double> best, List<Range> barred) {
        double shift = rod.shank().from() - rod.at(rod.shank().from()).x();
        OptionalDouble found = DoubleStream.concat(
                        best.stream()
                                .sorted(Comparator.reverseOrder())
                                .mapToDouble(at -> at + shift)
                                .filter(at -> at >= reach.from() && at <= reach.to()),
                        DoubleStream.iterate(reach.to(), at -> at >= reach.from(), at -> at - 0.05))
                .filter(at -> barred.stream().noneMatch(Range.about(at - shift, max(length, 0.01))::overlaps))
                .findFirst();
        if (found.isEmpty() && splicing != Part.Splicing.COUPLED) {
            schedule.warn(text("bars.barred", rod.size(), schedule.show(reach.to() - shift - whole().from())));
        }
        return found.orElse(reach.to());
    }

    /** Alternate bars are coupled 600 mm apart. */
    private List<Rod> couple(Rod rod, List<Double> best, List<Range> barred) {
        double stagger = 0.6;
        schedule.note(text("bars.coupled", schedule.show(stagger)));
        List<Double> stops = new ArrayList<>();
        schedule.cut(rod, 0, schedule.longest() - stagger, (first, last) -> {
            stops.add(place(rod, new Range(min(first + stagger, last), last), stagger, best, barred));
            return stops.getLast();
        });
        List<Rod> pieces = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            double start = 0;
            for (int k = 0; k <= stops.size(); k++) {
                double end = k == stops.size() ? rod.length() : stops.get(k) + (half - 0.5) * stagger;
                pieces.add(rod.between(start, end).times((rod.count() + half) / 2));
                start = end;
            }
        }
        return pieces;
    }

    /** Lists pieces, and draws them in rows beside the member, each at its own station. Returns where the rows end. */
    double explode(Figure figure, List<Rod> pieces, double first, double step, boolean upright) {
        List<List<Range>> rows = new ArrayList<>();
        for (Rod piece : pieces) {
            // A short bar takes up the room of its label.
            Range taken =
                    Range.about(piece.extent().middle(), max(piece.extent().length() + abs(step) / 2, 5.5 * abs(step)));
            List<Range> row = rows.stream()
                    .filter(each -> each.stream().noneMatch(taken::overlaps))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (row.isEmpty()) {
                rows.add(row);
            }
            row.add(taken);
            Rod moved = piece.moved(0, first + step * rows.indexOf(row));
            Rod drawn = upright ? moved.upright() : moved;
            figure.add(new Figure.Curve(drawn.path(), Figure.Ink.BAR))
                    .add(new Figure.Label(
                            drawn.at(drawn.shank().middle()),
                            Text.plain(schedule.add(piece, "") + ", x = "
                                    + schedule.show(round(100 * (piece.extent().from() - whole().from())) / 100.0)),
                            upright));
        }
        return first + step * rows.size();
    }

    /** A section with its ties. */
    Figure section(Part part, ConcreteSection section, double at) {
        Figure figure = Figure.drawing(text("bars.section", schedule.show(round(10 * (at - whole().from())) / 10.0)));
        for (Figure.Mark mark :
                BarLayout.figure(section, part.shape(), part.bars()).marks()) {
            figure.add(
                    switch (mark) {
                        case Figure.Dot dot -> new Figure.Dot(dot.centre(), dot.diameter(), Figure.Ink.BAR);
                        case Figure.Curve curve -> new Figure.Curve(curve.points(), Figure.Ink.TIE);
                        case Figure.Key key -> new Figure.Key(key.words(), Figure.Ink.BAR);
                        default -> mark;
                    });
        }
        return figure.key(
                Figure.Ink.TIE,
                text(
                        "bars.ties",
                        part.bars().getTies().getBar(),
                        schedule.show(part.bars().getCover())));
    }

    BarDrawing drawing(Text kind, List<Figure> views) {
        laps.stream()
                .map(lap -> schedule.show(lap.length()))
                .distinct()
                .forEach(length -> schedule.note(text("bars.laps", length)));
        return schedule.drawing(
                kind,
                parts.stream().map(Part::subject).toList(),
                new BarDrawing.Copies(
                        1,
                        parts.getFirst().subject() instanceof Member
                                ? 0
                                : CrossSection.of(parts.getFirst().shape())
                                                .properties()
                                                .area()
                                        * along.length()),
                views);
    }
}
