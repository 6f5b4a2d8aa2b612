package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dovela.analysis.Response;
import org.dovela.code.aisc360.connections.Connections;
import org.dovela.code.aisc360.connections.Demands;
import org.dovela.code.aisc360.service.NaturalFrequencies;
import org.dovela.code.aisc360.service.WalkingVibration;
import org.dovela.code.aisc360.settings.CompositeBeam;
import org.dovela.code.aisc360.settings.Frequencies;
import org.dovela.code.aisc360.settings.SettingsPackage;
import org.dovela.code.aisc360.settings.Sizing;
import org.dovela.code.aisc360.settings.Stability;
import org.dovela.code.aisc360.settings.SteelSettings;
import org.dovela.code.aisc360.settings.Walking;
import org.dovela.design.Checker;
import org.dovela.design.DesignMember;
import org.dovela.design.DesignModel;
import org.dovela.design.Proposal;
import org.dovela.design.record.Check;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.Combination;
import org.dovela.model.DesignItem;
import org.dovela.model.LimitState;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Section;
import org.dovela.model.Steel;
import org.dovela.model.query.Selections;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** AISC 360-10 at work on one model. */
final class SteelChecker implements Checker {
    /** E2 would rather that KL / r stayed below this. */
    private static final double PREFERRED_SLENDERNESS = 200;

    /** Below this part of its strength, a member's axial force does not make its K or its connections matter. */
    private static final double NOTABLE_FORCE = 0.05;

    private record Work(DesignModel analysed, MemberChecks members) {}

    private final Model model;
    private final SteelSettings settings;
    private final DeflectionLimits deflections;
    private final List<String> tooSlender = new ArrayList<>();
    private final List<String> assumedBraced = new ArrayList<>();
    private final List<String> assumedConcentric = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private Optional<Work> work = Optional.empty();
    private Supplier<Optional<DirectAnalysis>> direct = Optional::empty;
    private boolean anyMember;

    SteelChecker(Model model, SteelSettings settings) {
        this.model = model;
        this.settings = settings;
        deflections = new DeflectionLimits(model, settings);
    }

    @Override
    public List<Combination> combinations() {
        return deflections.combinations();
    }

    @Override
    public void begin(DesignModel analysed) {
        if (settings.getMethod() == Stability.DIRECT && !model.getMembers().isEmpty()) {
            try {
                Optional<DirectAnalysis> solved = Optional.of(DirectAnalysis.of(model, analysed));
                direct = () -> solved;
            } catch (OutOfScopeException e) {
                direct = () -> {
                    throw e;
                };
            }
        }
        work = Optional.of(new Work(analysed, new MemberChecks(model, settings, analysed, deflections, direct)));
    }

    @Override
    public List<Check> checkStructure() {
        List<String> linear = new ArrayList<>();
        direct.get().ifPresent(solved -> {
            warnings.add(Problem.of(settings, text("warning.direct", solved.notional())));
            solved.responses().stream()
                    .filter(each -> !each.isConcurrent())
                    .map(Response::name)
                    .distinct()
                    .forEach(linear::add);
        });
        return linear.isEmpty()
                ? List.of()
                : List.of(Check.notChecked(
                        Aisc360.NAME, Topics.STABILITY, text("scope.directSpectrum", Text.names(linear))));
    }

    @Override
    public boolean covers(Member member) {
        return member.getSection().getMaterial() instanceof Steel;
    }

    @Override
    public boolean covers(DesignItem item) {
        return item.eClass().getEPackage() == SettingsPackage.eINSTANCE;
    }

    @Override
    public List<Check> check(DesignMember member) {
        anyMember = true;
        MemberChecks members = work.orElseThrow().members;
        List<Check> checks = new ArrayList<>();
        try {
            SteelMember m = members.read(member, member.member().getSection());
            checks.addAll(members.strength(m));
            noteAssumptions(m, checks);
        } catch (OutOfScopeException e) {
            checks.add(Check.notChecked(member.member().getName(), Topics.STRENGTH, e.reason()));
        }
        checks.addAll(members.deflections(member));
        return checks;
    }

    private void noteAssumptions(SteelMember m, List<Check> checks) {
        Predicate<Topic> notable = topic -> MemberChecks.rated(checks, topic)
                .filter(rated -> rated.ratio() > NOTABLE_FORCE)
                .isPresent();
        if (notable.test(Topics.COMPRESSION)) {
            if (Compression.slenderness(m.section(), m.bracing(), Working.NONE) > PREFERRED_SLENDERNESS) {
                tooSlender.add(m.name());
            }
            if (m.bracing().major().assumed() || m.bracing().minor().assumed()) {
                assumedBraced.add(m.name());
            }
        }
        boolean eccentric =
                m.section().profile() instanceof Profile.Angle || m.section().profile() instanceof Profile.Tee;
        if (eccentric
                && !NetArea.isStated(m.member().design())
                && (notable.test(Topics.TENSION) || notable.test(Topics.COMPRESSION))) {
            assumedConcentric.add(m.name());
        }
    }

    @Override
    public List<Check> check(DesignItem item) {
        DesignModel analysed = work.orElseThrow().analysed;
        return Rule.worstOfEach(
                item.getName(),
                switch (item) {
                    case CompositeBeam beam when Selections.members(beam).isEmpty() -> CompositeDesign.typed(beam);
                    case CompositeBeam beam
                    when Selections.members(beam).stream().allMatch(this::covers) -> List.of();
                    case CompositeBeam _ -> throw new OutOfScopeException(text("scope.compositeShape"));
                    case Frequencies limits -> new NaturalFrequencies(limits, model, analysed.results()).rules();
                    case Walking walking -> WalkingVibration.rules(walking, model, analysed.results());
                    default ->
                        Connections.rules(
                                item,
                                new Demands(
                                        model,
                                        analysed,
                                        direct.get()
                                                .map(DirectAnalysis::responses)
                                                .orElseGet(() -> analysed.responses(LimitState.STRENGTH)),
                                        warnings::add));
                });
    }

    @Override
    public Proposal proposal() {
        var sizer = new Sizer(work.orElseThrow().analysed, work.orElseThrow().members);
        Map<Member, Section> chosen = new LinkedHashMap<>();
        for (Sizing sizing : settings.getSizing()) {
            if (!sizer.analysed().responses(LimitState.STRENGTH).isEmpty()) {
                Section section =
                        sizer.lightest(sizing).orElse(Sizer.byWeight(sizing).getLast());
                Selections.members(sizing).forEach(member -> chosen.put(member, section));
            }
        }
        chosen.entrySet().removeIf(change -> change.getKey().getSection() == change.getValue());
        return new Proposal(List.of(), Map.of(), chosen);
    }

    @Override
    public List<Problem> warnings() {
        List<Problem> all = new ArrayList<>(warnings);
        if (!assumedBraced.isEmpty()) {
            all.add(Problem.general(text("warning.assumedBraced", Text.names(assumedBraced))));
        }
        if (!tooSlender.isEmpty()) {
            all.add(Problem.general(text("warning.tooSlender", Text.names(tooSlender))));
        }
        if (!assumedConcentric.isEmpty()) {
            all.add(Problem.general(text("warning.assumedConcentric", Text.names(assumedConcentric))));
        }
        if (anyMember && deflections.isEmpty()) {
            all.add(Problem.general(text("warning.noDeflections")));
        }
        return all;
    }
}
