package org.dovela.tests.release;

import static org.dovela.tests.Fixtures.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that was written against a release keeps working. */
class ApiTest {
    /** A new abstract method in one of these would break the bundles that implement it. */
    private static final String IMPLEMENTED_BY_OTHERS =
            "\\S*\\.(Extension|LoadRule|CombinationRule|DesignCode|Checker|ModelFormat|Progress|Text) .* abstract";

    private static List<String> signatures() throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        for (Bundle bundle : Bundle.all()) {
            for (String name : bundle.api()) {
                lines.add("package " + name);
                for (String type : bundle.classes(name).stream().sorted().toList()) {
                    lines.addAll(Signatures.of(Class.forName(type)));
                }
            }
        }
        return lines;
    }

    @Test
    void theApiIsThatOfItsBaseline() throws Exception {
        List<String> lines = signatures().stream()
                .map(line -> line.startsWith("package")
                        ? line
                        : line.replaceAll("\\b(org\\.dovela|java\\.lang|java\\.util)\\.", ""))
                .toList();
        var baseline = new Baseline(ROOT.resolve("releng/api.txt"), lines);
        if (Files.exists(baseline.file())) {
            assertEquals(
                    List.of(),
                    baseline.added().stream()
                            .filter(line -> line.matches(IMPLEMENTED_BY_OTHERS))
                            .toList(),
                    "Give it a default");
        }
        baseline.verify();
    }

    @Test
    void theApiNamesNothingThatIsHidden() throws Exception {
        List<String> lines = signatures();
        Set<String> types = lines.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
        Pattern own = Pattern.compile("org\\.dovela\\.[a-z0-9.]+[A-Z][\\w$]*");
        assertEquals(
                List.of(),
                lines.stream()
                        .filter(line -> !own.matcher(line)
                                .results()
                                .map(MatchResult::group)
                                .allMatch(types::contains))
                        .toList());
    }

    @Test
    void aChangedSignatureIsABreak(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("api.txt"), List.of("A f(int): void", "A g(): void"));
        var baseline = new Baseline(file, List.of("A f(long): void", "A g(): void"));
        assertEquals(List.of("A f(int): void"), baseline.broken());
        assertEquals(List.of("A f(long): void"), baseline.added());
    }
}
