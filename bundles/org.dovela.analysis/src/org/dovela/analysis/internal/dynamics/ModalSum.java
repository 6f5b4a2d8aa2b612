package org.dovela.analysis.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import org.dovela.analysis.Modes;
import org.dovela.model.Excitation;
import org.dovela.model.ModalCombination;
import org.dovela.model.Spectrum;
import org.dovela.model.SpectrumCase;
import org.dovela.model.SpectrumPoint;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.units.Unit;
import org.dovela.numerics.Matrix;

/**
 * Combines the modes of one excitation.
 *
 * @param weights for each two modes, their correlation times both their amplitudes
 * @param absolute whether the signs of the modes are ignored
 */
record ModalSum(double[] amplitudes, Matrix weights, boolean absolute) {
    static ModalSum of(SpectrumCase loadCase, Excitation excitation, List<Modes.Mode> modes) {
        Vector3 direction = direction(excitation);
        double[] amplitudes = modes.stream()
                .mapToDouble(mode -> Vector3.of(mode.participation(), 0).dot(direction)
                        * excitation.getScale()
                        * acceleration(excitation.getSpectrum(), mode.period(), loadCase.getDamping())
                        * Math.pow(mode.period() / (2 * Math.PI), 2))
                .toArray();
        ModalCombination rule = loadCase.getCombineModes();
        boolean absolute = rule == ModalCombination.ABS || rule == ModalCombination.TEN_PERCENT;
        var weights = new Matrix(modes.size(), modes.size());
        for (int i = 0; i < modes.size(); i++) {
            for (int j = 0; j < modes.size(); j++) {
                double ratio = modes.get(Math.max(i, j)).period()
                        / modes.get(Math.min(i, j)).period();
                double both = amplitudes[i] * amplitudes[j];
                weights.add(
                        i,
                        j,
                        (absolute ? Math.abs(both) : both)
                                * (i == j ? 1 : correlation(rule, ratio, loadCase.getDamping())));
            }
        }
        return new ModalSum(amplitudes, weights, absolute);
    }

    static Vector3 direction(Excitation excitation) {
        return Vector3.axis(excitation.getDirection().getValue()).turnedInPlan(excitation.getAngle());
    }

    /** @param r the shorter period over the longer */
    private static double correlation(ModalCombination rule, double r, double damping) {
        double zz = damping * damping;
        return switch (rule) {
            case SRSS -> 0;
            case ABS -> 1;
            // Regulatory Guide 1.92: modes whose frequencies are within 10 % add up.
            case TEN_PERCENT -> 1 / r <= 1.1 ? 1 : 0;
            // Der Kiureghian, for equal damping.
            case CQC ->
                r > 1 - 1e-7
                        ? 1
                        : 8
                                * zz
                                * (1 + r)
                                * Math.pow(r, 1.5)
                                / (Math.pow(1 - r * r, 2) + 4 * zz * r * (1 + r) * (1 + r));
        };
    }

    private static double acceleration(Spectrum spectrum, double period, double damping) {
        SpectrumPoint before = spectrum.getPoints().getFirst();
        double value = spectrum.getPoints().getLast().getAcceleration();
        for (SpectrumPoint point : spectrum.getPoints()) {
            if (point.getPeriod() >= period) {
                double span = point.getPeriod() - before.getPeriod();
                value = point.getAcceleration()
                        + (span > 0
                                ? (before.getAcceleration() - point.getAcceleration())
                                        * (point.getPeriod() - period)
                                        / span
                                : 0);
                break;
            }
            before = point;
        }
        return Unit.GRAVITY
                * value
                * (spectrum.isSetDamping() && damping > 0
                        ? amplification(damping) / amplification(spectrum.getDamping())
                        : 1);
    }

    /** Newmark and Hall's median factor on velocity, by which SAP2000 too adjusts a spectrum's damping. */
    private static double amplification(double damping) {
        return 2.31 - 0.41 * Math.log(100 * damping);
    }

    /** The magnitude of a quantity, from its value in each mode's shape. */
    double combine(double[] inModes) {
        double[] values = absolute ? Arrays.stream(inModes).map(Math::abs).toArray() : inModes;
        double[] weighted = weights.times(values);
        double sum = 0;
        for (int mode = 0; mode < values.length; mode++) {
            sum += values[mode] * weighted[mode];
        }
        return Math.sqrt(Math.max(0, sum));
    }
}
