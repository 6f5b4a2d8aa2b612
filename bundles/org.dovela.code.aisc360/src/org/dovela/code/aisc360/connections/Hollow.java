package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.SteelSection;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.Section;

/**
 * A tube as it lies in the plane of a truss, with its design thickness.
 *
 * @param height its size in the plane
 * @param turned whether its axis 3 is the one in the plane
 */
record Hollow(SteelSection steel, boolean round, double height, double width, double t, boolean turned) {
    static Hollow of(Section section, boolean turned) {
        SteelSection steel = Demands.steel(section);
        return switch (steel.profile()) {
            case Profile.Tube s ->
                new Hollow(steel, false, turned ? s.width() : s.depth(), turned ? s.depth() : s.width(), s.t(), turned);
            case Profile.Pipe s -> new Hollow(steel, true, s.diameter(), s.diameter(), s.t(), turned);
            default -> throw new OutOfScopeException(text("scope.notTube", section.getName()));
        };
    }

    double fy() {
        return steel.fy();
    }

    double area() {
        return steel.properties().area();
    }

    double plastic(boolean inPlane) {
        return inPlane == turned ? steel.properties().z22() : steel.properties().z33();
    }

    /** The greatest compression of a section over Fy, or 0. */
    double use(double n, double m2, double m3) {
        return max(
                        0,
                        n / area()
                                + abs(m2) / steel.properties().s22()
                                + abs(m3) / steel.properties().s33())
                / fy();
    }

    void know(String suffix, Working w) {
        w.know("B" + suffix, width, SECTION_LENGTH);
        w.know("H" + suffix, height, SECTION_LENGTH);
        w.know("t" + suffix, t, SECTION_LENGTH);
        w.know("Fy" + suffix, fy(), STRESS);
        w.know("E", steel.e(), STRESS);
    }
}
