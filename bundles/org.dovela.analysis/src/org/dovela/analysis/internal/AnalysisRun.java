package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.dovela.analysis.BucklingMode;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.dynamics.Dynamics;
import org.dovela.analysis.internal.traffic.MovingLoad;
import org.dovela.analysis.internal.traffic.UnitLoads;
import org.dovela.model.BucklingCase;
import org.dovela.model.Combination;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.MovingCase;
import org.dovela.model.SectionCut;
import org.dovela.model.SpectrumCase;
import org.dovela.model.StaticCase;
import org.dovela.model.Theory;
import org.dovela.model.derived.Fingerprint;
import org.dovela.model.derived.Omissions;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.numerics.Kernels;
import org.dovela.numerics.Lanczos;

/** One run, from a valid model to its results. */
public final class AnalysisRun {
    private final Model model;
    private final List<Problem> warnings = new ArrayList<>();
    private final Superposition.Scene scene;
    private final Expansion expansion;
    private final StaticSolver solver;
    private final Statics statics;
    private final Dynamics dynamics;
    private final Map<MovingCase, MovingLoad> moving = new HashMap<>();
    private final CompletableFuture<Fingerprint> fingerprint;

    private AnalysisRun(Model model, int generated, Progress progress) throws UnstableException, InvalidModelException {
        this.model = model;
        var structure = new Structure(model, progress);
        scene = new Superposition.Scene(structure, new HashMap<>(), new ConcurrentHashMap<>());
        for (SectionCut cut : model.getCuts()) {
            scene.cuts().put(cut, new Cut(model, structure, cut));
        }
        expansion = new Expansion(model.isPDelta() ? Theory.PDELTA : Theory.NONLINEAR);
        Map<LoadPattern, Loads> loads = PatternLoader.load(model, structure);
        solver = new StaticSolver(structure, progress, room(structure, generated));
        // The substitutions leave a core idle.
        fingerprint = CompletableFuture.supplyAsync(() -> Fingerprint.of(model));
        statics = new Statics(solver, scene, loads);
        new Cautions(model, structure, warnings::add).review(solver.equations().freedoms(), statics.patterns());
        dynamics = new Dynamics(model, solver, scene, loads, warnings::add);
    }

    public static Results run(Model model, List<? extends Combination> generated, Progress progress)
            throws UnstableException, InvalidModelException {
        // About the work of a space frame, so that the vector kernel is ready when the factorisation starts.
        Kernels.expect(100 * Math.pow(model.getJoints().size(), 2));
        return new AnalysisRun(
                        Omissions.of(model).isEmpty() ? model : ExtendedModel.of(model), generated.size(), progress)
                .results(generated);
    }

    private StaticSolver.Room room(Structure structure, int generated) {
        boolean iterates = model.isPDelta()
                || structure.hasContacts()
                || model.getCases().stream()
                        .anyMatch(each -> each instanceof StaticCase own && own.getTheory() == Theory.PDELTA)
                || model.getCombinations().stream().anyMatch(each -> each.getTheory() == Theory.PDELTA);
        double vectors = 0;
        for (LoadCase loadCase : model.getCases()) {
            if (loadCase instanceof ModalCase modal) {
                vectors = Math.max(vectors, Lanczos.mostVectors(modal.getModes()));
            } else if (loadCase instanceof BucklingCase buckling) {
                vectors = Math.max(
                        vectors,
                        Lanczos.mostVectors(buckling.getModes())
                                * (1 + 3.0 * structure.frames().size() / Math.max(1, structure.nodeCount())));
            }
        }
        int solutions = model.getPatterns().size()
                + (iterates ? model.getCases().size() + model.getCombinations().size() + generated : 0);
        return new StaticSolver.Room(iterates ? 3 : vectors > 0 ? 2 : 1, vectors + 8 * solutions + 30);
    }

    private Results results(List<? extends Combination> generated) throws UnstableException, InvalidModelException {
        Map<BucklingCase, List<BucklingMode>> buckled = new HashMap<>();
        List<Loading> loadings = new ArrayList<>();
        for (LoadCase loadCase : model.getCases()) {
            switch (loadCase) {
                case ModalCase modal -> vibrate(modal);
                case BucklingCase buckling -> buckled.put(buckling, buckle(buckling));
                default -> loadings.add(loadCase);
            }
        }
        double driven = drive();
        List<Combination> combinations = Stream.concat(model.getCombinations().stream(), generated.stream())
                .toList();
        Map<Loading, LoadingResult> results = new HashMap<>();
        for (Loading loading :
                Stream.concat(loadings.stream(), combinations.stream()).toList()) {
            results.put(loading, result(loading));
        }
        List<LoadPattern> alone = patternsWithoutCase();
        for (LoadPattern pattern : model.getPatterns()) {
            try {
                results.put(pattern, result(pattern));
            } catch (UnstableException e) {
                // Wind alone may lift a footing that every combination holds down.
                if (alone.contains(pattern) && combinations.isEmpty()) {
                    throw e;
                }
                if (alone.remove(pattern)) {
                    warnings.add(Problem.of(
                            pattern, text("warning.notAlone", e.problem().cause())));
                }
            }
        }
        loadings.addAll(alone);
        loadings.addAll(combinations);
        return new AnalysisResults(
                scene.structure(),
                List.copyOf(loadings),
                List.copyOf(model.getCases()),
                results,
                dynamics.modes(),
                moving,
                buckled,
                statics.patterns(),
                dynamics.mass(),
                Math.max(statics.imbalance(), driven),
                List.copyOf(warnings),
                fingerprint.join());
    }

    /** Prepares the moving cases, and returns their imbalance. */
    private double drive() throws UnstableException, InvalidModelException {
        List<MovingCase> cases = model.getCases().stream()
                .filter(MovingCase.class::isInstance)
                .map(MovingCase.class::cast)
                .toList();
        if (cases.isEmpty()) {
            return 0;
        }
        var units = new UnitLoads(solver, scene);
        for (MovingCase each : cases) {
            moving.put(each, new MovingLoad(model, each, scene, units));
            if (model.isPDelta() || scene.structure().hasContacts()) {
                warnings.add(Problem.of(each, text("warning.linearMoving")));
            }
        }
        return units.imbalance();
    }

    private void vibrate(ModalCase modal) throws UnstableException, InvalidModelException {
        StaticCase before = modal.getStiffnessOf();
        dynamics.solve(
                modal,
                before == null
                        ? solver.elastic()
                        : statics.stiffness(
                                before,
                                statics.solution(
                                        before, expansion.of(before).sums().getFirst()),
                                text("progress.modes", modal.getName())));
    }

    private List<BucklingMode> buckle(BucklingCase buckling) throws UnstableException {
        Text stage = text("progress.modes", buckling.getName());
        Solution stressed =
                statics.solution(buckling, Sum.of(buckling.getName(), Theory.NONLINEAR, buckling.getLoads()));
        List<BucklingMode> modes = new BucklingSolver(
                        solver.equations(), statics.stiffness(buckling, stressed, stage), stressed, stage)
                .solve(buckling, scene);
        if (modes.isEmpty()) {
            warnings.add(Problem.of(buckling, text("warning.noBuckling")));
        }
        return modes;
    }

    private LoadingResult result(Loading loading) throws UnstableException {
        if (loading instanceof SpectrumCase shaking) {
            return new LoadingResult(false, List.of(dynamics.spectrum(shaking)));
        }
        if (loading instanceof MovingCase traffic) {
            return new LoadingResult(true, Structure.find(moving, traffic).sides());
        }
        Expansion.Sums sums = expansion.of(loading);
        List<Response> alternatives = new ArrayList<>();
        for (Sum sum : sums.sums()) {
            Response steady = statics.response(loading, sum);
            List<SignedResponse.Swing> swings = new ArrayList<>();
            sum.swings()
                    .forEach((each, factor) -> swings.add(new SignedResponse.Swing(
                            each instanceof SpectrumCase shaking
                                    ? List.of(dynamics.spectrum(shaking))
                                    : Structure.find(moving, (MovingCase) each).sides(),
                            factor)));
            if (swings.isEmpty()) {
                alternatives.add(steady);
            } else {
                alternatives.add(new SignedResponse(steady, swings, new SignedResponse.Signs(1, 1, 1)));
                alternatives.add(new SignedResponse(steady, swings, new SignedResponse.Signs(-1, -1, -1)));
            }
        }
        return new LoadingResult(sums.isEnvelope() || alternatives.size() > 1, List.copyOf(alternatives));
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
}
