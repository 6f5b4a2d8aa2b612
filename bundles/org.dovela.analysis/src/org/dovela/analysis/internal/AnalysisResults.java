package org.dovela.analysis.internal;

import java.util.List;
import java.util.Map;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Results;
import org.dovela.model.Joint;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.query.Fingerprint;
import org.dovela.model.validation.Problem;

/** What a run leaves behind. */
record AnalysisResults(
        Structure structure,
        List<Loading> loadings,
        Map<Loading, LoadingResult> results,
        double imbalance,
        List<Problem> warnings,
        Fingerprint fingerprint)
        implements Results {

    @Override
    public LoadingResult of(Loading loading) {
        LoadingResult result = results.get(loading);
        if (result == null) {
            throw new IllegalArgumentException(loading.getName() + " was not analysed");
        }
        return result;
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
}
