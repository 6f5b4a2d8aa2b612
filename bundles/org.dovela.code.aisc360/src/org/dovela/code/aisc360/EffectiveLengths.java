package org.dovela.code.aisc360;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.dovela.analysis.BucklingMode;
import org.dovela.analysis.Diagram;
import org.dovela.design.DesignMember;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.BucklingCase;
import org.dovela.model.InternalForce;
import org.dovela.model.MemberDesign;
import org.dovela.model.ModelPackage;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.units.Distance;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Completes what the model states of a member's bracing with what its stability gives. What is stated wins. */
final class EffectiveLengths {
    private final DesignMember member;
    private final MemberDesign design;
    private Consumer<Working> derivation = _ -> {};

    EffectiveLengths(DesignMember member) {
        this.member = member;
        design = EcoreUtil.copy(member.design());
    }

    Bracing bracing() {
        return Bracing.of(member, design, derivation);
    }

    /** A slab holds the top flange. */
    void underSlab() {
        if (design.getLbTop() == null) {
            design.setLbTop(Distance.metres(0));
        }
    }

    /** C3: where the analysis holds the sway, K is 1. */
    void analysedDirectly() {
        factors(1, 1);
    }

    private void factors(double major, double minor) {
        if (!design.isSetKmajor()) {
            design.setKmajor(major);
        }
        if (!design.isSetKminor()) {
            design.setKminor(minor);
        }
    }

    /** The lengths at which the line's greatest compression, times the lowest factor, is Euler's load. */
    void buckling(BucklingCase buckling) {
        List<BucklingMode> modes = member.results().buckling(buckling);
        Diagram axial = buckling.getLoads().stream()
                .map(term -> member.alongLine(
                                member.results().of(term.getPattern()).single(), InternalForce.P)
                        .times(term.getFactor()))
                .reduce((sum, other) -> sum.combine(1, other, 1))
                .orElseThrow();
        double force = -axial.min().value();
        if (modes.isEmpty() || force < 1) {
            throw new OutOfScopeException(text("scope.noBuckling", buckling.getName()));
        }
        double critical = modes.getFirst().factor() * force;
        double e = member.member().getSection().getMaterial().getE();
        SectionProperties p = member.section().properties();
        Bracing framed = bracing();
        DoubleUnaryOperator length = inertia -> PI * sqrt(e * inertia / critical);
        factors(
                length.applyAsDouble(p.i33()) / max(1e-3, framed.major().length()),
                length.applyAsDouble(p.i22()) / max(1e-3, framed.minor().length()));
        derivation = w -> {
            w.heading(text("heading.buckling", buckling.getName()));
            w.know("λcr", modes.getFirst().factor(), NUMBER);
            w.know("Pc", force, FORCE);
            w.step("Pcr", "λcr*Pc", critical, FORCE, "");
            w.know("I3", p.i33(), INERTIA);
            w.know("I2", p.i22(), INERTIA);
            w.step("KLx", "π*sqrt(E*I3/Pcr)", length.applyAsDouble(p.i33()), LENGTH, "7.2.3");
            w.step("KLy", "π*sqrt(E*I2/Pcr)", length.applyAsDouble(p.i22()), LENGTH, "7.2.3");
        };
    }

    /** The length at which a chord buckles sideways on its U-frames. */
    void onFrames(ChordFrames frames, SteelSection s) {
        Distance length = Distance.metres(frames.effectiveLength(s, Working.NONE));
        for (EAttribute open : frames.swaysAlong2()
                ? List.of(ModelPackage.Literals.MEMBER_DESIGN__LMAJOR)
                : List.of(
                        ModelPackage.Literals.MEMBER_DESIGN__LMINOR,
                        ModelPackage.Literals.MEMBER_DESIGN__LTORSION,
                        ModelPackage.Literals.MEMBER_DESIGN__LB_TOP,
                        ModelPackage.Literals.MEMBER_DESIGN__LB_BOTTOM)) {
            if (!design.eIsSet(open)) {
                design.eSet(open, length);
            }
        }
        factors(1, 1);
        derivation = w -> frames.effectiveLength(s, w);
    }
}
