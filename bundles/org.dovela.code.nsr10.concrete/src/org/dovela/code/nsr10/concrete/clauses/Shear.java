package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import org.dovela.design.record.Limits;
import org.dovela.design.record.Working;

/**
 * The shear strength of a web, by C.11.2 and C.11.4.
 *
 * @param gross the area that an axial force acts on
 */
public record Shear(Grade grade, double width, double d, double gross) {
    public void know(Working w) {
        grade.know(w);
        w.know("bw", width, SECTION_LENGTH);
        w.know("d", d, SECTION_LENGTH);
    }

    /** Vc under an axial force, which is positive in compression. */
    public double concrete(double axial, Working w) {
        know(w);
        double plain = 0.17 * grade.root() * width * d;
        if (axial == 0) {
            return w.step("Vc", "0.17*√f'c*bw*d", plain, FORCE, "C.11-3");
        }
        w.know("Nu", axial, FORCE);
        w.know("Ag", gross, AREA);
        return axial > 0
                ? w.step(
                        "Vc",
                        "0.17*(1 + Nu/(14 MPa*Ag))*√f'c*bw*d",
                        (1 + axial / (14e6 * gross)) * plain,
                        FORCE,
                        "C.11-4")
                : w.step(
                        "Vc",
                        "0.17*max(0, 1 + 0.29*Nu/(1 MPa*Ag))*√f'c*bw*d",
                        max(0, 1 + 0.29 * axial / (1e6 * gross)) * plain,
                        FORCE,
                        "C.11-8");
    }

    /** φVn, from a Vc that has been recorded and the area of a stirrup's legs. */
    public double strength(double concrete, double legs, double spacing, Working w) {
        know(w);
        w.know("Av", legs, AREA);
        w.know("s", spacing, SECTION_LENGTH);
        double steel = w.step(
                "Vs",
                "min(Av*fyt*d/s, 0.66*√f'c*bw*d)",
                min(legs * grade.fyt() * d / spacing, 0.66 * grade.root() * width * d),
                FORCE,
                "C.11-15");
        return w.step("φVn", "0.75*(Vc + Vs)", Grade.SHEAR_PHI * (concrete + steel), FORCE, "C.11.1.1");
    }

    /** The spacing and the least area of stirrups under a shear. */
    public void detail(double shear, double axial, double legs, double spacing, Limits limits, Working w) {
        know(w);
        double concrete = concrete(axial, Working.NONE);
        if (shear > 0.5 * Grade.SHEAR_PHI * concrete) {
            boolean heavy = shear / Grade.SHEAR_PHI - concrete > 0.33 * grade.root() * width * d;
            w.given("s", spacing, SECTION_LENGTH);
            limits.atMost(
                    spacing,
                    "smax",
                    heavy ? "min(d/4, 300 mm)" : "min(d/2, 600 mm)",
                    min(d, 1.2) / (heavy ? 4 : 2),
                    SECTION_LENGTH,
                    heavy ? "C.11.4.5.3" : "C.11.4.5.1");
            limits.atLeast(
                    w.given("Av", legs, AREA),
                    "Avmin",
                    "max(0.062*√f'c, 0.35 MPa)*bw*s/fyt",
                    leastPerLength() * spacing,
                    AREA,
                    "C.11.4.6.3");
        }
    }

    public double leastPerLength() {
        return max(0.062 * grade.root(), 0.35e6) * width / grade.fyt();
    }
}
