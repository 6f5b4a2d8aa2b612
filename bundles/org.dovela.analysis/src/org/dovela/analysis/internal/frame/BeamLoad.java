package org.dovela.analysis.internal.frame;

import java.util.List;
import org.dovela.model.geometry.Vector3;

/** A load along one element, in global axes. Stations run from the element's own start. */
public sealed interface BeamLoad {
    /** This load multiplied by a factor. */
    BeamLoad times(double factor);

    /** Concentrated loads with the same resultant. */
    default List<Point> resultants() {
        return switch (this) {
            case Point point -> List.of(point);
            // A trapezoid is two triangles, each acting a third of the way from its tall end.
            case Spread(boolean isMoment, double from, double to, Vector3 start, Vector3 end) ->
                List.of(
                        new Point(isMoment, (2 * from + to) / 3, start.times((to - from) / 2)),
                        new Point(isMoment, (from + 2 * to) / 3, end.times((to - from) / 2)));
            case Strain _ -> List.of();
        };
    }

    /** A force, or a moment, at one station. */
    record Point(boolean isMoment, double at, Vector3 value) implements BeamLoad {
        @Override
        public Point times(double factor) {
            return new Point(isMoment, at, value.times(factor));
        }
    }

    /** A force, or a moment, per length that varies linearly between two stations. */
    record Spread(boolean isMoment, double from, double to, Vector3 start, Vector3 end) implements BeamLoad {
        @Override
        public Spread times(double factor) {
            return new Spread(isMoment, from, to, start.times(factor), end.times(factor));
        }

        /** The intensity at a station. */
        public Vector3 at(double station) {
            return start.plus(end.minus(start).times((station - from) / (to - from)));
        }
    }

    /**
     * A strain free of stress, such as a change of temperature causes.
     *
     * @param start the axial strain at the start; it varies linearly to the end
     * @param gradient how it grows across the section
     */
    record Strain(double start, double end, Vector3 gradient) implements BeamLoad {
        @Override
        public Strain times(double factor) {
            return new Strain(start * factor, end * factor, gradient.times(factor));
        }
    }
}
