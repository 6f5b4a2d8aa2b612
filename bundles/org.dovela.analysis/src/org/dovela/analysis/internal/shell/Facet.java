package org.dovela.analysis.internal.shell;

import java.util.List;
import java.util.stream.IntStream;
import org.dovela.model.geometry.Vector3;

/** A triangle or a quadrilateral in its own plane, and the functions that interpolate over it. */
record Facet(double[] x, double[] y) {
    private static final double[] XI = {-1, 1, 1, -1};
    private static final double[] ETA = {-1, -1, 1, 1};

    /**
     * The functions at one point. Gradients and fields are vectors in the plane.
     *
     * @param area the area that a point of integration here stands for
     * @param bulges the gradient, for each edge, of the quadratic that is 1 at its middle
     * @param flows for each edge, the field whose integral along that edge is 1, and along the others 0
     * @param bubbles the gradients of a quadrilateral's two incompatible modes, corrected to pass the patch test
     */
    record Sample(
            double area, double[] shapes, Vector3[] gradients, Vector3[] bulges, Vector3[] flows, Vector3[] bubbles) {}

    int corners() {
        return x.length;
    }

    /** From a corner to the next. */
    Vector3 side(int from) {
        int to = (from + 1) % x.length;
        return new Vector3(x[to] - x[from], y[to] - y[from], 0);
    }

    List<Sample> integrationPoints() {
        return towardsCorners(x.length == 3 ? 0.5 : 1 / Math.sqrt(3));
    }

    /** A sample on the way from the centre, at 0, to each corner, at 1. */
    List<Sample> towardsCorners(double part) {
        return IntStream.range(0, x.length)
                .mapToObj(k -> x.length == 3 ? triangle(k, part) : quadrilateral(part * XI[k], part * ETA[k]))
                .toList();
    }

    private Sample triangle(int corner, double part) {
        double twiceArea = side(0).cross(side(1)).z();
        var sample = new Sample(
                twiceArea / 6, new double[3], new Vector3[3], new Vector3[3], new Vector3[3], new Vector3[0]);
        for (int k = 0; k < 3; k++) {
            sample.shapes[k] = (1 - part) / 3 + (k == corner ? part : 0);
            sample.gradients[k] = Vector3.Z.cross(side((k + 1) % 3)).times(1 / twiceArea);
        }
        for (int k = 0; k < 3; k++) {
            Vector3 forward = sample.gradients[(k + 1) % 3].times(sample.shapes[k]);
            Vector3 backward = sample.gradients[k].times(sample.shapes[(k + 1) % 3]);
            sample.bulges[k] = forward.plus(backward).times(4);
            sample.flows[k] = forward.minus(backward);
        }
        return sample;
    }

    private Sample quadrilateral(double xi, double eta) {
        Vector3 alongXi = tangent(side(0), side(2).times(-1), eta);
        Vector3 alongEta = tangent(side(3).times(-1), side(1), xi);
        double area = alongXi.cross(alongEta).z();
        Vector3 ofXi = alongEta.cross(Vector3.Z).times(1 / area);
        Vector3 ofEta = Vector3.Z.cross(alongXi).times(1 / area);
        Vector3[] bubbles = {
            tangent(side(3).times(-1), side(1), 0).cross(Vector3.Z).times(xi / area),
            Vector3.Z.cross(tangent(side(0), side(2).times(-1), 0)).times(eta / area)
        };
        var sample = new Sample(area, new double[4], new Vector3[4], new Vector3[4], new Vector3[4], bubbles);
        for (int k = 0; k < 4; k++) {
            sample.shapes[k] = (1 + XI[k] * xi) * (1 + ETA[k] * eta) / 4;
            sample.gradients[k] =
                    ofXi.times(XI[k] * (1 + ETA[k] * eta) / 4).plus(ofEta.times(ETA[k] * (1 + XI[k] * xi) / 4));
            // Even edges run along ξ, odd ones along η.
            double along = k % 2 == 0 ? xi : eta;
            double sign = k % 2 == 0 ? ETA[k] : XI[k];
            double nearness = (1 + sign * (k % 2 == 0 ? eta : xi)) / 2;
            Vector3 ofAlong = k % 2 == 0 ? ofXi : ofEta;
            sample.bulges[k] = ofAlong.times(-2 * along * nearness)
                    .plus((k % 2 == 0 ? ofEta : ofXi).times(sign * (1 - along * along) / 2));
            sample.flows[k] = ofAlong.times((k < 2 ? 0.5 : -0.5) * nearness);
        }
        return sample;
    }

    private static Vector3 tangent(Vector3 near, Vector3 far, double across) {
        return near.times((1 - across) / 4).plus(far.times((1 + across) / 4));
    }
}
