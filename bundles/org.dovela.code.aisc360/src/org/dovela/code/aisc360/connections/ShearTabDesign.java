package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.List;
import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.SteelSection;
import org.dovela.code.aisc360.connections.LimitStates.Rating;
import org.dovela.code.aisc360.settings.ShearTab;
import org.dovela.design.Forces;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;

/** A single plate, by the extended configuration of part 10 of AISC's Manual, which serves for any size. */
final class ShearTabDesign {
    private final ShearTab item;
    private final Demands demands;
    private final Ply plate;
    private final WebPlates bolted;

    ShearTabDesign(ShearTab item, Demands demands) {
        this.item = item;
        this.demands = demands;
        plate = Ply.of(item);
        bolted = new WebPlates(item, item.getRows(), item.getLines(), plate, 1, item.getA());
    }

    List<Rule> rules() {
        SteelSection section = Demands.section(item);
        var shape = (Profile.Flanged) section.profile();
        var states = new LimitStates(demands.of(item), () -> Drawings.shearTab(item, shape), bolted::know);
        bolted.addTo(states, "");
        if (item.isSetWeld()) {
            states.add(
                    "weld",
                    "J2.4",
                    (f, w) -> new Rating(onWeld(f, w), Fillet.of(item).along(w), FORCE_PER_LENGTH));
        }
        if (item.isSetSupport()) {
            states.add(
                    "support-rupture",
                    "J4.2",
                    (f, w) -> new Rating(
                            onWeld(f, w),
                            w.step(
                                    "φrn",
                                    "0.75*0.6*Fu*ts",
                                    0.45 * plate.fu() * w.know("ts", item.getSupport(), SECTION_LENGTH),
                                    FORCE_PER_LENGTH,
                                    "J4-4"),
                            FORCE_PER_LENGTH));
        } else {
            states.notChecked("support-rupture", "J4.2", text("scope.noSupport"));
        }
        states.detail("rotation", "B3.6a", (limits, w) -> ductility(shape, limits, w));
        states.leaveOut("M3", Forces::m3, section.fy() * section.properties().z33());
        states.leaveOut("M2", Forces::m2, section.fy() * section.properties().z22());
        states.leaveOut("V3", Forces::v3, 0.6 * plate.fy() * plate.t() * bolted.height());
        states.leaveOut("T", Forces::t, section.fy() * section.properties().z22());
        if (states.forces().stream().anyMatch(f -> abs(f.n()) > 0.01 * plate.fy() * plate.t() * bolted.height())) {
            demands.warn(item, text("warning.supportBending"));
        }
        return states.rules();
    }

    /** On each of the two fillets. The bolts take the moment. */
    private double onWeld(Forces f, Working w) {
        return w.step(
                "ru", "sqrt(V2^2 + N^2)/(2*hp)", hypot(f.v2(), f.n()) / (2 * bolted.height()), FORCE_PER_LENGTH, "");
    }

    /** The plate or the web has to give way before the bolts and the welds do. */
    private void ductility(Profile.Flanged shape, Limits limits, Working w) {
        var bolt = new Bolt(item);
        limits.atLeast(
                w.given("hp", bolted.height(), SECTION_LENGTH), "hmin", "h/2", shape.h() / 2, SECTION_LENGTH, "B3.6a");
        double ploughs = bolt.d() / 2 + (item.getRows() <= 5 ? 0.0016 : -0.0016);
        if (item.getLines() > 1
                || item.getEdge() < 2 * bolt.d() - 1e-6
                || min(plate.t(), bolted.web().t()) > ploughs) {
            double lever = w.given("C'", 1 / bolted.pattern().demand(0, 0, 1), SECTION_LENGTH);
            limits.atMost(
                    w.given("t", plate.t(), SECTION_LENGTH),
                    "tmax",
                    "6*Fnv*Ab*C'/(0.9*Fy*hp^2)",
                    6 * bolt.fnv() * bolt.area() * lever / (0.9 * plate.fy() * pow(bolted.height(), 2)),
                    SECTION_LENGTH,
                    "B3.6a");
        }
        if (item.isSetWeld()) {
            limits.atLeast(
                    w.given("w", item.getWeld(), SECTION_LENGTH),
                    "wreq",
                    "5*t/8",
                    0.625 * plate.t(),
                    SECTION_LENGTH,
                    "B3.6a");
            Fillet.of(item).limit(plate.t(), limits, w);
        } else {
            w.note(text("note.groove"));
        }
    }
}
