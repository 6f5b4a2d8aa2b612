package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import org.dovela.design.record.Working;

/** The shapes that this code checks, with the design thickness of their walls. */
sealed interface Profile {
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
}
