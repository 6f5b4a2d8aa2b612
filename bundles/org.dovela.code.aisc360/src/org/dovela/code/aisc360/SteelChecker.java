package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovela.analysis.Response;
import org.dovela.code.aisc360.settings.SteelSettings;
import org.dovela.design.Checker;
import org.dovela.design.DesignMember;
import org.dovela.design.record.Check;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.Combination;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Section;
import org.dovela.model.Steel;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** Makes the checks of each steel member of one model. */
final class SteelChecker implements Checker {
    /** E2 would rather that KL / r stayed below this. */
    private static final double PREFERRED_SLENDERNESS = 200;

    /** Below this part of its strength, a member's compression does not make its K matter. */
    private static final double NOTABLE_COMPRESSION = 0.05;

    private static final Topic STRENGTH =
            new Topic(Aisc360.NAME, "member", "", text("topic.strength"), Topic.Role.COMBINED);

    private final SteelSettings settings;
    private final DeflectionLimits deflections;
    private final Map<Section, SteelSection> sections = new HashMap<>();
    private final List<String> tooSlender = new ArrayList<>();
    private final List<String> assumedBraced = new ArrayList<>();
    private boolean anyMember;

    SteelChecker(Model model, SteelSettings settings) {
        this.settings = settings;
        deflections = new DeflectionLimits(model, settings);
    }

    @Override
    public List<Combination> combinations() {
        return deflections.combinations();
    }

    @Override
    public boolean covers(Member member) {
        return member.getSection().getMaterial() instanceof Steel;
    }

    @Override
    public List<Check> check(DesignMember member) {
        anyMember = true;
        List<Check> checks = new ArrayList<>();
        try {
            SteelSection section = sections.computeIfAbsent(
                    member.member().getSection(), s -> SteelSection.of(member.section(), (Steel) s.getMaterial()));
            checks.addAll(strength(new SteelMember(member, section, Bracing.of(member))));
        } catch (OutOfScopeException e) {
            checks.add(Check.notChecked(member.member().getName(), STRENGTH, e.reason()));
        }
        checks.addAll(deflections.check(member));
        return checks;
    }

    private List<Check> strength(SteelMember m) {
        List<Check> single = SingleForces.check(m);
        List<Check> checks = new ArrayList<>();
        checks.add(Check.governing(
                m.name(), Topics.INTERACTION, interactions(m, m.member().strength()), Interaction::withoutTorsion));
        checks.addAll(single);
        rated(single, Topics.TORSION)
                .filter(_ -> !(m.section().profile() instanceof Profile.Flanged))
                .ifPresent(torsion -> {
                    List<Response> twisted = m.member().strength().stream()
                            .filter(r ->
                                    Math.abs(m.force(r, InternalForce.T).peak().value())
                                            > Interaction.NEGLIGIBLE_TORQUE * torsion.capacity())
                            .toList();
                    if (!twisted.isEmpty()) {
                        checks.add(Check.governing(
                                m.name(), Topics.WITH_TORSION, interactions(m, twisted), Interaction::withTorsion));
                    }
                });
        rated(single, Topics.COMPRESSION)
                .filter(compression -> compression.ratio() > NOTABLE_COMPRESSION)
                .ifPresent(_ -> {
                    if (Compression.slenderness(m.section(), m.bracing(), Working.NONE) > PREFERRED_SLENDERNESS) {
                        tooSlender.add(m.name());
                    }
                    if (m.bracing().major().assumed() || m.bracing().minor().assumed()) {
                        assumedBraced.add(m.name());
                    }
                });
        return checks;
    }

    private static Optional<Outcome.Rated> rated(List<Check> checks, Topic topic) {
        return checks.stream()
                .filter(check -> check.topic() == topic)
                .findFirst()
                .flatMap(Check::rated);
    }

    private List<Interaction> interactions(SteelMember m, List<Response> responses) {
        return responses.stream()
                .flatMap(response -> m.bracing().segments().stream()
                        .map(segment -> new Interaction(m, response, segment, settings.isAmplify())))
                .toList();
    }

    @Override
    public List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        if (!assumedBraced.isEmpty()) {
            warnings.add(Problem.general(text("warning.assumedBraced", Text.names(assumedBraced))));
        }
        if (!tooSlender.isEmpty()) {
            warnings.add(Problem.general(text("warning.tooSlender", Text.names(tooSlender))));
        }
        if (anyMember && deflections.isEmpty()) {
            warnings.add(Problem.general(text("warning.noDeflections")));
        }
        return warnings;
    }
}
