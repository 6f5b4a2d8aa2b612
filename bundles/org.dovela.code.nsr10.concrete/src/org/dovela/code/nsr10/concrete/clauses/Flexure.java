package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import org.dovela.design.record.Working;

/** A rectangle with steel on its tension face. */
public record Flexure(Grade grade, double width, double steel, double d) {
    public void know(Working w) {
        grade.know(w);
        w.know("b", width, SECTION_LENGTH);
        w.know("As", steel, AREA);
        w.know("d", d, SECTION_LENGTH);
    }

    public double block() {
        return steel * grade.fy() / (0.85 * grade.fc() * width);
    }

    public double strain() {
        return 0.003 * (grade.beta1() * d / block() - 1);
    }

    /** φMn. Steel that would not yield is not counted. */
    public double strength(Working w) {
        know(w);
        double a = w.step("a", "As*fy/(0.85*f'c*b)", block(), SECTION_LENGTH, "C.10.2.7");
        double strain = w.step("εt", "0.003*(β1*d/a - 1)", strain(), NUMBER, "C.10.3.4");
        double phi = w.step("φ", "", grade.phi(strain, false), NUMBER, "C.9.3.2");
        double yield = grade.block().yieldStrain();
        if (strain < yield) {
            double balanced = w.step("ab", "", grade.beta1() * d * 0.003 / (0.003 + yield), SECTION_LENGTH, "C.10.3.2");
            return w.step(
                    "φMn",
                    "φ*0.85*f'c*b*ab*(d - ab/2)",
                    phi * 0.85 * grade.fc() * width * balanced * (d - balanced / 2),
                    MOMENT,
                    "C.10.2");
        }
        return w.step("φMn", "φ*As*fy*(d - a/2)", phi * steel * grade.fy() * (d - a / 2), MOMENT, "C.10.2");
    }

    /** The steel that a moment needs, in a section that is controlled by tension. */
    public double needed(double moment, Working w) {
        know(w);
        w.know("Mu", moment, MOMENT);
        double ratio = w.step(
                "ρreq",
                "0.85*f'c/fy*(1 - sqrt(max(0, 1 - 2*Mu/(0.9*0.85*f'c*b*d^2))))",
                0.85
                        * grade.fc()
                        / grade.fy()
                        * (1 - sqrt(max(0, 1 - 2 * moment / (0.9 * 0.85 * grade.fc() * width * d * d)))),
                NUMBER,
                "");
        return w.step("Asreq", "ρreq*b*d", ratio * width * d, AREA, "");
    }

    /** The least steel of a beam. */
    public double least(Working w) {
        know(w);
        return w.step(
                "Asmin",
                "max(0.25*√f'c, 1.4 MPa)*b*d/fy",
                max(0.25 * grade.root(), 1.4e6) * width * d / grade.fy(),
                AREA,
                "C.10.5.1");
    }

    /** The widest spacing that holds cracks, with the bars at two thirds of fy. */
    public static double crackSpacing(Grade grade, double clearCover, Working w) {
        w.know("cc", clearCover, SECTION_LENGTH);
        return w.step(
                "smax",
                "min(380 mm*420 MPa/fy - 2.5*cc, 300 mm*420 MPa/fy)",
                min(0.38 * 420e6 / grade.fy() - 2.5 * clearCover, 0.3 * 420e6 / grade.fy()),
                SECTION_LENGTH,
                "C.10.6.4");
    }
}
