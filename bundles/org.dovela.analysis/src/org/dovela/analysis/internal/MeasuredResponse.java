package org.dovela.analysis.internal;

import java.util.function.Function;
import org.dovela.analysis.Response;
import org.dovela.model.Joint;
import org.dovela.model.Link;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;

/** A response whose values do not exist together. Each is measured in the concurrent responses behind it. */
abstract class MeasuredResponse implements Response {
    private final String name;

    MeasuredResponse(String name) {
        this.name = name;
    }

    @Override
    public abstract double[] measure(Function<Response, double[]> linear);

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isConcurrent() {
        return false;
    }

    @Override
    public double[] displacement(Joint joint) {
        return measure(response -> response.displacement(joint));
    }

    @Override
    public double[] reaction(Joint joint) {
        return measure(response -> response.reaction(joint));
    }

    @Override
    public double[] baseReaction() {
        return measure(Response::baseReaction);
    }

    @Override
    public double[] link(Link link) {
        return measure(response -> response.link(link));
    }

    @Override
    public double[] shell(Shell shell) {
        return measure(response -> response.shell(shell));
    }

    @Override
    public double[] cut(SectionCut cut) {
        return measure(response -> response.cut(cut));
    }
}
