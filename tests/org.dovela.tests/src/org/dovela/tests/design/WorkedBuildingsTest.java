package org.dovela.tests.design;

import static java.lang.Math.PI;
import static java.lang.Math.toDegrees;
import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.KN;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.dovela.design.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of a real report on concrete buildings, recomputed by hand from its inputs. */
class WorkedBuildingsTest {
    private static final double MM2 = 1e-6;

    private static void near(double expected, double actual) {
        within(0.005, expected, actual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"footing", "retaining-wall", "joist", "beam", "slab", "stair"})
    void theSoundOnesPass(String name) throws Exception {
        assertEquals("", Findings.worked(name).notPassed());
    }

    @Test
    void theFooting() throws Exception {
        Findings z = Findings.worked("footing");
        near(465.8e3, z.step("Z1", "punching-shear", "qu"));
        near(3.68, z.step("Z1", "punching-shear", "b0"));
        near(276.5e3, z.rated("Z1", "punching-shear").demand());
        near(1753e3, z.rated("Z1", "punching-shear").capacity());
        exact(0, z.rated("Z1", "shear-2").demand());
        near(294.5e3, z.rated("Z1", "shear-2").capacity());
        near(5801e3, z.rated("Z1", "bearing").capacity());
        near(34.24e3, z.rated("Z1", "flexure-2").demand());
        printed("0.00043", z.step("Z1", "flexure-2", "ρreq"));
        near(1008 * MM2, z.step("Z1", "longitudinal-steel-2", "Asown"));
        near(1080 * MM2, z.rated("Z1", "longitudinal-steel-2").demand());
        exact(
                542e3 / 1.44 + 0.5 * 24e3 + 0.5 * 19e3,
                z.rated("Z2", "soil-pressure").demand());
    }

    /** The report takes 1.2 D + 1.6 L = 670.8 kN, though 1.4 D is more. */
    @Test
    void theFootingsDeadLoadAloneGoverns() throws Exception {
        Findings z = Findings.worked("footing");
        assertEquals("B.2.4-1", z.rated("Z2", "punching-shear").combination());
        exact(1.4 * 491e3, z.step("Z2", "punching-shear", "Pu"));
    }

    @Test
    void theRetainingWall() throws Exception {
        Findings m = Findings.worked("retaining-wall");
        near(60e3, m.step("M1", "overturning", "ΣV"));
        near(96.96e3, m.step("M1", "overturning", "Mr"));
        near(25.5e3, m.step("M1", "sliding", "Fr"));
        // Table H.6.9-1 asks for 1.6 where the report takes 1.5.
        exact(1.6, m.step("M1", "sliding", "FS"));
        printed("20.72", m.step("M2", "bearing-capacity", "Nc"));
        printed("10.66", m.step("M2", "bearing-capacity", "Nq"));
        printed("6.77", m.step("M2", "bearing-capacity", "Nγ"));
        printed("15.64", toDegrees(m.step("M2", "overturning-earthquake", "θ")));
        near(0.4966, m.step("M2", "overturning-earthquake", "KAE"));
        near(47.03e3, m.step("M2", "overturning-earthquake", "PAE"));
    }

    @Test
    void theJoist() throws Exception {
        Findings j = Findings.worked("joist");
        near(9.59e3, j.step("VT1", "deflection", "Mcr"));
        near(1.919e-4, j.step("VT1", "deflection", "Icr"));
        near(6.63e3, j.steps("VT1", "deflection", "Ma")[0]);
        near(8.62e3, j.steps("VT1", "deflection", "Ma")[2]);
        near(0.746e-3, j.step("VT1", "deflection", "ΔD"));
        near(1.83, j.step("VT1", "deflection", "λΔ"));
        exact(4.7 / 480, j.rated("VT1", "deflection").capacity());
    }

    @Test
    void theShearWallFailsItsLeastSteelAlone() throws Exception {
        Findings w = Findings.worked("shear-wall");
        near(2.176, w.step("W1", "shear", "d"));
        near(397.9e3, w.step("W1", "shear", "Vc"));
        near(269.2e3, w.step("W1", "shear", "Vs"));
        near(590.7e3, w.step("W1", "seismic-shear", "Vn"));
        printed("0.00245", w.rated("W1", "horizontal-steel").capacity());
        assertEquals(List.of("W1 horizontal-steel", "W1 vertical-steel"), w.ids(Verdict.FAIL));
    }

    @Test
    void theBeam() throws Exception {
        Findings v = Findings.worked("beam");
        printed("369.3", v.rated("V1", "flexure").capacity() / KN);
        printed("582.1", v.rated("V1", "shear").capacity() / KN);
    }

    @Test
    void theColumnsTies() throws Exception {
        Findings c = Findings.worked("column-ties");
        near(285.0 * MM2, c.rated("C1", "confinement").capacity());
        near(231.1 * MM2, c.step("C1", "confinement", "Ash1"));
        near(170.8 * MM2, c.step("C1", "confinement", "Ash2"));
        near(0.0117, c.step("C1", "longitudinal-steel", "ρ"));
        alike(0.002, new double[] {142.5 * MM2, 498.8 * MM2}, c.steps("C2", "confinement", "Ash"));
        alike(0.002, new double[] {145.5 * MM2, 483.9 * MM2}, c.steps("C2", "confinement", "Ash1"));
        assertEquals(
                List.of("C2 confinement"),
                c.ids(Verdict.FAIL).stream()
                        .filter(id -> id.endsWith("confinement"))
                        .toList());
        near(0.00913, c.step("C3", "confinement", "ρs1"));
        near(0.006, c.step("C3", "confinement", "ρs2"));
        // The report's 0.0112 does not follow from its own N3 at 60 mm round a core of 113 128 mm².
        near(PI * 370 * 71.26 / (113_128 * 60), c.step("C3", "confinement", "ρs"));
    }

    @Test
    void theSlabs() throws Exception {
        Findings l = Findings.worked("slab");
        near(4.88e3, l.step("L1", "deflection", "qD"));
        near(8.74e3, l.step("L1", "deflection", "qu"));
        near(0.157, l.step("L1", "deflection", "hmin"));
        assertEquals("C.9.5.2.6", l.check("L1", "deflection").clause());
        near(0.446, l.step("L2", "deflection", "hmin"));
        near(10.92e3, l.step("L2", "flexure", "qu"));
        near(5.36e3, l.step("L2", "flexure", "wD"));
        near(1.44e3, l.step("L2", "flexure", "wL"));
    }

    @Test
    void theStair() throws Exception {
        Findings e = Findings.worked("stair");
        near(9.78e3, e.step("E1", "shear", "qD"));
        near(16.54e3, e.step("E1", "shear", "qu"));
        near(19.6e3, e.step("E1", "shear", "RD1"));
        near(6e3, e.step("E1", "shear", "RL"));
        near(0.2, e.step("E1", "deflection", "hmin"));
    }
}
