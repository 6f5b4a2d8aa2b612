package org.dovela.code.ccp14;

import static java.lang.Math.max;

import java.util.List;
import java.util.stream.IntStream;
import org.dovela.analysis.Analysis;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.code.ccp14.bridge.LoadKind;
import org.dovela.design.record.Figure;
import org.dovela.model.Axis;
import org.dovela.model.Dof;
import org.dovela.model.Excitation;
import org.dovela.model.LoadPattern;
import org.dovela.model.MassSource;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Spectrum;
import org.dovela.model.SpectrumCase;
import org.dovela.model.SpectrumPoint;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Validation;

/** The spectrum of a bridge's site, its modes, and a case for each direction. */
final class Earthquake {
    static final String MODES = "3.10 modes";
    static final double ENOUGH_MASS = 0.9;
    private static final int MOST_MODES = 384;

    private Earthquake() {}

    static String caseName(int axis) {
        return "3.10-" + Axis.get(axis);
    }

    /** A plane frame is shaken in its plane alone. */
    static int[] directions(Model model) {
        return IntStream.range(0, 2)
                .filter(axis -> !model.getInactive().contains(Dof.get(axis)))
                .toArray();
    }

    /** The part of the mass that the modes move, in the direction where it is least. */
    static double participation(Modes modes) {
        return IntStream.range(0, 2)
                .filter(axis -> modes.freeMass()[axis] > 0)
                .mapToDouble(axis -> modes.modes().stream()
                        .mapToDouble(mode -> mode.massRatio()[axis])
                        .sum())
                .min()
                .orElse(0);
    }

    static void addTo(Model model, Hazard hazard, Kinds kinds, Progress progress)
            throws InvalidModelException, UnstableException {
        ModelFactory factory = ModelFactory.eINSTANCE;
        if (model.getMassSource() == null) {
            weigh(model, kinds.patterns(LoadKind.DC, LoadKind.DW, LoadKind.EV));
        }
        ModalCase modal = modal(enoughModes(model, progress));
        model.getCases().add(modal);
        Spectrum spectrum = factory.createSpectrum();
        spectrum.setName("3.10.4");
        for (Figure.Point each : Figure.points(hazard.curve())) {
            SpectrumPoint point = factory.createSpectrumPoint();
            point.setPeriod(each.x());
            point.setAcceleration(each.y());
            spectrum.getPoints().add(point);
        }
        model.getSpectra().add(spectrum);
        for (int axis : directions(model)) {
            Excitation excitation = factory.createExcitation();
            excitation.setDirection(Axis.get(axis));
            excitation.setSpectrum(spectrum);
            SpectrumCase shaking = factory.createSpectrumCase();
            shaking.setName(caseName(axis));
            shaking.setModal(modal);
            shaking.getExcitations().add(excitation);
            model.getCases().add(shaking);
        }
    }

    private static void weigh(Model model, List<LoadPattern> permanent) {
        MassSource source = ModelFactory.eINSTANCE.createMassSource();
        source.setOwn(permanent.stream().allMatch(pattern -> pattern.getSelfWeight() == 0));
        for (LoadPattern pattern : permanent) {
            source.getLoads().add(ModelFactory.eINSTANCE.createPatternTerm());
            source.getLoads().getLast().setPattern(pattern);
        }
        model.setMassSource(source);
    }

    private static ModalCase modal(int count) {
        ModalCase modal = ModelFactory.eINSTANCE.createModalCase();
        modal.setName(MODES);
        modal.setModes(count);
        return modal;
    }

    private static int enoughModes(Model model, Progress progress) throws InvalidModelException, UnstableException {
        for (int count = 24; ; count *= 2) {
            ExtendedModel trial = ExtendedModel.withoutCases(model);
            ModalCase modal = modal(count);
            trial.getCases().add(modal);
            Modes modes =
                    Analysis.run(Validation.require(trial), List.of(), progress).modes(modal);
            if (participation(modes) > ENOUGH_MASS || modes.modes().size() < count || count == MOST_MODES) {
                return max(1, modes.modes().size());
            }
        }
    }
}
