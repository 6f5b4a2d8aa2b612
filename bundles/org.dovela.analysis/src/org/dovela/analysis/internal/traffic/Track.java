package org.dovela.analysis.internal.traffic;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.analysis.internal.Places;
import org.dovela.analysis.internal.Polynomials;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.analysis.internal.moving.Cubics;
import org.dovela.analysis.internal.moving.InfluenceLine;
import org.dovela.model.geometry.Vector3;

/** The way of a unit load along a lane, as pieces within which what it puts on the joints is cubic in its station. */
record Track(List<Piece> pieces) {
    /**
     * @param units the unit loads that make it up
     * @param shares the four coefficients of each
     */
    record Piece(double from, double to, int[] units, double[] shares, Optional<OnFrame> frame) {
        /** @param forces six on each node, by the distance from the start of the piece */
        static Piece of(
                double from,
                double to,
                int[] nodes,
                DoubleFunction<double[]> forces,
                Optional<OnFrame> frame,
                UnitLoads all) {
            double[][] cubics = Cubics.fit(to - from, distance -> {
                double[] own = forces.apply(distance);
                IntStream.range(0, nodes.length).forEach(k -> all.span(nodes[k], Places.gather(own, k)));
                return own;
            });
            IntStream.Builder units = IntStream.builder();
            DoubleStream.Builder shares = DoubleStream.builder();
            for (int k = 0; k < nodes.length; k++) {
                for (int unit : all.at(nodes[k])) {
                    units.add(unit);
                    for (int power = 0; power < 4; power++) {
                        double[] six = new double[6];
                        for (int dof = 0; dof < 6; dof++) {
                            six[dof] = cubics[6 * k + dof][power];
                        }
                        shares.add(all.share(unit, six));
                    }
                }
            }
            return new Piece(from, to, units.build().toArray(), shares.build().toArray(), frame);
        }

        /** Fills in the cubic of something that has these values under the unit loads. */
        void weigh(double[] values, double[] cubic) {
            double c0 = 0;
            double c1 = 0;
            double c2 = 0;
            double c3 = 0;
            for (int k = 0; k < units.length; k++) {
                double value = values[units[k]];
                c0 += value * shares[4 * k];
                c1 += value * shares[4 * k + 1];
                c2 += value * shares[4 * k + 2];
                c3 += value * shares[4 * k + 3];
            }
            cubic[0] = c0;
            cubic[1] = c1;
            cubic[2] = c2;
            cubic[3] = c3;
        }

        double length() {
            return to - from;
        }
    }

    /**
     * A unit load on a frame element.
     *
     * @param start the element's station at the start of the piece
     * @param sense -1 where the lane runs against the element
     */
    record OnFrame(int frame, double start, int sense, Vector3 force, Vector3 moment) {
        double station(double distance) {
            return start + sense * distance;
        }

        List<BeamLoad> loads(double distance) {
            return List.of(
                    new BeamLoad.Point(false, station(distance), force),
                    new BeamLoad.Point(true, station(distance), moment));
        }
    }

    /** Makes a line the influence line of a quantity. */
    void draw(Quantity quantity, InfluenceLine line) {
        line.clear();
        double[] c = new double[4];
        boolean local = !quantity.local().isEmpty();
        for (Piece piece : pieces) {
            if (quantity.underUnits().length > 0) {
                piece.weigh(quantity.underUnits(), c);
            }
            Quantity.Local own = local ? quantity.local().get(piece) : null;
            if (own == null) {
                line.add(piece.to, c[0], c[1], c[2], c[3]);
            } else {
                add(line, piece, c, own);
            }
        }
    }

    private static void add(InfluenceLine line, Piece piece, double[] common, Quantity.Local own) {
        if (own.cut() > 0) {
            double[] c = Polynomials.combine(1, common, 1, own.before());
            line.add(own.cut() < piece.length() ? piece.from + own.cut() : piece.to, c[0], c[1], c[2], c[3]);
        }
        if (own.cut() < piece.length()) {
            double[] c = Polynomials.shifted(Polynomials.combine(1, common, 1, own.after()), own.cut());
            line.add(piece.to, c[0], c[1], c[2], c[3]);
        }
    }
}
