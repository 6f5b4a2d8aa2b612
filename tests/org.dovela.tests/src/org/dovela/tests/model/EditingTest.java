package org.dovela.tests.model;

import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.example;
import static org.dovela.tests.Fixtures.named;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.dovela.model.Dof;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.edit.Assignments;
import org.dovela.model.edit.Category;
import org.dovela.model.edit.Drawing;
import org.dovela.model.edit.EditException;
import org.dovela.model.edit.Fields;
import org.dovela.model.edit.History;
import org.dovela.model.edit.Quantities;
import org.dovela.model.edit.References;
import org.dovela.model.edit.Sheet;
import org.dovela.model.edit.Template;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.tests.Solved;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest {
    private static final Fields FIELDS = new Fields(UnitSystem.SI, Locale.ENGLISH);

    private static Sheet sheet(Model model, EReference list) {
        var category = new Category(model, list);
        return Sheet.of(category, category.kinds(ENGINE.codePackages()), FIELDS);
    }

    private static List<EObject> everything(Model model) {
        List<EObject> all = new ArrayList<>(List.of(model));
        model.eAllContents().forEachRemaining(all::add);
        return all.stream()
                .filter(object -> object == model || Category.holding(object).isPresent())
                .toList();
    }

    private static <T> T any(List<T> list, SplittableRandom random) {
        if (list.isEmpty()) {
            throw new EditException(Text.plain("nothing to choose"));
        }
        return list.get(random.nextInt(list.size()));
    }

    private static void editAtRandom(Model model, SplittableRandom random) {
        List<EObject> all = everything(model);
        List<EObject> some =
                Stream.generate(() -> any(all, random)).limit(4).distinct().toList();
        var step = new Vector3(random.nextInt(3), random.nextDouble(), 1);
        switch (random.nextInt(10)) {
            case 0 -> References.delete(model, some);
            case 1 -> new Drawing(model).move(some, step);
            case 2 -> new Drawing(model).replicate(some, step, 2);
            case 3 -> new Drawing(model).divide(List.of(any(model.getMembers(), random)), 3);
            case 4 -> new Drawing(model).merge(model.getJoints(), random.nextDouble(2));
            case 5 -> Assignments.support(model, List.of(any(model.getJoints(), random)), List.of(Dof.UZ));
            case 6 -> {
                Category category = any(
                        all.stream()
                                .flatMap(object -> Category.of(object).stream())
                                .toList(),
                        random);
                Assignments.add(category, any(category.kinds(ENGINE.codePackages()), random), some);
            }
            case 7 ->
                sheet(model, ModelPackage.Literals.MODEL__JOINTS)
                        .paste("1,5\t2\n3\t4 ft\n5\t6", model.getJoints().size() - 1, 1, ModelPackage.Literals.JOINT);
            default -> {
                EStructuralFeature feature = any(Fields.of(some.getFirst().eClass()), random);
                FIELDS.set(
                        some.getFirst(),
                        feature,
                        any(List.of("", "0.5", "2", "40%", "yes", "1.5 D", "M3", "I33=0.5", "X"), random));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void asManyUndosRestoreTheFileByteForByte(long seed) throws Exception {
        var random = new SplittableRandom(seed);
        Model model = ENGINE.files()
                .open(example(seed % 2 == 0 ? "building" : "ramp"))
                .model();
        var history = new History(model);
        List<String> states = new ArrayList<>(List.of(saved(model)));
        history.stack().addCommandStackListener(_ -> states.add(""));
        for (int edit = 0; edit < 50; edit++) {
            String before = saved(model);
            try {
                history.edit(() -> editAtRandom(model, random));
            } catch (EditException refused) {
                assertEquals(before, saved(model));
            }
            states.set(states.size() - 1, saved(model));
        }
        List<String> expected = List.copyOf(states);
        assertTrue(expected.size() > 20);
        for (int step = expected.size() - 2; step >= 0; step--) {
            history.stack().undo();
            assertEquals(expected.get(step), saved(model));
        }
        while (history.stack().canRedo()) {
            history.stack().redo();
        }
        assertEquals(expected.getLast(), saved(model));
    }

    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13, 14})
    void anUnfinishedModelReopens(long seed, @TempDir Path folder) throws Exception {
        var random = new SplittableRandom(seed);
        Model model = Template.BUILDING.build();
        var history = new History(model);
        for (int edit = 0; edit < 80; edit++) {
            try {
                history.edit(() -> editAtRandom(model, random));
            } catch (EditException refused) {
                assertFalse(refused.getMessage().isBlank());
            }
        }
        ENGINE.files().save(model, folder.resolve("a.dovela"));
        assertEquals(
                saved(model),
                saved(ENGINE.files().read(folder.resolve("a.dovela")).model()));
    }

    @Test
    void fieldsTakeUnitsAndDecimalCommas() {
        exact(21e6, Quantities.parse("21 MPa", Measure.STRESS, UnitSystem.SI));
        exact(5.5 * 9806.65, Quantities.parse("5,5 tonf", Measure.FORCE, UnitSystem.SI));
        assertThrows(EditException.class, () -> Quantities.parse("1.234,5", Measure.FORCE, UnitSystem.SI));
        assertThrows(EditException.class, () -> Quantities.parse("3 m", Measure.FORCE, UnitSystem.SI));
    }

    @Test
    void aPasteIsOneStepAndAllOrNothing() throws Exception {
        Model model = Template.BEAM.build();
        String before = saved(model);
        var history = new History(model);
        Sheet joints = sheet(model, ModelPackage.Literals.MODEL__JOINTS);
        mentions(
                assertThrows(
                                EditException.class,
                                () -> history.edit(() -> joints.paste(
                                        "A\t1\t2\t3\r\nB\t1\tx\t3\r\n", 4, 0, ModelPackage.Literals.JOINT)))
                        .getMessage(),
                "Line 2, column 3");
        assertEquals(before, saved(model));
        history.edit(() -> joints.paste("=A1\t1,5\t2\t3\r\nB\t1\t20 cm\t3\r\n", 4, 0, ModelPackage.Literals.JOINT));
        exact(0.2, named(model.getJoints(), "B").getY());
        mentions(joints.copy(List.of(model.getJoints().get(4)), ','), "'=A1\t1,5\t2\t3");
        history.stack().undo();
        assertEquals(before, saved(model));
    }

    @Test
    void dividingAndCopyingKeepTheLoads() throws Exception {
        Model model = Template.BEAM.build(1, 6, 0, 10e3);
        new Drawing(model).divide(List.copyOf(model.getMembers()), 3);
        exact(60 * KN, Solved.of(model).totalReaction("L", 2));
        new Drawing(model)
                .replicate(
                        Stream.<EObject>concat(model.getMembers().stream(), model.getJoints().stream())
                                .toList(),
                        Vector3.Y,
                        2);
        exact(180 * KN, Solved.of(model).totalReaction("L", 2));
    }

    @ParameterizedTest
    @CsvSource({"BUILDING, 972", "BEAM, 108", "PORTAL, 30", "RAMP, 300.958469", "BENT, 880"})
    void eachTemplateCarriesItsLiveLoad(Template template, double kilonewtons) throws Exception {
        Checked checked = ENGINE.check(template.build(), Progress.NONE);
        within(1e-7, kilonewtons * KN, Solved.of(template.build()).totalReaction("L", 2));
        assertEquals(
                List.of(),
                checked.checks().stream()
                        .filter(check -> check.verdict() == Verdict.FAIL)
                        .map(Check::element)
                        .toList());
    }
}
