package org.dovela.code.ccp14;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BarLayers;
import org.dovela.mechanics.BarLayout;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.mechanics.InteractionSurface;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.Reinforcement;
import org.dovela.model.derived.Bars;
import org.dovela.model.derived.Polygon;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.Shape;

/** A section with its bars and ties. */
final class Cage {
    /**
     * What resists shear along one axis, with one face in tension (5.8.2.9).
     *
     * @param steel that in the half in tension
     * @param legs of the ties
     */
    record Web(double width, double depth, double effective, double lever, double steel, int legs) {}

    final Grade grade;
    final Shape shape;
    final Reinforcement bars;
    final ConcreteSection section;
    final InteractionSurface surface;
    final double area;
    final double steel;
    private final Polygon.Integrals gross;
    private final double depth;
    private final double width;

    /** The section without the flange of a tee. */
    private final ConcreteSection core;

    private final List<Web> webs;
    private final List<ConcreteSection.Strength> bending;

    Cage(Grade grade, Shape shape, Reinforcement bars) {
        this.grade = grade;
        this.shape = shape;
        this.bars = bars;
        core = BarLayout.of(shape, bars).orElseThrow(() -> new OutOfScopeException(text("scope.layout")));
        if (!core.bars().stream().allMatch(bar -> core.outline().holds(new Polygon.Point(bar.x3(), bar.x2())))) {
            throw new OutOfScopeException(text("scope.layout"));
        }
        section = shape instanceof Shape.Tee tee ? flanged(tee) : core;
        gross = section.outline().integrals();
        area = gross.area();
        steel = section.steel();
        depth = shape instanceof Shape.Circle(double diameter) ? diameter : 2 * core.reach(0);
        width = isRound() ? depth : 2 * core.reach(PI / 2);
        surface = new InteractionSurface(section, grade.block(), grade::phi);
        webs = List.of(measure(true, 1), measure(true, -1), measure(false, 1), measure(false, -1));
        bending = List.of(section.bending(grade.block(), 0, 0), section.bending(grade.block(), PI, 0));
    }

    private ConcreteSection flanged(Shape.Tee tee) {
        double web = tee.web() / 2;
        double flange = tee.flange().width() / 2;
        double top = tee.depth() / 2;
        double under = top - tee.flange().thickness();
        return ConcreteSection.of(
                Figure.points(
                                -web, -top, web, -top, web, under, flange, under, flange, top, -flange, top, -flange,
                                under, -web, under)
                        .stream()
                        .map(point -> new Polygon.Point(point.x(), point.y()))
                        .toList(),
                core.bars());
    }

    boolean isRound() {
        return shape instanceof Shape.Circle;
    }

    /** Along axis 2, or along axis 3 of the web. */
    double size(boolean major) {
        return major ? depth : width;
    }

    /** From a face to the centre of the outer bars. */
    double toBar(Bar bar) {
        return BarLayout.edge(bars) + bar.diameter() / 2;
    }

    private Web measure(boolean major, int sign) {
        if (bars instanceof ColumnBars column && isRound()) {
            double effective = depth / 2 + (depth - 2 * toBar(column.getBars().getBar())) / PI;
            return new Web(depth, depth, effective, 0.9 * effective, steel / 2, 2);
        }
        double stretched = 0;
        double moment = 0;
        for (ConcreteSection.Rebar bar : core.bars()) {
            double arm = -sign * (major ? bar.x2() : bar.x3());
            double own = bar.size().area() * (abs(arm) < 1e-9 ? 0.5 : arm > 0 ? 1 : 0);
            stretched += own;
            moment += own * arm;
        }
        int legs = bars instanceof ColumnBars column
                ? major ? column.getLegs2() : column.getLegs3()
                : major ? ((BeamBars) bars).getLegs() : min(2, ((BeamBars) bars).getLegs());
        double effective = size(major) / 2 + moment / stretched;
        return new Web(size(!major), size(major), effective, max(0.9 * effective, 0.72 * size(major)), stretched, legs);
    }

    Web web(boolean major, double moment) {
        return webs.get((major ? 0 : 2) + (moment < 0 ? 1 : 0));
    }

    /** The bars at the face of a beam that a moment about axis 3 stretches. */
    BarLayers face(double moment) {
        BeamBars beam = (BeamBars) bars;
        return BarLayers.of(size(false), BarLayout.edge(bars), List.of(moment < 0 ? beam.getTop() : beam.getBottom()));
    }

    /** The widest and the closest distance between the centres of a column's bars. */
    DoubleSummaryStatistics pitches(ColumnBars column) {
        double inset = 2 * toBar(column.getBars().getBar());
        return (shape instanceof Shape.Rectangle box
                        ? DoubleStream.of(
                                (box.depth() - inset) / (BarLayout.along2(box, column) - 1),
                                (box.width() - inset) / (BarLayout.along3(box, column) - 1))
                        : DoubleStream.of(
                                (size(true) - inset) * sin(PI / column.getBars().getCount())))
                .summaryStatistics();
    }

    double spacing(Demand demand) {
        return demand.nearEnd() ? bars.getTies().getSpacing() : Bars.middleSpacing(bars);
    }

    /** φMn about axis 3 with no axial force, for the sign of a moment. */
    double strength(double moment, Working w) {
        ConcreteSection.Strength found = bending.get(moment < 0 ? 1 : 0);
        if (w.isRecording()) {
            grade.know(w);
            w.note(text(moment < 0 ? "flexure.hogging" : "flexure.sagging"));
            w.given("As", web(true, moment).steel(), AREA);
        }
        w.step("c", "", found.depth(), SECTION_LENGTH, "5.7.2.1");
        w.step("εt", "", found.strain(), NUMBER, "5.7.2.1");
        double phi = w.step("φ", "", grade.phi(found.strain()), NUMBER, "5.5.4.2");
        return w.step("Mr", "φ*Mn", phi * w.step("Mn", "", abs(found.m3()), MOMENT, "5.7.3.2"), MOMENT, "5.7.3.2.1");
    }

    /** The inertia of the concrete about axis 3, or about axis 2. */
    double inertia(boolean major) {
        return major ? gross.of22() : gross.of33();
    }

    Figure figure() {
        return shape instanceof Shape.Tee ? section.figure() : BarLayout.figure(section, shape, bars);
    }
}
