package org.dovela.analysis.internal.frame;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.internal.Element;
import org.dovela.analysis.internal.HeldRotations;
import org.dovela.analysis.internal.frame.Bending.State;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.Matrix;

/** A member, or the part of one between two of its nodes. */
public final class FrameElement implements Element {
    private final int nodeI;
    private final int nodeJ;
    private final LocalAxes axes;
    private final Vector3 arm;
    private final Beam beam;
    private final Rod tension;
    /** For each plane, the effect of the axial force; empty in a first-order analysis. */
    private final List<Bowing.Loaded> secondOrder;

    /**
     * An element with no axial force.
     *
     * @param axes the principal axes of its section
     * @param arm from each node to the centroid
     */
    public FrameElement(int nodeI, int nodeJ, LocalAxes axes, Vector3 arm, Beam beam) {
        this(nodeI, nodeJ, axes, arm, beam, beam.tension, List.of());
    }

    private FrameElement(
            int nodeI,
            int nodeJ,
            LocalAxes axes,
            Vector3 arm,
            Beam beam,
            Rod tension,
            List<Bowing.Loaded> secondOrder) {
        this.nodeI = nodeI;
        this.nodeJ = nodeJ;
        this.axes = axes;
        this.arm = arm;
        this.beam = beam;
        this.tension = tension;
        this.secondOrder = secondOrder;
    }

    /** This element with only a part of its axial stiffness. */
    public FrameElement slackened(double part) {
        return new FrameElement(
                nodeI,
                nodeJ,
                axes,
                arm,
                beam,
                new Rod(0, part * tension.rigidity(), tension.releasedI(), tension.releasedJ()),
                secondOrder);
    }

    /** This element with the stiffness that an axial force adds or takes away. */
    public FrameElement under(Diagram axial) {
        return new FrameElement(nodeI, nodeJ, axes, arm, beam, tension, List.of(under(0, axial), under(1, axial)));
    }

    private Bowing.Loaded under(int plane, Diagram axial) {
        return beam.bowing(plane).under(beam.bowing(plane).tension(axial));
    }

    /** Whether its axial force buckles it between its joints. */
    public boolean hasBuckled() {
        return secondOrder.stream().anyMatch(plane -> !plane.stable());
    }

    public double length() {
        return beam.length;
    }

    /** Where its rigid ends meet the part that bends. */
    public DoubleStream kinks() {
        return beam.planes.stream()
                .flatMapToDouble(plane ->
                        DoubleStream.of(plane.i().rigid(), length() - plane.j().rigid()));
    }

    public Vector3 arm() {
        return arm;
    }

    /** Whether it is released in torsion at both ends and these loads would spin it. */
    public boolean spinsUnder(List<BeamLoad> loads) {
        if (!(beam.torsion.releasedI() && beam.torsion.releasedJ())) {
            return false;
        }
        double scale = 0;
        for (BeamLoad load : loads) {
            if (load instanceof BeamLoad.Point point && point.isMoment()) {
                scale += point.value().length();
            } else if (load instanceof BeamLoad.Spread spread && spread.isMoment()) {
                scale += (spread.start().length() + spread.end().length()) * (spread.to() - spread.from());
            }
        }
        return Math.abs(beam.torsion
                        .solve(new SpanLoading(beam.planes, axes, loads), 0, 0)
                        .atJ())
                > 1e-9 * scale;
    }

    @Override
    public int[] nodes() {
        return new int[] {nodeI, nodeJ};
    }

    @Override
    public double[] stiffness() {
        var k = new Matrix(12, 12);
        double[] stretch = pattern(axes.axis1(), Vector3.ZERO, Vector3.ZERO);
        double[] twist = pattern(Vector3.ZERO, axes.axis1().times(-1), axes.axis1());
        k.addProduct(tension.stiffness(length()), stretch, stretch);
        k.addProduct(beam.torsion.stiffness(length()), twist, twist);
        for (int plane = 0; plane < 2; plane++) {
            Vector3 chord = across(plane).times(-1 / length());
            double[] turnI = pattern(chord, about(plane), Vector3.ZERO);
            double[] turnJ = pattern(chord, Vector3.ZERO, about(plane));
            k.addProduct(beam.bending[plane].ii(), turnI, turnI);
            k.addProduct(beam.bending[plane].ij(), turnI, turnJ);
            k.addProduct(beam.bending[plane].ij(), turnJ, turnI);
            k.addProduct(beam.bending[plane].jj(), turnJ, turnJ);
            if (!secondOrder.isEmpty()) {
                k.add(1, secondOrder.get(plane).stiffness().through(swayAndTurns(plane)));
            }
        }
        return k.values();
    }

    /** How a deformation follows from the twelve displacements, given its share of J's movement from I and of each turn. */
    private double[] pattern(Vector3 move, Vector3 turnI, Vector3 turnJ) {
        double[] row = new double[12];
        move.times(-1).addTo(row, 0);
        turnI.minus(arm.cross(move)).addTo(row, 3);
        move.addTo(row, 6);
        turnJ.plus(arm.cross(move)).addTo(row, 9);
        return row;
    }

    private Matrix swayAndTurns(int plane) {
        var rows = new Matrix(3, 12);
        System.arraycopy(pattern(across(plane), Vector3.ZERO, Vector3.ZERO), 0, rows.values(), 0, 12);
        about(plane).addTo(rows.values(), 12 + 3);
        about(plane).addTo(rows.values(), 24 + 9);
        return rows;
    }

    /**
     * For each plane, the stiffness that an axial force adds: over the twelve displacements, and then over the shapes
     * that it takes between still joints, whose elastic stiffness is the identity.
     */
    public List<Matrix> geometric(Diagram axial) {
        return IntStream.range(0, 2)
                .mapToObj(plane -> {
                    Bowing bowing = beam.bowing(plane);
                    int size = bowing.ofShapes.rows();
                    Matrix ofNodes = bowing.ofJoints.times(swayAndTurns(plane));
                    var slopes = new Matrix(size, 12 + size);
                    for (int row = 0; row < size; row++) {
                        System.arraycopy(ofNodes.values(), 12 * row, slopes.values(), row * (12 + size), 12);
                        System.arraycopy(
                                bowing.ofShapes.values(), size * row, slopes.values(), row * (12 + size) + 12, size);
                    }
                    return bowing.tension(axial).through(slopes);
                })
                .toList();
    }

    private Vector3 across(int plane) {
        return plane == 0 ? axes.axis2() : axes.axis3();
    }

    private Vector3 about(int plane) {
        return plane == 0 ? axes.axis3() : axes.axis2().times(-1);
    }

    /** The movement of the centroid at a node whose displacements start at an index, in local axes. */
    private Vector3 move(double[] displacements, int at) {
        return axes.toLocal(Vector3.of(displacements, at)
                .plus(Vector3.of(displacements, at + 3).cross(arm)));
    }

    @Override
    public void addForces(double[] displacements, double[] forces) {
        Vector3 turnI = Vector3.of(displacements, 6 * nodeI + 3);
        Vector3 turnJ = Vector3.of(displacements, 6 * nodeJ + 3);
        Vector3 moved = Vector3.of(displacements, 6 * nodeJ)
                .minus(Vector3.of(displacements, 6 * nodeI))
                .plus(turnJ.minus(turnI).cross(arm));
        Vector3 force = axes.axis1().times(tension.stiffness(length()) * moved.dot(axes.axis1()));
        Vector3 momentJ = axes.axis1()
                .times(beam.torsion.stiffness(length()) * turnJ.minus(turnI).dot(axes.axis1()));
        Vector3 momentI = momentJ.times(-1);
        for (int plane = 0; plane < 2; plane++) {
            Vector3 about = about(plane);
            double sway = moved.dot(across(plane));
            double bentI = turnI.dot(about) - sway / length();
            double bentJ = turnJ.dot(about) - sway / length();
            double atI = beam.bending[plane].ii() * bentI + beam.bending[plane].ij() * bentJ;
            double atJ = beam.bending[plane].ij() * bentI + beam.bending[plane].jj() * bentJ;
            double shear = -(atI + atJ) / length();
            if (!secondOrder.isEmpty()) {
                double[] added = secondOrder.get(plane).stiffness().times(new double[] {
                    sway, turnI.dot(about), turnJ.dot(about)
                });
                shear += added[0];
                atI += added[1];
                atJ += added[2];
            }
            force = force.plus(across(plane).times(shear));
            momentI = momentI.plus(about.times(atI));
            momentJ = momentJ.plus(about.times(atJ));
        }
        addToNode(nodeI, force.times(-1), momentI, forces);
        addToNode(nodeJ, force, momentJ, forces);
    }

    private void addToNode(int node, Vector3 force, Vector3 moment, double[] vector) {
        force.addTo(vector, 6 * node);
        moment.plus(arm.cross(force)).addTo(vector, 6 * node + 3);
    }

    @Override
    public void holdRotations(HeldRotations held) {
        if (beam.torsion.stiffness(length()) > 0) {
            held.tie(nodeI, nodeJ, axes.axis1());
        }
        for (int plane = 0; plane < 2; plane++) {
            Bending.End i = beam.planes.get(plane).i();
            Bending.End j = beam.planes.get(plane).j();
            boolean slides = i.slides() || j.slides();
            if (slides && !i.hinged() && !j.hinged()) {
                held.tie(nodeI, nodeJ, about(plane));
            }
            if (!slides && !i.hinged()) {
                held.hold(nodeI, about(plane));
            }
            if (!slides && !j.hinged()) {
                held.hold(nodeJ, about(plane));
            }
        }
    }

    /** Adds the loads that these loads along it put on its nodes while they are held still. */
    public void addNodalLoads(List<BeamLoad> loads, double[] nodal) {
        Solved held = solve(new SpanLoading(beam.planes, axes, loads), new double[12]);
        State i3 = held.about3.atI();
        State i2 = held.about2.atI();
        State j3 = held.about3.atJ();
        State j2 = held.about2.atJ();
        addToNode(
                nodeI,
                axes.toGlobal(new Vector3(held.tension.atI(), i3.shear(), i2.shear())),
                axes.toGlobal(new Vector3(held.torsion.atI(), -i2.moment(), i3.moment())),
                nodal);
        // A released end has to pass on a true zero: rounding would load a rotation that nothing holds.
        var momentJ = new Vector3(
                beam.torsion.releasedJ() ? 0 : -held.torsion.atJ(),
                isPinnedAtJ(1) ? 0 : j2.moment(),
                isPinnedAtJ(0) ? 0 : -j3.moment());
        addToNode(
                nodeJ,
                axes.toGlobal(new Vector3(-held.tension.atJ(), -j3.shear(), -j2.shear())),
                axes.toGlobal(momentJ),
                nodal);
    }

    private boolean isPinnedAtJ(int plane) {
        return beam.planes.get(plane).j().hinged() && beam.planes.get(plane).j().rigid() == 0;
    }

    /** Its axial force, for loads along it and the displacements of the whole structure. */
    public Diagram axial(List<BeamLoad> loads, double[] displacements) {
        return tension.solve(
                        new SpanLoading(beam.planes, axes, loads),
                        move(displacements, 6 * nodeI).x(),
                        move(displacements, 6 * nodeJ).x())
                .force();
    }

    /** The forces and deflections for loads along it and the twelve displacements of its nodes. */
    public MemberResponse response(List<BeamLoad> loads, double[] ends) {
        var loading = new SpanLoading(beam.planes, axes, loads);
        Solved solved = solve(loading, ends);
        double[] breaks = loading.breaks();
        return new MemberResponse(
                axes,
                List.of(
                        solved.tension.force(),
                        new Diagram(breaks, solved.about3.shear()),
                        new Diagram(breaks, solved.about2.shear()),
                        solved.torsion.force(),
                        new Diagram(breaks, solved.about2.moment()),
                        new Diagram(breaks, solved.about3.moment())),
                List.of(
                        solved.tension.displacement(),
                        new Diagram(breaks, solved.about3.deflection()),
                        new Diagram(breaks, solved.about2.deflection())));
    }

    private record Solved(
            Rod.Solution tension, Rod.Solution torsion, Bending.Solution about3, Bending.Solution about2) {}

    private Solved solve(SpanLoading loading, double[] ends) {
        Vector3 moveI = move(ends, 0);
        Vector3 turnI = axes.toLocal(Vector3.of(ends, 3));
        Vector3 moveJ = move(ends, 6);
        Vector3 turnJ = axes.toLocal(Vector3.of(ends, 9));
        return new Solved(
                tension.solve(loading, moveI.x(), moveJ.x()),
                beam.torsion.solve(loading, turnI.x(), turnJ.x()),
                bend(0, loading, new State(moveI.y(), turnI.z(), 0, 0), new State(moveJ.y(), turnJ.z(), 0, 0)),
                bend(1, loading, new State(moveI.z(), -turnI.y(), 0, 0), new State(moveJ.z(), -turnJ.y(), 0, 0)));
    }

    private Bending.Solution bend(int plane, SpanLoading loading, State jointI, State jointJ) {
        Bending.Solution first = beam.planes.get(plane).solve(loading, Bending.FIRST_ORDER, jointI, jointJ);
        if (secondOrder.isEmpty()) {
            return first;
        }
        Bowing bowing = beam.bowing(plane);
        double[] g = secondOrder.get(plane).carried().times(bowing.slope(loading, first));
        return beam.planes.get(plane).solve(loading, bowing.pieces(loading, g), jointI, jointJ);
    }
}
