package org.dovela.code.nsr10.concrete;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Nsr10Bond;
import org.dovela.code.nsr10.concrete.items.Boundary;
import org.dovela.code.nsr10.concrete.items.RetainingWall;
import org.dovela.code.nsr10.concrete.items.Wall;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Figure;
import org.dovela.mechanics.bars.Bond;
import org.dovela.mechanics.bars.Rod;
import org.dovela.mechanics.bars.Schedule;
import org.dovela.mechanics.bars.Ties;
import org.dovela.model.DesignItem;
import org.dovela.model.Model;
import org.dovela.model.SpacedBars;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Text;

/** The bars of structural walls and of retaining walls. */
record WallDrawings(Model model, DesignItem item) {
    /**
     * The part of a wall that one item is for.
     *
     * @param raised whether it stands on more of the wall, whose bars reach into it
     * @param topped whether more of the wall stands on it
     */
    record Lift(WallSection plan, double height, boolean raised, boolean topped, boolean ductile) {}

    BarDrawing wall(Lift lift) {
        var schedule = new Schedule(model);
        WallSection plan = lift.plan;
        Wall wall = plan.wall();
        Boundary boundary = wall.getBoundary();
        double half = plan.length() / 2;
        double cover = wall.getCover();
        var bond = new Nsr10Bond(plan.grade(), lift.ductile ? 1.25 : 1);
        Figure elevation = Figure.drawing(text("figure.elevation"))
                .box(Figure.Ink.CONCRETE, -half, 0, half, lift.height)
                .dimension(half, lift.height, -half, lift.height)
                .dimension(half, 0, half, lift.height);
        int edge = boundary == null ? 0 : boundary.getBars().getCount();
        int web = plan.section().bars().size() - 2 * edge;
        if (web > 0) {
            upright(
                    schedule,
                    elevation,
                    lift,
                    bond,
                    Rod.straight(wall.getVertical().getBar(), web, 0, 1),
                    wall.getVertical().getSpacing(),
                    half / 3);
        }
        for (int side = -1; boundary != null && side <= 1; side += 2) {
            upright(
                    schedule,
                    elevation,
                    lift,
                    bond,
                    Rod.straight(boundary.getBars().getBar(), edge, 0, 1),
                    0,
                    side * (half - boundary.getLength() / 2));
            if (boundary.getTies() != null) {
                hoops(schedule, elevation, lift, side);
            }
        }
        SpacedBars level = wall.getHorizontal();
        double room = max(0.01, plan.thickness() - 2 * cover);
        Rod across = Rod.straight(
                level.getBar(),
                wall.getCurtains() * (Schedule.spaces(lift.height, level.getSpacing()) + (lift.raised ? 0 : 1)),
                cover - half,
                half - cover);
        schedule.draw(
                elevation,
                (level.getBar().isWire() ? across : across.hooked(-1, room).hooked(1, room))
                        .moved(0, 0.85 * lift.height),
                level.getSpacing(),
                new Nsr10Bond(plan.grade())
                        .roundLap(
                                level.getBar(),
                                min(cover + level.getBar().diameter() / 2, level.getSpacing() / 2),
                                true));
        schedule.note(text("drawing.curtains", wall.getCurtains()));
        boolean typed = Selections.shells(wall).isEmpty();
        return schedule.drawing(
                text("drawing.wall"),
                List.of(item),
                new BarDrawing.Copies(1, typed ? plan.area() * lift.height : 0),
                List.of(elevation, plan.figure()));
    }

    private static void hoops(Schedule schedule, Figure elevation, Lift lift, int side) {
        WallSection plan = lift.plan;
        Boundary boundary = plan.wall().getBoundary();
        double half = plan.length() / 2;
        double cover = plan.wall().getCover();
        int sets = Schedule.spaces(lift.height, boundary.getTies().getSpacing()) + (lift.raised ? 0 : 1);
        String marks = Ties.rectangular(
                schedule,
                boundary.getTies().getBar(),
                sets,
                boundary.getLength() - 2 * cover,
                plan.thickness() - 2 * cover,
                max(2, WallSection.pairs(boundary)),
                2);
        elevation
                .line(
                        Figure.Ink.TIE,
                        side * (half - cover),
                        lift.height / 10,
                        side * (half - boundary.getLength() + cover),
                        lift.height / 10)
                .label(
                        side * (half - boundary.getLength() + cover),
                        lift.height / 10,
                        Text.plain(marks + " " + sets + " @ "
                                + schedule.show(boundary.getTies().getSpacing())));
    }

    private static void upright(
            Schedule schedule, Figure elevation, Lift lift, Bond bond, Rod bars, double spacing, double at) {
        WallSection plan = lift.plan;
        Bar bar = bars.size();
        double lap = bond.roundLap(
                bar,
                min(
                        plan.inset(bar),
                        (spacing > 0 ? spacing : plan.pitch(plan.wall().getBoundary())) / 2),
                false);
        double embedded = ceil(20 * bond.hook(bar)) / 20;
        Rod rod = Rod.straight(
                bar,
                bars.count(),
                lift.raised ? 0 : -embedded,
                lift.height + (lift.topped ? lap : -plan.wall().getCover()));
        schedule.note(lift.raised ? text("drawing.raised") : text("drawing.embedded", bar, schedule.show(embedded)));
        if (lift.topped) {
            schedule.note(text("drawing.topped", bar, schedule.show(lap)));
        }
        schedule.draw(
                elevation,
                (lift.raised ? rod : rod.hooked(-1, at > 0 ? -10 : 10))
                        .moved(0, at)
                        .upright(),
                spacing,
                lap);
    }

    /** The toe is on the left, and the origin under its tip. */
    BarDrawing retaining(RetainingWall wall) {
        var schedule = new Schedule(model);
        var still = new WallStability(wall, 0);
        var bond = new Nsr10Bond(Grade.of(wall));
        double cover = wall.getCover();
        double base = wall.getBase();
        double width = still.width();
        double back = wall.getToe() + wall.getStem();
        double top = base + wall.getHeight();
        double foot = -wall.getKeyDepth();
        double keyFront = still.keyAt() - wall.getKeyWidth() / 2;
        Figure figure = outline(wall);
        BiConsumer<SpacedBars, UnaryOperator<Rod>> place = (bars, bend) -> schedule.draw(
                figure,
                bend.apply(Rod.straight(bars.getBar(), Schedule.spaces(1, bars.getSpacing()), cover, width - cover)),
                bars.getSpacing(),
                bond.roundLap(bars.getBar(), min(cover, bars.getSpacing() / 2), true));
        place.accept(
                wall.getStemBars(),
                rod -> Rod.straight(rod.size(), rod.count(), cover + 0.03, top - cover)
                        .hooked(-1, -back + 2 * cover)
                        .moved(0, back - cover)
                        .upright());
        double room = base - 2 * cover;
        if (wall.getToe() > 0) {
            place.accept(
                    wall.getToeBars(),
                    rod -> rod.hooked(-1, room).hooked(1, room).moved(0, cover));
        }
        if (wall.getHeel() > 0) {
            place.accept(
                    wall.getHeelBars(),
                    rod -> rod.hooked(-1, -room).hooked(1, -room).moved(0, base - cover));
        }
        if (wall.getKeyDepth() > 0) {
            double within = wall.getKeyWidth() - 2 * cover;
            place.accept(
                    wall.getStemBars(),
                    rod -> Rod.straight(rod.size(), rod.count(), foot + cover, base - cover - 0.03)
                            .hooked(-1, within)
                            .hooked(1, width - keyFront - 2 * cover)
                            .moved(0, keyFront + cover)
                            .upright());
        }
        lengthwise(schedule, figure, wall);
        return schedule.drawing(
                text("drawing.retaining"),
                List.of(item),
                new BarDrawing.Sample(
                        text("drawing.metre"),
                        width * base + wall.getStem() * wall.getHeight() + wall.getKeyDepth() * wall.getKeyWidth()),
                List.of(figure));
    }

    private static Figure outline(RetainingWall wall) {
        var still = new WallStability(wall, 0);
        double base = wall.getBase();
        double width = still.width();
        double back = wall.getToe() + wall.getStem();
        double top = base + wall.getHeight();
        Figure figure = Figure.drawing(text("figure.section"))
                .add(new Figure.Area(
                        Figure.points(
                                0,
                                0,
                                width,
                                0,
                                width,
                                base,
                                back,
                                base,
                                back,
                                top,
                                wall.getToe(),
                                top,
                                wall.getToe(),
                                base,
                                0,
                                base),
                        Figure.Ink.CONCRETE))
                .dimension(0, top, 0, base)
                .dimension(0, base, 0, 0)
                .dimension(back, top, wall.getToe(), top);
        double foot = -wall.getKeyDepth();
        figure.dimension(0, foot, wall.getToe(), foot)
                .dimension(back, foot, width, foot)
                .dimension(0, foot, width, foot);
        double keyFront = still.keyAt() - wall.getKeyWidth() / 2;
        if (wall.getKeyDepth() > 0) {
            figure.box(Figure.Ink.CONCRETE, keyFront, foot, keyFront + wall.getKeyWidth(), 0)
                    .dimension(width, foot, width, 0);
        }
        return figure;
    }

    /** Along both faces of the stem and of the base. */
    private static void lengthwise(Schedule schedule, Figure figure, RetainingWall wall) {
        var still = new WallStability(wall, 0);
        double base = wall.getBase();
        double width = still.width();
        double back = wall.getToe() + wall.getStem();
        double top = base + wall.getHeight();
        var bond = new Nsr10Bond(Grade.of(wall));
        double cover = wall.getCover();
        SpacedBars across = wall.getAcross();
        int up = Schedule.spaces(wall.getHeight() - cover, across.getSpacing());
        int along = Schedule.spaces(width - 2 * cover, across.getSpacing());
        double diameter = across.getBar().diameter();
        for (int face = 0; face < 2; face++) {
            for (int k = 1; k <= up; k++) {
                figure.dot(
                        Figure.Ink.BAR,
                        face == 0 ? wall.getToe() + cover : back - cover - 0.025,
                        base + (wall.getHeight() - cover) * k / up,
                        diameter);
            }
            for (int k = 0; k <= along; k++) {
                figure.dot(
                        Figure.Ink.BAR,
                        cover + 0.02 + (width - 2 * cover - 0.04) * k / along,
                        face == 0 ? cover + 0.025 : base - cover - 0.025,
                        diameter);
            }
        }
        figure.label(
                back,
                top - cover,
                schedule.list(Rod.straight(across.getBar(), 2 * (up + along + 1), 0, 1), across.getSpacing(), 0));
        schedule.note(text(
                "drawing.lengthwise",
                across.getBar(),
                schedule.show(bond.roundLap(across.getBar(), min(cover, across.getSpacing() / 2), true))));
    }
}
