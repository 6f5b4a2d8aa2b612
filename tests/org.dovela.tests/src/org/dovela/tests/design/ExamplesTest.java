package org.dovela.tests.design;

import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.example;
import static org.dovela.tests.Fixtures.named;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.dovela.analysis.Progress;
import org.dovela.design.engine.Analysed;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Verdict;
import org.dovela.testkit.Workings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    private static Checked check(String name) throws Exception {
        Checked checked = ENGINE.check(ENGINE.files().open(example(name)).model(), Progress.NONE);
        checked.checks().forEach(Workings::verify);
        return checked;
    }

    @Test
    void theFloorBeamGivesTheFiguresOfItsReport() throws Exception {
        List<Check> checks = check("worked/floor-beam").checks();
        Outcome.Rated flexure = SteelBar.find(checks, "flexure-major").rated().orElseThrow();
        Outcome.Rated shear = SteelBar.find(checks, "shear-major").rated().orElseThrow();
        assertEquals("B.2.4-2", flexure.combination());
        printed("91.34", flexure.demand() / KN);
        printed("150.17", flexure.capacity() / KN);
        printed("67.66", shear.demand() / KN);
        printed("368.6", shear.capacity() / KN);
        printed(
                "10.6",
                1000 * SteelBar.find(checks, "deflection").rated().orElseThrow().demand());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ramp", "ramp-tube"})
    void aRampPassesWithNoWarning(String name) throws Exception {
        Findings found = Findings.of(ENGINE.files().open(example(name)).model());
        assertEquals("", found.notPassed() + english(found.checked().warnings()));
        // Sa = 0.492, hx / heq = 1.13 and R0 = 1.5, as in its report.
        within(0.01, 3.64, found.step("NSR-10", "carried-force", "aF"));
    }

    /** Its report passed it, because it compared -24.1 mm with 15.6 mm. */
    @Test
    void theShortRampFailsItsDeflectionAlone() throws Exception {
        Findings found = Findings.of(ENGINE.files().open(example("ramp-short")).model());
        assertEquals(List.of("GB deflection"), found.ids(Verdict.FAIL));
        within(0.01, 0.0241, found.rated("GB", "deflection").demand());
        within(0.01, 0.0156, found.rated("GB", "deflection").capacity());
    }

    /** Engesser's bar on frames of 1.95 m by 5.4 m, every 2 m, worked by hand. */
    @Test
    void theTopChordOfTheRampBucklesOnItsFrames() throws Exception {
        Findings found = Findings.of(ENGINE.files().open(example("ramp")).model());
        within(0.01, 615e3, found.step("TA6", "compression", "ku"));
        within(0.01, 6.57, found.step("TA6", "compression", "Le"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ramp",
                "ramp-tube",
                "ramp-short",
                "worked/walking",
                "worked/splice",
                "worked/end-plate",
                "worked/base-plate",
                "worked/corbel"
            })
    void anExampleIsKeptAsDovelaSavesIt(String name) throws Exception {
        assertEquals(
                Files.readString(example(name)),
                saved(ENGINE.files().open(example(name)).model()));
    }

    @Test
    void theBuildingHasEnoughModesAndUsesItsSpectra() throws Exception {
        Analysed building =
                ENGINE.analyze(ENGINE.files().open(example("building")).model(), Progress.NONE);
        assertEquals("", english(building.warnings()));
        assertTrue(building.results()
                .of(named(building.results().loadings(), "B.2.4-5.1"))
                .isEnvelope());
    }
}
