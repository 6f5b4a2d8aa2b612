package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Development;
import org.dovela.code.nsr10.concrete.clauses.Flexure;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Shear;
import org.dovela.code.nsr10.concrete.clauses.Torsion;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BarLayers;
import org.dovela.mechanics.BarLayout;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.model.BarGroup;
import org.dovela.model.BeamBars;
import org.dovela.model.Material;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Shape;

/** The web of a beam or a joist with its longitudinal bars. Its stirrups are read as they stand at the time. */
final class BeamSection {
    /** The strength with one face in tension. */
    record Face(BarLayers bars, Flexure simple, ConcreteSection whole, Optional<ConcreteSection.Strength> compatible) {
        double strain() {
            return compatible.isPresent() ? compatible.get().strain() : simple.strain();
        }

        /** φMn. The compression bars count only where the section would not be controlled by tension without them. */
        double strength(Working w) {
            if (compatible.isEmpty()) {
                return simple.strength(w);
            }
            simple.know(w);
            w.note(text("beam.compatibility"));
            w.given("c", compatible.get().depth(), SECTION_LENGTH);
            double phi = w.step("φ", "", simple.grade().phi(w.given("εt", strain(), NUMBER), false), NUMBER, "C.9.3.2");
            return w.step("φMn", "φ*Mn", phi * w.know("Mn", nominal(), MOMENT), MOMENT, "C.10.2");
        }

        double nominal() {
            return compatible.isPresent()
                    ? compatible.get().m3()
                    : simple.steel() * simple.grade().fy() * (simple.d() - simple.block() / 2);
        }

        /** With the bars at 1.25 fy. */
        double probable() {
            double plain = 1.25 * simple.steel() * simple.grade().fy() * (simple.d() - 1.25 * simple.block() / 2);
            return compatible.isEmpty()
                    ? plain
                    : max(plain, whole.bending(simple.grade().hardened(), 0, 0).m3());
        }
    }

    final Grade grade;
    final double width;
    final double depth;
    final BeamBars bars;
    final boolean joist;
    final Face bottom;
    final Face top;
    final Face atI;
    final Face atJ;

    BeamSection(Material material, Shape.Rectangle web, BeamBars bars, boolean joist) {
        grade = Grade.of(material, bars.getFy());
        width = web.width();
        depth = web.depth();
        this.bars = bars;
        this.joist = joist;
        BarLayers lower = layers(List.of(bars.getBottom()));
        BarLayers upper = layers(List.of(bars.getTop()));
        bottom = face(lower, upper);
        top = face(upper, lower);
        atI = bars.getTopI() == null ? top : face(layers(List.of(bars.getTop(), bars.getTopI())), lower);
        atJ = bars.getTopJ() == null ? top : face(layers(List.of(bars.getTop(), bars.getTopJ())), lower);
    }

    double edge() {
        return BarLayout.edge(bars);
    }

    /** The width within the stirrups. A joist's sides need no more than 20 mm of cover. */
    double within() {
        return width - 2 * (joist ? min(edge(), 0.02 + bars.getTies().getBar().diameter()) : edge());
    }

    private BarLayers layers(List<BarGroup> groups) {
        return BarLayers.of(within() + 2 * edge(), edge(), groups);
    }

    private Face face(BarLayers tension, BarLayers compression) {
        if (tension.centroid() + compression.centroid() >= depth) {
            throw new OutOfScopeException(text("scope.noRoom"));
        }
        var simple = new Flexure(grade, width, tension.area(), depth - tension.centroid());
        ConcreteSection whole = tension.under(compression, width, depth, edge(), Optional.empty());
        return new Face(
                tension,
                simple,
                whole,
                simple.strain() >= 0.005 ? Optional.empty() : Optional.of(whole.bending(grade.block(), 0, 0)));
    }

    List<Face> faces() {
        return Stream.of(bottom, top, atI, atJ).distinct().toList();
    }

    /** The least depth to any face's bars. */
    double d() {
        return min(min(bottom.simple.d(), top.simple.d()), min(atI.simple.d(), atJ.simple.d()));
    }

    Shear shear() {
        return new Shear(grade, width, d(), width * depth);
    }

    Torsion torsion() {
        return new Torsion(
                grade, width, depth, bars.getCover() + bars.getTies().getBar().diameter() / 2);
    }

    /** The area of a stirrup's legs. */
    double legs() {
        return bars.getLegs() * bars.getTies().getBar().area();
    }

    /** The area of the bars on both side faces. */
    double sides() {
        return 2 * Bars.area(bars.getSides());
    }

    /** The distance between bars up a side face. */
    double sidePitch() {
        return (depth - 2 * edge() - bottom.bars.largest())
                / (bars.getSides() == null ? 1 : bars.getSides().getCount() + 1);
    }

    /** About axis 2, with the corner bars and the side bars of one face. */
    Flexure sideways() {
        return new Flexure(
                grade,
                depth,
                bars.getTop().getBar().area() + bars.getBottom().getBar().area() + sides() / 2,
                max(width / 2, width - edge() - max(top.bars.largest(), bottom.bars.largest()) / 2));
    }

    /** ℓd of a face's largest bar, and its lap. */
    double development(Face face, Working w) {
        double diameter = face.bars.largest();
        double confinement =
                min((width - within() + diameter) / 2, face.bars.outer() > 1 ? face.bars.pitch() / 2 : width);
        return new Development(grade, diameter).withLap(confinement, face != bottom && face.simple.d() > 0.3, w);
    }

    /** How far from a face of the support the added bars are counted (C.12.10.2 and C.12.10.3). */
    private double reach(Face face, BeamSpan span) {
        double length = span.clear() / 3;
        return face == top || length < development(face, Working.NONE)
                ? 0
                : length - max(face.simple.d(), 12 * face.bars.largest());
    }

    /** The top bars that work all along a stretch. */
    Face over(Stretch stretch, BeamSpan span) {
        if (stretch.to <= span.from() + span.clear() / 3 && stretch.to <= span.from() + reach(atI, span)) {
            return atI;
        }
        return stretch.from >= span.to() - span.clear() / 3 && stretch.from >= span.to() - reach(atJ, span) ? atJ : top;
    }

    double spacing(Stretch stretch, BeamSpan span) {
        return span.isNearEnd(stretch, depth) ? bars.getTies().getSpacing() : Bars.middleSpacing(bars);
    }

    Figure figure(Face tension) {
        BarLayers upper = tension == bottom ? top.bars : tension.bars;
        return BarLayout.figure(
                bottom.bars.under(upper, width, depth, edge(), Optional.ofNullable(bars.getSides())),
                new Shape.Rectangle(depth, width),
                bars);
    }
}
