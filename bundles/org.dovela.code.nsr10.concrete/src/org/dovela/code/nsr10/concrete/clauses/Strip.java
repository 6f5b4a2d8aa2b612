package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.List;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BarLayers;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.model.SpacedBars;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;

/**
 * A width of slab, footing or wall, with mats of bars on its tension face.
 *
 * @param d to the centre of those bars
 */
public record Strip(Grade grade, double width, double thickness, double d, List<SpacedBars> mats) {
    /** One metre, with its bars at a clear distance from the face. */
    public static Strip metre(Grade grade, double thickness, double clear, List<SpacedBars> mats) {
        double d = thickness - clear - largest(mats) / 2;
        if (d <= 0) {
            throw new OutOfScopeException(text("scope.noRoom"));
        }
        return new Strip(grade, 1, thickness, d, mats);
    }

    public static double largest(List<SpacedBars> mats) {
        return mats.stream().mapToDouble(mat -> mat.getBar().diameter()).max().orElse(0);
    }

    public Flexure flexure() {
        return new Flexure(
                grade, width, width * mats.stream().mapToDouble(Bars::perMetre).sum(), d);
    }

    /** That of the closest mat, since added bars may lie beside its wires. */
    double spacing() {
        return mats.stream().mapToDouble(SpacedBars::getSpacing).min().orElseThrow();
    }

    public Outcome.Rated bend(String combination, double moment, Working w) {
        w.given("Mu", moment, MOMENT);
        flexure().needed(moment, w);
        return Outcome.Rated.of("C.10.2", combination, moment, flexure().strength(w), MOMENT);
    }

    /** With no stirrups. */
    public Outcome.Rated shear(String combination, double shear, Working w) {
        w.given("Vu", shear, FORCE);
        double concrete = new Shear(grade, width, d, width * thickness).concrete(0, w);
        return Outcome.Rated.of(
                "C.11.2.1.1",
                combination,
                shear,
                w.step("φVc", "0.75*Vc", Grade.SHEAR_PHI * concrete, FORCE, "C.11.1.1"),
                FORCE);
    }

    /** The least and the most steel, and its spacing, which may be so many times the thickness. */
    public Limits steel(int thicknesses, Working w) {
        var limits = new Limits(w);
        least(limits, 1, "C.10.5.4", w);
        limits.atLeast(w.given("εt", flexure().strain(), NUMBER), "εmin", "", 0.004, NUMBER, "C.10.3.5");
        spaced(limits, thicknesses, "C.7.6.5", w);
        return limits;
    }

    /** As {@link #steel}, for a slab that works one way. */
    public Outcome.Rated slabSteel(Working w) {
        Limits limits = steel(3, w);
        double diameter = largest(mats);
        limits.require(
                spacing(), Flexure.crackSpacing(grade, thickness - d - diameter / 2, w), SECTION_LENGTH, "C.10.6.4");
        new Development(grade, diameter).withLap(min(thickness - d, spacing() / 2), false, w);
        return limits.outcome();
    }

    /** @param faces how many such mats share the steel for shrinkage */
    public Outcome.Rated shrinkage(int faces, Working w) {
        var limits = new Limits(w);
        least(limits, faces, "C.7.12.2.1", w);
        spaced(limits, 5, "C.7.12.2.2", w);
        return limits.outcome();
    }

    private void least(Limits limits, int faces, String clause, Working w) {
        flexure().know(w);
        w.know("h", thickness, SECTION_LENGTH);
        limits.atLeast(
                w.given("As", flexure().steel(), AREA),
                "Asmin",
                faces == 1 ? "ρmin*b*h" : "ρmin*b*h/" + faces,
                w.know("ρmin", grade.shrinkageRatio(), NUMBER) * width * thickness / faces,
                AREA,
                clause);
    }

    private void spaced(Limits limits, int thicknesses, String clause, Working w) {
        limits.atMost(
                w.given("s", spacing(), SECTION_LENGTH),
                "smax",
                "min(" + thicknesses + "*h, 450 mm)",
                min(thicknesses * thickness, 0.45),
                SECTION_LENGTH,
                clause);
        for (SpacedBars mat : mats) {
            double closest =
                    mat.getBar().diameter() + max(BarLayers.CLEAR, mat.getBar().diameter());
            if (mat.getSpacing() < closest) {
                limits.require(closest, mat.getSpacing(), SECTION_LENGTH, "C.7.6.1");
            }
        }
    }

    /** For its deflection. Its steel is taken as one bar of the same area. */
    public ConcreteSection section() {
        return ConcreteSection.rectangle(
                width,
                thickness,
                List.of(new ConcreteSection.Rebar(
                        0, thickness / 2 - d, new Bar("", sqrt(4 * flexure().steel() / PI)))));
    }

    /** The concrete, and the cover that some exposure asks for. */
    public static Limits geometry(Grade grade, double cover, double least, Working w) {
        var limits = new Limits(w);
        grade.limit(Dissipation.DMI, limits, w);
        limits.atLeast(w.given("cover", cover, SECTION_LENGTH), "cmin", "", least, SECTION_LENGTH, "C.7.7.1");
        return limits;
    }
}
