package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.AREA_PER_LENGTH;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import org.dovela.design.record.Working;

/**
 * The torsion of a solid rectangle, by C.11.5 with struts at 45°.
 *
 * @param inset from a face to the centre line of the stirrups
 */
public record Torsion(Grade grade, double width, double depth, double inset) {
    /** The torque that may be neglected, under an axial force that is positive in compression. */
    public static double threshold(Grade grade, double area, double perimeter, double axial, Working w) {
        grade.know(w);
        w.know("Acp", area, AREA);
        w.know("pcp", perimeter, SECTION_LENGTH);
        w.know("Nu", axial, FORCE);
        return w.step(
                "Tth",
                "0.75*0.083*√f'c*Acp^2/pcp*sqrt(max(0, 1 + Nu/(0.33*Acp*√f'c)))",
                Grade.SHEAR_PHI
                        * 0.083
                        * grade.root()
                        * area
                        * area
                        / perimeter
                        * sqrt(max(0, 1 + axial / (0.33 * area * grade.root()))),
                MOMENT,
                "C.11.5.1");
    }

    public double threshold(double axial, Working w) {
        return threshold(grade, width * depth, 2 * (width + depth), axial, w);
    }

    public double enclosed() {
        return (width - 2 * inset) * (depth - 2 * inset);
    }

    public double perimeter() {
        return 2 * (width + depth) - 8 * inset;
    }

    /** At/s. */
    public double transverse(double torque, Working w) {
        w.know("Tu", torque, MOMENT);
        w.know("Aoh", enclosed(), AREA);
        w.know("ph", perimeter(), SECTION_LENGTH);
        return w.step(
                "at",
                "Tu/(0.75*2*0.85*Aoh*fyt)",
                torque / (Grade.SHEAR_PHI * 2 * 0.85 * enclosed() * grade.fyt()),
                AREA_PER_LENGTH,
                "C.11-21");
    }

    /** Al, with its minimum. */
    public double longitudinal(double torque, Working w) {
        grade.know(w);
        double legs = transverse(torque, w);
        w.know("Acp", width * depth, AREA);
        w.know("bw", width, SECTION_LENGTH);
        return w.step(
                "Al",
                "max(at*ph, 0.42*√f'c*Acp/fyt - max(at, 0.175 MPa*bw/fyt)*ph)",
                max(
                        legs * perimeter(),
                        0.42 * grade.root() * width * depth / grade.fyt()
                                - max(legs, 0.175e6 * width / grade.fyt()) * perimeter()),
                AREA,
                "C.11.5.3.7");
    }
}
