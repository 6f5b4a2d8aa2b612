package org.dovela.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.Graph;
import org.dovela.numerics.Matrix;
import org.dovela.numerics.Sparsity;
import org.dovela.numerics.SymmetricMatrix;

/** Numbers the unknowns, and carries vectors between them and the places of the structure. */
public final class Freedoms {
    private final Ties ties;
    /** The unknown of each place; -1 where it has none. */
    private final int[] unknownOf;

    private final int[] placeOf;
    private final boolean[] reached;
    private final Sparsity sparsity;

    Freedoms(Structure structure) {
        ties = structure.ties();
        List<Element> elements = structure.elements();
        reached = reached(structure, elements);
        int nodes = structure.nodeCount();
        unknownOf = new int[6 * nodes];
        int[] places = new int[6 * nodes];
        int[] blockOf = new int[6 * nodes];
        int[] sizes = new int[nodes];
        int blocks = 0;
        int unknowns = 0;
        for (int node = 0; node < nodes; node++) {
            int first = unknowns;
            for (int place = 6 * node; place < 6 * node + 6; place++) {
                places[unknowns] = place;
                blockOf[unknowns] = blocks;
                unknownOf[place] =
                        reached[place] && !structure.ground().isStill(place) && !ties.isTied(place) ? unknowns++ : -1;
            }
            sizes[blocks] = unknowns - first;
            blocks += unknowns > first ? 1 : 0;
        }
        placeOf = Arrays.copyOf(places, unknowns);
        var graph = new Graph.Builder(blocks);
        elements.forEach(element -> connect(graph, blockOf, element.nodes()));
        IntStream.range(0, nodes).filter(this::isTied).forEach(node -> connect(graph, blockOf, node));
        sparsity = new Sparsity(graph.build(), Arrays.copyOf(sizes, blocks));
    }

    /** The places that an element, a spring or a constraint gives stiffness to. */
    private boolean[] reached(Structure structure, List<Element> elements) {
        boolean[] places = new boolean[6 * structure.nodeCount()];
        for (Element element : elements) {
            for (int dof = 0; dof < 6; dof++) {
                if (dof >= 3 || element.resists(Vector3.axis(dof))) {
                    for (int node : element.nodes()) {
                        places[6 * node + dof] = true;
                    }
                }
            }
        }
        for (int place = 0; place < places.length; place++) {
            places[place] |= structure.ground().isSprung(place) || ties.isTied(place);
            if (ties.isTied(place)) {
                Arrays.stream(ties.of(place).places()).forEach(leader -> places[leader] = true);
            }
        }
        return places;
    }

    private void connect(Graph.Builder graph, int[] blockOf, int... nodes) {
        int[] unknowns = unknowns(nodes);
        int count = 0;
        for (int unknown : unknowns) {
            if (unknown >= 0 && (count == 0 || unknowns[count - 1] != blockOf[unknown])) {
                unknowns[count++] = blockOf[unknown];
            }
        }
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                graph.connect(unknowns[a], unknowns[b]);
            }
        }
    }

    private boolean isTied(int... nodes) {
        for (int k = 0; k < 6 * nodes.length; k++) {
            if (ties.isTied(6 * nodes[k / 6] + k % 6)) {
                return true;
            }
        }
        return false;
    }

    /** The unknowns that some nodes move with: one for each place unless any is tied, and then each once, ascending. */
    private int[] unknowns(int[] nodes) {
        int[] unknowns = new int[6 * nodes.length];
        if (!isTied(nodes)) {
            for (int k = 0; k < nodes.length; k++) {
                System.arraycopy(unknownOf, 6 * nodes[k], unknowns, 6 * k, 6);
            }
            return unknowns;
        }
        return IntStream.range(0, unknowns.length)
                .flatMap(k -> Arrays.stream(ties.of(6 * nodes[k / 6] + k % 6).places()))
                .map(place -> unknownOf[place])
                .filter(unknown -> unknown >= 0)
                .sorted()
                .distinct()
                .toArray();
    }

    public Sparsity sparsity() {
        return sparsity;
    }

    /** Whether anything at all gives a place stiffness. */
    boolean isReached(int place) {
        return reached[place];
    }

    /** Whether a place moves with the unknowns. */
    public boolean isFree(int place) {
        return ties.isTied(place)
                ? Arrays.stream(ties.of(place).places()).anyMatch(leader -> unknownOf[leader] >= 0)
                : unknownOf[place] >= 0;
    }

    /** Adds a matrix over the places of some nodes to a matrix over the unknowns. */
    public void add(SymmetricMatrix matrix, int[] nodes, double[] dense) {
        int[] unknowns = unknowns(nodes);
        if (!isTied(nodes)) {
            matrix.add(unknowns, dense);
            return;
        }
        var motion = new Matrix(6 * nodes.length, unknowns.length);
        for (int row = 0; row < motion.rows(); row++) {
            Ties.Blend blend = ties.of(6 * nodes[row / 6] + row % 6);
            for (int k = 0; k < blend.places().length; k++) {
                if (unknownOf[blend.places()[k]] >= 0) {
                    motion.add(row, Arrays.binarySearch(unknowns, unknownOf[blend.places()[k]]), blend.factors()[k]);
                }
            }
        }
        matrix.add(
                unknowns,
                new Matrix(motion.rows(), motion.rows(), dense).through(motion).values());
    }

    /** The loads on the unknowns that forces on the places amount to, for so many vectors. The forces are spoiled. */
    public double[] reduce(double[] forces, int width) {
        ties.pass(forces, width);
        double[] reduced = new double[placeOf.length * width];
        for (int unknown = 0; unknown < placeOf.length; unknown++) {
            copy(forces, placeOf[unknown], reduced, unknown, width);
        }
        return reduced;
    }

    /** The displacements of the places for values of the unknowns, for so many vectors. */
    public double[] expand(double[] unknowns, int width) {
        double[] displacements = new double[unknownOf.length * width];
        for (int unknown = 0; unknown < placeOf.length; unknown++) {
            copy(unknowns, unknown, displacements, placeOf[unknown], width);
        }
        ties.follow(displacements, width);
        return displacements;
    }

    private static void copy(double[] source, int from, double[] target, int to, int width) {
        if (width == 1) {
            target[to] = source[from];
        } else {
            System.arraycopy(source, from * width, target, to * width, width);
        }
    }
}
