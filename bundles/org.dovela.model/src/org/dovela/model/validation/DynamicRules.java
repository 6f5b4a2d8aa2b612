package org.dovela.model.validation;

import static org.dovela.model.internal.Texts.text;

import java.util.List;
import java.util.stream.IntStream;
import org.dovela.model.Axis;
import org.dovela.model.Diaphragm;
import org.dovela.model.LoadCase;
import org.dovela.model.Model;
import org.dovela.model.Spectrum;
import org.dovela.model.SpectrumCase;
import org.dovela.model.SpectrumPoint;

/** Checks spectra and the cases that use them. */
final class DynamicRules {
    private DynamicRules() {}

    static void check(Model model, List<Problem> errors) {
        for (Spectrum spectrum : model.getSpectra()) {
            List<SpectrumPoint> points = spectrum.getPoints();
            IntStream.range(1, points.size())
                    .filter(k -> points.get(k).getPeriod() < points.get(k - 1).getPeriod())
                    .findFirst()
                    .ifPresent(k -> errors.add(Problem.of(points.get(k), text("spectrum.order"))));
        }
        boolean hasFloors = model.getConstraints().stream()
                .anyMatch(each -> each instanceof Diaphragm floor && floor.getNormal() == Axis.Z);
        for (LoadCase loadCase : model.getCases()) {
            if (loadCase instanceof SpectrumCase shaking && shaking.getEccentricity() > 0 && !hasFloors) {
                errors.add(Problem.of(loadCase, text("spectrum.noDiaphragm")));
            }
        }
    }
}
