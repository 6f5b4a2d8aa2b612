package org.dovela.tests.release;

import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.ROOT;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.model.ModelPackage;
import org.dovela.model.Uninstalled;
import org.dovela.model.io.LoadedModel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A model that a release saved opens, whole, in every later one. The files under frozen/ are never edited. */
class FrozenFormatTest {
    private static final Path FIRST = ROOT.resolve("tests/org.dovela.tests/frozen/1");

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.list(FIRST)) {
            return files.filter(file -> file.toString().endsWith(".dovela"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void itOpensWholeAndSavesTheSame(Path file) throws Exception {
        LoadedModel loaded = ENGINE.files().open(file);
        assertEquals(List.of(), loaded.warnings());
        loaded.model().eAllContents().forEachRemaining(object -> assertFalse(object instanceof Uninstalled));
        assertEquals(Files.readString(file), saved(loaded.model()));
    }

    /** A file leaves its defaults out, so a changed default or a narrower bound would change or refuse old models. */
    @Test
    void everyFieldKeepsItsNameItsDefaultAndItsBounds() throws IOException {
        Set<String> lines = new TreeSet<>();
        for (EPackage types : Stream.concat(Stream.of(ModelPackage.eINSTANCE), ENGINE.codePackages().stream())
                .toList()) {
            for (EClassifier type : types.getEClassifiers()) {
                String name = types.getNsPrefix() + ":" + type.getName();
                lines.add(name + details(type, "type", "tuple", "measure"));
                if (type instanceof EEnum choices) {
                    choices.getELiterals().forEach(choice -> lines.add(name + " " + choice.getLiteral()));
                } else if (type instanceof EClass kind) {
                    kind.getESuperTypes().forEach(parent -> lines.add(name + " < " + parent.getName()));
                    kind.getEStructuralFeatures().forEach(field -> lines.add(name + "." + describe(field)));
                }
            }
        }
        new Baseline(FIRST.resolve("fields.txt"), List.copyOf(lines)).verify();
    }

    private static String describe(EStructuralFeature field) {
        return field.getName() + ": " + field.getEType().getName() + (field.isMany() ? "*" : "")
                + (field.isRequired() ? "!" : "")
                + (field.getDefaultValue() == null ? "" : " = " + field.getDefaultValue())
                + details(field, "above", "atLeast", "atMost");
    }

    private static String details(EModelElement element, String... keys) {
        return Stream.of(keys)
                .filter(key -> EcoreUtil.getAnnotation(element, "dovela", key) != null)
                .map(key -> " " + key + "=" + EcoreUtil.getAnnotation(element, "dovela", key))
                .collect(Collectors.joining());
    }
}
