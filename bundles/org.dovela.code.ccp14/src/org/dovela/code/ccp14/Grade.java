package org.dovela.code.ccp14;

import static java.lang.Math.clamp;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.AREA_PER_LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.code.ccp14.bridge.BarGrade;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.mechanics.StressBlock;
import org.dovela.model.Concrete;
import org.dovela.model.Material;

/** A concrete of normal weight and its bars. */
record Grade(double fc, double fy, BridgeSettings settings) {
    /** For shear and torsion (5.5.4.2.1). */
    static final double SHEAR_PHI = 0.9;

    /** fy counts up to 520 MPa (5.4.3.1). */
    static Grade of(Material material, double fy, BridgeSettings settings) {
        if (!(material instanceof Concrete concrete && concrete.isSetFc())) {
            throw new OutOfScopeException(
                    text(material instanceof Concrete ? "scope.noFc" : "scope.notConcrete", material.getName()));
        }
        // A weight of nothing only keeps self-weight out of an analysis.
        if (material.getUnitWeight() > 5e3 && material.getUnitWeight() < 21e3
                || concrete.getFc() < 16e6
                || concrete.getFc() > 70e6) {
            throw new OutOfScopeException(text("scope.concrete", material.getName()));
        }
        return new Grade(concrete.getFc(), min(fy, 520e6), settings);
    }

    /** √f'c in the code's sense: of the megapascals, and itself a stress. */
    double root() {
        return 1e3 * sqrt(fc);
    }

    /** 5.4.2.4. */
    double modulus() {
        return 4800 * root();
    }

    double modularRatio() {
        return StressBlock.STEEL_MODULUS / modulus();
    }

    StressBlock block() {
        return new StressBlock(0.85 * fc, clamp(0.85 - 0.05 * (fc - 28e6) / 7e6, 0.65, 0.85), fy);
    }

    /** φ for the strain of the farthest bar (5.5.4.2.1). */
    double phi(double strain) {
        double yield = fy / StressBlock.STEEL_MODULUS;
        return 0.75 + 0.15 * clamp((strain - yield) / (0.005 - yield), 0, 1);
    }

    void know(Working w) {
        if (w.isRecording()) {
            w.know("f'c", fc, STRESS);
            w.know("√f'c", root(), STRESS);
            w.know("fy", fy, STRESS);
            w.know("Es", StressBlock.STEEL_MODULUS, STRESS);
        }
    }

    /** The least strength in flexure (5.7.3.3.2). Mu has to be known. */
    double leastStrength(double moment, double sectionModulus, Working w) {
        know(w);
        double rupture = w.step("fr", "0.62*√f'c", 0.62 * root(), STRESS, "5.4.2.6");
        double ratio = w.step(
                "γ3", "", settings.getBars() == BarGrade.A615 ? 0.67 : 0.75, NUMBER, "ASTM " + settings.getBars());
        double cracking = w.step(
                "Mcr",
                "γ3*γ1*fr*S",
                ratio * w.know("γ1", 1.6, NUMBER) * rupture * w.know("S", sectionModulus, SECTION_MODULUS),
                MOMENT,
                "5.7.3.3.2");
        return w.step(
                "Mmin",
                "min(Mcr, M133)",
                min(cracking, w.step("M133", "1.33*Mu", 1.33 * moment, MOMENT, "")),
                MOMENT,
                "5.7.3.3.2");
    }

    /** The steel that each face needs against shrinkage and temperature, per length (5.10.8). */
    double shrinkageSteel(double width, double thickness, Working w) {
        know(w);
        w.know("b", width, SECTION_LENGTH);
        w.know("h", thickness, SECTION_LENGTH);
        return w.step(
                "asmin",
                "min(1.27 mm, max(0.233 mm, 0.75 MPa*b*h/(2*(b + h)*fy)))",
                clamp(0.75e6 * width * thickness / (2 * (width + thickness) * fy), 0.233e-3, 1.27e-3),
                AREA_PER_LENGTH,
                "5.10.8");
    }

    /** The stress in service that bars at a spacing may have: equation 5.7.3.4-1, solved for it. */
    double crackingStress(double spacing, double toBar, double depth, Working w) {
        know(w);
        w.know("dc", toBar, SECTION_LENGTH);
        double slope = w.step(
                "βs",
                "1 + dc/(0.7*(h - dc))",
                1 + toBar / (0.7 * (w.know("h", depth, SECTION_LENGTH) - toBar)),
                NUMBER,
                "5.7.3.4");
        return w.step(
                "fsa",
                "min(0.6*fy, 123000 MPa*1 mm*γe/(βs*(s + 2*dc)))",
                min(
                        0.6 * fy,
                        123e6
                                * w.know("γe", settings.getExposure(), NUMBER)
                                / (slope * (w.know("s", spacing, SECTION_LENGTH) + 2 * toBar))),
                STRESS,
                "5.7.3.4");
    }

    /** The range of stress in a straight bar, tension being positive, against its threshold (5.5.3.2). */
    static Outcome.Rated fatigue(String combination, double least, double greatest, Working w) {
        w.note(text("fatigue.cracked"));
        double range = w.step(
                "Δf",
                "fmax - fmin",
                w.know("fmax", greatest, STRESS) - w.know("fmin", least, STRESS),
                STRESS,
                "5.5.3.1");
        return Outcome.Rated.of(
                "5.5.3.2",
                combination,
                range,
                w.step("ΔFTH", "166 MPa - 0.33*fmin", 166e6 - 0.33 * least, STRESS, "5.5.3.2"),
                STRESS);
    }
}
