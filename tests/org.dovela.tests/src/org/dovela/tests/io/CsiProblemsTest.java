package org.dovela.tests.io;

import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.FOOT;
import static org.dovela.tests.Fixtures.INCH;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.named;
import static org.dovela.tests.Fixtures.read;
import static org.dovela.tests.Fixtures.sample;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dovela.analysis.Modes;
import org.dovela.model.ModalCase;
import org.dovela.model.StaticCase;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CSI's verification problems, to the figures that they print. */
class CsiProblemsTest {
    @ParameterizedTest
    @CsvSource({"0, -0.01806, -0.03029", "1, -0.03345, -0.05610", "2, -0.08361, -0.14024"})
    void rotatedLocalAxes(int index, String uy, String uz) throws Exception {
        Solved s = Solved.of(sample("csi-1-004"));
        String name = s.model().getCases().stream()
                .filter(StaticCase.class::isInstance)
                .toList()
                .get(index)
                .getName();
        printed(uy, s.displacement(name, "2")[1] / INCH);
        printed(uz, s.displacement(name, "2")[2] / INCH);
    }

    @Test
    void bendingShearAndAxialDeformation() throws Exception {
        Solved s = Solved.of(sample("csi-1-018a"));
        printed("-2.77076", s.displacement(s.model().getCases().getFirst().getName(), "5")[2] / INCH);
    }

    @Test
    void aConvertedModelGivesTheSameAnswer() throws Exception {
        Solved imported = Solved.of(sample("csi-1-018a"));
        String name = imported.model().getCases().getFirst().getName();
        alike(
                1e-10,
                imported.displacement(name, "5"),
                Solved.of(read(".dovela", saved(imported.model())).model()).displacement(name, "5"));
    }

    @Test
    void periodsAndSpectraOfATwoStoreyFrame() throws Exception {
        Solved s = Solved.of(sample("csi-1-024"));
        List<Modes.Mode> modes = s.results()
                .modes((ModalCase) named(s.model().getCases(), "MODAL"))
                .modes();
        List<String> periods = List.of("0.2271", "0.2156", "0.0733", "0.0720");
        IntStream.range(0, 4).forEach(k -> printed(periods.get(k), modes.get(k).period()));
        Map.of("RS-CQC", "0.02014", "RS-SRSS", "0.02012", "RS-ABS", "0.02050")
                .forEach((name, ux) -> printed(ux, s.displacement(name, "29")[0] / FOOT));
    }

    @Test
    void theCoarseScordelisLoRoof() throws Exception {
        Solved s = Solved.of(sample("csi-2-006-thin"));
        for (String name : List.of("SELF", "GRAV", "UNIF")) {
            within(
                    0.02,
                    -0.3024,
                    s.model().getJoints().stream()
                                    .mapToDouble(joint -> s.displacement(name, joint.getName())[2])
                                    .min()
                                    .orElseThrow()
                            / FOOT);
        }
    }

    @Test
    void theBuildingBalancesItsLoads() throws Exception {
        Solved s = Solved.of(sample("building"));
        exact(15 * 36 * 20 * KN, s.totalReaction("Q", 2));
        assertTrue(s.results().imbalance() < 1e-10);
    }
}
