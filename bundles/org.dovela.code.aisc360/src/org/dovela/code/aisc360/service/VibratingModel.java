package org.dovela.code.aisc360.service;

import static java.lang.Math.pow;
import static org.dovela.code.aisc360.Texts.text;

import java.util.List;
import java.util.stream.IntStream;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Results;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.LoadPattern;
import org.dovela.model.MassSource;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.Nature;
import org.dovela.model.geometry.Vector3;

/** The modes of a model, once it is known that its mass holds its dead load. */
record VibratingModel(Results results, List<Modes.Mode> modes, double[] freeMass) {
    static VibratingModel of(ModalCase modal, Model model, Results results) {
        MassSource source = model.getMassSource();
        for (LoadPattern pattern : model.getPatterns()) {
            boolean weighs = !pattern.getLoads().isEmpty() && model.getMasses().isEmpty()
                    || pattern.getSelfWeight() != 0 && source != null && !source.isOwn();
            if (pattern.getNature() == Nature.DEAD
                    && weighs
                    && (source == null || source.getLoads().stream().noneMatch(term -> term.getPattern() == pattern))) {
                throw new OutOfScopeException(text("scope.notMass", pattern.getName()));
            }
        }
        return new VibratingModel(
                results, results.modes(modal).modes(), results.modes(modal).freeMass());
    }

    /** The part of a mode's kinetic energy that is along a direction. Its modal mass is 1. */
    double energy(Modes.Mode mode, Vector3 direction) {
        return results.joints().stream()
                .mapToDouble(joint -> Vector3.of(results.massAt(joint), 0)
                                .dot(new Vector3(pow(direction.x(), 2), pow(direction.y(), 2), pow(direction.z(), 2)))
                        * pow(Vector3.of(mode.shape().displacement(joint), 0).dot(direction), 2))
                .sum();
    }

    /** The part of the free mass that a mode moves along a direction. */
    double massRatio(Modes.Mode mode, Vector3 direction) {
        double free = IntStream.range(0, 3)
                .mapToDouble(axis -> freeMass[axis] * pow(direction.get(axis), 2))
                .sum();
        return free > 0 ? pow(Vector3.of(mode.participation(), 0).dot(direction), 2) / free : 0;
    }
}
