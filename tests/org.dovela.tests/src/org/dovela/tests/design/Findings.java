package org.dovela.tests.design;

import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.example;
import static org.dovela.tests.Fixtures.saved;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Check;
import org.dovela.design.record.Line;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Verdict;
import org.dovela.design.view.CheckWords;
import org.dovela.model.Model;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.testkit.Workings;
import org.dovela.tests.Fixtures;

/** The checks of a model, asked for by name. Every formula in them has been worked out afresh. */
record Findings(Model model, Checked checked) {
    static final String C28 =
            "'materials': [{'type':'concrete','name':'C','E':'25000 MPa','poisson':0.2,'unitWeight':0,'fc':'28 MPa'}],";

    static Findings of(Model model) throws InvalidModelException, UnstableException {
        Checked checked = ENGINE.check(model, Progress.NONE);
        checked.checks().forEach(Workings::verify);
        return new Findings(model, checked);
    }

    static Findings of(String entries) throws InvalidModelException, UnstableException {
        return of(Fixtures.model(entries));
    }

    static Findings worked(String name) throws InvalidModelException, UnstableException {
        return of(ENGINE.files().open(example("worked/" + name)).model());
    }

    /** The model with its proposal accepted, saved, read again and checked. */
    Findings accepted() throws Exception {
        checked.proposal().applyTo(model, UnaryOperator.identity());
        return of(Fixtures.read(".dovela", saved(model)).model());
    }

    Check check(String element, String id) {
        return checked.checks().stream()
                .filter(check ->
                        check.element().equals(element) && check.topic().id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError(element + " has no " + id + ", but: " + notPassed()));
    }

    Outcome.Rated rated(String element, String id) {
        return check(element, id).rated().orElseThrow(() -> new AssertionError(notPassed()));
    }

    /** Every value that a symbol takes in a working, in SI units. */
    double[] steps(String element, String id, String symbol) {
        return check(element, id).working().stream()
                .filter(line -> line instanceof Line.Step step && step.symbol().equals(symbol))
                .mapToDouble(line -> ((Line.Step) line).result().value())
                .toArray();
    }

    double step(String element, String id, String symbol) {
        return steps(element, id, symbol)[0];
    }

    /** Each check with a verdict, as its element and id. */
    List<String> ids(Verdict verdict) {
        return checked.checks().stream()
                .filter(check -> check.verdict() == verdict)
                .map(check -> check.element() + " " + check.topic().id())
                .toList();
    }

    String notPassed() {
        return checked.checks().stream()
                .filter(check -> check.verdict() != Verdict.PASS)
                .map(check -> check.element() + " " + check.topic().id() + " " + check.clause() + ": "
                        + CheckWords.outcome(check, UnitSystem.SI).in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }
}
