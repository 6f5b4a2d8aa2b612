package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;

import java.util.List;
import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.SteelSection;
import org.dovela.code.aisc360.connections.LimitStates.Rating;
import org.dovela.code.aisc360.settings.Splice;
import org.dovela.design.Forces;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BoltPattern;
import org.dovela.model.derived.Polygon;

/** A bolted splice: the flanges take all but the shear along the web, and the members do not bear on each other. */
final class SpliceDesign {
    private final Splice item;
    private final Demands demands;
    private final SteelSection section;
    private final Profile.Flanged shape;
    private final Bolt bolt;
    private final Ply outer;
    private final Ply inner;
    private final Ply flange;
    private final int planes;
    private final double length;
    private final double innerEdge;

    SpliceDesign(Splice item, Demands demands) {
        this.item = item;
        this.demands = demands;
        section = Demands.section(item);
        shape = Demands.wideFlange(section);
        bolt = new Bolt(item);
        outer = Ply.of(item);
        planes = item.getInnerWidth() > 0 ? 2 : 1;
        inner = outer.thick(planes == 1 ? 0 : item.isSetInnerT() ? item.getInnerT() : item.getT());
        flange = Ply.of(section, shape.tf());
        length = (item.getRows() - 1) * item.getPitch();
        innerEdge = planes == 1 ? side() : min(side(), item.getInnerWidth() - side());
    }

    /** From a line of bolts to the side of the outer plate. */
    private double side() {
        return (item.getWidth() - item.getGauge()) / 2;
    }

    private double ho() {
        return shape.d() - shape.tf();
    }

    private double area() {
        return item.getWidth() * outer.t() + 2 * item.getInnerWidth() * inner.t();
    }

    private double plates() {
        return outer.t() + inner.t();
    }

    private void know(Working w) {
        shape.declare(w);
        bolt.know(w);
        outer.know(w);
        w.know("to", outer.t(), SECTION_LENGTH);
        w.know("ti", inner.t(), SECTION_LENGTH);
        w.know("bo", item.getWidth(), SECTION_LENGTH);
        w.know("bi", item.getInnerWidth(), SECTION_LENGTH);
        w.know("nr", item.getRows(), NUMBER);
        w.know("c", item.getSetback(), SECTION_LENGTH);
        w.know("lsi", innerEdge, SECTION_LENGTH);
    }

    List<Rule> rules() {
        var states = new LimitStates(demands.of(item), () -> Drawings.splice(item, shape), this::know);
        states.add(
                "plate-yield",
                "J4.1",
                (f, w) -> Rating.force(
                        onPlates(f, 1, false, w),
                        w.step("φRn", "0.9*Fy*Ag", 0.9 * outer.fy() * area(), FORCE, "J4-1")));
        states.add(
                "plate-rupture",
                "J4.1",
                (f, w) -> Rating.force(
                        onPlates(f, 1, true, w),
                        w.step(
                                "φRn",
                                "0.75*Fu*min(An, 0.85*Ag)",
                                0.75 * outer.fu() * min(area() - 2 * bolt.netHole() * plates(), 0.85 * area()),
                                FORCE,
                                "J4-2")));
        states.add("plate-compression", "J4.4", this::compression);
        states.add("bolt-shear", "J3.6", (f, w) -> Rating.force(onBolts(f, w), all(bolt.shear(planes, length, w), w)));
        if (bolt.isSlipCritical()) {
            states.add("slip", "J3.8", (f, w) -> Rating.force(onBolts(f, w), all(bolt.slip(planes, 0, w), w)));
        }
        states.add("flange-bearing", "J3.10", (f, w) -> bearing(f, flange, (shape.bf() - item.getGauge()) / 2, w));
        states.add("plate-bearing", "J3.10", (f, w) -> bearing(f, outer.thick(plates()), innerEdge, w));
        states.add(
                "plate-block-shear",
                "J4.3",
                (f, w) -> block(
                        f,
                        outer.thick(plates()),
                        "min(bo - g - dn, g - dn)*to + (2*lsi - dn)*ti",
                        (min(2 * side(), item.getGauge()) - bolt.netHole()) * outer.t()
                                + (2 * innerEdge - bolt.netHole()) * inner.t(),
                        w));
        states.add(
                "flange-block-shear",
                "J4.3",
                (f, w) -> block(
                        f,
                        flange,
                        "(bf - g - dn)*tf",
                        (shape.bf() - item.getGauge() - bolt.netHole()) * shape.tf(),
                        w));
        states.add(
                "flange-holes",
                "F13.1",
                (f, w) -> new Rating(w.step("Mu", "abs(M3)", abs(f.m3()), MOMENT, ""), holed(w), MOMENT));
        states.add("flange-rupture", "H4", this::rupture);
        states.detail("spacing", "J3.3", this::spacing);
        if (item.getWebT() > 0) {
            new WebPlates(
                            item,
                            item.getWebRows(),
                            item.getWebLines(),
                            outer.thick(item.getWebT()),
                            2,
                            item.getEdge() + item.getSetback() / 2)
                    .addTo(states, "web");
        } else {
            states.leaveOut("V2", Forces::v2, 0.6 * section.fy() * shape.d() * shape.tw());
        }
        warnOfSharing(states.forces());
        return states.rules();
    }

    /** The code sums the plates and the shear planes, though neither plate can get more than its own plane passes. */
    private void warnOfSharing(List<Forces> forces) {
        double plane = 2 * item.getRows() * bolt.shear(1, length, Working.NONE);
        double outside = 0.9 * outer.fy() * item.getWidth() * outer.t();
        double shared = min(plane, outside) + min(plane, 0.9 * outer.fy() * area() - outside);
        double greatest =
                forces.stream().mapToDouble(f -> onBolts(f, Working.NONE)).max().orElse(0);
        if (planes == 2 && greatest > shared) {
            demands.warn(item, text("warning.sharing", greatest / shared));
        }
    }

    /** @param sense 1 for the greatest tension of a flange, and -1 for its greatest compression */
    private double axial(Forces f, int sense, Working w) {
        return w.step(
                "Ff",
                sense > 0 ? "max(0, abs(M3)/(d - tf) - N/2)" : "max(0, abs(M3)/(d - tf) + N/2)",
                max(0, abs(f.m3()) / ho() - sense * f.n() / 2),
                FORCE,
                "");
    }

    private double lateral(Forces f, Working w) {
        return w.step("Vf", "abs(V3)/2 + abs(T)/(d - tf)", abs(f.v3()) / 2 + abs(f.t()) / ho(), FORCE, "");
    }

    /** The moment in the plane of a flange, at the centre of its bolts. */
    private double inPlan(Forces f, Working w) {
        return w.step(
                "Mf",
                "abs(M2)/2 + Vf*(c/2 + le + (nr - 1)*s/2)",
                abs(f.m2()) / 2 + lateral(f, w) * (item.getSetback() / 2 + item.getEdge() + length / 2),
                MOMENT,
                "");
    }

    private static boolean isPlane(Forces f) {
        return f.m2() == 0 && f.v3() == 0 && f.t() == 0;
    }

    /** The axial force that would stress the plates of a flange as much as all its forces do. */
    private double onPlates(Forces f, int sense, boolean net, Working w) {
        double axial = axial(f, sense, w);
        double area = w.step("Ag", "bo*to + 2*bi*ti", area(), AREA, "");
        if (net) {
            area = w.step("An", "Ag - 2*dn*(to + ti)", area - 2 * bolt.netHole() * plates(), AREA, "B4.3");
        }
        if (isPlane(f)) {
            return axial;
        }
        double modulus = w.step(
                "Z",
                "to*bo^2/4 + ti*bi*(bo - bi)" + (net ? " - dn*g*(to + ti)" : ""),
                outer.t() * pow(item.getWidth(), 2) / 4
                        + inner.t() * item.getInnerWidth() * (item.getWidth() - item.getInnerWidth())
                        - (net ? bolt.netHole() * item.getGauge() * plates() : 0),
                SECTION_MODULUS,
                "");
        return w.step(
                "Ru",
                "sqrt((Ff + Mf*" + (net ? "An" : "Ag") + "/Z)^2 + 3*Vf^2)",
                hypot(axial + inPlan(f, w) * area / modulus, sqrt(3) * lateral(f, Working.NONE)),
                FORCE,
                "");
    }

    private Rating compression(Forces f, Working w) {
        double demand = onPlates(f, -1, false, w);
        double free = w.step(
                "KL",
                "0.65*max(2*le + c, s)",
                0.65 * max(2 * item.getEdge() + item.getSetback(), item.getPitch()),
                SECTION_LENGTH,
                "");
        double stress = (planes == 2 && inner.t() < outer.t() ? inner : outer).critical(free, w);
        return Rating.force(demand, w.step("φRn", "0.9*Fcr*Ag", 0.9 * stress * area(), FORCE, "J4.4"));
    }

    private double polar() {
        BoltPattern pattern = BoltPattern.grid(item.getRows(), item.getPitch(), 2, item.getGauge());
        return pattern.inertia(Polygon.Point::x2) + pattern.inertia(Polygon.Point::x3);
    }

    /** What the corner bolt takes across the flange, by the elastic method. */
    private double across(Forces f, Working w) {
        w.know("Ip", polar(), AREA);
        return w.step(
                "rux",
                "Vf/(2*nr) + Mf*(nr - 1)*s/(2*Ip)",
                inPlan(f, w) * length / (2 * polar()) + lateral(f, Working.NONE) / (2 * item.getRows()),
                FORCE,
                "");
    }

    /** The force of the bolts of a flange, were they all loaded as the worst is. */
    private double onBolts(Forces f, Working w) {
        double axial = axial(f, f.n() > 0 ? -1 : 1, w);
        if (isPlane(f)) {
            return axial;
        }
        int count = 2 * item.getRows();
        return w.step(
                "Ru",
                "2*nr*sqrt((Ff/(2*nr) + Mf*g/(2*Ip))^2 + rux^2)",
                count * hypot(axial / count + inPlan(f, Working.NONE) * item.getGauge() / (2 * polar()), across(f, w)),
                FORCE,
                "");
    }

    private double all(double each, Working w) {
        return w.step("φRn", "2*nr*φrn", 2 * item.getRows() * each, FORCE, "");
    }

    private Rating bearing(Forces f, Ply ply, double side, Working w) {
        double demand = onBolts(f, w);
        double end = bolt.bearing("φre", "le - dh/2", item.getEdge() - bolt.hole() / 2, ply, w);
        double others = bolt.bearing("φri", "s - dh", item.getPitch() - bolt.hole(), ply, w);
        double strength = w.step("φRn", "2*(φre + (nr - 1)*φri)", 2 * (end + (item.getRows() - 1) * others), FORCE, "");
        if (isPlane(f)) {
            return Rating.force(demand, strength);
        }
        double sideways =
                bolt.bearing("φrx", "ls - dh/2", w.know("ls", side, SECTION_LENGTH) - bolt.hole() / 2, ply, w);
        double across = across(f, Working.NONE);
        return across * strength > demand * sideways ? Rating.force(across, sideways) : Rating.force(demand, strength);
    }

    private Rating block(Forces f, Ply ply, String formula, double tension, Working w) {
        double demand = axial(f, 1, w);
        if (!isPlane(f)) {
            demand = w.step("Ru", "Ff + 2*Mf/g", demand + 2 * inPlan(f, w) / item.getGauge(), FORCE, "");
        }
        ply.know(w);
        double gross = w.step("Agv", "2*(le + (nr - 1)*s)*t", 2 * (item.getEdge() + length) * ply.t(), AREA, "");
        double net = w.step(
                "Anv", "Agv - (2*nr - 1)*dn*t", gross - (2 * item.getRows() - 1) * bolt.netHole() * ply.t(), AREA, "");
        return Rating.force(demand, ply.block("φRn", gross, net, w.step("Ant", formula, tension, AREA, ""), 1, w));
    }

    private double holed(Working w) {
        flange.know(w);
        w.know("Sx", section.properties().s33(), SECTION_MODULUS);
        w.know("Zx", section.properties().z33(), SECTION_MODULUS);
        double gross = w.step("Afg", "bf*tf", shape.bf() * shape.tf(), AREA, "");
        double net = w.step("Afn", "Afg - 2*dn*tf", gross - 2 * bolt.netHole() * shape.tf(), AREA, "");
        return flange.fu() * net
                        >= w.given("Yt", flange.fy() <= 0.8 * flange.fu() ? 1 : 1.1, NUMBER) * flange.fy() * gross
                ? w.step(
                        "φMn",
                        "0.9*Fy*Zx",
                        0.9 * flange.fy() * section.properties().z33(),
                        MOMENT,
                        "F13.1(a)")
                : w.step(
                        "φMn",
                        "0.9*Fu*Afn/Afg*Sx",
                        0.9 * flange.fu() * net / gross * section.properties().s33(),
                        MOMENT,
                        "F13-1");
    }

    /** The member at its holes. Only its flanges take the tension, so it lags as two tees do (table D3.1). */
    private Rating rupture(Forces f, Working w) {
        double major = holed(w);
        double gross = w.know("Ag", section.properties().area(), AREA);
        double stem = (shape.d() / 2 - shape.tf()) * shape.tw();
        double centroid = w.know(
                "x",
                (shape.bf() * pow(shape.tf(), 2) + stem * (shape.d() / 2 + shape.tf()))
                        / (2 * (shape.bf() * shape.tf() + stem)),
                SECTION_LENGTH);
        double lag = w.step(
                "U",
                length > 0 ? "max(1 - x/((nr - 1)*s), 2*Afg/Ag)" : "2*Afg/Ag",
                max(1 - centroid / length, 2 * shape.bf() * shape.tf() / gross),
                NUMBER,
                "D3");
        double webHoles = w.know("nw", item.getWebT() > 0 ? item.getWebRows() : 0, NUMBER);
        double axial = w.step(
                "φPn",
                "0.75*Fu*U*(Ag - dn*(4*tf + nw*tw))",
                0.75 * flange.fu() * lag * (gross - bolt.netHole() * (4 * shape.tf() + webHoles * shape.tw())),
                FORCE,
                "D2-2");
        double minor = w.step(
                "φMny",
                "min(0.9*Fy*bf^2/2, 0.75*Fu*(bf^2/2 - 2*dn*g))*tf",
                min(
                                0.45 * flange.fy() * pow(shape.bf(), 2),
                                0.75 * flange.fu() * (pow(shape.bf(), 2) / 2 - 2 * bolt.netHole() * item.getGauge()))
                        * shape.tf(),
                MOMENT,
                "");
        return Rating.ratio(
                axial > 0 && minor > 0
                        ? w.step(
                                "r",
                                "max(0, abs(M3)/φMn + abs(M2)/φMny - N/φPn)",
                                max(0, abs(f.m3()) / major + abs(f.m2()) / minor - f.n() / axial),
                                NUMBER,
                                "H4-1")
                        : Double.NaN);
    }

    private void spacing(Limits limits, Working w) {
        bolt.grid(item.getRows(), 2, min(shape.tf(), planes == 2 ? min(outer.t(), inner.t()) : outer.t()), limits, w);
        bolt.edge("lsf", (shape.bf() - item.getGauge()) / 2, shape.tf(), limits, w);
        bolt.edge("lso", side(), outer.t(), limits, w);
        if (planes == 2) {
            bolt.edge("lsi", innerEdge, inner.t(), limits, w);
            // The inner plates have to clear the web and its fillets.
            limits.atMost(
                    w.given("bi", item.getInnerWidth(), SECTION_LENGTH),
                    "bimax",
                    "(bo - tw - (d - 2*tf - h))/2",
                    (item.getWidth() - shape.tw() - (shape.d() - 2 * shape.tf() - shape.h())) / 2,
                    SECTION_LENGTH,
                    "J3.4");
        }
    }
}
