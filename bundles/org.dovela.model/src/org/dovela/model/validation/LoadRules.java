package org.dovela.model.validation;

import static org.dovela.model.internal.Texts.text;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dovela.model.AreaLoad;
import org.dovela.model.ConcentratedLoad;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.Load;
import org.dovela.model.LoadDirection;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.MemberLoad;
import org.dovela.model.Model;
import org.dovela.model.Settlement;
import org.dovela.model.ShellTemperature;
import org.dovela.model.SpanLoad;
import org.dovela.model.TemperatureLoad;
import org.dovela.model.derived.Grounding;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.JointValues;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.text.Text;

/** Checks that every load has something to act on, so that none is lost. */
final class LoadRules {
    private final Model model;
    private final List<Problem> errors;
    private final Map<Joint, Set<Dof>> grounded;

    LoadRules(Model model, List<Problem> errors) {
        this.model = model;
        this.errors = errors;
        grounded = Grounding.of(model);
    }

    void check() {
        for (LoadPattern pattern : model.getPatterns()) {
            for (Load load : pattern.getLoads()) {
                fault(load).ifPresent(cause -> errors.add(Problem.of(load, cause)));
            }
        }
    }

    private Optional<Text> fault(Load load) {
        return StructureRules.emptiness(load).or(() -> switch (load) {
            case MemberLoad along -> first(Selections.members(along), member -> fault(along, member));
            case Settlement movement -> first(Selections.joints(movement), joint -> fault(movement, joint));
            case AreaLoad area
            when area.isProjected() && area.getDirection().getValue() >= LoadDirection.LOCAL1_VALUE ->
                Optional.of(text("load.projectedLocal"));
            case AreaLoad area
            when area.isSetLevel() ? !Selections.floors(area).isEmpty() : area.getPerDepth() != 0 ->
                Optional.of(text("load.level"));
            case ShellTemperature heat ->
                Selections.shells(heat).stream()
                        .map(shell -> shell.getSection().getMaterial())
                        .filter(material -> !material.isSetExpansion())
                        .findFirst()
                        .map(material -> text("load.noExpansion", material.getName()));
            default -> Optional.empty();
        });
    }

    private static <T> Optional<Text> first(Collection<T> targets, Function<T, Optional<Text>> fault) {
        for (T target : targets) {
            Optional<Text> found = fault.apply(target);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Text> fault(Settlement settlement, Joint joint) {
        return JointValues.nonZero(JointValues.of(settlement)).stream()
                .filter(dof -> !grounded.getOrDefault(joint, Set.of()).contains(dof)
                        || model.getInactive().contains(dof))
                .findFirst()
                .map(dof -> text("load.settlementNotHeld", joint.getName(), dof));
    }

    private static Optional<Text> fault(MemberLoad load, Member member) {
        double length = Members.length(member);
        double reach = length + JointIndex.TOLERANCE;
        return switch (load) {
            case ConcentratedLoad point when point.getAt().along(length) > reach -> beyond(member, length);
            case SpanLoad span when Members.end(span, length) > reach -> beyond(member, length);
            case SpanLoad span
            when Members.start(span, length) >= Math.min(length, Members.end(span, length)) ->
                Optional.of(text("load.noExtent", member.getName()));
            case SpanLoad span
            when span.isProjected() && span.getDirection().getValue() >= LoadDirection.LOCAL1_VALUE ->
                Optional.of(text("load.projectedLocal"));
            case TemperatureLoad _
            when !member.getSection().getMaterial().isSetExpansion() ->
                Optional.of(text(
                        "load.noExpansion", member.getSection().getMaterial().getName()));
            default -> Optional.empty();
        };
    }

    private static Optional<Text> beyond(Member member, double length) {
        return Optional.of(text("load.beyondEnd", member.getName(), length));
    }
}
