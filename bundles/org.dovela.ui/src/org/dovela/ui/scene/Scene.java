package org.dovela.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dovela.model.geometry.Vector3;
import org.dovela.ui.widgets.Palette;

/** What is to be drawn, in the model's space. It is built once and painted from every point of view. */
public final class Scene {
    /** A straight line. Its ends swing by the given vectors in an animation. */
    record Stroke(Vector3 from, Vector3 to, int colour, int width, Vector3 swingFrom, Vector3 swingTo) {}

    /**
     * A triangle.
     *
     * @param levels a contour's value from 0 to 1 at each corner; where absent, it has its colour
     */
    record Face(Vector3 a, Vector3 b, Vector3 c, int colour, boolean solid, Optional<Vector3> levels) {}

    /** A sign that keeps its size on the screen. */
    record Mark(Vector3 at, Sign sign, Vector3 direction, int colour) {}

    /** An arrow ends at its point; an axis starts there. */
    public enum Sign {
        DOT,
        RING,
        PIN,
        CLAMP,
        SPRING,
        ARROW,
        AXIS
    }

    /** Where captions would overlap, the weightier is shown. */
    record Caption(Vector3 at, String words, double weight) {}

    /** A line of the legend. */
    public record Key(int colour, String words) {}

    final List<Stroke> strokes = new ArrayList<>();
    final List<Face> faces = new ArrayList<>();
    final List<Mark> marks = new ArrayList<>();
    final List<Caption> captions = new ArrayList<>();
    public final List<Key> legend = new ArrayList<>();
    /** What a fitted view shows. */
    final List<Vector3> extent = new ArrayList<>();

    private boolean animated;

    public void line(Vector3 from, Vector3 to, int colour, int width) {
        strokes.add(new Stroke(from, to, colour, width, Vector3.ZERO, Vector3.ZERO));
    }

    void swinging(Vector3 from, Vector3 to, Vector3 swingFrom, Vector3 swingTo, int width) {
        strokes.add(new Stroke(from, to, Palette.POSITIVE, width, swingFrom, swingTo));
    }

    void polygon(List<Vector3> corners, int colour, boolean solid) {
        for (int k = 2; k < corners.size(); k++) {
            faces.add(
                    new Face(corners.getFirst(), corners.get(k - 1), corners.get(k), colour, solid, Optional.empty()));
        }
    }

    public void mark(Vector3 at, Sign sign, Vector3 direction, int colour) {
        marks.add(new Mark(at, sign, direction, colour));
    }

    public void caption(Vector3 at, String words, double weight) {
        captions.add(new Caption(at, words, weight));
    }

    void animate() {
        animated = true;
    }

    boolean isAnimated() {
        return animated;
    }

    /** The diagonal of its extent, and at least a metre. */
    double size() {
        double squares = 0;
        for (int axis = 0; axis < 3 && !extent.isEmpty(); axis++) {
            int along = axis;
            var range = extent.stream().mapToDouble(point -> point.get(along)).summaryStatistics();
            squares += Math.pow(range.getMax() - range.getMin(), 2);
        }
        return Math.max(1, Math.sqrt(squares));
    }
}
