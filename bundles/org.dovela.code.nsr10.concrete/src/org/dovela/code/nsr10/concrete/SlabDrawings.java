package org.dovela.code.nsr10.concrete;

import static java.lang.Math.clamp;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Nsr10Bond;
import org.dovela.code.nsr10.concrete.clauses.Strip;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.concrete.items.Footing;
import org.dovela.code.nsr10.concrete.items.Pad;
import org.dovela.code.nsr10.concrete.items.Slab;
import org.dovela.code.nsr10.concrete.items.SlabPanel;
import org.dovela.code.nsr10.concrete.items.Stair;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Figure;
import org.dovela.mechanics.bars.MatDrawing;
import org.dovela.mechanics.bars.Rod;
import org.dovela.mechanics.bars.Schedule;
import org.dovela.model.DesignItem;
import org.dovela.model.Model;
import org.dovela.model.SpacedBars;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.Bar;

/** The bars of footings, slabs and stairs. */
record SlabDrawings(Model model, DesignItem item) {
    private static Stream<MatDrawing.Mat> mats(List<SpacedBars> bars, int along, boolean top, double clear) {
        return bars.stream().map(each -> new MatDrawing.Mat(each, along, top, clear));
    }

    /** The bars along side 2 are the lower. */
    BarDrawing footing(Pad pad, FootingLoads loads) {
        var schedule = new Schedule(model);
        var soil = new FootingSoil(pad, loads);
        double x = soil.length2();
        double y = soil.length3();
        List<MatDrawing.Mat> mats = new ArrayList<>(List.of(
                new MatDrawing.Mat(pad.getBars2(), 0, false, pad.getCover()),
                new MatDrawing.Mat(
                        pad.getBars3(),
                        1,
                        false,
                        pad.getCover() + pad.getBars2().getBar().diameter())));
        if (pad.getTop() != null) {
            mats.add(new MatDrawing.Mat(pad.getTop(), 0, true, pad.getCover()));
            mats.add(new MatDrawing.Mat(
                    pad.getTop(),
                    1,
                    true,
                    pad.getCover() + pad.getTop().getBar().diameter()));
        }
        MatDrawing.Edge ends = loads.endless() ? MatDrawing.Edge.ENDLESS : MatDrawing.Edge.HOOKED;
        List<Figure> views = new MatDrawing(
                        schedule,
                        new Nsr10Bond(Grade.of(pad)),
                        MatDrawing.rectangle(x, y),
                        pad.getThickness(),
                        pad.getCover(),
                        List.of(ends, ends, MatDrawing.Edge.HOOKED, MatDrawing.Edge.HOOKED))
                .draw(mats);
        views.getFirst()
                .loop(
                        Figure.Ink.GUIDE,
                        (x - loads.c2()) / 2,
                        (y - loads.c3()) / 2,
                        (x + loads.c2()) / 2,
                        (y + loads.c3()) / 2);
        schedule.note(text("drawing.dowels"));
        double concrete = x * y * pad.getThickness();
        return schedule.drawing(
                text("drawing.footing"),
                List.of(item),
                loads.endless()
                        ? new BarDrawing.Sample(text("drawing.metre"), concrete)
                        : new BarDrawing.Copies(
                                pad instanceof Footing footing
                                        ? max(1, Selections.joints(footing).size())
                                        : 1,
                                concrete),
                views);
    }

    /** No check says where the top bars could stop, so they run the whole span. */
    BarDrawing slab(Slab slab) {
        var schedule = new Schedule(model);
        Continuity ends = slab.getEnds();
        boolean cantilever = ends == Continuity.CANTILEVER;
        List<Figure> views = new MatDrawing(
                        schedule,
                        new Nsr10Bond(Grade.of(slab)),
                        MatDrawing.rectangle(slab.getSpan(), 1),
                        slab.getThickness(),
                        slab.getCover(),
                        List.of(
                                ends == Continuity.SIMPLE ? MatDrawing.Edge.HOOKED : MatDrawing.Edge.LAPPED,
                                ends == Continuity.BOTH_ENDS ? MatDrawing.Edge.LAPPED : MatDrawing.Edge.HOOKED,
                                MatDrawing.Edge.ENDLESS,
                                MatDrawing.Edge.ENDLESS))
                .draw(Stream.of(
                                mats(slab.getBottom(), 0, false, slab.getCover()),
                                mats(slab.getTop(), 0, true, slab.getCover()),
                                mats(
                                        List.of(slab.getAcross()),
                                        1,
                                        cantilever,
                                        slab.getCover() + Strip.largest(cantilever ? slab.getTop() : slab.getBottom())))
                        .flatMap(each -> each)
                        .toList());
        return schedule.drawing(
                text("drawing.slab"),
                List.of(item),
                new BarDrawing.Sample(text("drawing.metre"), slab.getSpan() * slab.getThickness()),
                views);
    }

    /** The top of a panel is its upper face, whichever way its axis 3 points. */
    List<BarDrawing> panel(SlabPanel panel) {
        double cover = panel.getCover();
        return MatDrawing.ofShells(
                model,
                text("drawing.slab"),
                item,
                Selections.shells(panel),
                cover,
                shell -> new Nsr10Bond(Grade.of(shell.getSection().getMaterial(), panel.getFy())),
                _ -> Stream.of(
                                mats(panel.getBottom1(), 0, false, cover),
                                mats(panel.getBottom2(), 1, false, cover + Strip.largest(panel.getBottom1())),
                                mats(panel.getTop1(), 0, true, cover),
                                mats(panel.getTop2(), 1, true, cover + Strip.largest(panel.getTop1())))
                        .flatMap(each -> each)
                        .toList());
    }

    /** At the upper landing the bars cross, since one that is bent round that corner would burst its cover. */
    BarDrawing stair(Stair stair, Figure outline) {
        var schedule = new Schedule(model);
        Figure figure = Figure.drawing(outline.title());
        outline.marks().stream().filter(mark -> !(mark instanceof Figure.Curve)).forEach(figure::add);
        double slope = stair.getRiser() / stair.getTread();
        double secant = hypot(1, slope);
        double waist = stair.getWaist();
        double cover = stair.getCover();
        double span = stair.getSpan();
        double start = stair.getLowerLanding();
        double rise = (span - start - stair.getUpperLanding()) * slope;
        // The height of the flight's bottom bars, and of the face over them, at x = 0.
        double low = (cover - waist) * secant - start * slope;
        double high = -cover * secant - start * slope;
        double foot = max(cover, (cover - waist - low) / slope);
        var bond = new Nsr10Bond(Grade.of(stair));
        for (SpacedBars mat : stair.getBottom()) {
            Bar bar = mat.getBar();
            int count = Schedule.spaces(1, mat.getSpacing());
            double lap = bond.roundLap(bar, min(cover + bar.diameter() / 2, mat.getSpacing() / 2), false);
            double head = min(span - cover, (rise - cover - low) / slope);
            List<Figure.Point> path = new ArrayList<>(
                    Figure.points(cover, cover - waist, foot, low + slope * foot, head, low + slope * head));
            boolean landing = head < span - cover;
            if (landing) {
                path.add(new Figure.Point(min(span - cover, head + lap), rise - cover));
            }
            Rod flight = new Rod(bar, count, path.stream().distinct().toList()).hooked(-1, waist - 2 * cover);
            schedule.draw(
                    figure,
                    !landing || head + lap > span - cover ? flight.hooked(1, 2 * cover - waist) : flight,
                    mat.getSpacing(),
                    lap);
            if (landing) {
                double level = rise + cover - waist;
                double bend = (level - high) / slope;
                double tail = max(cover, bend - lap / secant);
                schedule.draw(
                        figure,
                        new Rod(bar, count, Figure.points(tail, high + slope * tail, bend, level, span - cover, level))
                                .hooked(1, waist - 2 * cover),
                        mat.getSpacing(),
                        lap);
            }
        }
        SpacedBars across = stair.getAcross();
        double run = rise / slope;
        double length = span - run + run * secant;
        int spaces = Schedule.spaces(length - 2 * cover, across.getSpacing());
        for (int k = 0; k <= spaces; k++) {
            double along = cover + (length - 2 * cover) * k / spaces;
            double x = along - clamp(along - start, 0, run * secant) * (1 - 1 / secant);
            double y = clamp(low + slope * x, cover - waist, rise + cover - waist) + 0.02;
            figure.dot(Figure.Ink.BAR, x, y, across.getBar().diameter());
            if (k == spaces / 4) {
                figure.label(
                        x, y, schedule.list(Rod.straight(across.getBar(), spaces + 1, 0, 1), across.getSpacing(), 0));
            }
        }
        schedule.note(text("drawing.stairEnds"));
        return schedule.drawing(
                text("drawing.stair"),
                List.of(item),
                new BarDrawing.Sample(text("drawing.metre"), length * waist + run * stair.getRiser() / 2),
                List.of(figure));
    }
}
