package org.dovela.tests.model;

import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.model.ModelPackage;
import org.dovela.model.text.Labels;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All that a user reads is in both languages. */
class MessagesTest {
    static List<Path> spanishFiles() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("bundles"))) {
            return files.filter(file -> file.toString().endsWith("_es.properties")
                            && !file.toString().contains("target"))
                    .toList();
        }
    }

    /** The arguments that each message takes. */
    private static Map<String, Set<String>> arguments(Path file) throws IOException {
        var messages = new Properties();
        messages.load(new StringReader(Files.readString(file)));
        Pattern argument = Pattern.compile("\\{\\d}");
        return messages.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> argument.matcher(messages.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }

    @ParameterizedTest
    @MethodSource("spanishFiles")
    void bothLanguagesHaveTheSameMessages(Path spanish) throws IOException {
        assertEquals(arguments(Path.of(spanish.toString().replace("_es.", "."))), arguments(spanish));
    }

    @ParameterizedTest
    @MethodSource("spanishFiles")
    void everyMessageThatTheCodeAsksForExists(Path spanish) throws IOException {
        if (spanish.endsWith("messages_es.properties")) {
            Path sources = ROOT.resolve(ROOT.relativize(spanish).subpath(0, 3));
            Set<String> missing = new TreeSet<>();
            try (Stream<Path> files = Files.walk(sources)) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    Pattern.compile("(?<![\\w.])text\\(\\s*\"([\\w.]+\\w)\"")
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(found -> missing.add(found.group(1)));
                }
            }
            missing.removeAll(arguments(spanish).keySet());
            assertEquals(Set.of(), missing);
        }
    }

    /** A name that does not start with four small letters is a symbol. */
    @Test
    void everyWordOfTheModelHasALabelInSpanish() {
        List<String> bare = new ArrayList<>();
        Stream.concat(Stream.of(ModelPackage.eINSTANCE), ENGINE.codePackages().stream())
                .flatMap(each -> each.getEClassifiers().stream())
                .filter(type -> type instanceof EClass kind
                        && !kind.isAbstract()
                        && !kind.getName().matches("Uninstalled.*|SeismicDesign"))
                .flatMap(kind -> ((EClass) kind).getEAllStructuralFeatures().stream())
                .distinct()
                .filter(feature -> feature.getName().matches("[a-z]{4}.*")
                        && Labels.of(feature).in(Locale.of("es")).equals(feature.getName()))
                .forEach(feature -> bare.add(feature.getName()));
        assertEquals(List.of(), bare);
    }

    /** Symbols, and the names of people and places, are the same in both languages. */
    @Test
    void everyKindAndChoiceHasALabelInSpanish() {
        assertEquals(
                List.of(),
                Stream.concat(Stream.of(ModelPackage.eINSTANCE), ENGINE.codePackages().stream())
                        .flatMap(each -> each.getEClassifiers().stream())
                        .<ENamedElement>flatMap(type -> type instanceof EEnum choices
                                ? choices.getELiterals().stream()
                                : Stream.of(type)
                                        .filter(_ -> type instanceof EClass kind
                                                && !kind.isAbstract()
                                                && kind.getEAllSuperTypes().size() > 0))
                        .filter(each -> each.getName().matches(".[a-z]{3}.*")
                                && Labels.of(each).in(Locale.of("es")).equals(each.getName()))
                        .map(ENamedElement::getName)
                        .filter(name -> !name.matches("Rankine|Coulomb|Material|SeismicDesign"))
                        .toList());
    }
}
