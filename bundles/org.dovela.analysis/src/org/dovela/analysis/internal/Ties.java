package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.Constraint;
import org.dovela.model.Diaphragm;
import org.dovela.model.Model;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/**
 * The constraints, by elimination: each tied place is a combination of places that are not. A supported place is
 * never eliminated, so constraints may hold supports and may share joints with one another.
 */
public final class Ties {
    private static final double NOTHING = 1e-10;

    /** A sum of places, each with its factor. */
    record Blend(int[] places, double[] factors) {}

    /** A condition that only supported places take part in. It holds unless they settle. */
    record Redundancy(Constraint constraint, Blend blend) {}

    private final Structure structure;
    private final Map<Integer, Map<Integer, Double>> solved = new LinkedHashMap<>();
    private final Map<Integer, Blend> blends = new LinkedHashMap<>();
    private final BitSet tied = new BitSet();
    private final List<Redundancy> redundancies = new ArrayList<>();

    Ties(Model model, Structure structure) {
        this.structure = structure;
        BitSet framed = new BitSet();
        if (!model.getConstraints().isEmpty()) {
            structure
                    .elements()
                    .forEach(element -> Arrays.stream(element.nodes()).forEach(framed::set));
        }
        for (Constraint constraint : model.getConstraints()) {
            // A joint that no element reaches would lend the others freedoms with no stiffness.
            int[] nodes = Selections.joints(constraint).stream()
                    .map(structure::node)
                    .sorted(Comparator.comparing(node -> !framed.get(node)))
                    .mapToInt(node -> node)
                    .toArray();
            for (int k = 1; k < nodes.length; k++) {
                tie(constraint, nodes[k], nodes[0]);
            }
        }
        // A place depends only on places that were eliminated after it.
        for (int place : List.copyOf(solved.keySet()).reversed()) {
            solved.put(place, resolve(solved.get(place)));
            blends.put(place, blend(solved.get(place)));
            tied.set(place);
        }
    }

    private void tie(Constraint constraint, int node, int leader) {
        Vector3 arm = structure.position(node).minus(structure.position(leader));
        for (int dof = 0; dof < 6; dof++) {
            if (constraint instanceof Diaphragm plane
                    && dof < 3 == (dof % 3 == plane.getNormal().getValue())) {
                continue;
            }
            Map<Integer, Double> equation = new LinkedHashMap<>();
            equation.put(6 * node + dof, 1.0);
            equation.put(6 * leader + dof, -1.0);
            for (int about = 0; about < 3 && dof < 3; about++) {
                equation.put(
                        6 * leader + 3 + about, -Vector3.axis(about).cross(arm).get(dof));
            }
            eliminate(constraint, resolve(equation));
        }
    }

    private Map<Integer, Double> resolve(Map<Integer, Double> sum) {
        Map<Integer, Double> rest = new LinkedHashMap<>(sum);
        for (boolean changed = true; changed; ) {
            rest.values().removeIf(factor -> Math.abs(factor) < NOTHING);
            changed = false;
            for (int place : List.copyOf(rest.keySet())) {
                if (solved.containsKey(place)) {
                    double factor = rest.remove(place);
                    solved.get(place).forEach((other, share) -> rest.merge(other, factor * share, Double::sum));
                    changed = true;
                }
            }
        }
        return rest;
    }

    private void eliminate(Constraint constraint, Map<Integer, Double> equation) {
        int pivot = -1;
        double best = 0;
        for (var term : equation.entrySet()) {
            // The first translation serves best, unless its factor is small.
            double merit = Math.min(Math.abs(term.getValue()), term.getKey() % 6 < 3 ? 0.2 : 0.1);
            if (merit > best && !structure.ground().isStill(term.getKey())) {
                pivot = term.getKey();
                best = merit;
            }
        }
        if (pivot >= 0) {
            double factor = equation.remove(pivot);
            equation.replaceAll((_, share) -> -share / factor);
            solved.put(pivot, equation);
        } else if (equation.keySet().stream().anyMatch(structure.ground()::isSupported)) {
            redundancies.add(new Redundancy(constraint, blend(equation)));
        }
    }

    private static Blend blend(Map<Integer, Double> sum) {
        return new Blend(
                sum.keySet().stream().mapToInt(place -> place).toArray(),
                sum.values().stream().mapToDouble(factor -> factor).toArray());
    }

    public boolean isTied(int place) {
        return tied.get(place);
    }

    /** What a place is a combination of: itself, unless it is tied. */
    Blend of(int place) {
        return tied.get(place) ? blends.get(place) : new Blend(new int[] {place}, new double[] {1});
    }

    List<Redundancy> redundancies() {
        return redundancies;
    }

    /** Sets the displacements of the tied places from the others, in so many vectors that are held place by place. */
    void follow(double[] displacements, int width) {
        blends.forEach((place, blend) -> {
            Arrays.fill(displacements, place * width, (place + 1) * width, 0);
            for (int k = 0; k < blend.places.length * width; k++) {
                displacements[place * width + k % width] +=
                        blend.factors[k / width] * displacements[blend.places[k / width] * width + k % width];
            }
        });
    }

    /** Moves the forces on the tied places to the others. */
    public void pass(double[] forces, int width) {
        blends.forEach((place, blend) -> {
            for (int k = 0; k < blend.places.length * width; k++) {
                forces[blend.places[k / width] * width + k % width] +=
                        blend.factors[k / width] * forces[place * width + k % width];
            }
            Arrays.fill(forces, place * width, (place + 1) * width, 0);
        });
    }
}
