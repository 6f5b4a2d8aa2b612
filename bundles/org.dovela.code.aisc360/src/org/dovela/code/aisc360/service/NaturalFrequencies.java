package org.dovela.code.aisc360.service;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FREQUENCY;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.TIME;

import java.util.ArrayList;
import java.util.List;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Results;
import org.dovela.code.aisc360.Aisc360;
import org.dovela.code.aisc360.settings.Frequencies;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.model.Model;
import org.dovela.model.derived.Plans;
import org.dovela.model.geometry.Vector3;

/** The first vertical and the first lateral frequency of a model, against their limits. */
public final class NaturalFrequencies {
    /** A mode that moves this part of the mass along a direction is one of that direction. */
    private static final double PARTICIPATES = 0.05;

    private final Frequencies item;
    private final Model model;
    private final VibratingModel vibrating;

    public NaturalFrequencies(Frequencies item, Model model, Results results) {
        this.item = item;
        this.model = model;
        vibrating = VibratingModel.of(item.getModal(), model, results);
    }

    /** A limit of 0 is none. */
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        if (item.getVertical() > 0) {
            rules.add(rule("frequency-vertical", Vector3.Z, item.getVertical()));
        }
        if (item.getLateral() > 0) {
            rules.add(rule(
                    "frequency-lateral",
                    Vector3.Y.turnedInPlan(item.isSetAlong() ? item.getAlong() : Plans.lengthwise(model)),
                    item.getLateral()));
        }
        return rules;
    }

    private Rule rule(String id, Vector3 direction, double limit) {
        return new Rule(new Topic(Aisc360.NAME, id, "L5", text("topic." + id), Topic.Role.OTHER), w -> {
            Modes.Mode first = vibrating.modes().stream()
                    .filter(mode -> moves(mode, direction))
                    .findFirst()
                    .orElseThrow(() -> new OutOfScopeException(
                            text("scope.noMode", item.getModal().getName())));
            w.note(text(
                    "note.mode",
                    vibrating.modes().indexOf(first) + 1,
                    item.getModal().getName()));
            w.given("μ", vibrating.massRatio(first, direction), NUMBER);
            double frequency = w.step("f", "1/T", 1 / w.know("T", first.period(), TIME), FREQUENCY, "");
            w.figure(() -> figure(direction, limit));
            return Outcome.Rated.of(
                    "L5", item.getModal().getName(), w.given("fmin", limit, FREQUENCY), frequency, FREQUENCY);
        });
    }

    /** A twist, or a wave with a node, moves no mass on the whole: its energy tells its direction. */
    private boolean moves(Modes.Mode mode, Vector3 direction) {
        return vibrating.massRatio(mode, direction) >= PARTICIPATES || vibrating.energy(mode, direction) > 0.5;
    }

    private Figure figure(Vector3 direction, double limit) {
        Figure figure = Figure.plot(text("figure.modes"), "f", FREQUENCY, "μ", NUMBER)
                .line(Figure.Ink.CAPACITY, limit, 0, limit, 1);
        for (Modes.Mode mode : vibrating.modes()) {
            double ratio = vibrating.massRatio(mode, direction);
            figure.line(Figure.Ink.GUIDE, 1 / mode.period(), 0, 1 / mode.period(), ratio)
                    .dot(moves(mode, direction) ? Figure.Ink.DEMAND : Figure.Ink.GUIDE, 1 / mode.period(), ratio, 0);
        }
        return figure.key(Figure.Ink.DEMAND, text("figure.modes")).key(Figure.Ink.CAPACITY, text("figure.limit"));
    }
}
