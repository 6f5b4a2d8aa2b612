package org.dovela.analysis.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.analysis.internal.Later;
import org.dovela.analysis.internal.MeasuredResponse;
import org.dovela.analysis.internal.MeshedMember;
import org.dovela.analysis.internal.Structure;
import org.dovela.model.DirectionalCombination;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.SpectrumCase;

/** The magnitudes of a spectrum case. */
final class SpectrumResponse extends MeasuredResponse {
    private static final int DIVISIONS = 8;
    private static final int DIAGRAMS = 9;

    /** One excitation, and the static response to its accidental torsion. */
    record Shaking(ModalSum sum, Optional<Response> torsion) {}

    private final Structure structure;
    private final List<Response> shapes;
    private final List<Shaking> shakings;
    private final DirectionalCombination rule;
    private final double orthogonal;
    /** Every combination with this case asks for them again. */
    private final Map<Member, MemberResponse> members = new ConcurrentHashMap<>();

    private final Map<Subject, double[]> measured = new ConcurrentHashMap<>();

    SpectrumResponse(SpectrumCase loadCase, Structure structure, Modes modes, List<Shaking> shakings) {
        super(loadCase.getName());
        this.structure = structure;
        this.shakings = shakings;
        shapes = modes.modes().stream().map(Modes.Mode::shape).toList();
        rule = loadCase.getCombineDirections();
        orthogonal = loadCase.getOrthogonal();
    }

    @Override
    public Map<LoadPattern, Double> factors() {
        return Map.of();
    }

    @Override
    public boolean isSecondOrder() {
        return shapes.getFirst().isSecondOrder();
    }

    @Override
    public double[] measure(Function<Response, double[]> linear) {
        List<double[]> inShapes = shapes.stream().map(linear).toList();
        int size = inShapes.getFirst().length;
        List<double[]> twisted = shakings.stream()
                .map(shaking -> shaking.torsion.map(linear).orElseGet(() -> new double[size]))
                .toList();
        double[] magnitudes = new double[size];
        double[] inModes = new double[shapes.size()];
        for (int k = 0; k < size; k++) {
            for (int mode = 0; mode < inModes.length; mode++) {
                inModes[mode] = inShapes.get(mode)[k];
            }
            double greatest = 0;
            double sum = 0;
            double squares = 0;
            for (int direction = 0; direction < shakings.size(); direction++) {
                double value = shakings.get(direction).sum.combine(inModes) + Math.abs(twisted.get(direction)[k]);
                greatest = Math.max(greatest, value);
                sum += value;
                squares += value * value;
            }
            magnitudes[k] =
                    rule == DirectionalCombination.SRSS ? Math.sqrt(squares) : greatest + orthogonal * (sum - greatest);
        }
        return magnitudes;
    }

    @Override
    protected double[] measure(Subject subject, Function<Response, double[]> linear) {
        return Later.cached(measured, subject, () -> measure(linear)).clone();
    }

    @Override
    public MemberResponse member(Member member) {
        return members.computeIfAbsent(member, this::magnitudes);
    }

    /** Exact at the eighth points and the joints. Between them a magnitude sags, so the straight line is safe. */
    private MemberResponse magnitudes(Member member) {
        MeshedMember meshed = structure.member(member);
        var places = new Stations(0, meshed.length());
        double[] joints = meshed.stations();
        Arrays.stream(joints).forEach(places::add);
        IntStream.range(1, DIVISIONS)
                .mapToDouble(k -> meshed.length() * k / DIVISIONS)
                .filter(station ->
                        Arrays.stream(joints).noneMatch(joint -> Math.abs(joint - station) < 1e-6 * meshed.length()))
                .forEach(places::add);
        double[] breaks = places.toArray();
        int pieces = breaks.length - 1;
        double[] ends = measure(response -> {
            MemberResponse own = response.member(member);
            double[] values = new double[DIAGRAMS * 2 * pieces];
            for (int k = 0; k < values.length; k++) {
                int index = k / (2 * pieces);
                int piece = k / 2 % pieces;
                double inside = (k % 2 == 0 ? 1e-12 : -1e-12) * meshed.length();
                values[k] = (index < 6
                                ? own.forces().get(index)
                                : own.displacements().get(index - 6))
                        .at(breaks[piece + k % 2] + inside);
            }
            return values;
        });
        List<Diagram> diagrams = IntStream.range(0, DIAGRAMS)
                .mapToObj(index -> new Diagram(
                        breaks,
                        IntStream.range(0, pieces)
                                .mapToObj(piece -> {
                                    int at = 2 * (index * pieces + piece);
                                    return new double[] {
                                        ends[at], (ends[at + 1] - ends[at]) / (breaks[piece + 1] - breaks[piece])
                                    };
                                })
                                .toArray(double[][]::new)))
                .toList();
        return new MemberResponse(meshed.axes(), diagrams.subList(0, 6), diagrams.subList(6, DIAGRAMS));
    }
}
