package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.signum;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.MOMENT_PER_LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.SteelSection;
import org.dovela.code.aisc360.connections.LimitStates.Rating;
import org.dovela.code.aisc360.settings.BasePlate;
import org.dovela.code.nsr10.concrete.anchors.AnchorForces;
import org.dovela.code.nsr10.concrete.anchors.Anchorage;
import org.dovela.code.nsr10.concrete.anchors.Anchors;
import org.dovela.code.nsr10.concrete.anchors.Pedestal;
import org.dovela.design.Forces;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.mechanics.AnchoredPlate;
import org.dovela.mechanics.ContactPressure;
import org.dovela.model.BarGroup;
import org.dovela.model.derived.Polygon;
import org.dovela.model.geometry.Vector3;

/** A base plate, taken as rigid, and bent as the cantilevers of Design Guide 1. */
final class BasePlateDesign {
    /** The strip of plate that takes an anchor's pull to the column. */
    private record Strip(int anchor, double lever, double width) {}

    private final BasePlate item;
    private final Demands demands;
    private final SteelSection section;
    private final Ply plate;
    private final WeldLines outline;
    private final Anchors anchors;
    private final Pedestal block;
    private final AnchoredPlate rigid;
    private final Column column;
    private final List<Strip> strips;
    private final Map<Forces, ContactPressure> pressures = new ConcurrentHashMap<>();

    /**
     * @param part2 the part of its depth at which the plate bends
     * @param wall the thickness of a flange or a wall
     */
    private record Column(double depth, double width, double part2, double part3, double wall) {
        static Column of(Profile profile) {
            return switch (profile) {
                case Profile.Flanged s -> new Column(s.d(), s.bf(), 0.95, 0.8, s.tf());
                case Profile.Tube s -> new Column(s.depth(), s.width(), 0.95, 0.95, s.t());
                case Profile.Pipe s -> new Column(s.diameter(), s.diameter(), 0.8, 0.8, s.t());
                default -> throw new OutOfScopeException(text("scope.iOrTube"));
            };
        }
    }

    BasePlateDesign(BasePlate item, Demands demands) {
        this.item = item;
        this.demands = demands;
        section = Demands.section(item);
        plate = Ply.of(item);
        outline = WeldLines.around(section.profile());
        column = Column.of(section.profile());
        anchors = new Anchors(
                item.getAnchors().stream()
                        .map(rod -> new Polygon.Point(rod.getX3(), rod.getX2()))
                        .toList(),
                item.getAnchor(),
                item.getFya(),
                item.getFuta(),
                item.getHef(),
                item.isSetHead() ? item.getHead() : Anchors.nut(item.getAnchor()),
                item.getGrout() > 0,
                item.isWashersWelded());
        ToDoubleFunction<Optional<BarGroup>> pull =
                bars -> bars.map(group -> group.getCount() * group.getBar().area() * item.getFy())
                        .orElse(0.0);
        block = new Pedestal(
                item.getConcrete(),
                new Polygon.Point(-item.getOffset3(), -item.getOffset2()),
                item.getPedestal3(),
                item.getPedestal2(),
                item.getDepth(),
                item.isCracked(),
                item.isSupplementary(),
                pull.applyAsDouble(Optional.ofNullable(item.getTensionBars())),
                pull.applyAsDouble(Optional.ofNullable(item.getShearBars())));
        rigid = new AnchoredPlate(
                item.getLength3(),
                item.getLength2(),
                anchors.places(),
                anchors.area() * plate.e() / item.getConcrete().getE());
        strips = IntStream.range(0, anchors.places().size())
                .mapToObj(this::strip)
                .toList();
    }

    private void know(Working w) {
        plate.know(w);
        w.know("L2", item.getLength2(), SECTION_LENGTH);
        w.know("L3", item.getLength3(), SECTION_LENGTH);
        w.know("d", column.depth, SECTION_LENGTH);
        w.know("bf", column.width, SECTION_LENGTH);
        w.know("da", anchors.d(), SECTION_LENGTH);
    }

    List<Rule> rules() {
        Supplier<Figure> figure = () -> Drawings.basePlate(item, outline);
        var anchorage = new Anchorage(anchors, block, demands.model(), figure);
        var states = new LimitStates(demands.of(item), figure, this::know);
        states.add("concrete-bearing", "J8", this::bearing);
        states.add(
                "plate-flexure",
                "J4.5",
                (f, w) -> new Rating(
                        w.step("mu", "max(mc, mt)", max(cantilevers(f, w), pulled(f, w)), MOMENT_PER_LENGTH, ""),
                        w.step(
                                "φmn",
                                "0.9*Fy*t^2/4",
                                0.225 * plate.fy() * pow(plate.t(), 2),
                                MOMENT_PER_LENGTH,
                                "F11-1"),
                        MOMENT_PER_LENGTH));
        states.add(
                "plate-bearing",
                "J3.10",
                (f, w) -> Rating.force(
                        w.given("Vua", anchorage.shear(f), FORCE),
                        w.step(
                                "φrn",
                                "0.75*min(1.2*(le - da), 2.4*da)*t*Fu",
                                0.75
                                        * min(
                                                1.2 * (w.know("le", edge(), SECTION_LENGTH) - anchors.d()),
                                                2.4 * anchors.d())
                                        * plate.t()
                                        * plate.fu(),
                                FORCE,
                                "J3-6a")));
        if (item.isSetWeld()) {
            states.add("weld", "J2.4", this::weld);
        }
        states.detail("spacing", "J3.4", this::fit);
        return Stream.concat(
                        states.rules().stream(),
                        anchorage
                                .rules(states.forces(), f -> new AnchorForces(f, rigid.tensions(pressure(f))))
                                .stream())
                .toList();
    }

    private ContactPressure pressure(Forces f) {
        return pressures.computeIfAbsent(
                f,
                _ -> rigid.under(f.n(), f.m2(), f.m3())
                        .orElseThrow(() -> new OutOfScopeException(text("scope.unbalanced", f.combination()))));
    }

    private double edge() {
        return anchors.places().stream()
                .mapToDouble(at -> min(item.getLength2() / 2 - abs(at.x2()), item.getLength3() / 2 - abs(at.x3())))
                .min()
                .orElseThrow();
    }

    /** How many times the plate fits in the pedestal, about its own centre. */
    private double room() {
        return min(
                (item.getPedestal2() - 2 * abs(item.getOffset2())) / item.getLength2(),
                (item.getPedestal3() - 2 * abs(item.getOffset3())) / item.getLength3());
    }

    private Rating bearing(Forces f, Working w) {
        ContactPressure pressure = pressure(f);
        w.note(text("note.rigidPlate"));
        w.given("N", f.n(), FORCE);
        w.given("M3", f.m3(), MOMENT);
        w.given("M2", f.m2(), MOMENT);
        w.given("Ac", pressure.contact().integrals().area(), AREA);
        double peak = w.given(
                "fp",
                max(
                        0,
                        pressure.centre()
                                + abs(pressure.slopeX()) * item.getLength3() / 2
                                + abs(pressure.slopeY()) * item.getLength2() / 2),
                STRESS);
        double spread = min(room(), 1 + 4 * item.getDepth() / max(item.getLength2(), item.getLength3()));
        w.know("A1", item.getLength2() * item.getLength3(), AREA);
        w.know("A2", spread * spread * item.getLength2() * item.getLength3(), AREA);
        return new Rating(
                peak,
                w.step(
                        "φfp",
                        "0.65*0.85*f'c*min(sqrt(A2/A1), 2)",
                        0.65 * 0.85 * w.know("f'c", block.strength(), STRESS) * min(spread, 2),
                        STRESS,
                        "J8-2"),
                STRESS);
    }

    /** The moment from the pressure: outside the column, and between its flanges. */
    private double cantilevers(Forces f, Working w) {
        ContactPressure pressure = pressure(f);
        double along2 = column.part2 * column.depth / 2;
        double along3 = column.part3 * column.width / 2;
        // Each strip stands alone, so that a peak of pressure at a corner is not spread over the width.
        double outside = w.given(
                "mo",
                max(
                        overhang(
                                pressure.centre() + abs(pressure.slopeX()) * item.getLength3() / 2,
                                pressure.slopeY(),
                                along2,
                                item.getLength2() / 2),
                        overhang(
                                pressure.centre() + abs(pressure.slopeY()) * item.getLength2() / 2,
                                pressure.slopeX(),
                                along3,
                                item.getLength3() / 2)),
                MOMENT_PER_LENGTH);
        double within = w.know(
                "fi",
                max(0, pressure.centre() + abs(pressure.slopeX()) * along3 / 2 + abs(pressure.slopeY()) * along2 / 2),
                STRESS);
        return w.step(
                "mc",
                "max(mo, fi*d*bf/32)",
                max(outside, within * column.depth * column.width / 32),
                MOMENT_PER_LENGTH,
                "DG1 3.1");
    }

    /** The moment of a linear pressure, on the side where it grows, about a line at a distance from the centre. */
    private static double overhang(double centre, double slope, double line, double edge) {
        double peak = centre + abs(slope) * edge;
        if (peak <= 0 || edge <= line) {
            return 0;
        }
        double loaded = min(edge - line, peak / abs(slope));
        double least = peak - abs(slope) * loaded;
        return least * loaded * (edge - line - loaded / 2) + (peak - least) * loaded / 2 * (edge - line - loaded / 3);
    }

    /** It spreads at 45° to the nearest face, as far as the edge of the plate or halfway to the next anchor. */
    private Strip strip(int index) {
        Polygon.Point at = anchors.places().get(index);
        var place = new Vector3(at.x3(), at.x2(), 0);
        Vector3 reach = outline.runs().stream()
                .map(run -> run.nearest(at))
                .map(near -> place.minus(new Vector3(near.x3(), near.x2(), 0)))
                .min(Comparator.comparingDouble(Vector3::length))
                .orElseThrow();
        double lever = reach.length() + column.wall / 2;
        double width = 0;
        for (int side = -1; side <= 1; side += 2) {
            Vector3 along = Vector3.Z.cross(reach.unit()).times(side);
            Vector3 root = place.minus(reach);
            double half = min(
                    lever,
                    min(
                            (item.getLength3() / 2 - signum(along.x()) * root.x()) / abs(along.x()),
                            (item.getLength2() / 2 - signum(along.y()) * root.y()) / abs(along.y())));
            for (Polygon.Point other : anchors.places()) {
                Vector3 between = new Vector3(other.x3(), other.x2(), 0).minus(place);
                if (between.dot(along) > 1e-6 && between.plus(reach).dot(reach) > 0) {
                    half = min(half, between.dot(along) / 2);
                }
            }
            width += half;
        }
        return new Strip(index, lever, width);
    }

    /** The moment from the anchors: in the strip of each, and across the whole plate for those behind one another. */
    private double pulled(Forces f, Working w) {
        double[] tensions = rigid.tensions(pressure(f));
        Strip worst = strips.stream()
                .max(Comparator.comparingDouble(strip -> tensions[strip.anchor] * strip.lever / strip.width))
                .orElseThrow();
        double whole = 0;
        for (int side = -1; side <= 1; side += 2) {
            double about2 = 0;
            double about3 = 0;
            for (int k = 0; k < tensions.length; k++) {
                about2 += tensions[k] * max(0, side * anchors.places().get(k).x3() - column.part3 * column.width / 2);
                about3 += tensions[k] * max(0, side * anchors.places().get(k).x2() - column.part2 * column.depth / 2);
            }
            whole = max(whole, max(about2 / item.getLength2(), about3 / item.getLength3()));
        }
        return w.step(
                "mt",
                "max(Nua*x/be, mw)",
                max(
                        w.know("Nua", tensions[worst.anchor], FORCE)
                                * w.know("x", worst.lever, SECTION_LENGTH)
                                / w.know("be", worst.width, SECTION_LENGTH),
                        w.know("mw", whole, MOMENT_PER_LENGTH)),
                MOMENT_PER_LENGTH,
                "DG1 3.2");
    }

    /** Each shear goes by the welds along it. The column bears on the plate, so only tension crosses them. */
    private Rating weld(Forces f, Working w) {
        double[] tensions = rigid.tensions(pressure(f));
        double spread = w.know(
                "rs",
                max(
                        0,
                        -outline.flows(f)
                                .mapToDouble(WeldLines.Flow::normal)
                                .min()
                                .orElseThrow()),
                FORCE_PER_LENGTH);
        double local = w.know(
                "ra",
                strips.stream()
                        .mapToDouble(strip -> tensions[strip.anchor] / strip.width)
                        .max()
                        .orElseThrow(),
                FORCE_PER_LENGTH);
        double across = w.step("rut", "max(rs, ra)", max(spread, local), FORCE_PER_LENGTH, "");
        double along2 = w.know(
                "Lw2",
                outline.runs().stream()
                        .mapToDouble(run -> pow(run.to().x2() - run.from().x2(), 2) / run.length())
                        .sum(),
                SECTION_LENGTH);
        double along3 = w.know("Lw3", outline.integral(_ -> 1) - along2, SECTION_LENGTH);
        double twist = w.know(
                "rT",
                outline.flows(new Forces("", false, 0, 0, 0, f.t(), 0, 0))
                        .mapToDouble(WeldLines.Flow::size)
                        .max()
                        .orElseThrow(),
                FORCE_PER_LENGTH);
        double along = w.step(
                "ruv",
                "sqrt((V2/Lw2)^2 + (V3/Lw3)^2) + rT",
                hypot(f.v2() / along2, f.v3() / along3) + twist,
                FORCE_PER_LENGTH,
                "");
        double transverse = Fillet.of(item).across(w);
        double strength = transverse / 1.5;
        // The one fillet of a tube is bent as it is pulled, and gains nothing from its direction.
        return new Rating(
                section.profile() instanceof Profile.Flanged
                        ? w.step(
                                "ru",
                                "sqrt(ruv^2 + (rut*φrw/φrwt)^2)",
                                hypot(along, across / 1.5),
                                FORCE_PER_LENGTH,
                                "")
                        : w.step("ru", "sqrt(ruv^2 + rut^2)", hypot(along, across), FORCE_PER_LENGTH, ""),
                strength,
                FORCE_PER_LENGTH);
    }

    private void fit(Limits limits, Working w) {
        limits.atLeast(
                w.given("le", edge(), SECTION_LENGTH), "lmin", "1.25*da", 1.25 * anchors.d(), SECTION_LENGTH, "J3.4");
        limits.atLeast(
                w.given(
                        "x",
                        strips.stream().mapToDouble(Strip::lever).min().orElseThrow() - column.wall / 2,
                        SECTION_LENGTH),
                "xmin",
                "da",
                anchors.d(),
                SECTION_LENGTH,
                "DG1 2.6");
        limits.atLeast(
                w.given("L2", item.getLength2(), SECTION_LENGTH), "L2min", "d", column.depth, SECTION_LENGTH, "J8");
        limits.atLeast(
                w.given("L3", item.getLength3(), SECTION_LENGTH), "L3min", "bf", column.width, SECTION_LENGTH, "J8");
        limits.require(1, room(), NUMBER, "J8");
        if (item.isSetWeld()) {
            Fillet.of(item).limit(min(plate.t(), column.wall), limits, w);
        } else {
            w.note(text("note.groove"));
        }
    }
}
