package org.dovela.tests.design;

import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Frames.onBeam;
import static org.dovela.tests.Frames.onJoint;

import org.junit.jupiter.api.Test;

/** AISC's Design Examples, LRFD. They round every step to three figures, which is worth up to half a percent. */
class AiscExamplesTest {
    private static final double THREE_FIGURES = 0.005;
    private static final String UNIFORM = onBeam("distributed", "'w':0.01");

    private static double nominalMoment(SteelBar beam) throws Exception {
        return beam.strength("flexure-major", UNIFORM) / 0.9;
    }

    @Test
    void e1aPinnedColumn() throws Exception {
        within(THREE_FIGURES, 893, new SteelBar("W14X132", 30).strength("compression", onJoint("J", "'fx':-840")));
    }

    @Test
    void f11aBracedThroughout() throws Exception {
        printed("421", nominalMoment(new SteelBar("W18X50", 35).designed("'LbTop':0")));
    }

    @Test
    void f12aBracedAtThirdPoints() throws Exception {
        SteelBar beam = new SteelBar("W18X50", 35).designed("'LbTop':140");
        printed("1.01", SteelBar.step(beam.check("flexure-major", UNIFORM), "Cb"));
        within(THREE_FIGURES, 339, nominalMoment(beam));
    }

    @Test
    void f21bChannel() throws Exception {
        printed("152", nominalMoment(new SteelBar("C15X33.9", 25).yielding(36).designed("'LbTop':0")));
    }

    @Test
    void f3bNoncompactFlange() throws Exception {
        printed("442", nominalMoment(new SteelBar("W21X48", 40).designed("'LbTop':0")));
    }

    @Test
    void g1aShear() throws Exception {
        printed("306", new SteelBar("W24X62", 10).strength("shear-major", UNIFORM));
    }
}
