package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.dovela.design.Forces;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.mechanics.InteractionCurve;
import org.dovela.mechanics.InteractionSurface;

/** The strength of a section with its bars under axial force and bending. Its curves are made when they are first needed. */
public final class Interaction {
    public final Grade grade;
    public final ConcreteSection section;
    private final boolean spiral;
    private final InteractionSurface surface;
    private final double squash;
    private final Map<Integer, InteractionCurve> curves = new ConcurrentHashMap<>();

    public Interaction(Grade grade, ConcreteSection section, boolean spiral) {
        this.grade = grade;
        this.section = section;
        this.spiral = spiral;
        surface = new InteractionSurface(section, grade.block(), strain -> grade.phi(strain, spiral));
        squash = (spiral ? 0.8 * 0.75 : 0.75 * 0.65)
                * (0.85 * grade.fc() * (section.area() - section.steel()) + grade.fy() * section.steel());
    }

    /** The nominal curve about axis 3 or about axis 2; or the probable one, with the bars at 1.25 fy. */
    public InteractionCurve curve(boolean major, boolean probable) {
        return curves.computeIfAbsent(
                (major ? 0 : 1) + (probable ? 2 : 0),
                _ -> new InteractionCurve(section, probable ? grade.hardened() : grade.block(), major ? 0 : PI / 2));
    }

    double ratio(Forces forces) {
        return max(forces.n() / squash, surface.ratio(forces.n(), forces.m2(), forces.m3()));
    }

    /** @param others all the forces, for the figure */
    public Outcome.Rated check(Forces forces, Supplier<List<Forces>> others, Working w) {
        double ratio = ratio(forces);
        boolean squashed = ratio == forces.n() / squash;
        if (w.isRecording()) {
            grade.know(w);
            w.heading(text("column.surface"));
            w.know("Ag", section.area(), AREA);
            w.know("Ast", section.steel(), AREA);
            w.step(
                    "φPnmax",
                    (spiral ? "0.80*0.75" : "0.75*0.65") + "*(0.85*f'c*(Ag - Ast) + fy*Ast)",
                    squash,
                    FORCE,
                    spiral ? "C.10-1" : "C.10-2");
            w.given("Pu", forces.n(), FORCE);
            w.given("Mu3", forces.m3(), MOMENT);
            w.given("Mu2", forces.m2(), MOMENT);
            if (ratio > 0) {
                w.note(text("column.ray"));
                w.step("φPn", "", forces.n() / ratio, FORCE, "C.10.2");
                w.step("φMn3", "", forces.m3() / ratio, MOMENT, "C.10.2");
                w.step("φMn2", "", forces.m2() / ratio, MOMENT, "C.10.2");
            }
            w.figure(() -> surface.figure(others.get(), forces, squash));
            if (ratio > 0 && surface.ratio(forces.n(), 0, 0) < 1) {
                w.figure(() -> surface.contour(forces));
            }
        }
        return new Outcome.Rated(
                squashed ? "C.10.3.6" : "C.10.3.1",
                forces.combination(),
                OptionalDouble.empty(),
                ratio,
                1,
                NUMBER,
                Optional.empty());
    }
}
