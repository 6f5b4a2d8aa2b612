package org.dovela.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dovela.model.DesignItem;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Reinforcement;
import org.dovela.model.Section;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What the codes would fill in where a model leaves bars or sizes open.
 *
 * @param reinforcement new entries, for members that have none
 * @param completed for items of the model, a copy with what was left open filled in
 * @param sections other sections of the model, for members whose section is to be chosen
 */
public record Proposal(
        List<Reinforcement> reinforcement, Map<DesignItem, DesignItem> completed, Map<Member, Section> sections) {
    /** Nothing. */
    public static final Proposal NONE = new Proposal(List.of(), Map.of());

    /** One that changes no section. */
    public Proposal(List<Reinforcement> reinforcement, Map<DesignItem, DesignItem> completed) {
        this(reinforcement, completed, Map.of());
    }

    /** Whether it would change nothing. */
    public boolean isEmpty() {
        return reinforcement.isEmpty() && completed.isEmpty() && sections.isEmpty();
    }

    /** How many members and items it is for. */
    public int size() {
        return reinforcement.stream()
                        .mapToInt(entry -> entry.getMembers().size())
                        .sum()
                + completed.size()
                + sections.size();
    }

    /** This and another. */
    public Proposal and(Proposal other) {
        Map<DesignItem, DesignItem> all = new LinkedHashMap<>(completed);
        all.putAll(other.completed);
        Map<Member, Section> chosen = new LinkedHashMap<>(sections);
        chosen.putAll(other.sections);
        return new Proposal(
                Stream.concat(reinforcement.stream(), other.reinforcement.stream())
                        .toList(),
                all,
                chosen);
    }

    /**
     * Writes it into a model.
     *
     * @param counterpart the model's object for each of the checked model, which may have been a copy of it
     */
    public void applyTo(Model model, UnaryOperator<EObject> counterpart) {
        sections.forEach((member, section) ->
                ((Member) counterpart.apply(member)).setSection((Section) counterpart.apply(section)));
        for (Reinforcement entry : reinforcement) {
            Reinforcement own = EcoreUtil.copy(entry);
            own.getMembers().clear();
            own.getMembers()
                    .addAll(entry.getMembers().stream()
                            .map(member -> (Member) counterpart.apply(member))
                            .toList());
            model.getReinforcement().add(own);
        }
        completed.forEach((item, complete) -> {
            EObject source = EcoreUtil.copy(complete);
            for (EStructuralFeature feature : item.eClass().getEAllStructuralFeatures()) {
                if (!item.eIsSet(feature) && source.eIsSet(feature)) {
                    counterpart
                            .apply(item)
                            .eSet(
                                    feature,
                                    source.eGet(feature) instanceof List<?> list
                                            ? List.copyOf(list)
                                            : source.eGet(feature));
                }
            }
        });
    }
}
