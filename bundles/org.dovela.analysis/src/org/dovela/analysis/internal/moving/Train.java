package org.dovela.analysis.internal.moving;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.model.Axle;
import org.dovela.model.Vehicle;

/** The axles of a vehicle, which may run either way and may have one gap that varies. */
public final class Train {
    /** The worst place of the axles, and their effect there as a magnitude. */
    public record Stand(double value, double[] stations) {}

    /** Some axles that move as one, with their stations from the first. */
    private record Group(double[] weights, double[] offsets, double total) {
        Group part(int from, int to) {
            double[] own = Arrays.copyOfRange(weights, from, to);
            return new Group(
                    own,
                    Arrays.copyOfRange(offsets, from, to),
                    DoubleStream.of(own).sum());
        }
    }

    /** @param way 1 where it runs as the lane does */
    private record Halves(int way, Group front, Group rear) {}

    /** Each way with the gap at its shortest, and at its longest. */
    private final List<Group> closed = new ArrayList<>();

    private final List<Group> open = new ArrayList<>();
    private final List<Halves> halves = new ArrayList<>();
    private final double[] weights;
    private final double play;
    private final int split;

    /** From the first axle to the last, with the gap at its shortest. */
    private final double length;

    /** @param factor on the weight of every axle */
    public Train(Vehicle vehicle, double factor) {
        List<Axle> axles = vehicle.getAxles();
        weights = axles.stream().mapToDouble(axle -> factor * axle.getWeight()).toArray();
        split = (vehicle.isSetVariable() ? vehicle.getVariable() : axles.size()) - 1;
        play = vehicle.isSetLongestGap()
                ? vehicle.getLongestGap() - axles.get(split).getGap()
                : 0;
        length = axles.stream().mapToDouble(Axle::getGap).sum();
        boolean symmetric = IntStream.range(1, weights.length)
                .allMatch(k -> weights[k] == weights[weights.length - 1 - k]
                        && axles.get(k).getGap()
                                == axles.get(weights.length - k).getGap());
        for (int way : weights.length == 0 ? new int[0] : symmetric && play == 0 ? new int[] {1} : new int[] {1, -1}) {
            double[] offsets = new double[weights.length];
            IntStream.range(1, offsets.length)
                    .forEach(k ->
                            offsets[k] = offsets[k - 1] - way * axles.get(k).getGap());
            var whole = new Group(weights, offsets, DoubleStream.of(weights).sum());
            closed.add(whole);
            if (play > 0) {
                open.add(new Group(weights, stations(offsets, 0, -way * play), whole.total));
                halves.add(new Halves(way, whole.part(0, split), whole.part(split, weights.length)));
            }
        }
    }

    /** That of all its axles. */
    public double weight() {
        return closed.isEmpty() ? 0 : closed.getFirst().total;
    }

    public double weight(int axle) {
        return weights[axle];
    }

    private double[] stations(double[] offsets, double front, double rear) {
        double[] stations = new double[offsets.length];
        Arrays.setAll(stations, k -> offsets[k] + (k < split ? front : rear));
        return stations;
    }

    /** The worst place for the side of a sign, if any is worse than a floor. */
    public Optional<Stand> worst(InfluenceLine line, int sign, double floor) {
        double peak = line.peak(sign);
        if (closed.isEmpty() || peak == 0 || peak * closed.getFirst().total <= floor) {
            return Optional.empty();
        }
        double total = closed.getFirst().total;
        var worst = new Stand(max(floor, (1 - 1e-6) * guess(line, sign)), new double[0]);
        InfluenceLine.Window window =
                line.above(new InfluenceLine.Window(0, line.count - 1), sign, worst.value / total);
        worst = rigid(closed, line, window, sign, worst);
        window = line.above(window, sign, worst.value / total);
        if (play > 0 && window.first() <= window.last()) {
            InfluenceLine.Window reach = line.widened(window, play + length);
            // On a single hump, closing the gap moves an axle up it and none down.
            if (line.hasValley(reach, sign)) {
                worst = rigid(outgrows(line) ? List.of() : open, line, window, sign, worst);
                for (Halves both : halves) {
                    worst = apart(both, line, reach, sign, worst);
                }
            }
        }
        return worst.stations.length == 0 ? Optional.empty() : Optional.of(worst);
    }

    /** Whether the gap can be so long that its limit never matters. */
    private boolean outgrows(InfluenceLine line) {
        return play > 3 * (line.length() + length);
    }

    private Stand rigid(List<Group> groups, InfluenceLine line, InfluenceLine.Window window, int sign, Stand known) {
        Stand worst = known;
        for (Group group : groups) {
            List<Sweep.Summit> better = Sweep.run(line, window, sign, group.weights, group.offsets, worst.value, false);
            if (!better.isEmpty()) {
                worst = new Stand(
                        better.getLast().value(),
                        stations(
                                group.offsets,
                                better.getLast().station(),
                                better.getLast().station()));
            }
        }
        return worst;
    }

    /** An effect that can surely be reached, so that the sweeps may skip most of the line. */
    private double guess(InfluenceLine line, int sign) {
        double[] offsets = closed.getFirst().offsets;
        double station = line.nearPeak(sign) - offsets[offsets.length / 2];
        double sum = 0;
        for (int k = 0; k < offsets.length; k++) {
            // Two axles may stand at jumps that cannot be had at once, so each takes the lesser side.
            sum += weights[k]
                    * max(
                            0,
                            min(
                                    sign * line.at(station + offsets[k] - 1e-7),
                                    sign * line.at(station + offsets[k] + 1e-7)));
        }
        return sum;
    }

    /** With the gap at neither of its limits, each half stands at a summit of its own. */
    private Stand apart(Halves both, InfluenceLine line, InfluenceLine.Window window, int sign, Stand known) {
        double peak = line.peak(sign);
        List<Sweep.Summit> fronts = Sweep.run(
                line, window, sign, both.front.weights, both.front.offsets, known.value - peak * both.rear.total, true);
        double best = 0;
        for (Sweep.Summit front : fronts) {
            best = max(best, front.value());
        }
        Stand worst = known;
        List<Sweep.Summit> rears =
                Sweep.run(line, window, sign, both.rear.weights, both.rear.offsets, known.value - best, true);
        if (outgrows(line)) {
            // One half may then stand off the lane altogether.
            double away = both.way * (line.length() + length);
            fronts.add(new Sweep.Summit(line.length() / 2 + away, 0));
            rears.add(new Sweep.Summit(line.length() / 2 - away, 0));
        }
        for (Sweep.Summit rear : rears) {
            for (Sweep.Summit front : fronts) {
                double opened = both.way * (front.station() - rear.station());
                if (opened >= 0 && opened <= play && front.value() + rear.value() > worst.value) {
                    double[] offsets = DoubleStream.concat(
                                    Arrays.stream(both.front.offsets), Arrays.stream(both.rear.offsets))
                            .toArray();
                    worst = new Stand(front.value() + rear.value(), stations(offsets, front.station(), rear.station()));
                }
            }
        }
        return worst;
    }
}
