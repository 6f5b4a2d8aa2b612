package org.dovela.analysis.internal;

import java.util.List;
import java.util.function.Function;
import org.dovela.analysis.Response;
import org.dovela.model.Joint;
import org.dovela.model.Link;
import org.dovela.model.Named;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;

/** A response whose values do not exist together. Each is measured in the concurrent responses behind it. */
public abstract class MeasuredResponse implements Response {
    /** The usual things to measure. */
    public enum Kind {
        DISPLACEMENT,
        DRIFT,
        REACTION,
        BASE,
        LINK,
        SHELL,
        CUT
    }

    /** What is measured, so that it can be remembered for every combination that asks. */
    public record Subject(Kind kind, List<Named> objects) {}

    private final String name;

    public MeasuredResponse(String name) {
        this.name = name;
    }

    @Override
    public abstract double[] measure(Function<Response, double[]> linear);

    protected abstract double[] measure(Subject subject, Function<Response, double[]> linear);

    private double[] measure(Kind kind, Function<Response, double[]> linear, Named... objects) {
        return measure(new Subject(kind, List.of(objects)), linear);
    }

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
        return measure(Kind.DISPLACEMENT, response -> response.displacement(joint), joint);
    }

    @Override
    public double[] drift(Joint lower, Joint upper) {
        return measure(Kind.DRIFT, response -> response.drift(lower, upper), lower, upper);
    }

    @Override
    public double[] reaction(Joint joint) {
        return measure(Kind.REACTION, response -> response.reaction(joint), joint);
    }

    @Override
    public double[] baseReaction() {
        return measure(Kind.BASE, Response::baseReaction);
    }

    @Override
    public double[] link(Link link) {
        return measure(Kind.LINK, response -> response.link(link), link);
    }

    @Override
    public double[] shell(Shell shell) {
        return measure(Kind.SHELL, response -> response.shell(shell), shell);
    }

    @Override
    public double[] cut(SectionCut cut) {
        return measure(Kind.CUT, response -> response.cut(cut), cut);
    }
}
