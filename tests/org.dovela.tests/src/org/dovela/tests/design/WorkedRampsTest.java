package org.dovela.tests.design;

import static java.lang.Math.hypot;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.dovela.analysis.Progress;
import org.dovela.design.record.Topic;
import org.dovela.model.Model;
import org.dovela.model.derived.Plausibility;
import org.dovela.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of the ramps' report, in its units: t is a tonne-force. */
class WorkedRampsTest {
    private static final double TONNE = 9806.65;

    private static void strength(double tonnes, Findings found, String element, String id) {
        within(0.01, tonnes * TONNE, found.rated(element, id).capacity());
    }

    private static double governing(Findings found) {
        assertEquals("", found.notPassed());
        return found.checked().checks().stream()
                .filter(check -> check.topic().role() != Topic.Role.DETAIL)
                .mapToDouble(check -> check.rated().orElseThrow().ratio())
                .max()
                .orElseThrow();
    }

    @Test
    void walking() throws Exception {
        Findings found = Findings.worked("walking");
        Map.of("Δj", 4.64e-3, "Δg", 18.96e-3, "fj", 8.28, "fg", 4.09, "fn", 3.67, "W", 803e3, "ap", 0.0141)
                .forEach((symbol, value) -> within(0.01, value, found.step("walking", "walking", symbol)));
        within(0.01, 1.41 / 1.5, governing(found));
    }

    @Test
    void splice() throws Exception {
        Findings found = Findings.worked("splice");
        within(0.01, 129.5 * TONNE, found.rated("splice", "bolt-shear").demand());
        Map.of(
                        "plate-yield",
                        134.07,
                        "plate-compression",
                        134.07,
                        "plate-rupture",
                        106.06,
                        "bolt-shear",
                        135.3,
                        "flange-bearing",
                        179.75,
                        "plate-bearing",
                        468.92,
                        "plate-block-shear",
                        332.09,
                        "flange-block-shear",
                        134.10,
                        "flange-holes",
                        22.34)
                .forEach((id, tonnes) -> strength(tonnes, found, "splice", id));
        // Both flanges are compressed, so the rupture strength, which is less than their force, does not govern.
        exact(0, found.rated("splice", "plate-rupture").demand());
        printed("0.97", governing(found));
        // One plane of bolts passes 67.6 t to the outer plate, and the inner ones yield at 56.7 t: 129.5 / 124.3.
        mentions(english(found.checked().warnings()), "unequal", "1.04");
    }

    @Test
    void endPlate() throws Exception {
        Findings found = Findings.worked("end-plate");
        within(
                0.01,
                20.14 * TONNE,
                found.rated("end plate", "bolt-tension-bottom").demand());
        within(0.01, 25.58 * TONNE, found.step("end plate", "bolt-tension-top", "φMnp"));
        within(0.01, 34.08 * TONNE, found.step("end plate", "bolt-tension-bottom", "φMnp"));
        // The report prints this as a strength. With four bolts the plate is thick, and Design Guide 16 has no prying.
        within(0.01, 20.42 * TONNE, found.step("end plate", "bolt-tension-top", "φMq"));
        Map.of(
                        "bolt-tension-top",
                        25.58,
                        "bolt-tension-bottom",
                        22.72,
                        "plate-flexure-top",
                        31.70,
                        "plate-flexure-bottom",
                        35.55,
                        "bolt-shear-top",
                        44.19,
                        "bolt-shear-bottom",
                        66.28,
                        "plate-shear-yield-bottom",
                        64.92,
                        "plate-shear-rupture-bottom",
                        50.48,
                        "web-shear",
                        60.75)
                .forEach((id, tonnes) -> strength(tonnes, found, "end plate", id));
        printed("0.89", governing(found));
    }

    @Test
    void basePlate() throws Exception {
        Findings found = Findings.worked("base-plate");
        Map.of("anchor-tension", 11.95, "anchor-shear", 6.22, "plate-flexure", 1.78, "weld", 124.3)
                .forEach((id, tonnes) -> strength(tonnes, found, "base plate", id));
        within(0.01, 186.45 * TONNE, found.step("base plate", "weld", "φrwt"));
        within(1e-6, 7 * TONNE / 6, found.rated("base plate", "anchor-tension").demand());
        // The report checks its anchors for the 2 t alone. They take both shears.
        exact(
                hypot(2, 15) * TONNE / 6,
                found.rated("base plate", "anchor-shear").demand());
        assertTrue(governing(found) < 1);
    }

    /** The report's stress fields used its steel to 84 % and 76 %, with bars that are lost. These are by hand. */
    @Test
    void corbel() throws Exception {
        Findings found = Findings.worked("corbel");
        // d = 550.5 mm; Vn = 5.508 MPa b d; Avf = 1508 mm², An = 441.5 mm², and Af = 902 mm² does not govern.
        within(0.001, 1137e3, found.rated("corbel", "corbel-shear").capacity());
        within(0.001, 1446.8e-6, found.rated("corbel", "corbel-steel").demand());
        within(0.001, 502.6e-6, found.rated("corbel", "corbel-stirrups").demand());
        // The load's node is 37.2 mm behind the face and 531.8 mm under the tie: 175.3 kN·m / 0.5318 m + 137 kN.
        within(0.001, 466.6e3, found.rated("corbel", "tie").demand());
        assertTrue(governing(found) < 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'type':'concrete','E':'21500 MPa','unitWeight':24,'fc':'21 kgf/cm2' | fc",
                "'type':'concrete','E':'21500 kgf/cm2','unitWeight':24,'fc':'21 MPa' | E",
                "'type':'concrete','E':'21500 MPa','unitWeight':2400,'fc':'21 MPa' | unitWeight",
                "'type':'steel','E':'200 GPa','unitWeight':77,'Fy':345 | Fy",
                "'type':'steel','E':'200 GPa','unitWeight':77,'Fy':'345 MPa','Fu':'4480 MPa' | Fu"
            })
    void aPropertyInTheWrongUnitDrawsAWarning(String material, String property) throws Exception {
        Model model = Fixtures.model("'materials':[{" + material + ",'name':'M','poisson':0.25}]");
        assertEquals(1, Plausibility.warnings(model).size());
        mentions(english(Fixtures.ENGINE.check(model, Progress.NONE).warnings()), property, "range");
    }
}
