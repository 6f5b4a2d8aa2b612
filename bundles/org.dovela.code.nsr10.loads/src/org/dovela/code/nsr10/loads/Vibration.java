package org.dovela.code.nsr10.loads;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Analysis;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.design.record.Working;
import org.dovela.model.Axis;
import org.dovela.model.Dof;
import org.dovela.model.Excitation;
import org.dovela.model.Joint;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Spectrum;
import org.dovela.model.SpectrumCase;
import org.dovela.model.SpectrumPoint;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Validation;

/**
 * What a first analysis tells of a building: its masses and its modes. Arrays go by direction, X and then Y.
 *
 * @param masses of each level, and of all above the base that is nearer to it than to another
 * @param centres of those masses
 * @param shears the modal base shear, before it is scaled
 * @param participation the part of the mass that the modes move
 */
record Vibration(
        Results results,
        int modes,
        double[] masses,
        List<Vector3> centres,
        double[] periods,
        double[] shears,
        double[] participation) {
    /** Modes are doubled until they move 90 % of the mass (A.5.4.2), or there are this many. */
    private static final int MOST_MODES = 300;

    static Vibration of(Model model, List<Level> levels, DesignSpectrum spectrum, Progress progress)
            throws InvalidModelException, UnstableException {
        for (int count = clamp(3L * levels.size(), 6, 24); ; count = min(2 * count, MOST_MODES)) {
            ExtendedModel trial = ExtendedModel.withoutCases(model);
            List<SpectrumCase> cases = addCases(trial, spectrum, count);
            Results results = Analysis.run(Validation.require(trial), List.of(), progress);
            Modes modes = results.modes(cases.getFirst().getModal());
            double[] participation = IntStream.range(0, 2)
                    .mapToDouble(axis -> modes.freeMass()[axis] > 0
                            ? modes.modes().stream()
                                    .mapToDouble(mode -> mode.massRatio()[axis])
                                    .sum()
                            : 1)
                    .toArray();
            if (min(participation[0], participation[1]) > 0.9 || modes.modes().size() < count || count == MOST_MODES) {
                double[] periods = IntStream.range(0, 2)
                        .mapToDouble(axis -> Collections.max(
                                        modes.modes(), Comparator.comparingDouble(mode -> mode.massRatio()[axis]))
                                .period())
                        .toArray();
                double[] shears = IntStream.range(0, cases.size())
                        .mapToDouble(k -> results.of(cases.get(k)).single().baseReaction()[directions(model)[k]])
                        .toArray();
                double[] both = new double[2];
                IntStream.range(0, shears.length).forEach(k -> both[directions(model)[k]] = shears[k]);
                double[] masses = new double[levels.size()];
                return new Vibration(
                        results,
                        modes.modes().size(),
                        masses,
                        lump(results, levels, masses),
                        periods,
                        both,
                        participation);
            }
        }
    }

    /** A plane frame is shaken in its plane alone. */
    static int[] directions(Model model) {
        return IntStream.range(0, 2)
                .filter(axis -> !model.getInactive().contains(Dof.get(axis)))
                .toArray();
    }

    /** Adds the spectrum, its modes, and a case for each direction. */
    static List<SpectrumCase> addCases(Model model, DesignSpectrum spectrum, int modes) {
        ModelFactory factory = ModelFactory.eINSTANCE;
        Spectrum curve = factory.createSpectrum();
        curve.setName("A.2.6");
        for (double period : spectrum.periods()) {
            SpectrumPoint point = factory.createSpectrumPoint();
            point.setPeriod(period);
            point.setAcceleration(spectrum.at(period, Working.NONE));
            curve.getPoints().add(point);
        }
        model.getSpectra().add(curve);
        ModalCase modal = factory.createModalCase();
        modal.setName("A.5");
        modal.setModes(modes);
        model.getCases().add(modal);
        List<SpectrumCase> cases = new ArrayList<>();
        for (int axis : directions(model)) {
            Excitation excitation = factory.createExcitation();
            excitation.setDirection(Axis.get(axis));
            excitation.setSpectrum(curve);
            SpectrumCase shaking = factory.createSpectrumCase();
            shaking.setName("A.5-" + Axis.get(axis));
            shaking.setModal(modal);
            shaking.getExcitations().add(excitation);
            cases.add(shaking);
        }
        model.getCases().addAll(cases);
        return cases;
    }

    private static List<Vector3> lump(Results results, List<Level> levels, double[] masses) {
        Vector3[] moments =
                Stream.generate(() -> Vector3.ZERO).limit(levels.size()).toArray(Vector3[]::new);
        for (Joint joint : results.joints()) {
            if (joint.getZ() > levels.getFirst().below() + JointIndex.TOLERANCE) {
                int level = 0;
                while (level + 1 < levels.size()
                        && 2 * joint.getZ()
                                >= levels.get(level).z() + levels.get(level + 1).z()) {
                    level++;
                }
                double mass = max(results.massAt(joint)[0], results.massAt(joint)[1]);
                masses[level] += mass;
                moments[level] = moments[level].plus(Vector3.of(joint).times(mass));
            }
        }
        return IntStream.range(0, levels.size())
                .mapToObj(k -> masses[k] > 0
                        ? moments[k].times(1 / masses[k])
                        : Vector3.of(levels.get(k).joints().getFirst()))
                .toList();
    }
}
