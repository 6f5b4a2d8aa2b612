package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;

/** A response as a sum of solutions. It holds only the factors, and adds up what it is asked for. */
final class Superposition implements Response {
    /** A solution and its factor. */
    record Share(double factor, Solution solution) {}

    private final String name;
    private final Structure structure;
    private final List<Share> shares;
    private final Set<LoadPattern> patterns;

    Superposition(String name, Structure structure, List<Share> shares, Set<LoadPattern> patterns) {
        this.name = name;
        this.structure = structure;
        this.shares = shares;
        this.patterns = Collections.unmodifiableSet(patterns);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Set<LoadPattern> patterns() {
        return patterns;
    }

    @Override
    public double[] displacement(Joint joint) {
        return sum(Solution::displacements, structure.node(joint));
    }

    @Override
    public double[] reaction(Joint joint) {
        int node = structure.node(joint);
        double[] reaction = sum(Solution::reactions, node);
        for (int dof = 0; dof < 6; dof++) {
            if (structure.ground().isStill(6 * node + dof)
                    && !structure.ground().isSupported(6 * node + dof)) {
                reaction[dof] = 0;
            }
        }
        return reaction;
    }

    private double[] sum(Function<Solution, double[]> vector, int... nodes) {
        double[] sum = new double[6 * nodes.length];
        for (Share share : shares) {
            double[] values = vector.apply(share.solution);
            for (int k = 0; k < sum.length; k++) {
                sum[k] += share.factor * values[6 * nodes[k / 6] + k % 6];
            }
        }
        return sum;
    }

    @Override
    public MemberResponse member(Member member) {
        MeshedMember meshed = structure.member(member);
        List<MemberResponse> parts = new ArrayList<>(meshed.elementCount());
        for (int frame = meshed.firstElement(); frame < meshed.firstElement() + meshed.elementCount(); frame++) {
            List<BeamLoad> loads = new ArrayList<>();
            for (Share share : shares) {
                share.solution.loads().along(frame).forEach(load -> loads.add(load.times(share.factor)));
            }
            FrameElement element = structure.frames().get(frame);
            parts.add(element.response(loads, sum(Solution::displacements, element.nodes())));
        }
        return MemberResponse.joined(meshed.axes(), parts);
    }
}
