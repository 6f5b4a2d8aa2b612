package org.dovela.code.nsr10.concrete.anchors;

import java.util.List;
import java.util.stream.DoubleStream;
import org.dovela.design.Forces;
import org.dovela.model.derived.Polygon;

/**
 * What a plate puts on its anchors under one combination.
 *
 * @param tensions that of each anchor
 */
public record AnchorForces(Forces forces, double[] tensions) {
    double greatest() {
        return DoubleStream.of(tensions).max().orElseThrow();
    }

    double on(Anchors anchors, Polygon.Point place) {
        return tensions[anchors.places().indexOf(place)];
    }

    /** Those in tension; with none, all. */
    List<Polygon.Point> pulled(Anchors anchors) {
        return anchors.places().stream()
                .filter(place -> greatest() == 0 || on(anchors, place) > 0)
                .toList();
    }
}
