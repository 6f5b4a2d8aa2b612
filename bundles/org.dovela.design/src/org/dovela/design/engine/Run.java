package org.dovela.design.engine;

import static org.dovela.design.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dovela.analysis.Analysis;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.design.Checker;
import org.dovela.design.CombinationRule;
import org.dovela.design.DesignCode;
import org.dovela.design.Extension;
import org.dovela.design.internal.MemberChecks;
import org.dovela.design.record.Check;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.LimitState;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.Nature;
import org.dovela.model.Shell;
import org.dovela.model.SpectrumCase;
import org.dovela.model.UninstalledCode;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.model.validation.ValidModel;
import org.dovela.model.validation.Validation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One pass from a model to its results or its checks. */
final class Run {
    /** An extension and the settings that it is applied with. */
    private record Use<T extends Extension>(T extension, CodeSettings settings) {}

    private final Model model;
    private final ValidModel valid;
    private final List<Extension> extensions;
    private final Progress progress;
    private final List<Problem> warnings = new ArrayList<>();
    private final List<UninstalledCode> missing = new ArrayList<>();

    Run(Model model, List<Extension> extensions, Progress progress) throws InvalidModelException {
        this.model = model;
        this.extensions = extensions;
        this.progress = progress;
        valid = Validation.require(model);
        Set<EClass> named = new HashSet<>();
        for (CodeSettings settings : model.getCodes()) {
            if (settings instanceof UninstalledCode code) {
                missing.add(code);
                warnings.add(Problem.of(code, text("code.missing", code.getTypeName())));
            } else if (!named.add(settings.eClass())) {
                throw new InvalidModelException(Problem.of(settings, text("code.twice")));
            }
        }
    }

    Analysed analyze() throws InvalidModelException, UnstableException {
        Results results = solve(generate(named(CombinationRule.class)));
        List<Combination> combinations = combinations(results, _ -> true);
        if (!combinations.isEmpty()) {
            warnOfUnused(results, combinations, "warning.unused");
        }
        return new Analysed(results, List.copyOf(warnings));
    }

    Checked check() throws InvalidModelException, UnstableException {
        boolean ownCombinations =
                model.getCombinations().stream().anyMatch(c -> c.getLimitState() == LimitState.STRENGTH);
        List<Combination> generated = generate(
                ownCombinations
                        ? named(CombinationRule.class)
                        : namedOrDefault(CombinationRule.class, "warning.defaultRule"));
        List<MemberChecks.Active> codes = new ArrayList<>();
        for (Use<DesignCode> use : namedOrDefault(DesignCode.class, "warning.defaultCode")) {
            Checker checker = use.extension.checker(model, use.settings);
            generated.addAll(checker.combinations());
            codes.add(new MemberChecks.Active(use.extension, checker));
        }
        Results results = solve(generated);
        List<Combination> forStrength =
                combinations(results, state -> state == LimitState.STRENGTH || state == LimitState.UNSTATED);
        List<Response> strength = responses(results, forStrength);
        warnOfUnused(results, forStrength, "warning.unusedInChecks");
        List<Check> checks = new MemberChecks(model, results, strength).run(codes, warnings::add, progress);
        for (Shell shell : model.getShells()) {
            checks.add(Check.notChecked(shell.getName(), MemberChecks.SHELL, text("check.noShellCode")));
        }
        for (UninstalledCode code : missing) {
            String name = code.getTypeName();
            checks.add(Check.notChecked(name, MemberChecks.topic(name), text("code.missing", name)));
        }
        if (checks.isEmpty()) {
            warnings.add(Problem.general(text("warning.nothingChecked")));
        }
        return new Checked(results, List.copyOf(checks), List.copyOf(warnings));
    }

    private <T extends Extension> List<Use<T>> named(Class<T> kind) {
        List<Use<T>> uses = new ArrayList<>();
        for (CodeSettings settings : model.getCodes()) {
            for (Extension extension : extensions) {
                if (kind.isInstance(extension) && extension.settingsType() == settings.eClass()) {
                    uses.add(new Use<>(kind.cast(extension), settings));
                }
            }
        }
        return uses;
    }

    /** No default stands in for a code that the model names and that is not installed. */
    private <T extends Extension> List<Use<T>> namedOrDefault(Class<T> kind, String warning) {
        List<Use<T>> uses = named(kind);
        if (uses.isEmpty() && missing.isEmpty()) {
            for (Extension extension : extensions) {
                if (kind.isInstance(extension) && extension.isDefault()) {
                    uses.add(
                            new Use<>(kind.cast(extension), (CodeSettings) EcoreUtil.create(extension.settingsType())));
                    warnings.add(Problem.general(text(warning, extension.name())));
                }
            }
        }
        return uses;
    }

    private List<Combination> generate(List<Use<CombinationRule>> rules) throws InvalidModelException {
        List<Combination> generated = new ArrayList<>();
        Map<String, Loading> taken = new HashMap<>();
        Stream.of(model.getPatterns(), model.getCases(), model.getCombinations())
                .<Loading>flatMap(List::stream)
                .forEach(loading -> taken.put(loading.getName(), loading));
        for (Use<CombinationRule> rule : rules) {
            for (Combination combination : rule.extension.combinations(model, rule.settings, warnings::add)) {
                Loading clash = taken.putIfAbsent(combination.getName(), combination);
                if (clash != null) {
                    throw new InvalidModelException(
                            Problem.of(clash, text("combination.nameTaken", rule.extension.name())));
                }
                generated.add(combination);
            }
        }
        return generated;
    }

    private Results solve(List<Combination> generated) throws InvalidModelException, UnstableException {
        Results results = Analysis.run(valid, generated, progress);
        warnings.addAll(results.warnings());
        return results;
    }

    private static List<Combination> combinations(Results results, Predicate<LimitState> wanted) {
        return results.loadings().stream()
                .filter(Combination.class::isInstance)
                .map(Combination.class::cast)
                .filter(combination -> wanted.test(combination.getLimitState()))
                .toList();
    }

    private static List<Response> responses(Results results, List<Combination> combinations) {
        return combinations.stream()
                .flatMap(each -> results.of(each).situations().stream())
                .toList();
    }

    private static void addTerms(Loading loading, Set<Loading> used) {
        if (used.add(loading) && loading instanceof Combination combination) {
            combination.getTerms().stream()
                    .filter(term -> term.getFactor() != 0)
                    .forEach(term -> addTerms(term.getLoading(), used));
        }
    }

    private void warnOfUnused(Results results, List<Combination> combinations, String warning) {
        Set<Loading> terms = new HashSet<>();
        combinations.forEach(combination -> addTerms(combination, terms));
        for (LoadCase loadCase : model.getCases()) {
            if (loadCase instanceof SpectrumCase && !terms.contains(loadCase)) {
                warnings.add(Problem.of(loadCase, text(warning, Nature.EARTHQUAKE)));
            }
        }
        Set<LoadPattern> used = new HashSet<>();
        combinations.forEach(
                each -> results.of(each).alternatives().forEach(response -> used.addAll(response.patterns())));
        for (LoadPattern pattern : model.getPatterns()) {
            if (!used.contains(pattern)) {
                warnings.add(Problem.of(pattern, text(warning, pattern.getNature())));
            }
        }
    }
}
