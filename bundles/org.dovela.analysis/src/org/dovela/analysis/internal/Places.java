package org.dovela.analysis.internal;

/** Moves values between a vector over the whole structure and one over a few nodes. */
public final class Places {
    private Places() {}

    public static double[] gather(double[] whole, int... nodes) {
        double[] own = new double[6 * nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            System.arraycopy(whole, 6 * nodes[k], own, 6 * k, 6);
        }
        return own;
    }

    /** Adds the values of some nodes to the whole. */
    public static void scatter(double[] own, int[] nodes, double[] whole) {
        for (int k = 0; k < 6 * nodes.length; k++) {
            whole[6 * nodes[k / 6] + k % 6] += own[k];
        }
    }
}
