package org.dovela.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.dovela.model.Member;

/**
 * The result of a case or a combination.
 *
 * @param alternatives one response; for an envelope, or a sum that holds one, each that it chooses among
 */
public record LoadingResult(boolean isEnvelope, List<Response> alternatives) {
    /** Which side of an envelope. */
    public enum Bound {
        MAX,
        MIN;

        /** The greater or the lesser of two values. */
        public double of(double a, double b) {
            return this == MAX ? Math.max(a, b) : Math.min(a, b);
        }
    }

    /** The response of a result that is not an envelope. */
    public Response single() {
        if (isEnvelope) {
            throw new IllegalStateException("An envelope has no single response");
        }
        return alternatives.getFirst();
    }

    /** What a member has to be checked under: each alternative, in every way that a spectrum's signs can fall. */
    public List<Response> situations() {
        return alternatives.stream()
                .flatMap(response -> response.signs().stream())
                .toList();
    }

    /** The greatest or least of each of several values over the alternatives. */
    public double[] bound(Bound bound, Function<Response, double[]> values) {
        double[] result = values.apply(alternatives.getFirst()).clone();
        for (Response response : alternatives.subList(1, alternatives.size())) {
            double[] other = values.apply(response);
            Arrays.setAll(result, i -> bound.of(result[i], other[i]));
        }
        return result;
    }

    /** The forces of a member at enough stations to draw them, every true extreme among them. */
    public ForceTable forces(Member member) {
        return new ForceTable(
                alternatives.stream().map(response -> response.member(member)).toList());
    }
}
