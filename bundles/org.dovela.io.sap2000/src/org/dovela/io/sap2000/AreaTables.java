package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dovela.model.Material;
import org.dovela.model.Shell;
import org.dovela.model.ShellBehaviour;
import org.dovela.model.ShellModifiers;
import org.dovela.model.ShellSection;
import org.dovela.model.derived.Outline;
import org.dovela.model.units.Measure;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;

/** Areas, their sections and their meshes. */
final class AreaTables {
    private final Import in;
    private final Names<Material> materials;
    private final Names<ShellSection> sections = new Names<>();

    AreaTables(Import in, Names<Material> materials) {
        this.in = in;
        this.materials = materials;
    }

    void read() {
        in.tables.read(
                "AREA SECTION PROPERTIES",
                "MatAngle DrillDOF TotalWt TotalMass",
                row -> sections.defineOrRefuse(row, "Section", () -> section(row)),
                (row, field) -> sections.refuse(row, "Section", row.unsupported(field)));
        Map<Area, Row> unassigned = new LinkedHashMap<>();
        in.tables.read(
                "CONNECTIVITY - AREA",
                "NumJoints Perimeter AreaArea Volume CentroidX CentroidY CentroidZ",
                row -> unassigned.putIfAbsent(area(row), row));
        in.tables.read("AREA SECTION ASSIGNMENTS", "", row -> {
            Area area = in.areas.get(row, "Area");
            Row defined = unassigned.remove(area);
            if (defined == null) {
                throw row.refusal(text("name.duplicate", "Area", row.word("Area")));
            }
            if (!row.key("Section", "none").equals("none")) {
                area.shell.setSection(sections.get(row, "Section"));
                in.add(in.model.getShells(), area.shell, defined);
            }
        });
        unassigned.forEach((area, row) -> {
            throw row.refusal(text("area.unassigned", area.shell.getName()));
        });
        in.tables.read(
                "AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL",
                "",
                row -> in.areas.get(row, "Area").shell.setAngle(in.orZero(row, "Angle", Measure.ANGLE)));
        in.tables.read(
                "AREA STIFFNESS MODIFIERS",
                "",
                row -> in.areas.get(row, "Area").shell.setModifiers(modifiers(row, 1)));
        in.tables.read(
                "AREA AUTO MESH ASSIGNMENTS",
                "MeshGroup Number1 Number2 Max1 Max2 PtsFromLine PtsFromPt RotAngle GenMaxSize LocalEdge LocalFace SubMeshSize",
                this::mesh);
    }

    private ShellSection section(Row row) {
        row.require("AreaType", "shell");
        row.require("Type", "shell-thin", "shell-thick", "plate-thin", "plate-thick", "membrane");
        String type = row.key("Type", "shell-thin");
        ShellSection section = Import.FACTORY.createShellSection();
        section.setName(row.word("Section"));
        section.setMaterial(materials.get(row, "Material"));
        section.setThickness(in.quantity(row, "Thickness", Measure.LENGTH));
        if (row.number("BendThick", row.number("Thickness")) != row.number("Thickness") && !type.equals("membrane")) {
            section.setBendingThickness(in.quantity(row, "BendThick", Measure.LENGTH));
        }
        section.setBehaviour(
                type.endsWith("thin")
                        ? ShellBehaviour.THIN
                        : type.endsWith("thick") ? ShellBehaviour.THICK : ShellBehaviour.MEMBRANE);
        section.setModifiers(modifiers(row, type.startsWith("plate") ? 0 : 1));
        return in.add(in.model.getShellSections(), section, row);
    }

    /** The modifiers of a section or of an area, whose fields are spelled differently; null where all are 1. */
    private static @Nullable ShellModifiers modifiers(Row row, double inPlane) {
        ShellModifiers modifiers = Import.FACTORY.createShellModifiers();
        for (EAttribute attribute : modifiers.eClass().getEAttributes()) {
            String name = attribute.getName();
            double value =
                    row.number(row.spelling(name, name + "Mod", name.length() > 3 ? name.charAt(0) + "Mod" : name), 1);
            modifiers.eSet(attribute, name.startsWith("f") ? inPlane * value : value);
        }
        return modifiers.eClass().getEAttributes().stream().anyMatch(modifiers::eIsSet) ? modifiers : null;
    }

    /** An area with more than four joints goes on in further rows. */
    private Area area(Row row) {
        if (in.areas.find(row, "Area").isEmpty()) {
            in.areas.define(row, "Area", new Area());
        }
        Area area = in.areas.get(row, "Area");
        area.shell.setName(row.word("Area"));
        area.shell.setDivisions1(1);
        area.shell.setDivisions2(1);
        for (int corner = 1; row.has("Joint" + corner); corner++) {
            area.shell.getJoints().add(in.joints.get(row, "Joint" + corner));
        }
        return area;
    }

    private void mesh(Row row) {
        Shell shell = in.areas.get(row, "Area").shell;
        shell.setSupportEdges(row.yes("SuppEdge", false));
        String type = row.key("MeshType", "none");
        boolean finer = row.yes("SubMesh", false);
        if (type.equals("numberofelements") && !finer) {
            shell.setDivisions1((int) row.number("Number1"));
            shell.setDivisions2((int) row.number("Number2"));
        } else if (type.equals("maximumsize") && !finer) {
            shell.setDivisions1(divisions(shell, 0, in.quantity(row, "Max1", Measure.LENGTH)));
            shell.setDivisions2(divisions(shell, 1, in.quantity(row, "Max2", Measure.LENGTH)));
        } else if (finer || !type.equals("none") && !type.equals("noautomeshing")) {
            shell.unsetDivisions1();
            shell.unsetDivisions2();
            double size = in.orZero(row, finer ? "SubMeshSize" : "GenMaxSize", Measure.LENGTH);
            if (size > 0) {
                shell.setMeshSize(size);
            }
            in.warnOnce(row, "area.ownMesh", row.word("MeshType", "None"));
        }
    }

    private static int divisions(Shell shell, int side, double size) {
        Outline outline = Outline.of(shell);
        return size > 0 && outline.corners().size() > 2
                ? (int) Math.ceil(Math.max(
                                        outline.side(side).length(),
                                        outline.side(side + 2).length())
                                / size
                        - 1e-6)
                : 1;
    }
}
