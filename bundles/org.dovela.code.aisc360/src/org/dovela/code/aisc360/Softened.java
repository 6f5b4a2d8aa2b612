package org.dovela.code.aisc360;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.model.Joint;
import org.dovela.model.Link;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;

/** The response of a structure at the stiffness of a direct analysis, from that of the nominal one under greater loads. */
final class Softened implements Response {
    private final Response nominal;
    private final Map<LoadPattern, Double> factors;

    Softened(Response nominal, Map<LoadPattern, Double> factors) {
        this.nominal = nominal;
        this.factors = factors;
    }

    private static double[] scaled(double[] forces) {
        return DoubleStream.of(forces)
                .map(force -> DirectAnalysis.STIFFNESS * force)
                .toArray();
    }

    @Override
    public String name() {
        return nominal.name();
    }

    @Override
    public double[] displacement(Joint joint) {
        return nominal.displacement(joint);
    }

    @Override
    public double[] reaction(Joint joint) {
        return scaled(nominal.reaction(joint));
    }

    @Override
    public double[] baseReaction() {
        return scaled(nominal.baseReaction());
    }

    @Override
    public MemberResponse member(Member member) {
        MemberResponse own = nominal.member(member);
        return new MemberResponse(
                own.axes(),
                own.forces().stream()
                        .map(force -> force.times(DirectAnalysis.STIFFNESS))
                        .toList(),
                own.displacements());
    }

    @Override
    public double[] link(Link link) {
        return scaled(nominal.link(link));
    }

    @Override
    public double[] shell(Shell shell) {
        return scaled(nominal.shell(shell));
    }

    @Override
    public double[] cut(SectionCut cut) {
        return scaled(nominal.cut(cut));
    }

    @Override
    public Map<LoadPattern, Double> factors() {
        return factors;
    }

    @Override
    public boolean isConcurrent() {
        return true;
    }

    @Override
    public boolean isSecondOrder() {
        return true;
    }
}
