package org.dovela.tests.release;

import static org.dovela.tests.Fixtures.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The bundles depend on each other as docs/architecture.md says. */
class ArchitectureTest {
    private static Set<String> names(String cell) {
        return Pattern.compile("`([\\w.]+)`")
                .matcher(cell)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void eachBundleRequiresWhatTheTableSays() throws IOException {
        Map<String, Set<String>> documented = new TreeMap<>();
        Files.readAllLines(ROOT.resolve("docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| Bundle"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> line.split("\\|"))
                .forEach(cells -> names(cells[1]).forEach(name -> documented.put(name, names(cells[3]))));
        Map<String, Set<String>> declared = new TreeMap<>();
        for (Bundle bundle : Bundle.all()) {
            declared.put(
                    bundle.name(),
                    bundle.header("Require-Bundle").stream()
                            .filter(each -> each.startsWith("org.dovela."))
                            .map(each -> each.split(";")[0].replace("org.dovela.", ""))
                            .collect(Collectors.toCollection(TreeSet::new)));
            assertFalse(bundle.header("Import-Package").toString().contains("org.dovela"), bundle.name());
        }
        assertEquals(documented, declared);
    }

    @Test
    void onlyTheWorkbenchSeesSwtAndNoFrontNamesACodeOrAFormat() throws IOException {
        for (Bundle bundle : Bundle.all()) {
            String needs = bundle.header("Require-Bundle").toString() + bundle.header("Import-Package");
            assertEquals(
                    bundle.name().equals("ui"), needs.matches(".*org\\.eclipse\\.(ui|swt|jface).*"), bundle.name());
            assertTrue(
                    bundle.name().startsWith("code.") || !needs.matches(".*org\\.dovela\\.(code|io)\\..*"),
                    bundle.name());
        }
    }
}
