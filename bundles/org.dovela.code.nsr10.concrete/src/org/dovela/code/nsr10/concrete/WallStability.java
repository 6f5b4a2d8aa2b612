package org.dovela.code.nsr10.concrete;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT_PER_LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.UNIT_WEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dovela.code.nsr10.concrete.items.Founded;
import org.dovela.code.nsr10.concrete.items.RetainingWall;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.mechanics.ContactPressure;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * One metre of a cantilever retaining wall as a rigid body, with the soil over its heel (H.6.7).
 *
 * @param kh 0 for the static case
 */
record WallStability(RetainingWall wall, double kh) {
    /** The forces on the base, with moments about the toe. */
    record Balance(double down, double across, double resisting, double overturning, double inertia) {
        double eccentricity(double width) {
            return width / 2 - (resisting - overturning) / down;
        }
    }

    /** A weight, its arm from the toe, and its height above the underside of the base. */
    private record Weight(String symbol, double force, double arm, double level) {}

    double width() {
        return wall.getToe() + wall.getStem() + wall.getHeel();
    }

    double fill() {
        return wall.isSetFill() ? wall.getFill() : wall.getHeight();
    }

    double keyAt() {
        return wall.isSetKeyAt()
                ? wall.getKeyAt()
                : clamp(
                        wall.getToe() + wall.getStem() / 2,
                        wall.getKeyWidth() / 2,
                        max(wall.getKeyWidth() / 2, width() - wall.getKeyWidth() / 2));
    }

    String combination() {
        return kh > 0 ? "D + H + L + Fs" : "D + H + L";
    }

    private double rise() {
        return wall.getHeel() * tan(wall.getSlope());
    }

    WallThrust thrust(Working w) {
        return WallThrust.on(wall, wall.getBase() + fill() + rise(), wall.getWater(), kh, w);
    }

    private List<Weight> weights() {
        double concrete = FloorSpan.unitWeight(wall, Working.NONE);
        double base = wall.getBase();
        return List.of(
                        new Weight(
                                "1",
                                concrete * wall.getStem() * wall.getHeight(),
                                wall.getToe() + wall.getStem() / 2,
                                base + wall.getHeight() / 2),
                        new Weight("2", concrete * width() * base, width() / 2, base / 2),
                        new Weight("3", concrete * wall.getKeyWidth() * wall.getKeyDepth(), keyAt(), 0),
                        new Weight(
                                "4",
                                wall.getFillWeight() * wall.getHeel() * fill(),
                                width() - wall.getHeel() / 2,
                                base + fill() / 2),
                        new Weight(
                                "5",
                                wall.getFillWeight() * wall.getHeel() * rise() / 2,
                                width() - wall.getHeel() / 3,
                                base + fill() + rise() / 3),
                        new Weight(
                                "6",
                                wall.getSoilWeight() * wall.getToe() * wall.getFront(),
                                wall.getToe() / 2,
                                base + wall.getFront() / 2))
                .stream()
                .filter(weight -> weight.force > 0)
                .toList();
    }

    /** @param loaded whether the surcharge stands over the heel too, which steadies the wall and loads the soil */
    Balance balance(boolean loaded, Working w) {
        WallThrust thrust = thrust(w);
        w.note(text("retaining.weights"));
        List<Weight> weights = new ArrayList<>(weights());
        weights.forEach(weight -> w.know("W" + weight.symbol, weight.force, FORCE_PER_LENGTH));
        weights.forEach(weight -> w.know("x" + weight.symbol, weight.arm, LENGTH));
        double total = w.step(
                "ΣW",
                weights.stream().map(weight -> "W" + weight.symbol).collect(Collectors.joining(" + ")),
                weights.stream().mapToDouble(Weight::force).sum(),
                FORCE_PER_LENGTH,
                "");
        double moment = w.step(
                "MW",
                weights.stream()
                        .map(weight -> "W" + weight.symbol + "*x" + weight.symbol)
                        .collect(Collectors.joining(" + ")),
                weights.stream()
                        .mapToDouble(weight -> weight.force * weight.arm)
                        .sum(),
                MOMENT_PER_LENGTH,
                "");
        double width = w.know("B", width(), LENGTH);
        double kept = w.know("kw", kh > 0 ? 1 - wall.getKv() : 1, NUMBER);
        w.know("Pv", thrust.down(), FORCE_PER_LENGTH);
        double surcharge = w.know("Q", loaded ? wall.getSurcharge() * wall.getHeel() : 0, FORCE_PER_LENGTH);
        double uplift = w.know("U", WallThrust.WATER * wall.getWater() * width / 2, FORCE_PER_LENGTH);
        double down = w.step(
                "ΣV", "kw*ΣW + Pv + Q - U", kept * total + thrust.down() + surcharge - uplift, FORCE_PER_LENGTH, "");
        double resisting = w.step(
                "Mr",
                "kw*MW + Pv*B + Q*xq",
                kept * moment + thrust.down() * width + surcharge * w.know("xq", width - wall.getHeel() / 2, LENGTH),
                MOMENT_PER_LENGTH,
                "");
        if (kh == 0) {
            return new Balance(
                    down,
                    thrust.earth(),
                    resisting,
                    w.step("Mo", "Mh + 2/3*U*B", thrust.moment() + 2 * uplift * width / 3, MOMENT_PER_LENGTH, ""),
                    0);
        }
        double level = w.know(
                "yW",
                weights.stream()
                                .mapToDouble(weight -> weight.force * weight.level)
                                .sum()
                        / total,
                LENGTH);
        double overturning = w.step(
                "Mo",
                "Mh + 2/3*U*B + 0.6*H*ΔPAE + kh*ΣW*yW",
                thrust.moment()
                        + 2 * uplift * width / 3
                        + 0.6 * thrust.height() * thrust.shaking()
                        + kh * total * level,
                MOMENT_PER_LENGTH,
                "");
        return new Balance(down, thrust.earth() + thrust.shaking() + kh * total, resisting, overturning, kh * total);
    }

    Outcome.Rated overturning(Working w) {
        w.figure(this::figure);
        Balance balance = balance(false, w);
        double factor = w.step("FS", "", kh > 0 ? 2 : 3, NUMBER, "H.6.9");
        return Outcome.Rated.of(
                "H.6.9",
                combination(),
                w.step("Mreq", "FS*Mo", factor * balance.overturning, MOMENT_PER_LENGTH, ""),
                balance.resisting,
                MOMENT_PER_LENGTH);
    }

    Outcome.Rated eccentricity(Working w) {
        Balance balance = balance(false, w);
        double eccentricity = balance.down > 0
                ? w.step("e", "abs(B/2 - (Mr - Mo)/ΣV)", abs(balance.eccentricity(width())), LENGTH, "")
                : width();
        return Outcome.Rated.of(
                "H.6.9",
                combination(),
                eccentricity,
                w.step("emax", kh > 0 ? "B/4" : "B/6", width() / (kh > 0 ? 4 : 6), LENGTH, "H.6.9"),
                LENGTH);
    }

    /** Rankine's, on the face of the key alone: the soil in front of the toe is not counted (H.6.7(b)). */
    double passive(Working w) {
        double top = w.know("z1", wall.getFront() + wall.getBase(), LENGTH);
        double foot = w.know("z2", top + wall.getKeyDepth(), LENGTH);
        w.know("γ", wall.getSoilWeight() - (wall.getWater() > 0 ? WallThrust.WATER : 0), UNIT_WEIGHT);
        double coefficient = w.step(
                "Kp",
                "tan(π/4 + φb/2)^2",
                pow(tan(PI / 4 + w.know("φb", wall.getFriction(), ANGLE) / 2), 2),
                NUMBER,
                "Rankine");
        return w.step(
                "Pp",
                "0.5*Kp*γ*(z2^2 - z1^2) + 2*c*sqrt(Kp)*(z2 - z1)",
                0.5
                                * coefficient
                                * (wall.getSoilWeight() - (wall.getWater() > 0 ? WallThrust.WATER : 0))
                                * (foot * foot - top * top)
                        + 2 * w.know("c", wall.getCohesion(), PRESSURE) * sqrt(coefficient) * (foot - top),
                FORCE_PER_LENGTH,
                "H.6.7");
    }

    Outcome.Rated sliding(Working w) {
        Balance balance = balance(false, w);
        w.know("φb", wall.getFriction(), ANGLE);
        double base = w.step(
                "Fr",
                "ΣV*tan(2/3*φb) + 2/3*c*B",
                balance.down * tan(2 * wall.getFriction() / 3)
                        + 2 * w.know("c", wall.getCohesion(), PRESSURE) * width() / 3,
                FORCE_PER_LENGTH,
                "");
        double factor = w.step("FS", "", kh > 0 ? 1.05 : 1.6, NUMBER, "H.6.9");
        double plain = factor * w.given("ΣH", balance.across, FORCE_PER_LENGTH) / base;
        if (wall.getKeyDepth() > 0) {
            // A key takes the plane of sliding down with it, and the thrust grows. It counts where it gains by that.
            WallThrust deep = WallThrust.on(
                    wall,
                    thrust(Working.NONE).height() + wall.getKeyDepth(),
                    wall.getWater() > 0 ? wall.getWater() + wall.getKeyDepth() : 0,
                    kh,
                    Working.NONE);
            double across = deep.earth() + deep.shaking() + balance.inertia;
            if (base <= 0 || factor * across / (base + passive(Working.NONE)) < plain) {
                w.note(text("retaining.key"));
                w.given("ΣH", across, FORCE_PER_LENGTH);
                double strength = w.step("ΣR", "Fr + Pp", base + passive(w), FORCE_PER_LENGTH, "");
                return Outcome.Rated.of(
                        "H.6.9",
                        combination(),
                        w.step("Hreq", "FS*ΣH", factor * across, FORCE_PER_LENGTH, ""),
                        strength,
                        FORCE_PER_LENGTH);
            }
        }
        return Outcome.Rated.of(
                "H.6.9",
                combination(),
                w.step("Hreq", "FS*ΣH", factor * balance.across, FORCE_PER_LENGTH, ""),
                base,
                FORCE_PER_LENGTH);
    }

    /** Under the base, with x towards the toe. */
    Optional<ContactPressure> pressure(Balance balance) {
        return ContactPressure.of(width(), 1, balance.down, balance.eccentricity(width()), 0);
    }

    /** @param allowable against the soil report's pressure, rather than Meyerhof's */
    Outcome.Rated bearing(boolean allowable, boolean loaded, Working w) {
        Balance balance = balance(loaded, w);
        ContactPressure contact = pressure(balance).orElse(null);
        if (contact == null) {
            w.note(text("footing.tips"));
            return Outcome.Rated.of("H.6.7", combination(), 1, 0, NUMBER);
        }
        if (allowable) {
            return Outcome.Rated.of(
                    "H.6.7",
                    combination(),
                    w.given("qmax", contact.peak(), PRESSURE),
                    w.given("qadm", wall.getAllowable(), PRESSURE),
                    PRESSURE);
        }
        double effective = w.step(
                "B'",
                "B - 2*abs(B/2 - (Mr - Mo)/ΣV)",
                width() - 2 * abs(balance.eccentricity(width())),
                LENGTH,
                "H.4.10");
        double pressure = w.step("q", "ΣV/B'", balance.down / effective, PRESSURE, "");
        Founded soil = EcoreUtil.copy(wall);
        soil.setSoilWeight(wall.getSoilWeight() - (wall.getWater() > 0 ? WallThrust.WATER : 0));
        return FootingSoil.safe(
                soil,
                wall.getFront() + wall.getBase(),
                pressure,
                effective,
                0,
                atan(balance.across / balance.down),
                kh > 0,
                combination(),
                w);
    }

    private Figure figure() {
        double base = wall.getBase();
        double front = wall.getToe();
        double back = front + wall.getStem();
        double beyond = width() + 0.6;
        double foot = -wall.getKeyDepth();
        double left = keyAt() - wall.getKeyWidth() / 2;
        double right = keyAt() + wall.getKeyWidth() / 2;
        return Figure.drawing(text("figure.section"))
                .add(new Figure.Area(
                        Figure.points(
                                back,
                                base,
                                width(),
                                base,
                                width(),
                                0,
                                beyond,
                                0,
                                beyond,
                                base + fill() + (beyond - back) * tan(wall.getSlope()),
                                back,
                                base + fill()),
                        Figure.Ink.SOIL))
                .box(Figure.Ink.SOIL, 0, base, front, base + wall.getFront())
                .add(new Figure.Area(
                        Figure.points(
                                0,
                                0,
                                left,
                                0,
                                left,
                                foot,
                                right,
                                foot,
                                right,
                                0,
                                width(),
                                0,
                                width(),
                                base,
                                back,
                                base,
                                back,
                                base + wall.getHeight(),
                                front,
                                base + wall.getHeight(),
                                front,
                                base,
                                0,
                                base),
                        Figure.Ink.CONCRETE))
                .dimension(0, foot, width(), foot)
                .dimension(0, base + wall.getHeight(), 0, 0);
    }
}
