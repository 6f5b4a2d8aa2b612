package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dovela.code.aisc360.settings.DeflectionLimit;
import org.dovela.code.aisc360.settings.SettingsFactory;
import org.dovela.code.aisc360.settings.SteelSettings;
import org.dovela.design.DesignMember;
import org.dovela.design.record.Check;
import org.dovela.model.Combination;
import org.dovela.model.LimitState;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.Nature;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.query.Combinations;
import org.dovela.model.query.Selections;

/** Which deflection limits apply to each member: those that the model states for it, or else the usual ones. */
final class DeflectionLimits {
    private static final double TOTAL_LOAD_SPAN_OVER = 240;

    /** @param members empty for all */
    private record Scope(DeflectionLimit limit, Set<Member> members) {}

    private final List<Scope> stated = new ArrayList<>();
    private final List<Scope> usual = new ArrayList<>();
    private final Set<Member> all;
    private final Optional<Combination> live;

    DeflectionLimits(Model model, SteelSettings settings) {
        all = Set.copyOf(model.getMembers());
        Map<Loading, Double> factors = new LinkedHashMap<>();
        model.getPatterns().stream()
                .filter(pattern -> pattern.getNature() == Nature.LIVE || pattern.getNature() == Nature.ROOF_LIVE)
                .forEach(pattern -> factors.put(pattern, 1.0));
        String name = factors.keySet().stream().map(Named::getName).collect(Collectors.joining(" + "));
        live = factors.isEmpty() ? Optional.empty() : Optional.of(Combinations.sum(name, LimitState.NONE, factors));
        for (DeflectionLimit limit : settings.getDeflections()) {
            boolean names = !limit.getMembers().isEmpty() || !limit.getGroups().isEmpty();
            stated.add(new Scope(limit, names ? Set.copyOf(Selections.members(limit)) : all));
        }
        live.ifPresent(_ -> usual.add(new Scope(SettingsFactory.eINSTANCE.createDeflectionLimit(), all)));
        for (Combination combination : model.getCombinations()) {
            if (combination.getLimitState() == LimitState.SERVICE) {
                DeflectionLimit total = SettingsFactory.eINSTANCE.createDeflectionLimit();
                total.setUnder(combination);
                total.setSpanOver(TOTAL_LOAD_SPAN_OVER);
                usual.add(new Scope(total, all));
            }
        }
    }

    /** The sum of the live loads, where the model has any. */
    List<Combination> combinations() {
        return live.stream().toList();
    }

    /** Whether no member has any limit. */
    boolean isEmpty() {
        return stated.isEmpty() && usual.isEmpty();
    }

    /** A check for each limit that applies. Columns and composite beams have none but those that are stated. */
    List<Check> check(DesignMember member, boolean composite) {
        List<Scope> applying = stated.stream()
                .filter(scope -> scope.members.contains(member.member()))
                .toList();
        if (applying.isEmpty()
                && !composite
                && !LocalAxes.isVertical(LocalAxes.of(member.member()).axis1())) {
            applying = usual;
        }
        return applying.stream().map(scope -> check(member, scope)).toList();
    }

    private Check check(DesignMember member, Scope scope) {
        Loading under = scope.limit.getUnder();
        if (under == null && live.isEmpty()) {
            return Check.notChecked(member.member().getName(), Topics.DEFLECTION, text("scope.noLive"));
        }
        return Deflection.check(member, scope.limit, under == null ? live.get() : under, scope.members);
    }
}
