package org.dovela.design.bars;

import java.util.List;
import java.util.function.Supplier;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.Named;
import org.dovela.model.text.Text;

/**
 * The bars of some members or of an item, drawn and scheduled.
 *
 * @param kind what it is of, such as "Beam"
 * @param subjects the objects of the model that it stands for, in all its copies
 * @param pieces those of one copy; none where it could not be drawn
 * @param notes what the drawing takes for granted or leaves out
 * @param warnings what has to be resolved before it is built, or why it could not be drawn
 */
public record BarDrawing(
        Text kind,
        List<Named> subjects,
        Extent extent,
        List<Figure> views,
        List<Piece> pieces,
        List<Text> notes,
        List<Text> warnings) {
    /** How much of the structure it is. */
    public sealed interface Extent {}

    /**
     * Something that is built so many times.
     *
     * @param concrete the volume of one, where no member or shell of the model has it
     */
    public record Copies(int count, double concrete) implements Extent {}

    /** A sample, such as one metre of a wall whose length the model does not know. No total counts it. */
    public record Sample(Text of, double concrete) implements Extent {}

    /** Stands for a drawing that cannot be made. */
    public static BarDrawing none(Text kind, List<? extends Named> subjects, Text reason) {
        return new BarDrawing(
                kind, List.copyOf(subjects), new Copies(1, 0), List.of(), List.of(), List.of(), List.of(reason));
    }

    /** Makes a drawing, or says why it is out of scope. */
    public static BarDrawing attempt(Text kind, List<? extends Named> subjects, Supplier<BarDrawing> drawing) {
        try {
            return drawing.get();
        } catch (OutOfScopeException e) {
            return none(kind, subjects, e.reason());
        }
    }

    /** The mass of the bars of one copy. */
    public double mass() {
        return pieces.stream().mapToDouble(Piece::mass).sum();
    }
}
