package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.SectionForces;
import org.dovela.model.InternalForce;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;

/** A static response, plus one side of what swings about it: spectra, and the envelopes of moving loads. */
final class SignedResponse extends MeasuredResponse {
    /** The side that each group of a member's forces takes. Whatever is not a member's takes the first. */
    record Signs(int axial, int major, int minor) {
        int of(InternalForce force) {
            return switch (force) {
                case P, T -> axial;
                case V2, M3 -> major;
                case V3, M2 -> minor;
            };
        }
    }

    /**
     * A case with its factor.
     *
     * @param sides the magnitudes of a spectrum; or the greatest and the least of a moving load
     */
    record Swing(List<Response> sides, double factor) {
        boolean isSpectrum() {
            return sides.size() == 1;
        }

        Response side(int sign) {
            return sign * factor > 0 ? sides.getFirst() : sides.getLast();
        }

        double factor(int sign) {
            return isSpectrum() ? sign * factor : factor;
        }
    }

    private final Response steady;
    private final List<Swing> swings;
    private final Signs signs;

    SignedResponse(Response steady, List<Swing> swings, Signs signs) {
        super(steady.name());
        this.steady = steady;
        this.swings = swings;
        this.signs = signs;
    }

    @Override
    public Map<LoadPattern, Double> factors() {
        return steady.factors();
    }

    @Override
    public boolean isSeismic() {
        return steady.isSeismic() || swings.stream().anyMatch(Swing::isSpectrum);
    }

    @Override
    public boolean isSecondOrder() {
        return steady.isSecondOrder()
                && swings.stream().allMatch(swing -> swing.side(1).isSecondOrder());
    }

    @Override
    public double[] measure(Function<Response, double[]> linear) {
        return sum(response -> response.measure(linear));
    }

    @Override
    protected double[] measure(Subject subject, Function<Response, double[]> linear) {
        return sum(linear);
    }

    private double[] sum(Function<Response, double[]> values) {
        double[] sum = values.apply(steady);
        for (Swing swing : swings) {
            sum = Polynomials.combine(1, sum, swing.factor(signs.axial), values.apply(swing.side(signs.axial)));
        }
        return sum;
    }

    @Override
    public MemberResponse member(Member member) {
        MemberResponse own = steady.member(member);
        return new MemberResponse(
                own.axes(),
                InternalForce.VALUES.stream()
                        .map(force -> sum(own, member, signs.of(force), each -> each.force(force)))
                        .toList(),
                new Later<>(
                        3,
                        () -> IntStream.rangeClosed(1, 3)
                                .mapToObj(axis -> sum(own, member, signs.axial, each -> each.displacement(axis)))
                                .toList()));
    }

    private Diagram sum(MemberResponse own, Member member, int sign, Function<MemberResponse, Diagram> diagram) {
        Diagram sum = diagram.apply(own);
        for (Swing swing : swings) {
            sum = sum.combine(1, diagram.apply(swing.side(sign).member(member)), swing.factor(sign));
        }
        return sum;
    }

    /** Moving loads bring the forces that go with each of their extremes, and spectra every sign of their moments. */
    @Override
    public List<SectionForces> sections(Member member, double[] stations) {
        List<SectionForces> sets = steady.sections(member, stations);
        double[][] shaking = new double[stations.length][6];
        for (Swing swing : swings) {
            List<SectionForces> added = swing.side(signs.axial).sections(member, stations);
            if (swing.isSpectrum()) {
                Arrays.setAll(
                        shaking,
                        k -> Polynomials.combine(
                                1, shaking[k], swing.factor, added.get(k).values()));
            } else {
                List<SectionForces> before = sets;
                sets = IntStream.range(0, added.size())
                        .mapToObj(k -> new SectionForces(
                                added.get(k).station(),
                                Polynomials.combine(
                                        1,
                                        before.get((int) ((long) k * before.size() / added.size()))
                                                .values(),
                                        swing.factor,
                                        added.get(k).values())))
                        .toList();
            }
        }
        if (swings.stream().noneMatch(Swing::isSpectrum)) {
            return sets;
        }
        List<SectionForces> all = new ArrayList<>();
        // The side of a moving load says nothing of the spectrum's axial force.
        List<Signs> falls = sets.size() == stations.length
                ? everySign(signs.axial)
                : Stream.of(1, -1).flatMap(axial -> everySign(axial).stream()).toList();
        for (int k = 0; k < sets.size(); k++) {
            double[] magnitudes = shaking[k / (sets.size() / stations.length)];
            for (Signs each : falls) {
                double[] values = sets.get(k).values().clone();
                InternalForce.VALUES.forEach(
                        force -> values[force.getValue()] += each.of(force) * magnitudes[force.getValue()]);
                all.add(new SectionForces(sets.get(k).station(), values));
            }
        }
        return all;
    }

    private static List<Signs> everySign(int axial) {
        return List.of(
                new Signs(axial, 1, 1), new Signs(axial, -1, 1), new Signs(axial, 1, -1), new Signs(axial, -1, -1));
    }

    @Override
    public List<Response> signs() {
        return everySign(signs.axial).stream()
                .<Response>map(each -> new SignedResponse(steady, swings, each))
                .toList();
    }
}
