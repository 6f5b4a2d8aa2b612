package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dovela.code.aisc360.settings.Sizing;
import org.dovela.design.DesignMember;
import org.dovela.design.DesignModel;
import org.dovela.design.record.Check;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Verdict;
import org.dovela.model.Member;
import org.dovela.model.Section;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;

/** Chooses, for some members, the lightest section of a list that passes under their present forces. */
record Sizer(DesignModel analysed, MemberChecks checks) {
    /** Empty where none passes. */
    Optional<Section> lightest(Sizing sizing) {
        List<Member> members = new ArrayList<>(Selections.members(sizing));
        for (Section candidate : byWeight(sizing)) {
            Optional<Member> failing = members.stream()
                    .filter(member -> !passes(analysed.member(member), candidate))
                    .findFirst();
            if (failing.isEmpty()) {
                return Optional.of(candidate);
            }
            // It is the likeliest to fail the next one too.
            Collections.swap(members, 0, members.indexOf(failing.get()));
        }
        return Optional.empty();
    }

    static List<Section> byWeight(Sizing sizing) {
        return sizing.getSections().stream()
                .sorted(Comparator.comparingDouble(
                        section -> CrossSection.of(section).properties().area()))
                .toList();
    }

    private boolean passes(DesignMember member, Section candidate) {
        analysed.progress().report(text("progress.sizing", candidate.getName()), 0);
        try {
            List<Check> strength = checks.strength(checks.read(member, candidate));
            if (strength.stream().anyMatch(check -> check.verdict() != Verdict.PASS)) {
                return false;
            }
            // The deflection of a bar follows its area, and that of a beam its inertia. The next analysis corrects
            // this.
            SectionProperties now = member.section().properties();
            SectionProperties then = CrossSection.of(candidate).properties();
            boolean bar = strength.getFirst()
                    .rated()
                    .flatMap(Outcome.Rated::parts)
                    .filter(parts -> parts.axial() > parts.major())
                    .isPresent();
            double growth = bar ? now.area() / then.area() : now.i33() / then.i33();
            return checks.deflections(member).stream()
                    .flatMap(check -> check.rated().stream())
                    .allMatch(rated -> rated.ratio() * growth <= 1);
        } catch (OutOfScopeException e) {
            return false;
        }
    }
}
