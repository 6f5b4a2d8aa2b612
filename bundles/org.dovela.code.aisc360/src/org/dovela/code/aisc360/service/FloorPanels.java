package org.dovela.code.aisc360.service;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.ACCELERATION;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.FREQUENCY;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;
import static org.dovela.model.units.Measure.STRESS;

import java.util.stream.IntStream;
import org.dovela.code.aisc360.settings.Panel;
import org.dovela.code.aisc360.settings.Walking;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.derived.Insertions;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;
import org.dovela.model.units.Unit;

/** The joist mode and the girder mode of a bay, and the mode that they make together (Design Guide 11, 3.2 and 4.2). */
final class FloorPanels {
    private static final double STEEL = 200e9;

    /** One of the two modes. */
    private record Sagging(double inertia, double deflection) {}

    private final Walking item;
    private final Working w;
    private final double frequency;
    private final double weight;

    FloorPanels(Walking item, Working w) {
        this.item = item;
        this.w = w;
        w.know("g", Unit.GRAVITY, ACCELERATION);
        w.know("Es", STEEL, STRESS);
        w.figure(this::figure);
        w.heading(text("heading.joist"));
        Sagging joist = sag(item.getJoist(), "j");
        double width = joistWidth(joist);
        double joistWeight = weight(item.getJoist(), "j", width);
        if (item.getGirder() == null) {
            frequency = w.step("fn", "fj", frequency(joist.deflection), FREQUENCY, "");
            weight = w.step("W", "Wj", joistWeight, FORCE, "");
            return;
        }
        w.heading(text("heading.girder"));
        Sagging girder = sag(item.getGirder(), "g");
        double girderWeight = weight(item.getGirder(), "g", girderWidth(joist, girder));
        w.heading(text("heading.bothModes"));
        frequency = w.step(
                "fn", "0.18*sqrt(g/(Δj + Δg))", frequency(joist.deflection + girder.deflection), FREQUENCY, "3.4");
        double share = width > item.getGirder().getSpan()
                ? w.step(
                        "Δg",
                        "max(Lg/Bj, 0.5)*Δg",
                        max(item.getGirder().getSpan() / width, 0.5) * girder.deflection,
                        DISPLACEMENT,
                        "4.5")
                : girder.deflection;
        weight = w.step(
                "W",
                "(Δj*Wj + Δg*Wg)/(Δj + Δg)",
                (joist.deflection * joistWeight + share * girderWeight) / (joist.deflection + share),
                FORCE,
                "4.4");
    }

    double frequency() {
        return frequency;
    }

    double weight() {
        return weight;
    }

    private static double frequency(double deflection) {
        return 0.18 * sqrt(Unit.GRAVITY / deflection);
    }

    private Sagging sag(Panel span, String k) {
        double load = w.know("w" + k, span.getW(), FORCE_PER_LENGTH);
        double length = w.know("L" + k, span.getSpan(), LENGTH);
        double inertia = span.isSetI() ? w.given("I" + k, span.getI(), INERTIA) : transformed(span, k);
        double deflection = w.step(
                "Δ" + k,
                "5*w#*L#^4/(384*Es*I#)".replace("#", k),
                5 * load * pow(length, 4) / (384 * STEEL * inertia),
                DISPLACEMENT,
                "3.3");
        w.step("f" + k, "0.18*sqrt(g/Δ" + k + ")", frequency(deflection), FREQUENCY, "3.3");
        return new Sagging(inertia, deflection);
    }

    private boolean hasSlab() {
        return item.getMaterial() != null && item.getSlab() > 0;
    }

    /** With the dynamic modulus of the concrete. */
    private double modularRatio() {
        return w.step(
                "n",
                "Es/(1.35*Ec)",
                STEEL / (1.35 * w.know("Ec", item.getMaterial().getE(), STRESS)),
                NUMBER,
                "3.2");
    }

    private double transformed(Panel span, String k) {
        if (span.getSection() == null) {
            throw new OutOfScopeException(text("scope.noInertia"));
        }
        CrossSection steel = CrossSection.of(span.getSection());
        double bare = w.know("Is", steel.properties().i33(), INERTIA);
        if (!hasSlab() || !span.isSetSpacing() || steel.shape() instanceof Shape.General) {
            return w.step("I" + k, "Is", bare, INERTIA, "");
        }
        double slab = w.know("tc", item.getSlab(), SECTION_LENGTH);
        double area = w.know("As", steel.properties().area(), AREA);
        w.know("S" + k, span.getSpacing(), LENGTH);
        double concrete = w.step(
                "Ac",
                "min(S#, 0.4*L#)*tc/n".replace("#", k),
                min(span.getSpacing(), 0.4 * span.getSpan()) * slab / modularRatio(),
                AREA,
                "3.2");
        double arm = w.know(
                "e",
                Insertions.size(steel.shape()).y()
                        - Insertions.centroid(steel.shape()).y()
                        + item.getDeck()
                        + slab / 2,
                SECTION_LENGTH);
        return w.step(
                "I" + k,
                "Is + Ac*tc^2/12 + As*Ac/(As + Ac)*e^2",
                bare + concrete * slab * slab / 12 + area * concrete / (area + concrete) * arm * arm,
                INERTIA,
                "3.2");
    }

    /** The width of floor that swings with a joist; 0 where it is not known. */
    private double joistWidth(Sagging joist) {
        Panel span = item.getJoist();
        if (!hasSlab() || !span.isSetSpacing() || !span.isSetExtent()) {
            return 0;
        }
        double depth = w.know("de", item.getSlab() + item.getDeck() / 2, SECTION_LENGTH);
        double slab = w.step("Ds", "de^3/(12*n)", pow(depth, 3) / (12 * modularRatio()), SECTION_MODULUS, "4.3a");
        w.know("Sj", span.getSpacing(), LENGTH);
        double factor = w.know("Cj", span.isAtEdge() ? 1 : 2, NUMBER);
        return w.step(
                "Bj",
                "min(Cj*(Ds*Sj/Ij)^0.25*Lj, 2/3*Bf)",
                min(
                        factor * pow(slab * span.getSpacing() / joist.inertia, 0.25) * span.getSpan(),
                        2 * w.know("Bf", span.getExtent(), LENGTH) / 3),
                LENGTH,
                "4.3a");
    }

    private double girderWidth(Sagging joist, Sagging girder) {
        Panel span = item.getGirder();
        if (!span.isSetSpacing() || !span.isSetExtent() || !item.getJoist().isSetSpacing()) {
            return 0;
        }
        if (span.isAtEdge()) {
            return w.step("Bg", "2/3*Lj", 2 * item.getJoist().getSpan() / 3, LENGTH, "4.3b");
        }
        double ratio = joist.inertia
                / w.know("Sj", item.getJoist().getSpacing(), LENGTH)
                * w.know("Sg", span.getSpacing(), LENGTH)
                / girder.inertia;
        return w.step(
                "Bg",
                "min(1.8*(Ij/Sj*Sg/Ig)^0.25*Lg, 2/3*Lf)",
                min(1.8 * pow(ratio, 0.25) * span.getSpan(), 2 * w.know("Lf", span.getExtent(), LENGTH) / 3),
                LENGTH,
                "4.3b");
    }

    private double weight(Panel span, String k, double width) {
        if (span.isSetWeight()) {
            return w.given("W" + k, span.getWeight(), FORCE);
        }
        double own = span.getW() * span.getSpan();
        return width > 0
                ? w.step("W" + k, "w#*L#*B#/S#".replace("#", k), own * width / span.getSpacing(), FORCE, "4.2")
                : w.step("W" + k, "w#*L#".replace("#", k), own, FORCE, "4.2");
    }

    private Figure figure() {
        double across = item.getJoist().getSpan();
        double along = item.getGirder() == null ? across / 2 : item.getGirder().getSpan();
        int bays = clamp(
                Math.round(
                        item.getJoist().isSetSpacing() ? along / item.getJoist().getSpacing() : 4),
                1,
                60);
        Figure figure = Figure.drawing(text("figure.bay"))
                .box(Figure.Ink.CONCRETE, 0, 0, along, across)
                .dimension(along, 0, along, across);
        IntStream.rangeClosed(0, bays)
                .forEach(k -> figure.line(Figure.Ink.STEEL, along * k / bays, 0, along * k / bays, across));
        return item.getGirder() == null
                ? figure
                : figure.loop(Figure.Ink.STEEL, 0, 0, along, across).dimension(0, 0, along, 0);
    }
}
