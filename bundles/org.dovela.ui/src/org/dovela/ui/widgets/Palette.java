package org.dovela.ui.widgets;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** The colours of drawings, on light paper or dark. They are 0xRRGGBB. */
public record Palette(boolean dark) {
    /** Stands for the colour of text, which depends on the paper. */
    public static final int INK = -1;

    public static final int STEEL = 0x5B86B5;
    public static final int SLAB = 0xA9B4BF;
    public static final int FAINT = 0x999999;
    public static final int LOAD = 0x009E73;
    public static final int SELECTED = 0xE040C0;
    public static final int POSITIVE = 0x3C8DD0;
    public static final int NEGATIVE = 0xE08A1E;

    /** Viridis, which is even in lightness and safe for colour-blind eyes. */
    private static final int[] SCALE = {
        0x440154, 0x482878, 0x3E4A89, 0x31688E, 0x26828E, 0x1F9E89, 0x35B779, 0x6DCD59, 0xB4DE2C, 0xFDE725
    };

    public static final int BANDS = SCALE.length;

    public static Palette of(Control control) {
        RGB ground = control.getShell().getBackground().getRGB();
        return new Palette(ground.red + ground.green + ground.blue < 380);
    }

    public int paper() {
        return dark ? 0x23262A : 0xFFFFFF;
    }

    public int resolve(int colour) {
        return colour != INK ? colour : dark ? 0xE4E4E4 : 0x202020;
    }

    public Color colour(int colour) {
        int rgb = resolve(colour);
        return new Color(rgb >> 16, rgb >> 8 & 255, rgb & 255);
    }

    public Color alarm() {
        return colour(dark ? 0xFF7B72 : 0xBE1E2D);
    }

    /** The colour of a contour, from 0 to 1. */
    public static int band(double fraction) {
        return SCALE[Math.clamp((int) (fraction * BANDS), 0, BANDS - 1)];
    }
}
