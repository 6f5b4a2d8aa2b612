package org.dovela.tests.design;

import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.tests.Fixtures.example;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.code.aisc360.Aisc360;
import org.dovela.code.nsr10.loads.Nsr10Combinations;
import org.dovela.design.Checker;
import org.dovela.design.CodeTypes;
import org.dovela.design.CombinationRule;
import org.dovela.design.DesignCode;
import org.dovela.design.DesignMember;
import org.dovela.design.LoadRule;
import org.dovela.design.Parameter;
import org.dovela.design.engine.Checked;
import org.dovela.design.engine.Engine;
import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Verdict;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.DesignItem;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.dovela.testkit.Trial;
import org.dovela.testkit.Workings;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a third party's code gets, and what happens when it throws. */
class ExtensionsTest {
    private enum Soil {
        ROCK,
        CLAY
    }

    private static final Text NAME = Text.plain("House rules");
    private static final CodeTypes TYPES = new CodeTypes("house");
    private static final EClass RULES = TYPES.settings("rules", NAME);
    private static final Parameter<Double> LONGEST = TYPES.quantity(RULES, "longest", NAME, LENGTH, 12, 1, 20);
    private static final Parameter<Boolean> WET = TYPES.flag(RULES, "wet", NAME, false);
    private static final Parameter<Soil> SOIL = TYPES.choice(RULES, "soil", NAME, Soil.CLAY, _ -> NAME);
    private static final EClass LOT = TYPES.item("lot", NAME);
    private static final Parameter<List<Member>> MEMBERS = TYPES.references(LOT, "members", NAME, Member.class);

    private static Topic topic(String id) {
        return new Topic("House rules", id, "1", NAME, Topic.Role.OTHER);
    }

    /** Its one step that is named throws. */
    private record House(String faulty) implements DesignCode, CombinationRule, LoadRule {
        private void step(String name) {
            if (name.equals(faulty)) {
                throw new NoClassDefFoundError("in " + name);
            }
        }

        @Override
        public String name() {
            return "House rules";
        }

        @Override
        public EClass settingsType() {
            step("settingsType");
            return RULES;
        }

        @Override
        public Checker generate(
                ExtendedModel model, CodeSettings settings, Progress progress, Consumer<Problem> warnings) {
            step("generate");
            return new Checker() {};
        }

        @Override
        public List<Combination> combinations(Model model, CodeSettings settings, Consumer<Problem> warnings) {
            step("rule");
            return List.of();
        }

        @Override
        public Checker checker(Model model, CodeSettings settings) {
            step("checker");
            Checker sound = new Checker() {
                @Override
                public boolean covers(Member member) {
                    return true;
                }

                @Override
                public boolean covers(DesignItem item) {
                    return item.eClass() == LOT;
                }

                @Override
                public List<Check> check(DesignMember member) {
                    return List.of(
                            Check.of(
                                    "B1",
                                    topic("length"),
                                    _ -> Outcome.Rated.of("1", "", member.length(), LONGEST.of(settings), LENGTH)),
                            Check.of("B1", topic("other"), _ -> {
                                step("calculation");
                                return Outcome.Rated.of(
                                        "1",
                                        "",
                                        WET.of(settings) ? 1 : 0,
                                        1 + SOIL.of(settings).ordinal(),
                                        NUMBER);
                            }));
                }

                @Override
                public List<Check> check(DesignItem item) {
                    return List.of(Check.of(
                            item.getName(),
                            topic("count"),
                            _ -> Outcome.Rated.of("1", "", MEMBERS.of(item).size(), 4, NUMBER)));
                }
            };
            return (Checker) Proxy.newProxyInstance(
                    Checker.class.getClassLoader(), new Class<?>[] {Checker.class}, (_, method, arguments) -> {
                        step(method.getName());
                        return faulty.equals("null") && method.getName().equals("check")
                                ? null
                                : method.invoke(sound, arguments);
                    });
        }
    }

    private static String beam(String settings) throws IOException {
        return Files.readString(example("worked/floor-beam"))
                .replace(
                        "\"codes\": [",
                        "\"items\": [{\"type\": \"house:lot\", \"name\": \"L1\", \"members\": [\"B1\"]}],"
                                + "\"codes\": [{\"type\": \"house:rules\"" + settings + "},");
    }

    private static Checked check(String faulty, Path folder) throws Exception {
        var engine = new Engine(List.of(), List.of(new House(faulty), new Nsr10Combinations(), new Aisc360()));
        return engine.check(
                engine.files()
                        .open(Files.writeString(folder.resolve("b.dovela"), beam("")))
                        .model(),
                Progress.NONE);
    }

    private static List<String> reasons(Checked checked, String element) {
        return checked.checks().stream()
                .filter(check -> check.element().equals(element))
                .flatMap(check -> check.outcome() instanceof Outcome.NotChecked(Text reason)
                        ? Stream.of(reason.in(Locale.ENGLISH))
                        : Stream.empty())
                .toList();
    }

    @Test
    void declaredSettingsAndItemsAreReadInTheirUnitsAndSaved() throws IOException {
        Trial trial = Trial.of(
                beam(", \"longest\": \"20 ft\", \"wet\": true, \"soil\": \"ROCK\""),
                new House(""),
                new Nsr10Combinations(),
                new Aisc360());
        assertEquals(6.096, trial.rated("B1", "length").capacity(), 1e-12);
        assertEquals(1, trial.rated("B1", "other").ratio());
        assertEquals(0.25, trial.rated("L1", "count").ratio());
    }

    @Test
    void aDefaultThatIsLeftNothingToCheckIsNotSaidToHaveBeenApplied(@TempDir Path folder) throws Exception {
        var engine = new Engine(List.of(), List.of(new House(""), new Aisc360()));
        Model model = engine.files()
                .open(Files.writeString(folder.resolve("b.dovela"), beam("")))
                .model();
        model.getCodes().removeIf(settings -> settings.eClass() != RULES);
        assertEquals(List.of("House rules"), engine.check(model, Progress.NONE).codes());
    }

    @Test
    void theirDefaultsAndBoundsHold(@TempDir Path folder) throws Exception {
        assertEquals(
                List.of(12.0, 2.0, 4.0),
                check("", folder).checks().stream()
                        .filter(check -> check.topic().code().equals("House rules"))
                        .map(check -> check.rated().orElseThrow().capacity())
                        .toList());
        String refusal = assertThrows(AssertionError.class, () -> Trial.of(beam(", \"longest\": 21"), new House("")))
                .getMessage();
        assertTrue(refusal.contains("longest"), refusal);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generate",
                "rule",
                "checker",
                "combinations",
                "cuts",
                "begin",
                "covers",
                "check",
                "null",
                "calculation"
            })
    void aFaultLeavesTheMemberNotCheckedAndTheOtherCodeRuns(String step, @TempDir Path folder) throws Exception {
        Checked checked = check(step, folder);
        assertEquals(1, reasons(checked, "B1").size());
        assertTrue(
                reasons(checked, "B1").getFirst().startsWith("the bundle org.dovela.tests"),
                reasons(checked, "B1").getFirst());
        assertTrue(checked.checks().stream()
                .anyMatch(check -> check.topic().code().startsWith("AISC") && check.verdict() == Verdict.PASS));
    }

    @Test
    void aCalculationThatThrowsLeavesItsNeighbourChecked(@TempDir Path folder) throws Exception {
        assertTrue(check("calculation", folder).checks().stream()
                .anyMatch(check -> check.topic().id().equals("length") && check.verdict() == Verdict.PASS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"warnings", "proposal", "shellsOf"})
    void aFaultAfterTheChecksIsAWarning(String step, @TempDir Path folder) throws Exception {
        assertTrue(check(step, folder).warnings().stream()
                .anyMatch(each -> each.cause().in(Locale.ENGLISH).endsWith("in " + step)));
    }

    @Test
    void aCodeThatCannotSayWhatItIsCountsAsMissing(@TempDir Path folder) throws Exception {
        assertEquals(
                List.of("the model uses house:rules, which is not installed"),
                reasons(check("settingsType", folder), "house:rules"));
    }

    @Test
    void theKitRefusesAFormulaThatIsNotWhatWasComputed() {
        Check wrong = Check.of(
                "B1",
                topic("wrong"),
                working -> Outcome.Rated.of(
                        "1", "", working.step("a", "2*b", 3 * working.given("b", 1, NUMBER), NUMBER, ""), 9, NUMBER));
        assertEquals(
                "B1, wrong: a = 2*b gives 2.0, and 3.0 is recorded",
                assertThrows(AssertionError.class, () -> Workings.verify(wrong)).getMessage());
    }
}
