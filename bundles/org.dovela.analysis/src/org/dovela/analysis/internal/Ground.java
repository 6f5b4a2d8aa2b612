package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dovela.analysis.internal.mesh.Mesher;
import org.dovela.model.Acts;
import org.dovela.model.AreaSpring;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.LineSpring;
import org.dovela.model.LoadDirection;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.PileSoil;
import org.dovela.model.Shell;
import org.dovela.model.Soil;
import org.dovela.model.SoilSpring;
import org.dovela.model.Spring;
import org.dovela.model.Support;
import org.dovela.model.derived.JointValues;
import org.dovela.model.derived.Piles;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;

/** What ties the structure to the ground. */
public final class Ground {
    /**
     * A spring along, or about, a unit direction.
     *
     * @param place the first of the node's three translations or rotations
     */
    record Bed(int place, Vector3 direction, double stiffness, Acts acts) {
        /** How far the node has moved from the ground. */
        double stretch(double[] displacements, double[] groundMoves) {
            return Vector3.of(displacements, place)
                    .minus(Vector3.of(groundMoves, place))
                    .dot(direction);
        }
    }

    private final boolean[] fixed;
    private final boolean[] sprung;
    private final boolean[] inactive = new boolean[6];
    private final List<Bed> beds = new ArrayList<>();
    private final List<Mesher.EdgeNode> edges;

    Ground(Model model, Structure structure, List<Mesher.EdgeNode> edges) {
        this.edges = edges;
        fixed = new boolean[6 * structure.nodeCount()];
        sprung = new boolean[fixed.length];
        model.getInactive().forEach(dof -> inactive[dof.getValue()] = true);
        for (Support support : model.getSupports()) {
            support.getFixed().forEach(dof -> fixed[6 * structure.node(support.getJoint()) + dof.getValue()] = true);
        }
        for (Mesher.EdgeNode edge : edges) {
            IntStream.range(0, 6)
                    .forEach(dof ->
                            fixed[6 * edge.node() + dof] |= fixed[6 * edge.from() + dof] && fixed[6 * edge.to() + dof]);
        }
        for (Spring spring : model.getSprings()) {
            double[] values = JointValues.of(spring);
            for (Dof dof : JointValues.nonZero(values)) {
                int k = dof.getValue();
                add(new Bed(
                        6 * structure.node(spring.getJoint()) + k / 3 * 3,
                        Vector3.axis(k % 3),
                        values[k],
                        k < 3 ? spring.getActs() : Acts.BOTH));
            }
        }
        for (Soil soil : model.getSoil()) {
            if (soil instanceof PileSoil layered) {
                add(layered, structure);
            } else {
                add((SoilSpring) soil, structure);
            }
        }
    }

    /** Each joint takes the layers that are nearer to it than to its neighbours. */
    private void add(PileSoil soil, Structure structure) {
        for (Member member : Selections.members(soil)) {
            List<Joint> joints = structure.member(member).joints();
            LocalAxes axes = structure.member(member).axes();
            Shape shape = CrossSection.of(member.getSection()).shape();
            for (int k = 0; k < joints.size(); k++) {
                double one =
                        (joints.get(k).getZ() + joints.get(Math.max(k - 1, 0)).getZ()) / 2;
                double other = (joints.get(k).getZ()
                                + joints.get(Math.min(k + 1, joints.size() - 1)).getZ())
                        / 2;
                double[] within = Piles.thicknesses(soil, Math.min(one, other), Math.max(one, other));
                double perWidth = IntStream.range(0, within.length)
                                .mapToDouble(layer -> within[layer]
                                        * soil.getLayers().get(layer).getK())
                                .sum()
                        / Math.abs(axes.axis1().z());
                if (perWidth > 0) {
                    add(new Bed(
                            6 * structure.node(joints.get(k)),
                            axes.axis2(),
                            perWidth * Piles.width(shape, 2),
                            Acts.BOTH));
                    add(new Bed(
                            6 * structure.node(joints.get(k)),
                            axes.axis3(),
                            perWidth * Piles.width(shape, 3),
                            Acts.BOTH));
                }
            }
        }
        for (Member tip : soil.isSetTip() ? Piles.tips(soil) : List.<Member>of()) {
            int place = 6 * structure.node(Piles.foot(tip));
            var base = CrossSection.of(tip.getSection()).properties();
            add(new Bed(place, structure.member(tip).axes().axis1(), soil.getTip() * base.area(), Acts.BOTH));
            add(new Bed(
                    place + 3,
                    structure.member(tip).axes().axis1(),
                    soil.getTip() * (base.i22() + base.i33()),
                    Acts.BOTH));
        }
    }

    private void add(SoilSpring soil, Structure structure) {
        // The soil is below, whichever way the vertical is named.
        LoadDirection direction = soil.getDirection() == LoadDirection.GRAVITY ? LoadDirection.Z : soil.getDirection();
        if (soil instanceof LineSpring line) {
            for (Member member : Selections.members(line)) {
                MeshedMember meshed = structure.member(member);
                for (int k = 0; k <= meshed.elementCount(); k++) {
                    add(new Bed(
                            6 * structure.node(meshed.joints().get(k)),
                            meshed.axes().direction(direction),
                            line.getK() * meshed.tributary(k),
                            soil.getActs()));
                }
            }
        } else if (soil instanceof AreaSpring area) {
            for (Shell shell : Selections.shells(area)) {
                structure
                        .shell(shell)
                        .forEachCorner((element, node, share) -> add(new Bed(
                                6 * node, element.axes().direction(direction), area.getK() * share, soil.getActs())));
            }
        }
    }

    private void add(Bed bed) {
        beds.add(bed);
        for (int axis = 0; axis < 3; axis++) {
            sprung[bed.place + axis] |= Math.abs(bed.direction.get(axis)) > 1e-9;
        }
    }

    /** Gives the supported nodes of each edge the settlement that runs straight between its joints. */
    void settleEdges(double[] groundMoves) {
        for (Mesher.EdgeNode edge : edges) {
            for (int dof = 0; dof < 6; dof++) {
                groundMoves[6 * edge.node() + dof] = (1 - edge.fraction()) * groundMoves[6 * edge.from() + dof]
                        + edge.fraction() * groundMoves[6 * edge.to() + dof];
            }
        }
    }

    public boolean isSupported(int place) {
        return fixed[place];
    }

    /** Whether the place cannot move, by a support or because the model leaves its direction out. */
    boolean isStill(int place) {
        return fixed[place] || inactive[place % 6];
    }

    boolean isSprung(int place) {
        return sprung[place];
    }

    public List<Bed> beds() {
        return beds;
    }

    boolean hasOneWaySprings() {
        return beds.stream().anyMatch(bed -> bed.acts != Acts.BOTH);
    }

    /** Whether a support or a spring acts on a node. */
    public boolean holds(int node) {
        for (int place = 6 * node; place < 6 * node + 6; place++) {
            if (fixed[place] || sprung[place]) {
                return true;
            }
        }
        return false;
    }
}
