package org.dovela.analysis.internal;

/**
 * The structure in equilibrium under some loads, or in one of its modes.
 *
 * @param reactions what holds each place: supports, springs, and the directions that the model leaves out
 * @param imbalance the difference between the loads and the reactions, as a fraction of the loads
 */
public record Solution(
        Condition condition, Loads loads, double[] displacements, double[] reactions, double imbalance) {}
