package org.dovela.code.aisc360.connections;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.settings.EndPlate;
import org.dovela.design.Forces;
import org.dovela.design.record.Working;

/**
 * The bolts at one flange of an end plate, and their strengths when it is in tension (Design Guide 16).
 *
 * @param sense 1 for the bottom, which a positive M3 pulls, and -1 for the top
 */
record EndPlateSide(EndPlate item, Profile.Flanged beam, Ply plate, int sense) {
    private static final double INCH = 0.0254;

    boolean isExtended() {
        return sense > 0 ? item.isExtendedBottom() : item.isExtendedTop();
    }

    int rows() {
        return sense > 0 ? item.getRowsBottom() : item.getRowsTop();
    }

    int bolts() {
        return 2 * (rows() + (isExtended() ? 1 : 0));
    }

    EndPlateSide other() {
        return new EndPlateSide(item, beam, plate, -sense);
    }

    private Bolt bolt() {
        return new Bolt(item);
    }

    /** From the face of the compression flange to the outer row, which is row 0, or to an inner one. */
    double height(int row) {
        return row == 0 ? beam.d() + item.getPfo() : beam.d() - beam.tf() - item.getPfi() - (row - 1) * item.getPitch();
    }

    /** The rows that it has. */
    IntStream numbers() {
        return IntStream.rangeClosed(isExtended() ? 0 : 1, rows());
    }

    /** From the centre of the compression flange; 0 for a row that it lacks. */
    private double arm(int row) {
        return numbers().anyMatch(each -> each == row) ? height(row) - beam.tf() / 2 : 0;
    }

    private double arms() {
        return arm(0) + arm(1) + arm(2);
    }

    /** No more than an inch over the flange counts. */
    double width() {
        return min(item.getWidth(), beam.bf() + INCH);
    }

    void know(Working w) {
        w.know("bp", width(), SECTION_LENGTH);
        for (int row = 0; row < 3; row++) {
            w.know("h" + row, height(row), SECTION_LENGTH);
            w.know("d" + row, arm(row), SECTION_LENGTH);
        }
    }

    /** The moment that would pull its flange as hard. M2 pulls one line of bolts as an axial force pulls both. */
    double moment(Forces f, Working w) {
        double value = sense * f.m3() + (abs(f.m2()) / item.getGauge() - f.n() / 2) * (beam.d() - beam.tf());
        return w.step(
                "Mu",
                "max(0, " + (sense > 0 ? "M3" : "-M3") + (f.m2() == 0 ? " - N/2" : " + (abs(M2)/g - N/2)")
                        + "*(d - tf))",
                max(0, value),
                MOMENT,
                "");
    }

    double flangeForce(Forces f, Working w) {
        return w.step("Ff", "Mu/(d - tf)", moment(f, w) / (beam.d() - beam.tf()), FORCE, "");
    }

    double withoutPrying(Working w) {
        double tension = w.step("Pt", "Fnt*Ab", bolt().fnt() * bolt().area(), FORCE, "J3-1");
        return w.step("φMnp", "0.75*2*Pt*(d0 + d1 + d2)", 1.5 * tension * arms(), MOMENT, "DG16 2.5");
    }

    /** By yield lines. A flush plate is held to 80 %, so that it turns as little as a rigid joint. */
    double yielding(Working w) {
        double g = item.getGauge();
        double s = w.step("sy", "sqrt(bp*g)/2", sqrt(width() * g) / 2, SECTION_LENGTH, "");
        double pf = w.step("pf", "min(pfi, sy)", min(item.getPfi(), s), SECTION_LENGTH, "");
        double h1 = height(1);
        double h2 = height(2);
        double inside = rows() == 1
                ? width() / 2 * h1 * (1 / pf + 1 / s) + 2 / g * h1 * (pf + s)
                : width() / 2 * (h1 / pf + h2 / s)
                        + 2 / g * (h1 * (pf + 0.75 * item.getPitch()) + h2 * (s + 0.25 * item.getPitch()))
                        + g / 2;
        String formula = rows() == 1
                ? "bp/2*h1*(1/pf + 1/sy) + 2/g*h1*(pf + sy)"
                : "bp/2*(h1/pf + h2/sy) + 2/g*(h1*(pf + 0.75*s) + h2*(sy + 0.25*s)) + g/2";
        double y = isExtended()
                ? w.step(
                        "Y",
                        formula + " + bp/2*(h0/pfo - 0.5)",
                        inside + width() / 2 * (height(0) / item.getPfo() - 0.5),
                        SECTION_LENGTH,
                        "DG16 4")
                : w.step("Y", formula, inside, SECTION_LENGTH, "DG16 3");
        return w.step(
                "φMpl",
                "0.9*Fy*t^2*Y/γr",
                0.9 * plate.fy() * pow(plate.t(), 2) * y / w.know("γr", isExtended() ? 1 : 1.25, NUMBER),
                MOMENT,
                "DG16 2.5");
    }

    /** That of the bolts, with prying unless the plate is thick. */
    double strength(Working w) {
        double whole = withoutPrying(w);
        boolean thick = 1.11 * whole <= yielding(w);
        double pried = withPrying(w);
        w.note(thick ? text("note.thickPlate") : text("note.thinPlate"));
        return w.step("φMn", thick ? "φMnp" : "φMq", thick ? whole : pried, MOMENT, "DG16 2.5");
    }

    private double withPrying(Working w) {
        Bolt bolt = bolt();
        double strip = w.step("w'", "bp/2 - dh", width() / 2 - bolt.hole(), SECTION_LENGTH, "");
        double reach = w.step(
                "ai",
                "(3.682*(t/db)^3 - 0.085)*25.4 mm",
                (3.682 * pow(plate.t() / bolt.d(), 3) - 0.085) * INCH,
                SECTION_LENGTH,
                "DG16 2.5");
        double hinges = w.step(
                "M'",
                "(t^2*Fy*(0.85*bp/2 + 0.8*w') + π*db^3*Fnt/8)/4",
                (pow(plate.t(), 2) * plate.fy() * (0.425 * width() + 0.8 * strip)
                                + PI * pow(bolt.d(), 3) * bolt.fnt() / 8)
                        / 4,
                MOMENT,
                "");
        double shear =
                hinges / ((isExtended() ? min(item.getPfi(), item.getPfo()) : item.getPfi()) * strip * plate.t());
        double tight = w.given("Tb", bolt.tightening(), FORCE);
        if (reach <= 0 || strip <= 0 || sqrt(3) * shear >= plate.fy()) {
            w.note(text("note.platesShear"));
            return w.given("φMq", 0, MOMENT);
        }
        DoubleBinaryOperator prying = (a, pf) -> strip
                * pow(plate.t(), 2)
                / (4 * a)
                * sqrt(pow(plate.fy(), 2) - 3 * pow(hinges / (pf * strip * plate.t()), 2));
        double tension = bolt.fnt() * bolt.area();
        double inner = max(
                tight,
                tension
                        - w.step(
                                "Qi",
                                "w'*t^2/(4*ai)*sqrt(Fy^2 - 3*(M'/(pfi*w'*t))^2)",
                                prying.applyAsDouble(reach, item.getPfi()),
                                FORCE,
                                ""));
        if (!isExtended()) {
            return w.step("φMq", "0.75*2*max(Pt - Qi, Tb)*(d1 + d2)", 1.5 * inner * arms(), MOMENT, "DG16 3");
        }
        double outer = max(
                tight,
                tension
                        - w.step(
                                "Qo",
                                "w'*t^2/(4*min(ai, le))*sqrt(Fy^2 - 3*(M'/(pfo*w'*t))^2)",
                                prying.applyAsDouble(min(reach, item.getEdge()), item.getPfo()),
                                FORCE,
                                ""));
        return w.step(
                "φMq",
                "0.75*2*(max(Pt - Qo, Tb)*d0 + max(Pt - Qi, Tb)*d1 + Tb*d2)",
                1.5 * (outer * arm(0) + inner * arm(1) + tight * arm(2)),
                MOMENT,
                "DG16 4");
    }
}
