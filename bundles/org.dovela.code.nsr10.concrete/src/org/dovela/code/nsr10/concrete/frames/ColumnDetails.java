package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dovela.code.nsr10.concrete.clauses.Development;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Shear;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.Forces;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BarLayout;
import org.dovela.model.ColumnBars;
import org.dovela.model.derived.Bars;

/** The limits on a column's size and bars. */
record ColumnDetails(ColumnStrength column) {
    private static final List<Boolean> AXES = List.of(true, false);

    private ColumnSection section() {
        return column.section();
    }

    Outcome geometry(Working w) {
        ColumnSection section = section();
        var limits = new Limits(w);
        section.grade().limit(column.isDuctile() ? column.level() : Dissipation.DMI, limits, w);
        limits.atLeast(
                w.given("cover", section.bars().getCover(), SECTION_LENGTH),
                "cmin",
                "",
                0.04,
                SECTION_LENGTH,
                "C.7.7.1");
        double least = w.given("b", section.least(), SECTION_LENGTH);
        if (column.isDuctile()) {
            limits.atLeast(
                    least,
                    "bmin",
                    "",
                    column.isSpecial() ? 0.3 : 0.25,
                    SECTION_LENGTH,
                    column.isSpecial() ? "C.21.6.1.1" : "C.21.3.5.1");
        }
        if (column.isSpecial()) {
            double ratio = least <= 0.3 + 1e-9 ? 0.35 : least <= 0.5 + 1e-9 ? 0.25 : 0.2;
            limits.atLeast(
                    least,
                    "bmin",
                    ratio + "*h",
                    ratio * w.know("h", max(section.depth(), section.width()), SECTION_LENGTH),
                    SECTION_LENGTH,
                    "C.21.6.1.2");
        }
        return limits.outcome();
    }

    Outcome steel(Working w) {
        ColumnSection section = section();
        var limits = new Limits(w);
        w.figure(section::figure);
        double ratio = w.step(
                "ρ",
                "Ast/Ag",
                w.know("Ast", Bars.area(section.bars().getBars()), AREA) / w.know("Ag", section.area(), AREA),
                NUMBER,
                "");
        limits.atLeast(ratio, "ρmin", "", 0.01, NUMBER, "C.10.9.1");
        limits.atMost(ratio, "ρmax", "", 0.04, NUMBER, "C.10.9.1");
        int fewest = section.isRound() && (section.bars().isSpiral() || column.isSpecial()) ? 6 : 4;
        if (section.bars().getBars().getCount() < fewest) {
            limits.require(fewest, section.bars().getBars().getCount(), NUMBER, "C.10.9.2");
        }
        double pitch = min(section.row(true).pitch(), section.row(false).pitch());
        double diameter = w.know("db", section.diameter(), SECTION_LENGTH);
        limits.atLeast(
                w.given("sclear", pitch - diameter, SECTION_LENGTH),
                "smin",
                "max(1.5*db, 40 mm)",
                max(1.5 * diameter, 0.04),
                SECTION_LENGTH,
                "C.7.6.3");
        new Development(section.grade(), diameter)
                .withLap(min(pitch / 2, BarLayout.edge(section.bars()) + diameter / 2), false, w);
        return limits.outcome();
    }

    /** @param demands those that are tried in shear */
    Outcome ties(List<Forces> demands, Working w) {
        ColumnSection section = section();
        ColumnBars bars = section.bars();
        var limits = new Limits(w);
        double diameter = w.know("db", section.diameter(), SECTION_LENGTH);
        double tie = w.given("dt", section.tie().diameter(), SECTION_LENGTH);
        double least = w.know("b", section.least(), SECTION_LENGTH);
        double widest =
                w.given("smid", max(Bars.middleSpacing(bars), bars.getTies().getSpacing()), SECTION_LENGTH);
        double thinnest = diameter > 0.033 ? 0.012 : 0.0095;
        if (tie < thinnest) {
            limits.require(thinnest, tie, SECTION_LENGTH, "C.7.10.5.1");
        }
        if (section.isRound() && bars.isSpiral()) {
            limits.atMost(widest, "smax", "75 mm + dt", 0.075 + tie, SECTION_LENGTH, "C.7.10.4.3");
            limits.atLeast(
                    w.given("s", bars.getTies().getSpacing(), SECTION_LENGTH),
                    "smin",
                    "25 mm + dt",
                    0.025 + tie,
                    SECTION_LENGTH,
                    "C.7.10.4.3");
        } else {
            limits.atMost(
                    widest,
                    "smax",
                    "min(16*db, 48*dt, b)",
                    min(min(16 * diameter, 48 * tie), least),
                    SECTION_LENGTH,
                    "C.7.10.5.2");
        }
        for (boolean axis3 : AXES) {
            w.heading(text("column.legs", axis3 ? 2 : 3));
            if (!section.isRound()) {
                section.row(axis3).limit(section.legs(axis3), column.isDuctile(), limits, w);
                if (section.legs(axis3) > section.row(axis3).bars()) {
                    limits.require(section.legs(axis3), section.row(axis3).bars(), NUMBER, "C.21.6.4.2");
                }
            }
            Shear web = section.web(axis3);
            ToDoubleFunction<Forces> shear = forces -> abs(axis3 ? forces.v2() : forces.v3());
            demands.stream()
                    .max(Comparator.comparingDouble(forces -> shear.applyAsDouble(forces)
                            - 0.5 * Grade.SHEAR_PHI * web.concrete(forces.n(), Working.NONE)))
                    .ifPresent(forces -> web.detail(
                            shear.applyAsDouble(forces),
                            forces.n(),
                            section.legs(axis3) * section.tie().area(),
                            widest,
                            limits,
                            w));
        }
        if (column.isDuctile()) {
            hoops(limits, w);
        }
        return limits.outcome();
    }

    private void hoops(Limits limits, Working w) {
        ColumnSection section = section();
        w.heading(text("ties.hoops"));
        double spacing = w.given("s", section.bars().getTies().getSpacing(), SECTION_LENGTH);
        double middle = Bars.middleSpacing(section.bars());
        double deep = w.know("h", max(section.depth(), section.width()), SECTION_LENGTH);
        double clear = w.know("lu", column.span().clear(), LENGTH);
        if (column.isSpecial()) {
            double between = w.know(
                    "hx",
                    section.isRound()
                            ? 0.35
                            : max(
                                    section.row(true).between(section.legs(true)),
                                    section.row(false).between(section.legs(false))),
                    SECTION_LENGTH);
            double so = w.step(
                    "so",
                    "min(150 mm, max(100 mm, 100 mm + (350 mm - hx)/3))",
                    clamp(0.1 + (0.35 - between) / 3, 0.1, 0.15),
                    SECTION_LENGTH,
                    "C.21-5");
            limits.atMost(
                    spacing,
                    "smax",
                    "min(b/4, 6*db, so)",
                    min(min(section.least() / 4, 6 * section.diameter()), so),
                    SECTION_LENGTH,
                    "C.21.6.4.3");
            limits.atMost(
                    middle,
                    "smidmax",
                    "min(6*db, 150 mm)",
                    min(6 * section.diameter(), 0.15),
                    SECTION_LENGTH,
                    "C.21.6.4.5");
            w.step("lo", "max(h, lu/6, 450 mm)", max(max(deep, clear / 6), 0.45), LENGTH, "C.21.6.4.1");
        } else {
            limits.atMost(
                    spacing,
                    "smax",
                    "min(8*db, 16*dt, b/3, 150 mm)",
                    min(min(8 * section.diameter(), 16 * section.tie().diameter()), min(section.least() / 3, 0.15)),
                    SECTION_LENGTH,
                    "C.21.3.5.6");
            limits.atMost(middle, "smidmax", "2*s", 2 * spacing, SECTION_LENGTH, "C.21.3.5.11");
            w.step("lo", "max(h, lu/6, 500 mm)", max(max(deep, clear / 6), 0.5), LENGTH, "C.21.3.5.6");
        }
    }

    boolean isConfined() {
        return column.isDuctile() || section().isRound() && section().bars().isSpiral();
    }

    /** The core is measured to the outside of the ties. */
    Outcome confinement(Working w) {
        ColumnSection section = section();
        Grade grade = section.grade();
        grade.know(w);
        var limits = new Limits(w);
        double inset = 2 * section.bars().getCover();
        double gross = w.know("Ag", section.area(), AREA);
        double core = w.know(
                "Ach", (section.depth() - inset) * (section.width() - inset) * (section.isRound() ? PI / 4 : 1), AREA);
        double leg = w.know("Ab", section.tie().area(), AREA);
        boolean spiral = section.isRound() && section.bars().isSpiral();
        double spacing = w.know(
                "s",
                spiral
                        ? max(
                                Bars.middleSpacing(section.bars()),
                                section.bars().getTies().getSpacing())
                        : section.bars().getTies().getSpacing(),
                SECTION_LENGTH);
        double strengths = grade.fc() / grade.fyt();
        boolean special = column.isSpecial();
        if (section.isRound()) {
            double diameter = w.know("Dc", section.depth() - inset, SECTION_LENGTH);
            double ratio = w.step(
                    "ρs",
                    "π*(Dc - dt)*Ab/(Ach*s)",
                    PI * (diameter - w.know("dt", section.tie().diameter(), SECTION_LENGTH)) * leg / (core * spacing),
                    NUMBER,
                    "");
            limits.atLeast(
                    ratio,
                    "ρs1",
                    "0.45*(Ag/Ach - 1)*f'c/fyt",
                    0.45 * (gross / core - 1) * strengths,
                    NUMBER,
                    "C.10.9.3");
            if (column.isDuctile()) {
                limits.atLeast(
                        ratio,
                        "ρs2",
                        (special ? 0.12 : 0.08) + "*f'c/fyt",
                        (special ? 0.12 : 0.08) * strengths,
                        NUMBER,
                        special ? "C.21.6.4.4" : "C.21.3.5.5");
            }
            return limits.outcome();
        }
        String clause = special ? "C.21.6.4.4" : "C.21.3.5.7";
        for (boolean axis3 : AXES) {
            w.heading(text("column.legs", axis3 ? 2 : 3));
            double across = w.know("bc", section.deep(!axis3) - inset, SECTION_LENGTH);
            double area = w.step("Ash", "n*Ab", w.know("n", section.legs(axis3), NUMBER) * leg, AREA, "");
            limits.atLeast(
                    area,
                    "Ash1",
                    special ? "0.3*s*bc*f'c/fyt*(Ag/Ach - 1)" : "0.2*s*bc*f'c/fyt*(Ag/Ach - 1)",
                    (special ? 0.3 : 0.2) * spacing * across * strengths * (gross / core - 1),
                    AREA,
                    clause);
            limits.atLeast(
                    area,
                    "Ash2",
                    special ? "0.09*s*bc*f'c/fyt" : "0.06*s*bc*f'c/fyt",
                    (special ? 0.09 : 0.06) * spacing * across * strengths,
                    AREA,
                    clause);
        }
        return limits.outcome();
    }
}
