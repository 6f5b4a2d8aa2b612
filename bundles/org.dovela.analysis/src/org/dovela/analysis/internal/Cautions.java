package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dovela.analysis.internal.frame.Rigidities;
import org.dovela.model.Dof;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** What the engineer should know about how a model was understood. */
record Cautions(Model model, Structure structure, Consumer<Problem> warnings) {
    void review(Freedoms freedoms, Map<LoadPattern, Solution> patterns) {
        warnOf(
                "warning.looseJoints",
                model.getJoints().stream()
                        .filter(joint -> IntStream.range(0, 6)
                                .noneMatch(dof -> freedoms.isReached(6 * structure.node(joint) + dof)))
                        .toList());
        warnOf(
                "warning.noBending",
                model.getMembers().stream().filter(this::lacksBending).toList());
        warnOf(
                "warning.redundant",
                structure.ties().redundancies().stream()
                        .map(Ties.Redundancy::constraint)
                        .distinct()
                        .toList());
        patterns.forEach(this::warnOfInactiveLoads);
    }

    private boolean lacksBending(Member member) {
        Rigidities section = structure.member(member).section();
        return section.bending33() == 0 || section.bending22() == 0;
    }

    private void warnOf(String message, List<? extends Named> objects) {
        if (!objects.isEmpty()) {
            warnings.accept(Problem.general(text(
                    message, Text.names(objects.stream().map(Named::getName).toList()))));
        }
    }

    /** A load in a direction that the model leaves out vanishes into it, and shows in no reaction. */
    private void warnOfInactiveLoads(LoadPattern pattern, Solution solution) {
        if (model.getInactive().isEmpty()) {
            return;
        }
        double[] reactions = solution.reactions();
        double noise = 1e-8 * Arrays.stream(reactions).map(Math::abs).max().orElse(0) + 1e-6;
        Set<Dof> directions = EnumSet.noneOf(Dof.class);
        Set<String> joints = new LinkedHashSet<>();
        Ground ground = structure.ground();
        for (int place = 0; place < reactions.length; place++) {
            if (ground.isStill(place) && !ground.isSupported(place) && Math.abs(reactions[place]) > noise) {
                directions.add(Dof.get(place % 6));
                joints.add(structure.joints().get(place / 6).getName());
            }
        }
        if (!joints.isEmpty()) {
            Text names = Text.names(directions.stream().map(Dof::getLiteral).toList());
            warnings.accept(Problem.of(pattern, text("warning.inactive", names, Text.names(joints))));
        }
    }
}
