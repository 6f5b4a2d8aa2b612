package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.items.Corbel;
import org.dovela.design.Forces;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.mechanics.bars.Rod;
import org.dovela.mechanics.bars.Schedule;
import org.dovela.mechanics.bars.Ties;
import org.dovela.model.DesignItem;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;

/** The sizes and the bars of a corbel, with x outwards from the face of its support and y up from its top. */
record CorbelShape(Corbel item) {
    /**
     * The forces on the plate.
     *
     * @param load downwards
     * @param along the size of the force along the corbel, which is taken as a pull whatever its sense
     */
    record Push(String combination, double load, double along, double sideways) {
        static Push of(Forces f) {
            return new Push(f.combination(), f.n(), abs(f.v2()), abs(f.v3()));
        }

        double down(Working w) {
            return w.given("Vu", max(0, load), FORCE);
        }

        double pull(Working w) {
            w.know("Vu", max(0, load), FORCE);
            w.know("Nu", along, FORCE);
            return w.step("Nuc", "max(Nu, 0.2*Vu)", max(along, 0.2 * load), FORCE, "C.11.8.3.4");
        }
    }

    CorbelShape {
        if (item.getMain() == null) {
            throw new OutOfScopeException(text("corbel.noBars"));
        }
    }

    double bar() {
        return item.getMain().getBar().diameter();
    }

    double d() {
        return item.getDepth() - item.getCover() - bar() / 2;
    }

    double plateWidth() {
        return item.isSetPlateWidth() ? item.getPlateWidth() : item.getPlate();
    }

    /** The width that works: in a wide ledge, the plate's and 4 av more (AASHTO LRFD 5.13.2.5.2). */
    double width() {
        return min(item.getWidth(), plateWidth() + 4 * item.getA());
    }

    /** The main bars in that width. */
    double main() {
        return item.getMain().getCount() * item.getMain().getBar().area() * width() / item.getWidth();
    }

    /** The legs of the stirrups in that width. */
    double stirrups() {
        return item.getStirrups() == null
                ? 0
                : item.getStirrups().getCount()
                        * item.getLegs()
                        * item.getStirrups().getBar().area()
                        * width()
                        / item.getWidth();
    }

    double depthAt(double x) {
        return item.isSetTip()
                ? item.getDepth() + (item.getTip() - item.getDepth()) * x / item.getLength()
                : item.getDepth();
    }

    void know(Grade grade, Working w) {
        grade.know(w);
        w.know("bw", item.getWidth(), SECTION_LENGTH);
        w.know("b", width(), SECTION_LENGTH);
        w.know("h", item.getDepth(), SECTION_LENGTH);
        w.know("d", d(), SECTION_LENGTH);
        w.know("l", item.getLength(), SECTION_LENGTH);
        w.know("av", item.getA(), SECTION_LENGTH);
        w.know("lp", item.getPlate(), SECTION_LENGTH);
        w.know("bp", plateWidth(), SECTION_LENGTH);
        w.know("c", item.getCover(), SECTION_LENGTH);
        w.know("db", bar(), SECTION_LENGTH);
        w.know("Asc", main(), AREA);
        w.know("Ah", stirrups(), AREA);
    }

    /** @param calculation gives a demand and its capacity */
    Rule rule(
            Topic topic,
            List<Push> pushes,
            Grade grade,
            Measure measure,
            BiFunction<Push, Working, double[]> calculation) {
        return Rule.worstOf(topic, pushes, (push, w) -> {
            know(grade, w);
            double[] pair = calculation.apply(push, w);
            return Outcome.Rated.of(topic.clause(), push.combination, pair[0], pair[1], measure);
        });
    }

    /** In elevation, with as much of its support as gives it scale. */
    private List<Figure.Point> mainBars() {
        double back = item.getCover() - item.getBehind();
        double tip = item.getLength() - item.getCover();
        double level = d() - item.getDepth();
        return Figure.points(
                back,
                level - min(16 * bar(), d() - item.getCover()),
                back,
                level,
                tip,
                level,
                tip,
                item.getCover() - depthAt(item.getLength()));
    }

    /** The outer end of each stirrup. */
    private List<Figure.Point> stirrupEnds() {
        int count = item.getStirrups() == null ? 0 : item.getStirrups().getCount();
        double h = item.getDepth();
        double l = item.getLength();
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> {
                    double below = h - d() + 2 * d() / 3 * k / count;
                    double reach = below + item.getCover() <= depthAt(l)
                            ? l
                            : l * (h - below - item.getCover()) / (h - depthAt(l));
                    return new Figure.Point(max(0, reach - item.getCover()), -below);
                })
                .toList();
    }

    BarDrawing drawing(Schedule schedule, DesignItem original) {
        Figure figure = figure();
        figure.marks().remove(new Figure.Curve(mainBars(), Figure.Ink.STEEL));
        schedule.draw(figure, new Rod(item.getMain().getBar(), item.getMain().getCount(), mainBars()), 0, 0);
        for (Figure.Point end : stirrupEnds()) {
            Bar bar = item.getStirrups().getBar();
            figure.label(
                    end.x() - 0.1,
                    end.y(),
                    Text.plain(Ties.rectangular(
                                    schedule,
                                    bar,
                                    1,
                                    item.getWidth() - 2 * item.getCover(),
                                    end.x() + item.getBehind() - item.getCover(),
                                    max(2, item.getLegs()),
                                    2)
                            + " " + bar));
        }
        schedule.note(text("drawing.corbelRest"));
        double concrete = item.getWidth() * item.getLength() * (item.getDepth() + depthAt(item.getLength())) / 2;
        return schedule.drawing(
                text("drawing.corbel"),
                List.of(original),
                new BarDrawing.Copies(max(1, Selections.joints(item).size()), concrete),
                List.of(figure));
    }

    Figure figure() {
        double h = item.getDepth();
        double l = item.getLength();
        double back = -item.getBehind();
        double cover = item.getCover();
        double foot = item.isLedge() ? -h : -1.2 * h;
        Figure figure = Figure.drawing(text("figure.elevation"))
                .add(new Figure.Area(
                        Figure.points(
                                back, 0.5 * h, 0, 0.5 * h, 0, 0, l, 0, l, -depthAt(l), 0, -h, 0, foot, back, foot),
                        Figure.Ink.CONCRETE))
                .box(Figure.Ink.STEEL, item.getA() - item.getPlate() / 2, 0, item.getA() + item.getPlate() / 2, 0.015)
                .add(new Figure.Curve(mainBars(), Figure.Ink.STEEL));
        stirrupEnds().forEach(end -> figure.line(Figure.Ink.GUIDE, back + cover, end.y(), end.x(), end.y()));
        if (item.getHangers() != null) {
            figure.line(Figure.Ink.STEEL, -cover, 0.5 * h, -cover, cover - h, back + cover, cover - h);
        }
        return figure.dimension(0, foot, l, foot)
                .dimension(back, foot, 0, foot)
                .dimension(back, 0, back, -h)
                .dimension(l, -depthAt(l), l, 0)
                .dimension(item.getA(), 0.3 * h, 0, 0.3 * h);
    }
}
