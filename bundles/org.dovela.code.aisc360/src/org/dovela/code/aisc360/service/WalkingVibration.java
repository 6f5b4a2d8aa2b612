package org.dovela.code.aisc360.service;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.ACCELERATION;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FREQUENCY;
import static org.dovela.model.units.Measure.MASS;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Results;
import org.dovela.code.aisc360.settings.Occupancy;
import org.dovela.code.aisc360.settings.Walking;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.Joint;
import org.dovela.model.Model;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.units.Unit;

/** The acceleration under a person walking, by AISC Design Guide 11 (1997), chapter 4. */
public final class WalkingVibration {
    private static final String GUIDE = "AISC DG11";

    /** Above this frequency a step does not resonate. */
    private static final double RESONANT = 9;

    /** A row of table 4.1. */
    private record Comfort(double force, double damping, double limit) {}

    /** A mode's frequency and its effective weight. */
    private record Swing(String name, double frequency, double weight) {}

    private final Walking item;
    private final Comfort comfort;

    private WalkingVibration(Walking item) {
        this.item = item;
        Comfort usual = switch (item.getUse()) {
            case INDOOR_FOOTBRIDGE -> new Comfort(410, 0.01, 0.015);
            case OUTDOOR_FOOTBRIDGE -> new Comfort(410, 0.01, 0.05);
            case OFFICE -> new Comfort(290, 0.03, 0.005);
            case MALL -> new Comfort(290, 0.02, 0.015);
        };
        comfort = new Comfort(
                item.isSetPo() ? item.getPo() : usual.force,
                item.isSetDamping() ? item.getDamping() : usual.damping,
                item.isSetLimit() ? item.getLimit() : usual.limit);
    }

    /** From its joist and girder, from its modes, or both. */
    public static List<Rule> rules(Walking item, Model model, Results results) {
        var walk = new WalkingVibration(item);
        List<Rule> rules = new ArrayList<>();
        if (item.getJoist() != null || item.getModal() == null) {
            rules.add(new Rule(topic("walking"), walk::byPanels));
        }
        if (item.getModal() != null) {
            rules.add(new Rule(
                    topic("walking-modes"), w -> walk.byModes(VibratingModel.of(item.getModal(), model, results), w)));
        }
        return rules;
    }

    private static Topic topic(String id) {
        return new Topic(GUIDE, id, "4.1", text("topic." + id), Topic.Role.OTHER);
    }

    private Outcome byPanels(Working w) {
        if (item.getJoist() == null) {
            throw new OutOfScopeException(text("scope.noJoist"));
        }
        var panels = new FloorPanels(item, w);
        double frequency = panels.frequency();
        if (frequency > RESONANT && item.getUse() == Occupancy.OFFICE) {
            throw new OutOfScopeException(text("scope.stiffFloor", frequency));
        }
        return rate(new Swing("", frequency, panels.weight()), List.of(), w);
    }

    /** A simple span weighs twice its modal mass, which makes equation 4.1 one for any mode. */
    private Outcome byModes(VibratingModel vibrating, Working w) {
        Collection<Joint> path = item.getJoints().isEmpty() && item.getGroups().isEmpty()
                ? vibrating.results().joints()
                : Selections.joints(item);
        List<Swing> swings = new ArrayList<>();
        for (Modes.Mode mode : vibrating.modes()) {
            double peak = path.stream()
                    .mapToDouble(joint -> abs(mode.shape().displacement(joint)[2]))
                    .max()
                    .orElse(0);
            if (peak > 0) {
                swings.add(new Swing(mode.shape().name(), 1 / mode.period(), 2 * Unit.GRAVITY / (peak * peak)));
            }
        }
        if (swings.isEmpty()
                || 1 / vibrating.modes().getLast().period() < RESONANT
                || vibrating.modes().stream().noneMatch(mode -> vibrating.energy(mode, Vector3.Z) > 0.5)) {
            throw new OutOfScopeException(text("scope.fewModes", item.getModal().getName()));
        }
        Swing worst = Collections.max(swings, Comparator.comparingDouble(this::acceleration));
        w.note(text("note.modalWeight", worst.name));
        w.given("fn", worst.frequency, FREQUENCY);
        w.know("g", Unit.GRAVITY, ACCELERATION);
        w.know("Mn", worst.weight / (2 * Unit.GRAVITY), MASS);
        w.step("W", "2*Mn*g", worst.weight, FORCE, "");
        return rate(worst, swings, w);
    }

    private double acceleration(Swing swing) {
        return comfort.force * exp(-0.35 * swing.frequency) / (comfort.damping * swing.weight);
    }

    private Outcome rate(Swing swing, List<Swing> others, Working w) {
        w.know("Po", comfort.force, FORCE);
        w.know("β", comfort.damping, NUMBER);
        var limits = new Limits(w, swing.name);
        limits.atMost(
                w.step("ap", "Po*exp(-0.35*fn)/(β*W)", acceleration(swing), NUMBER, "4.1"),
                "ao",
                "",
                comfort.limit,
                NUMBER,
                "4.1");
        // Below 3 Hz people can jump in time with it.
        if (swing.frequency < 3) {
            limits.atLeast(swing.frequency, "fmin", "", 3, FREQUENCY, "4.2");
        }
        w.figure(() -> {
            double last = max(RESONANT, swing.frequency) + 1;
            Figure figure = Figure.plot(text("topic.walking"), "f", FREQUENCY, "ap / g", NUMBER)
                    .line(Figure.Ink.CAPACITY, 0, comfort.limit, last, comfort.limit);
            others.stream()
                    .filter(each -> each.frequency < last)
                    .forEach(each -> figure.dot(Figure.Ink.GUIDE, each.frequency, acceleration(each), 0));
            return figure.dot(Figure.Ink.DEMAND, swing.frequency, acceleration(swing), 0)
                    .key(Figure.Ink.CAPACITY, text("figure.limit"));
        });
        return limits.outcome();
    }
}
