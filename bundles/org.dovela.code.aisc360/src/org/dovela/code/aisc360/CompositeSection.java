package org.dovela.code.aisc360;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.analysis.Peak;
import org.dovela.code.aisc360.settings.CompositeBeam;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;

/** A steel I shape and the slab that its studs join it to (I3.2, I8.2). The concrete in the ribs does not count. */
record CompositeSection(CompositeBeam item, SteelSection steel, Profile.Flanged shape, double span) {
    static CompositeSection of(CompositeBeam item, SteelSection steel, double span) {
        if (!(steel.profile() instanceof Profile.Flanged shape)
                || shape.channel()
                || shape.h() / shape.tw() > 3.76 * steel.root()) {
            throw new OutOfScopeException(text("scope.compositeShape"));
        }
        if (!item.getMaterial().isSetFc()) {
            throw new OutOfScopeException(text("scope.noFc", item.getMaterial().getName()));
        }
        return new CompositeSection(item, steel, shape, span);
    }

    /** I1.3. */
    private double fc() {
        return min(item.getMaterial().getFc(), 70e6);
    }

    /** I3.1a. */
    double width(Working w) {
        w.know("L", span, LENGTH);
        double half = min(span / 8, w.know("S", item.getSpacing(), LENGTH) / 2);
        return item.isSetEdge()
                ? w.step(
                        "be",
                        "min(L/8, S/2) + min(L/8, Se)",
                        half + min(span / 8, w.know("Se", item.getEdge(), LENGTH)),
                        LENGTH,
                        "I3.1a")
                : w.step("be", "2*min(L/8, S/2)", 2 * half, LENGTH, "I3.1a");
    }

    /** The strength of one stud, in its weak position. */
    private double stud(Working w) {
        boolean across = item.getDeck() > 0 && !item.isRibsAlong();
        double group = w.know(
                "Rg",
                across ? 1 - 0.15 * min(2, item.getPerRow() - 1) : item.getRib() >= 1.5 * item.getDeck() ? 1 : 0.85,
                NUMBER);
        double position = w.know("Rp", across ? 0.6 : 0.75, NUMBER);
        double area =
                w.step("Asa", "π*ds^2/4", PI * pow(w.know("ds", item.getStud(), SECTION_LENGTH), 2) / 4, AREA, "");
        double crushing = 0.5
                * area
                * sqrt(w.know("f'c", fc(), STRESS)
                        * w.know("Ec", item.getMaterial().getE(), STRESS));
        return w.step(
                "Qn",
                "min(0.5*Asa*sqrt(f'c*Ec), Rg*Rp*Asa*Fus)",
                min(crushing, group * position * area * w.know("Fus", item.getStudFu(), STRESS)),
                FORCE,
                "I8-1");
    }

    /** The force in the slab under full interaction. */
    double fullForce(Working w) {
        double concrete = 0.85 * w.know("f'c", fc(), STRESS) * width(w) * w.know("tc", item.getSlab(), SECTION_LENGTH);
        return w.step(
                "Cf",
                "min(0.85*f'c*be*tc, Fy*Ag)",
                min(concrete, steel.fy() * steel.properties().area()),
                FORCE,
                "I3-1");
    }

    /** That which the studs over some length can give it. */
    double force(double length, Working w) {
        double full = fullForce(w);
        double each = stud(w);
        double studs = w.step(
                "ΣQn",
                "Qn*nr*Ls/s",
                each
                        * w.know("nr", item.getPerRow(), NUMBER)
                        * w.know("Ls", length, LENGTH)
                        / w.know("s", item.getStudSpacing(), SECTION_LENGTH),
                FORCE,
                "I3-1c");
        return w.step("C", "min(Cf, ΣQn)", min(full, studs), FORCE, "I3.2d");
    }

    /** From the top of the steel to the force in the slab. */
    private double arm(double force, Working w) {
        double block = w.step("a", "C/(0.85*f'c*be)", force / (0.85 * fc() * width(Working.NONE)), SECTION_LENGTH, "");
        return w.step(
                "d1",
                "hr + tc - a/2",
                w.know("hr", item.getDeck(), SECTION_LENGTH) + item.getSlab() - block / 2,
                SECTION_LENGTH,
                "");
    }

    /** The plastic moment, with the studs over some length. */
    private double plastic(double length, Working w) {
        double force = force(length, w);
        double arm = arm(force, w);
        double yield = steel.fy() * steel.properties().area();
        double pushed = w.step("Asc", "(Ag - C/Fy)/2", (steel.properties().area() - force / steel.fy()) / 2, AREA, "");
        double flange = shape.bf() * shape.tf();
        double depth = pushed <= flange
                ? w.step("d2", "Asc/(2*bf)", pushed / (2 * shape.bf()), SECTION_LENGTH, "")
                : w.step(
                        "d2",
                        "(bf*tf^2/2 + (Asc - bf*tf)*(tf + (Asc - bf*tf)/(2*tw)))/Asc",
                        (flange * shape.tf() / 2
                                        + (pushed - flange) * (shape.tf() + (pushed - flange) / (2 * shape.tw())))
                                / pushed,
                        SECTION_LENGTH,
                        "");
        return w.step(
                "φMnx",
                "0.9*(C*(d1 + d2) + Fy*Ag*(d/2 - d2))",
                0.9 * (force * (arm + depth) + yield * (shape.d() / 2 - depth)),
                MOMENT,
                "I3.2a");
    }

    /** Where the moment is greatest against what the studs up to there develop (I8.2c), and that ratio. */
    Peak governing(CompositeSpan loaded) {
        return loaded.stations().search(x -> max(0, loaded.at(x)) / plastic(loaded.toZero(x), Working.NONE));
    }

    /** Records the strength at a station. */
    double strengthAt(CompositeSpan loaded, double station, Working w) {
        w.heading(Topics.COMPOSITE.title());
        w.figure(this::figure);
        w.given("x", station, LENGTH);
        return plastic(loaded.toZero(station), w);
    }

    /** The greatest moment of a diagram when its governing station reaches its strength. */
    Strength strength(CompositeSpan loaded, Working w) {
        double station = governing(loaded).station();
        double local = strengthAt(loaded, station, w);
        double greatest =
                w.know("Mmax", loaded.stations().search(loaded.moment()).value(), MOMENT);
        double there = w.know("Mx", loaded.at(station), MOMENT);
        return new Strength(
                there > 0 && greatest > 1.0001 * there
                        ? w.step("φMnx", "φMnx*Mmax/Mx", local * greatest / there, MOMENT, "I8.2c")
                        : local,
                "I3.2a");
    }

    /** The lower-bound inertia of the Commentary, with the studs of half of the span. */
    double inertia(Working w) {
        double force = force(span / 2, w);
        double arm = shape.d() / 2 + arm(force, w);
        double area = steel.properties().area();
        return w.step(
                "ILB",
                "Ix + Ag*C/(Fy*Ag + C)*(d/2 + d1)^2",
                steel.properties().i33() + area * force / (steel.fy() * area + force) * arm * arm,
                INERTIA,
                "C-I3-1");
    }

    /** The moment of a shrinkage of 0.0002, with the slab's whole force at its distance from the elastic neutral axis. */
    double shrinkage(Working w) {
        double slab =
                w.step("EAc", "Ec*be*tc", item.getMaterial().getE() * width(Working.NONE) * item.getSlab(), FORCE, "");
        double axial = steel.e() * steel.properties().area();
        return w.step(
                "Msh",
                "0.0002*EAc*E*Ag/(EAc + E*Ag)*(d/2 + hr + tc/2)",
                2e-4 * slab * axial / (slab + axial) * (shape.d() / 2 + item.getDeck() + item.getSlab() / 2),
                MOMENT,
                "L3");
    }

    private Figure figure() {
        double half = width(Working.NONE) / 2;
        double top = item.getDeck() + item.getSlab();
        Figure figure = Figure.drawing(Topics.COMPOSITE.title())
                .box(Figure.Ink.CONCRETE, -half, item.getDeck(), half, top)
                .loop(Figure.Ink.GUIDE, -half, 0, half, top);
        Sketch.flanged(figure, shape, -shape.d() / 2);
        for (int k = 0; k < item.getPerRow(); k++) {
            double x = 4 * item.getStud() * (k - (item.getPerRow() - 1) / 2.0);
            figure.box(Figure.Ink.STEEL, x - item.getStud() / 2, 0, x + item.getStud() / 2, item.getStudLength());
        }
        return figure.dimension(-half, -shape.d(), half, -shape.d())
                .dimension(half, -shape.d(), half, 0)
                .dimension(-half, top, -half, 0);
    }
}
