package org.dovela.model.validation;

import static org.dovela.model.internal.Texts.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;
import org.dovela.model.MemberDesign;
import org.dovela.model.Model;
import org.dovela.model.Section;
import org.dovela.model.geometry.JointIndex;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;

/** Checks members and what is said of them. */
final class StructureRules {
    private final List<Problem> errors;

    StructureRules(List<Problem> errors) {
        this.errors = errors;
    }

    void check(Model model) {
        Map<Section, Boolean> unsymmetric = new HashMap<>();
        for (Member member : model.getMembers()) {
            if (Members.length(member) < JointIndex.TOLERANCE) {
                errors.add(Problem.of(
                        member,
                        text(
                                "member.zeroLength",
                                member.getI().getName(),
                                member.getJ().getName())));
            }
            if (unsymmetric.computeIfAbsent(
                            member.getSection(),
                            s -> CrossSection.of(s).properties().i23() != 0)
                    && !(alikeInBothPlanes(member.getReleaseI()) && alikeInBothPlanes(member.getReleaseJ()))) {
                errors.add(Problem.of(member, text("member.unsymmetricRelease")));
            }
        }
        for (MemberDesign design : model.getDesign()) {
            if (Selections.members(design).isEmpty()) {
                errors.add(Problem.of(design, text("selection.noMembers")));
            }
        }
    }

    private static boolean alikeInBothPlanes(List<InternalForce> releases) {
        return releases.contains(InternalForce.M2) == releases.contains(InternalForce.M3)
                && releases.contains(InternalForce.V2) == releases.contains(InternalForce.V3);
    }
}
