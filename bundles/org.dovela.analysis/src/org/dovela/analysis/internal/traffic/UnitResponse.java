package org.dovela.analysis.internal.traffic;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.internal.MeshedMember;
import org.dovela.analysis.internal.Places;
import org.dovela.analysis.internal.Solution;
import org.dovela.analysis.internal.Structure;
import org.dovela.analysis.internal.Superposition;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.model.Joint;
import org.dovela.model.Link;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.geometry.Vector3;

/**
 * The response to one of the {@link UnitLoads}. There are thousands, so it holds no more than it must.
 *
 * @param grounded the place of each joint among the reactions
 * @param along the loads on frame elements
 */
record UnitResponse(
        Superposition.Scene scene,
        Solution solution,
        Map<Joint, Integer> grounded,
        double[] reactions,
        Map<Integer, List<BeamLoad>> along)
        implements Response {
    @Override
    public String name() {
        return "";
    }

    @Override
    public double[] displacement(Joint joint) {
        return Places.gather(solution.displacements(), scene.structure().node(joint));
    }

    @Override
    public double[] reaction(Joint joint) {
        Integer index = grounded.get(joint);
        return index == null ? new double[6] : Places.gather(reactions, index);
    }

    @Override
    public double[] baseReaction() {
        double[] total = new double[6];
        grounded.forEach((joint, index) -> {
            Vector3 force = Vector3.of(reactions, 6 * index);
            force.addTo(total, 0);
            Vector3.of(joint)
                    .cross(force)
                    .plus(Vector3.of(reactions, 6 * index + 3))
                    .addTo(total, 3);
        });
        return total;
    }

    @Override
    public MemberResponse member(Member member) {
        MeshedMember meshed = scene.structure().member(member);
        return MemberResponse.joined(
                meshed.axes(),
                IntStream.range(meshed.firstElement(), meshed.firstElement() + meshed.elementCount())
                        .mapToObj(frame -> {
                            FrameElement element = scene.structure().frames().get(frame);
                            return element.response(
                                    along.getOrDefault(frame, List.of()),
                                    Places.gather(solution.displacements(), element.nodes()));
                        })
                        .toList());
    }

    @Override
    public double[] link(Link link) {
        return scene.structure().link(link).forces(solution.displacements());
    }

    @Override
    public double[] shell(Shell shell) {
        return scene.structure().shell(shell).forces(solution);
    }

    @Override
    public double[] cut(SectionCut cut) {
        return Structure.find(scene.cuts(), cut).forces(solution, this);
    }

    @Override
    public Map<LoadPattern, Double> factors() {
        return Map.of();
    }

    @Override
    public boolean isConcurrent() {
        return true;
    }

    @Override
    public boolean isSecondOrder() {
        return false;
    }
}
