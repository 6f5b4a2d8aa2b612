package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.internal.shell.ShellElement;
import org.dovela.model.Axis;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/**
 * The members and cells that a plane crosses. Their forces come from the elements' nodes, not from stresses, so a cut
 * along a line of the mesh is in exact equilibrium. What ends at the plane counts where nothing starts there.
 */
public final class Cut {
    private static final double TOLERANCE = JointIndex.TOLERANCE;

    /** @param sense 1 where the member runs along the normal, and -1 where against it */
    private record Crossing(Member member, double station, double sense) {}

    /** @param share the part of its trace on the plane that is within the cut's width */
    private record Slice(int cell, double share) {}

    private final Structure structure;
    private final Vector3 origin;
    private final LocalAxes axes;
    private final Vector3 wide;
    private final double half;
    private final List<Crossing> crossings = new ArrayList<>();
    private final List<Slice> slices = new ArrayList<>();
    /** 1 where the elements beyond the plane are summed, and -1 where those before it are. */
    private int side = 1;

    Cut(Model model, Structure structure, SectionCut cut) throws InvalidModelException {
        this.structure = structure;
        origin = new Vector3(cut.getX(), cut.getY(), cut.getZ());
        boolean level = cut.getNormal() == Axis.Z;
        axes = level
                ? LocalAxes.along(Vector3.Z).turned(cut.getAngle())
                : LocalAxes.along(Vector3.axis(cut.getNormal().getValue()).turnedInPlan(cut.getAngle()));
        wide = level ? axes.axis2() : axes.axis3();
        half = cut.isSetWidth() ? cut.getWidth() / 2 : Double.MAX_VALUE;
        boolean all = cut.getMembers().isEmpty()
                && cut.getShells().isEmpty()
                && cut.getGroups().isEmpty();
        for (int tried = 1; tried >= -1 && crossings.isEmpty() && slices.isEmpty(); tried -= 2) {
            side = tried;
            (all ? model.getMembers() : Selections.members(cut)).forEach(this::cross);
            for (Shell shell : all ? model.getShells() : Selections.shells(cut)) {
                MeshedShell meshed = structure.shell(shell);
                IntStream.range(0, meshed.elements().size()).forEach(k -> slice(meshed.firstElement() + k));
            }
        }
        if (crossings.isEmpty() && slices.isEmpty()) {
            throw new InvalidModelException(Problem.of(cut, text("cut.empty")));
        }
    }

    /** How far a point is from the plane, towards the side that is summed. */
    private double height(Vector3 point) {
        return side * point.minus(origin).dot(axes.axis1());
    }

    private void cross(Member member) {
        Vector3 start = Vector3.of(member.getI());
        Vector3 end = Vector3.of(member.getJ());
        double part = Math.clamp(height(start) / (height(start) - height(end)), 0, 1);
        if (Math.min(height(start), height(end)) <= TOLERANCE
                && Math.max(height(start), height(end)) > TOLERANCE
                && Math.abs(start.plus(end.minus(start).times(part))
                                .minus(origin)
                                .dot(wide))
                        <= half + TOLERANCE) {
            double onwards = Math.signum(height(end) - height(start));
            double length = structure.member(member).length();
            crossings.add(new Crossing(member, (part + onwards * 1e-9) * length, side * onwards));
        }
    }

    private void slice(int cell) {
        Outline outline = structure.cells().get(cell).outline();
        List<Vector3> before = outline.corners().stream()
                .filter(corner -> height(corner) <= TOLERANCE)
                .toList();
        if (before.isEmpty() || before.size() == outline.corners().size()) {
            return;
        }
        var reach = outline.corners().stream()
                .mapToDouble(corner -> corner.minus(origin).dot(wide))
                .summaryStatistics();
        double extent = reach.getMax() - reach.getMin();
        double within = Math.min(reach.getMax(), half) - Math.max(reach.getMin(), -half);
        double share = extent > TOLERANCE ? within / extent : within >= -TOLERANCE ? 1 : 0;
        if (share > 1e-9) {
            slices.add(new Slice(cell, share));
        }
    }

    /** The stations at which it crosses a member. */
    public DoubleStream stationsOn(Member member) {
        return crossings.stream().filter(crossing -> crossing.member == member).mapToDouble(Crossing::station);
    }

    /** What the side beyond the plane applies to the side before it. */
    public double[] forces(Solution solution, Response response) {
        double[] total = new double[6];
        for (Crossing crossing : crossings) {
            MemberResponse member = response.member(crossing.member);
            double[] f = member.forces().stream()
                    .mapToDouble(force -> crossing.sense * force.at(crossing.station))
                    .toArray();
            Vector3 arm = structure
                    .frames()
                    .get(structure.member(crossing.member).firstElement())
                    .arm();
            Vector3 point = Vector3.of(crossing.member.getI())
                    .plus(arm)
                    .plus(member.axes().axis1().times(crossing.station));
            add(
                    total,
                    point,
                    member.axes().toGlobal(Vector3.of(f, 0)),
                    member.axes().toGlobal(new Vector3(f[3], -f[4], f[5])));
        }
        slices.forEach(slice -> add(total, slice, solution));
        double[] local = new double[6];
        axes.toLocal(Vector3.of(total, 0)).addTo(local, 0);
        axes.toLocal(Vector3.of(total, 3)).addTo(local, 3);
        local[InternalForce.M2_VALUE] *= -1;
        return local;
    }

    private void add(double[] total, Slice slice, Solution solution) {
        ShellElement element = structure.cells().get(slice.cell);
        double[] needed = solution.loads().stressed(slice.cell, solution.displacements(), element::nodalForces);
        solution.condition().stress().ifPresent(stress -> {
            double[] added = stress.geometric(structure, slice.cell)
                    .times(Places.gather(solution.displacements(), element.nodes()));
            Arrays.setAll(needed, k -> needed[k] + added[k]);
        });
        double factor = side * slice.share;
        Vector3 pressure = solution.loads().onCell(slice.cell).times(factor);
        for (int corner = 0; corner < element.nodes().length; corner++) {
            if (height(element.outline().corner(corner)) <= TOLERANCE) {
                Vector3 force = pressure.times(element.area(corner))
                        .minus(Vector3.of(needed, 6 * corner).times(factor));
                add(
                        total,
                        element.outline().corner(corner),
                        force,
                        Vector3.of(needed, 6 * corner + 3).times(-factor));
            }
        }
        // The load on the part of the cell that lies before the plane does not cross it.
        Outline part = element.outline().clipped(origin, axes.axis1().times(-side));
        if (part.corners().size() > 2) {
            add(total, part.centre(), pressure.times(-part.area().length()), Vector3.ZERO);
        }
    }

    private void add(double[] total, Vector3 point, Vector3 force, Vector3 moment) {
        force.addTo(total, 0);
        point.minus(origin).cross(force).plus(moment).addTo(total, 3);
    }
}
