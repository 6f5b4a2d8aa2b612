package org.dovela.code.aisc360;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.dovela.code.aisc360.settings.CompositeBeam;
import org.dovela.design.DesignMember;
import org.dovela.design.Span;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.Nature;
import org.dovela.model.Steel;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.units.Unit;

/**
 * The checks of a composite beam other than those of any steel member.
 *
 * @param wet the dead load on the bare steel
 * @param later the rest of the dead load
 * @param lb the unbraced length before the slab hardens
 */
record CompositeDesign(
        CompositeSection section, CompositeSpan wet, CompositeSpan later, CompositeSpan live, double lb) {
    private static final double TOTAL_SPAN_OVER = 240;

    static CompositeDesign of(CompositeSection section, DesignMember member, Model model) {
        CompositeBeam item = section.item();
        Predicate<LoadPattern> bare = pattern -> !item.isShored()
                && (item.getWet().isEmpty()
                        ? pattern.getNature() == Nature.DEAD
                        : item.getWet().contains(pattern));
        Function<Predicate<LoadPattern>, CompositeSpan> sum = which -> model.getPatterns().stream()
                .filter(which)
                .map(pattern ->
                        CompositeSpan.of(member, member.results().of(pattern).single()))
                .reduce(CompositeSpan.uniform("", section.span(), 0), (all, one) -> all.plus(1, one));
        return new CompositeDesign(
                section,
                sum.apply(bare),
                sum.apply(bare.negate().and(pattern -> pattern.getNature() == Nature.DEAD)),
                sum.apply(pattern -> pattern.getNature() == Nature.LIVE || pattern.getNature() == Nature.ROOF_LIVE),
                unbraced(
                        item,
                        member.spans(Span.Hold.ALONG_3).stream()
                                .mapToDouble(Span::length)
                                .max()
                                .orElseThrow()));
    }

    /** A deck whose ribs cross the beam braces it. */
    private static double unbraced(CompositeBeam item, double framed) {
        return item.isSetLb() ? item.getLb() : item.getDeck() > 0 && !item.isRibsAlong() ? 0 : framed;
    }

    /** Every check of a simple span under typed loads. */
    static List<Rule> typed(CompositeBeam item) {
        if (item.getSection() == null
                || !item.isSetSpan()
                || !(item.getSection().getMaterial() instanceof Steel steel)
                || item.getWetLoad() + item.getDead() == 0) {
            throw new OutOfScopeException(text("scope.compositeData"));
        }
        double span = item.getSpan();
        SteelSection s = SteelSection.of(CrossSection.of(item.getSection()), steel);
        var section = CompositeSection.of(item, s, span);
        double dead = item.getWetLoad() + item.getDead();
        double wet = item.isShored() ? 0 : item.getWetLoad();
        double factored = max(1.4 * dead, 1.2 * dead + 1.6 * item.getLive());
        var loaded = CompositeSpan.uniform(factored == 1.4 * dead ? "1.4 D" : "1.2 D + 1.6 L", span, factored);
        List<Rule> rules = new ArrayList<>();
        rules.add(new Rule(Topics.COMPOSITE, w -> {
            s.declare(w);
            double station = section.governing(loaded).station();
            double strength = section.strengthAt(loaded, station, w);
            w.know("wu", factored, FORCE_PER_LENGTH);
            return Outcome.Rated.of(
                            "I3.2a",
                            loaded.name(),
                            w.step("Mu", "wu*x*(L - x)/2", loaded.at(station), MOMENT, ""),
                            strength,
                            MOMENT)
                    .at(station);
        }));
        rules.add(new Rule(Topics.SHEAR_MAJOR, w -> {
            s.declare(w);
            double shear = w.step(
                    "Vu",
                    "wu*L/2",
                    w.know("wu", factored, FORCE_PER_LENGTH) * w.know("L", span, LENGTH) / 2,
                    FORCE,
                    "");
            return Outcome.Rated.of(
                    "I4.2",
                    loaded.name(),
                    shear,
                    Shear.strength(s, true, span, w).value(),
                    FORCE);
        }));
        rules.addAll(new CompositeDesign(
                        section,
                        CompositeSpan.uniform("", span, wet),
                        CompositeSpan.uniform("", span, dead - wet),
                        CompositeSpan.uniform("", span, item.getLive()),
                        unbraced(item, span))
                .rules());
        return rules;
    }

    List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(
                List.of(new Rule(Topics.STUDS, this::studs), new Rule(Topics.COMPOSITE_DEFLECTION, this::deflection)));
        if (!section.item().isShored()) {
            rules.add(new Rule(Topics.CONSTRUCTION, this::construction));
        }
        return rules;
    }

    private Outcome construction(Working w) {
        SteelSection s = section.steel();
        s.declare(w);
        double dead = w.given("MD", wet.stations().search(x -> abs(wet.at(x))).value(), MOMENT);
        w.know("qc", section.item().getConstruction(), PRESSURE);
        double crew = w.step(
                "MC",
                "qc*S*L^2/8",
                section.item().getConstruction()
                        * w.know("S", section.item().getSpacing(), LENGTH)
                        * pow(w.know("L", section.span(), LENGTH), 2)
                        / 8,
                MOMENT,
                "");
        double demand =
                w.step("Mu", "max(1.4*MD, 1.2*MD + 1.6*MC)", max(1.4 * dead, 1.2 * dead + 1.6 * crew), MOMENT, "");
        double nominal = new FlangedFlexure(s, section.shape(), w)
                .major(new Bracing.Segment(1, 0, section.span(), lb, true), () -> w.given("Cb", 1, NUMBER))
                .value();
        return Outcome.Rated.of(
                "I3.1b",
                "",
                demand,
                w.step("φMn", "0.9*Mn", 0.9 * w.given("Mn", nominal, MOMENT), MOMENT, "F1"),
                MOMENT);
    }

    private Outcome studs(Working w) {
        CompositeBeam item = section.item();
        section.steel().declare(w);
        var limits = new Limits(w);
        limits.atLeast(
                section.force(section.span() / 2, w),
                "Cmin",
                "0.25*Cf",
                0.25 * section.fullForce(Working.NONE),
                FORCE,
                "I3.2d");
        double total = w.step(
                "ht", "hr + tc", w.know("hr", item.getDeck(), SECTION_LENGTH) + item.getSlab(), SECTION_LENGTH, "");
        double length = w.given("ls", item.getStudLength(), SECTION_LENGTH);
        limits.atLeast(
                length,
                "lsmin",
                "max(4*ds, hr + 38 mm)",
                max(4 * item.getStud(), item.getDeck() + 0.038),
                SECTION_LENGTH,
                "I8.2");
        limits.atMost(length, "lsmax", "ht - 13 mm", total - 0.013, SECTION_LENGTH, "I3.2c");
        limits.atMost(item.getStudSpacing(), "smax", "min(8*ht, 900 mm)", min(8 * total, 0.9), SECTION_LENGTH, "I8.2d");
        int diameters = item.getDeck() > 0 && !item.isRibsAlong() ? 4 : 6;
        limits.atLeast(
                item.getStudSpacing(), "smin", diameters + "*ds", diameters * item.getStud(), SECTION_LENGTH, "I8.2d");
        limits.atLeast(
                section.shape().bf(),
                "bfmin",
                "(4*nr - 3)*ds",
                (4 * item.getPerRow() - 3) * item.getStud(),
                SECTION_LENGTH,
                "I8.2d");
        if (item.getPerRow() > 1) {
            limits.atMost(
                    item.getStud(), "dsmax", "2.5*tf", 2.5 * section.shape().tf(), SECTION_LENGTH, "I8.1");
        }
        limits.atLeast(item.getMaterial().getFc(), "f'cmin", "", 210e4 * Unit.GRAVITY, STRESS, "I1.3");
        if (item.getDeck() > 0) {
            limits.atMost(item.getDeck(), "hrmax", "", 0.0762, SECTION_LENGTH, "I3.2c");
            limits.atMost(item.getStud(), "dsmax", "", 0.0191, SECTION_LENGTH, "I3.2c");
            limits.atLeast(item.getSlab(), "tcmin", "", 0.05, SECTION_LENGTH, "I3.2c");
            double extra = item.isRibsAlong() ? 4 * item.getStud() * (item.getPerRow() - 1) : 0;
            limits.atLeast(
                    w.given("wr", item.getRib(), SECTION_LENGTH),
                    "wrmin",
                    extra > 0 ? "50 mm + 4*ds*(nr - 1)" : "",
                    0.05 + extra,
                    SECTION_LENGTH,
                    "I3.2c");
        }
        return limits.outcome();
    }

    private Outcome deflection(Working w) {
        SteelSection s = section.steel();
        s.declare(w);
        double rigidity = s.e() * section.inertia(w);
        double bare = s.e() * s.properties().i33();
        // Each of the two is an upper bound where the ends are held.
        ToDoubleFunction<CompositeSpan> joined = load -> min(load.released().sag() / rigidity, load.sag() / bare);
        w.note(text("note.compositeSag"));
        double moving = w.given("ΔL", joined.applyAsDouble(live), DISPLACEMENT);
        double first = w.given("Δwet", wet.sag() / bare, DISPLACEMENT);
        double second = w.given("ΔD", joined.applyAsDouble(later), DISPLACEMENT);
        double shrunk = w.step(
                "Δsh",
                "Msh*L^2/(8*E*ILB)",
                section.shrinkage(w) * pow(section.span(), 2) / (8 * rigidity),
                DISPLACEMENT,
                "L3");
        double total = w.step(
                "ΔT",
                "Δwet + ΔD + Δsh + ΔL - Δc",
                first + second + shrunk + moving - w.know("Δc", section.item().getCamber(), DISPLACEMENT),
                DISPLACEMENT,
                "");
        var limits = new Limits(w);
        limits.atMost(
                moving,
                "ΔLlim",
                "L/n",
                section.span() / w.know("n", section.item().getSpanOver(), NUMBER),
                DISPLACEMENT,
                "L3");
        limits.atMost(total, "ΔTlim", "L/240", section.span() / TOTAL_SPAN_OVER, DISPLACEMENT, "L3");
        return limits.outcome();
    }
}
