package org.dovela.code.aisc360;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.dovela.code.aisc360.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovela.analysis.Analysis;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.design.DesignModel;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.Combination;
import org.dovela.model.Dof;
import org.dovela.model.InertiaLoad;
import org.dovela.model.InternalForce;
import org.dovela.model.LimitState;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Steel;
import org.dovela.model.Theory;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Combinations;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Validation;

/**
 * The direct analysis method (C2): each strength combination is solved again with P-Delta, notional loads and 0.8 of
 * every stiffness. That structure moves under some loads as the nominal one does under 1.25 times them, with 0.8 of
 * its forces, so the nominal one is what is solved.
 */
final class DirectAnalysis {
    static final double STIFFNESS = 0.8;
    private static final double NOTIONAL = 0.002;

    /** C2.3(3): this much more notional load stands for τb. */
    private static final double FOR_INELASTICITY = 0.001;

    private final Model model;
    private final DesignModel nominal;
    private final double notional;
    private final List<Response> responses = new ArrayList<>();

    private DirectAnalysis(Model model, DesignModel nominal, double notional)
            throws InvalidModelException, UnstableException {
        this.model = model;
        this.nominal = nominal;
        this.notional = notional;
        solve();
    }

    /** @throws OutOfScopeException where the weakened structure buckles */
    static DirectAnalysis of(Model model, DesignModel nominal) {
        try {
            var elastic = new DirectAnalysis(model, nominal, NOTIONAL);
            return model.getMembers().stream().anyMatch(elastic::softens)
                    ? new DirectAnalysis(model, nominal, NOTIONAL + FOR_INELASTICITY)
                    : elastic;
        } catch (UnstableException e) {
            throw new OutOfScopeException(text("scope.direct", e.problem().message()));
        } catch (InvalidModelException e) {
            throw new OutOfScopeException(
                    text("scope.direct", e.problems().getFirst().message()));
        }
    }

    /** One for each strength combination and direction of its notional loads. Those that hold a spectrum or traffic stay as they were. */
    List<Response> responses() {
        return responses;
    }

    double notional() {
        return notional;
    }

    /** Whether τb is below 1. */
    private boolean softens(Member member) {
        double squash = member.getSection().getMaterial() instanceof Steel steel
                ? steel.getFy()
                        * CrossSection.of(member.getSection()).properties().area()
                : 0;
        return squash > 0
                && responses.stream()
                        .anyMatch(each -> -each.member(member)
                                        .force(InternalForce.P)
                                        .min()
                                        .value()
                                > 0.5 * squash);
    }

    private void solve() throws InvalidModelException, UnstableException {
        ExtendedModel swaying = ExtendedModel.withoutCases(model);

        Map<LoadPattern, List<LoadPattern>> sideways = new HashMap<>();
        for (LoadPattern pattern : model.getPatterns()) {
            sideways.put(pattern, List.of(sideways(swaying, pattern, 1, 0), sideways(swaying, pattern, 0, 1)));
        }
        Map<Combination, Response> origins = new LinkedHashMap<>();
        for (Response first : nominal.responses(LimitState.STRENGTH)) {
            if (!first.isConcurrent()) {
                responses.add(first);
                continue;
            }
            for (Vector3 direction : directions(first)) {
                Map<LoadPattern, Double> factors = new LinkedHashMap<>();
                first.factors().forEach((pattern, factor) -> {
                    factors.put(pattern, factor / STIFFNESS);
                    for (int axis = 0; axis < 2; axis++) {
                        factors.put(
                                sideways.get(pattern).get(axis), factor * notional * direction.get(axis) / STIFFNESS);
                    }
                });
                Combination sum = Combinations.sum(first.name() + label(direction), LimitState.STRENGTH, factors);
                sum.setTheory(Theory.PDELTA);
                origins.put(sum, first);
            }
        }
        Results results = Analysis.run(Validation.require(swaying), List.copyOf(origins.keySet()), nominal.progress());
        origins.forEach(
                (sum, first) -> responses.add(new Softened(results.of(sum).single(), first.factors())));
    }

    private static LoadPattern sideways(Model model, LoadPattern weight, double x, double y) {
        InertiaLoad load = ModelFactory.eINSTANCE.createInertiaLoad();
        load.setWeightOf(weight);
        load.setAx(x);
        load.setAy(y);
        LoadPattern pattern = ModelFactory.eINSTANCE.createLoadPattern();
        pattern.setName("C2.2b " + weight.getName() + (x > 0 ? " X" : " Y"));
        pattern.getLoads().add(load);
        model.getPatterns().add(pattern);
        return pattern;
    }

    /** With the lateral load; or along each axis, both ways, where it is less than the notional one. */
    private List<Vector3> directions(Response response) {
        Vector3 load = Vector3.of(response.baseReaction(), 0).times(-1);
        Vector3 lateral = load.across(Vector3.Z);
        if (lateral.length() > max(1e-3, notional * abs(load.z()))) {
            return List.of(lateral.unit());
        }
        List<Vector3> all = Stream.of(Dof.UX, Dof.UY)
                .filter(dof -> !model.getInactive().contains(dof))
                .flatMap(dof -> Stream.of(1, -1)
                        .map(sign -> Vector3.axis(dof.getValue()).times(sign)))
                .toList();
        return all.isEmpty() ? List.of(Vector3.ZERO) : all;
    }

    private static String label(Vector3 direction) {
        int axis = abs(direction.x()) > abs(direction.y()) ? 0 : 1;
        return (direction.get(axis) < 0 ? " -N" : " +N") + "xy".charAt(axis);
    }
}
