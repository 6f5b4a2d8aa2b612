package org.dovela.analysis;

import java.util.Map;
import org.dovela.model.Joint;
import org.dovela.model.Lane;

/** How one force, reaction or displacement depends on where the traffic of a moving case stands. */
public interface Influence {
    /** Its value for an axle of unit load, by the station along each lane. */
    Map<Lane, Diagram> lines();

    /** Its value for a unit load on each joint of the shells that wheels can reach. */
    Map<Joint, Double> surface();

    /** Its greatest or least value, and where the traffic then stands. */
    Placing extreme(LoadingResult.Bound bound);

    /** Its value with the traffic placed for the extreme of something else in the same case. */
    double under(Placing placing);
}
