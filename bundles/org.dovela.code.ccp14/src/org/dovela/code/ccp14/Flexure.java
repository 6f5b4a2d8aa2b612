package org.dovela.code.ccp14;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovela.design.Forces;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.model.ColumnBars;
import org.dovela.model.sections.Shape;

/** A section's strength in bending, alone and with axial force. */
record Flexure(Cage cage, Optional<Pier> pier) {
    /** How many of the other demands an interaction diagram shows. */
    private static final int PLOTTED = 150;

    Outcome.Rated bending(Demand demand, Working w) {
        double moment = demand.forces().m3();
        w.figure(cage::figure);
        return demand.rated("5.7.3.2", w.given("Mu", abs(moment), MOMENT), cage.strength(moment, w), MOMENT);
    }

    Outcome.Rated least(Demand demand, Working w) {
        Forces forces = demand.forces();
        double moment = w.given("Mu", cage.isRound() ? hypot(forces.m2(), forces.m3()) : abs(forces.m3()), MOMENT);
        double modulus = cage.shape instanceof Shape.Circle(double diameter)
                ? PI * pow(diameter, 3) / 32
                : cage.inertia(true) / cage.section.reach(forces.m3() < 0 ? 0 : PI);
        return demand.rated(
                "5.7.3.3.2", cage.grade.leastStrength(moment, modulus, w), cage.strength(forces.m3(), w), MOMENT);
    }

    Rule interaction(List<Demand> demands) {
        List<Forces> some = IntStream.range(0, min(PLOTTED, demands.size()))
                .mapToObj(
                        k -> demands.get(demands.size() <= PLOTTED ? k : (int) (k * 0.6180339887 % 1 * demands.size()))
                                .forces())
                .toList();
        return Demand.worst(Topics.AXIAL_FLEXURE, demands, (demand, w) -> interaction(demand, some, w));
    }

    private Outcome.Rated interaction(Demand demand, List<Forces> others, Working w) {
        Forces f = demand.forces();
        Grade grade = cage.grade;
        grade.know(w);
        w.figure(cage::figure);
        boolean spiral = cage.bars instanceof ColumnBars column && column.isSpiral();
        double steel = w.know("Ast", cage.steel, AREA);
        double squash = w.step(
                "Prmax",
                spiral ? "0.75*0.85*(0.85*f'c*(Ag - Ast) + fy*Ast)" : "0.75*0.8*(0.85*f'c*(Ag - Ast) + fy*Ast)",
                0.75
                        * (spiral ? 0.85 : 0.8)
                        * (0.85 * grade.fc() * (w.know("Ag", cage.area, AREA) - steel) + grade.fy() * steel),
                FORCE,
                "5.7.4.4");
        double n = w.given("Pu", f.n(), FORCE);
        double major = pier.isPresent() ? pier.get().magnifier(cage, true, n, w) : w.know("δ3", 1, NUMBER);
        double minor = pier.isPresent() ? pier.get().magnifier(cage, false, n, w) : w.know("δ2", 1, NUMBER);
        double m3 = w.step("Mc3", "δ3*Mu3", major * w.know("Mu3", f.m3(), MOMENT), MOMENT, "");
        double m2 = w.step("Mc2", "δ2*Mu2", minor * w.know("Mu2", f.m2(), MOMENT), MOMENT, "");
        // A column past its buckling load fails even with no moment.
        double ratio = max(max(major, minor) > 99 ? max(major, minor) : n / squash, cage.surface.ratio(n, m2, m3));
        if (w.isRecording() && ratio > 0) {
            w.note(text("flexure.ray"));
            w.step("Pr", "", n / ratio, FORCE, "5.7.4.5");
            w.step("Mr3", "", m3 / ratio, MOMENT, "5.7.4.5");
            w.step("Mr2", "", m2 / ratio, MOMENT, "5.7.4.5");
            w.figure(() ->
                    cage.surface.figure(others, new Forces(f.combination(), f.seismic(), n, 0, 0, 0, m2, m3), squash));
        }
        return demand.rated(ratio == n / squash ? "5.7.4.4" : "5.7.4.5", ratio, 1, NUMBER);
    }
}
