package org.dovela.analysis.internal.shell;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dovela.model.Material;
import org.dovela.model.Shell;
import org.dovela.model.ShellBehaviour;
import org.dovela.model.ShellModifiers;
import org.dovela.model.ShellSection;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Materials;
import org.dovela.numerics.Matrix;

/**
 * A shell's section with its modifiers applied. Each stiffness is given as its 11, 22, 12 and shear terms.
 *
 * @param shear13 the flexibility in transverse shear; 0 in a thin plate
 * @param weight per area
 * @param mass per area
 */
public record Sheet(
        Law membrane, Law bending, double shear13, double shear23, double thickness, double weight, double mass) {
    /** An orthotropic law in the plane. */
    public record Law(double d11, double d22, double d12, double d33) {
        Matrix matrix() {
            return new Matrix(3, 3, d11, d12, 0, d12, d22, 0, 0, 0, d33);
        }

        boolean isZero() {
            return d11 + d22 + d33 == 0;
        }

        /** The stiffness along a unit direction. */
        double along(Vector3 direction) {
            double cc = direction.x() * direction.x();
            double ss = 1 - cc;
            return d11 * cc * cc + d22 * ss * ss + 2 * (d12 + 2 * d33) * cc * ss;
        }
    }

    public static Sheet of(Shell shell) {
        ShellSection section = shell.getSection();
        Material material = section.getMaterial();
        List<ShellModifiers> all = Stream.of(section.getModifiers(), shell.getModifiers())
                .filter(Objects::nonNull)
                .toList();
        ToDoubleFunction<ToDoubleFunction<ShellModifiers>> factor =
                property -> all.stream().mapToDouble(property).reduce(1, (a, b) -> a * b);
        double t = section.getThickness();
        double tb = section.isSetBendingThickness() ? section.getBendingThickness() : t;
        double shear =
                section.getBehaviour() == ShellBehaviour.THICK ? 1.2 / (Materials.shearModulus(material) * tb) : 0;
        return new Sheet(
                law(
                        material,
                        t,
                        factor.applyAsDouble(ShellModifiers::getF11),
                        factor.applyAsDouble(ShellModifiers::getF22),
                        factor.applyAsDouble(ShellModifiers::getF12)),
                law(
                        material,
                        section.getBehaviour() == ShellBehaviour.MEMBRANE ? 0 : tb * tb * tb / 12,
                        factor.applyAsDouble(ShellModifiers::getM11),
                        factor.applyAsDouble(ShellModifiers::getM22),
                        factor.applyAsDouble(ShellModifiers::getM12)),
                shear / factor.applyAsDouble(ShellModifiers::getV13),
                shear / factor.applyAsDouble(ShellModifiers::getV23),
                t,
                material.getUnitWeight() * t * factor.applyAsDouble(ShellModifiers::getWeight),
                Materials.density(material) * t * factor.applyAsDouble(ShellModifiers::getMass));
    }

    private static Law law(Material material, double size, double along1, double along2, double inShear) {
        double poisson = material.getPoisson();
        double stiffness = material.getE() * size / (1 - poisson * poisson);
        return new Law(
                stiffness * along1,
                stiffness * along2,
                poisson * stiffness * Math.sqrt(along1 * along2),
                Materials.shearModulus(material) * size * inShear);
    }
}
