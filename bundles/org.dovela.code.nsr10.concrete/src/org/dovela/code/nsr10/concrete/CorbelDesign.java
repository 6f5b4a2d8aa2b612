package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Development;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.frames.Frame;
import org.dovela.code.nsr10.concrete.items.Corbel;
import org.dovela.design.Forces;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.mechanics.bars.Schedule;
import org.dovela.model.DesignItem;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.Model;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.units.Measure;

/** A corbel, or the ledge of a beam: by C.11.8 where that applies, and always as a truss. */
final class CorbelDesign implements ItemDesign {
    private final Corbel item;
    private final Grade grade;
    private final CorbelShape shape;
    private final List<CorbelShape.Push> factored;
    private final List<CorbelShape.Push> service;
    private final boolean twisted;

    CorbelDesign(Corbel item, Frame frame) {
        this.item = item;
        grade = Grade.of(item);
        shape = new CorbelShape(item);
        for (Joint joint : Selections.joints(item)) {
            if (frame.held(joint).isEmpty()) {
                throw new OutOfScopeException(text("footing.notSupport", joint.getName()));
            }
        }
        List<Forces> strength = forces(LimitState.STRENGTH, frame);
        factored = strength.stream().map(CorbelShape.Push::of).toList();
        service = forces(LimitState.SERVICE, frame).stream()
                .filter(f -> !f.seismic())
                .map(CorbelShape.Push::of)
                .toList();
        twisted = strength.stream().anyMatch(f -> hypot(f.t(), hypot(f.m2(), f.m3())) > 10 + 1e-3 * abs(f.n()));
    }

    private List<Forces> forces(LimitState state, Frame frame) {
        Vector3 outwards = Vector3.X.turnedInPlan(item.getTowards());
        return Stream.concat(
                        frame.analysed.typed(state, item.getForces()).stream(),
                        Selections.joints(item).stream()
                                .flatMap(joint -> frame
                                        .analysed
                                        .resultants(
                                                state,
                                                response -> FootingLoads.on(
                                                        response, List.of(joint), Vector3.of(joint), outwards))
                                        .stream()
                                        .map(f -> f.from(joint.getName()))))
                .toList();
    }

    @Override
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        // Beyond these, C.11.8.1 leaves it to the truss.
        if (item.getA() <= shape.d()) {
            rules.add(rule("corbel-shear", "C.11.8.3.2", FORCE, this::shear));
            rules.add(rule("corbel-steel", "C.11.8.3.5", AREA, this::mainSteel));
            rules.add(rule("corbel-stirrups", "C.11.8.4", AREA, this::stirrups));
        }
        rules.addAll(new CorbelTruss(shape, grade).rules(factored, service));
        rules.add(rule("bearing", "C.10.14", FORCE, (push, w) -> new double[] {
            push.down(w),
            w.step(
                    "φBn",
                    "0.65*0.85*f'c*lp*bp",
                    0.65 * 0.85 * grade.fc() * item.getPlate() * shape.plateWidth(),
                    FORCE,
                    "C.10.14.1")
        }));
        if (item.isLedge()) {
            rules.add(
                    item.getHangers() == null
                            ? Rule.notChecked(Topics.topic("hangers", "C-A.4"), text("corbel.noHangers"))
                            : rule("hangers", "C-A.4", FORCE, this::hangers));
            rules.add(rule("punching-shear", "C.11.11.2", FORCE, this::punching));
        }
        if (factored.stream().anyMatch(push -> push.sideways() > 1)) {
            rules.add(rule("corbel-sideways", "C.11.6.4", AREA, this::sideways));
        }
        if (twisted || factored.stream().anyMatch(push -> push.load() < -1)) {
            rules.add(Rule.notChecked(Topics.topic("corbel-uplift", "C.11.8.1"), text("corbel.uplift")));
        }
        rules.add(new Rule(Topics.topic("corbel-details", "C.11.8", Topic.Role.DETAIL), this::details));
        rules.add(new Rule(Topics.topic("development", "C.11.8.6", Topic.Role.DETAIL), this::anchorage));
        return rules;
    }

    /** @param calculation gives a demand and its capacity */
    private Rule rule(
            String id, String clause, Measure measure, BiFunction<CorbelShape.Push, Working, double[]> calculation) {
        return shape.rule(Topics.topic(id, clause), factored, grade, measure, (push, w) -> {
            w.figure(shape::figure);
            return calculation.apply(push, w);
        });
    }

    private double[] shear(CorbelShape.Push push, Working w) {
        double fc = grade.fc();
        return new double[] {
            push.down(w),
            w.step(
                    "φVn",
                    "0.75*min(0.2*f'c, 3.3 MPa + 0.08*f'c, 11 MPa)*b*d",
                    0.75 * min(0.2 * fc, min(3.3e6 + 0.08 * fc, 11e6)) * shape.width() * shape.d(),
                    FORCE,
                    "C.11.8.3.2.1")
        };
    }

    private double direct(CorbelShape.Push push, Working w) {
        return w.step("An", "Nuc/(0.75*fy)", push.pull(w) / (0.75 * grade.fy()), AREA, "C.11.8.3.4");
    }

    /** Asc, as it is needed. */
    private double needed(CorbelShape.Push push, Working w) {
        double down = push.down(w);
        double direct = direct(push, w);
        if (push.pull(Working.NONE) > down) {
            w.note(text("corbel.pulled"));
        }
        double moment = w.step(
                "Mu",
                "Vu*av + Nuc*(h - d)",
                down * item.getA() + push.pull(Working.NONE) * (item.getDepth() - shape.d()),
                MOMENT,
                "C.11.8.3");
        double block = 0.85 * grade.fc() * shape.width();
        double flexure = w.step(
                "Af",
                "0.85*f'c*b*(d - sqrt(max(0, d^2 - 2*Mu/(0.75*0.85*f'c*b))))/fy",
                block * (shape.d() - sqrt(max(0, pow(shape.d(), 2) - 2 * moment / (0.75 * block)))) / grade.fy(),
                AREA,
                "C.11.8.3.3");
        double friction = w.step("Avf", "Vu/(0.75*1.4*fyt)", down / (1.05 * grade.fyt()), AREA, "C.11.6.4.1");
        return w.step("Asreq", "max(Af, 2*Avf/3) + An", max(flexure, 2 * friction / 3) + direct, AREA, "C.11.8.3.5");
    }

    private double[] mainSteel(CorbelShape.Push push, Working w) {
        return new double[] {needed(push, w), w.given("Asc", shape.main(), AREA)};
    }

    private double[] stirrups(CorbelShape.Push push, Working w) {
        return new double[] {
            w.step("Ahreq", "0.5*(Asreq - An)", 0.5 * (needed(push, w) - direct(push, Working.NONE)), AREA, "C.11.8.4"),
            w.given("Ah", shape.stirrups(), AREA)
        };
    }

    /** Shear friction for the resultant, and the bending in plan on half the bars, which are spread over the width. */
    private double[] sideways(CorbelShape.Push push, Working w) {
        double side = w.given("Hu", push.sideways(), FORCE);
        double friction = w.step(
                "Avf",
                "sqrt(Vu^2 + (Hu*(1 + h/b))^2)/(0.75*1.4*fyt)",
                hypot(push.down(w), side * (1 + item.getDepth() / shape.width())) / (1.05 * grade.fyt()),
                AREA,
                "C.11.6.4.1");
        double bending = w.step(
                "Ap",
                "2*Hu*av/(0.75*fy*0.6*b)",
                2 * side * item.getA() / (0.45 * grade.fy() * shape.width()),
                AREA,
                "");
        double others = needed(push, Working.NONE);
        w.know("Asreq", others, AREA);
        double direct = direct(push, w);
        return new double[] {
            w.step(
                    "Areq",
                    "max(Avf, 1.5*(Asreq - An)) + An + Ap",
                    max(friction, 1.5 * (others - direct)) + direct + bending,
                    AREA,
                    "C.11.6.7"),
            w.step("As", "Asc + Ah", shape.main() + shape.stirrups(), AREA, "")
        };
    }

    /** The stirrups of the beam lift the load, and the pull of the tie's moment, within the width that it spreads over. */
    private double[] hangers(CorbelShape.Push push, Working w) {
        double down = push.down(w);
        double lever = w.know("z", 0.8 * item.getBehind(), SECTION_LENGTH);
        double force = w.step(
                "Tu",
                "Vu + (Vu*(av + c) + Nuc*h/2)/z",
                down + (down * (item.getA() + item.getCover()) + push.pull(w) * item.getDepth() / 2) / lever,
                FORCE,
                "");
        double area = w.step(
                "Ahr",
                "Ab*b/s",
                w.know("Ab", item.getHangers().getBar().area(), AREA)
                        * shape.width()
                        / w.know("s", item.getHangers().getSpacing(), SECTION_LENGTH),
                AREA,
                "");
        return new double[] {force, w.step("φFnt", "0.75*Ahr*fyt", 0.75 * area * grade.fyt(), FORCE, "C-A.4.1")};
    }

    /** Three sides of the plate punch through a ledge; or one, where the ledge is too short for that. */
    private double[] punching(CorbelShape.Push push, Working w) {
        double round = w.step(
                "bo",
                "min(bp + d, bw) + 2*(lp + d/2)",
                min(shape.plateWidth() + shape.d(), item.getWidth()) + 2 * item.getPlate() + shape.d(),
                SECTION_LENGTH,
                "");
        return new double[] {
            push.down(w),
            w.step("φVc", "0.75*0.33*√f'c*bo*d", 0.75 * 0.33 * grade.root() * round * shape.d(), FORCE, "C.11.11.2.1")
        };
    }

    private Outcome details(Working w) {
        w.figure(shape::figure);
        shape.know(grade, w);
        var limits = new Limits(w);
        limits.atMost(
                w.given("av", item.getA(), SECTION_LENGTH), "amax", "2*d", 2 * shape.d(), SECTION_LENGTH, "C.11.8.1");
        limits.atLeast(
                w.given("he", shape.depthAt(item.getA() + item.getPlate() / 2), SECTION_LENGTH),
                "hmin",
                "0.5*d",
                0.5 * shape.d(),
                SECTION_LENGTH,
                "C.11.8.2");
        limits.atLeast(
                w.given("Asc", shape.main(), AREA),
                "Asmin",
                "0.04*f'c/fy*b*d",
                0.04 * grade.fc() / grade.fy() * shape.width() * shape.d(),
                AREA,
                "C.11.8.5");
        limits.atMost(
                w.step("x", "av + lp/2", item.getA() + item.getPlate() / 2, SECTION_LENGTH, ""),
                "xmax",
                "l - c - db",
                item.getLength() - item.getCover() - shape.bar(),
                SECTION_LENGTH,
                "C.11.8.7");
        limits.atLeast(item.getA(), "amin", "lp/2", item.getPlate() / 2, SECTION_LENGTH, "C.11.8.7");
        limits.atMost(
                w.given("bp", shape.plateWidth(), SECTION_LENGTH),
                "bmax",
                "bw",
                item.getWidth(),
                SECTION_LENGTH,
                "C.11.8.7");
        int count = item.getMain().getCount();
        limits.atLeast(
                w.given("bw", item.getWidth(), SECTION_LENGTH),
                "bmin",
                "2*c + n*db + (n - 1)*max(db, 25 mm)",
                2 * item.getCover() + w.know("n", count, NUMBER) * shape.bar() + (count - 1) * max(shape.bar(), 0.025),
                SECTION_LENGTH,
                "C.7.6.1");
        return limits.outcome();
    }

    /** A hook in the support; and at the front a weld to a cross bar, or a hook beyond the inner edge of the plate. */
    private Outcome anchorage(Working w) {
        w.figure(shape::figure);
        shape.know(grade, w);
        var limits = new Limits(w);
        double hook = new Development(grade, shape.bar()).hooked(item.isLedge(), w);
        limits.require(
                hook,
                w.step(
                        "lback",
                        "hc - c",
                        w.know("hc", item.getBehind(), SECTION_LENGTH) - item.getCover(),
                        SECTION_LENGTH,
                        ""),
                SECTION_LENGTH,
                "C.12.5");
        if (item.isCrossBar()) {
            w.note(text("corbel.crossBar"));
        } else {
            limits.require(
                    hook,
                    w.step(
                            "lfront",
                            "l - c - av + lp/2",
                            item.getLength() - item.getCover() - item.getA() + item.getPlate() / 2,
                            SECTION_LENGTH,
                            ""),
                    SECTION_LENGTH,
                    "C-A.4.3");
        }
        return limits.outcome();
    }

    @Override
    public List<BarDrawing> drawings(Model model, DesignItem original) {
        return List.of(new CorbelShape(item).drawing(new Schedule(model), original));
    }
}
