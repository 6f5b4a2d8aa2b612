package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dovela.code.nsr10.concrete.clauses.Development;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Interaction;
import org.dovela.code.nsr10.concrete.clauses.Shear;
import org.dovela.code.nsr10.concrete.clauses.Slenderness;
import org.dovela.code.nsr10.concrete.clauses.Strip;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.frames.Frame;
import org.dovela.code.nsr10.concrete.items.ItemsPackage;
import org.dovela.code.nsr10.concrete.items.Wall;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.design.Forces;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.mechanics.bars.Range;
import org.dovela.model.DesignItem;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.Model;
import org.dovela.model.SectionCut;
import org.dovela.model.SpacedBars;
import org.dovela.model.query.Selections;

/** A structural wall, by C.11.9, C.14 and C.21.9. */
final class WallDesign implements ItemDesign {
    private final Wall wall;
    private final WallSection plan;
    private final List<Forces> forces;
    private final Optional<Dissipation> stated;
    private final boolean seismic;
    private final boolean raised;
    private final boolean topped;
    private final Range own;

    /** @param cuts through its shells, if it has any */
    WallDesign(Wall wall, Frame frame, Model model, List<SectionCut> cuts) {
        this.wall = wall;
        forces = new ArrayList<>(frame.analysed.typed(LimitState.STRENGTH, wall.getForces()));
        cuts.forEach(
                cut -> forces.addAll(frame.analysed.resultants(LimitState.STRENGTH, response -> response.cut(cut))));
        if (forces.isEmpty()) {
            throw new OutOfScopeException(text("scope.noForces"));
        }
        stated = frame.level();
        seismic = forces.stream().anyMatch(Forces::seismic)
                || stated.isPresent() && !wall.getForces().isEmpty();
        if (Selections.shells(wall).isEmpty()) {
            if (!(wall.isSetLw() && wall.isSetThickness() && wall.isSetHw() && wall.isSetStorey())) {
                throw new OutOfScopeException(text("wall.noSizes"));
            }
            plan = new WallSection(
                    wall, Grade.of(wall), wall.getLw(), wall.getThickness(), wall.getHw(), wall.getStorey());
            raised = false;
            topped = false;
            own = new Range(0, wall.getHw());
            return;
        }
        Pier pier = Pier.of(Selections.shells(wall));
        if (pier.section().getMaterial() != wall.getMaterial() || wall.isSetLw() || wall.isSetThickness()) {
            throw new OutOfScopeException(text("wall.twice"));
        }
        List<Joint> whole = model.getShells().stream()
                .filter(shell -> shell.getJoints().stream().allMatch(pier::holds))
                .flatMap(shell -> shell.getJoints().stream())
                .distinct()
                .toList();
        DoubleSummaryStatistics heights =
                whole.stream().mapToDouble(Joint::getZ).summaryStatistics();
        raised = pier.centre().z() > heights.getMin() + 0.01;
        own = new Range(
                pier.centre().z(),
                pier.lifts().keySet().stream().mapToDouble(List::getLast).max().orElseThrow());
        topped = own.to() < heights.getMax() - 0.01;
        plan = new WallSection(
                wall,
                Grade.of(wall),
                pier.length(),
                pier.section().getThickness(),
                wall.isSetHw() ? wall.getHw() : heights.getMax() - heights.getMin(),
                wall.isSetStorey() ? wall.getStorey() : storey(pier, whole, frame));
    }

    /** The tallest stretch of it between floors. One with a free top counts twice. */
    private static double storey(Pier pier, List<Joint> whole, Frame frame) {
        NavigableSet<Double> floors = whole.stream()
                .filter(joint -> frame.isOnFloor(joint)
                        || !frame.held(joint).isEmpty()
                        || frame.beamsAt(joint).stream()
                                .anyMatch(beam -> abs(Frame.direction(beam).dot(pier.along())) < 0.7))
                .map(Joint::getZ)
                .collect(Collectors.toCollection(TreeSet::new));
        floors.add(whole.stream().mapToDouble(Joint::getZ).min().orElseThrow());
        double top = whole.stream().mapToDouble(Joint::getZ).max().orElseThrow();
        return pier.lifts().keySet().stream()
                .mapToDouble(edges -> {
                    double middle = (edges.getFirst() + edges.getLast()) / 2;
                    double below = Objects.requireNonNullElse(floors.floor(middle), middle);
                    return floors.last() > middle ? floors.higher(middle) - below : 2 * (top - below);
                })
                .max()
                .orElseThrow();
    }

    private Dissipation level() {
        return seismic ? stated.orElse(Dissipation.DMI) : Dissipation.DMI;
    }

    @Override
    public List<Rule> rules() {
        // A search for the mats has no need of the surface.
        Map<Boolean, Interaction> made = new ConcurrentHashMap<>();
        Supplier<Interaction> strength =
                () -> made.computeIfAbsent(true, _ -> new Interaction(plan.grade(), plan.section(), false));
        List<Rule> rules = new ArrayList<>(List.of(
                Rule.worstOf(Topics.AXIAL_FLEXURE, forces, (f, w) -> {
                    w.figure(plan::figure);
                    return strength.get()
                            .check(
                                    magnified(f, w),
                                    () -> forces.stream()
                                            .map(each -> magnified(each, Working.NONE))
                                            .toList(),
                                    w);
                }),
                Rule.worstOf(
                        Topics.SLENDERNESS,
                        forces,
                        (f, w) -> Outcome.Rated.of(
                                "C.10.10.2.1",
                                f.combination(),
                                across().growth(f.n(), f.n(), ends(f), w) - 1,
                                Slenderness.MOST - 1,
                                NUMBER)),
                Rule.worstOf(Topics.SHEAR, forces, this::shear),
                new Rule(Topics.HORIZONTAL, w -> steel(true, w)),
                new Rule(Topics.VERTICAL, w -> steel(false, w)),
                new Rule(Topics.GEOMETRY, this::geometry)));
        if (forces.stream().anyMatch(f -> abs(f.v3()) > 1e-3)) {
            rules.add(Rule.worstOf(Topics.SIDE_SHEAR, forces, this::sideShear));
        }
        if (level() != Dissipation.DMI) {
            List<Forces> shaken = forces.stream().anyMatch(Forces::seismic)
                    ? forces.stream().filter(Forces::seismic).toList()
                    : forces;
            rules.add(Rule.worstOf(Topics.SEISMIC_SHEAR, forces, this::seismicShear));
            rules.add(new Rule(
                    Topics.BOUNDARY, w -> new WallBoundary(plan, level(), raised).check(shaken, strength.get(), w)));
            if (plan.length() < 6 * plan.thickness()) {
                rules.add(Rule.notChecked(Topics.DISSIPATION, text("wall.short")));
            }
        } else if (seismic && stated.isEmpty()) {
            rules.add(Rule.notChecked(Topics.DISSIPATION, text("scope.noDissipation")));
        }
        return rules;
    }

    /** Out of its plane, between floors that do not hold it against turning. */
    private Slenderness across() {
        return new Slenderness(
                plan.grade(),
                plan.storey(),
                plan.thickness(),
                0.3 * plan.thickness(),
                plan.area() * pow(plan.thickness(), 2) / 12,
                1,
                Optional.empty());
    }

    private static Slenderness.Ends ends(Forces f) {
        return new Slenderness.Ends(abs(f.m2()), 1);
    }

    private Forces magnified(Forces f, Working w) {
        w.heading(text("wall.across"));
        return new Forces(
                f.combination(),
                f.seismic(),
                f.n(),
                f.v2(),
                f.v3(),
                f.t(),
                across().moment(f.m2(), f.n(), f.n(), ends(f), w),
                f.m3());
    }

    private void know(Working w) {
        plan.grade().know(w);
        w.know("lw", plan.length(), SECTION_LENGTH);
        w.know("h", plan.thickness(), SECTION_LENGTH);
        w.know("hw", plan.height(), SECTION_LENGTH);
        w.know("Acv", plan.area(), AREA);
        w.know("ρt", plan.ratio(wall.getHorizontal()), NUMBER);
    }

    private double phi(Forces f, Working w) {
        boolean brittle =
                level() != Dissipation.DMI && (f.seismic() || !wall.getForces().isEmpty());
        return w.step(
                "φ", "", brittle ? Grade.BRITTLE_PHI : Grade.SHEAR_PHI, NUMBER, brittle ? "C.9.3.4" : "C.9.3.2.3");
    }

    /** Vc by C.11.9.6. */
    private double concrete(Forces f, Working w) {
        know(w);
        double root = plan.grade().root();
        double length = plan.length();
        double d = w.step("d", "0.8*lw", 0.8 * length, SECTION_LENGTH, "C.11.9.4");
        double shear = w.given("Vu", abs(f.v2()), FORCE);
        w.know("Nu", f.n(), FORCE);
        w.know("Mu", abs(f.m3()), MOMENT);
        double web = w.step(
                "Vc",
                "max(0, 0.27*√f'c*h*d + Nu*d/(4*lw))",
                max(0, 0.27 * root * plan.thickness() * d + f.n() * d / (4 * length)),
                FORCE,
                "C.11-27");
        if (abs(f.m3()) <= shear * length / 2 || shear == 0) {
            w.note(text("wall.squat"));
            return web;
        }
        return w.step(
                "Vc",
                "max(0, min(Vc, (0.05*√f'c + lw*(0.1*√f'c + 0.2*Nu/(lw*h))/(Mu/Vu - lw/2))*h*d))",
                max(
                        0,
                        min(
                                web,
                                (0.05 * root
                                                + length
                                                        * (0.1 * root + 0.2 * f.n() / plan.area())
                                                        / (abs(f.m3()) / shear - length / 2))
                                        * plan.thickness()
                                        * d)),
                FORCE,
                "C.11-28");
    }

    private Outcome.Rated shear(Forces f, Working w) {
        double concrete = concrete(f, w);
        double web = 0.8 * plan.area();
        double steel = w.step(
                "Vs",
                "ρt*fyt*h*d",
                plan.ratio(wall.getHorizontal()) * plan.grade().fyt() * web,
                FORCE,
                "C.11-29");
        double strength = w.step(
                "φVn",
                "φ*min(Vc + Vs, 0.83*√f'c*h*d)",
                phi(f, w) * min(concrete + steel, 0.83 * plan.grade().root() * web),
                FORCE,
                "C.11.9.3");
        return Outcome.Rated.of("C.11.9.2", f.combination(), f.v2(), strength, FORCE);
    }

    private Outcome.Rated seismicShear(Forces f, Working w) {
        know(w);
        double root = plan.grade().root();
        double factor = w.step(
                "αc",
                "min(0.25, max(0.17, 0.49 - 0.16*hw/lw))",
                clamp(0.49 - 0.16 * plan.height() / plan.length(), 0.17, 0.25),
                NUMBER,
                "C.21.9.4.1");
        double nominal = w.step(
                "Vn",
                "Acv*min(αc*√f'c + ρt*fyt, 0.66*√f'c)",
                plan.area()
                        * min(
                                factor * root
                                        + plan.ratio(wall.getHorizontal())
                                                * plan.grade().fyt(),
                                0.66 * root),
                FORCE,
                "C.21-10");
        return Outcome.Rated.of(
                "C.21.9.4.1",
                f.combination(),
                w.given("Vu", abs(f.v2()), FORCE),
                w.step("φVn", "φ*Vn", phi(f, w) * nominal, FORCE, ""),
                FORCE);
    }

    private Outcome.Rated sideShear(Forces f, Working w) {
        double d = wall.getCurtains() == 1
                ? plan.thickness() / 2
                : plan.thickness() - plan.inset(wall.getVertical().getBar());
        double concrete = new Shear(plan.grade(), plan.length(), d, plan.area()).concrete(f.n(), w);
        return Outcome.Rated.of(
                "C.11.9.1",
                f.combination(),
                w.given("Vu", abs(f.v3()), FORCE),
                w.step("φVc", "0.75*Vc", Grade.SHEAR_PHI * concrete, FORCE, ""),
                FORCE);
    }

    private double greatestShear() {
        return forces.stream().mapToDouble(f -> abs(f.v2())).max().orElseThrow();
    }

    private Outcome steel(boolean horizontal, Working w) {
        know(w);
        var limits = new Limits(w);
        SpacedBars bars = horizontal ? wall.getHorizontal() : wall.getVertical();
        double ratio = w.given(horizontal ? "ρt" : "ρl", plan.ratio(bars), NUMBER);
        boolean fine = bars.getBar().diameter() <= 0.016 && plan.grade().fy() >= 411e6;
        limits.atLeast(
                ratio,
                "ρmin",
                "",
                horizontal ? fine ? 0.002 : 0.0025 : fine ? 0.0012 : 0.0015,
                NUMBER,
                horizontal ? "C.14.3.3" : "C.14.3.2");
        limits.atMost(
                w.given("s", bars.getSpacing(), SECTION_LENGTH),
                "smax",
                "min(3*h, 450 mm)",
                min(3 * plan.thickness(), 0.45),
                SECTION_LENGTH,
                "C.14.3.5");
        steelForShear(horizontal, bars, limits, w);
        if (!horizontal) {
            limits.atMost(ratio, "ρmax", "", 0.01, NUMBER, "C.14.3.6");
        }
        new Development(plan.grade(), bars.getBar().diameter())
                .withLap(min(wall.getCover() + bars.getBar().diameter() / 2, bars.getSpacing() / 2), horizontal, w);
        return limits.outcome();
    }

    private void steelForShear(boolean horizontal, SpacedBars bars, Limits limits, Working w) {
        double ratio = plan.ratio(bars);
        double shear = w.given("Vu", greatestShear(), FORCE);
        double across = plan.ratio(wall.getHorizontal());
        if (level() != Dissipation.DMI
                && shear
                        > w.step(
                                "Vlim",
                                "0.083*Acv*√f'c",
                                0.083 * plan.area() * plan.grade().root(),
                                FORCE,
                                "C.21.9.2.1")) {
            limits.atLeast(ratio, "ρmin", "", 0.0025, NUMBER, "C.21.9.2.1");
        }
        if (level() != Dissipation.DMI && !horizontal && plan.height() <= 2 * plan.length()) {
            limits.atLeast(ratio, "ρmin", "ρt", across, NUMBER, "C.21.9.4.3");
        }
        if (forces.stream().anyMatch(f -> abs(f.v2()) > 0.5 * phi(f, Working.NONE) * concrete(f, Working.NONE))) {
            limits.atLeast(
                    ratio,
                    "ρmin",
                    horizontal ? "" : "max(0.0025, min(ρt, 0.0025 + 0.5*(2.5 - hw/lw)*(ρt - 0.0025)))",
                    horizontal
                            ? 0.0025
                            : max(
                                    0.0025,
                                    min(
                                            across,
                                            0.0025 + 0.5 * (2.5 - plan.height() / plan.length()) * (across - 0.0025))),
                    NUMBER,
                    horizontal ? "C.11.9.9.2" : "C.11.9.9.4");
            limits.atMost(
                    bars.getSpacing(),
                    "smax",
                    horizontal ? "lw/5" : "lw/3",
                    plan.length() / (horizontal ? 5 : 3),
                    SECTION_LENGTH,
                    horizontal ? "C.11.9.9.3" : "C.11.9.9.5");
        }
    }

    private Outcome geometry(Working w) {
        know(w);
        Limits limits = Strip.geometry(plan.grade(), wall.getCover(), 0.02, w);
        plan.grade().limit(level(), limits, Working.NONE);
        limits.atLeast(w.given("h", plan.thickness(), SECTION_LENGTH), "hmin", "", 0.1, SECTION_LENGTH, "C.14.6.1");
        if (wall.getCurtains() == 1) {
            w.note(text("wall.oneCurtain"));
            limits.atMost(plan.thickness(), "hmax", "", 0.25, SECTION_LENGTH, "C.14.3.4");
            if (level() != Dissipation.DMI) {
                limits.atMost(
                        w.given("Vu", greatestShear(), FORCE),
                        "Vlim",
                        "0.17*Acv*√f'c",
                        0.17 * plan.area() * plan.grade().root(),
                        FORCE,
                        "C.21.9.2.3");
            }
        }
        return limits.outcome();
    }

    @Override
    public List<Choice> choices() {
        boolean open = wall.getVertical() == null && wall.getBoundary() == null;
        return List.of(
                Choice.bars(
                        wall,
                        ItemsPackage.Literals.WALL__HORIZONTAL,
                        3,
                        Topics.HORIZONTAL,
                        Topics.SHEAR,
                        Topics.SEISMIC_SHEAR),
                Choice.bars(wall, ItemsPackage.Literals.WALL__VERTICAL, 3, Topics.VERTICAL),
                new Choice(
                        open,
                        new WallBoundary(plan, level(), raised).candidates(),
                        Set.of(Topics.AXIAL_FLEXURE, Topics.BOUNDARY)));
    }

    @Override
    public List<BarDrawing> drawings(Model model, DesignItem item) {
        return List.of(new WallDrawings(model, item)
                .wall(new WallDrawings.Lift(plan, own.length(), raised, topped, level() != Dissipation.DMI)));
    }
}
