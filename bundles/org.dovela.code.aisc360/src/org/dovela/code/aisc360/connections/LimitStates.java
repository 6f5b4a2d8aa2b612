package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.dovela.code.aisc360.Aisc360;
import org.dovela.design.Forces;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;

/** Collects the rules of one connection. Each is tried under all its forces, and shows its figure. */
final class LimitStates {
    /** Forces below this part of a member's plastic strengths are what any pinned joint passes on. */
    private static final double SLIGHT = 0.01;

    /** A demand beside its design strength. */
    record Rating(double demand, double strength, Measure measure) {
        static Rating force(double demand, double strength) {
            return new Rating(demand, strength, FORCE);
        }

        static Rating ratio(double ratio) {
            return new Rating(ratio, 1, NUMBER);
        }
    }

    private final List<Rule> rules;
    private final List<Forces> forces;
    private final Supplier<Figure> figure;
    private final Consumer<Working> sizes;
    private final String part;

    /** @param sizes makes the connection's dimensions known to a working */
    LimitStates(List<Forces> forces, Supplier<Figure> figure, Consumer<Working> sizes) {
        this(new ArrayList<>(), forces, figure, sizes, "");
    }

    private LimitStates(
            List<Rule> rules, List<Forces> forces, Supplier<Figure> figure, Consumer<Working> sizes, String part) {
        this.rules = rules;
        this.forces = forces;
        this.figure = figure;
        this.sizes = sizes;
        this.part = part;
    }

    /** Adds to the same rules, for a part that has more dimensions. An empty name leaves the titles as they are. */
    LimitStates of(String name, Consumer<Working> more) {
        return new LimitStates(rules, forces, figure, sizes.andThen(more), name);
    }

    List<Rule> rules() {
        return rules;
    }

    List<Forces> forces() {
        return forces;
    }

    void add(String id, String clause, BiFunction<Forces, Working, Rating> calculation) {
        rules.add(Rule.worstOf(topic(id, clause, Topic.Role.OTHER), forces, (f, w) -> {
            begin(w);
            w.know("N", f.n(), FORCE);
            w.know("V2", f.v2(), FORCE);
            w.know("V3", f.v3(), FORCE);
            w.know("T", f.t(), MOMENT);
            w.know("M2", f.m2(), MOMENT);
            w.know("M3", f.m3(), MOMENT);
            Rating rating = calculation.apply(f, w);
            return Outcome.Rated.of(clause, f.combination(), rating.demand, rating.strength, rating.measure);
        }));
    }

    /** Requirements on sizes. */
    void detail(String id, String clause, BiConsumer<Limits, Working> requirements) {
        rules.add(new Rule(topic(id, clause, Topic.Role.DETAIL), w -> {
            begin(w);
            var limits = new Limits(w);
            requirements.accept(limits, w);
            return limits.outcome();
        }));
    }

    void notChecked(String id, String clause, Text reason) {
        rules.add(Rule.notChecked(topic(id, clause, Topic.Role.OTHER), reason));
    }

    /** Lists as not checked a force that no rule takes, unless it is slight. */
    void leaveOut(String symbol, ToDoubleFunction<Forces> force, double plastic) {
        forces.stream()
                .filter(f -> abs(force.applyAsDouble(f)) > SLIGHT * plastic)
                .findFirst()
                .ifPresent(f -> notChecked("other-forces", "J1.1", text("scope.otherForce", symbol, f.combination())));
    }

    private void begin(Working w) {
        w.figure(figure);
        if (w.isRecording()) {
            sizes.accept(w);
        }
    }

    private Topic topic(String id, String clause, Topic.Role role) {
        Text title = text("topic." + id);
        return part.isEmpty()
                ? new Topic(Aisc360.NAME, id, clause, title, role)
                : new Topic(
                        Aisc360.NAME,
                        id + "-" + part,
                        clause,
                        Text.join(", ", List.of(title, text("part." + part))),
                        role);
    }
}
