package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.Matrix;
import org.dovela.numerics.SymmetricMatrix;

/** The elements and springs of a structure in one condition. */
public final class Tangent {
    /** The spring on a rotation that may be idle, as a part of the joint's stiffness. */
    private static final double IDLE_SPRING = 1e-9;

    private final Structure structure;
    private final Condition condition;
    private final List<FrameElement> frames;
    private final List<Element> elements;

    Tangent(Structure structure, Condition condition) {
        this.structure = structure;
        this.condition = condition;
        frames = condition == Condition.LINEAR
                ? structure.frames()
                : IntStream.range(0, structure.frames().size())
                        .parallel()
                        .mapToObj(frame -> condition.frame(structure, frame))
                        .toList();
        elements = new ArrayList<>(frames);
        elements.addAll(structure.cells());
        elements.addAll(structure.links());
        condition.stress().ifPresent(stress -> elements.addAll(geometric(structure, stress)));
    }

    /** The stiffness that the forces in shells and links add. */
    static List<MatrixElement> geometric(Structure structure, Condition.Stress stress) {
        return Stream.concat(
                        IntStream.range(0, structure.cells().size())
                                .parallel()
                                .mapToObj(cell -> new MatrixElement(
                                        structure.cells().get(cell).nodes(), stress.geometric(structure, cell))),
                        structure.links().stream()
                                .map(link -> new MatrixElement(link.nodes(), link.geometric(stress.displacements()))))
                .toList();
    }

    Structure structure() {
        return structure;
    }

    public Condition condition() {
        return condition;
    }

    List<FrameElement> frames() {
        return frames;
    }

    private double stiffness(int bed) {
        return structure.ground().beds().get(bed).stiffness()
                * (condition.lifted().get(bed) ? Condition.REMNANT : 1);
    }

    /** The forces that the elements need at the nodes to take up some displacements. */
    double[] elementForces(double[] displacements) {
        double[] forces = new double[displacements.length];
        for (Element element : elements) {
            element.addForces(displacements, forces);
        }
        return forces;
    }

    /** What the springs apply to the nodes. */
    public double[] springForces(double[] displacements, double[] groundMoves) {
        double[] forces = new double[displacements.length];
        List<Ground.Bed> beds = structure.ground().beds();
        for (int k = 0; k < beds.size(); k++) {
            Ground.Bed bed = beds.get(k);
            bed.direction()
                    .times(-stiffness(k) * bed.stretch(displacements, groundMoves))
                    .addTo(forces, bed.place());
        }
        return forces;
    }

    SymmetricMatrix assemble(Freedoms freedoms) {
        var matrix = new SymmetricMatrix(freedoms.sparsity());
        var held = new HeldRotations(structure.nodeCount());
        double[] turning = new double[structure.nodeCount()];
        for (Element element : elements) {
            int[] nodes = element.nodes();
            double[] stiffness = element.stiffness();
            freedoms.add(matrix, nodes, stiffness);
            element.holdRotations(held);
            for (int row = 0; row < 6 * nodes.length; row++) {
                turning[nodes[row / 6]] += row % 6 < 3 ? 0 : stiffness[row * (6 * nodes.length + 1)];
            }
        }
        Ground ground = structure.ground();
        for (int k = 0; k < ground.beds().size(); k++) {
            Ground.Bed bed = ground.beds().get(k);
            double[] direction = new double[6];
            bed.direction().addTo(direction, bed.place() % 6);
            var spring = new Matrix(6, 6);
            spring.addProduct(stiffness(k), direction, direction);
            freedoms.add(matrix, new int[] {bed.place() / 6}, spring.values());
        }
        for (int place = 0; place < 6 * structure.nodeCount(); place++) {
            if (place % 6 >= 3 && (ground.isStill(place) || ground.isSprung(place))) {
                held.hold(place / 6, Vector3.axis(place % 3));
            }
        }
        held.propagate();
        for (int node = 0; node < structure.nodeCount(); node++) {
            if (!held.isHeld(node)) {
                freedoms.add(matrix, new int[] {node}, idleSprings(node, held, turning[node]));
            }
        }
        return matrix;
    }

    private static double[] idleSprings(int node, HeldRotations held, double turning) {
        double[] springs = new double[36];
        for (int axis = 0; axis < 3; axis++) {
            held.unheld(node, Vector3.axis(axis))
                    .times(IDLE_SPRING * Math.max(turning, 1))
                    .addTo(springs, 6 * (3 + axis) + 3);
        }
        return springs;
    }
}
