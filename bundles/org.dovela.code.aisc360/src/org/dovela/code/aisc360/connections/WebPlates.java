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
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.SteelSection;
import org.dovela.code.aisc360.connections.LimitStates.Rating;
import org.dovela.code.aisc360.settings.Bolted;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BoltPattern;

/** One or two plates bolted to a web, under a shear whose line is outside the bolts. */
final class WebPlates {
    private final Bolted item;
    private final Bolt bolt;
    private final Profile.Flanged shape;
    private final Ply web;
    private final Ply plate;
    private final Ply together;
    private final BoltPattern pattern;
    private final int rows;
    private final int lines;
    private final int planes;
    private final double arm;

    /**
     * @param planes 2 in a splice, whose flanges take the axial force, and 1 in a shear tab
     * @param arm from the shear to the first line of bolts
     */
    WebPlates(Bolted item, int rows, int lines, Ply plate, int planes, double arm) {
        this.item = item;
        this.rows = rows;
        this.lines = lines;
        this.plate = plate;
        this.planes = planes;
        this.arm = arm;
        bolt = new Bolt(item);
        SteelSection section = Demands.section(item);
        if (!(section.profile() instanceof Profile.Flanged flanged)) {
            throw new OutOfScopeException(text("scope.iShape"));
        }
        shape = flanged;
        web = Ply.of(section, shape.tw());
        together = plate.thick(planes * plate.t());
        pattern = BoltPattern.grid(rows, item.getPitch(), lines, item.getGauge());
    }

    double height() {
        return (rows - 1) * item.getPitch() + 2 * item.getEdge();
    }

    double eccentricity() {
        return arm + (lines - 1) * item.getGauge() / 2;
    }

    BoltPattern pattern() {
        return pattern;
    }

    Ply web() {
        return web;
    }

    void know(Working w) {
        shape.declare(w);
        bolt.know(w);
        together.know(w);
        w.know("nr", rows, NUMBER);
        w.know("nl", lines, NUMBER);
        w.know("hp", height(), SECTION_LENGTH);
        w.know("a", arm, SECTION_LENGTH);
        w.know("e", eccentricity(), SECTION_LENGTH);
    }

    void addTo(LimitStates whole, String part) {
        LimitStates states = whole.of(part, this::know);
        states.add("bolt-shear", "J3.6", (f, w) -> bolts(f, bolt.shear(planes, 0, w), w));
        if (bolt.isSlipCritical()) {
            states.add("slip", "J3.8", (f, w) -> bolts(f, bolt.slip(planes, 0, w), w));
        }
        states.add(
                "bolt-bearing",
                "J3.10",
                (f, w) -> bolts(
                        f,
                        w.step(
                                "φrn",
                                "min(φrp, φrw)",
                                min(
                                        bolt.bearing("φrp", rows, lines, together, w),
                                        bolt.bearing("φrw", rows, lines, web, w)),
                                FORCE,
                                ""),
                        w));
        states.add("plate-shear-yield", "J4.2", (f, w) -> Rating.force(shear(f, w), yielding(w)));
        states.add("plate-shear-rupture", "J4.2", (f, w) -> Rating.force(shear(f, w), rupture(w)));
        states.add("plate-block-shear", "J4.3", this::block);
        states.add("plate-flexure", "J4.5", this::flexure);
        states.add("web-rupture", "J4.2", this::webRupture);
        states.detail("spacing", "J3.3", (limits, w) -> {
            bolt.grid(rows, lines, min(plate.t(), web.t()), limits, w);
            limits.atMost(w.given("hp", height(), SECTION_LENGTH), "hmax", "h", shape.h(), SECTION_LENGTH, "J3.4");
        });
    }

    private static double shear(Forces f, Working w) {
        return w.step("Vu", "abs(V2)", abs(f.v2()), FORCE, "");
    }

    /** Positive in compression. */
    private double axial(Forces f, Working w) {
        return w.given("Nu", planes == 1 ? f.n() : 0, FORCE);
    }

    private Rating bolts(Forces f, double each, Working w) {
        double shear = shear(f, w);
        double axial = abs(axial(f, w));
        double force = w.step("Ru", "sqrt(Vu^2 + Nu^2)", hypot(shear, axial), FORCE, "");
        double along = force == 0 ? 1 : shear / force;
        w.note(text("note.instantaneous"));
        w.given("e", eccentricity(), SECTION_LENGTH);
        double count =
                w.given("C", 1 / pattern.demand(force == 0 ? 0 : axial / force, along, along * eccentricity()), NUMBER);
        return Rating.force(force, w.step("φRn", "C*φrn", count * each, FORCE, ""));
    }

    private double yielding(Working w) {
        return w.step("φVy", "0.6*Fy*t*hp", 0.6 * plate.fy() * together.t() * height(), FORCE, "J4-3");
    }

    private double rupture(Working w) {
        return w.step(
                "φVr",
                "0.75*0.6*Fu*t*(hp - nr*dn)",
                0.45 * plate.fu() * together.t() * (height() - rows * bolt.netHole()),
                FORCE,
                "J4-4");
    }

    /** Yield on the gross section, with the buckling of a double cope (Manual, part 9), and rupture on the net one. */
    private Rating flexure(Forces f, Working w) {
        double shear = shear(f, w);
        double axial = axial(f, w);
        double moment = w.step("Mu", "Vu*a", shear * arm, MOMENT, "");
        double stress = axial > 0 ? plate.critical(1.2 * arm, w) : w.know("Fcr", plate.fy(), STRESS);
        w.know("tp", plate.t(), SECTION_LENGTH);
        double slender = w.step(
                "λb",
                "hp*sqrt(Fy/(6.895 MPa))/(10*tp*sqrt(475 + 280*(hp/a)^2))",
                height() * sqrt(plate.fy() / 6.895e6) / (10 * plate.t() * sqrt(475 + 280 * pow(height() / arm, 2))),
                NUMBER,
                "");
        double area = together.t() * height();
        double strength = slender <= 0.7
                ? w.step("φMy", "0.9*Fy*t*hp^2/4", 0.9 * plate.fy() * area * height() / 4, MOMENT, "F11-1")
                : w.step(
                        "φMy",
                        "0.9*Q*Fy*t*hp^2/6",
                        0.9
                                * w.know(
                                        "Q",
                                        slender <= 1.41 ? 1.34 - 0.486 * slender : 1.3 / (slender * slender),
                                        NUMBER)
                                * plate.fy()
                                * area
                                * height()
                                / 6,
                        MOMENT,
                        "J4.5");
        double gross = w.step(
                "ry",
                "sqrt((abs(Nu)/(0.9*Fcr*t*hp) + Mu/φMy)^2 + (Vu/φVy)^2)",
                hypot(abs(axial) / (0.9 * stress * area) + moment / strength, shear / yielding(w)),
                NUMBER,
                "");
        double lost = pattern.bolts().stream()
                        .mapToDouble(at -> max(abs(at.x2()), bolt.netHole() / 4))
                        .sum()
                * bolt.netHole()
                / lines;
        double modulus = w.given("Zn", together.t() * (height() * height() / 4 - lost), SECTION_MODULUS);
        double net = w.step(
                "rr",
                "sqrt(((max(0, -Nu)/(t*(hp - nr*dn)) + Mu/Zn)/(0.75*Fu))^2 + (Vu/φVr)^2)",
                hypot(
                        (max(0, -axial) / (together.t() * (height() - rows * bolt.netHole())) + moment / modulus)
                                / (0.75 * plate.fu()),
                        shear / rupture(w)),
                NUMBER,
                "");
        return Rating.ratio(w.step("r", "max(ry, rr)", max(gross, net), NUMBER, ""));
    }

    private double tall() {
        return height() - item.getEdge();
    }

    private double wide() {
        return item.getEdge() + (lines - 1) * item.getGauge();
    }

    private Rating block(Forces f, Working w) {
        double shear = shear(f, w);
        double t = together.t();
        double gross = w.step("Agv", "(hp - le)*t", tall() * t, AREA, "");
        double net = w.step("Anv", "Agv - (nr - 0.5)*dn*t", gross - (rows - 0.5) * bolt.netHole() * t, AREA, "");
        double tension = w.step(
                "Ant", "(le + (nl - 1)*g - (nl - 0.5)*dn)*t", (wide() - (lines - 0.5) * bolt.netHole()) * t, AREA, "");
        double strength = together.block("φRv", gross, net, tension, lines > 1 ? 0.5 : 1, w);
        if (planes == 2 || f.n() >= 0) {
            return Rating.force(shear, strength);
        }
        double pulled = min(tearOut("φRl", together, 1, w), tearOut("φRu", together, 2, w));
        return Rating.ratio(w.step(
                "r", "sqrt((Vu/φRv)^2 + (N/min(φRl, φRu))^2)", hypot(shear / strength, f.n() / pulled), NUMBER, ""));
    }

    /** A block that is pulled out along the beam, and shears on one side or on two. */
    private double tearOut(String symbol, Ply ply, int sides, Working w) {
        double gross = w.step("Agv", sides + "*(le + (nl - 1)*g)*t", sides * wide() * ply.t(), AREA, "");
        double net = w.step(
                "Anv",
                "Agv - " + sides + "*(nl - 0.5)*dn*t",
                gross - sides * (lines - 0.5) * bolt.netHole() * ply.t(),
                AREA,
                "");
        double between = (rows - 1) * (item.getPitch() - bolt.netHole());
        double tension = w.step(
                "Ant",
                sides == 1 ? "((nr - 1)*(s - dn) + le - dn/2)*t" : "(nr - 1)*(s - dn)*t",
                (between + (sides == 1 ? item.getEdge() - bolt.netHole() / 2 : 0)) * ply.t(),
                AREA,
                "");
        return ply.block(symbol, gross, net, tension, 1, w);
    }

    private Rating webRupture(Forces f, Working w) {
        double shear = shear(f, w);
        web.know(w);
        double strength = w.step(
                "φVr",
                "0.75*0.6*Fu*t*(d - nr*dn)",
                0.45 * web.fu() * web.t() * (shape.d() - rows * bolt.netHole()),
                FORCE,
                "J4-4");
        return planes == 2 || f.n() >= 0
                ? Rating.force(shear, strength)
                : Rating.ratio(w.step(
                        "r",
                        "sqrt((Vu/φVr)^2 + (N/φRu)^2)",
                        hypot(shear / strength, f.n() / tearOut("φRu", web, 2, w)),
                        NUMBER,
                        ""));
    }
}
