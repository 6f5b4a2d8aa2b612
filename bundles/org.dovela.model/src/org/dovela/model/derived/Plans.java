package org.dovela.model.derived;

import static java.lang.Math.atan2;
import static java.lang.Math.max;

import org.dovela.model.Joint;
import org.dovela.model.Model;
import org.dovela.model.geometry.Vector3;

/** Facts about a model seen from above. */
public final class Plans {
    private Plans() {}

    /** The angle from X to the direction in which its joints spread most. */
    public static double lengthwise(Model model) {
        Vector3 centre = model.getJoints().stream()
                .map(Vector3::of)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / max(1, model.getJoints().size()));
        double difference = 0;
        double product = 0;
        for (Joint joint : model.getJoints()) {
            Vector3 arm = Vector3.of(joint).minus(centre);
            difference += arm.x() * arm.x() - arm.y() * arm.y();
            product += 2 * arm.x() * arm.y();
        }
        return atan2(product, difference) / 2;
    }
}
