package org.dovela.analysis.internal.traffic;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.dovela.model.Lane;

/** The influence lines of one quantity on every track of some traffic, and the search over them. */
final class LaneInfluence implements Influence {
    /** A support is an end one if its influence peaks within this many metres of an end of the lane. */
    private static final double ABUTMENT = 3;

    /** @param unsearched the number of the lane, where the value is only a bound; otherwise -1 */
    private record Worst(Traffic.Choice choice, Optional<Train.Stand> stand, double value, int unsearched) {}

    /** The lanes that are loaded, and the magnitude that they give. */
    private record Loaded(int sign, List<Worst> lanes, double value) {}

    private final Traffic traffic;
    private final Quantity quantity;
    private final Supplier<Map<Joint, Double>> surface;
    private final InfluenceLine[] lines;

    LaneInfluence(Traffic traffic, Quantity quantity, Supplier<Map<Joint, Double>> surface) {
        this(traffic, quantity, surface, traffic.blankLines());
    }

    private LaneInfluence(
            Traffic traffic, Quantity quantity, Supplier<Map<Joint, Double>> surface, InfluenceLine[] lines) {
        this.traffic = traffic;
        this.quantity = quantity;
        this.surface = surface;
        this.lines = lines;
        for (int track = 0; track < lines.length; track++) {
            traffic.tracks.get(track).draw(quantity, lines[track]);
        }
    }

    /** The greatest and the least value. */
    static double[] range(Traffic traffic, Quantity quantity) {
        if (quantity.isZero()) {
            return new double[2];
        }
        InfluenceLine[] lines = Objects.requireNonNullElseGet(traffic.spareLines.poll(), traffic::blankLines);
        var influence = new LaneInfluence(traffic, quantity, Map::of, lines);
        double most = influence.load(1).value;
        double least = influence.load(-1).value;
        traffic.spareLines.add(lines);
        return traffic.moving.isReversible()
                ? new double[] {max(most, least), -max(most, least)}
                : new double[] {most, -least};
    }

    /** Lanes start with a bound on their effect. One is searched only once it is among those that would govern. */
    private Loaded load(int sign) {
        Worst[] lanes = new Worst[traffic.lanes.size()];
        for (int lane = 0; lane < lanes.length; lane++) {
            rank(lanes, lane, bound(lane, sign));
        }
        while (true) {
            // Of all the sets of so many lanes, that of the worst ones governs.
            int governing = 0;
            double value = 0;
            double sum = 0;
            for (int count = 1; count <= lanes.length && lanes[count - 1].value > 0; count++) {
                sum += lanes[count - 1].value;
                if (traffic.presence(count) * sum > value) {
                    value = traffic.presence(count) * sum;
                    governing = count;
                }
            }
            int open = 0;
            while (open < governing && lanes[open].unsearched < 0) {
                open++;
            }
            if (open == governing) {
                return new Loaded(sign, Arrays.asList(lanes).subList(0, governing), value);
            }
            Worst found = worst(traffic.lanes.get(lanes[open].unsearched), sign);
            System.arraycopy(lanes, open + 1, lanes, open, lanes.length - open - 1);
            rank(lanes, lanes.length - 1, found);
        }
    }

    /** Puts a lane among so many that are in falling order. */
    private static void rank(Worst[] lanes, int count, Worst added) {
        int place = count;
        while (place > 0 && lanes[place - 1].value < added.value) {
            lanes[place] = lanes[place - 1];
            place--;
        }
        lanes[place] = added;
    }

    private Worst bound(int lane, int sign) {
        double most = 0;
        for (Traffic.Choice choice : traffic.lanes.get(lane)) {
            InfluenceLine line = lines[choice.axleTrack()];
            if (!choice.vehicle().isAtPiers() || isOverPier(line, sign)) {
                most = max(
                        most,
                        choice.laneLoad() * lines[choice.laneTrack()].area(sign)
                                + choice.train().weight() * line.peak(sign));
            }
        }
        return new Worst(traffic.lanes.get(lane).getFirst(), Optional.empty(), most, lane);
    }

    private Worst worst(List<Traffic.Choice> choices, int sign) {
        var worst = new Worst(choices.getFirst(), Optional.empty(), 0, -1);
        for (Traffic.Choice choice : choices) {
            InfluenceLine line = lines[choice.axleTrack()];
            if (!choice.vehicle().isAtPiers() || isOverPier(line, sign)) {
                double spread = choice.laneLoad() * lines[choice.laneTrack()].area(sign);
                Optional<Train.Stand> stand = choice.train().worst(line, sign, worst.value - spread);
                double value = spread + (stand.isPresent() ? stand.get().value() : 0);
                worst = value > worst.value ? new Worst(choice, stand, value, -1) : worst;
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
        return new Placing(
                sign * loaded.value,
                traffic.presence(max(1, loaded.lanes.size())),
                loaded.lanes.stream()
                        .map(worst -> position(worst, side, sign * side))
                        .toList());
    }

    /** @param sense -1 where the loads are reversed */
    private Placing.Position position(Worst worst, int sign, int sense) {
        Traffic.Choice choice = worst.choice;
        double[] stations = worst.stand.map(Train.Stand::stations).orElse(new double[0]);
        double spread = choice.vehicle().getLaneLoad();
        return new Placing.Position(
                choice.lane(),
                choice.vehicle(),
                choice.aside(),
                IntStream.range(0, stations.length)
                        .filter(axle -> sign * lines[choice.axleTrack()].at(stations[axle]) > 0)
                        .mapToObj(axle -> new Placing.Axle(
                                stations[axle], sense * choice.train().weight(axle)))
                        .toList(),
                sense * spread,
                spread == 0 ? List.of() : lines[choice.laneTrack()].stretches(sign));
    }

    @Override
    public double under(Placing placing) {
        double sum = 0;
        for (Placing.Position position : placing.positions()) {
            Traffic.Choice choice = traffic.lanes.stream()
                    .flatMap(List::stream)
                    .filter(each -> each.lane() == position.lane()
                            && each.vehicle() == position.vehicle()
                            && each.aside() == position.aside())
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("A placing of another case"));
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
            all.put(
                    first.lane(),
                    first.aside() == first.lane().getEccentricity()
                            ? line
                            : line.combine(0.5, lines[lane.get(1).axleTrack()].diagram(), 0.5));
        }
        return all;
    }

    @Override
    public Map<Joint, Double> surface() {
        return surface.get();
    }
}
