package org.dovela.code.nsr10.concrete;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.List;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.items.Corbel;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.mechanics.StressBlock;

/**
 * A corbel as a strut and a tie (Appendix C-A). The strut runs from under the plate to a node at the foot of the face,
 * whose sides are sized to be at its limit of stress.
 */
record CorbelTruss(CorbelShape shape, Grade grade) {

    /**
     * @param x where the line of the load meets the tie
     * @param behind from the face back to the lower node
     * @param lever from the tie down to that node
     */
    private record Truss(double x, double behind, double lever, double down, double pull, double thrust) {
        double angle() {
            return atan2(lever, x + behind);
        }
    }

    List<Rule> rules(List<CorbelShape.Push> factored, List<CorbelShape.Push> service) {
        return List.of(
                shape.rule(Topics.topic("tie", "C-A.4"), factored, grade, FORCE, (push, w) -> new double[] {
                    tie(solve(push, w), w),
                    w.step("φFnt", "0.75*Asc*fy", 0.75 * shape.main() * grade.fy(), FORCE, "C-A.4.1")
                }),
                shape.rule(Topics.topic("strut", "C-A.3"), factored, grade, FORCE, this::strut),
                shape.rule(Topics.topic("nodes", "C-A.5"), factored, grade, STRESS, this::nodes),
                shape.rule(
                        Topics.topic("strut-angle", "C-A.2.5", Topic.Role.DETAIL),
                        factored,
                        grade,
                        ANGLE,
                        (push, w) -> new double[] {
                            w.given("θmin", toRadians(25), ANGLE),
                            solve(push, w).angle()
                        }),
                service.isEmpty()
                        ? Rule.notChecked(Topics.topic("crack-width", "C.10.6.4"), text("corbel.noService"))
                        : shape.rule(
                                Topics.topic("crack-width", "C.10.6.4"), service, grade, DISPLACEMENT, this::crack));
    }

    private Truss solve(CorbelShape.Push push, Working w) {
        return solve(push.down(w), push.pull(w), w);
    }

    private Truss solve(double down, double pull, Working w) {
        Corbel item = shape.item();
        double d = shape.d();
        // A hanger ends in the lower node of a ledge.
        double limit = w.step(
                "fn",
                "0.75*0.85*βn*f'c",
                0.75 * 0.85 * w.know("βn", item.isLedge() ? 0.8 : 1, NUMBER) * grade.fc(),
                STRESS,
                "C-A.5.2");
        double behind = item.isLedge()
                ? w.step(
                        "xb",
                        "max(Vu/(2*fn*b), c + db)",
                        max(down / (2 * limit * shape.width()), item.getCover() + shape.bar()),
                        SECTION_LENGTH,
                        "")
                : w.step("xb", "Vu/(2*fn*b)", down / (2 * limit * shape.width()), SECTION_LENGTH, "");
        double moment = w.step(
                "Mn",
                "Vu*(av + xb) + Nuc*(h - d)",
                down * (item.getA() + behind) + pull * (item.getDepth() - d),
                MOMENT,
                "");
        double lever = w.step(
                "z",
                "(d + sqrt(max(0, d^2 - 2*Mn/(fn*b))))/2",
                (d + sqrt(max(0, d * d - 2 * moment / (limit * shape.width())))) / 2,
                SECTION_LENGTH,
                "");
        // The pull moves the upper node outwards, as far as the edge of the plate.
        var truss = new Truss(
                item.getA() + min(pull * (item.getDepth() - d) / max(down, 1), item.getPlate() / 2),
                behind,
                lever,
                down,
                pull,
                moment / lever);
        w.given("θ", truss.angle(), ANGLE);
        w.figure(() -> shape.figure()
                .line(
                        Figure.Ink.DEMAND,
                        truss.x,
                        d - item.getDepth(),
                        -behind,
                        d - item.getDepth() - lever,
                        -item.getBehind() / 2,
                        d - item.getDepth() - lever)
                .line(
                        Figure.Ink.CAPACITY,
                        truss.x,
                        d - item.getDepth(),
                        -item.getBehind() + item.getCover(),
                        d - item.getDepth())
                .dot(Figure.Ink.DEMAND, truss.x, d - item.getDepth(), 0)
                .dot(Figure.Ink.DEMAND, -behind, d - item.getDepth() - lever, 0)
                .key(Figure.Ink.DEMAND, text("key.struts"))
                .key(Figure.Ink.CAPACITY, text("key.tie")));
        return truss;
    }

    private static double tie(Truss truss, Working w) {
        return w.step("Ft", "Mn/z + Nuc", truss.thrust() + truss.pull, FORCE, "");
    }

    /** The width of the strut where it leaves the upper node. */
    private double mouth(Truss truss, Working w) {
        Corbel item = shape.item();
        return w.step(
                "ws",
                "lp*sin(θ) + 2*(h - d)*cos(θ)",
                item.getPlate() * sin(truss.angle()) + 2 * (item.getDepth() - shape.d()) * cos(truss.angle()),
                SECTION_LENGTH,
                "");
    }

    private static double force(Truss truss, Working w) {
        return w.step("Fs", "sqrt(Vu^2 + (Mn/z)^2)", hypot(truss.down, truss.thrust), FORCE, "");
    }

    /** A bottle-shaped strut, at the upper node. The lower one confines it to the stress of that node. */
    private double[] strut(CorbelShape.Push push, Working w) {
        Truss truss = solve(push, w);
        double crossing = w.step(
                "ρ",
                "Ah*sin(θ)/(b*2*d/3)",
                1.5 * shape.stirrups() * sin(truss.angle()) / (shape.width() * shape.d()),
                NUMBER,
                "C-A.3.3.1");
        double efficiency = w.step(
                "βs",
                "",
                crossing >= 0.003 && truss.angle() >= toRadians(40) && grade.fc() <= 42e6 ? 0.75 : 0.6,
                NUMBER,
                "C-A.3.2.2");
        return new double[] {
            force(truss, w),
            w.step(
                    "φFns",
                    "0.75*0.85*βs*f'c*ws*bp",
                    0.75 * 0.85 * efficiency * grade.fc() * mouth(truss, w) * shape.plateWidth(),
                    FORCE,
                    "C-A.3.1")
        };
    }

    /** The upper node anchors the tie. The lower one may take half the effective depth. */
    private double[] nodes(CorbelShape.Push push, Working w) {
        Truss truss = solve(push, w);
        Corbel item = shape.item();
        double upper = w.step(
                "σ1",
                "max(Vu/lp, Fs/ws)/(0.8*bp)",
                max(truss.down / item.getPlate(), force(truss, w) / mouth(truss, w)) / (0.8 * shape.plateWidth()),
                STRESS,
                "C-A.5.2.2");
        double lower = w.step(
                "σ2",
                "Mn/(z*βn*b*d/2)",
                2 * truss.thrust() / ((item.isLedge() ? 0.8 : 1) * shape.width() * shape.d()),
                STRESS,
                "C-A.5.2.1");
        return new double[] {
            w.step("σ", "max(σ1, σ2)", max(upper, lower), STRESS, ""),
            w.step("φfce", "0.75*0.85*f'c", 0.75 * 0.85 * grade.fc(), STRESS, "C-A.5.2")
        };
    }

    /** Frosch's width, from which the spacing rule of C.10.6.4 comes. */
    private double[] crack(CorbelShape.Push push, Working w) {
        Corbel item = shape.item();
        w.figure(shape::figure);
        double cover = item.getDepth() - shape.d();
        double down = w.given("V", max(0, push.load()), FORCE);
        double pull =
                w.step("N", "max(Ns, 0.2*V)", max(w.know("Ns", push.along(), FORCE), 0.2 * down), FORCE, "C.11.8.3.4");
        double stress = w.step(
                "fs",
                "((V*av + N*(h - d))/(0.85*d) + N)/Asc",
                ((down * item.getA() + pull * cover) / (0.85 * shape.d()) + pull) / shape.main(),
                STRESS,
                "");
        double spacing = w.given(
                "s", (item.getWidth() - 2 * cover) / max(1, item.getMain().getCount() - 1), SECTION_LENGTH);
        double gradient = w.step("β", "1 + (h - d)/(0.7*d)", 1 + cover / (0.7 * shape.d()), NUMBER, "");
        return new double[] {
            w.step(
                    "w",
                    "2*fs/Es*β*sqrt((h - d)^2 + (s/2)^2)",
                    2 * stress / w.know("Es", StressBlock.STEEL_MODULUS, STRESS) * gradient * hypot(cover, spacing / 2),
                    DISPLACEMENT,
                    "CR10.6.4"),
            w.given("wmax", item.getCrack(), DISPLACEMENT)
        };
    }
}
