package org.dovela.design.internal;

import static org.dovela.design.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.design.Checker;
import org.dovela.design.DesignCode;
import org.dovela.design.DesignMember;
import org.dovela.design.record.Check;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Topic;
import org.dovela.model.Member;
import org.dovela.model.MemberDesign;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Section;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the codes over every member, and accounts for those that no code checks. */
public final class MemberChecks {
    /** A code at work. */
    public record Active(DesignCode code, Checker checker) {}

    /** The topic of a shell that no code checks. */
    public static final Topic SHELL = new Topic("", "shell", "", text("topic.shell"), Topic.Role.OTHER);

    private static final Topic UNCOVERED = topic("");

    private final Model model;
    private final Framing framing;
    private final List<Response> strength;
    private final Map<Member, MemberDesign> designs = new HashMap<>();
    private final Map<Section, CrossSection> sections = new HashMap<>();
    private final MemberDesign unstated = ModelFactory.eINSTANCE.createMemberDesign();
    private @Nullable MemberLine lastLine;

    public MemberChecks(Model model, Results results, List<Response> strength) {
        this.model = model;
        this.strength = strength;
        framing = new Framing(model, results);
        for (MemberDesign entry : model.getDesign()) {
            for (Member member : Selections.members(entry)) {
                merge(entry, designs.computeIfAbsent(member, _ -> ModelFactory.eINSTANCE.createMemberDesign()));
            }
        }
    }

    /** The topic of a member, or a code, that is not checked as a whole. */
    public static Topic topic(String code) {
        return new Topic(code, "member", "", text("topic.member"), Topic.Role.OTHER);
    }

    private static void merge(MemberDesign entry, MemberDesign into) {
        for (EAttribute attribute : entry.eClass().getEAllAttributes()) {
            if (entry.eIsSet(attribute)) {
                into.eSet(attribute, entry.eGet(attribute));
            }
        }
    }

    public List<Check> run(List<Active> codes, Consumer<Problem> warnings, Progress progress) {
        List<Check> checks = new ArrayList<>();
        List<String> excluded = new ArrayList<>();
        Text stage = text("progress.checking", model.getMembers().size());
        int done = 0;
        for (Member member : model.getMembers()) {
            progress.report(stage, (double) done++ / model.getMembers().size());
            if (designs.getOrDefault(member, unstated).isExcluded()) {
                excluded.add(member.getName());
                continue;
            }
            int before = checks.size();
            codes.forEach(code -> checks.addAll(check(code, member)));
            if (checks.size() == before) {
                Text reason =
                        text("check.noCode", member.getSection().getMaterial().getName());
                checks.add(Check.notChecked(member.getName(), UNCOVERED, reason));
            }
        }
        if (!excluded.isEmpty()) {
            warnings.accept(Problem.general(text("warning.excluded", Text.names(excluded))));
        }
        codes.forEach(code -> code.checker.warnings().forEach(warnings));
        return checks;
    }

    private List<Check> check(Active code, Member member) {
        Text reason;
        try {
            if (!code.checker.covers(member)) {
                return List.of();
            }
            if (!strength.isEmpty()) {
                return code.checker.check(analysed(member));
            }
            reason = text("check.noCombination");
        } catch (OutOfScopeException e) {
            reason = e.reason();
        } catch (RuntimeException e) {
            // A fault in one code must neither pass the member nor stop the other checks.
            reason = text("check.fault", code.code.name(), e);
        }
        return List.of(Check.notChecked(member.getName(), topic(code.code.name()), reason));
    }

    private DesignMember analysed(Member member) {
        MemberLine line = lastLine;
        if (line == null || !line.serves(member)) {
            line = MemberLine.betweenBraces(framing, member);
            lastLine = line;
        }
        CrossSection section = sections.computeIfAbsent(member.getSection(), CrossSection::of);
        return new AnalysedMember(framing, line, member, section, designs.getOrDefault(member, unstated), strength);
    }
}
