package org.dovela.code.aisc360;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import org.dovela.design.record.Working;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;

/** The shapes that this code checks, with the design thickness of their walls. */
public sealed interface Profile {
    /** B4.2: the wall of an electric-resistance-welded tube may be this thin. */
    double DESIGN_WALL = 0.93;

    /** Makes its dimensions known to a working. */
    void declare(Working w);

    /**
     * A doubly symmetric I shape, or a channel.
     *
     * @param h the clear height of the web, less the fillets of a rolled shape
     */
    record Flanged(double d, double bf, double tf, double tw, double h, boolean rolled, boolean channel)
            implements Profile {
        /** The width of the unstiffened element of a flange (B4.1a). */
        double outstand() {
            return channel ? bf : bf / 2;
        }

        /** From the centroid to the shear centre, for plates on their centre lines. */
        double shearCentre() {
            double flange = (bf - tw / 2) * tf;
            double web = (d - tf) * tw;
            return channel ? (bf - tw / 2) * (3 * flange / (6 * flange + web) + flange / (2 * flange + web)) : 0;
        }

        @Override
        public void declare(Working w) {
            w.know("d", d, SECTION_LENGTH);
            w.know("bf", bf, SECTION_LENGTH);
            w.know("tf", tf, SECTION_LENGTH);
            w.know("tw", tw, SECTION_LENGTH);
            w.know("h", h, SECTION_LENGTH);
            if (channel) {
                w.note(text("note.channel"));
            }
        }
    }

    /**
     * A rectangular tube with one thickness.
     *
     * @param b the flat width of the walls along axis 3
     * @param h the flat width of the walls along axis 2
     */
    record Tube(double depth, double width, double t, double b, double h) implements Profile {
        @Override
        public void declare(Working w) {
            w.know("H", depth, SECTION_LENGTH);
            w.know("B", width, SECTION_LENGTH);
            w.know("t", t, SECTION_LENGTH);
            w.know("b", b, SECTION_LENGTH);
            w.know("h", h, SECTION_LENGTH);
        }
    }

    /** A round tube. */
    record Pipe(double diameter, double t) implements Profile {
        @Override
        public void declare(Working w) {
            w.know("D", diameter, SECTION_LENGTH);
            w.know("t", t, SECTION_LENGTH);
        }
    }

    /**
     * An I shape with unequal flanges.
     *
     * @param centroid its height above the bottom
     */
    record Unequal(Shape.WideFlange shape, double centroid) implements Profile {
        /** The clear height of the web. */
        double h() {
            return shape.depth() - shape.top().thickness() - shape.bottom().thickness();
        }

        /** Between the centroids of the flanges. */
        double ho() {
            return (shape.depth() + h()) / 2;
        }

        /** The doubly symmetric shape that has the same web, and one of the flanges twice. */
        Flanged with(Shape.Flange flange) {
            return new Flanged(
                    shape.depth(), flange.width(), flange.thickness(), shape.web(), h(), shape.rolled(), false);
        }

        /** The one whose flange is the more slender. */
        Flanged weaker() {
            Shape.Flange top = shape.top();
            Shape.Flange bottom = shape.bottom();
            return with(top.width() / top.thickness() > bottom.width() / bottom.thickness() ? top : bottom);
        }

        static double inertia(Shape.Flange flange) {
            return flange.thickness() * pow(flange.width(), 3) / 12;
        }

        /** From the centroid to the shear centre. */
        double shearCentre() {
            double share = inertia(shape.top()) / (inertia(shape.top()) + inertia(shape.bottom()));
            return abs(shape.bottom().thickness() / 2 + share * ho() - centroid);
        }

        @Override
        public void declare(Working w) {
            weaker().declare(w);
        }
    }

    /**
     * A tee, or two angles back to back. Its flange is on the +2 side.
     *
     * @param tw of the stem, or of one angle
     * @param centroid from the outer face of the flange
     * @param ri the least radius of gyration of one angle; 0 for a tee
     */
    record Tee(double d, double bf, double tf, double tw, double centroid, double gap, double ri) implements Profile {
        boolean isPair() {
            return ri > 0;
        }

        @Override
        public void declare(Working w) {
            w.know("d", d, SECTION_LENGTH);
            w.know("bf", bf, SECTION_LENGTH);
            w.know("tf", tf, SECTION_LENGTH);
            w.know("tw", tw, SECTION_LENGTH);
            w.know("yc", centroid, SECTION_LENGTH);
        }
    }

    /**
     * A single angle. Its section's properties are about its principal axes.
     *
     * @param geometric its properties about the axes of its legs
     */
    record Angle(Shape.Angle shape, SectionProperties geometric) implements Profile {
        double longLeg() {
            return max(shape.depth(), shape.width());
        }

        /** From axis 2 to the principal axis along which it is deepest. */
        double turn() {
            return atan2(2 * geometric.i23(), geometric.i33() - geometric.i22()) / 2;
        }

        @Override
        public void declare(Working w) {
            w.note(text("note.principal"));
            w.know("b", longLeg(), SECTION_LENGTH);
            w.know("t", shape.thickness(), SECTION_LENGTH);
        }
    }

    /** A solid rectangle, or a rod whose diameter is its depth. */
    record Solid(double depth, double width, boolean round) implements Profile {
        @Override
        public void declare(Working w) {
            w.know("d", depth, SECTION_LENGTH);
            w.know("t", width, SECTION_LENGTH);
        }
    }
}
