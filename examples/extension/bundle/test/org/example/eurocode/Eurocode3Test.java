package org.example.eurocode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovela.design.record.Verdict;
import org.dovela.testkit.Trial;
import org.junit.jupiter.api.Test;

/** The tables of the IPE 300 give Wpl,y = 628.4 cm³, Av,z = 25.68 cm² and A = 53.81 cm². */
class Eurocode3Test {
    private static final String COMBINED = "bending-and-axial";

    /** The example's beam, with some of its text replaced. */
    private static Trial beam(String... replacements) throws IOException {
        String model = Files.readString(Path.of("../beam.dovela"));
        for (int k = 0; k < replacements.length; k += 2) {
            assertTrue(model.contains(replacements[k]), replacements[k]);
            model = model.replace(replacements[k], replacements[k + 1]);
        }
        return Trial.of(model, new En1990(), new Eurocode3());
    }

    @Test
    void aBracedBeamHasItsPlasticResistances() throws IOException {
        Trial trial = beam();
        double load = 1.35 * 10e3 + 1.5 * 8e3;
        assertEquals(load * 6 * 6 / 8, trial.value("B1", COMBINED, "MyEd"), 1e-3);
        assertEquals(628.4e-6 * 235e6 / 1.05, trial.value("B1", COMBINED, "MyRd"), 150);
        assertEquals(load * 6 / 2, trial.rated("B1", "shear-z").demand(), 1e-3);
        assertEquals(
                25.68e-4 * 235e6 / Math.sqrt(3) / 1.05,
                trial.rated("B1", "shear-z").capacity(),
                350);
        assertTrue(trial.checked().passes());
    }

    @Test
    void aGreaterPartialFactorFailsIt() throws IOException {
        assertEquals(Verdict.FAIL, beam("1.05", "1.3").check("B1", COMBINED).verdict());
    }

    @Test
    void windAccompaniesTheLiveLoad() throws IOException {
        String wind = """
                {"name": "W", "nature": "wind", "loads": [{"type": "distributed", "members": ["B1"], "w": 2}]},
                """;
        Trial trial = beam("{\"name\": \"Q\"", wind + "{\"name\": \"Q\"");
        assertEquals(
                (1.35 * 10e3 + 1.5 * 8e3 + 1.5 * 0.6 * 2e3) * 6 / 2,
                trial.rated("B1", "shear-z").demand(),
                1e-3);
    }

    /** The flanges of the HEA 300 have c/t = 8.48, which is above 10ε = 8.14. Its Wel,y is 1260 cm³. */
    @Test
    void slenderFlangesTakeTheElasticModulus() throws IOException {
        assertEquals(1260e-6, beam("IPE300", "HEA300", "235 MPa", "355 MPa").value("B1", COMBINED, "Wy"), 1e-6);
    }

    @Test
    void anUnbracedBeamDoesNotPass() throws IOException {
        assertEquals(
                Verdict.NOT_CHECKED,
                beam("\"LbTop\": 0", "\"LbTop\": 3").check("B1", "buckling").verdict());
    }
}
