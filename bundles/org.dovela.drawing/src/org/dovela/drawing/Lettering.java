package org.dovela.drawing;

/** A size and a style of type. */
public record Lettering(double size, boolean bold, boolean italic) {
    /** How far an italic leans, for a font that has none of its own. */
    public static final double SLANT = 0.2;

    /** Upright and light. */
    public static Lettering plain(double size) {
        return new Lettering(size, false, false);
    }

    /** The same, bold. */
    public Lettering strong() {
        return new Lettering(size, true, italic);
    }

    /** The same, larger or smaller. */
    public Lettering times(double factor) {
        return new Lettering(size * factor, bold, italic);
    }

    /** The room above the baseline. */
    public double above() {
        return 0.92 * size;
    }

    /** The room below the baseline. */
    public double below() {
        return 0.26 * size;
    }

    /** From one baseline to the next. */
    public double pitch() {
        return 1.3 * size;
    }
}
