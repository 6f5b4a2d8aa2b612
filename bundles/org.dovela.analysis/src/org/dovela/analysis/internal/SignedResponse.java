package org.dovela.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.model.InternalForce;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;

/** A static response, plus or minus the magnitudes of some spectra. */
final class SignedResponse extends MeasuredResponse {
    /** The sign of the spectra in each group of a member's forces. Whatever is not a member's takes the first. */
    record Signs(int axial, int major, int minor) {
        int of(InternalForce force) {
            return switch (force) {
                case P, T -> axial;
                case V2, M3 -> major;
                case V3, M2 -> minor;
            };
        }
    }

    private final Response steady;
    private final Map<Response, Double> spectra;
    private final Signs signs;

    SignedResponse(Response steady, Map<Response, Double> spectra, Signs signs) {
        super(steady.name());
        this.steady = steady;
        this.spectra = spectra;
        this.signs = signs;
    }

    @Override
    public Map<LoadPattern, Double> factors() {
        return steady.factors();
    }

    @Override
    public boolean isSecondOrder() {
        return steady.isSecondOrder() && spectra.keySet().stream().allMatch(Response::isSecondOrder);
    }

    @Override
    public double[] measure(Function<Response, double[]> linear) {
        double[] values = linear.apply(steady).clone();
        spectra.forEach((spectrum, factor) -> {
            double[] magnitudes = spectrum.measure(linear);
            Arrays.setAll(values, k -> values[k] + signs.axial * factor * magnitudes[k]);
        });
        return values;
    }

    @Override
    public MemberResponse member(Member member) {
        MemberResponse sum = steady.member(member);
        for (var spectrum : spectra.entrySet()) {
            MemberResponse own = sum;
            MemberResponse added = spectrum.getKey().member(member);
            double factor = spectrum.getValue();
            sum = new MemberResponse(
                    own.axes(),
                    InternalForce.VALUES.stream()
                            .map(force -> own.force(force).combine(1, added.force(force), signs.of(force) * factor))
                            .toList(),
                    IntStream.rangeClosed(1, 3)
                            .mapToObj(axis ->
                                    own.displacement(axis).combine(1, added.displacement(axis), signs.axial * factor))
                            .toList());
        }
        return sum;
    }

    @Override
    public List<Response> signs() {
        return IntStream.range(0, 4)
                .<Response>mapToObj(
                        k -> new SignedResponse(steady, spectra, new Signs(signs.axial, 1 - k % 2 * 2, 1 - k / 2 * 2)))
                .toList();
    }
}
