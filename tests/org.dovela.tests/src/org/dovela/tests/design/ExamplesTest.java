package org.dovela.tests.design;

import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.printed;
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
import org.junit.jupiter.api.Test;

class ExamplesTest {
    private static Checked check(String name) throws Exception {
        Checked checked = ENGINE.check(ENGINE.files().open(example(name)).model(), Progress.NONE);
        checked.checks().forEach(Recomputation::verify);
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

    @Test
    void theRampPasses() throws Exception {
        assertTrue(check("ramp").passes());
    }

    @Test
    void theRampIsKeptAsDovelaSavesIt() throws Exception {
        assertEquals(
                Files.readString(example("ramp")),
                saved(ENGINE.files().open(example("ramp")).model()));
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
