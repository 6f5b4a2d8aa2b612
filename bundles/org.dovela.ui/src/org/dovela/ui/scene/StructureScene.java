package org.dovela.ui.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.Insertion;
import org.dovela.model.Joint;
import org.dovela.model.Lane;
import org.dovela.model.Link;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.PileSoil;
import org.dovela.model.Section;
import org.dovela.model.Shell;
import org.dovela.model.SoilLayer;
import org.dovela.model.Surface;
import org.dovela.model.derived.Insertions;
import org.dovela.model.derived.LaneLine;
import org.dovela.model.derived.Outline;
import org.dovela.model.derived.Piles;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;
import org.dovela.ui.widgets.Palette;
import org.eclipse.emf.ecore.EObject;

/** Draws the objects of a model, valid or not. */
public final class StructureScene {
    private static final int[] AXIS_COLOURS = {0xD55E00, Palette.LOAD, Palette.POSITIVE};

    private final Scene scene;
    private final Predicate<EObject> shown;
    private final Set<Layer> layers;
    private final Map<Section, List<List<Vector3>>> outlines = new HashMap<>();

    public StructureScene(Scene scene, Predicate<EObject> shown, Set<Layer> layers) {
        this.scene = scene;
        this.shown = shown;
        this.layers = layers;
    }

    public void draw(Model model, ToIntFunction<Member> colour) {
        boolean large = model.getMembers().size() > 1500;
        for (Joint joint : model.getJoints().stream().filter(shown).toList()) {
            scene.extent.add(Vector3.of(joint));
            if (!large) {
                scene.mark(Vector3.of(joint), Scene.Sign.DOT, Vector3.ZERO, Palette.FAINT);
            }
            if (layers.contains(Layer.JOINT_NAMES)) {
                scene.caption(Vector3.of(joint), joint.getName(), 0);
            }
        }
        model.getMembers().stream()
                .filter(shown)
                .forEach(member -> draw(member, colour.applyAsInt(member), large ? 1 : 2));
        Stream.concat(model.getShells().stream(), model.getFloors().stream())
                .filter(shown)
                .filter(surface -> surface.getJoints().size() > 2)
                .forEach(this::draw);
        for (Link link : model.getLinks().stream().filter(shown).toList()) {
            scene.line(Vector3.of(link.getI()), Vector3.of(link.getJ()), Palette.LOAD, 3);
            scene.mark(Vector3.of(link.getJ()), Scene.Sign.SPRING, Vector3.ZERO, Palette.LOAD);
        }
        if (layers.contains(Layer.LANES)) {
            model.getLanes().forEach(this::draw);
        }
        if (layers.contains(Layer.SUPPORTS)) {
            model.getSoil().stream().filter(PileSoil.class::isInstance).forEach(soil -> draw((PileSoil) soil));
            model.getSupports().stream()
                    .filter(support -> shown.test(support.getJoint()))
                    .forEach(support -> scene.mark(
                            Vector3.of(support.getJoint()),
                            support.getFixed().size() == 6 ? Scene.Sign.CLAMP : Scene.Sign.PIN,
                            Vector3.ZERO,
                            Palette.INK));
            model.getSprings().stream()
                    .filter(spring -> shown.test(spring.getJoint()))
                    .forEach(spring ->
                            scene.mark(Vector3.of(spring.getJoint()), Scene.Sign.SPRING, Vector3.ZERO, Palette.INK));
        }
    }

    private void draw(Lane lane) {
        List<LaneLine.Leg> legs = LaneLine.of(lane).legs().stream()
                .filter(leg -> Vector3.Z.cross(leg.to().minus(leg.from())).length() > 0
                        && leg.member()
                                .map(shown::test)
                                .orElseGet(() -> lane.getPath().stream().allMatch(shown)))
                .toList();
        for (LaneLine.Leg leg : legs) {
            for (double side : new double[] {-0.5, 0.5}) {
                double aside = lane.getEccentricity() + side * lane.getWidth();
                scene.line(leg.at(leg.station(), aside), leg.at(leg.station() + leg.length(), aside), Palette.LOAD, 1);
                scene.extent.add(leg.at(leg.station(), aside));
            }
        }
        legs.stream().limit(1).forEach(leg -> {
            scene.mark(leg.at(leg.station(), lane.getEccentricity()), Scene.Sign.ARROW, leg.way(), Palette.LOAD);
            scene.caption(leg.at(leg.station(), lane.getEccentricity()), lane.getName(), 0);
        });
    }

    /** A spring at the top of each layer that a member meets, and one under its tip. */
    private void draw(PileSoil soil) {
        for (Member member : Selections.members(soil).stream().filter(shown).toList()) {
            Vector3 foot = Vector3.of(Piles.foot(member));
            Vector3 rise = Vector3.of(Piles.head(member)).minus(foot);
            double level = soil.getGround();
            for (SoilLayer layer : soil.getLayers()) {
                if (level > foot.z() && level <= foot.z() + rise.z()) {
                    scene.mark(
                            foot.plus(rise.times((level - foot.z()) / rise.z())),
                            Scene.Sign.SPRING,
                            Vector3.ZERO,
                            Palette.FAINT);
                }
                level -= layer.getThickness();
            }
        }
        Piles.tips(soil).stream()
                .filter(tip -> soil.isSetTip() && shown.test(tip))
                .forEach(tip -> scene.mark(Vector3.of(Piles.foot(tip)), Scene.Sign.SPRING, Vector3.ZERO, Palette.INK));
    }

    private void draw(Member member, int colour, int width) {
        Vector3 start = Vector3.of(member.getI());
        Vector3 chord = Vector3.of(member.getJ()).minus(start);
        List<List<Vector3>> loops = layers.contains(Layer.EXTRUDED)
                ? outlines.computeIfAbsent(member.getSection(), SectionOutline::of)
                : List.of();
        if (loops.isEmpty()) {
            scene.line(start, start.plus(chord), colour, width);
        } else {
            extrude(member, loops.getFirst(), colour);
        }
        if (layers.contains(Layer.RELEASES) && !member.getReleaseI().isEmpty()) {
            scene.mark(start.plus(chord.times(0.07)), Scene.Sign.RING, Vector3.ZERO, Palette.INK);
        }
        if (layers.contains(Layer.RELEASES) && !member.getReleaseJ().isEmpty()) {
            scene.mark(start.plus(chord.times(0.93)), Scene.Sign.RING, Vector3.ZERO, Palette.INK);
        }
        annotate(start.plus(chord.times(0.5)), member, member.getSection().getName(), () -> LocalAxes.of(member));
    }

    private void annotate(Vector3 middle, Named object, String section, Supplier<LocalAxes> axes) {
        for (int axis = 0; axis < 3 && layers.contains(Layer.AXES); axis++) {
            scene.mark(middle, Scene.Sign.AXIS, axes.get().toGlobal(Vector3.axis(axis)), AXIS_COLOURS[axis]);
        }
        String words = ((layers.contains(Layer.MEMBER_NAMES) ? object.getName() : "") + " "
                        + (layers.contains(Layer.SECTION_NAMES) ? section : ""))
                .strip();
        if (!words.isEmpty()) {
            scene.caption(middle, words, 0);
        }
    }

    private void extrude(Member member, List<Vector3> loop, int colour) {
        LocalAxes axes = LocalAxes.of(member);
        Vector3 offset = Insertions.offset(
                member,
                member.getInsertion() == Insertion.CENTROID
                        ? new Shape.General()
                        : CrossSection.of(member.getSection()).shape());
        prism(
                loop.stream()
                        .map(point -> Vector3.of(member.getI())
                                .plus(axes.toGlobal(offset.plus(new Vector3(0, point.y(), point.x())))))
                        .toList(),
                Vector3.of(member.getJ()).minus(Vector3.of(member.getI())),
                colour,
                loop.stream().allMatch(point -> new Outline(loop).surrounds(point, 1e-9)));
    }

    private void prism(List<Vector3> base, Vector3 reach, int colour, boolean convex) {
        var outline = new Outline(base);
        for (int k = 0; k < base.size(); k++) {
            scene.polygon(
                    List.of(
                            outline.corner(k),
                            outline.corner(k + 1),
                            outline.corner(k + 1).plus(reach),
                            outline.corner(k).plus(reach)),
                    colour,
                    true);
        }
        if (convex) {
            scene.polygon(base, colour, true);
            scene.polygon(base.stream().map(reach::plus).toList(), colour, true);
        }
    }

    private void draw(Surface surface) {
        Outline outline = Outline.of(surface);
        if (surface instanceof Shell shell && layers.contains(Layer.EXTRUDED)) {
            Vector3 thickness = outline.area().unit().times(shell.getSection().getThickness());
            prism(
                    outline.corners().stream()
                            .map(corner -> corner.minus(thickness.times(0.5)))
                            .toList(),
                    thickness,
                    Palette.SLAB,
                    true);
        } else {
            scene.polygon(outline.corners(), surface instanceof Shell ? Palette.STEEL : Palette.SLAB, false);
            IntStream.range(0, outline.corners().size())
                    .filter(_ -> surface instanceof Shell)
                    .forEach(k -> scene.line(outline.corner(k), outline.corner(k + 1), Palette.FAINT, 1));
        }
        annotate(
                outline.centre(),
                surface,
                surface instanceof Shell shell ? shell.getSection().getName() : "",
                () -> LocalAxes.of(surface));
    }
}
