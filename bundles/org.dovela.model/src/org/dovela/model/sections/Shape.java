package org.dovela.model.sections;

/** The geometry of a cross-section, in metres. Depth lies along local axis 2 and width along axis 3. */
public sealed interface Shape {
    /** A solid rectangle. */
    record Rectangle(double depth, double width) implements Shape {}

    /** A solid circle. */
    record Circle(double diameter) implements Shape {}

    /** One flange of an I shape. */
    record Flange(double width, double thickness) {}

    /** An I shape. The top flange is on the +2 side. */
    record WideFlange(double depth, Flange top, Flange bottom, double web, double fillet, boolean rolled)
            implements Shape {}

    /** A channel whose flanges point towards -3. */
    record Channel(double depth, Flange flange, double web) implements Shape {}

    /** A tee whose flange is on the +2 side. */
    record Tee(double depth, Flange flange, double web) implements Shape {}

    /** An angle whose heel is on the -2 and +3 side. */
    record Angle(double depth, double width, double thickness) implements Shape {}

    /** Two such angles back to back, with their outstanding legs on the +2 side. */
    record DoubleAngle(Angle each, double gap) implements Shape {
        /** The tee that they make with no gap. */
        public Tee closed() {
            return new Tee(each.depth, new Flange(2 * each.width, each.thickness), 2 * each.thickness);
        }
    }

    /**
     * A rectangular tube.
     *
     * @param cornerRadius the outside radius, or 0 where the corners are sharp or it is not known
     * @param designWall whether checks take the whole thickness, with no allowance for a thin wall
     */
    record Tube(double depth, double width, double flange, double web, double cornerRadius, boolean designWall)
            implements Shape {}

    /**
     * A round tube.
     *
     * @param designWall whether checks take the whole thickness, with no allowance for a thin wall
     */
    record Pipe(double diameter, double thickness, boolean designWall) implements Shape {}

    /** A section known by its properties alone. */
    record General() implements Shape {}
}
