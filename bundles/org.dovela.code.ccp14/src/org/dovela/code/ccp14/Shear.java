package org.dovela.code.ccp14;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.code.ccp14.bridge.ShearMethod;
import org.dovela.design.Forces;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.mechanics.StressBlock;

/**
 * Shear and torsion by the sectional model (5.8), along one axis. A circle takes the resultant.
 *
 * @param hinges whether the ends of a column may hinge in an earthquake (5.10.11.4.1c)
 * @param hinging the moment at which they would, and the most shear that this can bring
 */
record Shear(Cage cage, boolean major, boolean hinges, Hinging hinging) {
    /** With the overstrength of 1.3 (3.10.9.4.3). */
    record Hinging(double moment, double shear) {
        static final Hinging NONE = new Hinging(Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** @param twist the shear that the torque adds to the chords; 0 below the threshold */
    private record Truss(
            Cage.Web web,
            double shear,
            double moment,
            double torque,
            double twist,
            double cot,
            double concrete,
            double steel) {}

    /** To the centre of the ties. */
    private double inner(boolean along) {
        return cage.size(along)
                - 2 * cage.bars.getCover()
                - cage.bars.getTies().getBar().diameter();
    }

    private double flowArea() {
        return 0.85 * inner(true) * inner(false) * (cage.isRound() ? PI / 4 : 1);
    }

    private double leastTies(double width) {
        return 0.083 * cage.grade.root() * width / fyt();
    }

    /** 5.8.2.8. */
    private double fyt() {
        return min(420e6, cage.grade.fy());
    }

    /** 5.8.2.1. */
    private double threshold(Working w) {
        double area = w.know("Acp", cage.size(true) * cage.size(false) * (cage.isRound() ? PI / 4 : 1), AREA);
        double perimeter =
                w.know("pc", (cage.size(true) + cage.size(false)) * (cage.isRound() ? PI / 2 : 2), SECTION_LENGTH);
        return w.step(
                "Tth",
                "0.25*0.9*0.328*√f'c*Acp^2/pc",
                0.25 * Grade.SHEAR_PHI * 0.328 * cage.grade.root() * area * area / perimeter,
                MOMENT,
                "5.8.2.1");
    }

    boolean isTwisted(Demand demand) {
        return abs(demand.forces().t()) > threshold(Working.NONE);
    }

    private Truss truss(Demand demand, Working w) {
        Forces f = demand.forces();
        cage.grade.know(w);
        Hinging cap = f.seismic() ? hinging : Hinging.NONE;
        double acting = cage.isRound() ? hypot(f.v2(), f.v3()) : abs(major ? f.v2() : f.v3());
        if (acting > cap.shear) {
            w.note(text("shear.hinging"));
        }
        double shear = w.given("Vu", min(acting, cap.shear), FORCE);
        double moment = w.know(
                "Mu", min(cap.moment, cage.isRound() ? hypot(f.m2(), f.m3()) : abs(major ? f.m3() : f.m2())), MOMENT);
        w.know("Nu", -f.n(), FORCE);
        Cage.Web web = cage.web(major, major ? f.m3() : f.m2());
        w.know("bv", web.width(), SECTION_LENGTH);
        w.know("h", web.depth(), SECTION_LENGTH);
        w.step("de", "", web.effective(), SECTION_LENGTH, "5.8.2.9");
        double lever =
                w.step("dv", cage.isRound() ? "0.9*de" : "max(0.9*de, 0.72*h)", web.lever(), SECTION_LENGTH, "5.8.2.9");
        double ties = w.know("Av", web.legs() * cage.bars.getTies().getBar().area(), AREA)
                / w.know("s", cage.spacing(demand), SECTION_LENGTH);
        w.know("fyt", fyt(), STRESS);
        double torque = w.know("Tu", abs(f.t()), MOMENT);
        w.know("Ao", flowArea(), AREA);
        double perimeter = w.know("ph", (inner(true) + inner(false)) * (cage.isRound() ? PI / 2 : 2), SECTION_LENGTH);
        double twist = isTwisted(demand)
                ? w.step("VT", "0.9*ph*Tu/(2*Ao)", 0.9 * perimeter * torque / (2 * flowArea()), FORCE, "5.8.2.1")
                : w.know("VT", 0, FORCE);
        boolean tied = ties >= leastTies(web.width());
        // A thousandth of the squash load is rounding in a frame, not a member in tension.
        boolean pulled = -f.n() > 1e-3 * cage.grade.fc() * web.width() * web.depth();
        double beta = 2;
        double angle = PI / 4;
        if (cage.grade.settings().getShear() == ShearMethod.SIMPLIFIED && !pulled && (tied || web.depth() < 0.4)) {
            w.step("β", "", beta, NUMBER, "5.8.3.4.1");
            w.step("θ", "", angle, ANGLE, "5.8.3.4.1");
        } else {
            double strain = strain(web, hypot(shear, twist), moment, -f.n(), w);
            beta = beta(strain, tied, lever, w);
            angle = w.step("θ", "(29 + 3500*εs)*π/180", toRadians(29 + 3500 * strain), ANGLE, "5.8.3.4.2");
        }
        double share = share(demand, w);
        double concrete = w.step(
                "Vc",
                share < 1 ? "kP*0.083*β*√f'c*bv*dv" : "0.083*β*√f'c*bv*dv",
                share * 0.083 * beta * cage.grade.root() * web.width() * lever,
                FORCE,
                "5.8.3.3");
        double cot = 1 / tan(angle);
        return new Truss(
                web,
                shear,
                moment,
                torque,
                twist,
                cot,
                concrete,
                w.step("Vs", "Av*fyt*dv/(s*tan(θ))", ties * fyt() * lever * cot, FORCE, "5.8.3.3"));
    }

    /** The part of the concrete's shear that a hinge keeps. */
    private double share(Demand demand, Working w) {
        if (!(hinges && demand.forces().seismic() && demand.nearEnd())) {
            return 1;
        }
        return w.step(
                "kP",
                "min(1, max(0, -Nu/(0.1*f'c*Ag)))",
                clamp(demand.forces().n() / (0.1 * cage.grade.fc() * w.know("Ag", cage.area, AREA)), 0, 1),
                NUMBER,
                "5.10.11.4.1c");
    }

    private double strain(Cage.Web web, double shear, double moment, double tension, Working w) {
        w.know("As", web.steel(), AREA);
        w.step("Ve", "sqrt(Vu^2 + VT^2)", shear, FORCE, "5.8.2.1");
        // Tension that cracks the other face too doubles the strain.
        double area = web.width() * web.depth();
        double cracked = w.know(
                "kN", tension / area - 6 * moment / (area * web.depth()) > 0.62 * cage.grade.root() ? 2 : 1, NUMBER);
        return w.step(
                "εs",
                "min(0.006, max(0, kN*(max(Mu/dv, Ve) + 0.5*Nu + Ve)/(Es*As)))",
                clamp(
                        cracked
                                * (max(moment / web.lever(), shear) + 0.5 * tension + shear)
                                / (StressBlock.STEEL_MODULUS * web.steel()),
                        0,
                        0.006),
                NUMBER,
                "5.8.3.4.2");
    }

    /** Without the least ties, the cracks are as far apart as dv, with an aggregate of 19 mm. */
    static double beta(double strain, boolean tied, double lever, Working w) {
        return w.step(
                "β",
                tied ? "4.8/(1 + 750*εs)" : "4.8/(1 + 750*εs)*1300 mm/(1000 mm + min(2000 mm, max(300 mm, dv)))",
                4.8 / (1 + 750 * strain) * (tied ? 1 : 1.3 / (1 + clamp(lever, 0.3, 2))),
                NUMBER,
                "5.8.3.4.2");
    }

    private double crushing(Truss truss) {
        return 0.25 * cage.grade.fc() * truss.web.width() * truss.web.lever();
    }

    Outcome.Rated strength(Demand demand, Working w) {
        Truss truss = truss(demand, w);
        return demand.rated(
                "5.8.3.3",
                truss.shear,
                w.step(
                        "Vr",
                        "0.9*min(Vc + Vs, 0.25*f'c*bv*dv)",
                        Grade.SHEAR_PHI * min(truss.concrete + truss.steel, crushing(truss)),
                        FORCE,
                        "5.8.2.1"),
                FORCE);
    }

    Outcome.Rated negligible(Demand demand, Working w) {
        cage.grade.know(w);
        w.note(text("shear.negligible"));
        return demand.rated("5.8.2.1", w.given("Tu", abs(demand.forces().t()), MOMENT), threshold(w), MOMENT);
    }

    /** An outer leg carries the torque and its share of the shear (5.8.3.6.1). */
    Outcome.Rated torsion(Demand demand, Working w) {
        Truss truss = truss(demand, w);
        double perArea = fyt() * truss.cot / cage.spacing(demand);
        double forTorque = w.step(
                "At",
                "Tu*s*tan(θ)/(0.9*2*Ao*fyt)",
                truss.torque / (Grade.SHEAR_PHI * 2 * flowArea() * perArea),
                AREA,
                "5.8.3.6.2");
        double forShear = w.step(
                "Avreq",
                "max(0, Vu/0.9 - Vc)*s*tan(θ)/(fyt*dv)",
                max(0, truss.shear / Grade.SHEAR_PHI - truss.concrete) / (perArea * truss.web.lever()),
                AREA,
                "5.8.3.3");
        var limits = new Limits(w, demand.forces().combination());
        limits.atLeast(
                truss.web.legs() < 2 ? 0 : cage.bars.getTies().getBar().area(),
                "Aleg",
                "At + Avreq/n",
                forTorque + forShear / w.know("n", truss.web.legs(), NUMBER),
                AREA,
                "5.8.3.6.1");
        limits.atMost(
                w.step("Ve", "sqrt(Vu^2 + VT^2)", hypot(truss.shear, truss.twist), FORCE, "5.8.2.1"),
                "Vmax",
                "0.9*0.25*f'c*bv*dv",
                Grade.SHEAR_PHI * crushing(truss),
                FORCE,
                "5.8.3.3");
        return demand.placed(limits.outcome());
    }

    /** The bars in tension carry the moment and what the struts add (5.8.3.5, 5.8.3.6.3). */
    Outcome.Rated chord(Demand demand, Working w) {
        Truss truss = truss(demand, w);
        double ties =
                w.step("Vse", "min(Vs, Vu/0.9)", min(truss.steel, truss.shear / Grade.SHEAR_PHI), FORCE, "5.8.3.5");
        double tension = w.step(
                "T",
                "Mu/(0.9*dv) + 0.5*Nu/0.9 + sqrt((Vu/0.9 - 0.5*Vse)^2 + (0.5*VT/0.9)^2)/tan(θ)",
                (truss.moment / truss.web.lever() - 0.5 * demand.forces().n()) / 0.9
                        + hypot(truss.shear / 0.9 - 0.5 * ties, 0.5 * truss.twist / 0.9) * truss.cot,
                FORCE,
                "5.8.3.5");
        return demand.rated(
                truss.twist > 0 ? "5.8.3.6.3" : "5.8.3.5",
                max(0, tension),
                w.step("Tr", "As*fy", w.know("As", truss.web.steel(), AREA) * cage.grade.fy(), FORCE, ""),
                FORCE);
    }

    /** 5.8.2.4, 5.8.2.5 and 5.8.2.7. */
    Outcome.Rated ties(Demand demand, Working w) {
        Truss truss = truss(demand, w);
        var limits = new Limits(w, demand.forces().combination());
        double spacing = cage.spacing(demand);
        if (truss.shear > 0.5 * Grade.SHEAR_PHI * truss.concrete || truss.twist > 0) {
            limits.atLeast(
                    truss.web.legs() * cage.bars.getTies().getBar().area(),
                    "Avmin",
                    "0.083*√f'c*bv*s/fyt",
                    leastTies(truss.web.width()) * spacing,
                    AREA,
                    "5.8.2.5");
        }
        boolean high = w.step(
                        "vu",
                        "sqrt(Vu^2 + VT^2)/(0.9*bv*dv)",
                        hypot(truss.shear, truss.twist) / (Grade.SHEAR_PHI * truss.web.width() * truss.web.lever()),
                        STRESS,
                        "5.8.2.9")
                >= 0.125 * cage.grade.fc();
        limits.atMost(
                spacing,
                "smax",
                high ? "min(0.4*dv, 300 mm)" : "min(0.8*dv, 600 mm)",
                min(0.8 * truss.web.lever(), 0.6) / (high ? 2 : 1),
                SECTION_LENGTH,
                "5.8.2.7");
        return demand.placed(limits.outcome());
    }
}
