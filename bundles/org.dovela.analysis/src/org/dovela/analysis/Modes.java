package org.dovela.analysis;

import java.util.List;

/**
 * The modes of vibration, the longest period first.
 *
 * @param totalMass along and about the global axes, that on supports included. Rotations are about the centre of mass
 * @param freeMass the part of it that can move, which the modes share
 */
public record Modes(List<Mode> modes, double[] totalMass, double[] freeMass) {
    /**
     * One mode.
     *
     * @param participation for a unit movement of the ground along, and about, each axis
     * @param massRatio the part of the free mass that it moves in each of those directions
     * @param shape scaled to a unit modal mass
     */
    public record Mode(double period, double[] participation, double[] massRatio, Response shape) {}
}
