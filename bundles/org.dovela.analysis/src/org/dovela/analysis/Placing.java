package org.dovela.analysis;

import java.util.List;
import org.dovela.model.Lane;
import org.dovela.model.Vehicle;

/**
 * Where the traffic of a moving case stands for one extreme.
 *
 * @param presence the factor for so many loaded lanes, which the value includes and the loads do not
 */
public record Placing(double value, double presence, List<Position> positions) {
    /**
     * The vehicle on one lane. Stations run along the lane.
     *
     * @param aside how far to the left of the lane's line it runs
     * @param axles those that do harm, with their impact
     * @param loaded where its lane load does harm
     */
    public record Position(
            Lane lane, Vehicle vehicle, double aside, List<Axle> axles, double laneLoad, List<Stretch> loaded) {}

    /** An axle on a lane. */
    public record Axle(double station, double load) {}

    /** A part of a lane. */
    public record Stretch(double from, double to) {}
}
