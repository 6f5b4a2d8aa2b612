package org.dovela.code.nsr10.loads;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.TIME;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.code.nsr10.loads.settings.Irregularity;
import org.dovela.code.nsr10.loads.settings.StructuralSystem;
import org.dovela.design.record.Working;

/**
 * A row of tables A.3-1 to A.3-4, with the coefficients of its period from table A.4.2-1.
 *
 * @param heights the greatest in low, intermediate and high hazard; 0 where it is not allowed
 */
record SystemRow(
        double r0, double overstrength, Dissipation dissipation, double ct, double exponent, List<Double> heights) {
    private static final double ANY = Double.POSITIVE_INFINITY;

    static SystemRow of(StructuralSystem system) {
        return switch (system) {
            case FRAMES_DES -> frames(7, 3, Dissipation.DES, ANY, ANY, ANY);
            case FRAMES_DMO -> frames(5, 3, Dissipation.DMO, ANY, ANY, 0);
            case FRAMES_DMI -> frames(2.5, 3, Dissipation.DMI, ANY, 0, 0);
            case WALLS_DES -> other(5, 2.5, Dissipation.DES, ANY, ANY, 50);
            case WALLS_DMO -> other(4, 2.5, Dissipation.DMO, ANY, 50, 0);
            case WALLS_DMI -> other(2.5, 2.5, Dissipation.DMI, 50, 0, 0);
            case COMBINED_DES -> other(7, 2.5, Dissipation.DES, ANY, ANY, 72);
            case COMBINED_DMO -> other(5, 2.5, Dissipation.DMO, ANY, 72, 0);
            case COMBINED_DMI -> other(2.5, 2.5, Dissipation.DMI, 72, 0, 0);
            case DUAL_DES -> other(8, 2.5, Dissipation.DES, ANY, ANY, ANY);
            case DUAL_DMO -> other(6, 2.5, Dissipation.DMO, ANY, ANY, 0);
            case PENDULUM_DES -> other(2.5, 2, Dissipation.DES, ANY, ANY, ANY);
            case STEEL_FRAMES_DES -> steel(7, 3, Dissipation.DES, ANY, ANY, ANY);
            case STEEL_FRAMES_DMO -> steel(5, 3, Dissipation.DMO, ANY, ANY, 0);
            case STEEL_FRAMES_DMI -> steel(3, 2.5, Dissipation.DMI, ANY, 0, 0);
            case STEEL_BRACES_DES -> other(5, 2.5, Dissipation.DES, 60, 45, 30);
            case STEEL_BRACES_DMI -> other(4, 2.5, Dissipation.DMI, 60, 10, 0);
        };
    }

    private static SystemRow frames(double r0, double overstrength, Dissipation level, double... heights) {
        return new SystemRow(
                r0,
                overstrength,
                level,
                0.047,
                0.9,
                DoubleStream.of(heights).boxed().toList());
    }

    private static SystemRow steel(double r0, double overstrength, Dissipation level, double... heights) {
        return new SystemRow(
                r0,
                overstrength,
                level,
                0.072,
                0.8,
                DoubleStream.of(heights).boxed().toList());
    }

    private static SystemRow other(double r0, double overstrength, Dissipation level, double... heights) {
        return new SystemRow(
                r0,
                overstrength,
                level,
                0.049,
                0.75,
                DoubleStream.of(heights).boxed().toList());
    }

    /** φp of table A.3-6, or φa of table A.3-7: the least of those that apply. */
    static double reduction(Set<Irregularity> irregularities, boolean inPlan) {
        return irregularities.stream()
                .filter(each -> each.getLiteral().endsWith("P") == inPlan)
                .mapToDouble(each -> switch (each) {
                    case EXTREME_TORSIONAL,
                            OFFSET_PLANES,
                            EXTREME_FLEXIBLE_STOREY,
                            OFFSET_ELEMENTS,
                            EXTREME_WEAK_STOREY -> 0.8;
                    default -> 0.9;
                })
                .min()
                .orElse(1);
    }

    /** The period of the analysis, held to Cu Ta (A.4.2). The spectrum must have been recorded. */
    double period(double analysed, double height, DesignSpectrum spectrum, Working w) {
        w.know("Ct", ct, NUMBER);
        w.know("α", exponent, NUMBER);
        w.know("hn", height, NUMBER);
        w.know("Tmodal", analysed, TIME);
        double approximate = w.step("Ta", "Ct*hn^α", ct * pow(height, exponent), TIME, "A.4.2-3");
        double cu = w.step(
                "Cu",
                "max(1.2, 1.75 - 1.2*Av*Fv)",
                max(1.2, 1.75 - 1.2 * spectrum.av() * spectrum.fv()),
                NUMBER,
                "A.4.2-2");
        double longest = w.step("Tmax", "Cu*Ta", cu * approximate, TIME, "A.4.2.1");
        return w.step("T", "min(Tmodal, Tmax)", min(analysed, longest), TIME, "A.4.2.1");
    }
}
