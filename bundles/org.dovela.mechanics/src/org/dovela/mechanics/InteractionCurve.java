package org.dovela.mechanics;

import static java.lang.Math.PI;
import static java.lang.Math.clamp;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The strength of a section that bends towards one side, from pure tension to pure compression. */
public final class InteractionCurve {
    private final List<ConcreteSection.Strength> points;
    private final double angle;

    /** The curve with the side at an angle compressed. Its points include the kinks at yield and at a strain of 0.005. */
    public InteractionCurve(ConcreteSection section, StressBlock block, double angle) {
        this.angle = angle;
        double bar = section.farthestBar(angle);
        double whole = (section.reach(angle) + section.reach(angle + PI)) / block.depthFactor();
        double balanced = bar * StressBlock.CRUSHING / (StressBlock.CRUSHING + block.yieldStrain());
        double ductile = min(0.375 * bar, 0.99 * balanced);
        points = Stream.of(
                        DoubleStream.of(1e-7 * bar),
                        IntStream.rangeClosed(1, 20).mapToDouble(k -> ductile * pow(k / 20.0, 1.3)),
                        IntStream.rangeClosed(1, 12).mapToDouble(k -> ductile + (balanced - ductile) * k / 12),
                        IntStream.rangeClosed(1, 14).mapToDouble(k -> balanced + (whole - balanced) * k / 14),
                        DoubleStream.of(1.3 * whole, 2 * whole, 1e7 * whole))
                .flatMapToDouble(depths -> depths)
                .mapToObj(depth -> section.at(block, angle, depth))
                .toList();
    }

    List<ConcreteSection.Strength> points() {
        return points;
    }

    private double moment(ConcreteSection.Strength point) {
        return point.m3() * cos(angle) + point.m2() * sin(angle);
    }

    private double interpolate(double n, ToDoubleFunction<ConcreteSection.Strength> value) {
        int after = 1;
        while (after < points.size() - 1 && points.get(after).n() < n) {
            after++;
        }
        ConcreteSection.Strength low = points.get(after - 1);
        ConcreteSection.Strength high = points.get(after);
        double part = high.n() > low.n() ? clamp((n - low.n()) / (high.n() - low.n()), 0, 1) : 0;
        return (1 - part) * value.applyAsDouble(low) + part * value.applyAsDouble(high);
    }

    /** The nominal moment under an axial force; 0 beyond the section's strength. */
    public double momentAt(double n) {
        return max(0, interpolate(n, this::moment));
    }

    /** The depth of the neutral axis under an axial force. */
    public double depthAt(double n) {
        return interpolate(n, ConcreteSection.Strength::depth);
    }

    /** The greatest nominal moment under any axial force of a range. */
    public double greatestMoment(double from, double to) {
        double greatest = max(momentAt(from), momentAt(to));
        for (ConcreteSection.Strength point : points) {
            greatest = point.n() > from && point.n() < to ? max(greatest, moment(point)) : greatest;
        }
        return greatest;
    }
}
