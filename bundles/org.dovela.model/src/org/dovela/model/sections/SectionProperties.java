package org.dovela.model.sections;

/**
 * The properties of a cross-section about its centroid, in SI units. One that is not known is 0.
 *
 * @param shearArea2 for shear along axis 2; 0 means no shear deformation
 * @param j the torsion constant
 * @param i23 the product of inertia, the integral of x2 x3 over the area
 * @param s33 the lesser elastic modulus about axis 3
 * @param z33 the plastic modulus about axis 3
 * @param cw the warping constant
 */
public record SectionProperties(
        double area,
        double shearArea2,
        double shearArea3,
        double j,
        double i22,
        double i33,
        double i23,
        double s22,
        double s33,
        double z22,
        double z33,
        double cw) {

    /** The properties that follow from a shape's dimensions. */
    public static SectionProperties of(Shape shape) {
        return ShapeProperties.of(shape);
    }

    /** The radius of gyration about axis 2. */
    public double r22() {
        return Math.sqrt(i22 / area);
    }

    /** The radius of gyration about axis 3. */
    public double r33() {
        return Math.sqrt(i33 / area);
    }
}
