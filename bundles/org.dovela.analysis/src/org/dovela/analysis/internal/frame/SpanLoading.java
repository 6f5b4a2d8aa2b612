package org.dovela.analysis.internal.frame;

import java.util.Arrays;
import java.util.List;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;

/**
 * All the loads of an element, in its local axes, sorted into pieces within which each is linear. Components 0 to 2
 * are forces and 3 to 5 moments.
 */
final class SpanLoading {
    /** Stations nearer than this part of the length are the same. */
    private static final double SAME = 1e-10;

    private final double[] breaks;

    /** For each piece and component, the intensity at its start and its slope. */
    private final double[] intensities;

    private final double[] jumps;
    private double startStrain;
    private double strainSlope;
    private Vector3 gradient = Vector3.ZERO;

    /** @param planes whose rigid lengths get pieces of their own */
    SpanLoading(List<Bending> planes, LocalAxes axes, List<BeamLoad> loads) {
        double length = planes.getFirst().length();
        breaks = breaks(planes, length, loads);
        intensities = new double[pieces() * 12];
        jumps = new double[breaks.length * 6];
        for (BeamLoad load : loads) {
            switch (load) {
                case BeamLoad.Point point ->
                    axes.toLocal(point.value()).addTo(jumps, nearest(point.at()) * 6 + (point.isMoment() ? 3 : 0));
                case BeamLoad.Spread spread -> add(spread, axes);
                case BeamLoad.Strain strain -> {
                    startStrain += strain.start();
                    strainSlope += (strain.end() - strain.start()) / length;
                    gradient = gradient.plus(axes.toLocal(strain.gradient()));
                }
            }
        }
    }

    private static double[] breaks(List<Bending> planes, double length, List<BeamLoad> loads) {
        double[] all = new double[2 * loads.size() + 6];
        int count = 1;
        for (Bending plane : planes) {
            all[count++] = plane.i().rigid();
            all[count++] = length - plane.j().rigid();
        }
        for (BeamLoad load : loads) {
            if (load instanceof BeamLoad.Point point) {
                all[count++] = point.at();
            } else if (load instanceof BeamLoad.Spread spread) {
                all[count++] = spread.from();
                all[count++] = spread.to();
            }
        }
        Arrays.sort(all, 1, count);
        int kept = 1;
        for (int i = 1; i < count; i++) {
            if (all[i] > all[kept - 1] + SAME * length && all[i] < (1 - SAME) * length) {
                all[kept++] = all[i];
            }
        }
        all[kept] = length;
        return Arrays.copyOf(all, kept + 1);
    }

    /** The break that is nearest to a station. */
    int nearest(double station) {
        int index = Arrays.binarySearch(breaks, station);
        if (index >= 0) {
            return index;
        }
        int after = Math.clamp(-index - 1, 1, pieces());
        return station - breaks[after - 1] < breaks[after] - station ? after - 1 : after;
    }

    private void add(BeamLoad.Spread spread, LocalAxes axes) {
        Vector3 slope = axes.toLocal(spread.end().minus(spread.start())).times(1 / (spread.to() - spread.from()));
        int last = nearest(spread.to());
        for (int piece = nearest(spread.from()); piece < last; piece++) {
            int at = piece * 12 + (spread.isMoment() ? 3 : 0);
            axes.toLocal(spread.at(breaks[piece])).addTo(intensities, at);
            slope.addTo(intensities, at + 6);
        }
    }

    double[] breaks() {
        return breaks;
    }

    int pieces() {
        return breaks.length - 1;
    }

    double length() {
        return breaks[pieces()];
    }

    double length(int piece) {
        return breaks[piece + 1] - breaks[piece];
    }

    /** A component's intensity in a piece, times a sign, as a polynomial. */
    double[] intensity(int piece, int component, double sign) {
        return new double[] {sign * intensities[piece * 12 + component], sign * intensities[piece * 12 + 6 + component]
        };
    }

    /** The concentrated load at a break. */
    double jump(int atBreak, int component) {
        return jumps[atBreak * 6 + component];
    }

    /** The free axial strain in a piece, as a polynomial. */
    double[] strain(int piece) {
        return new double[] {startStrain + strainSlope * breaks[piece], strainSlope};
    }

    /** How the free strain grows along a local axis, counted from 0. */
    double gradient(int axis) {
        return gradient.get(axis);
    }
}
