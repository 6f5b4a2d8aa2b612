package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.code.nsr10.concrete.items.ColumnPlace;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;

/**
 * Shear on the section at d/2 round a column, with the part of each moment that it carries (C.11.11).
 *
 * @param c2 the column's side along axis 2, in whose plane M3 acts
 */
public record PunchingShear(Grade grade, double c2, double c3, double d, ColumnPlace place) {
    /** The sides of the section: along axis 2, and along axis 3. An edge is flush with the column. */
    public double side(boolean along2) {
        return along2
                ? c2 + (place == ColumnPlace.INTERIOR ? d : d / 2)
                : c3 + (place == ColumnPlace.CORNER ? d / 2 : d);
    }

    /** The greatest stress is given as the force that would cause it all round. */
    public Outcome.Rated check(String combination, double shear, double m2, double m3, Working w) {
        grade.know(w);
        w.know("d", d, SECTION_LENGTH);
        double b2 = w.know("b2", side(true), SECTION_LENGTH);
        double b3 = w.know("b3", side(false), SECTION_LENGTH);
        int parallel = place == ColumnPlace.CORNER ? 1 : 2;
        int crossing = place == ColumnPlace.INTERIOR ? 2 : 1;
        double perimeter = w.step(
                "b0",
                parallel + "*b2 + " + crossing + "*b3",
                parallel * b2 + crossing * b3,
                SECTION_LENGTH,
                "C.11.11.1.2");
        w.given("Vu", abs(shear), FORCE);
        double twist = stress("v3", m3, abs(shear), b2, b3, parallel, crossing, c2, w)
                + stress("v2", m2, abs(shear), b3, b2, crossing, parallel, c3, w);
        double demand = twist > 0
                ? w.step("Veq", "Vu + (v3 + v2)*b0*d", abs(shear) + twist * perimeter * d, FORCE, "C.11.11.7.2")
                : abs(shear);
        double aspect = w.know("β", max(c2, c3) / min(c2, c3), NUMBER);
        double alpha = w.know("αs", 40 - 10 * place.getValue(), NUMBER);
        double factor = w.step(
                "kc",
                "min(0.17*(1 + 2/β), 0.083*(αs*d/b0 + 2), 0.33)",
                min(min(0.17 * (1 + 2 / aspect), 0.083 * (alpha * d / perimeter + 2)), 0.33),
                NUMBER,
                "C.11.11.2.1");
        return Outcome.Rated.of(
                "C.11.11.2.1",
                combination,
                demand,
                w.step(
                        "φVc",
                        "0.75*kc*√f'c*b0*d",
                        Grade.SHEAR_PHI * factor * grade.root() * perimeter * d,
                        FORCE,
                        "C.11.11.2.1"),
                FORCE);
    }

    /**
     * The stress of the moment in one plane, at the farther side. Beside an edge, the shear's own eccentricity adds.
     *
     * @param parallel how many sides of length b1 lie in that plane
     * @param crossing how many of the other length cross it
     */
    private double stress(
            String symbol,
            double moment,
            double shear,
            double b1,
            double other,
            int parallel,
            int crossing,
            double column,
            Working w) {
        double inner = crossing == 2 ? b1 / 2 : parallel * b1 * b1 / 2 / (parallel * b1 + other);
        double total = abs(moment) + (crossing == 2 ? 0 : shear * abs(b1 - inner - column / 2));
        if (total == 0) {
            return w.know(symbol, 0, STRESS);
        }
        w.know("Mu", total, MOMENT);
        w.know("c", b1 - inner, SECTION_LENGTH);
        double polar = w.know(
                "J",
                parallel * (d * pow(b1, 3) / 12 + b1 * pow(d, 3) / 12 + b1 * d * pow(b1 / 2 - inner, 2))
                        + crossing * other * d * inner * inner,
                INERTIA);
        double share = w.step("γv", "", 1 - 1 / (1 + 2.0 / 3 * sqrt(b1 / other)), NUMBER, "C.11.11.7.1");
        return w.step(symbol, "γv*Mu*c/J", share * total * (b1 - inner) / polar, STRESS, "C.11.11.7.2");
    }
}
