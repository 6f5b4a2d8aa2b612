package org.dovela.code.aisc360;

import static java.lang.Math.abs;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dovela.analysis.Response;
import org.dovela.code.aisc360.settings.CompositeBeam;
import org.dovela.code.aisc360.settings.SteelSettings;
import org.dovela.design.DesignMember;
import org.dovela.design.DesignModel;
import org.dovela.design.record.Check;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.DesignItem;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Section;
import org.dovela.model.Steel;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;

/** Makes the checks of a steel member, with its own section or with another under the same forces. */
final class MemberChecks {
    /** Appendix 6.2: the part of a chord's compression that each of its braces takes. */
    private static final double BRACE_FORCE = 0.01;

    private final Model model;
    private final SteelSettings settings;
    private final DesignModel analysed;
    private final DeflectionLimits deflections;
    private final Supplier<Optional<DirectAnalysis>> direct;
    private final Map<Section, SteelSection> sections = new HashMap<>();
    private final Map<Member, CompositeBeam> slabs = new HashMap<>();
    private final Map<Member, Check> posts = new HashMap<>();

    /** @param direct throws {@link OutOfScopeException} where a direct analysis was asked for and failed */
    MemberChecks(
            Model model,
            SteelSettings settings,
            DesignModel analysed,
            DeflectionLimits deflections,
            Supplier<Optional<DirectAnalysis>> direct) {
        this.model = model;
        this.settings = settings;
        this.analysed = analysed;
        this.deflections = deflections;
        this.direct = direct;
        for (DesignItem item : model.getItems()) {
            if (item instanceof CompositeBeam slab) {
                Selections.members(slab).forEach(member -> slabs.put(member, slab));
            }
        }
    }

    /** @throws OutOfScopeException where its strength cannot be checked at all */
    SteelMember read(DesignMember member, Section section) {
        if (!(section.getMaterial() instanceof Steel steel)) {
            throw new OutOfScopeException(text("scope.notSteel", section.getName()));
        }
        SteelSection s = sections.computeIfAbsent(section, _ -> SteelSection.of(CrossSection.of(section), steel));
        Optional<CompositeSection> composite = Optional.ofNullable(slabs.get(member.member()))
                .map(slab -> CompositeSection.of(
                        slab, s, CompositeSpan.spanOf(member).length()));
        var lengths = new EffectiveLengths(member);
        composite.ifPresent(_ -> lengths.underSlab());
        if (member.design().getBuckling() != null) {
            lengths.buckling(member.design().getBuckling());
        } else if (member.design().isHalfThrough()) {
            lengths.onFrames(ChordFrames.of(member, analysed), s);
        }
        direct.get().ifPresent(_ -> lengths.analysedDirectly());
        return new SteelMember(
                member,
                s,
                lengths.bracing(),
                direct.get().map(DirectAnalysis::responses).orElse(member.strength()),
                composite);
    }

    List<Check> deflections(DesignMember member) {
        return deflections.check(member, slabs.containsKey(member.member()));
    }

    /** Every other check, that of combined forces first. */
    List<Check> strength(SteelMember m) {
        List<Check> single = SingleForces.check(m);
        List<Check> checks = new ArrayList<>(List.of(interaction(m)));
        checks.addAll(single);
        rated(single, Topics.TORSION).filter(_ -> m.section().isTube()).ifPresent(torsion -> {
            List<Response> twisted = m.strength().stream()
                    .filter(r -> abs(m.force(r, InternalForce.T).peak().value())
                            > Interaction.NEGLIGIBLE_TORQUE * torsion.capacity())
                    .toList();
            if (!twisted.isEmpty()) {
                checks.add(Check.governing(
                        m.name(), Topics.WITH_TORSION, interactions(m, twisted), Interaction::withTorsion));
            }
        });
        m.composite()
                .ifPresent(section -> CompositeDesign.of(section, m.member(), model)
                        .rules()
                        .forEach(rule -> checks.add(rule.check(m.name()))));
        if (m.member().design().isHalfThrough()) {
            rated(single, Topics.COMPRESSION).ifPresent(compression -> checks.addAll(frames(m, compression)));
        }
        return checks;
    }

    static Optional<Outcome.Rated> rated(List<Check> checks, Topic topic) {
        return checks.stream()
                .filter(check -> check.topic() == topic)
                .findFirst()
                .flatMap(Check::rated);
    }

    private Check interaction(SteelMember m) {
        return Check.governing(
                m.name(), Topics.INTERACTION, interactions(m, m.strength()), Interaction::withoutTorsion);
    }

    private List<Interaction> interactions(SteelMember m, List<Response> responses) {
        return responses.stream()
                .flatMap(response -> m.bracing().segments().stream()
                        .map(segment -> new Interaction(m, response, segment, settings.isAmplify())))
                .toList();
    }

    /** The posts under a chord take the force of a brace on top of their own. */
    private List<Check> frames(SteelMember chord, Outcome.Rated compression) {
        List<Rule> rules = new ArrayList<>();
        for (ChordFrames.Frame frame : ChordFrames.of(chord.member(), analysed).frames()) {
            if (frame.station() > -JointIndex.TOLERANCE
                    && frame.station() < chord.member().length() + JointIndex.TOLERANCE
                    && !analysed.member(frame.post()).design().isHalfThrough()) {
                SteelMember post =
                        read(analysed.member(frame.post()), frame.post().getSection());
                Check own = posts.computeIfAbsent(frame.post(), _ -> interaction(post));
                rules.add(new Rule(
                        Topics.U_FRAME,
                        w -> own.outcome() instanceof Outcome.Rated rated
                                ? frame(frame, post, rated, compression, w)
                                : own.outcome()));
            }
        }
        return Rule.worstOfEach(chord.name(), rules);
    }

    private static Outcome frame(
            ChordFrames.Frame frame, SteelMember post, Outcome.Rated own, Outcome.Rated compression, Working w) {
        w.note(text("note.post", post.name()));
        post.section().declare(w);
        double moment = w.step(
                "Mbr",
                BRACE_FORCE + "*Pu*hu",
                BRACE_FORCE * w.know("Pu", compression.demand(), FORCE) * w.know("hu", frame.height(), LENGTH),
                MOMENT,
                "A-6-3");
        Bracing.Segment whole = new Bracing.Segment(1, 0, frame.height(), frame.height(), true);
        double strength =
                (frame.postMajor() ? post.major(post.strength().getFirst(), whole, w) : post.minor(w)).value();
        double ratio = w.step(
                "η",
                "ηv + Mbr/φMn" + (frame.postMajor() ? "x" : "y"),
                w.know("ηv", own.ratio(), NUMBER) + moment / strength,
                NUMBER,
                "H1");
        return Outcome.Rated.of("6.2", compression.combination(), ratio, 1, NUMBER);
    }
}
