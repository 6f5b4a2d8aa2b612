package org.dovela.design.engine;

import static java.lang.Math.round;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.internal.Inspection;
import org.dovela.design.record.Figure;

/** The bar drawings of a run, which are made when they are first asked for. */
final class Drawings implements Supplier<List<BarDrawing>> {
    private final List<Inspection.Active> codes;
    private Optional<List<BarDrawing>> made = Optional.empty();

    Drawings(List<Inspection.Active> codes) {
        this.codes = codes;
    }

    @Override
    public synchronized List<BarDrawing> get() {
        if (made.isEmpty()) {
            Map<String, BarDrawing> distinct = new LinkedHashMap<>();
            codes.stream()
                    .flatMap(code -> code.checker().drawings().stream())
                    .forEach(drawing -> distinct.merge(look(drawing), drawing, Drawings::both));
            made = Optional.of(List.copyOf(distinct.values()));
        }
        return made.get();
    }

    private static BarDrawing both(BarDrawing one, BarDrawing other) {
        return new BarDrawing(
                one.kind(),
                Stream.concat(one.subjects().stream(), other.subjects().stream())
                        .distinct()
                        .toList(),
                one.extent() instanceof BarDrawing.Copies own && other.extent() instanceof BarDrawing.Copies more
                        ? new BarDrawing.Copies(own.count() + more.count(), own.concrete())
                        : one.extent(),
                one.views(),
                one.pieces(),
                one.notes(),
                one.warnings());
    }

    /** All that a reader sees of it, to the millimetre. Drawings that look alike are given once. */
    private static String look(BarDrawing drawing) {
        var look = new StringBuilder(drawing.kind().in(Locale.ENGLISH))
                .append(
                        drawing.extent() instanceof BarDrawing.Copies copies
                                ? round(1e4 * copies.concrete())
                                : drawing.subjects().getFirst().getName());
        Stream.concat(drawing.notes().stream(), drawing.warnings().stream())
                .forEach(note -> look.append(note.in(Locale.ENGLISH)));
        drawing.pieces().forEach(piece -> look.append(List.of(piece.size(), piece.count(), piece.legs())));
        for (Figure view : drawing.views()) {
            view.marks().stream()
                    .flatMap(mark -> mark.points().stream())
                    .forEach(at -> look.append(round(1000 * at.x() + 0.01))
                            .append(' ')
                            .append(round(1000 * at.y() + 0.01))
                            .append(';'));
        }
        return look.toString();
    }
}
