package org.dovela.code.ccp14;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.AREA_PER_LENGTH;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.design.Forces;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BarLayers;
import org.dovela.mechanics.BarLayout;
import org.dovela.model.BarGroup;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;

/** The limits on the bars of beams and piers that depend on no load. */
record Details(Cage cage, Optional<Hazard> hazard) {
    /** The ties may have 12 mm less than the 50 mm of the bars, or the 75 mm of concrete cast against earth. */
    Outcome geometry(boolean inSoil, Working w) {
        var limits = new Limits(w);
        limits.atLeast(
                w.given("cc", cage.bars.getCover(), SECTION_LENGTH),
                "ccmin",
                "",
                inSoil ? 0.063 : 0.038,
                SECTION_LENGTH,
                "5.12.3");
        if (cage.bars instanceof ColumnBars column) {
            clear(cage.pitches(column).getMin(), column.getBars().getBar().diameter(), limits, w);
        } else {
            Stream.of(1, -1).map(cage::face).forEach(face -> clear(face.pitch(), face.largest(), limits, w));
        }
        limits.atLeast(
                w.given("dt", cage.bars.getTies().getBar().diameter(), SECTION_LENGTH),
                "dtmin",
                "",
                0.0095,
                SECTION_LENGTH,
                "5.10.6.3");
        return limits.outcome();
    }

    private static void clear(double pitch, double diameter, Limits limits, Working w) {
        limits.atLeast(
                w.given("sc", pitch - diameter, SECTION_LENGTH),
                "scmin",
                "max(1.5*db, 38 mm)",
                max(1.5 * w.know("db", diameter, SECTION_LENGTH), 0.038),
                SECTION_LENGTH,
                "5.10.3.1.1");
    }

    /** Every face of a beam against shrinkage, and the skin of a deep one (5.7.3.4). */
    Outcome shrinkage(BeamBars beam, Working w) {
        var limits = new Limits(w);
        double width = cage.size(false);
        double depth = cage.size(true);
        double least = cage.grade.shrinkageSteel(width, depth, w);
        BarGroup sides = beam.getSides();
        double corners =
                (beam.getTop().getBar().area() + beam.getBottom().getBar().area()) / 2;
        double side = (Bars.area(sides) + corners) / depth;
        double pitch = w.given(
                "ss", (depth - 2 * BarLayout.edge(beam)) / (sides == null ? 1 : sides.getCount() + 1), SECTION_LENGTH);
        limits.require(
                least,
                w.given(
                        "as",
                        min(side, min(Bars.area(beam.getTop()), Bars.area(beam.getBottom())) / width),
                        AREA_PER_LENGTH),
                AREA_PER_LENGTH,
                "5.10.8");
        limits.require(
                least,
                w.given("at", beam.getTies().getBar().area() / Bars.middleSpacing(beam), AREA_PER_LENGTH),
                AREA_PER_LENGTH,
                "5.10.8");
        double widest = max(
                max(pitch, Bars.middleSpacing(beam)),
                max(cage.face(1).pitch(), cage.face(-1).pitch()));
        limits.atMost(
                w.given("s", widest, SECTION_LENGTH),
                "smax",
                "",
                min(width, depth) > 0.9 ? 0.3 : min(0.45, 3 * min(width, depth)),
                SECTION_LENGTH,
                "5.10.8");
        double effective =
                w.know("de", depth - min(cage.face(1).centroid(), cage.face(-1).centroid()), SECTION_LENGTH);
        if (effective > 0.9) {
            double flexural = w.know("As", max(Bars.area(beam.getTop()), Bars.area(beam.getBottom())), AREA);
            limits.atLeast(
                    w.given("ask", sides == null ? 0 : sides.getBar().area() / pitch, AREA_PER_LENGTH),
                    "askmin",
                    "min(0.001*(de - 760 mm), As/1200 mm)",
                    min(0.001 * (effective - 0.76), flexural / 1.2),
                    AREA_PER_LENGTH,
                    "5.7.3.4");
            limits.atMost(pitch, "ssmax", "min(de/6, 300 mm)", min(effective / 6, 0.3), SECTION_LENGTH, "5.7.3.4");
        }
        return limits.outcome();
    }

    Outcome steel(ColumnBars column, Working w) {
        var limits = new Limits(w);
        int zone = hazard.map(Hazard::zone).orElse(1);
        cage.grade.know(w);
        double ratio =
                w.step("ρ", "Ast/Ag", w.know("Ast", cage.steel, AREA) / w.know("Ag", cage.area, AREA), NUMBER, "");
        limits.atLeast(ratio, "ρmin", "0.135*f'c/fy", 0.135 * cage.grade.fc() / cage.grade.fy(), NUMBER, "5.7.4.2");
        if (zone > 1) {
            limits.atLeast(ratio, "ρminE", "", 0.01, NUMBER, "5.10.11.4.1a");
        }
        limits.atMost(
                ratio,
                "ρmax",
                "",
                zone > 2 ? 0.04 : zone == 2 ? 0.06 : 0.08,
                NUMBER,
                zone > 1 ? "5.10.11.4.1a" : "5.7.4.2");
        limits.require(cage.isRound() ? 6 : 4, column.getBars().getCount(), NUMBER, "5.7.4.2");
        limits.require(Bar.number(5).diameter(), column.getBars().getBar().diameter(), SECTION_LENGTH, "5.7.4.2");
        return limits.outcome();
    }

    private double core(boolean major) {
        return cage.size(major) - 2 * cage.bars.getCover();
    }

    private double spiralRatio(double pitch, Working w) {
        Bar bar = cage.bars.getTies().getBar();
        return w.step(
                "ρs",
                "4*Ab*(Dc - dt)/(Dc^2*s)",
                4
                        * w.know("Ab", bar.area(), AREA)
                        * (w.know("Dc", core(true), SECTION_LENGTH) - w.know("dt", bar.diameter(), SECTION_LENGTH))
                        / (core(true) * core(true) * w.know("s", pitch, SECTION_LENGTH)),
                NUMBER,
                "");
    }

    /** The ties or the spiral all along a pier, and the confinement of its ends. */
    Outcome confinement(ColumnBars column, Working w) {
        Hazard site = hazard.orElseThrow(() -> new OutOfScopeException(text("quake.noSite")));
        var limits = new Limits(w);
        cage.grade.know(w);
        w.note(text("quake.zone", site.zone()));
        double strengths = cage.grade.fc() / w.know("fyh", min(420e6, cage.grade.fy()), STRESS);
        double shell = w.know("Ag", cage.area, AREA)
                        / w.know("Ac", core(true) * core(false) * (cage.isRound() ? PI / 4 : 1), AREA)
                - 1;
        double least = w.know("b", min(cage.size(true), cage.size(false)), SECTION_LENGTH);
        double widest =
                w.given("sm", max(Bars.middleSpacing(column), column.getTies().getSpacing()), SECTION_LENGTH);
        if (column.isSpiral()) {
            limits.atLeast(
                    spiralRatio(widest, w),
                    "ρsmin",
                    "0.45*(Ag/Ac - 1)*f'c/fyh",
                    0.45 * shell * strengths,
                    NUMBER,
                    "5.7.4.6");
            limits.atMost(
                    widest,
                    "smmax",
                    "min(6*db, 150 mm)",
                    min(6 * w.know("db", column.getBars().getBar().diameter(), SECTION_LENGTH), 0.15),
                    SECTION_LENGTH,
                    "5.10.6.2");
        } else {
            limits.atMost(widest, "smmax", "min(b, 300 mm)", min(least, 0.3), SECTION_LENGTH, "5.10.6.3");
        }
        if (site.confines()) {
            w.heading(text("pier.ends"));
            double spacing = w.given("s", column.getTies().getSpacing(), SECTION_LENGTH);
            limits.atMost(spacing, "smax", "min(b/4, 100 mm)", min(least / 4, 0.1), SECTION_LENGTH, "5.10.11.4.1e");
            if (cage.isRound()) {
                limits.atLeast(
                        spiralRatio(spacing, w),
                        "ρsE",
                        "max(0.12, 0.45*(Ag/Ac - 1))*f'c/fyh",
                        max(0.12, 0.45 * shell) * strengths,
                        NUMBER,
                        "5.10.11.4.1d");
            }
            for (boolean major : cage.isRound() ? List.<Boolean>of() : List.of(true, false)) {
                double legs = w.given(
                        "Ash",
                        (major ? column.getLegs2() : column.getLegs3())
                                * column.getTies().getBar().area(),
                        AREA);
                limits.atLeast(
                        legs,
                        "Ashmin",
                        "max(0.12, 0.3*(Ag/Ac - 1))*s*hc*f'c/fyh",
                        max(0.12, 0.3 * shell) * spacing * w.know("hc", core(!major), SECTION_LENGTH) * strengths,
                        AREA,
                        "5.10.11.4.1d");
            }
        }
        return limits.outcome();
    }

    /** A corbel's root, by 5.13.2.4.2, with φ = 0.7 throughout. */
    Outcome.Rated corbel(BeamBars beam, Demand demand, Working w) {
        Forces f = demand.forces();
        var limits = new Limits(w, f.combination());
        Grade grade = cage.grade;
        grade.know(w);
        w.figure(cage::figure);
        BarLayers main = cage.face(f.m3());
        double width = w.know("bw", cage.size(false), SECTION_LENGTH);
        double d = w.know("d", w.know("h", cage.size(true), SECTION_LENGTH) - main.centroid(), SECTION_LENGTH);
        double shear = w.given("Vu", abs(f.v2()), FORCE);
        double pull =
                w.step("Nuc", "max(Nu, 0.2*Vu)", max(w.know("Nu", -f.n(), FORCE), 0.2 * shear), FORCE, "5.13.2.4.1");
        double moment = w.step(
                "Mu",
                "M + Nuc*(h - d)",
                w.know("M", abs(f.m3()), MOMENT) + pull * main.centroid(),
                MOMENT,
                "5.13.2.4.1");
        limits.atMost(
                shear,
                "Vr",
                "0.7*min(0.2*f'c, 5.5 MPa)*bw*d",
                0.7 * min(0.2 * grade.fc(), 5.5e6) * width * d,
                FORCE,
                "5.13.2.4.2");
        double direct = w.step("An", "Nuc/(0.7*fy)", pull / (0.7 * grade.fy()), AREA, "5.13.2.4.2");
        double friction = w.step(
                "Avf",
                "Vu/(0.7*1.4*fyt)",
                shear / (0.7 * 1.4 * w.know("fyt", min(420e6, grade.fy()), STRESS)),
                AREA,
                "5.8.4.1");
        double steel = w.know("As", main.area(), AREA);
        double flexural = w.step(
                "Af",
                "Mu/(0.7*fy*(d - min(d/2, As*fy/(1.7*f'c*bw))))",
                moment / (0.7 * grade.fy() * (d - min(d / 2, steel * grade.fy() / (1.7 * grade.fc() * width)))),
                AREA,
                "5.7.3.2");
        double needed = w.step(
                "Asreq",
                "max(Af + An, 2*Avf/3 + An, 0.04*f'c/fy*bw*d)",
                max(max(flexural, 2 * friction / 3) + direct, 0.04 * grade.fc() / grade.fy() * width * d),
                AREA,
                "5.13.2.4.2");
        limits.require(needed, steel, AREA, "5.13.2.4.2");
        BarGroup sides = beam.getSides();
        double pitch = sides == null ? 1 : (cage.size(true) - 2 * BarLayout.edge(beam)) / (sides.getCount() + 1);
        double ties = w.given(
                "Ah",
                sides == null ? 0 : 2 * sides.getBar().area() * min(sides.getCount(), floor(2 * d / 3 / pitch)),
                AREA);
        limits.atLeast(ties, "Ahmin", "0.5*(Asreq - An)", 0.5 * (needed - direct), AREA, "5.13.2.4.2");
        return demand.placed(limits.outcome());
    }
}
