package org.dovela.design.engine;

import static org.dovela.design.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.dovela.design.engine.Uses.Use;
import org.dovela.design.internal.AnalysedModel;
import org.dovela.design.internal.Fault;
import org.dovela.design.internal.GuardedChecker;
import org.dovela.design.internal.Inspection;
import org.dovela.design.record.Check;
import org.dovela.design.record.Topic;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.Lane;
import org.dovela.model.LimitState;
import org.dovela.model.Loading;
import org.dovela.model.MassSource;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.MovingCase;
import org.dovela.model.Named;
import org.dovela.model.UninstalledCode;
import org.dovela.model.derived.Omissions;
import org.dovela.model.derived.Plausibility;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.model.validation.ValidModel;
import org.dovela.model.validation.Validation;
import org.eclipse.emf.ecore.EClass;

/** One pass from a model to its results or its checks. */
final class Run {
    private final ExtendedModel model;
    private final ValidModel valid;
    private final Uses uses;
    private final Progress progress;
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<Loading, String> unsolved;

    /** The load and combination rules that threw. */
    private final List<Problem> faults = new ArrayList<>();

    Run(Model model, List<Extension> extensions, Progress progress) throws InvalidModelException {
        this.model = ExtendedModel.of(model);
        uses = new Uses(this.model, extensions);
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
        model.getCombinations().addAll(generate(uses.named(CombinationRule.class)));
        InvalidModelException.throwIfAny(faults);
        return model;
    }

    /** No element passes while a load that would have been checked is not solved, or was not generated. */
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
        faults.forEach(fault -> reasons.add(fault.cause()));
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
        List<Combination> generated = generate(uses.named(CombinationRule.class));
        InvalidModelException.throwIfAny(faults);
        Results results = solve(generated);
        List<Combination> combinations = results.loadings().stream()
                .filter(Combination.class::isInstance)
                .map(Combination.class::cast)
                .toList();
        if (!combinations.isEmpty()) {
            warnings.addAll(UnusedLoads.of(model, results, combinations, "warning.unused"));
        }
        return new Analysed(results, List.copyOf(warnings));
    }

    Checked check() throws InvalidModelException, UnstableException {
        List<Inspection.Active> codes = generateLoads();
        // The model's own combinations cannot name generated loads.
        boolean ownCombinations = !model.isExtended()
                && model.base().getCombinations().stream().anyMatch(c -> c.getLimitState() == LimitState.STRENGTH);
        List<Use<CombinationRule>> rules = uses.named(CombinationRule.class);
        if (rules.isEmpty() && !ownCombinations) {
            rules = uses.defaults(CombinationRule.class);
            rules.forEach(rule -> warnings.add(
                    Problem.general(text("warning.defaultRule", rule.extension().name()))));
        }
        List<Combination> generated = generate(rules);
        for (Use<DesignCode> use : uses.namedAndDefault(DesignCode.class)) {
            var checker = new GuardedChecker(
                    use.extension(), () -> use.extension().checker(model, use.settings()), warnings::add);
            boolean fallback = use.settings().eContainer() == null;
            var code = new Inspection.Active(use.extension(), use.settings(), checker, fallback);
            if (!fallback || Inspection.needs(model, codes, code)) {
                generated.addAll(checker.combinations());
                model.getCuts().addAll(checker.cuts());
                codes.add(code);
            }
        }
        warnings.addAll(faults);
        Results results = solve(generated);
        var analysed = new AnalysedModel(model, results, progress);
        warnings.addAll(
                UnusedLoads.of(model, results, analysed.combinations(LimitState.STRENGTH), "warning.unusedInChecks"));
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
                        rules.stream().map(rule -> rule.extension().name()))
                .distinct()
                .toList();
        Map<String, Text> terms = new HashMap<>();
        codes.forEach(code -> terms.putAll(code.code().terms()));
        rules.forEach(rule -> terms.putAll(rule.extension().terms()));
        return new Checked(
                model, applied, results, elements, proposal, List.copyOf(warnings), new Drawings(codes), terms);
    }

    private List<Inspection.Active> generateLoads() throws InvalidModelException, UnstableException {
        List<Inspection.Active> rules = new ArrayList<>();
        for (Use<LoadRule> use : uses.namedAndDefault(LoadRule.class)) {
            Checker checker = loads(use);
            rules.add(new Inspection.Active(
                    use.extension(),
                    use.settings(),
                    new GuardedChecker(use.extension(), () -> checker, warnings::add),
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

    private void fault(Use<?> rule, Text reason) {
        faults.add(Problem.of(rule.settings(), Fault.blame(reason, rule.extension())));
    }

    private Checker loads(Use<LoadRule> rule) throws InvalidModelException, UnstableException {
        try {
            return Objects.requireNonNull(rule.extension().generate(model, rule.settings(), progress, warnings::add));
        } catch (RuntimeException | Error e) {
            fault(rule, Fault.of(e));
            return new Checker() {};
        }
    }

    private List<Combination> generate(List<Use<CombinationRule>> rules) throws InvalidModelException {
        List<Combination> generated = new ArrayList<>();
        Map<String, Loading> taken = new HashMap<>();
        Stream.of(model.getPatterns(), model.getCases(), model.getCombinations())
                .<Loading>flatMap(List::stream)
                .forEach(loading -> taken.put(loading.getName(), loading));
        for (Use<CombinationRule> rule : rules) {
            List<Combination> own = Fault.guard(
                    () -> List.copyOf(rule.extension().combinations(model, rule.settings(), warnings::add)), reason -> {
                        fault(rule, reason);
                        return List.of();
                    });
            for (Combination combination : own) {
                Loading clash = taken.putIfAbsent(combination.getName(), combination);
                if (clash != null) {
                    throw new InvalidModelException(Problem.of(
                            clash,
                            text("combination.nameTaken", rule.extension().name())));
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
}
