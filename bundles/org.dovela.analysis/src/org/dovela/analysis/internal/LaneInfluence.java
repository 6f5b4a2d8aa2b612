package org.dovela.analysis.internal;

import org.dovela.model.Lane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Influence;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Placing;
import org.dovela.analysis.internal.moving.InfluenceLine;
import org.dovela.analysis.internal.moving.Train;
import org.dovela.model.Joint;
import static java.lang.Math.max;
/** The influence lines of one quantity on every track of some traffic, and the search over them. */
final class LaneInfluence implements Influence {
    /** A support is an end one if its influence peaks within this many metres of an end of the lane. */
    private static final double ABUTMENT = 3;

    private record Worst(Traffic.Choice choice, Optional<Train.Stand> stand, double value) {}

    /** The lanes that are loaded, and the magnitude that they give. */
    private record Loaded(int sign, List<Worst> lanes, double value) {}

    private final Traffic traffic;
    private final Quantity quantity;
    private final Supplier<Map<Joint, Double>> surface;
    private final InfluenceLine[] lines;

    LaneInfluence(Traffic traffic, Quantity quantity, Supplier<Map<Joint, Double>> surface) {
        this.traffic = traffic;
        this.quantity = quantity;
        this.surface = surface;
        lines = new InfluenceLine[traffic.tracks.size()];
        Arrays.setAll(lines, track -> traffic.tracks.get(track).line(quantity));
    }

    /** The greatest and the least value. */
    static double[] range(Traffic traffic, Quantity quantity) {
        if (quantity.isZero()) {
            return new double[2];
        }
        var influence = new LaneInfluence(traffic, quantity, Map::of);
        double most = influence.load(1).value;
        double least = influence.load(-1).value;
        return traffic.moving.isReversible() ? new double[] {max(most, least), -max(most, least)} : new double[] {most, -least};
    }

    private Loaded load(int sign) {
        List<Worst> worst = new ArrayList<>(traffic.lanes.size());
        for (List<Traffic.Choice> lane : traffic.lanes) {
            Worst own = worst(lane, sign);
            int rank = 0;
            while (rank < worst.size() && worst.get(rank).value >= own.value) {
                rank++;
            }
            worst.add(rank, own);
        }
        // Of all the sets of so many lanes, that of the worst ones governs.
        int governing = 0;
        double value = 0;
        double sum = 0;
        for (int count = 1; count <= worst.size() && worst.get(count - 1).value > 0; count++) {
            sum += worst.get(count - 1).value;
            if (traffic.presence(count) * sum > value) {
                value = traffic.presence(count) * sum;
                governing = count;
            }
        }
        return new Loaded(sign, worst.subList(0, governing), value);
    }

    private Worst worst(List<Traffic.Choice> choices, int sign) {
        var worst = new Worst(choices.getFirst(), Optional.empty(), 0);
        for (Traffic.Choice choice : choices) {
            InfluenceLine line = lines[choice.axleTrack()];
            if (!choice.vehicle().isAtPiers() || isOverPier(line, sign)) {
                double spread = choice.vehicle().getLaneLoad() * lines[choice.laneTrack()].area(sign);
                Optional<Train.Stand> stand = choice.train().worst(line, sign, worst.value - spread);
                double value = spread + (stand.isPresent() ? stand.get().value() : 0);
                worst = value > worst.value ? new Worst(choice, stand, value) : worst;
            }
        }
        return worst;
    }

    private boolean isOverPier(InfluenceLine line, int sign) {
        if (quantity.effect().ofSupport()) {
            double station = line.nearPeak(line.peak(1) > line.peak(-1) ? 1 : -1);
            return station > ABUTMENT && station < line.length() - ABUTMENT;
        }
        double uniform = 0;
        for (InfluenceLine each : lines) {
            uniform += each.area(sign) - each.area(-sign);
        }
        return quantity.effect().hogging() == sign && uniform > 0;
    }

    @Override
    public Placing extreme(LoadingResult.Bound bound) {
        int sign = bound == LoadingResult.Bound.MAX ? 1 : -1;
        Loaded loaded = load(sign);
        if (traffic.moving.isReversible()) {
            Loaded opposite = load(-sign);
            loaded = opposite.value > loaded.value ? opposite : loaded;
        }
        int side = loaded.sign;
        return new Placing(sign * loaded.value, traffic.presence(max(1, loaded.lanes.size())), loaded.lanes.stream().map(worst -> position(worst, side, sign * side)).toList());
    }

    /** @param sense -1 where the loads are reversed */
    private Placing.Position position(Worst worst, int sign, int sense) {
        Traffic.Choice choice = worst.choice;
        double[] stations = worst.stand.map(Train.Stand::stations).orElse(new double[0]);
        double spread = choice.vehicle().getLaneLoad();
        return new Placing.Position(choice.lane(), choice.vehicle(), choice.aside(),
                IntStream.range(0, stations.length).filter(axle -> sign * lines[choice.axleTrack()].at(stations[axle]) > 0).mapToObj(axle -> new Placing.Axle(stations[axle], sense * choice.train().weight(axle))).toList(),
                sense * spread, spread == 0 ? List.of() : lines[choice.laneTrack()].stretches(sign));
    }

    @Override
    public double under(Placing placing) {
        double sum = 0;
        for (Placing.Position position : placing.positions()) {
            Traffic.Choice choice = traffic.lanes.stream().flatMap(List::stream).filter(each -> each.lane() == position.lane() && each.vehicle() == position.vehicle() && each.aside() == position.aside()).findFirst().orElseThrow(() -> new IllegalArgumentException("A placing of another case"));
            for (Placing.Axle axle : position.axles()) {
                sum += axle.load() * lines[choice.axleTrack()].at(axle.station());
            }
            for (Placing.Stretch stretch : position.loaded()) {
                sum += position.laneLoad() * lines[choice.laneTrack()].integral(stretch.from(), stretch.to());
            }
        }
        return placing.presence() * sum;
    }

    @Override
    public Map<Lane, Diagram> lines() {
        Map<Lane, Diagram> all = new LinkedHashMap<>();
        for (List<Traffic.Choice> lane : traffic.lanes) {
            Traffic.Choice first = lane.getFirst();
            Diagram line = lines[first.axleTrack()].diagram();
            // Along members, the tracks of the two edges come first, and their mean is the middle.
            all.put(first.lane(), first.aside() == first.lane().getEccentricity() ? line : line.combine(0.5, lines[lane.get(1).axleTrack()].diagram(), 0.5));
        }
        return all;
    }

    @Override
    public Map<Joint, Double> surface() {
        return surface.get();
    }
}
