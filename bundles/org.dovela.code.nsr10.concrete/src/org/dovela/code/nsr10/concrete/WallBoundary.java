package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Interaction;
import org.dovela.code.nsr10.concrete.frames.Proposed;
import org.dovela.code.nsr10.concrete.items.Boundary;
import org.dovela.code.nsr10.concrete.items.ItemsFactory;
import org.dovela.code.nsr10.concrete.items.Wall;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.Forces;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;

/**
 * The edges of a ductile wall, by the stresses of C.21.9.6.3, which serve any wall.
 *
 * @param raised whether the wall goes on below, so that its elements there may not stop until the stress has fallen further
 */
record WallBoundary(WallSection plan, Dissipation level, boolean raised) {
    private boolean isSpecial() {
        return level == Dissipation.DES;
    }

    Outcome check(List<Forces> forces, Interaction strength, Working w) {
        Grade grade = plan.grade();
        grade.know(w);
        ToDoubleFunction<Forces> stress = f -> f.n() / plan.area() + 6 * abs(f.m3()) / (plan.area() * plan.length());
        Forces worst = Collections.max(forces, Comparator.comparingDouble(stress));
        var limits = new Limits(w, worst.combination());
        w.know("Pu", worst.n(), FORCE);
        w.know("Mu", abs(worst.m3()), MOMENT);
        double length = w.know("lw", plan.length(), SECTION_LENGTH);
        w.know("t", plan.thickness(), SECTION_LENGTH);
        double edge = w.step("σ", "Pu/(t*lw) + 6*Mu/(t*lw^2)", stress.applyAsDouble(worst), STRESS, "C.21.9.6.3");
        double share = isSpecial() ? raised ? 0.15 : 0.2 : raised ? 0.22 : 0.3;
        double limit =
                w.step("σmax", share + "*f'c", share * grade.fc(), STRESS, isSpecial() ? "C.21.9.6.3" : "C.21.4.4.2");
        Boundary boundary = plan.wall().getBoundary();
        double steel = boundary == null
                ? plan.ratio(plan.wall().getVertical())
                : Bars.area(boundary.getBars()) / (plan.thickness() * boundary.getLength());
        if (boundary == null || boundary.getTies() == null) {
            w.note(text("wall.noElements"));
            limits.require(edge, limit, STRESS, "C.21.9.6.3");
            limits.atMost(w.given("ρ", steel, NUMBER), "ρmax", "2.8 MPa/fy", 2.8e6 / grade.fy(), NUMBER, "C.21.9.6.5");
            return limits.outcome();
        }
        if (edge > limit || steel > 2.8e6 / grade.fy()) {
            double depth = w.given(
                    "c",
                    strength.curve(true, false)
                            .depthAt(
                                    forces.stream().mapToDouble(Forces::n).max().orElseThrow()),
                    SECTION_LENGTH);
            limits.atLeast(
                    w.given("lbe", boundary.getLength(), SECTION_LENGTH),
                    "lmin",
                    "min(max(c - 0.1*lw, c/2), lw/2)",
                    min(max(depth - 0.1 * length, depth / 2), length / 2),
                    SECTION_LENGTH,
                    "C.21.9.6.4");
        }
        hoops(boundary, edge > limit, limits, w);
        return limits.outcome();
    }

    /** @param special whether the stress asks for a special element, rather than for ties against buckling */
    void hoops(Boundary boundary, boolean special, Limits limits, Working w) {
        Grade grade = plan.grade();
        double spacing = w.given("s", boundary.getTies().getSpacing(), SECTION_LENGTH);
        double between = w.given(
                "hx",
                max(plan.pitch(boundary), plan.thickness() - 2 * plan.wall().getCover()),
                SECTION_LENGTH);
        limits.atMost(between, "hxmax", "", 0.35, SECTION_LENGTH, "C.21.6.4.2");
        if (!special) {
            limits.atMost(spacing, "smax", "", 0.2, SECTION_LENGTH, "C.21.9.6.5");
            return;
        }
        double bar = w.know("db", boundary.getBars().getBar().diameter(), SECTION_LENGTH);
        double tie = w.know("dt", boundary.getTies().getBar().diameter(), SECTION_LENGTH);
        double least = w.know("b", min(plan.thickness(), boundary.getLength()), SECTION_LENGTH);
        if (isSpecial()) {
            limits.atMost(
                    spacing,
                    "smax",
                    "min(b/3, 6*db, 150 mm, max(100 mm, 100 mm + (350 mm - hx)/3))",
                    min(min(least / 3, 6 * bar), clamp(0.1 + (0.35 - between) / 3, 0.1, 0.15)),
                    SECTION_LENGTH,
                    "C.21.9.6.4");
        } else {
            limits.atMost(
                    spacing,
                    "smax",
                    "min(max(b/2, 75 mm), 8*db, 16*dt, 150 mm)",
                    min(min(max(least / 2, 0.075), 8 * bar), min(16 * tie, 0.15)),
                    SECTION_LENGTH,
                    "C.21.4.4.3");
        }
        double factor = isSpecial() ? 0.09 : 0.06;
        w.know("Ab", boundary.getTies().getBar().area(), AREA);
        for (boolean across : new boolean[] {true, false}) {
            double core = w.know(
                    "bc",
                    (across ? boundary.getLength() : plan.thickness())
                            - 2 * plan.wall().getCover(),
                    SECTION_LENGTH);
            double area = w.step(
                    "Ash",
                    "n*Ab",
                    w.know("n", across ? WallSection.pairs(boundary) : 2, NUMBER)
                            * boundary.getTies().getBar().area(),
                    AREA,
                    "");
            limits.atLeast(
                    area,
                    "Ashmin",
                    factor + "*s*bc*f'c/fyt",
                    factor * spacing * core * grade.fc() / grade.fyt(),
                    AREA,
                    "C.21.9.6.4");
        }
    }

    /** No element first, and then ever heavier ones, each with hoops that a special element would pass with. */
    List<Runnable> candidates() {
        Wall wall = plan.wall();
        record Size(double length, int pairs, Bar bar) {}
        List<Size> sizes = Choice.lengths(30, 15, (int) min(300, 50 * plan.length())).stream()
                .flatMap(length -> IntStream.rangeClosed(5, 8)
                        .mapToObj(size -> new Size(length, (int) Math.round(length / 0.15) + 1, Bar.number(size))))
                .sorted(Comparator.comparingDouble(size -> size.pairs * size.bar.area()))
                .toList();
        return Stream.concat(
                        Stream.<Runnable>of(() -> wall.setBoundary(null)),
                        sizes.stream().map(size -> () -> {
                            Boundary boundary = ItemsFactory.eINSTANCE.createBoundary();
                            boundary.setLength(size.length);
                            boundary.setBars(Bars.group(2 * size.pairs, size.bar));
                            wall.setBoundary(boundary);
                            for (int k = 0; level != Dissipation.DMI && k < 2 * Proposed.SPACINGS.length; k++) {
                                boundary.setTies(Bars.spaced(
                                        Bar.number(3 + k / Proposed.SPACINGS.length),
                                        Proposed.SPACINGS[k % Proposed.SPACINGS.length]));
                                var limits = new Limits(Working.NONE);
                                hoops(boundary, true, limits, Working.NONE);
                                if (limits.outcome().ratio() <= 1) {
                                    break;
                                }
                            }
                        }))
                .toList();
    }
}
