package org.dovela.design.engine;

import static org.dovela.design.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.design.Extension;
import org.dovela.design.Proposal;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Section;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Tries the proposed sections on a copy of the model, and analyses it again until they stop changing. */
final class Resizing {
    private static final int MOST_ROUNDS = 25;

    private final Model model;
    private final List<Extension> extensions;
    private final Progress progress;
    private final EcoreUtil.Copier twins = new EcoreUtil.Copier();
    private final Model trial;

    Resizing(Model model, List<Extension> extensions, Progress progress) {
        this.model = model;
        this.extensions = extensions;
        this.progress = progress;
        trial = (Model) twins.copy(model);
        twins.copyReferences();
    }

    /** The same checks, with a proposal of the sections that it settles on. */
    Checked settle(Checked checked) throws InvalidModelException {
        List<Problem> warnings = new ArrayList<>(checked.warnings());
        Map<Member, Section> chosen = new LinkedHashMap<>();
        try {
            checked.proposal()
                    .sections()
                    .forEach(
                            (member, section) -> ((Member) twins.get(member)).setSection((Section) twins.get(section)));
            if (!iterate()) {
                warnings.add(Problem.general(text("warning.unsettled", MOST_ROUNDS)));
            }
            for (Member member : model.getMembers()) {
                Section section =
                        model.getSections().get(trial.getSections().indexOf(((Member) twins.get(member)).getSection()));
                if (section != member.getSection()) {
                    chosen.put(member, section);
                }
            }
        } catch (UnstableException e) {
            warnings.add(
                    Problem.general(text("warning.unstableSections", e.problem().message())));
        }
        chosen.values().stream()
                .distinct()
                .forEach(section -> warnings.add(Problem.of(
                        section,
                        text(
                                "warning.proposedSection",
                                Text.names(chosen.keySet().stream()
                                        .filter(member -> chosen.get(member) == section)
                                        .map(Member::getName)
                                        .toList())))));
        Proposal first = checked.proposal();
        return new Checked(
                checked.model(),
                checked.codes(),
                checked.results(),
                checked.elements(),
                new Proposal(first.reinforcement(), first.completed(), chosen),
                List.copyOf(warnings),
                checked.drawings(),
                checked.terms());
    }

    /** Once a set of sections comes back, they may only grow, which ends the cycle on its safe side. */
    private boolean iterate() throws InvalidModelException, UnstableException {
        Set<List<Section>> seen = new HashSet<>();
        boolean cycling = false;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            cycling |= !seen.add(
                    trial.getMembers().stream().map(Member::getSection).toList());
            Map<Member, Section> next = new HashMap<>(
                    new Run(trial, extensions, progress).check().proposal().sections());
            if (cycling) {
                next.entrySet()
                        .removeIf(change ->
                                area(change.getValue()) <= area(change.getKey().getSection()));
            }
            if (next.isEmpty()) {
                return true;
            }
            next.forEach(Member::setSection);
        }
        return false;
    }

    private static double area(Section section) {
        return CrossSection.of(section).properties().area();
    }
}
