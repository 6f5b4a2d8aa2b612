package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.code.nsr10.concrete.items.Cast;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.mechanics.StressBlock;
import org.dovela.model.Concrete;
import org.dovela.model.Material;
import org.dovela.model.units.Unit;

/** A concrete of normal weight and its bars. */
public record Grade(double fc, double fy, double modulus) {
    /** That of the bars that are proposed for members. */
    public static final double USUAL_FY = 420e6;

    /** C.9.3.2.3. */
    public static final double SHEAR_PHI = 0.75;

    /** That of C.9.3.4(a), where shear may fail before flexure does. */
    public static final double BRITTLE_PHI = 0.6;

    public static Grade of(Material material, double fy) {
        return new Grade(strength(material), min(fy, 550e6), material.getE());
    }

    /** f'c, of a material that is covered. */
    public static double strength(Material material) {
        if (!(material instanceof Concrete concrete && concrete.isSetFc())) {
            throw new OutOfScopeException(text("scope.noFc", material.getName()));
        }
        // A weight of nothing only keeps self-weight out of an analysis.
        if (material.getUnitWeight() > 5e3 && material.getUnitWeight() < 21e3) {
            throw new OutOfScopeException(text("scope.lightweight", material.getName()));
        }
        return concrete.getFc();
    }

    public static Grade of(Cast item) {
        return of(item.getMaterial(), item.getFy());
    }

    /** √f'c in the code's sense: of the megapascals, and itself a stress. It is held to 8.3 MPa (C.11.1.2). */
    public double root() {
        return 1e6 * min(8.3, sqrt(fc / 1e6));
    }

    /** C.11.4.2. */
    public double fyt() {
        return min(fy, 420e6);
    }

    /** C.10.2.7.3. */
    double beta1() {
        return clamp(0.85 - 0.05 * (fc - 28e6) / 7e6, 0.65, 0.85);
    }

    public StressBlock block() {
        return new StressBlock(0.85 * fc, beta1(), fy);
    }

    /** With the bars at 1.25 fy, for the probable strength. */
    public StressBlock hardened() {
        return new StressBlock(0.85 * fc, beta1(), 1.25 * fy);
    }

    /** φ for the strain of the farthest bar (C.9.3.2.2). */
    public double phi(double strain, boolean spiral) {
        double brittle = spiral ? 0.75 : 0.65;
        double yield = fy / StressBlock.STEEL_MODULUS;
        return brittle + (0.9 - brittle) * clamp((strain - yield) / (0.005 - yield), 0, 1);
    }

    /** The ratio of C.7.12.2.1. */
    public double shrinkageRatio() {
        return fy < 411e6 ? 0.002 : max(0.0014, 0.0018 * min(1, 420e6 / fy));
    }

    public void know(Working w) {
        if (w.isRecording()) {
            w.know("f'c", fc, STRESS);
            w.know("√f'c", root(), STRESS);
            w.know("fy", fy, STRESS);
            w.know("fyt", fyt(), STRESS);
            w.know("β1", beta1(), NUMBER);
            w.know("Ec", modulus, STRESS);
        }
    }

    /** The strengths that C.1.1.1 and C.21.1 allow. */
    public void limit(Dissipation level, Limits limits, Working w) {
        know(w);
        // The code takes 210 kgf/cm² for 21 MPa, as it takes 4200 kgf/cm² for 420 MPa.
        double least = level == Dissipation.DMI ? 17e6 : fc >= 210e4 * Unit.GRAVITY * (1 - 1e-9) ? min(fc, 21e6) : 21e6;
        limits.atLeast(
                w.given("f'c", fc, STRESS),
                "f'cmin",
                "",
                least,
                STRESS,
                level == Dissipation.DMI ? "C.1.1.1" : "C.21.1.4.2");
        if (level != Dissipation.DMI && fy > 420e6) {
            limits.atMost(w.given("fy", fy, STRESS), "fymax", "", 420e6, STRESS, "C.21.1.5");
        }
    }
}
