package org.dovela.mechanics.bars;

import java.util.List;
import org.dovela.mechanics.BarLayout;
import org.dovela.model.BarGroup;
import org.dovela.model.Named;
import org.dovela.model.Reinforcement;
import org.dovela.model.derived.Insertions;
import org.dovela.model.sections.Shape;

/**
 * A member or an item with the bars that were checked. Stations are from its end I, and may lie beyond its ends.
 *
 * @param close where its ties are at their closer spacing
 * @param added top bars that do not run through, each from the middle of a support to where it stops
 */
public record Part(
        Named subject,
        Shape shape,
        Reinforcement bars,
        Bond bond,
        Splicing splicing,
        Range along,
        List<Bay> bays,
        List<Range> close,
        List<Added> added) {
    /** How bars may be spliced. */
    public enum Splicing {
        /** By laps, wherever they fall. */
        FREE,
        /** By laps that are clear of the joints and of the closer ties. */
        CLEAR,
        /** The same, and within closer ties of their own. */
        CONFINED,
        /** By mechanical couplers, clear of the closer ties if they can be. */
        COUPLED
    }

    /** What a member does at the end of a bay. */
    public enum End {
        /** It stops in the air, or in the soil. */
        FREE,
        /** It stops in what carries it, or in what it carries. */
        CARRIED,
        /** It stands on a foundation, into which its bars go on. */
        FOUNDED,
        /** It runs on. */
        CONTINUOUS
    }

    /**
     * What lies beyond the end of a bay.
     *
     * @param width 0 where it is not known
     * @param cover from its far face to the end of a bar
     * @param tied whether the member's ties go on through it
     */
    public record Seat(End end, double width, double cover, boolean tied) {}

    /** The stretch between the faces of two seats. */
    public record Bay(Range clear, Seat before, Seat after) {}

    /** Bars over a stretch. */
    public record Added(BarGroup bars, Range along) {}

    double depth() {
        return Insertions.size(shape).y();
    }

    double width() {
        return BarLayout.web(shape).map(Shape.Rectangle::width).orElse(depth());
    }

    /** The same, in the stations of a line on which its end I is at some origin. */
    Part placed(double origin, int sense) {
        return new Part(
                subject,
                shape,
                bars,
                bond,
                splicing,
                along.placed(origin, sense),
                bays.stream()
                        .map(bay -> new Bay(
                                bay.clear.placed(origin, sense),
                                sense > 0 ? bay.before : bay.after,
                                sense > 0 ? bay.after : bay.before))
                        .toList(),
                close.stream().map(range -> range.placed(origin, sense)).toList(),
                added.stream()
                        .map(each -> new Added(each.bars, each.along.placed(origin, sense)))
                        .toList());
    }
}
