package org.dovela.analysis.internal.frame;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.internal.Element;
import org.dovela.analysis.internal.HeldRotations;
import org.dovela.analysis.internal.frame.Bending.End;
import org.dovela.analysis.internal.frame.Bending.State;
import org.dovela.model.InternalForce;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;

/** A member, or the part of one between two of its nodes. */
public final class FrameElement implements Element {
    private final int nodeI;
    private final int nodeJ;
    private final double length;
    private final LocalAxes axes;
    private final Rod tension;
    private final Rod torsion;
    private final Bending[] planes;
    private final Bending.Stiffness[] bending;

    /** @param axes the principal axes of its section */
    public FrameElement(
            int nodeI,
            int nodeJ,
            double length,
            LocalAxes axes,
            Rigidities section,
            Set<InternalForce> releasedI,
            Set<InternalForce> releasedJ) {
        this.nodeI = nodeI;
        this.nodeJ = nodeJ;
        this.length = length;
        this.axes = axes;
        tension = new Rod(0, section.axial(), releasedI.contains(InternalForce.P), releasedJ.contains(InternalForce.P));
        torsion =
                new Rod(3, section.torsion(), releasedI.contains(InternalForce.T), releasedJ.contains(InternalForce.T));
        planes = new Bending[] {
            plane(1, section.bending33(), section.shear2(), releasedI, releasedJ),
            plane(2, section.bending22(), section.shear3(), releasedI, releasedJ)
        };
        bending = new Bending.Stiffness[] {planes[0].stiffness(length), planes[1].stiffness(length)};
    }

    private static Bending plane(
            int axis, double rigidity, double shear, Set<InternalForce> atI, Set<InternalForce> atJ) {
        InternalForce force = InternalForce.get(axis);
        InternalForce moment = InternalForce.get(6 - axis);
        return new Bending(
                axis,
                Rigidities.inverse(rigidity),
                shear,
                new End(atI.contains(force), atI.contains(moment) || rigidity == 0),
                new End(atJ.contains(force), atJ.contains(moment) || rigidity == 0));
    }

    public double length() {
        return length;
    }

    /** The force that the releases leave it unable to carry, so that it moves freely between its joints. */
    public Optional<InternalForce> mechanism() {
        if (tension.releasedI() && tension.releasedJ()) {
            return Optional.of(InternalForce.P);
        }
        for (Bending plane : planes) {
            if (plane.isMechanism()) {
                return Optional.of(InternalForce.get(plane.axis()));
            }
        }
        return Optional.empty();
    }

    /** Whether it is released in torsion at both ends and these loads would spin it. */
    public boolean spinsUnder(List<BeamLoad> loads) {
        if (!(torsion.releasedI() && torsion.releasedJ())) {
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
        return Math.abs(torsion.solve(new SpanLoading(length, axes, loads), 0, 0)
                        .atJ())
                > 1e-9 * scale;
    }

    @Override
    public int[] nodes() {
        return new int[] {nodeI, nodeJ};
    }

    @Override
    public double[] stiffness() {
        double[] k = new double[144];
        Vector3 along = axes.axis1();
        double[] stretch = pattern(along.times(-1), Vector3.ZERO, along, Vector3.ZERO);
        double[] twist = pattern(Vector3.ZERO, along.times(-1), Vector3.ZERO, along);
        addProduct(k, tension.stiffness(length), stretch, stretch);
        addProduct(k, torsion.stiffness(length), twist, twist);
        for (int plane = 0; plane < 2; plane++) {
            Vector3 chord = across(plane).times(1 / length);
            double[] turnI = pattern(chord, about(plane), chord.times(-1), Vector3.ZERO);
            double[] turnJ = pattern(chord, Vector3.ZERO, chord.times(-1), about(plane));
            addProduct(k, bending[plane].ii(), turnI, turnI);
            addProduct(k, bending[plane].ij(), turnI, turnJ);
            addProduct(k, bending[plane].ij(), turnJ, turnI);
            addProduct(k, bending[plane].jj(), turnJ, turnJ);
        }
        return k;
    }

    /** How one deformation follows from the twelve displacements. */
    private static double[] pattern(Vector3 moveI, Vector3 turnI, Vector3 moveJ, Vector3 turnJ) {
        double[] row = new double[12];
        moveI.addTo(row, 0);
        turnI.addTo(row, 3);
        moveJ.addTo(row, 6);
        turnJ.addTo(row, 9);
        return row;
    }

    private static void addProduct(double[] k, double factor, double[] rows, double[] columns) {
        for (int r = 0; r < 12; r++) {
            double scaled = factor * rows[r];
            for (int c = 0; c < 12 && scaled != 0; c++) {
                k[r * 12 + c] += scaled * columns[c];
            }
        }
    }

    private Vector3 across(int plane) {
        return plane == 0 ? axes.axis2() : axes.axis3();
    }

    private Vector3 about(int plane) {
        return plane == 0 ? axes.axis3() : axes.axis2().times(-1);
    }

    @Override
    public void addForces(double[] displacements, double[] forces) {
        Vector3 moved = axes.toLocal(Vector3.of(displacements, 6 * nodeJ).minus(Vector3.of(displacements, 6 * nodeI)));
        Vector3 turnI = axes.toLocal(Vector3.of(displacements, 6 * nodeI + 3));
        Vector3 turnJ = axes.toLocal(Vector3.of(displacements, 6 * nodeJ + 3));
        double i3 = turnI.z() - moved.y() / length;
        double j3 = turnJ.z() - moved.y() / length;
        double i2 = turnI.y() + moved.z() / length;
        double j2 = turnJ.y() + moved.z() / length;
        double twist = torsion.stiffness(length) * (turnJ.x() - turnI.x());
        var momentI = new Vector3(
                -twist, bending[1].ii() * i2 + bending[1].ij() * j2, bending[0].ii() * i3 + bending[0].ij() * j3);
        var momentJ = new Vector3(
                twist, bending[1].ij() * i2 + bending[1].jj() * j2, bending[0].ij() * i3 + bending[0].jj() * j3);
        Vector3 forceJ = axes.toGlobal(new Vector3(
                tension.stiffness(length) * moved.x(),
                -(momentI.z() + momentJ.z()) / length,
                (momentI.y() + momentJ.y()) / length));
        forceJ.times(-1).addTo(forces, 6 * nodeI);
        forceJ.addTo(forces, 6 * nodeJ);
        axes.toGlobal(momentI).addTo(forces, 6 * nodeI + 3);
        axes.toGlobal(momentJ).addTo(forces, 6 * nodeJ + 3);
    }

    @Override
    public void holdRotations(HeldRotations held) {
        if (torsion.stiffness(length) > 0) {
            held.tie(nodeI, nodeJ, axes.axis1());
        }
        for (int plane = 0; plane < 2; plane++) {
            boolean slides = planes[plane].i().slides() || planes[plane].j().slides();
            if (slides && bending[plane].ii() > 0) {
                held.tie(nodeI, nodeJ, about(plane));
            }
            if (!slides && bending[plane].ii() > 0) {
                held.hold(nodeI, about(plane));
            }
            if (!slides && bending[plane].jj() > 0) {
                held.hold(nodeJ, about(plane));
            }
        }
    }

    /** Adds the loads that these loads along it put on its nodes while they are held still. */
    public void addNodalLoads(List<BeamLoad> loads, double[] nodal) {
        Solved held = solve(loads, new double[12]);
        State i3 = held.about3.atI();
        State i2 = held.about2.atI();
        State j3 = held.about3.atJ();
        State j2 = held.about2.atJ();
        axes.toGlobal(new Vector3(held.tension.atI(), i3.shear(), i2.shear())).addTo(nodal, 6 * nodeI);
        axes.toGlobal(new Vector3(held.torsion.atI(), -i2.moment(), i3.moment()))
                .addTo(nodal, 6 * nodeI + 3);
        axes.toGlobal(new Vector3(-held.tension.atJ(), -j3.shear(), -j2.shear()))
                .addTo(nodal, 6 * nodeJ);
        // A released end has to pass on a true zero: rounding would load a rotation that nothing holds.
        var momentJ = new Vector3(
                torsion.releasedJ() ? 0 : -held.torsion.atJ(),
                planes[1].j().hinged() ? 0 : j2.moment(),
                planes[0].j().hinged() ? 0 : -j3.moment());
        axes.toGlobal(momentJ).addTo(nodal, 6 * nodeJ + 3);
    }

    /** The forces and deflections for loads along it and the twelve displacements of its nodes. */
    public MemberResponse response(List<BeamLoad> loads, double[] ends) {
        Solved solved = solve(loads, ends);
        return new MemberResponse(
                axes,
                List.of(
                        solved.tension.force(),
                        solved.about3.shear(),
                        solved.about2.shear(),
                        solved.torsion.force(),
                        solved.about2.moment(),
                        solved.about3.moment()),
                List.of(solved.tension.displacement(), solved.about3.deflection(), solved.about2.deflection()));
    }

    private record Solved(
            Rod.Solution tension, Rod.Solution torsion, Bending.Solution about3, Bending.Solution about2) {}

    private Solved solve(List<BeamLoad> loads, double[] ends) {
        var loading = new SpanLoading(length, axes, loads);
        Vector3 moveI = axes.toLocal(Vector3.of(ends, 0));
        Vector3 turnI = axes.toLocal(Vector3.of(ends, 3));
        Vector3 moveJ = axes.toLocal(Vector3.of(ends, 6));
        Vector3 turnJ = axes.toLocal(Vector3.of(ends, 9));
        return new Solved(
                tension.solve(loading, moveI.x(), moveJ.x()),
                torsion.solve(loading, turnI.x(), turnJ.x()),
                planes[0].solve(loading, new State(moveI.y(), turnI.z(), 0, 0), new State(moveJ.y(), turnJ.z(), 0, 0)),
                planes[1].solve(
                        loading, new State(moveI.z(), -turnI.y(), 0, 0), new State(moveJ.z(), -turnJ.y(), 0, 0)));
    }
}
