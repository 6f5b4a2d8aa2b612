package org.dovela.code.aisc360.connections;

import static java.lang.Math.min;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dovela.code.aisc360.connections.LimitStates.Rating;
import org.dovela.code.aisc360.settings.WeldGroup;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;

/** Fillet welds alone, by the elastic method and with no gain for the direction of the force. */
final class WeldGroupDesign {
    private final WeldGroup item;
    private final Demands demands;
    private final WeldLines lines;
    private final Ply base;

    WeldGroupDesign(WeldGroup item, Demands demands) {
        this.item = item;
        this.demands = demands;
        if (!item.isSetWeld()) {
            throw new OutOfScopeException(text("scope.noLeg"));
        }
        base = Ply.of(item);
        lines = item.getLines().isEmpty()
                ? WeldLines.around(Demands.section(item).profile())
                : new WeldLines(item.getLines().stream()
                        .map(line -> WeldLines.Run.of(line.getFrom3(), line.getFrom2(), line.getTo3(), line.getTo2()))
                        .toList());
    }

    List<Rule> rules() {
        var states = new LimitStates(demands.of(item), () -> Drawings.welds(lines), base::know);
        states.add("weld", "J2.4", (f, w) -> new Rating(flow(f, w), strength(w), FORCE_PER_LENGTH));
        states.add(
                "base-metal",
                "J4.2",
                (f, w) -> new Rating(
                        flow(f, w),
                        w.step(
                                "φrn",
                                "0.6*min(Fy, 0.75*Fu)*t",
                                0.6 * min(base.fy(), 0.75 * base.fu()) * base.t(),
                                FORCE_PER_LENGTH,
                                "J4-3, J4-4"),
                        FORCE_PER_LENGTH));
        states.detail("weld-size", "J2.2b", (limits, w) -> {
            Fillet.of(item).limit(base.t(), limits, w);
            if (!item.getLines().isEmpty()) {
                limits.atLeast(
                        w.given("l", lengths().getMin(), SECTION_LENGTH),
                        "lmin",
                        "4*w",
                        4 * item.getWeld(),
                        SECTION_LENGTH,
                        "J2.2b");
            }
        });
        demands.warn(item, text("warning.fastenersAlone"));
        return states.rules();
    }

    private DoubleSummaryStatistics lengths() {
        return lines.runs().stream().mapToDouble(WeldLines.Run::length).summaryStatistics();
    }

    private double strength(Working w) {
        double whole = Fillet.of(item).along(w);
        double legs = w.know("l", lengths().getMax(), SECTION_LENGTH) / item.getWeld();
        return legs <= 100
                ? whole
                : w.step(
                        "φrn",
                        legs <= 300 ? "(1.2 - 0.002*l/w)*φrw" : "180*w/l*φrw",
                        (legs <= 300 ? 1.2 - 0.002 * legs : 180 / legs) * whole,
                        FORCE_PER_LENGTH,
                        "J2-1");
    }

    private double flow(Forces f, Working w) {
        WeldLines.Flow worst = lines.flows(f)
                .max(Comparator.comparingDouble(WeldLines.Flow::size))
                .orElseThrow();
        w.note(text("note.elasticWelds"));
        lines.record(w);
        w.given("x3", worst.at().x3(), SECTION_LENGTH);
        w.given("x2", worst.at().x2(), SECTION_LENGTH);
        w.know("r1", worst.normal(), FORCE_PER_LENGTH);
        w.know("r2", worst.along2(), FORCE_PER_LENGTH);
        w.know("r3", worst.along3(), FORCE_PER_LENGTH);
        return w.step("ru", "sqrt(r1^2 + r2^2 + r3^2)", worst.size(), FORCE_PER_LENGTH, "");
    }
}
