package org.dovela.code.nsr10.loads;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.nsr10.loads.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PLAN_AREA;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.SPEED;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.code.nsr10.loads.settings.UseGroup;
import org.dovela.code.nsr10.loads.settings.WindSettings;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.Axis;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.Nature;
import org.dovela.model.geometry.Vector3;

/**
 * The wind on the walls of an enclosed building's main system, by B.6.5. Internal pressure cancels between them.
 *
 * @param frequency the building's lowest, in hertz
 */
record WindLoads(WindSettings wind, UseGroup group, List<Level> levels, double frequency) {
    /** B.6.1.3. */
    private static final double LEAST_PRESSURE = 400;

    /** A row of table B.6.5-2. */
    private record Terrain(
            double alpha,
            double zg,
            double meanExponent,
            double b,
            double c,
            double length,
            double epsilon,
            double lowest) {}

    private Terrain terrain() {
        return switch (wind.getExposure()) {
            case B -> new Terrain(7, 365.8, 1 / 4.0, 0.45, 0.3, 97.5, 1 / 3.0, 9);
            case C -> new Terrain(9.5, 274.3, 1 / 6.5, 0.65, 0.2, 152.4, 1 / 5.0, 4.5);
            case D -> new Terrain(11.5, 213.4, 1 / 9.0, 0.8, 0.15, 198.1, 1 / 8.0, 2);
        };
    }

    private double above(Level level) {
        return level.z() - levels.getFirst().below();
    }

    private double width(int axis) {
        return levels.stream().mapToDouble(level -> level.width(axis)).max().orElseThrow();
    }

    private double velocityPressure(String symbol, double height, Working w) {
        Terrain terrain = terrain();
        w.know("z", max(4.5, height), LENGTH);
        w.know("zg", terrain.zg, LENGTH);
        w.know("α", terrain.alpha, NUMBER);
        double kz = w.step(
                "Kz",
                "2.01*(z/zg)^(2/α)",
                2.01 * pow(max(4.5, height) / terrain.zg, 2 / terrain.alpha),
                NUMBER,
                "B.6.5.6.6");
        double importance = w.know("I", group == UseGroup.I ? 0.87 : group == UseGroup.II ? 1 : 1.15, NUMBER);
        return w.step(
                symbol,
                "0.613*Kz*Kzt*Kd*V^2*I",
                0.613
                        * kz
                        * w.know("Kzt", wind.getKzt(), NUMBER)
                        * w.know("Kd", 0.85, NUMBER)
                        * pow(w.know("V", wind.getV(), SPEED), 2)
                        * importance,
                PRESSURE,
                "B.6.5-13");
    }

    /** G of a rigid building, or Gf of one under 1 Hz where that is more. */
    private double gust(int axis, Working w) {
        if (w.given("n1", frequency, NUMBER) >= 1) {
            return w.step("G", "", 0.85, NUMBER, "B.6.5.8.1");
        }
        Terrain terrain = terrain();
        double height = above(levels.getLast());
        double mean = max(0.6 * height, terrain.lowest);
        double intensity = w.step("Iz", "", terrain.c * pow(10 / mean, 1 / 6.0), NUMBER, "B.6.5-3");
        double scale = w.step("Lz", "", terrain.length * pow(mean / 10, terrain.epsilon), LENGTH, "B.6.5-5");
        double speed =
                w.step("Vz", "", terrain.b * pow(mean / 10, terrain.meanExponent) * wind.getV(), SPEED, "B.6.5-12");
        double background = w.step(
                "Q", "", sqrt(1 / (1 + 0.63 * pow((width(1 - axis) + height) / scale, 0.63))), NUMBER, "B.6.5-4");
        double reduced = frequency * scale / speed;
        double resonant = w.step(
                "R",
                "",
                sqrt(7.47
                        * reduced
                        / pow(1 + 10.3 * reduced, 5 / 3.0)
                        / wind.getDamping()
                        * admittance(4.6 * frequency * height / speed)
                        * admittance(4.6 * frequency * width(1 - axis) / speed)
                        * (0.53 + 0.47 * admittance(15.4 * frequency * width(axis) / speed))),
                NUMBER,
                "B.6.5-8");
        double cycles = sqrt(2 * log(3600 * frequency));
        double peak = w.step("gR", "", cycles + 0.577 / cycles, NUMBER, "B.6.5-7");
        return w.step(
                "G",
                "max(0.85, 0.925*(1 + 1.7*Iz*sqrt((3.4*Q)^2 + (gR*R)^2))/(1 + 1.7*3.4*Iz))",
                max(
                        0.85,
                        0.925
                                * (1 + 1.7 * intensity * hypot(3.4 * background, peak * resonant))
                                / (1 + 1.7 * 3.4 * intensity)),
                NUMBER,
                "B.6.5-6");
    }

    private static double admittance(double eta) {
        return eta > 1e-6 ? 1 / eta - (1 - exp(-2 * eta)) / (2 * eta * eta) : 1;
    }

    /** The force on each level along X (0) or Y (1). */
    double[] forces(int axis, Working w) {
        double gust = gust(axis, w);
        double depth = w.given("L", width(axis), LENGTH) / w.given("B", width(1 - axis), LENGTH);
        double leeward = w.step(
                "Cp",
                "",
                depth <= 2 ? 0.5 - 0.2 * max(0, depth - 1) : max(0.2, 0.3 - 0.05 * (depth - 2)),
                NUMBER,
                "B.6.5.11.2");
        double roof = velocityPressure("qh", above(levels.getLast()), w);
        double[] forces = new double[levels.size()];
        for (int k = 0; k < forces.length; k++) {
            Level level = levels.get(k);
            boolean top = k + 1 == forces.length;
            double pressure = w.step(
                    "p",
                    "max(G*(0.8*qz + Cp*qh), 0.0004 MPa)",
                    max(gust * (0.8 * velocityPressure("qz", above(level), w) + leeward * roof), LEAST_PRESSURE),
                    PRESSURE,
                    "B.6.5-15");
            double area = w.know(
                    "A",
                    level.width(1 - axis)
                            * (level.height() + (top ? 0 : levels.get(k + 1).height()))
                            / 2,
                    PLAN_AREA);
            double parapet = top && wind.getParapet() > 0
                    ? w.step(
                            "Fp",
                            "2.5*qp*Ap",
                            2.5
                                    * velocityPressure("qp", above(level) + wind.getParapet(), w)
                                    * w.know("Ap", level.width(1 - axis) * wind.getParapet(), PLAN_AREA),
                            FORCE,
                            "B.6.5-18")
                    : 0;
            forces[k] = w.step("F" + (k + 1), parapet > 0 ? "p*A + Fp" : "p*A", pressure * area + parapet, FORCE, "");
        }
        return forces;
    }

    /** Adds the four cases of figure B.6.5-6. The combinations reverse each. */
    void addTo(Model model) {
        add(model, "1X", 1, 0, 0);
        add(model, "1Y", 0, 1, 0);
        for (int sign : new int[] {1, -1}) {
            String mark = sign > 0 ? "+" : "-";
            add(model, "2X" + mark, 0.75, 0, sign);
            add(model, "2Y" + mark, 0, 0.75, sign);
            add(model, "3" + mark, 0.75, 0.75 * sign, 0);
            add(model, "4" + mark + "+", 0.563, 0.563 * sign, 1);
            add(model, "4" + mark + "-", 0.563, 0.563 * sign, -1);
        }
    }

    private void add(Model model, String name, double shareX, double shareY, int twist) {
        LoadPattern pattern = Patterns.add(model, "B.6-" + name, Nature.WIND);
        double[] alongX = forces(0, Working.NONE);
        double[] alongY = forces(1, Working.NONE);
        for (int k = 0; k < levels.size(); k++) {
            Level level = levels.get(k);
            var force = new Vector3(shareX * alongX[k], shareY * alongY[k], 0);
            var centre = new Vector3(
                    level.extent(0).getMin() + level.width(0) / 2,
                    level.extent(1).getMin() + level.width(1) / 2,
                    level.z());
            level.load(
                    pattern,
                    _ -> 1,
                    force,
                    centre,
                    twist * 0.15 * (abs(force.x()) * level.width(1) + abs(force.y()) * level.width(0)));
        }
    }

    /** The working, set against the least force of B.6.1.3. */
    List<Rule> rules() {
        return Stream.of(Axis.X, Axis.Y)
                .map(axis -> new Rule(
                        new Topic(
                                Nsr10Loads.CODE,
                                "wind-" + axis.getLiteral().toLowerCase(Locale.ROOT),
                                "B.6.5.12",
                                text("topic.wind", axis),
                                Topic.Role.DETAIL),
                        w -> {
                            double total = w.given(
                                    "ΣF",
                                    DoubleStream.of(forces(axis.getValue(), w)).sum(),
                                    FORCE);
                            double area = levels.stream()
                                    .mapToDouble(level -> level.width(1 - axis.getValue())
                                            * level.height()
                                            * (level == levels.getFirst() ? 0.5 : 1))
                                    .sum();
                            return Outcome.Rated.of(
                                    "B.6.1.3",
                                    "",
                                    min(
                                            total,
                                            w.step(
                                                    "Fmin",
                                                    "0.0004 MPa*ΣA",
                                                    LEAST_PRESSURE * w.know("ΣA", area, PLAN_AREA),
                                                    FORCE,
                                                    "B.6.1.3")),
                                    total,
                                    FORCE);
                        }))
                .toList();
    }
}
