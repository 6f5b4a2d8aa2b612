package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dovela.code.nsr10.concrete.frames.ColumnSection;
import org.dovela.code.nsr10.concrete.frames.Frame;
import org.dovela.code.nsr10.concrete.items.Beam;
import org.dovela.code.nsr10.concrete.items.Column;
import org.dovela.code.nsr10.concrete.items.Corbel;
import org.dovela.code.nsr10.concrete.items.Footing;
import org.dovela.code.nsr10.concrete.items.FreeSection;
import org.dovela.code.nsr10.concrete.items.Joist;
import org.dovela.code.nsr10.concrete.items.OneWay;
import org.dovela.code.nsr10.concrete.items.Pad;
import org.dovela.code.nsr10.concrete.items.Punching;
import org.dovela.code.nsr10.concrete.items.RetainingWall;
import org.dovela.code.nsr10.concrete.items.Slab;
import org.dovela.code.nsr10.concrete.items.SlabPanel;
import org.dovela.code.nsr10.concrete.items.Stair;
import org.dovela.code.nsr10.concrete.items.StripFooting;
import org.dovela.code.nsr10.concrete.items.Wall;
import org.dovela.code.nsr10.loads.DesignSpectrum;
import org.dovela.code.nsr10.loads.settings.SiteSettings;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.model.DesignItem;
import org.dovela.model.Joint;
import org.dovela.model.Model;
import org.dovela.model.SectionCut;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Checks the design items of a model, and keeps what it proposes for them. */
final class Items {
    private final Model model;
    private final Frame frame;
    private final SectionDesigns sections;
    private final Map<DesignItem, List<SectionCut>> cuts;
    private final Map<DesignItem, DesignItem> completed = new LinkedHashMap<>();
    private final Map<DesignItem, DesignItem> checked = new LinkedHashMap<>();
    private final Map<DesignItem, ItemDesign> designs = new HashMap<>();
    private final List<Problem> warnings = new ArrayList<>();

    Items(Model model, Frame frame, ColumnSection.Drawn drawn, Map<DesignItem, List<SectionCut>> cuts) {
        this.model = model;
        this.frame = frame;
        this.cuts = cuts;
        sections = new SectionDesigns(frame, drawn);
    }

    Map<DesignItem, DesignItem> completed() {
        return completed;
    }

    /** It works on a copy, which takes whatever is proposed. */
    List<Rule> rules(DesignItem item) {
        DesignItem copy = EcoreUtil.copy(item);
        ItemDesign design = design(item, copy);
        List<Choice> open = design.choices().stream().filter(Choice::open).toList();
        boolean passes = open.isEmpty() || design.complete(open);
        List<Rule> rules = new ArrayList<>(design.rules());
        if (!open.isEmpty()) {
            rules.addFirst(ConcreteChecker.proposed(passes, Descriptions.filled(item, copy)));
        }
        if (passes && !open.isEmpty()) {
            completed.put(item, copy);
        }
        checked.put(item, copy);
        designs.put(item, design);
        return rules;
    }

    /** The bars of an item, as they were checked. */
    List<BarDrawing> drawings(DesignItem item) {
        try {
            return designs.containsKey(item)
                    ? designs.get(item).drawings(model, item)
                    : List.of(BarDrawing.none(text("drawing.item"), List.of(item), text("drawing.unchecked")));
        } catch (OutOfScopeException e) {
            return List.of(BarDrawing.none(text("drawing.item"), List.of(item), e.reason()));
        }
    }

    /** The footing under each joint that has one, as it was checked. */
    Map<Joint, Footing> footings() {
        Map<Joint, Footing> footings = new HashMap<>();
        checked.values().stream()
                .filter(Footing.class::isInstance)
                .map(Footing.class::cast)
                .forEach(footing -> Selections.joints(footing).forEach(joint -> footings.put(joint, footing)));
        return footings;
    }

    private ItemDesign design(DesignItem item, DesignItem copy) {
        return switch (copy) {
            case Beam beam -> sections.beam(beam);
            case Corbel corbel -> new CorbelDesign(corbel, frame);
            case Column column -> sections.column(column);
            case FreeSection section -> sections.free(section);
            case Punching punching -> sections.punching(punching);
            case Wall wall -> new WallDesign(wall, frame, model, cuts.getOrDefault(item, List.of()));
            case Slab slab -> new SlabDesign(slab, frame.settings);
            case Joist joist -> new JoistDesign(joist, frame.settings);
            case Stair stair -> new StairDesign(stair, frame.settings);
            case SlabPanel panel ->
                new PanelDesign(
                        panel,
                        frame,
                        model.getItems().stream()
                                .filter(Punching.class::isInstance)
                                .map(each -> ((Punching) each).getJoint())
                                .collect(Collectors.toSet()));
            case Footing footing -> new FootingDesign(footing, FootingLoads.of(footing, frame));
            case StripFooting strip -> new FootingDesign(strip, FootingLoads.of(strip, frame));
            default -> retaining(item, (RetainingWall) copy);
        };
    }

    private ItemDesign retaining(DesignItem item, RetainingWall wall) {
        Optional<Double> ground = model.getCodes().stream()
                .filter(SiteSettings.class::isInstance)
                .findFirst()
                .flatMap(site -> DesignSpectrum.peakOf((SiteSettings) site));
        double kh = wall.isSetKh() ? wall.getKh() : ground.orElse(0.0);
        warnings.add(Problem.of(item, text("warning.slope")));
        if (kh == 0) {
            warnings.add(Problem.of(item, text("warning.noKh")));
        }
        if (wall.getFront() + wall.getBase() < 1 - 1e-9) {
            warnings.add(Problem.of(item, text("warning.shallow")));
        }
        return new RetainingDesign(wall, kh);
    }

    List<Problem> warnings() {
        List<Problem> all = new ArrayList<>(warnings);
        List<Map.Entry<DesignItem, Outline>> plans = new ArrayList<>();
        checked.forEach((item, copy) -> {
            plans(copy).forEach(plan -> {
                plans.stream()
                        .filter(other -> overlap(plan, other.getValue()))
                        .findFirst()
                        .ifPresent(other -> all.add(Problem.of(
                                item, text("warning.overlap", other.getKey().getName()))));
                plans.add(Map.entry(item, plan));
            });
            if (copy instanceof OneWay slab
                    && !slab.getLoads().getFloors().isEmpty()
                    && weight(slab) > 1.02 * slab.getLoads().getSlab()) {
                all.add(Problem.of(
                        item,
                        text(
                                "warning.slabWeight",
                                weight(slab) / 1e3,
                                slab.getLoads().getName())));
            }
        });
        return all;
    }

    private static double weight(OneWay item) {
        return item instanceof Joist joist
                ? JoistDesign.weight(joist, Working.NONE)
                : item instanceof Slab slab ? FloorSpan.unitWeight(slab, Working.NONE) * slab.getThickness() : 0;
    }

    /** Where a footing lies, under each of its joints or under its wall. */
    private List<Outline> plans(DesignItem item) {
        if (item instanceof Footing footing) {
            return Selections.joints(footing).stream()
                    .map(joint -> plan(footing, Vector3.of(joint), FootingLoads.axis2(joint, frame)))
                    .toList();
        }
        if (item instanceof StripFooting strip && !Selections.shells(strip).isEmpty()) {
            Pier pier = Pier.of(Selections.shells(strip));
            return List.of(plan(strip, pier.centre(), pier.along()));
        }
        return List.of();
    }

    private static Outline plan(Pad pad, Vector3 centre, Vector3 axis2) {
        Vector3 along = axis2.times(pad.getLength2() / 2);
        Vector3 across = Vector3.Z.cross(axis2).times(pad.getLength3() / 2);
        return new Outline(List.of(
                centre.minus(along).minus(across),
                centre.plus(along).minus(across),
                centre.plus(along).plus(across),
                centre.minus(along).plus(across)));
    }

    private static boolean overlap(Outline one, Outline other) {
        Outline shared = one;
        for (int side = 0; side < 4 && shared.corners().size() > 2; side++) {
            shared = shared.clipped(other.corner(side), Vector3.Z.cross(other.side(side)));
        }
        return abs(one.corner(0).z() - other.corner(0).z()) < 1
                && shared.corners().size() > 2
                && shared.area().length() > 1e-3;
    }
}
