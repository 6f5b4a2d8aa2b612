package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.frame.Rigidities;
import org.dovela.model.Combination;
import org.dovela.model.Dof;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.StaticCase;
import org.dovela.model.query.Fingerprint;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** One run, from a valid model to its results. */
public final class AnalysisRun {
    private final Model model;
    private final Progress progress;
    private final Structure structure;
    private final List<Problem> warnings = new ArrayList<>();

    public AnalysisRun(Model model, Progress progress) throws UnstableException {
        this.model = model;
        this.progress = progress;
        structure = new Structure(model);
    }

    public Results results(List<? extends Combination> generated) throws UnstableException {
        Map<LoadPattern, Loads> loads = new LinkedHashMap<>();
        for (LoadPattern pattern : model.getPatterns()) {
            loads.put(pattern, PatternLoader.load(model, structure, pattern));
        }
        var solver = new StaticSolver(structure, progress);
        Map<LoadPattern, Solution> solutions = solver.solve(loads);
        warnOf("warning.looseJoints", solver.looseJoints());
        warnOf(
                "warning.noBending",
                model.getMembers().stream().filter(this::lacksBending).toList());
        solutions.forEach(this::warnOfInactiveLoads);

        List<Loading> loadings = new ArrayList<>(model.getCases());
        loadings.addAll(patternsWithoutCase());
        loadings.addAll(model.getCombinations());
        loadings.addAll(generated);
        var expansion = new Expansion();
        Map<Loading, LoadingResult> results = new HashMap<>();
        Stream.concat(model.getPatterns().stream(), loadings.stream()).forEach(loading -> {
            Expansion.Sums sums = expansion.of(loading);
            results.put(
                    loading,
                    new LoadingResult(
                            sums.isEnvelope(),
                            sums.sums().stream()
                                    .map(sum -> response(sum, solutions))
                                    .toList()));
        });
        double imbalance = solutions.values().stream()
                .mapToDouble(Solution::imbalance)
                .max()
                .orElse(0);
        return new AnalysisResults(
                structure, List.copyOf(loadings), results, imbalance, List.copyOf(warnings), Fingerprint.of(model));
    }

    private Response response(Sum sum, Map<LoadPattern, Solution> solutions) {
        List<Superposition.Share> shares = new ArrayList<>();
        Set<LoadPattern> acting = new LinkedHashSet<>();
        sum.factors().forEach((pattern, factor) -> {
            if (factor != 0) {
                shares.add(new Superposition.Share(factor, solutions.get(pattern)));
                acting.add(pattern);
            }
        });
        return new Superposition(sum.name(), structure, shares, acting);
    }

    private List<LoadPattern> patternsWithoutCase() {
        Set<LoadPattern> loaded = new HashSet<>();
        Set<String> names = new HashSet<>();
        model.getCombinations().forEach(combination -> names.add(combination.getName()));
        for (LoadCase loadCase : model.getCases()) {
            names.add(loadCase.getName());
            if (loadCase instanceof StaticCase linear) {
                linear.getLoads().forEach(term -> loaded.add(term.getPattern()));
            }
        }
        List<LoadPattern> alone = new ArrayList<>();
        for (LoadPattern pattern : model.getPatterns()) {
            if (!loaded.contains(pattern) && names.contains(pattern.getName())) {
                warnings.add(Problem.of(pattern, text("warning.hiddenPattern")));
            } else if (!loaded.contains(pattern)) {
                alone.add(pattern);
            }
        }
        return alone;
    }

    private boolean lacksBending(Member member) {
        Rigidities section = structure.member(member).section();
        return section.bending33() == 0 || section.bending22() == 0;
    }

    private void warnOf(String message, List<? extends Named> objects) {
        if (!objects.isEmpty()) {
            warnings.add(Problem.general(text(
                    message, Text.names(objects.stream().map(Named::getName).toList()))));
        }
    }

    /** A load in a direction that the model leaves out vanishes into it, and shows in no reaction. */
    private void warnOfInactiveLoads(LoadPattern pattern, Solution solution) {
        double[] reactions = solution.reactions();
        double noise = 1e-8 * Arrays.stream(reactions).map(Math::abs).max().orElse(0) + 1e-6;
        Set<Dof> directions = EnumSet.noneOf(Dof.class);
        Set<String> joints = new LinkedHashSet<>();
        for (int place = 0; place < 6 * structure.joints().size(); place++) {
            Ground ground = structure.ground();
            if (ground.isStill(place) && !ground.isSupported(place) && Math.abs(reactions[place]) > noise) {
                directions.add(Dof.get(place % 6));
                joints.add(structure.joints().get(place / 6).getName());
            }
        }
        if (!joints.isEmpty()) {
            Text names = Text.names(directions.stream().map(Dof::getLiteral).toList());
            warnings.add(Problem.of(pattern, text("warning.inactive", names, Text.names(joints))));
        }
    }
}
