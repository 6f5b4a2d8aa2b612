package org.dovela.code.ccp14;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.AREA_PER_LENGTH;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dovela.analysis.Response;
import org.dovela.analysis.ShellForce;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.code.ccp14.bridge.Slab;
import org.dovela.design.DesignModel;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.mechanics.StressBlock;
import org.dovela.model.CircleSection;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.RectangleSection;
import org.dovela.model.Shell;
import org.dovela.model.ShellBehaviour;
import org.dovela.model.SpacedBars;
import org.dovela.model.derived.Bars;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/** The checks of a deck slab or a wall of shells, on strips of one metre at every joint of their mesh. */
final class SlabDesign {
    /** A wheel is a point load, so a deck's cells must be no larger than the patch that it spreads over. */
    private static final double COARSEST = 0.75;

    /** The bars along one axis at one face. A positive sign is the bottom's. */
    record Layer(int axis, int sign, SpacedBars bars, double toBar) {}

    private record Place(ShellBounds bounds, Layer layer, int joint) {}

    private final Shell shell;
    private final Slab slab;
    private final Grade grade;
    private final DesignModel analysed;
    private final List<Joint> joints;
    private final double thickness;
    private final List<Layer> layers;
    private final double coarsest;

    /** The joints that are checked. */
    private final int[] exposed;

    SlabDesign(Shell shell, Slab slab, BridgeSettings settings, DesignModel analysed) {
        this.shell = shell;
        this.slab = slab;
        this.analysed = analysed;
        grade = Grade.of(shell.getSection().getMaterial(), slab.getFy(), settings);
        joints = analysed.results().meshOf(shell).joints();
        thickness = shell.getSection().getThickness();
        coarsest = analysed.results().meshOf(shell).cells().stream()
                .flatMapToDouble(cell -> IntStream.range(0, cell.size())
                        .mapToDouble(k -> Vector3.of(joints.get(cell.get(k)))
                                .minus(Vector3.of(joints.get(cell.get((k + 1) % cell.size()))))
                                .length()))
                .max()
                .orElseThrow();
        exposed = IntStream.range(0, joints.size())
                .filter(joint -> analysed.membersAt(joints.get(joint)).stream().noneMatch(this::embeds))
                .toArray();
        layers = List.of(
                layer(1, 1, slab.getBottom1(), 0),
                layer(1, -1, slab.getTop1(), 0),
                layer(2, 1, slab.getBottom2(), slab.getBottom1().getBar().diameter()),
                layer(2, -1, slab.getTop2(), slab.getTop1().getBar().diameter()));
        if (shell.getSection().getBehaviour() == ShellBehaviour.MEMBRANE
                || layers.stream().anyMatch(layer -> 2 * layer.toBar >= thickness)) {
            throw new OutOfScopeException(text("slab.noRoom", shell.getName()));
        }
    }

    /** Whether a member is so wide that the joints next to its axis are still within it, and stand for its face. */
    private boolean embeds(Member member) {
        double least = member.getSection() instanceof CircleSection round
                ? round.getDiameter()
                : member.getSection() instanceof RectangleSection box ? min(box.getDepth(), box.getWidth()) : 0;
        return least >= max(thickness, 2 * coarsest - JointIndex.TOLERANCE)
                && abs(LocalAxes.of(member).axis1().dot(LocalAxes.of(shell).axis3())) < 0.1;
    }

    private Layer layer(int axis, int sign, SpacedBars bars, double within) {
        return new Layer(
                axis, sign, bars, slab.getCover() + within + bars.getBar().diameter() / 2);
    }

    private List<Place> places(List<ShellBounds> all) {
        return all.stream()
                .flatMap(bounds -> layers.stream()
                        .flatMap(layer -> IntStream.of(exposed).mapToObj(joint -> new Place(bounds, layer, joint))))
                .toList();
    }

    /** @param deck whether a lane runs over it */
    List<Rule> rules(Situations situations, boolean deck) {
        if (situations.elastic().isEmpty()) {
            throw new OutOfScopeException(text("scope.noForces"));
        }
        List<Place> strength = places(ShellBounds.of(shell, situations.elastic()));
        List<Rule> rules = new ArrayList<>(List.of(
                Demand.worst(Topics.FLEXURE, strength, this::flexure),
                Demand.worst(
                        Topics.LEAST_FLEXURE,
                        strength,
                        (place, w) -> Outcome.Rated.of(
                                "5.7.3.3.2",
                                place.bounds.name(),
                                grade.leastStrength(moment(place, w), thickness * thickness / 6, w),
                                strength(place.layer, w),
                                MOMENT)),
                situations.service().isEmpty()
                        ? Rule.notChecked(Topics.CRACKING, text("scope.noService"))
                        : Demand.worst(
                                Topics.CRACKING, places(ShellBounds.of(shell, situations.service())), this::cracking),
                fatigue(situations),
                new Rule(Topics.SHRINKAGE, this::details)));
        List<Place> sheared = deck
                ? places(ShellBounds.of(
                        shell,
                        situations.elastic().stream()
                                .filter(Response::isConcurrent)
                                .toList()))
                : strength;
        rules.add(Demand.worst(
                Topics.SHEAR,
                sheared.isEmpty() ? strength : sheared,
                (place, w) -> shear(place, deck && !sheared.isEmpty(), w)));
        if (deck) {
            rules.add(new Rule(Topics.PUNCHING, this::wheel));
        }
        if (abs(LocalAxes.of(shell).axis3().z()) > 0.7) {
            joints.stream()
                    .filter(joint -> !analysed.membersAt(joint).isEmpty()
                            && analysed.membersAt(joint).stream()
                                    .allMatch(member ->
                                            abs(LocalAxes.of(member).axis1().z()) > 0.7))
                    .findFirst()
                    .ifPresent(
                            joint -> rules.add(Rule.notChecked(Topics.PUNCHING, text("slab.column", joint.getName()))));
        }
        return rules;
    }

    private double moment(Place place, Working w) {
        if (w.isRecording()) {
            Joint joint = joints.get(place.joint);
            w.note(text(
                    place.layer.sign > 0 ? "slab.bottom" : "slab.top",
                    place.layer.axis,
                    shell.getName(),
                    joint.getX(),
                    joint.getY(),
                    joint.getZ()));
        }
        return w.given("Mu", place.bounds.moment(place.layer, place.joint), MOMENT);
    }

    private double strength(Layer layer, Working w) {
        grade.know(w);
        w.know("b", 1, SECTION_LENGTH);
        double d = w.know("d", thickness - layer.toBar, SECTION_LENGTH);
        double whole = w.know("As", Bars.perMetre(layer.bars), AREA) * grade.fy();
        double a = w.step("a", "As*fy/(0.85*f'c*b)", whole / (0.85 * grade.fc()), SECTION_LENGTH, "5.7.2.2");
        double strain = w.step(
                "εt",
                "0.003*(β1*d/a - 1)",
                0.003 * (w.know("β1", grade.block().depthFactor(), NUMBER) * d / a - 1),
                NUMBER,
                "5.7.2.1");
        if (strain < grade.block().yieldStrain()) {
            throw new OutOfScopeException(text("slab.overReinforced", shell.getName()));
        }
        double phi = w.step("φ", "", grade.phi(strain), NUMBER, "5.5.4.2");
        return w.step("Mr", "φ*As*fy*(d - a/2)", phi * whole * (d - a / 2), MOMENT, "5.7.3.2");
    }

    private Outcome.Rated flexure(Place place, Working w) {
        if (place.bounds.of(place.layer.axis == 1 ? ShellForce.F11 : ShellForce.F22, place.joint, -1)
                        + place.bounds.size(ShellForce.F12, place.joint)
                > 0.25 * grade.fc() * thickness) {
            throw new OutOfScopeException(text("slab.compressed", shell.getName()));
        }
        double moment = moment(place, w);
        w.note(text("slab.woodArmer"));
        double strength = strength(place.layer, w);
        // Each face carries half of a tension.
        double tension = w.know("Nu", place.bounds.tension(place.layer, place.joint), FORCE);
        return Outcome.Rated.of(
                "5.7.3.2",
                place.bounds.name(),
                w.step("Me", "Mu + Nu*d/2", moment + tension * (thickness - place.layer.toBar) / 2, MOMENT, ""),
                strength,
                MOMENT);
    }

    /** In the cracked strip, with no bars in compression. */
    private double stress(Layer layer, double moment, double tension, Working w) {
        double d = w.know("d", thickness - layer.toBar, SECTION_LENGTH);
        double steel = w.know("As", Bars.perMetre(layer.bars), AREA);
        double share = w.know("nρ", grade.modularRatio() * steel / d, NUMBER);
        double lever = w.step(
                "j",
                "1 - (sqrt(nρ^2 + 2*nρ) - nρ)/3",
                1 - (sqrt(share * share + 2 * share) - share) / 3,
                NUMBER,
                "5.7.1");
        return w.step(
                "fss",
                "(Ms/(j*d) + Ns/2)/As",
                (w.know("Ms", moment, MOMENT) / (lever * d) + w.know("Ns", tension, FORCE) / 2) / steel,
                STRESS,
                "5.7.1");
    }

    private Outcome.Rated cracking(Place place, Working w) {
        double stress = stress(place.layer, moment(place, w), place.bounds.tension(place.layer, place.joint), w);
        return Outcome.Rated.of(
                "5.7.3.4",
                place.bounds.name(),
                stress,
                grade.crackingStress(place.layer.bars.getSpacing(), place.layer.toBar, thickness, w),
                STRESS);
    }

    private Rule fatigue(Situations situations) {
        if (situations.fatigue().isEmpty() || situations.permanent().isEmpty()) {
            return Rule.notChecked(Topics.FATIGUE, text("scope.noFatigue"));
        }
        ShellBounds steady =
                ShellBounds.of(shell, List.of(situations.permanent().get())).getFirst();
        return Demand.worst(Topics.FATIGUE, places(ShellBounds.of(shell, situations.fatigue())), (place, w) -> {
            ShellForce bending = place.layer.axis == 1 ? ShellForce.M11 : ShellForce.M22;
            ShellForce pulling = place.layer.axis == 1 ? ShellForce.F11 : ShellForce.F22;
            double[] stresses = IntStream.of(-1, 1)
                    .mapToDouble(side -> stress(
                            place.layer,
                            max(
                                    0,
                                    steady.of(bending, place.joint, place.layer.sign)
                                            + side * place.bounds.of(bending, place.joint, side * place.layer.sign)),
                            max(
                                    0,
                                    steady.of(pulling, place.joint, 1)
                                            + side * place.bounds.of(pulling, place.joint, side)),
                            w))
                    .toArray();
            // Under a moment of the other sign, a bar is squeezed no more than the face of the whole section.
            double reversed = max(
                    0,
                    place.bounds.of(bending, place.joint, -place.layer.sign)
                            - steady.of(bending, place.joint, place.layer.sign));
            return Grade.fatigue(
                    place.bounds.name(),
                    stresses[0] - grade.modularRatio() * 6 * reversed / (thickness * thickness),
                    stresses[1],
                    w);
        });
    }

    private Outcome.Rated shear(Place place, boolean deck, Working w) {
        grade.know(w);
        if (deck) {
            w.note(text("slab.deemed"));
        }
        double moment = moment(place, w);
        double shear = w.given(
                "Vu",
                hypot(place.bounds.size(ShellForce.V13, place.joint), place.bounds.size(ShellForce.V23, place.joint)),
                FORCE);
        double lever = w.step(
                "dv",
                "max(0.9*de, 0.72*h)",
                max(
                        0.9 * w.know("de", thickness - place.layer.toBar, SECTION_LENGTH),
                        0.72 * w.know("h", thickness, SECTION_LENGTH)),
                SECTION_LENGTH,
                "5.8.2.9");
        double tension = w.know("Nu", place.bounds.tension(place.layer, place.joint), FORCE);
        double strain = w.step(
                "εs",
                "min(0.006, (max(Mu/dv, Vu) + 0.5*Nu + Vu)/(Es*As))",
                min(
                        0.006,
                        (max(moment / lever, shear) + 0.5 * tension + shear)
                                / (StressBlock.STEEL_MODULUS * w.know("As", Bars.perMetre(place.layer.bars), AREA))),
                NUMBER,
                "5.8.3.4.2");
        double beta = Shear.beta(strain, false, lever, w);
        return Outcome.Rated.of(
                "5.8.3.3",
                place.bounds.name(),
                shear,
                w.step(
                        "Vr",
                        "0.9*0.083*β*√f'c*b*dv",
                        Grade.SHEAR_PHI * 0.083 * beta * grade.root() * w.know("b", 1, SECTION_LENGTH) * lever,
                        FORCE,
                        "5.8.3.3"),
                FORCE);
    }

    /** The heaviest wheel of the design truck, on its patch of 510 by 250 mm (3.6.1.2.5). */
    private Outcome wheel(Working w) {
        if (coarsest > COARSEST + JointIndex.TOLERANCE) {
            return new Outcome.NotChecked(text("slab.coarse", shell.getName(), coarsest, COARSEST));
        }
        grade.know(w);
        double load = w.step(
                "Vu",
                "η*1.75*1.2*1.33*P",
                w.know("η", grade.settings().getEta(), NUMBER)
                        * 1.75
                        * Vehicles.PRESENCE.getFirst()
                        * (1 + Vehicles.IMPACT)
                        * w.know("P", Vehicles.HEAVIEST_AXLE / 2, FORCE),
                FORCE,
                "3.4.1");
        double lever = w.given(
                "dv",
                0.9
                        * (thickness
                                - layers.stream()
                                        .mapToDouble(Layer::toBar)
                                        .max()
                                        .orElseThrow()),
                SECTION_LENGTH);
        double perimeter = w.step("bo", "2*(510 mm + 250 mm + 2*dv)", 2 * (0.76 + 2 * lever), SECTION_LENGTH, "");
        return Outcome.Rated.of(
                "5.13.3.6.3",
                "",
                load,
                w.step(
                        "Vr",
                        "0.9*0.33*√f'c*bo*dv",
                        Grade.SHEAR_PHI * 0.33 * grade.root() * perimeter * lever,
                        FORCE,
                        "5.13.3.6.3"),
                FORCE);
    }

    /** The width of 5.10.8 is taken as that of the whole item, at its widest. */
    private Outcome details(Working w) {
        var limits = new Limits(w);
        List<Vector3> corners = Selections.shells(slab).stream()
                .flatMap(each -> each.getJoints().stream())
                .map(Vector3::of)
                .toList();
        Vector3 far = Collections.max(
                corners,
                Comparator.comparingDouble(
                        corner -> corner.minus(corners.getFirst()).length()));
        double least = grade.shrinkageSteel(
                corners.stream()
                        .mapToDouble(corner -> corner.minus(far).length())
                        .max()
                        .orElseThrow(),
                thickness,
                w);
        limits.require(
                least,
                w.given(
                        "as",
                        layers.stream()
                                .mapToDouble(layer -> Bars.perMetre(layer.bars))
                                .min()
                                .orElseThrow(),
                        AREA_PER_LENGTH),
                AREA_PER_LENGTH,
                "5.10.8");
        limits.atMost(
                w.given(
                        "s",
                        layers.stream()
                                .mapToDouble(layer -> layer.bars.getSpacing())
                                .max()
                                .orElseThrow(),
                        SECTION_LENGTH),
                "smax",
                "",
                thickness > 0.45 ? 0.3 : min(0.45, 1.5 * thickness),
                SECTION_LENGTH,
                "5.10.3.2");
        limits.atLeast(w.given("cc", slab.getCover(), SECTION_LENGTH), "ccmin", "", 0.05, SECTION_LENGTH, "5.12.3");
        limits.atLeast(thickness, "hmin", "", 0.175, SECTION_LENGTH, "9.7.1.1");
        return limits.outcome();
    }
}
