package org.dovela.tests.io;

import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.english;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.model.InternalForce;
import org.dovela.model.Loading;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.Support;
import org.dovela.model.query.Members;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Fixtures;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that go through every format that can be written, and files that are damaged at random. */
class ExchangeTest {
    private static Model through(Model model, Path file) throws Exception {
        Fixtures.ENGINE.files().save(model, file);
        return Fixtures.ENGINE.files().open(file).model();
    }

    private static void roundTrip(Model model, Path folder) throws Exception {
        Solved before = Solved.of(model);
        Solved after = Solved.of(through(through(model, folder.resolve("año 1.dovela")), folder.resolve("año 1.s2k")));
        assertFalse(before.results().loadings().isEmpty());
        for (Loading loading : before.results().loadings()) {
            Function<Solved, double[]> moves = s -> s.result(loading.getName()).alternatives().stream()
                    .flatMapToDouble(response -> s.model().getSupports().stream()
                            .map(Support::getJoint)
                            .sorted(Comparator.comparing(Named::getName))
                            .flatMapToDouble(joint -> DoubleStream.of(response.reaction(joint))))
                    .toArray();
            alike(1e-9, moves.apply(before), moves.apply(after));
            Function<Solved, double[]> moments = s -> s.model().getMembers().stream()
                    .sorted(Comparator.comparing(Named::getName))
                    .mapToDouble(member -> s.result(loading.getName())
                            .alternatives()
                            .getFirst()
                            .member(member)
                            .force(InternalForce.M3)
                            .at(0.3 * Members.length(member)))
                    .toArray();
            alike(1e-9, moments.apply(before), moments.apply(after));
        }
        Function<Solved, double[]> periods = s -> s.results().cases().stream()
                .filter(ModalCase.class::isInstance)
                .flatMap(modal -> s.results().modes((ModalCase) modal).modes().stream())
                .mapToDouble(mode -> mode.period())
                .toArray();
        alike(1e-9, periods.apply(before), periods.apply(after));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s2k/building.s2k",
                "s2k/chimney.s2k",
                "s2k/csi-1-004.s2k",
                "s2k/csi-1-018a.s2k",
                "s2k/csi-1-024.s2k",
                "s2k/csi-2-006-thin.s2k",
                "e2k/table.e2k",
                "e2k/two-storey.e2k"
            })
    void aSampleComesBackFromSap2000WithItsResults(String sample, @TempDir Path folder) throws Exception {
        roundTrip(shared(Fixtures.ENGINE.files().open(Fixtures.shared(sample)).model()), folder);
    }

    @Test
    void soDoesABay(@TempDir Path folder) throws Exception {
        roundTrip(shared(Fixtures.read(".e2k", EtabsTest.BAY + "END").model()), folder);
    }

    /** Without the option of mass that SAP2000 lacks. */
    private static Model shared(Model model) {
        if (model.getMassSource() != null) {
            model.getMassSource().setVertical(true);
        }
        return model;
    }

    @ParameterizedTest
    @ValueSource(strings = {".e2k", ".s2k", ".dxf", ".dovela"})
    @Timeout(300)
    void aDamagedFileOpensOrIsRefusedWithACause(String ending, @TempDir Path folder) throws Exception {
        Model bay = Fixtures.read(".e2k", EtabsTest.BAY + "END").model();
        Path written = folder.resolve("bay" + (ending.equals(".s2k") ? ending : ".dovela"));
        Fixtures.ENGINE.files().save(bay, written);
        String clean = switch (ending) {
            case ".e2k" -> EtabsTest.BAY + "END";
            case ".dxf" -> DxfTest.DRAWING;
            default ->
                Files.readString(written, ending.equals(".s2k") ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
        };
        int refused = 0;
        for (int seed = 0; seed < Integer.getInteger("dovela.fuzz", 1000); seed++) {
            try {
                Fixtures.read(ending, damaged(clean, new Random(seed)));
            } catch (InvalidModelException e) {
                assertFalse(english(e.problems()).isBlank());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertTrue(refused > 0);
    }

    private static String damaged(String clean, Random random) {
        List<String> words = new ArrayList<>(List.of(clean.split("(?<=[\\s=,\\[])|(?=[\\s,\\]}])")));
        List<String> odd = List.of(
                "",
                "0",
                "-1",
                "1e308",
                "1e-300",
                "99999999999",
                "NaN",
                "\"",
                "\"\"",
                "\n",
                "[",
                "{",
                "null",
                "$",
                "_",
                "None");
        for (int change = random.nextInt(3); change >= 0; change--) {
            int at = IntStream.generate(() -> random.nextInt(words.size()))
                    .filter(k -> !words.get(k).isBlank())
                    .findFirst()
                    .orElseThrow();
            words.set(
                    at,
                    random.nextBoolean()
                            ? odd.get(random.nextInt(odd.size()))
                            : words.get(random.nextInt(words.size())));
        }
        return String.join("", words);
    }
}
