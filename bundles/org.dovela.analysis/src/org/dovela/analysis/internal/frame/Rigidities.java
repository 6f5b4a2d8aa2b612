package org.dovela.analysis.internal.frame;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dovela.model.Material;
import org.dovela.model.Modifiers;
import org.dovela.model.Section;
import org.dovela.model.query.Materials;
import org.dovela.model.sections.SectionProperties;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A section's stiffness about its principal axes, with the modifiers applied.
 *
 * @param turn the angle from the member's axis 2 to the principal one; 0 for a section with an axis of symmetry
 * @param shear2 1 / GAs along axis 2; 0 for no shear deformation
 * @param weight per length
 * @param mass per length
 */
public record Rigidities(
        double turn,
        double axial,
        double torsion,
        double bending33,
        double bending22,
        double shear2,
        double shear3,
        double weight,
        double mass) {

    /** The rigidities of a section under its own modifiers and those of one member. */
    public static Rigidities of(Section section, SectionProperties p, @Nullable Modifiers ofMember) {
        Material material = section.getMaterial();
        List<Modifiers> all = Stream.of(section.getModifiers(), ofMember)
                .filter(Objects::nonNull)
                .toList();
        double e = material.getE();
        double g = Materials.shearModulus(material);
        double i33 = p.i33() * factor(all, Modifiers::getI33);
        double i22 = p.i22() * factor(all, Modifiers::getI22);
        double i23 = p.i23() * Math.sqrt(factor(all, Modifiers::getI33) * factor(all, Modifiers::getI22));
        double shear2 = inverse(g * p.shearArea2() * factor(all, Modifiers::getAs2));
        double shear3 = inverse(g * p.shearArea3() * factor(all, Modifiers::getAs3));
        double turn = i23 == 0 ? 0 : Math.atan2(2 * i23, i33 - i22) / 2;
        double cc = Math.cos(turn) * Math.cos(turn);
        double ss = 1 - cc;
        double coupling = i23 * Math.sin(2 * turn);
        return new Rigidities(
                turn,
                e * p.area() * factor(all, Modifiers::getA),
                g * p.j() * factor(all, Modifiers::getJ),
                e * (cc * i33 + ss * i22 + coupling),
                e * (ss * i33 + cc * i22 - coupling),
                cc * shear2 + ss * shear3,
                ss * shear2 + cc * shear3,
                material.getUnitWeight() * p.area() * factor(all, Modifiers::getWeight),
                Materials.density(material) * p.area() * factor(all, Modifiers::getMass));
    }

    private static double factor(List<Modifiers> all, ToDoubleFunction<Modifiers> property) {
        double factor = 1;
        for (Modifiers modifiers : all) {
            factor *= property.applyAsDouble(modifiers);
        }
        return factor;
    }

    static double inverse(double rigidity) {
        return rigidity > 0 ? 1 / rigidity : 0;
    }
}
