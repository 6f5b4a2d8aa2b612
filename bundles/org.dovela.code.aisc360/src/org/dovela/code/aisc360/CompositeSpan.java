package org.dovela.code.aisc360;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.min;
import static org.dovela.code.aisc360.Texts.text;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.design.DesignMember;
import org.dovela.design.Span;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.InternalForce;
import org.dovela.model.geometry.LocalAxes;

/** The moment along one span of a composite beam, by the distance from its start. */
record CompositeSpan(String name, double length, DoubleUnaryOperator moment) {
    static final int PARTS = 120;

    static CompositeSpan of(DesignMember member, Response response) {
        Span span = spanOf(member);
        Diagram moment = member.alongLine(response, InternalForce.M3);
        double start = span.from() - member.lineStart();
        return new CompositeSpan(
                response.name(), span.length(), x -> moment.at(start + clamp(x, 1e-9, span.length() - 1e-9)));
    }

    static Span spanOf(DesignMember member) {
        List<Span> spans = member.spans(Span.Hold.ALONG_2);
        if (spans.size() > 1
                || spans.getFirst().isCantilever()
                || LocalAxes.of(member.member()).axis2().z() < 0.9) {
            throw new OutOfScopeException(text("scope.compositeSpan"));
        }
        return spans.getFirst();
    }

    /** A simple span under a uniform load. */
    static CompositeSpan uniform(String name, double length, double load) {
        return new CompositeSpan(name, length, x -> load * x * (length - x) / 2);
    }

    CompositeSpan plus(double factor, CompositeSpan other) {
        return new CompositeSpan(name, length, x -> at(x) + factor * other.at(x));
    }

    double at(double station) {
        return moment.applyAsDouble(station);
    }

    Stations stations() {
        return new Stations(0, length).evenly(PARTS);
    }

    /** From a station to the nearer point where the moment stops sagging. */
    double toZero(double station) {
        double reach = min(station, length - station);
        for (double distance = 0; distance < reach; distance += length / PARTS) {
            double next = min(reach, distance + length / PARTS) * (1 - 1e-6);
            if (at(station - next) <= 0 || at(station + next) <= 0) {
                return distance;
            }
        }
        return reach;
    }

    /** The greatest deflection from the chord, times EI. */
    double sag() {
        double step = length / PARTS;
        double[] shape = new double[PARTS + 1];
        for (int k = 1; k < PARTS; k++) {
            shape[k + 1] = 2 * shape[k]
                    - shape[k - 1]
                    - step * step * (at((k - 1) * step) + 10 * at(k * step) + at((k + 1) * step)) / 12;
        }
        return IntStream.rangeClosed(0, PARTS)
                .mapToDouble(k -> abs(shape[k] - shape[PARTS] * k / PARTS))
                .max()
                .orElseThrow();
    }

    /** The same span with no moments at its ends. */
    CompositeSpan released() {
        return new CompositeSpan(name, length, x -> at(x) - at(0) - (at(length) - at(0)) * x / length);
    }
}
