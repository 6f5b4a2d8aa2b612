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
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.design.Checker;
import org.dovela.design.CombinationRule;
import org.dovela.design.DesignCode;
import org.dovela.design.Extension;
import org.dovela.design.LoadRule;
import org.dovela.design.Proposal;
import org.dovela.design.internal.AnalysedModel;
import org.dovela.design.internal.Inspection;
import org.dovela.design.record.Check;
import org.dovela.design.record.Topic;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.Lane;
import org.dovela.model.LimitState;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.MassSource;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.MovingCase;
import org.dovela.model.Named;
import org.dovela.model.Nature;
import org.dovela.model.SpectrumCase;
import org.dovela.model.UninstalledCode;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.query.Omissions;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Plausibility;
import org.dovela.model.validation.Problem;
import org.dovela.model.validation.ValidModel;
import org.dovela.model.validation.Validation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One pass from a model to its results or its checks. */
final class Run {
    /** An extension and the settings that it is applied with. */
    private record Use<T extends Extension>(T extension, CodeSettings settings) {}

    private final ExtendedModel model;
    private final ValidModel valid;
    private final List<Extension> extensions;
    private final Progress progress;
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<Loading, String> unsolved;
    private final List<UninstalledCode> missing = new ArrayList<>();

    Run(Model model, List<Extension> extensions, Progress progress) throws InvalidModelException {
        this.model = new ExtendedModel(model);
        this.extensions = extensions;
        this.progress = progress;
        valid = Validation.require(model);
        unsolved = Omissions.of(model);
        unsolved.values().stream()
                .distinct()
                .forEach(cause -> warnings.add(Problem.general(unsolved(cause, _ -> true))));
        warnings.addAll(Plausibility.warnings(model));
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

    private Text unsolved(String cause, Predicate<Loading> wanted) {
        return text(
                "warning.unsolved",
                Text.names(unsolved.keySet().stream()
                        .filter(wanted)
                        .filter(each -> unsolved.get(each).equals(cause))
                        .map(Named::getName)
                        .distinct()
                        .toList()),
                cause);
    }

    /** The model with all that its codes generate. */
    Model expand() throws InvalidModelException, UnstableException {
        generateLoads();
        model.getCombinations().addAll(generate(named(CombinationRule.class)));
        return model;
    }

    /** No element passes while a load that would have been checked is not solved. */
    private List<Element> withUnsolved(List<Element> elements, boolean generated) {
        Predicate<Loading> counts = each ->
                each instanceof Combination combination ? combination.getLimitState() != LimitState.NONE : generated;
        List<Text> reasons = new ArrayList<>(unsolved.keySet().stream()
                .filter(counts)
                .map(unsolved::get)
                .distinct()
                .map(cause -> unsolved(cause, counts))
                .toList());
        MassSource mass = model.base().getMassSource();
        if (reasons.isEmpty() && model.isExtended() && mass != null && mass.getMissing() != null) {
            reasons.add(
                    text("warning.unsolved", Labels.of(ModelPackage.Literals.MODEL__MASS_SOURCE), mass.getMissing()));
        }
        var topic = new Topic("", "unsolved", "", text("topic.unsolved"), Topic.Role.OTHER);
        return reasons.isEmpty()
                ? elements
                : elements.stream()
                        .map(element -> new Element(
                                element.subjects(),
                                Stream.concat(
                                                element.checks().stream(),
                                                Stream.of(Check.notChecked(
                                                        element.name(), topic, Text.join("; ", reasons))))
                                        .toList()))
                        .toList();
    }

    Analysed analyze() throws InvalidModelException, UnstableException {
        generateLoads();
        Results results = solve(generate(named(CombinationRule.class)));
        List<Combination> combinations = results.loadings().stream()
                .filter(Combination.class::isInstance)
                .map(Combination.class::cast)
                .toList();
        if (!combinations.isEmpty()) {
            warnOfUnused(results, combinations, "warning.unused");
        }
        return new Analysed(results, List.copyOf(warnings));
    }

    Checked check() throws InvalidModelException, UnstableException {
        List<Inspection.Active> codes = generateLoads();
        // The model's own combinations cannot name generated loads.
        boolean ownCombinations = !model.isExtended()
                && model.base().getCombinations().stream().anyMatch(c -> c.getLimitState() == LimitState.STRENGTH);
        List<Use<CombinationRule>> rules = named(CombinationRule.class);
        if (rules.isEmpty() && !ownCombinations) {
            rules = defaults(CombinationRule.class);
            rules.forEach(rule -> warnings.add(Problem.general(text("warning.defaultRule", rule.extension.name()))));
        }
        List<Combination> generated = generate(rules);
        for (Use<DesignCode> use : namedAndDefault(DesignCode.class)) {
            Checker checker = use.extension.checker(model, use.settings);
            boolean fallback = use.settings.eContainer() == null;
            if (!fallback
                    || model.getMembers().stream().anyMatch(checker::covers)
                    || model.getItems().stream().anyMatch(checker::covers)) {
                generated.addAll(checker.combinations());
                model.getCuts().addAll(checker.cuts());
                codes.add(new Inspection.Active(use.extension, use.settings, checker, fallback));
            }
        }
        Results results = solve(generated);
        var analysed = new AnalysedModel(model, results, progress);
        warnOfUnused(results, analysed.combinations(LimitState.STRENGTH), "warning.unusedInChecks");
        List<Element> elements =
                withUnsolved(new Inspection(model, analysed, codes, warnings::add).run(progress), !rules.isEmpty());
        if (elements.isEmpty()) {
            warnings.add(Problem.general(text("warning.nothingChecked")));
        }
        Proposal proposal =
                codes.stream().map(code -> code.checker().proposal()).reduce(Proposal.NONE, Proposal::and);
        List<String> applied = Stream.concat(
                        codes.stream()
                                .filter(code ->
                                        code.settings().eContainer() != null || code.code() instanceof DesignCode)
                                .map(code -> code.code().name()),
                        rules.stream().map(rule -> rule.extension.name()))
                .distinct()
                .toList();
        Map<String, Text> terms = new HashMap<>();
        codes.forEach(code -> terms.putAll(code.code().terms()));
        rules.forEach(rule -> terms.putAll(rule.extension.terms()));
        return new Checked(
                model, applied, results, elements, proposal, List.copyOf(warnings), new Drawings(codes), terms);
    }

    private List<Inspection.Active> generateLoads() throws InvalidModelException, UnstableException {
        List<Inspection.Active> rules = new ArrayList<>();
        for (Use<LoadRule> use : namedAndDefault(LoadRule.class)) {
            rules.add(new Inspection.Active(
                    use.extension,
                    use.settings,
                    use.extension.generate(model, use.settings, progress, warnings::add),
                    false));
        }
        for (Lane lane : model.getLanes()) {
            if (model.getCases().stream()
                    .noneMatch(each -> each instanceof MovingCase moving
                            && (moving.getLanes().isEmpty() || moving.getLanes().contains(lane)))) {
                warnings.add(Problem.of(lane, text("warning.idleLane")));
            }
        }
        return rules;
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
    private <T extends Extension> List<Use<T>> defaults(Class<T> kind) {
        return extensions.stream()
                .filter(each -> missing.isEmpty() && kind.isInstance(each) && each.isDefault())
                .filter(each -> model.getCodes().stream().noneMatch(each.settingsType()::isInstance))
                .map(each -> new Use<T>(kind.cast(each), (CodeSettings) EcoreUtil.create(each.settingsType())))
                .toList();
    }

    private <T extends Extension> List<Use<T>> namedAndDefault(Class<T> kind) {
        return Stream.concat(named(kind).stream(), defaults(kind).stream()).toList();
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
        Results results = Analysis.run(
                model.isExtended() || !unsolved.isEmpty() ? Validation.require(model) : valid, generated, progress);
        warnings.addAll(results.warnings());
        return results;
    }

    private static Text nature(Nature nature) {
        return Labels.of(ModelPackage.Literals.NATURE, nature);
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
                warnings.add(Problem.of(loadCase, text(warning, nature(Nature.EARTHQUAKE))));
            }
        }
        Set<Loading> anywhere = new HashSet<>();
        results.loadings().stream().filter(Combination.class::isInstance).forEach(each -> addTerms(each, anywhere));
        for (LoadCase loadCase : model.getCases()) {
            // A vehicle for fatigue is in no strength combination.
            if (loadCase instanceof MovingCase && !anywhere.contains(loadCase)) {
                warnings.add(Problem.of(loadCase, text(warning, nature(Nature.LIVE))));
            }
        }
        Set<LoadPattern> used = new HashSet<>();
        combinations.forEach(
                each -> results.of(each).alternatives().forEach(response -> used.addAll(response.patterns())));
        for (LoadPattern pattern : model.getPatterns()) {
            if (!used.contains(pattern)) {
                warnings.add(Problem.of(pattern, text(warning, nature(pattern.getNature()))));
            }
        }
    }
}
