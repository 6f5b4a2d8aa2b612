package org.dovela.code.nsr10.loads;

import static java.lang.Math.clamp;
import static java.lang.Math.pow;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.design.record.Working;
import org.dovela.model.Axis;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.Nature;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.units.Unit;

/** The equivalent forces of A.4 along X (0) or Y (1). */
record LateralForces(int axis, SystemRow system, DesignSpectrum spectrum, List<Level> levels, Vibration vibration) {
    /** A.3.6.7.1. */
    static final double ECCENTRICITY = 0.05;

    double height() {
        return levels.getLast().z() - levels.getFirst().below();
    }

    double period(Working w) {
        spectrum.record(w);
        return system.period(vibration.periods()[axis], height(), spectrum, w);
    }

    double baseShear(Working w) {
        double sa = spectrum.at(period(w), w);
        return w.step(
                "Vs",
                "Sa*W",
                sa
                        * w.know(
                                "W",
                                Unit.GRAVITY
                                        * DoubleStream.of(vibration.masses()).sum(),
                                FORCE),
                FORCE,
                "A.4.3-1");
    }

    /** The force on each level. */
    double[] forces(Working w) {
        double shear = baseShear(w);
        double k = w.step(
                "k", "min(2, max(1, 0.75 + 0.5*T))", clamp(0.75 + 0.5 * period(Working.NONE), 1, 2), NUMBER, "A.4.3.2");
        double[] shares = IntStream.range(0, levels.size())
                .mapToDouble(i -> vibration.masses()[i]
                        * pow(levels.get(i).z() - levels.getFirst().below(), k))
                .toArray();
        double total = DoubleStream.of(shares).sum();
        return IntStream.range(0, levels.size())
                .mapToDouble(i -> w.step(
                        "F" + (i + 1),
                        "Cv" + (i + 1) + "*Vs",
                        w.know("Cv" + (i + 1), shares[i] / total, NUMBER) * shear,
                        FORCE,
                        "A.4.3-2"))
                .toArray();
    }

    /** Adds them as a pattern, with the masses moved across by a part of each level's width. */
    LoadPattern addTo(Model model, String name, double eccentricity) {
        LoadPattern pattern = Patterns.add(model, name, Nature.EARTHQUAKE);
        pattern.setDirection(Axis.get(axis));
        double[] forces = forces(Working.NONE);
        // A level whose joints have no mass of their own shares its force evenly.
        ToDoubleFunction<Joint> mass = joint -> vibration.results().massAt(joint)[axis] + 1e-6;
        for (int i = 0; i < forces.length; i++) {
            Level level = levels.get(i);
            level.load(
                    pattern,
                    mass,
                    Vector3.axis(axis).times(forces[i]),
                    vibration.centres().get(i),
                    eccentricity * level.width(1 - axis) * forces[i]);
        }
        return pattern;
    }
}
