package org.dovela.tests.model;

import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.example;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.read;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovela.analysis.Progress;
import org.dovela.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileTest {
    @ParameterizedTest
    @CsvSource({
        "21 MPa, 21e6",
        "210 kgf/cm2, 20593965",
        "29000 ksi, 199947961501.88",
        "500 tonf/m2, 4903325",
        "3 N/mm2, 3e6"
    })
    void aQuantityMayStateItsOwnUnit(String quantity, double pascals) throws Exception {
        Model model =
                model("'materials':[{'type':'general','name':'M','E':'" + quantity + "','poisson':0,'unitWeight':0}]");
        exact(pascals, model.getMaterials().getFirst().getE());
        mentions(saved(model), quantity);
    }

    @Test
    void theSettingsOfACodeThatIsNotInstalledSurviveAndAreNotPassed() throws Exception {
        String entry = "{\"type\": \"ec3:steel\", \"gamma\": [1.05, {\"a\": true}]}";
        Model model = read(
                        ".dovela",
                        Files.readString(example("worked/floor-beam"))
                                .replace("\"codes\": [", "\"codes\": [" + entry + ","))
                .model();
        mentions(saved(model), entry);
        assertFalse(ENGINE.check(model, Progress.NONE).passes());
    }

    @Test
    void savingKeepsABackup(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.dovela"), "before");
        ENGINE.files().save(model("'title':'Año \\\\ <b>'"), file);
        assertEquals("before", Files.readString(folder.resolve("a.dovela.bak")));
        assertEquals("Año \\ <b>", ENGINE.files().open(file).model().getTitle());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyUsualEncodingIsRead(String encoding, @TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("a.dovela"), "{\"dovela\": 1,\r\n\"title\": \"Bogotá\"}", Charset.forName(encoding));
        assertEquals("Bogotá", ENGINE.files().open(file).model().getTitle());
    }
}
