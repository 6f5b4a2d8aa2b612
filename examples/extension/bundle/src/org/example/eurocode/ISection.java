package org.example.eurocode;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;
import static org.dovela.model.units.Measure.STRESS;
import static org.example.eurocode.Settings.text;

import java.util.Optional;
import java.util.OptionalDouble;
import org.dovela.design.DesignMember;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.model.MemberDesign;
import org.dovela.model.Steel;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;

/** The resistance of a doubly symmetric I section. Eurocode's axes y and z are Dovela's 3 and 2. */
record ISection(Shape.WideFlange shape, SectionProperties properties, double fy, double gammaM0) {
    /** The forces on one section under one combination. */
    record Demand(double station, Forces forces) {}

    /** Of the yield stress in shear: a torsional stress below it is rounding. */
    private static final double NO_TORSION = 1e-3;

    /** That of EN 1993-1-5 for the limit of a web's slenderness. The shear area takes 1, as 6.2.6(3) allows. */
    private static final double ETA = 1.2;

    static ISection of(DesignMember member, double gammaM0) {
        if (!(member.section().shape() instanceof Shape.WideFlange shape
                && shape.top().equals(shape.bottom()))) {
            throw new OutOfScopeException(text("notI"));
        }
        if (!(member.member().getSection().getMaterial() instanceof Steel steel && steel.isSetFy())) {
            throw new OutOfScopeException(text("noFy"));
        }
        MemberDesign design = member.design();
        if (design.getHoles() > 0 || design.isSetNetArea() && design.getNetArea() < 1) {
            throw new OutOfScopeException(text("holes"));
        }
        return new ISection(shape, member.section().properties(), steel.getFy(), gammaM0);
    }

    Outcome shearZ(Demand demand, Working working) {
        know(working);
        double slenderness = working.step("λw", "(h - 2*tf)/tw", webDepth() / shape.web(), NUMBER, "6.2.6(6)");
        if (slenderness > 72 * epsilon(working) / ETA) {
            throw new OutOfScopeException(text("shearBuckling"));
        }
        return shear(demand, demand.forces().v2(), areaZ(working), working);
    }

    Outcome shearY(Demand demand, Working working) {
        know(working);
        return shear(demand, demand.forces().v3(), areaY(working), working);
    }

    private Outcome shear(Demand demand, double force, double area, Working working) {
        double resistance = plasticShear(area, working);
        double acting = working.given("VEd", abs(force), FORCE);
        return Outcome.Rated.of("6.2.6", demand.forces().combination(), acting, resistance, FORCE)
                .at(demand.station());
    }

    /** The linear sum of 6.2.1(7), which is on the safe side for classes 1 to 3. */
    Outcome bendingAndAxial(Demand demand, Working working) {
        Forces forces = demand.forces();
        know(working);
        requireLittleShear(forces);
        boolean plastic = sectionClass(forces, working) <= 2;
        double wy = working.given("Wy", plastic ? properties.z33() : properties.s33(), SECTION_MODULUS);
        double wz = working.given("Wz", plastic ? properties.z22() : properties.s22(), SECTION_MODULUS);
        double nRd = working.step("NRd", "A*fy/γM0", properties.area() * fy / gammaM0, FORCE, "6.2.4");
        double myRd = working.step("MyRd", "Wy*fy/γM0", wy * fy / gammaM0, MOMENT, "6.2.5");
        double mzRd = working.step("MzRd", "Wz*fy/γM0", wz * fy / gammaM0, MOMENT, "6.2.5");
        var parts = new Outcome.Parts(
                working.given("NEd", abs(forces.n()), FORCE) / nRd,
                working.given("MyEd", abs(forces.m3()), MOMENT) / myRd,
                working.given("MzEd", abs(forces.m2()), MOMENT) / mzRd);
        double sum = working.step(
                "U",
                "NEd/NRd + MyEd/MyRd + MzEd/MzRd",
                parts.axial() + parts.major() + parts.minor(),
                NUMBER,
                "6.2.1(7)");
        return new Outcome.Rated(
                "6.2.1(7)",
                forces.combination(),
                OptionalDouble.of(demand.station()),
                sum,
                1,
                NUMBER,
                Optional.of(parts));
    }

    /** Shear above half its resistance lowers the others (6.2.8, 6.2.10), and so does torsion (6.2.7). */
    private void requireLittleShear(Forces forces) {
        if (abs(forces.t()) * max(shape.web(), shape.top().thickness()) / properties.j() > NO_TORSION * fy / sqrt(3)) {
            throw new OutOfScopeException(text("torsion"));
        }
        boolean high = abs(forces.v2()) > plasticShear(areaZ(Working.NONE), Working.NONE) / 2
                || abs(forces.v3()) > plasticShear(areaY(Working.NONE), Working.NONE) / 2;
        if (high) {
            throw new OutOfScopeException(text("highShear"));
        }
    }

    /** Table 5.2. Classes 1 and 2 have the same resistance, so both are given as 2. */
    private int sectionClass(Forces forces, Working working) {
        double epsilon = epsilon(working);
        double flat = webDepth() - 2 * shape.fillet();
        double outstand = (shape.top().width() - shape.web()) / 2 - shape.fillet();
        double flange =
                working.step("λf", "((b - tw)/2 - r)/tf", outstand / shape.top().thickness(), NUMBER, "5.5.2");
        double web = working.step("λw", "(h - 2*tf - 2*r)/tw", flat / shape.web(), NUMBER, "5.5.2");
        // Tension would only raise the web's limits, and is left out.
        double compression = max(0, forces.n());
        double alpha = Math.min(1, 0.5 + compression / (2 * flat * shape.web() * fy));
        double psi = Math.min(1, 2 * compression / (properties.area() * fy) - 1);
        if (flange <= 10 * epsilon && web <= 456 * epsilon / (13 * alpha - 1)) {
            working.note(text("plastic"));
            return 2;
        }
        if (flange <= 14 * epsilon && web <= 42 * epsilon / (0.67 + 0.33 * psi)) {
            working.note(text("elastic"));
            return 3;
        }
        throw new OutOfScopeException(text("class4"));
    }

    private double plasticShear(double area, Working working) {
        return working.step("VplRd", "Av*fy/(sqrt(3)*γM0)", area * fy / (sqrt(3) * gammaM0), FORCE, "6.2.6(2)");
    }

    private double areaZ(Working working) {
        double tf = shape.top().thickness();
        double web = webDepth() * shape.web();
        if (!shape.rolled()) {
            return working.step("Av", "(h - 2*tf)*tw", web, AREA, "6.2.6(3)");
        }
        double area = properties.area() - 2 * shape.top().width() * tf + (shape.web() + 2 * shape.fillet()) * tf;
        return working.step("Av", "max(A - 2*b*tf + (tw + 2*r)*tf, (h - 2*tf)*tw)", max(area, web), AREA, "6.2.6(3)");
    }

    private double areaY(Working working) {
        return working.step(
                "Av", "2*b*tf", 2 * shape.top().width() * shape.top().thickness(), AREA, "6.2.6(3)");
    }

    private double epsilon(Working working) {
        return working.step("ε", "sqrt(235 MPa/fy)", sqrt(235e6 / fy), NUMBER, "5.5.2");
    }

    private double webDepth() {
        return shape.depth() - 2 * shape.top().thickness();
    }

    /** Each of these is printed before the first formula that uses it. */
    private void know(Working working) {
        working.know("h", shape.depth(), SECTION_LENGTH);
        working.know("b", shape.top().width(), SECTION_LENGTH);
        working.know("tf", shape.top().thickness(), SECTION_LENGTH);
        working.know("tw", shape.web(), SECTION_LENGTH);
        working.know("r", shape.fillet(), SECTION_LENGTH);
        working.know("A", properties.area(), AREA);
        working.know("fy", fy, STRESS);
        working.know("γM0", gammaM0, NUMBER);
    }
}
