package org.dovela.analysis;

import java.util.List;
import org.dovela.analysis.internal.AnalysisRun;
import org.dovela.model.Combination;
import org.dovela.model.Model;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.ValidModel;
import org.dovela.model.validation.Validation;

/** Runs every case and combination of a model. */
public final class Analysis {
    private Analysis() {}

    /** The results of the model's own cases and combinations. */
    public static Results run(Model model) throws InvalidModelException, UnstableException {
        return run(Validation.require(model), List.of(), Progress.NONE);
    }

    /**
     * The results of the model's cases and combinations, and of further combinations of its loads. The model is not
     * changed, and must not change until this returns.
     */
    public static Results run(ValidModel model, List<? extends Combination> generated, Progress progress)
            throws InvalidModelException, UnstableException {
        return AnalysisRun.run(model.model(), generated, progress);
    }
}
