package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Shear;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.clauses.Torsion;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;

/** The strength of one span of a beam. Each stretch takes the worst of every force together. Shear is taken up to the face. */
record BeamStrength(BeamSection section, BeamSpan span, Dissipation level) {
    /** A face in tension along a stretch. */
    record Pull(Stretch stretch, Stretch.Effect sense, BeamSection.Face face) {
        double moment() {
            return stretch.of(sense);
        }
    }

    List<Pull> pulls() {
        List<Pull> pulls = new ArrayList<>();
        for (Stretch stretch : span.stretches()) {
            pulls.add(new Pull(stretch, Stretch.Effect.SAG, section.bottom));
            pulls.add(new Pull(stretch, Stretch.Effect.HOG, section.over(stretch, span)));
        }
        return pulls;
    }

    List<Rule> longitudinal() {
        List<Pull> pulls = pulls();
        Rule flexure = Rule.worstOf(Topics.FLEXURE, pulls, this::flexure);
        boolean alone = span.greatest(Stretch.Effect.TENSION) + span.greatest(Stretch.Effect.SIDE_MOMENT) == 0
                && span.stretches().stream().noneMatch(this::twists);
        return alone ? List.of(flexure) : List.of(flexure, Rule.worstOf(Topics.AXIAL_FLEXURE, pulls, this::combined));
    }

    List<Rule> transverse() {
        List<Rule> rules = new ArrayList<>(List.of(Rule.worstOf(Topics.SHEAR, span.stretches(), this::shear)));
        if (span.greatest(Stretch.Effect.SIDE_SHEAR) > 0) {
            rules.add(Rule.worstOf(Topics.SIDE_SHEAR, span.stretches(), this::sideShear));
        }
        if (span.greatest(Stretch.Effect.TORQUE) > 0) {
            List<Stretch> twisted =
                    span.stretches().stream().filter(this::twists).toList();
            rules.add(
                    twisted.isEmpty()
                            ? Rule.worstOf(Topics.TORSION, span.stretches(), this::negligible)
                            : Rule.worstOf(Topics.TORSION, twisted, this::torsion));
        }
        if (span.seismic() && level != Dissipation.DMI) {
            rules.add(
                    span.gravity().isEmpty()
                            ? Rule.notChecked(Topics.CAPACITY_SHEAR, text("beam.changes"))
                            : capacityShear(span.gravity().get()));
        }
        return rules;
    }

    private Outcome.Rated flexure(Pull pull, Working w) {
        w.note(text(pull.sense == Stretch.Effect.SAG ? "beam.sagging" : "beam.hogging"));
        w.given("Mu", pull.moment(), MOMENT);
        double strength = pull.face.strength(w);
        if (w.isRecording()) {
            pull.face.simple().needed(pull.moment(), w);
            w.figure(() -> section.figure(pull.face));
            w.figure(this::steelAlong);
        }
        return pull.stretch.rate(pull.sense, "C.10.2", pull.moment(), strength, MOMENT);
    }

    private Figure steelAlong() {
        Figure figure = Figure.plot(text("figure.steelAlong"), "x", LENGTH, "As", AREA);
        for (Stretch.Effect sense : List.of(Stretch.Effect.HOG, Stretch.Effect.SAG)) {
            BiConsumer<Figure.Ink, ToDoubleFunction<Pull>> draw = (ink, area) -> figure.line(
                    ink,
                    pulls().stream()
                            .filter(pull -> pull.sense == sense)
                            .flatMapToDouble(pull -> {
                                double value = (sense == Stretch.Effect.HOG ? 1 : -1) * area.applyAsDouble(pull);
                                return DoubleStream.of(pull.stretch.from, value, pull.stretch.to, value);
                            })
                            .toArray());
            draw.accept(Figure.Ink.DEMAND, pull -> pull.face.simple().needed(pull.moment(), Working.NONE));
            draw.accept(Figure.Ink.CAPACITY, pull -> pull.face.simple().steel());
        }
        return figure.key(Figure.Ink.DEMAND, text("key.needed")).key(Figure.Ink.CAPACITY, text("key.provided"));
    }

    boolean twists(Stretch stretch) {
        double torque = stretch.of(Stretch.Effect.TORQUE);
        return torque > 0 && torque >= section.torsion().threshold(-stretch.of(Stretch.Effect.TENSION), Working.NONE);
    }

    /** A sum of ratios lies inside the true surface. Half of the tension, and of the steel for torsion, goes to each face. */
    Outcome.Rated combined(Pull pull, Working w) {
        Stretch stretch = pull.stretch;
        w.note(text("beam.combined"));
        double major = w.given("Mu", pull.moment(), MOMENT) / pull.face.strength(w);
        double twisting = twists(stretch)
                ? section.torsion().longitudinal(stretch.of(Stretch.Effect.TORQUE), w)
                : w.know("Al", 0, AREA);
        w.know("Asides", section.sides(), AREA);
        double tension = w.know("Nt", stretch.of(Stretch.Effect.TENSION), FORCE);
        double axial = w.step(
                "rN",
                "(Nt/(0.9*fy) + max(0, Al - Asides))/(2*As)",
                (tension / (0.9 * section.grade.fy()) + max(0, twisting - section.sides()))
                        / (2 * pull.face.simple().steel()),
                NUMBER,
                "C.11.5.3.8");
        double minor = w.know("Mu2", stretch.of(Stretch.Effect.SIDE_MOMENT), MOMENT)
                / w.know("φMn2", section.sideways().strength(Working.NONE), MOMENT);
        double ratio = w.step("r", "rN + Mu/φMn + Mu2/φMn2", axial + major + minor, NUMBER, "C.10.3.1");
        Outcome.Rated rated = stretch.rate(
                pull.moment() > 0 ? pull.sense : tension > 0 ? Stretch.Effect.TENSION : Stretch.Effect.SIDE_MOMENT,
                "C.10.3.1",
                ratio,
                1,
                NUMBER);
        return new Outcome.Rated(
                rated.clause(),
                rated.combination(),
                rated.station(),
                ratio,
                1,
                NUMBER,
                Optional.of(new Outcome.Parts(axial, major, minor)));
    }

    private double concrete(Stretch stretch, Working w) {
        double plain = section.shear().concrete(-stretch.of(Stretch.Effect.TENSION), w);
        return section.joist ? w.step("Vc", "1.1*Vc", 1.1 * plain, FORCE, "C.8.13.8") : plain;
    }

    private Outcome.Rated shear(Stretch stretch, Working w) {
        double shear = w.given("Vu", stretch.of(Stretch.Effect.SHEAR), FORCE);
        return stretch.rate(
                Stretch.Effect.SHEAR,
                "C.11.1.1",
                shear,
                section.shear().strength(concrete(stretch, w), section.legs(), section.spacing(stretch, span), w),
                FORCE);
    }

    /** The two level legs of a closed stirrup count where they are close enough (C.11.4.5.1). */
    private Outcome.Rated sideShear(Stretch stretch, Working w) {
        var web = new Shear(section.grade, section.depth, section.sideways().d(), section.width * section.depth);
        double shear = w.given("Vu", stretch.of(Stretch.Effect.SIDE_SHEAR), FORCE);
        double spacing = section.spacing(stretch, span);
        double legs = section.bars.getLegs() > 1 && spacing <= web.d() / 2
                ? 2 * section.bars.getTies().getBar().area()
                : 0;
        return stretch.rate(
                Stretch.Effect.SIDE_SHEAR,
                "C.11.1.1",
                shear,
                web.strength(web.concrete(-stretch.of(Stretch.Effect.TENSION), w), legs, spacing, w),
                FORCE);
    }

    private Outcome.Rated negligible(Stretch stretch, Working w) {
        w.note(text("beam.negligible"));
        double torque = w.given("Tu", stretch.of(Stretch.Effect.TORQUE), MOMENT);
        return stretch.rate(
                Stretch.Effect.TORQUE,
                "C.11.5.1",
                torque,
                section.torsion().threshold(-stretch.of(Stretch.Effect.TENSION), w),
                MOMENT);
    }

    private Outcome.Rated torsion(Stretch stretch, Working w) {
        Torsion tube = section.torsion();
        Shear web = section.shear();
        Grade grade = section.grade;
        var limits = new Limits(w, stretch.combination(Stretch.Effect.TORQUE));
        tube.threshold(-stretch.of(Stretch.Effect.TENSION), w);
        double torque = stretch.of(Stretch.Effect.TORQUE);
        double twisting = tube.transverse(torque, w);
        double shear = w.know("Vu", stretch.of(Stretch.Effect.SHEAR), FORCE);
        double concrete = concrete(stretch, w);
        double area = web.width() * web.d();
        double stress = w.step(
                "vu",
                "sqrt((Vu/(bw*d))^2 + (Tu*ph/(1.7*Aoh^2))^2)",
                hypot(shear / area, torque * tube.perimeter() / (1.7 * pow(tube.enclosed(), 2))),
                STRESS,
                "C.11-18");
        limits.atMost(
                stress,
                "vmax",
                "0.75*(Vc/(bw*d) + 0.66*√f'c)",
                Grade.SHEAR_PHI * (concrete / area + 0.66 * grade.root()),
                STRESS,
                "C.11.5.3.1");
        double legs = w.know("n", section.bars.getLegs(), NUMBER);
        double spacing = w.given("s", section.spacing(stretch, span), SECTION_LENGTH);
        double leg = w.given("Ab", section.bars.getTies().getBar().area(), AREA);
        limits.atLeast(
                leg,
                "Areq",
                "s*max(at + max(0, Vu/0.75 - Vc)/(n*fyt*d), max(0.062*√f'c, 0.35 MPa)*bw/(n*fyt))",
                spacing
                        * max(
                                twisting + max(0, shear / Grade.SHEAR_PHI - concrete) / (legs * grade.fyt() * web.d()),
                                web.leastPerLength() / legs),
                AREA,
                "C.11.5.3.8");
        limits.atMost(
                spacing, "smax", "min(ph/8, 300 mm)", min(tube.perimeter() / 8, 0.3), SECTION_LENGTH, "C.11.5.6.1");
        if (legs < 2) {
            limits.require(2, legs, NUMBER, "C.11.5.4.1");
        }
        return limits.outcome();
    }

    /** C.21.5.4, and C.21.3.3 by the nominal moments. */
    private Rule capacityShear(BeamSpan.Gravity gravity) {
        boolean special = level == Dissipation.DES;
        String clause = special ? "C.21.5.4.1" : "C.21.3.3";
        ToDoubleFunction<BeamSection.Face> moment = special ? BeamSection.Face::probable : BeamSection.Face::nominal;
        double hogging = max(moment.applyAsDouble(section.atI), moment.applyAsDouble(section.atJ));
        double sagging = moment.applyAsDouble(section.bottom);
        return Rule.worstOf(Topics.CAPACITY_SHEAR, span.stretches(), (stretch, w) -> {
            boolean hinge = span.isNearEnd(stretch, section.depth);
            w.note(text(special ? "beam.probable" : "beam.nominal"));
            double sway = w.step(
                    "VE",
                    "(Mtop + Mbot)/ln",
                    (w.know("Mtop", hogging, MOMENT) + w.know("Mbot", sagging, MOMENT))
                            / w.know("ln", span.clear(), LENGTH),
                    FORCE,
                    clause);
            double shear = w.step(
                    "Ve",
                    "VE + Vg",
                    sway + w.know("Vg", hinge ? gravity.atFace() : gravity.inside(), FORCE),
                    FORCE,
                    clause);
            double concrete = special && hinge && 2 * sway >= shear
                    ? w.step("Vc", "", 0, FORCE, "C.21.5.4.2")
                    : concrete(stretch, w);
            return Outcome.Rated.of(
                    clause,
                    "",
                    shear,
                    section.shear().strength(concrete, section.legs(), section.spacing(stretch, span), w),
                    FORCE);
        });
    }
}
