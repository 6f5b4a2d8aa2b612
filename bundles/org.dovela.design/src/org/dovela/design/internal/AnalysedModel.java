package org.dovela.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.design.DesignMember;
import org.dovela.design.DesignModel;
import org.dovela.design.Forces;
import org.dovela.model.Combination;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.Member;
import org.dovela.model.MemberDesign;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Section;
import org.dovela.model.TypedForces;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;

/** A model and its results, arranged for the codes. */
public final class AnalysedModel implements DesignModel {
    private final Framing framing;
    private final Progress progress;
    private final List<Response> strength;
    private final Map<Member, MemberDesign> designs = new HashMap<>();
    private final Map<Section, CrossSection> sections = new HashMap<>();
    private final MemberDesign unstated = ModelFactory.eINSTANCE.createMemberDesign();
    private @Nullable MemberLine lastLine;

    public AnalysedModel(Model model, Results results, Progress progress) {
        this.progress = progress;
        framing = new Framing(model, results);
        strength = combinations(LimitState.STRENGTH).stream()
                .flatMap(each -> results.of(each).situations().stream())
                .toList();
        for (MemberDesign entry : model.getDesign()) {
            for (Member member : Selections.members(entry)) {
                merge(entry, designs.computeIfAbsent(member, _ -> ModelFactory.eINSTANCE.createMemberDesign()));
            }
        }
    }

    private static void merge(MemberDesign entry, MemberDesign into) {
        if (entry.getBuckling() != null) {
            into.setBuckling(entry.getBuckling());
        }
        for (EAttribute attribute : entry.eClass().getEAllAttributes()) {
            if (entry.eIsSet(attribute)) {
                into.eSet(attribute, entry.eGet(attribute));
            }
        }
    }

    /** A combination that states no limit state is for strength, and so is an extreme event. */
    public List<Combination> combinations(LimitState state) {
        return results().loadings().stream()
                .filter(Combination.class::isInstance)
                .map(Combination.class::cast)
                .filter(each -> each.getLimitState() == state
                        || state == LimitState.STRENGTH
                                && (each.getLimitState() == LimitState.UNSTATED
                                        || each.getLimitState() == LimitState.EXTREME))
                .toList();
    }

    boolean hasStrength() {
        return !strength.isEmpty();
    }

    boolean isExcluded(Member member) {
        return designs.getOrDefault(member, unstated).isExcluded();
    }

    @Override
    public Results results() {
        return framing.results();
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public DesignMember member(Member member) {
        MemberLine line = lastLine;
        if (line == null || !line.serves(member)) {
            line = MemberLine.betweenBraces(framing, member);
            lastLine = line;
        }
        CrossSection section = sections.computeIfAbsent(member.getSection(), CrossSection::of);
        return new AnalysedMember(framing, line, member, section, designs.getOrDefault(member, unstated), strength);
    }

    @Override
    public List<Member> membersAt(Joint joint) {
        return framing.membersAt(joint);
    }

    @Override
    public List<Response> responses(LimitState state) {
        return combinations(state).stream()
                .flatMap(each -> results().of(each).alternatives().stream())
                .toList();
    }

    @Override
    public List<Forces> resultants(LimitState state, Function<Response, double[]> linear) {
        List<Forces> all = new ArrayList<>();
        for (Iterator<Response> rest = responses(state).iterator(); rest.hasNext(); ) {
            Response response = rest.next();
            double[] upper = response.measure(linear);
            if (response.isConcurrent()) {
                all.add(Forces.of(response.name(), response.isSeismic(), upper));
                continue;
            }
            // A sum with a spectrum or a moving load is listed twice: at its greatest, and then at its least.
            double[][] bounds = {upper, rest.next().measure(linear)};
            for (int signs = 0; signs < 8; signs++) {
                double[] axial = bounds[signs & 1];
                double[] major = bounds[signs >> 1 & 1];
                double[] minor = bounds[signs >> 2];
                all.add(Forces.of(response.name(), response.isSeismic(), new double[] {
                    axial[0], major[1], minor[2], axial[3], minor[4], major[5]
                }));
            }
        }
        return all;
    }

    @Override
    public List<Forces> typed(LimitState state, List<TypedForces> forces) {
        Set<Forces> all = new LinkedHashSet<>();
        for (Response response : responses(state)) {
            List<TypedForces> acting = forces.stream()
                    .filter(each ->
                            each.getPattern() != null && response.patterns().contains(each.getPattern()))
                    .toList();
            if (!acting.isEmpty()) {
                all.add(sum(
                        response.name(),
                        response.isSeismic(),
                        acting,
                        each -> response.factors().get(each.getPattern())));
            }
        }
        for (TypedForces each : forces) {
            if (each.getPattern() == null && each.isService() == (state == LimitState.SERVICE)) {
                String name = Objects.requireNonNullElse(each.getCombination(), "#" + (forces.indexOf(each) + 1));
                all.add(sum(name, each.isEarthquake(), List.of(each), _ -> 1));
            }
        }
        return List.copyOf(all);
    }

    private static Forces sum(
            String name, boolean seismic, List<TypedForces> parts, ToDoubleFunction<TypedForces> factor) {
        double[] sum = new double[6];
        for (TypedForces part : parts) {
            double[] own = {-part.getN(), part.getV2(), part.getV3(), part.getT(), part.getM2(), part.getM3()};
            Arrays.setAll(sum, k -> sum[k] + factor.applyAsDouble(part) * own[k]);
        }
        return Forces.of(name, seismic, sum);
    }
}
