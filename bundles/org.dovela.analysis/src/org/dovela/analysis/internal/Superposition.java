package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.ShellForce;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.model.Joint;
import org.dovela.model.Link;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.geometry.Vector3;
import org.eclipse.jdt.annotation.Nullable;

/** A response as a sum of solutions in one condition. It holds only the factors, and adds up what it is asked for. */
public record Superposition(String name, Scene scene, List<Share> shares, Map<LoadPattern, Double> factors)
        implements Response {
    /** A solution and its factor. */
    record Share(double factor, Solution solution) {}

    /** A shell under the very displacements of one solution. Every sum that holds them asks for its forces again. */
    record Strained(Shell shell, double[] displacements) {}

    /** What the responses of a run have in common. */
    public record Scene(Structure structure, Map<SectionCut, Cut> cuts, Map<Strained, double[]> shells) {
        public Superposition alone(String name, Solution solution) {
            return new Superposition(name, this, List.of(new Share(1, solution)), Map.of());
        }
    }

    @Override
    public boolean isConcurrent() {
        return true;
    }

    @Override
    public boolean isSecondOrder() {
        return condition().stress().isPresent();
    }

    private Condition condition() {
        return shares.isEmpty() ? Condition.LINEAR : shares.getFirst().solution.condition();
    }

    @Override
    public double[] displacement(Joint joint) {
        int node = scene.structure.node(joint);
        return sum(6, solution -> Places.gather(solution.displacements(), node));
    }

    @Override
    public double[] reaction(Joint joint) {
        return reaction(scene.structure.node(joint));
    }

    private double[] reaction(int node) {
        double[] reaction = sum(6, solution -> Places.gather(solution.reactions(), node));
        for (int dof = 0; dof < 6; dof++) {
            if (scene.structure.ground().isStill(6 * node + dof)
                    && !scene.structure.ground().isSupported(6 * node + dof)) {
                reaction[dof] = 0;
            }
        }
        return reaction;
    }

    @Override
    public double[] baseReaction() {
        double[] total = new double[6];
        for (int node = 0; node < scene.structure.nodeCount(); node++) {
            if (scene.structure.ground().holds(node)) {
                double[] reaction = reaction(node);
                Vector3.of(reaction, 0).addTo(total, 0);
                scene.structure
                        .position(node)
                        .cross(Vector3.of(reaction, 0))
                        .plus(Vector3.of(reaction, 3))
                        .addTo(total, 3);
            }
        }
        return total;
    }

    private double[] sum(int size, Function<Solution, double[]> quantity) {
        double[] sum = new double[size];
        for (Share share : shares) {
            double[] values = quantity.apply(share.solution);
            for (int k = 0; k < size; k++) {
                sum[k] += share.factor * values[k];
            }
        }
        return sum;
    }

    @Override
    public MemberResponse member(Member member) {
        MeshedMember meshed = scene.structure.member(member);
        List<MemberResponse> parts = new ArrayList<>(meshed.elementCount());
        for (int frame = meshed.firstElement(); frame < meshed.firstElement() + meshed.elementCount(); frame++) {
            List<BeamLoad> loads = new ArrayList<>();
            for (Share share : shares) {
                share.solution.loads().along(frame).forEach(load -> loads.add(load.times(share.factor)));
            }
            FrameElement element = condition().frame(scene.structure, frame);
            parts.add(element.response(
                    loads, sum(12, solution -> Places.gather(solution.displacements(), element.nodes()))));
        }
        return MemberResponse.joined(meshed.axes(), parts);
    }

    @Override
    public double[] link(Link link) {
        return sum(6, solution -> scene.structure.link(link).forces(solution.displacements()));
    }

    @Override
    public double[] shell(Shell shell) {
        MeshedShell meshed = scene.structure.shell(shell);
        return sum(
                ShellForce.values().length * meshed.mesh().joints().size(),
                solution -> shares.size() == 1
                        ? meshed.forces(solution)
                        : Later.cached(
                                scene.shells,
                                new Strained(shell, solution.displacements()),
                                () -> meshed.forces(solution)));
    }

    @Override
    public double[] cut(SectionCut cut) {
        return sum(6, solution -> Structure.find(scene.cuts, cut).forces(solution, scene.alone(name, solution)));
    }

    // Responses are keys of maps, and comparing their solutions would be slow.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
