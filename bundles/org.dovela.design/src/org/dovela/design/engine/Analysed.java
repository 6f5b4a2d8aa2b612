package org.dovela.design.engine;

import java.util.List;
import org.dovela.analysis.Results;
import org.dovela.model.validation.Problem;

/**
 * A model's results.
 *
 * @param warnings those of the combination rules and of the analysis
 */
public record Analysed(Results results, List<Problem> warnings) {}
