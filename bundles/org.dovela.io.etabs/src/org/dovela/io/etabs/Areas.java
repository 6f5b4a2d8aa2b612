package org.dovela.io.etabs;

import static org.dovela.io.etabs.Texts.text;
import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.LENGTH;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dovela.model.Floor;
import org.dovela.model.Shell;
import org.dovela.model.ShellBehaviour;
import org.dovela.model.Spanning;
import org.dovela.model.Surface;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.io.foreign.Trapezoids;

/** Slabs, decks, walls and their openings. One that bends is made of shells, and one that does not of floors. */
final class Areas {
    private static final String MODIFIERS =
            "PROPMODF11 PROPMODF22 PROPMODF12 PROPMODM11 PROPMODM22 PROPMODM12 PROPMODV13 PROPMODV23 PROPMODM PROPMODW";

    /** ETABS's own largest element, 4 ft. */
    private static final double MESH = 1.2192;

    private final Building in;
    private final AreaProperties properties;
    private final Map<String, Area> areas = new LinkedHashMap<>();

    Areas(Building in, AreaProperties properties) {
        this.in = in;
        this.properties = properties;
    }

    Collection<Area> all() {
        return areas.values();
    }

    Area find(int line, String label, String storey) {
        return Building.find(areas, "AREAASSIGN", line, label, storey);
    }

    void read() {
        Map<String, Entry> plans = in.script.singles("AREA");
        in.script
                .objects("AREAASSIGN", 2)
                .forEach((key, fields) -> areas.put(
                        key,
                        new Area(
                                fields,
                                outline(Building.find(plans, "AREA", fields.line(), fields.first.word(0)), fields))));
        Map<String, List<Area>> openings = all().stream()
                .filter(area -> area.fields.yes("OPENING", false))
                .collect(Collectors.groupingBy(Area::storey));
        all().stream()
                .filter(area -> !area.fields.yes("OPENING", false))
                .forEach(area -> build(area, openings.getOrDefault(area.storey(), List.of())));
    }

    /** Its corners, turned so that a slab faces up, and without those along a side. */
    private Outline outline(Entry plan, Fields fields) {
        int count = plan.count(2);
        if (count < 3 || count > Trapezoids.MOST_CORNERS) {
            throw new Refusal(plan.line(), text("area.corners", fields.name(), Trapezoids.MOST_CORNERS));
        }
        List<Vector3> corners = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int below = plan.words().size() > 3 + count ? plan.count(3 + count + k) : 0;
            corners.add(Vector3.of(
                    in.joint(plan.word(3 + k), in.storey(fields.first.word(1), below, fields.line()), plan.line())));
        }
        for (int k = count - 1; k >= 0 && corners.size() > 3; k--) {
            var now = new Outline(corners);
            Vector3 chord = now.corner(k + 1).minus(now.corner(k - 1));
            if (now.side(k - 1).cross(chord).length() <= JointIndex.TOLERANCE * chord.length()) {
                corners.remove(k);
            }
        }
        var outline = new Outline(List.copyOf(corners));
        if (!(outline.area().length() > 1e-6)) {
            throw new Refusal(plan.line(), text("area.corners", fields.name(), Trapezoids.MOST_CORNERS));
        }
        return outline.area().unit().z() < -1e-3 ? new Outline(List.copyOf(corners.reversed())) : outline;
    }

    private void build(Area area, List<Area> openings) {
        Fields fields = area.fields;
        area.property =
                fields.choice("SECTION", "none").equals("none") ? Optional.empty() : Optional.of(properties.of(fields));
        boolean bends = area.property
                .filter(own -> area.isWall() || own.section().getBehaviour() != ShellBehaviour.MEMBRANE)
                .isPresent();
        List<Outline> pieces = pieces(area, openings, bends);
        for (Outline piece : pieces) {
            String name =
                    fields.name() + (pieces.size() == 1 ? "" : "." + (area.shells.size() + area.floors.size() + 1));
            if (bends) {
                mesh(shell(area, piece, name), area);
            } else {
                Floor floor =
                        place(in.add(in.model.getFloors(), FACTORY.createFloor(), fields.line()), area, piece, name);
                floor.setSpanning(
                        area.property.map(AreaProperties.Property::spanning).orElse(Spanning.TWO_WAY));
                floor.setBareEdges(true);
                area.floors.add(floor);
            }
        }
        if (fields.yes("TRANSFORMSTIFFNESSFOROFFSETS", false)
                && bends
                && (!fields.choice("CARDINALPOINT", "middle").equals("middle")
                        || fields.find(".*OFFSET\\d.*").isPresent())) {
            throw fields.unsupported("TRANSFORMSTIFFNESSFOROFFSETS");
        }
        in.noteMass(fields);
        fields.done(
                "PIER|SPANDREL|DIAPH|CARDINALPOINT|.*MESH.*|N[12]|.*EDGE.*|.*CONSTRAINT|ADDRESTRAINT|PROPMOD.*|LLRF|ANG|.*OFFSET\\d.*");
    }

    private List<Outline> pieces(Area area, List<Area> openings, boolean forShells) {
        Outline outline = area.outline;
        List<Outline> holes = openings.stream()
                .map(opening -> opening.outline)
                .filter(area::isNear)
                .filter(hole -> hole.corners().stream().allMatch(area::isInPlane))
                .filter(hole -> Trapezoids.of(outline, List.of(hole)).stream()
                                .mapToDouble(piece -> piece.area().length())
                                .sum()
                        < outline.area().length() - 1e-3)
                .toList();
        if (holes.isEmpty()
                && Trapezoids.isConvex(outline)
                && (!forShells || outline.corners().size() <= 4)) {
            return List.of(outline);
        }
        in.approximate(area.fields.line(), text("area.pieces"));
        return Trapezoids.of(outline, holes);
    }

    private <T extends Surface> T place(T surface, Area area, Outline piece, String name) {
        surface.setName(name);
        piece.corners().forEach(corner -> surface.getJoints().add(in.jointAt(corner, "~" + name, area.fields.line())));
        surface.setAngle(area.fields.orZero("ANG", ANGLE));
        return surface;
    }

    private Shell shell(Area area, Outline piece, String name) {
        Shell shell = place(in.add(in.model.getShells(), FACTORY.createShell(), area.fields.line()), area, piece, name);
        shell.setSection(area.property.orElseThrow().section());
        shell.setModifiers(FrameProperties.factors(FACTORY.createShellModifiers(), area.fields, MODIFIERS));
        area.shells.add(shell);
        return shell;
    }

    private void mesh(Shell shell, Area area) {
        Fields fields = area.fields;
        shell.setSupportEdges(area.isWall() || fields.yes("ADDRESTRAINT", false));
        if (shell.getSection().getBehaviour() == ShellBehaviour.MEMBRANE
                || fields.choice("OBJMESHTYPE", "").matches("no(ne|auto.*|mesh.*)")) {
            return;
        }
        String key = area.isWall() ? "WALLMESHMAXSIZE" : "FLOORMESHMAXSIZE";
        shell.setMeshSize(fields.find("MAX.*MESH.*SIZE|MESHMAXSIZE")
                .map(own -> fields.quantity(own, LENGTH))
                .or(() -> in.mesh.map(options -> options.orZero(key, LENGTH)))
                .filter(size -> size > 0)
                .orElse(MESH));
        in.approximate(fields.line(), text(area.isWall() ? "area.wallMesh" : "area.slabMesh"));
    }

    /** A slab that does not bend is still stiff in its plane, and has mass. A rigid diaphragm makes the first needless. */
    void addMembranes(Predicate<Area> rigid) {
        for (Area area : all()) {
            if (area.property.isEmpty() || area.floors.isEmpty()) {
                continue;
            }
            in.approximate(area.fields.line(), text("area.tributary"));
            if (rigid.test(area) && !in.model.getMassSource().isOwn()) {
                continue;
            }
            for (Floor floor : area.floors) {
                for (Outline piece : floor.getJoints().size() <= 4
                        ? List.of(Outline.of(floor))
                        : Trapezoids.of(Outline.of(floor), List.of())) {
                    Shell shell = shell(area, piece, area.fields.name() + " m" + (area.shells.size() + 1));
                    shell.setModifiers(
                            Objects.requireNonNullElseGet(shell.getModifiers(), FACTORY::createShellModifiers));
                    shell.getModifiers().setWeight(0);
                }
            }
        }
    }
}
