package org.dovela.tests;

import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.named;

import java.nio.file.Path;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.model.InternalForce;
import org.dovela.model.Model;
import org.dovela.model.validation.InvalidModelException;

/** A model and its results, asked for by name. */
public record Solved(Model model, Results results) {
    /** Analyses a model. */
    public static Solved of(Model model) throws InvalidModelException, UnstableException {
        return new Solved(model, ENGINE.analyze(model, Progress.NONE).results());
    }

    /** Analyses the model in a file. */
    public static Solved of(Path file) throws InvalidModelException, UnstableException {
        return of(ENGINE.files().open(file).model());
    }

    public LoadingResult result(String loading) {
        return results.of(named(results.loadings(), loading));
    }

    public double[] displacement(String loading, String joint) {
        return result(loading).single().displacement(named(model.getJoints(), joint));
    }

    public double[] reaction(String loading, String joint) {
        return result(loading).single().reaction(named(model.getJoints(), joint));
    }

    public MemberResponse member(String loading, String member) {
        return result(loading).single().member(named(model.getMembers(), member));
    }

    public Diagram force(String loading, String member, InternalForce force) {
        return member(loading, member).force(force);
    }

    /** The sum of the reactions along a global axis. */
    public double totalReaction(String loading, int axis) {
        Response response = result(loading).single();
        return results.groundedJoints().stream()
                .mapToDouble(joint -> response.reaction(joint)[axis])
                .sum();
    }
}
