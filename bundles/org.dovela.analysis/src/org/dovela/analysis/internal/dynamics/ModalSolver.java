package org.dovela.analysis.internal.dynamics;

import static org.dovela.analysis.internal.Texts.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Response;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.Balance;
import org.dovela.analysis.internal.Equations;
import org.dovela.analysis.internal.Loads;
import org.dovela.analysis.internal.Solution;
import org.dovela.analysis.internal.Structure;
import org.dovela.analysis.internal.Superposition;
import org.dovela.model.ModalCase;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.dovela.numerics.Cholesky;
import org.dovela.numerics.Lanczos;
import org.dovela.numerics.Pencil;
import org.dovela.numerics.SymmetricMatrix;

/** The modes of vibration of a structure about one condition. */
final class ModalSolver implements Pencil {
    /** Periods within this part of each other are one, repeated. */
    private static final double REPEATED = 1e-7;

    private final Equations equations;
    private final Equations.Factorised stiffness;
    private final double[] mass;
    private final Structure structure;
    private final Text stage;
    /** The displacements of the places for a unit movement of the ground along, and about, each axis. */
    private final double[][] rigid = new double[6][];

    ModalSolver(Equations equations, Equations.Factorised stiffness, double[] mass, Text stage) {
        this.equations = equations;
        this.stiffness = stiffness;
        this.mass = mass;
        this.stage = stage;
        structure = equations.structure();
        Arrays.setAll(rigid, this::rigidMotion);
    }

    private double[] rigidMotion(int dof) {
        double[] motion = new double[mass.length];
        Vector3 axis = Vector3.axis(dof % 3);
        for (int node = 0; node < structure.nodeCount(); node++) {
            axis.addTo(motion, 6 * node + dof / 3 * 3);
            if (dof >= 3) {
                axis.cross(structure.position(node)).addTo(motion, 6 * node);
            }
        }
        // A rotation is about the centre of the free mass, so it has no part along any translation.
        for (int along = 0; along < 3 && dof >= 3; along++) {
            double[] translation = rigid[along];
            double free = product(translation, translation, true);
            double shift = free > 0 ? product(translation, motion, true) / free : 0;
            Arrays.setAll(motion, place -> motion[place] - shift * translation[place]);
        }
        return motion;
    }

    private double product(double[] first, double[] second, boolean freeOnly) {
        double sum = 0;
        for (int place = 0; place < mass.length; place++) {
            double term = first[place] * mass[place] * second[place];
            sum += term != 0 && (!freeOnly || equations.freedoms().isFree(place)) ? term : 0;
        }
        return sum;
    }

    @Override
    public int size() {
        return equations.freedoms().sparsity().unknowns();
    }

    @Override
    public double[] times(double[] block) {
        double[] forces = equations.freedoms().expand(block, WIDTH);
        for (int k = 0; k < forces.length; k++) {
            forces[k] *= mass[k / WIDTH];
        }
        return equations.freedoms().reduce(forces, WIDTH);
    }

    @Override
    public int countBelow(double bound) {
        SymmetricMatrix shifted = stiffness.matrix().copy();
        for (int node = 0; node < structure.nodeCount(); node++) {
            double[] inertia = new double[36];
            for (int dof = 0; dof < 6; dof++) {
                inertia[7 * dof] = -bound * mass[6 * node + dof];
            }
            equations.freedoms().add(shifted, new int[] {node}, inertia);
        }
        return Cholesky.negativeEigenvalues(
                equations.plan(), shifted, _ -> equations.progress().report(stage, 1));
    }

    Modes solve(ModalCase modal, Superposition.Scene scene) throws UnstableException {
        List<Lanczos.Eigenpair> pairs = Lanczos.lowest(
                        stiffness.factor(),
                        this,
                        modal.getModes(),
                        fraction -> equations.progress().report(stage, fraction))
                .orElseThrow(() -> new UnstableException(Problem.of(modal, text("unstable.noModes"))));
        List<double[]> shapes = pairs.stream()
                .map(pair -> equations
                        .freedoms()
                        .expand(
                                Arrays.stream(pair.vector())
                                        .map(value -> value * Math.sqrt(pair.value()))
                                        .toArray(),
                                1))
                .toList();
        for (int from = 0, to = 1; to <= pairs.size(); to++) {
            if (to == pairs.size() || pairs.get(to).value() > pairs.get(from).value() * (1 + REPEATED)) {
                align(shapes.subList(from, to));
                from = to;
            }
        }
        double[] free = Arrays.stream(rigid)
                .mapToDouble(motion -> product(motion, motion, true))
                .toArray();
        var none = new Loads(structure);
        List<Modes.Mode> modes = IntStream.range(0, pairs.size())
                .parallel()
                .mapToObj(k -> {
                    double[] shape = shapes.get(k);
                    double[] participation = Arrays.stream(rigid)
                            .mapToDouble(motion -> product(shape, motion, false))
                            .toArray();
                    double[] ratios = IntStream.range(0, 6)
                            .mapToDouble(dof -> free[dof] > 1e-12 * (free[0] + free[1] + free[2])
                                    ? Math.pow(participation[dof], 2) / free[dof]
                                    : 0)
                            .toArray();
                    Response response = scene.alone(
                            modal.getName() + " " + (k + 1),
                            solution(shape, pairs.get(k).value(), none));
                    return new Modes.Mode(
                            2 * Math.PI / Math.sqrt(pairs.get(k).value()), participation, ratios, response);
                })
                .toList();
        return new Modes(
                modes,
                Arrays.stream(rigid)
                        .mapToDouble(motion -> product(motion, motion, false))
                        .toArray(),
                free);
    }

    /** The forces of inertia take part in the reactions where a constraint leads them to a support. */
    private Solution solution(double[] shape, double eigenvalue, Loads none) {
        double[] inertia = new double[shape.length];
        Arrays.setAll(inertia, place -> eigenvalue * mass[place] * shape[place]);
        return new Solution(
                stiffness.tangent().condition(),
                none,
                shape,
                new Balance(stiffness.tangent(), none, inertia).reactions(shape),
                0);
    }

    /** Any mixture of repeated modes is a mode. This turns them to move along X, then along Y, and so on. */
    private void align(List<double[]> repeated) {
        int first = 0;
        for (int dof = 0; dof < 6 && first < repeated.size(); dof++) {
            double[] motion = rigid[dof];
            double noise = 1e-6 * Math.sqrt(product(motion, motion, false));
            double[] leader = repeated.get(first);
            double gathered = product(leader, motion, false);
            for (double[] other : repeated.subList(first + 1, repeated.size())) {
                double own = product(other, motion, false);
                if (Math.abs(own) > noise) {
                    rotate(leader, other, Math.atan2(own, gathered));
                    gathered = Math.hypot(own, gathered);
                }
            }
            if (Math.abs(gathered) > noise) {
                double sign = Math.signum(gathered);
                Arrays.setAll(leader, place -> sign * leader[place]);
                first++;
            }
        }
    }

    private static void rotate(double[] first, double[] second, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int place = 0; place < first.length; place++) {
            double kept = first[place];
            first[place] = cos * kept + sin * second[place];
            second[place] = cos * second[place] - sin * kept;
        }
    }
}
