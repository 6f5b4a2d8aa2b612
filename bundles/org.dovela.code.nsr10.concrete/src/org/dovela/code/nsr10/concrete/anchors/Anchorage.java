package org.dovela.code.nsr10.concrete.anchors;

import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dovela.code.nsr10.concrete.items.ConcreteSettings;
import org.dovela.code.nsr10.loads.Nsr10Loads;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.code.nsr10.loads.settings.SeismicDesign;
import org.dovela.design.Forces;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.Model;
import org.dovela.model.derived.Polygon;

/** The rules of a group of anchors. */
public final class Anchorage {
    private final Anchors anchors;
    private final Pedestal block;
    private final Supplier<Figure> figure;
    private final boolean ductile;

    /** @param model says whether the structure is DMO or DES, and so under C-D.3.3 */
    public Anchorage(Anchors anchors, Pedestal block, Model model, Supplier<Figure> figure) {
        this.anchors = anchors;
        this.block = block;
        this.figure = figure;
        if (anchors.places().size() < 2
                || Set.copyOf(anchors.places()).size() < anchors.places().size()
                || block.toEdges(anchors.places()).anyMatch(edge -> edge <= 0)) {
            throw new OutOfScopeException(text("anchor.places"));
        }
        ductile = model.getCodes().stream()
                .anyMatch(code -> code instanceof SeismicDesign site && site.getDissipation() != Dissipation.DMI
                        || code instanceof ConcreteSettings stated
                                && stated.isSetDissipation()
                                && stated.getDissipation() != Dissipation.DMI);
    }

    /** The shear of the anchor that takes most. */
    public double shear(Forces forces) {
        return shear(new AnchorForces(forces, new double[0])).greatest();
    }

    /** @param share gives the anchors' part of some forces */
    public List<Rule> rules(List<Forces> all, Function<Forces, AnchorForces> share) {
        Modes modes = (id, clause, mode) -> Rule.worstOf(topic(id, clause, Topic.Role.OTHER), all, (f, w) -> {
            w.figure(figure);
            Load load = mode.apply(share.apply(f), w);
            return Outcome.Rated.of(
                    clause, f.combination(), load.demand(), load.strength(), id.equals("interaction") ? NUMBER : FORCE);
        });
        return List.of(
                modes.rule("tension", "C-D.5.1", (f, w) -> tension(f).steel(w)),
                modes.rule("breakout", "C-D.5.2", (f, w) -> tension(f).breakout(w)),
                modes.rule("pullout", "C-D.5.3", (f, w) -> tension(f).pullout(w)),
                modes.rule("blowout", "C-D.5.4", (f, w) -> tension(f).blowout(w)),
                modes.rule("shear", "C-D.6.1", (f, w) -> shear(f).steel(w)),
                modes.rule("shear-breakout", "C-D.6.2", (f, w) -> shear(f).breakout(w)),
                modes.rule("pryout", "C-D.6.3", (f, w) -> shear(f).pryout(w)),
                modes.rule("interaction", "C-D.7", this::interaction),
                new Rule(topic("spacing", "C-D.8", Topic.Role.DETAIL), this::spacing));
    }

    private interface Modes {
        Rule rule(String id, String clause, BiFunction<AnchorForces, Working, Load> mode);
    }

    private static Topic topic(String id, String clause, Topic.Role role) {
        return new Topic(Nsr10Loads.CODE, "anchor-" + id, clause, text("topic.anchor-" + id), role);
    }

    private boolean isShaken(AnchorForces f) {
        return ductile && f.forces().seismic();
    }

    private AnchorTension tension(AnchorForces f) {
        return new AnchorTension(anchors, block, f, isShaken(f) ? 0.75 : 1);
    }

    private AnchorShear shear(AnchorForces f) {
        return new AnchorShear(anchors, block, f, isShaken(f) ? 0.75 : 1);
    }

    private Load interaction(AnchorForces f, Working w) {
        AnchorTension pulled = tension(f);
        AnchorShear sheared = shear(f);
        Working none = Working.NONE;
        double tension = governing(
                "N",
                pulled.steel(none).ratio(),
                max(
                        pulled.breakout(none).ratio(),
                        max(pulled.pullout(none).ratio(), pulled.blowout(none).ratio())),
                f,
                w);
        double shear = governing(
                "V",
                sheared.steel(none).ratio(),
                max(sheared.breakout(none).ratio(), sheared.pryout(none).ratio()),
                f,
                w);
        return new Load(
                min(tension, shear) <= 0.2
                        ? w.step("r", "max(rN, rV)", max(tension, shear), NUMBER, "C-D.7.1, C-D.7.2")
                        : w.step("r", "(rN + rV)/1.2", (tension + shear) / 1.2, NUMBER, "C-D.7.3"),
                1);
    }

    /** In an earthquake, anchors whose steel is not the first to fail have 0.4 of their strength. */
    private double governing(String force, double steel, double concrete, AnchorForces f, Working w) {
        w.know("rs" + force, steel, NUMBER);
        w.know("rc" + force, concrete, NUMBER);
        return isShaken(f) && concrete > steel
                ? w.step("r" + force, "rc" + force + "/0.4", concrete / 0.4, NUMBER, "C-D.3.3.6")
                : w.step(
                        "r" + force,
                        "max(rs" + force + ", rc" + force + ")",
                        max(steel, concrete),
                        NUMBER,
                        "C-D.4.1.2");
    }

    private Outcome spacing(Working w) {
        w.figure(figure);
        var limits = new Limits(w);
        List<Polygon.Point> places = anchors.places();
        double d = w.know("da", anchors.d(), SECTION_LENGTH);
        double closest = places.stream()
                .flatMapToDouble(one -> places.stream()
                        .filter(other -> !other.equals(one))
                        .mapToDouble(other -> hypot(one.x2() - other.x2(), one.x3() - other.x3())))
                .min()
                .orElseThrow();
        limits.atLeast(w.given("s", closest, SECTION_LENGTH), "smin", "4*da", 4 * d, SECTION_LENGTH, "C-D.8.1");
        limits.atLeast(
                w.given("ca", block.toEdges(places).min().orElseThrow(), SECTION_LENGTH),
                "camin",
                "50 mm + da/2",
                0.05 + d / 2,
                SECTION_LENGTH,
                "C-D.8.2");
        limits.atMost(
                w.given("hef", anchors.hef(), SECTION_LENGTH),
                "hmax",
                "ha - 50 mm",
                w.know("ha", block.depth(), SECTION_LENGTH) - 0.05,
                SECTION_LENGTH,
                "C-D.8.2");
        return limits.outcome();
    }
}
