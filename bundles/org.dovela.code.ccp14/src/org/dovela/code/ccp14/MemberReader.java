package org.dovela.code.ccp14;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.design.DesignMember;
import org.dovela.design.Forces;
import org.dovela.design.Span;
import org.dovela.mechanics.bars.Range;
import org.dovela.model.ColumnBars;
import org.dovela.model.InternalForce;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.PileSoil;
import org.dovela.model.geometry.LocalAxes;

/** Reads the demands on one member, at enough stations to hold every peak. */
final class MemberReader {
    private final DesignMember member;
    private final double[] stations;
    private final DoublePredicate nearEnd;
    private final Map<Response, List<Demand>> read = new ConcurrentHashMap<>();

    MemberReader(DesignMember member, Cage cage, Optional<PileSoil> soil) {
        this.member = member;

        var found = new Stations(
                        member.member().getEndZoneI(),
                        member.length() - member.member().getEndZoneJ())
                .evenly(member.length() <= 2 ? 2 : 16);
        List<Range> zones = closeTies(member, cage, soil);
        nearEnd = station -> zones.stream().anyMatch(zone -> station > zone.from() && station < zone.to());
        zones.forEach(zone -> found.add(zone.from()).add(zone.to()));
        // Point loads make the shear jump, and a moving load is tabulated at its peaks.
        Set<Set<LoadPattern>> seen = new HashSet<>();
        for (Response response : member.strength()) {
            if (!response.isSeismic() && seen.add(response.patterns())) {
                addPeaks(found, member.in(response), soil.isEmpty());
            }
        }
        double[] all = found.toArray();
        stations = IntStream.range(0, all.length)
                .filter(k -> k == 0 || k == all.length - 1 || all[k] - all[k - 1] > (soil.isPresent() ? 0.02 : 0))
                .mapToDouble(k -> all[k])
                .toArray();
    }

    /** Where the ties are at their closer spacing. */
    static List<Range> closeTies(DesignMember member, Cage cage, Optional<PileSoil> soil) {
        boolean pier = cage.bars instanceof ColumnBars;
        Member own = member.member();
        List<Range> zones = new ArrayList<>();
        for (Span span : Stream.of(Span.Hold.ALONG_2, pier ? Span.Hold.ALONG_3 : Span.Hold.ALONG_2)
                .flatMap(hold -> member.spans(hold).stream())
                .toList()) {
            double reach = pier ? Pier.endLength(cage, span.length()) : 2 * cage.size(true);
            zones.add(new Range(span.from() - 1, span.from() + own.getEndZoneI() + reach));
            zones.add(new Range(span.to() - own.getEndZoneJ() - reach, span.to() + 1));
        }
        // A pier in soil may hinge from one diameter above the ground to three below its fixity (5.10.11.4.1e).
        DoubleUnaryOperator station =
                level -> (level - own.getI().getZ()) / LocalAxes.of(own).axis1().z();
        soil.filter(_ -> pier)
                .ifPresent(ground -> zones.add(Range.between(
                        station.applyAsDouble(ground.getGround() + Pier.endLength(cage, 0)),
                        station.applyAsDouble(ground.getGround() - Pier.fixity(cage, ground) - 3 * cage.size(true)))));
        return zones;
    }

    private static void addPeaks(Stations found, MemberResponse own, boolean bothSides) {
        for (InternalForce force : List.of(InternalForce.V2, InternalForce.V3, InternalForce.M2, InternalForce.M3)) {
            Diagram diagram = own.force(force);
            found.breaksOf(diagram);
            if (bothSides && force.getValue() > InternalForce.T_VALUE) {
                DoubleStream.of(diagram.max().station(), diagram.min().station())
                        .forEach(station -> found.add(Math.round(100 * station) / 100.0));
            }
        }
    }

    List<Demand> under(List<Response> responses) {
        List<OptionalDouble> places =
                DoubleStream.of(stations).mapToObj(OptionalDouble::of).toList();
        boolean[] near = new boolean[stations.length];
        IntStream.range(0, near.length).forEach(k -> near[k] = nearEnd.test(stations[k]));
        Function<Response, List<Demand>> reader = response -> {
            boolean seismic = response.isSeismic();
            return response.sections(member.member(), stations).stream()
                    .map(each -> {
                        int k = Arrays.binarySearch(stations, each.station());
                        return new Demand(Forces.of(response.name(), seismic, each.values()), places.get(k), near[k]);
                    })
                    .toList();
        };
        // The first finds the places of the traffic, which the others then share.
        responses.stream().limit(1).forEach(response -> read.computeIfAbsent(response, reader));
        return responses.parallelStream().map(response -> read.computeIfAbsent(response, reader)).toList().stream()
                .flatMap(List::stream)
                .toList();
    }
}
