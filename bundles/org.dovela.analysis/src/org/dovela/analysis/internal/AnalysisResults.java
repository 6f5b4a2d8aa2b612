package org.dovela.analysis.internal;

import java.util.List;
import java.util.Map;
import org.dovela.analysis.BucklingMode;
import org.dovela.analysis.Influences;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Results;
import org.dovela.analysis.ShellMesh;
import org.dovela.analysis.internal.traffic.MovingLoad;
import org.dovela.model.BucklingCase;
import org.dovela.model.Joint;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.MovingCase;
import org.dovela.model.Shell;
import org.dovela.model.derived.Fingerprint;
import org.dovela.model.validation.Problem;

/** What a run leaves behind. */
record AnalysisResults(
        Structure structure,
        List<Loading> loadings,
        List<LoadCase> cases,
        Map<Loading, LoadingResult> results,
        Map<ModalCase, Modes> modal,
        Map<MovingCase, MovingLoad> moving,
        Map<BucklingCase, List<BucklingMode>> buckled,
        Map<LoadPattern, Solution> patterns,
        double[] mass,
        double imbalance,
        List<Problem> warnings,
        Fingerprint fingerprint)
        implements Results {

    @Override
    public LoadingResult of(Loading loading) {
        return Structure.find(results, loading);
    }

    @Override
    public Modes modes(ModalCase loadCase) {
        return Structure.find(modal, loadCase);
    }

    @Override
    public List<BucklingMode> buckling(BucklingCase loadCase) {
        return Structure.find(buckled, loadCase);
    }

    @Override
    public List<Joint> joints() {
        return structure.joints();
    }

    @Override
    public ShellMesh meshOf(Shell shell) {
        return structure.shell(shell).mesh();
    }

    @Override
    public List<Joint> groundedJoints() {
        return structure.joints().stream()
                .filter(joint -> structure.ground().holds(structure.node(joint)))
                .toList();
    }

    @Override
    public List<Joint> jointsOf(Member member) {
        return structure.member(member).joints();
    }

    @Override
    public boolean isCurrentFor(Model model) {
        return fingerprint.equals(Fingerprint.of(model));
    }

    @Override
    public double[] massAt(Joint joint) {
        return mass.length == 0 ? new double[6] : Places.gather(mass, structure.node(joint));
    }

    @Override
    public Influences influences(MovingCase loadCase) {
        return Structure.find(moving, loadCase);
    }

    @Override
    public Statement statement(LoadPattern pattern) {
        Solution solution = Structure.find(patterns, pattern);
        return Equilibrium.statement(structure, solution.loads(), solution.reactions());
    }
}
