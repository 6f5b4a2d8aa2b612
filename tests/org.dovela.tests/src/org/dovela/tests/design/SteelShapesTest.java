package org.dovela.tests.design;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.INCH;
import static org.dovela.tests.Fixtures.KIP;

import java.util.List;
import org.dovela.design.record.Check;
import org.dovela.tests.Frames;
import org.junit.jupiter.api.Test;

/** Tees, angles and built-up shapes against AISC's Design Examples (version 14), in kip and in. */
class SteelShapesTest {
    private static final String PUSH = Frames.onJoint("J", "'fx':-1");
    private static final String PULL = Frames.onJoint("J", "'fx':1");
    private static final String ANGLE = "'type':'angle','depth':4,'width':4,'t':0.5";

    private static String uniform(double load) {
        return Frames.onBeam("distributed", "'w':" + load);
    }

    /** Examples E.7 and E.8. The stem of the second is slender. */
    @Test
    void teesTwistAsTheyBuckle() throws Exception {
        within(
                0.02,
                128,
                new SteelBar(
                                "'type':'tee','depth':7.02,'width':10,'tf':0.72,'tw':0.415,'A':10,'I33':32.6,'I22':60.7,'J':1.5",
                                20)
                        .strength("compression", PUSH));
        within(
                0.02,
                36.7,
                new SteelBar(
                                "'type':'tee','depth':6.92,'width':6.73,'tf':0.385,'tw':0.27,'A':4.42,'I33':19,'I22':9.79,'J':0.19",
                                20)
                        .strength("compression", PUSH));
    }

    /** Example E.5. */
    @Test
    void doubleAngles() throws Exception {
        within(
                0.01,
                127,
                new SteelBar("'type':'doubleAngle','depth':4,'width':3.5,'t':0.375,'gap':0.75", 8)
                        .yielding(36)
                        .designed("'stitches':32")
                        .strength("compression", PUSH));
    }

    /** Example D.2, with an Fu of 65 ksi: U = 1 − 1.18 / 9 on a net area of 3.31 in². */
    @Test
    void anAngleBoltedByOneLegLags() throws Exception {
        within(
                0.005,
                0.75 * 65 * 0.869 * 3.31,
                new SteelBar(ANGLE, 8)
                        .designed("'connected':'web','connectionLength':9,'holes':1,'hole':0.8125")
                        .strength("tension", PULL));
    }

    /** E5-1, with L / r = 60 / 1.217. */
    @Test
    void anAngleAsAStrut() throws Exception {
        double elastic = PI * PI * 29000 / pow(72 + 0.75 * 60 / 1.217, 2);
        within(
                0.005,
                0.9 * pow(0.658, 36 / elastic) * 36 * 3.75,
                new SteelBar(ANGLE, 5)
                        .yielding(36)
                        .designed("'connected':'web'")
                        .strength("compression", PUSH));
    }

    /** The toes are 4 / √2 from the major axis, and the heel 1.183 √2 from the minor one. Iw = 8.83 and Iz = 2.29 in⁴. */
    @Test
    void anAngleBendsAboutItsPrincipalAxes() throws Exception {
        SteelBar bar = new SteelBar(ANGLE, 5).yielding(36).designed("'LbTop':0,'LbBottom':0");
        List<Check> checks = bar.checks(uniform(0.01));
        within(0.005, 0.9 * 1.5 * 36 * 8.83 / (4 / sqrt(2)) / 12, bar.strength("flexure-major", uniform(0.01)));
        within(0.005, 0.9 * 1.5 * 36 * 2.29 / (1.183 * sqrt(2)) / 12, bar.strength("flexure-minor", uniform(0.01)));
        within(
                1e-6,
                4.5 / sqrt(2) * KIP * INCH,
                SteelBar.find(checks, "flexure-minor").rated().orElseThrow().demand());
        // Its heel is on the -2, +3 corner, so a load along -2 and -3 is along the line of its toes.
        checks = bar.checks(uniform(0.01) + "," + Frames.onBeam("distributed", "'direction':'3','w':-0.01"));
        within(
                1e-6,
                4.5 * sqrt(2) * KIP * INCH,
                SteelBar.find(checks, "flexure-major").rated().orElseThrow().demand());
    }

    /** Example F.10: WT5X6, whose flange is not compact. */
    @Test
    void aTeeInFlexure() throws Exception {
        SteelBar bar = new SteelBar(
                        "'type':'tee','depth':4.94,'width':3.96,'tf':0.21,'tw':0.19,'I33':4.35,'S33':1.22,'Z33':2.2", 6)
                .designed("'LbTop':0,'LbBottom':0");
        within(0.005, 7.32, bar.strength("flexure-major", uniform(0.01)));
        within(0.005, 0.9 * 0.69 * 29000 / pow(26, 2) * 1.22 / 12, bar.strength("flexure-major", uniform(-0.01)));
    }

    /** F4 meets F2 as the flanges become alike, but for its more careful Lp. */
    @Test
    void unequalFlanges() throws Exception {
        String plates = "'type':'I','depth':24,'width':10,'tf':1,'tw':0.5";
        double equal = new SteelBar(plates, 30).designed("'Cb':1").strength("flexure-major", uniform(0.01));
        within(
                0.01,
                equal,
                new SteelBar(plates + ",'bottomWidth':10.001", 30)
                        .designed("'Cb':1")
                        .strength("flexure-major", uniform(0.01)));
        // By hand: the plastic axis is 8 in above the bottom, and Z = 10 × 15.5 + 7.5 × 7.5 + 3.5 × 3.5 + 14 × 7.5.
        within(
                0.001,
                0.9 * 50 * 328.5 / 12,
                new SteelBar(plates + ",'bottomWidth':14", 30)
                        .designed("'LbTop':0,'LbBottom':0")
                        .strength("flexure-major", uniform(-0.01)));
    }
}
