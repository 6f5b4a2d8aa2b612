package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Development;
import org.dovela.code.nsr10.concrete.clauses.Flexure;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.LateralSupport;
import org.dovela.code.nsr10.concrete.clauses.Shear;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BarLayers;
import org.dovela.model.BeamBars;
import org.dovela.model.derived.Bars;

/** The limits on a beam's size and bars. */
record BeamDetails(BeamStrength beam) {
    private BeamSection section() {
        return beam.section();
    }

    private BeamSpan span() {
        return beam.span();
    }

    boolean isDuctile() {
        return span().seismic() && beam.level() != Dissipation.DMI;
    }

    private boolean isSpecial() {
        return span().seismic() && beam.level() == Dissipation.DES;
    }

    /** The least steel of a face. A third more than is needed serves too, outside a ductile frame (C.10.5.3). */
    double least(BeamStrength.Pull pull, Working w) {
        double least = pull.face().simple().least(w);
        return isDuctile()
                ? least
                : w.step(
                        "Asmin",
                        "min(Asmin, 4/3*Asreq)",
                        min(least, 4.0 / 3 * pull.face().simple().needed(pull.moment(), w)),
                        AREA,
                        "C.10.5.3");
    }

    /** The part of the strength over a support that the bottom has there, and that either face has anywhere. */
    double[] shares() {
        return isSpecial()
                ? new double[] {1 / 2.0, 1 / 4.0}
                : isDuctile() ? new double[] {1 / 3.0, 1 / 5.0} : new double[2];
    }

    /** The widest pitch of the bars up a side face, for torsion and for cracks in a deep web. */
    double sidePitch() {
        double deep = section().depth > 0.9
                ? Flexure.crackSpacing(section().grade, section().edge(), Working.NONE)
                : 10;
        return span().stretches().stream().anyMatch(beam::twists) ? min(deep, 0.3) : deep;
    }

    Outcome steel(Working w) {
        BeamSection section = section();
        var limits = new Limits(w);
        List<BeamStrength.Pull> pulls = beam.pulls();
        for (BeamSection.Face face : section.faces()) {
            w.heading(text(
                    face == section.bottom
                            ? "beam.bottom"
                            : face == section.top ? "beam.top" : face == section.atI ? "beam.atI" : "beam.atJ"));
            face.simple().know(w);
            double area = w.given("As", face.simple().steel(), AREA);
            pulls.stream()
                    .filter(pull -> pull.face() == face)
                    .max(Comparator.comparingDouble(BeamStrength.Pull::moment))
                    .ifPresent(pull -> {
                        limits.require(least(pull, w), area, AREA, "C.10.5.1");
                        if (pull.moment() > 0) {
                            limits.require(
                                    w.given("s", min(face.bars().pitch(), section.width), SECTION_LENGTH),
                                    Flexure.crackSpacing(section.grade, section.edge(), w),
                                    SECTION_LENGTH,
                                    "C.10.6.4");
                        }
                    });
            limits.atLeast(w.given("εt", face.strain(), NUMBER), "εmin", "", 0.004, NUMBER, "C.10.3.5");
            if (isDuctile()) {
                limits.atMost(
                        area,
                        "Asmax",
                        "0.025*b*d",
                        0.025 * section.width * face.simple().d(),
                        AREA,
                        isSpecial() ? "C.21.5.2.1" : "C.21.3.4.3");
            }
            int fitting = BarLayers.fitting(section.within(), face.bars().largest());
            if (fitting < min(face.bars().bars().size(), section.joist ? 1 : 2)) {
                limits.require(2, 1, NUMBER, "C.7.6.1");
            }
        }
        proportions(limits, w);
        return limits.outcome();
    }

    private void proportions(Limits limits, Working w) {
        BeamSection section = section();
        BeamBars bars = section.bars;
        w.heading(text("beam.whole"));
        double most = w.given(
                "Asup", max(section.atI.simple().steel(), section.atJ.simple().steel()), AREA);
        limits.atLeast(
                w.given("Atop", section.top.simple().steel(), AREA), "Amin", "Asup/3", most / 3, AREA, "C.12.12.3");
        if (!section.joist && min(bars.getTop().getCount(), bars.getBottom().getCount()) < 2) {
            limits.require(2, 1, NUMBER, "C.7.13.2");
        }
        if (sidePitch() < 10) {
            limits.atMost(
                    w.given("sside", section.sidePitch(), SECTION_LENGTH),
                    "smax",
                    "",
                    sidePitch(),
                    SECTION_LENGTH,
                    section.depth > 0.9 ? "C.10.6.7" : "C.11.5.6.2");
        }
        if (isDuctile()) {
            String clause = isSpecial() ? "C.21.5.2.2" : "C.21.3.4.4";
            double hogging = w.given("Mnsup", max(section.atI.nominal(), section.atJ.nominal()), MOMENT);
            double sagging = w.given("Mnbot", section.bottom.nominal(), MOMENT);
            limits.atLeast(sagging, "Mmin", isSpecial() ? "Mnsup/2" : "Mnsup/3", shares()[0] * hogging, MOMENT, clause);
            limits.atLeast(
                    w.given("Mntop", section.top.nominal(), MOMENT),
                    "Mmin",
                    "max(Mnsup, Mnbot)/" + (isSpecial() ? 4 : 5),
                    shares()[1] * max(hogging, sagging),
                    MOMENT,
                    clause);
            if (!isSpecial()
                    && min(
                                    bars.getTop().getBar().diameter(),
                                    bars.getBottom().getBar().diameter())
                            < 0.012) {
                limits.require(
                        0.012,
                        min(
                                bars.getTop().getBar().diameter(),
                                bars.getBottom().getBar().diameter()),
                        SECTION_LENGTH,
                        "C.21.3.4.3");
            }
        }
    }

    /** The legs that the hoops of a ductile frame need. */
    int legsNeeded() {
        return isDuctile()
                ? section().faces().stream()
                        .mapToInt(face -> support(face).legsNeeded(isSpecial()))
                        .max()
                        .orElseThrow()
                : section().joist ? 1 : 2;
    }

    private static LateralSupport support(BeamSection.Face face) {
        return new LateralSupport(
                face.bars().outer(), face.bars().pitch(), face.bars().largest());
    }

    Outcome stirrups(Working w) {
        BeamSection section = section();
        Shear web = section.shear();
        web.know(w);
        var limits = new Limits(w);
        limits.require(0, 1, NUMBER, "C.11.4");
        for (boolean near : new boolean[] {true, false}) {
            span().stretches().stream()
                    .filter(stretch -> span().isNearEnd(stretch, section.depth) == near)
                    .max(Comparator.comparingDouble(stretch -> stretch.of(Stretch.Effect.SHEAR)))
                    .ifPresent(stretch -> {
                        w.heading(text(near ? "ties.ends" : "ties.middle"));
                        double shear = w.given("Vu", stretch.of(Stretch.Effect.SHEAR), FORCE);
                        double axial = -span().greatest(Stretch.Effect.TENSION);
                        // C.11.4.6.1 asks nothing of a joist or a shallow beam whose concrete suffices.
                        if (!section.joist && section.depth > 0.25
                                || shear
                                        > Grade.SHEAR_PHI
                                                * (section.joist ? 1.1 : 1)
                                                * web.concrete(axial, Working.NONE)) {
                            web.detail(shear, axial, section.legs(), section.spacing(stretch, span()), limits, w);
                        }
                    });
        }
        if (isDuctile()) {
            hoops(limits, w);
        }
        return limits.outcome();
    }

    private void hoops(Limits limits, Working w) {
        BeamSection section = section();
        w.heading(text("ties.hoops"));
        double smallest = w.know(
                "db",
                min(
                        section.bottom.bars().smallest(),
                        min(section.atI.bars().smallest(), section.atJ.bars().smallest())),
                SECTION_LENGTH);
        double hoop = w.know("dt", section.bars.getTies().getBar().diameter(), SECTION_LENGTH);
        double limit = isSpecial() ? min(6 * smallest, 0.15) : min(8 * smallest, 0.3);
        limits.atMost(
                w.given("s", section.bars.getTies().getSpacing(), SECTION_LENGTH),
                "smax",
                isSpecial() ? "min(d/4, 6*db, 24*dt, 150 mm)" : "min(d/4, 8*db, 24*dt, 300 mm)",
                min(min(section.d() / 4, 24 * hoop), limit),
                SECTION_LENGTH,
                isSpecial() ? "C.21.5.3.2" : "C.21.3.4.6");
        limits.atMost(
                w.given("smid", Bars.middleSpacing(section.bars), SECTION_LENGTH),
                "smax",
                "d/2",
                section.d() / 2,
                SECTION_LENGTH,
                isSpecial() ? "C.21.5.3.4" : "C.21.3.4.8");
        if (hoop < 0.0095) {
            limits.require(0.0095, hoop, SECTION_LENGTH, "C.21.3.4.6");
        }
        Stream.of(section.bottom, section.atI, section.atJ)
                .map(BeamDetails::support)
                .distinct()
                .forEach(row -> row.limit(section.bars.getLegs(), isSpecial(), limits, w));
    }

    /** The lengths that the bars need, against the room in the supports where that is known. */
    Outcome development(Working w) {
        BeamSection section = section();
        var limits = new Limits(w);
        for (BeamSection.Face face : List.of(section.bottom, section.top)) {
            w.heading(text(face == section.bottom ? "beam.bottom" : "beam.top"));
            limits.require(
                    section.development(face, w),
                    span().ends() == Continuity.CANTILEVER
                            ? max(span().clear(), section.development(face, Working.NONE))
                            : span().clear() / 2,
                    SECTION_LENGTH,
                    "C.12.10.2");
        }
        for (BeamSpan.Seat seat : List.of(span().start(), span().end())) {
            double diameter = max(
                    section.bottom.bars().largest(),
                    (seat == span().start() ? section.atI : section.atJ).bars().largest());
            boolean joint = isSpecial() && seat.column();
            w.heading(text(seat == span().start() ? "beam.atI" : "beam.atJ"));
            if (seat.through() && joint) {
                w.know("db", diameter, SECTION_LENGTH);
                limits.atLeast(
                        w.given("hc", seat.along(), SECTION_LENGTH),
                        "hmin",
                        "20*db",
                        20 * diameter,
                        SECTION_LENGTH,
                        "C.21.7.2.3");
            } else if (!seat.through()) {
                var bar = new Development(section.grade, diameter);
                double hook = joint ? bar.hookedInJoint(w) : bar.hooked(seat.along() > 0, w);
                if (seat.along() > 0) {
                    limits.require(
                            hook,
                            w.step(
                                    "la",
                                    "hc - 50 mm",
                                    w.know("hc", seat.along(), SECTION_LENGTH) - 0.05,
                                    SECTION_LENGTH,
                                    ""),
                            SECTION_LENGTH,
                            joint ? "C.21.7.5.1" : "C.12.5.1");
                }
            }
        }
        return limits.outcome();
    }

    Outcome geometry(Working w) {
        BeamSection section = section();
        var limits = new Limits(w);
        section.grade.limit(isDuctile() ? beam.level() : Dissipation.DMI, limits, w);
        limits.atLeast(
                w.given("cover", section.bars.getCover(), SECTION_LENGTH),
                "cmin",
                "",
                section.joist ? 0.02 : 0.04,
                SECTION_LENGTH,
                "C.7.7.1");
        double width = w.given("bw", section.width, SECTION_LENGTH);
        double clear = w.given("ln", span().clear(), LENGTH);
        if (!section.joist) {
            limits.atMost(clear, "lmax", "50*bw", 50 * width, LENGTH, "C.10.4.1");
        }
        w.know("h", section.depth, SECTION_LENGTH);
        if (isSpecial()) {
            limits.atLeast(
                    clear,
                    "lmin",
                    "4*d",
                    4 * w.know("d", section.bottom.simple().d(), SECTION_LENGTH),
                    LENGTH,
                    "C.21.5.1.2");
            limits.atLeast(
                    width, "bmin", "max(0.3*h, 250 mm)", max(0.3 * section.depth, 0.25), SECTION_LENGTH, "C.21.5.1.3");
            Stream.of(span().start(), span().end())
                    .filter(BeamSpan.Seat::column)
                    .forEach(seat -> limits.atMost(
                            width,
                            "bmax",
                            "c2 + 2*min(c2, 0.75*c1)",
                            w.know("c2", seat.across(), SECTION_LENGTH)
                                    + 2 * min(seat.across(), 0.75 * w.know("c1", seat.along(), SECTION_LENGTH)),
                            SECTION_LENGTH,
                            "C.21.5.1.4"));
        } else if (isDuctile()) {
            limits.atLeast(width, "bmin", "", 0.2, SECTION_LENGTH, "C.21.3.4.1");
        }
        return limits.outcome();
    }
}
