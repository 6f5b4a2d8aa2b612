package org.dovela.tests.io;

import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Fixtures.INCH;
import static org.dovela.tests.Fixtures.read;
import static org.dovela.tests.Fixtures.sample;
import static org.dovela.tests.Fixtures.saved;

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
}
