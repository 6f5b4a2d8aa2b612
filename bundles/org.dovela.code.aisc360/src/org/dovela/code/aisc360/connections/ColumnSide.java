package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.stream.Stream;
import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.SteelSection;
import org.dovela.code.aisc360.connections.LimitStates.Rating;
import org.dovela.code.aisc360.settings.EndPlate;
import org.dovela.design.Forces;
import org.dovela.design.record.Working;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;

/** The unstiffened column behind an end plate (section J10, Design Guide 4). */
final class ColumnSide {
    private final EndPlate item;
    private final Profile.Flanged beam;
    private final SteelSection section;
    private final Profile.Flanged column;
    private final double axial;

    ColumnSide(EndPlate item, Profile.Flanged beam, Demands demands) {
        this.item = item;
        this.beam = beam;
        section = Demands.steel(item.getColumn());
        column = Demands.wideFlange(section);
        axial = max(
                item.getColumnLoad(),
                Selections.members(item).stream()
                        .flatMap(member -> Stream.of(member.getI(), member.getJ()))
                        .flatMap(joint -> demands.analysed().membersAt(joint).stream())
                        .filter(member -> member.getSection() == item.getColumn())
                        .distinct()
                        .flatMap(member -> demands.strength().stream()
                                .flatMap(response ->
                                        response.sections(member, new double[] {0, Members.length(member)}).stream()))
                        .mapToDouble(forces -> abs(forces.values()[0]))
                        .max()
                        .orElse(0));
    }

    Ply flange() {
        return Ply.of(section, column.tf());
    }

    private void know(Working w) {
        w.know("dc", column.d(), SECTION_LENGTH);
        w.know("bfc", column.bf(), SECTION_LENGTH);
        w.know("tfc", column.tf(), SECTION_LENGTH);
        w.know("twc", column.tw(), SECTION_LENGTH);
        w.know("hc", column.h(), SECTION_LENGTH);
        w.know("Fyc", section.fy(), STRESS);
        w.know("E", section.e(), STRESS);
    }

    /** Its flange has to stay too stiff to pry the bolts. */
    void addFlange(LimitStates states, EndPlateSide side) {
        states.add("column-flange", "J10.1", (f, w) -> {
            know(w);
            double g = item.getGauge();
            double s = w.step("sy", "sqrt(bfc*g)/2", sqrt(column.bf() * g) / 2, SECTION_LENGTH, "");
            double first = w.know("ha", side.height(side.isExtended() ? 0 : 1), SECTION_LENGTH);
            double last = w.know("hb", side.height(side.rows()), SECTION_LENGTH);
            double c = w.step("c", "ha - hb", first - last, SECTION_LENGTH, "");
            double y = column.bf() * (first + last) / (2 * s)
                    + 2 / g * (last * (s + 0.75 * c) + first * (s + 0.25 * c) + c * c / 2);
            // Where the column ends, the lines beyond the bolts cannot form (as in J10.1).
            w.step(
                    "Yc",
                    "bfc*(ha + hb)/(2*sy) + 2/g*(hb*(sy + 0.75*c) + ha*(sy + 0.25*c) + c^2/2)",
                    y,
                    SECTION_LENGTH,
                    "DG4 3.4");
            return new Rating(
                    side.moment(f, w),
                    w.step(
                            "φMcf",
                            "0.9*ke*Fyc*Yc*tfc^2/1.11",
                            0.9 * atEnd(w) * section.fy() * y * pow(column.tf(), 2) / 1.11,
                            MOMENT,
                            "DG4 3.20"),
                    MOMENT);
        });
    }

    private double atEnd(Working w) {
        return w.know("ke", item.isColumnEnds() ? 0.5 : 1, NUMBER);
    }

    void addWeb(LimitStates whole) {
        LimitStates states = whole.of("", this::know);
        double fy = section.fy();
        double tw = column.tw();
        states.add(
                "column-web-yield",
                "J10.2",
                (f, w) -> Rating.force(
                        force(f, w),
                        w.step(
                                "φRn",
                                "(2.5*ke*(dc - hc) + lb)*Fyc*twc",
                                (2.5 * atEnd(w) * (column.d() - column.h()) + bearing(w)) * fy * tw,
                                FORCE,
                                "J10-2, J10-3")));
        states.add(
                "column-web-crippling",
                "J10.3",
                (f, w) -> Rating.force(
                        force(f, w),
                        w.step(
                                "φRn",
                                "0.75*0.8*ke*twc^2*(1 + 3*lb/dc*(twc/tfc)^1.5)*sqrt(E*Fyc*tfc/twc)",
                                0.6
                                        * atEnd(w)
                                        * tw
                                        * tw
                                        * (1 + 3 * bearing(w) / column.d() * pow(tw / column.tf(), 1.5))
                                        * sqrt(section.e() * fy * column.tf() / tw),
                                FORCE,
                                "J10-4, J10-5")));
        if (item.isTwoSided()) {
            states.add(
                    "column-web-buckling",
                    "J10.5",
                    (f, w) -> Rating.force(
                            force(f, w),
                            w.step(
                                    "φRn",
                                    "0.9*24*ke*twc^3*sqrt(E*Fyc)/hc",
                                    21.6 * atEnd(w) * pow(tw, 3) * sqrt(section.e() * fy) / column.h(),
                                    FORCE,
                                    "J10-8")));
        }
        states.add("panel-zone", "J10.6", (f, w) -> {
            double shear = w.step(
                    "Ru",
                    "nb*abs(M3)/(d - tf) + abs(N)/2",
                    w.know("nb", item.isTwoSided() ? 2 : 1, NUMBER) * abs(f.m3()) / (beam.d() - beam.tf())
                            + abs(f.n()) / 2,
                    FORCE,
                    "");
            double used = w.know("Pr", axial, FORCE)
                    / w.know("Py", fy * section.properties().area(), FORCE);
            return Rating.force(
                    shear,
                    w.step(
                            "φRn",
                            "0.9*0.6*Fyc*dc*twc*min(1, 1.4 - Pr/Py)",
                            0.54 * fy * column.d() * tw * min(1, 1.4 - used),
                            FORCE,
                            "J10-9, J10-10"));
        });
        states.detail(
                "column-edges",
                "J3.4",
                (limits, w) -> new Bolt(item).edge("ls", (column.bf() - item.getGauge()) / 2, column.tf(), limits, w));
    }

    private double force(Forces f, Working w) {
        return w.step(
                "Ff", "abs(M3)/(d - tf) + abs(N)/2", abs(f.m3()) / (beam.d() - beam.tf()) + abs(f.n()) / 2, FORCE, "");
    }

    /** A flange's force spreads through the plate, on the side or sides where there is plate. */
    private double bearing(Working w) {
        int sides = item.isExtendedTop() && item.isExtendedBottom() ? 2 : 1;
        return w.step("lb", "tf + " + sides + "*t", beam.tf() + sides * item.getT(), SECTION_LENGTH, "");
    }
}
