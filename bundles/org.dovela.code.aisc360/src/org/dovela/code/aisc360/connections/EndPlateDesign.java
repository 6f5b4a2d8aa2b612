package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.SteelSection;
import org.dovela.code.aisc360.connections.LimitStates.Rating;
import org.dovela.code.aisc360.settings.EndPlate;
import org.dovela.design.Forces;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;

/** A moment end plate. Each side is checked for the forces that pull it, and the bolts of the other take the shear. */
final class EndPlateDesign {
    private final EndPlate item;
    private final Demands demands;
    private final SteelSection section;
    private final Profile.Flanged beam;
    private final Ply plate;
    private final Bolt bolt;
    private final List<EndPlateSide> sides;

    EndPlateDesign(EndPlate item, Demands demands) {
        this.item = item;
        this.demands = demands;
        section = Demands.section(item);
        beam = Demands.wideFlange(section);
        plate = Ply.of(item);
        bolt = new Bolt(item);
        sides = List.of(new EndPlateSide(item, beam, plate, -1), new EndPlateSide(item, beam, plate, 1));
    }

    private void know(Working w) {
        beam.declare(w);
        bolt.know(w);
        plate.know(w);
        w.know("pfi", item.getPfi(), SECTION_LENGTH);
        w.know("pfo", item.getPfo(), SECTION_LENGTH);
        w.know("Fyb", section.fy(), STRESS);
    }

    List<Rule> rules() {
        var whole = new LimitStates(demands.of(item), () -> Drawings.endPlate(item, beam, sides), this::know);
        Optional<ColumnSide> column = item.isSpliced()
                ? Optional.empty()
                : Optional.ofNullable(item.getColumn()).map(_ -> new ColumnSide(item, beam, demands));
        sides.forEach(side -> addSide(whole, side, column));
        whole.add(
                "web-shear",
                "G2.1",
                (f, w) -> Rating.force(
                        w.step("Vu", "abs(V2)", abs(f.v2()), FORCE, ""),
                        w.step("φVn", "0.6*Fyb*d*tw", 0.6 * section.fy() * beam.d() * beam.tw(), FORCE, "J4-3")));
        if (item.isSetWeld()) {
            whole.add("web-weld", "J2.4", this::webWeld);
        }
        whole.detail("spacing", "J3.3", this::spacing);
        column.ifPresent(face -> face.addWeb(whole));
        if (column.isEmpty() && !item.isSpliced()) {
            whole.notChecked("column-side", "J10", text("scope.noColumn"));
        }
        return whole.rules();
    }

    private void addSide(LimitStates whole, EndPlateSide side, Optional<ColumnSide> column) {
        LimitStates states = whole.of(side.sense() > 0 ? "bottom" : "top", side::know);
        states.add("bolt-tension", "J3.6", (f, w) -> new Rating(side.moment(f, w), side.strength(w), MOMENT));
        states.add("plate-flexure", "J4.5", (f, w) -> new Rating(side.moment(f, w), side.yielding(w), MOMENT));
        states.add("bolt-shear", "J3.6", (f, w) -> Rating.force(shear(side, f, w), boltShear(side, f, w)));
        states.add(
                "bolt-bearing",
                "J3.10",
                (f, w) -> Rating.force(
                        shear(side, f, w),
                        bearing(
                                side,
                                column.map(ColumnSide::flange)
                                        .filter(ply -> ply.t() * ply.fu() < plate.t() * plate.fu())
                                        .orElse(plate),
                                w)));
        if (bolt.isSlipCritical()) {
            states.add(
                    "slip",
                    "J3.8",
                    (f, w) -> Rating.force(
                            shear(side, f, w), all(side, bolt.slip(1, side.flangeForce(f, w) / side.bolts(), w), w)));
        }
        if (side.isExtended()) {
            states.add(
                    "plate-shear-yield",
                    "J4.2",
                    (f, w) -> Rating.force(
                            half(side, f, w),
                            w.step(
                                    "φRn",
                                    "0.9*0.6*Fy*bp*t",
                                    0.54 * plate.fy() * side.width() * plate.t(),
                                    FORCE,
                                    "DG4 3.12")));
            states.add(
                    "plate-shear-rupture",
                    "J4.2",
                    (f, w) -> Rating.force(
                            half(side, f, w),
                            w.step(
                                    "φRn",
                                    "0.75*0.6*Fu*(bp - 2*dn)*t",
                                    0.45 * plate.fu() * (side.width() - 2 * bolt.netHole()) * plate.t(),
                                    FORCE,
                                    "J4-4")));
        }
        if (item.isSetFlangeWeld()) {
            states.add("flange-weld", "J2.4", (f, w) -> flangeWeld(side, f, w));
        }
        column.ifPresent(face -> face.addFlange(states, side));
    }

    private static double half(EndPlateSide side, Forces f, Working w) {
        return w.step("Ru", "Ff/2", side.flangeForce(f, w) / 2, FORCE, "");
    }

    /** All of it, on the side that the moment does not pull. */
    private double shear(EndPlateSide side, Forces f, Working w) {
        if (side.sense() * f.m3() > 0) {
            w.note(text("note.otherSide"));
            return 0;
        }
        return w.step(
                "Vu",
                "sqrt(V2^2 + (abs(V3) + abs(T)/(d - tf))^2)",
                hypot(f.v2(), abs(f.v3()) + abs(f.t()) / (beam.d() - beam.tf())),
                FORCE,
                "");
    }

    private static double all(EndPlateSide side, double each, Working w) {
        return w.step("φRn", "n*φrn", w.know("n", side.bolts(), NUMBER) * each, FORCE, "");
    }

    /** An axial force may pull these bolts too. */
    private double boltShear(EndPlateSide side, Forces f, Working w) {
        double strength = all(side, bolt.shear(1, 0, w), w);
        if (side.sense() * f.m3() > 0 || side.moment(f, Working.NONE) == 0) {
            return strength;
        }
        double pulled = side.moment(f, w) / max(1e-9, w.know("φMn", side.strength(Working.NONE), MOMENT));
        return w.step("φR'n", "min(1, max(0, 1.3 - Mu/φMn))*φRn", clamp(1.3 - pulled, 0, 1) * strength, FORCE, "J3.7");
    }

    private double bearing(EndPlateSide side, Ply ply, Working w) {
        double each = bolt.bearing(
                "φrn",
                "min(le - dh/2, s - dh)",
                min(item.getEdge() - bolt.hole() / 2, item.getPitch() - bolt.hole()),
                ply,
                w);
        return all(side, each, w);
    }

    /** For no less than 60 % of the flange, as Design Guide 4 asks. */
    private Rating flangeWeld(EndPlateSide side, Forces f, Working w) {
        double demand = w.step(
                "Ru",
                "max(Ff, 0.6*Fyb*bf*tf)",
                max(side.flangeForce(f, w), 0.6 * section.fy() * beam.bf() * beam.tf()),
                FORCE,
                "");
        return Rating.force(
                demand,
                w.step(
                        "φRn",
                        "φrwt*(2*bf - tw)",
                        new Fillet(item.getFlangeWeld(), item.getFexx()).across(w) * (2 * beam.bf() - beam.tw()),
                        FORCE,
                        ""));
    }

    /** By the pulled bolts it has to yield the web. The half by the compression flange takes the shear. */
    private Rating webWeld(Forces f, Working w) {
        double across = Fillet.of(item).across(w);
        double pulled =
                w.step("rt", "0.9*Fyb*tw/(2*φrwt)", 0.45 * section.fy() * beam.tw() / across, NUMBER, "DG4 2.1");
        double sheared = w.step(
                "rv",
                "abs(V2)/(2*φrw*(d/2 - tf))",
                1.5 * abs(f.v2()) / (across * (beam.d() - 2 * beam.tf())),
                NUMBER,
                "DG4 2.1");
        return Rating.ratio(w.step("r", "max(rt, rv)", max(pulled, sheared), NUMBER, ""));
    }

    private void spacing(Limits limits, Working w) {
        bolt.grid(max(item.getRowsTop(), item.getRowsBottom()), 2, plate.t(), limits, w);
        bolt.edge("ls", (item.getWidth() - item.getGauge()) / 2, plate.t(), limits, w);
        limits.atMost(item.getGauge(), "gmax", "bf", beam.bf(), SECTION_LENGTH, "DG4 2.1");
        limits.atLeast(
                w.given("bp", item.getWidth(), SECTION_LENGTH), "bmin", "bf", beam.bf(), SECTION_LENGTH, "DG4 2.1");
        double room = bolt.d() > 0.0255 ? 0.019 : 0.0127;
        w.know("c", room, SECTION_LENGTH);
        limits.atLeast(
                w.step("pf", "min(pfi, pfo)", min(item.getPfi(), item.getPfo()), SECTION_LENGTH, ""),
                "pfmin",
                "db + c",
                bolt.d() + room,
                SECTION_LENGTH,
                "DG4 2.1");
        double between =
                sides.stream().mapToDouble(side -> side.height(side.rows())).sum() - beam.d();
        limits.atLeast(
                w.given("si", between, SECTION_LENGTH), "smin", "8/3*db", 8 * bolt.d() / 3, SECTION_LENGTH, "J3.3");
        if (item.isSetWeld()) {
            Fillet.of(item).limit(min(plate.t(), beam.tw()), limits, w);
        }
        if (item.isSetFlangeWeld()) {
            new Fillet(item.getFlangeWeld(), item.getFexx()).limit(min(plate.t(), beam.tf()), limits, w);
        }
        if (!item.isSetWeld() || !item.isSetFlangeWeld()) {
            w.note(text("note.groove"));
        }
    }
}
