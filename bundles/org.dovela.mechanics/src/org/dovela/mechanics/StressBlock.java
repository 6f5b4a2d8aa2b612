package org.dovela.mechanics;

/**
 * How concrete and bars behave at the strength of a section: a uniform block, and steel that is elastic and plastic.
 *
 * @param stress that of the block, such as 0.85 f'c
 * @param depthFactor its depth over that of the neutral axis
 * @param fy the yield stress of the bars
 */
public record StressBlock(double stress, double depthFactor, double fy) {
    /** The modulus of the bars. */
    public static final double STEEL_MODULUS = 200e9;

    /** The strain at which the concrete crushes. */
    public static final double CRUSHING = 0.003;

    /** The strain at which the bars yield. */
    public double yieldStrain() {
        return fy / STEEL_MODULUS;
    }
}
