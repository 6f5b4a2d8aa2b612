package org.dovela.io.sap2000;

import static java.lang.Math.min;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MASS;
import static org.dovela.model.units.Measure.MASS_PER_AREA;
import static org.dovela.model.units.Measure.MASS_PER_LENGTH;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.ROTATIONAL_MASS;
import static org.dovela.model.units.Measure.ROTATIONAL_STIFFNESS;
import static org.dovela.model.units.Measure.SUBGRADE_MODULUS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovela.model.Acts;
import org.dovela.model.AddedMass;
import org.dovela.model.AreaMass;
import org.dovela.model.AreaSpring;
import org.dovela.model.Constraint;
import org.dovela.model.Diaphragm;
import org.dovela.model.Dof;
import org.dovela.model.Floor;
import org.dovela.model.GridLine;
import org.dovela.model.Group;
import org.dovela.model.Insertion;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.JointMass;
import org.dovela.model.LineMass;
import org.dovela.model.LineSpring;
import org.dovela.model.Link;
import org.dovela.model.LoadDirection;
import org.dovela.model.MassSource;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Modifiers;
import org.dovela.model.Named;
import org.dovela.model.Section;
import org.dovela.model.Shell;
import org.dovela.model.Soil;
import org.dovela.model.SoilSpring;
import org.dovela.model.Spring;
import org.dovela.model.Surface;
import org.dovela.model.derived.JointValues;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.query.Materials;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Writes joints, frames, areas and links, with what holds them and their masses. */
record StructureExport(Export out) {
    private static final List<String> POINTS = List.of(
            "10 (centroid)",
            "1 (bottom left)",
            "2 (bottom center)",
            "3 (bottom right)",
            "4 (middle left)",
            "5 (middle center)",
            "6 (middle right)",
            "7 (top left)",
            "8 (top center)",
            "9 (top right)");

    void write() {
        Model model = out.model;
        Export.Line active = out.row("ACTIVE DEGREES OF FREEDOM");
        Dof.VALUES.forEach(dof -> active.put(
                dof.getLiteral().toUpperCase(Locale.ROOT), !model.getInactive().contains(dof)));
        model.getJoints()
                .forEach(joint -> out.row("JOINT COORDINATES", "Joint", joint)
                        .put("CoordSys", "GLOBAL")
                        .put("CoordType", "Cartesian")
                        .put("XorR", joint.getX(), LENGTH)
                        .put("Y", joint.getY(), LENGTH)
                        .put("Z", joint.getZ(), LENGTH));
        Map<Joint, List<Dof>> held = new LinkedHashMap<>();
        model.getSupports()
                .forEach(support -> held.computeIfAbsent(support.getJoint(), _ -> new ArrayList<>())
                        .addAll(support.getFixed()));
        held.forEach((joint, fixed) ->
                out.row("JOINT RESTRAINT ASSIGNMENTS", "Joint", joint).fixed(fixed));
        for (Spring spring : model.getSprings()) {
            out.row("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED", "Joint", spring.getJoint())
                    .put("CoordSys", "GLOBAL")
                    .six("U", "R", JointValues.of(spring), FORCE_PER_LENGTH, ROTATIONAL_STIFFNESS);
            if (spring.getActs() != Acts.BOTH) {
                out.lose(ModelPackage.Literals.SPRING__ACTS, spring.getJoint());
            }
        }
        model.getMembers().forEach(this::frame);
        model.getShells().forEach(this::shell);
        for (Floor floor : model.getFloors()) {
            area(floor, "None");
            if (!Selections.members(floor).isEmpty()) {
                out.lose(ModelPackage.Literals.MEMBER_SELECTION__MEMBERS, floor);
            }
        }
        model.getLinks().forEach(this::link);
        model.getConstraints().forEach(this::constraint);
        model.getSoil().forEach(this::soil);
        model.getMasses().forEach(this::mass);
        model.getGroups().forEach(this::group);
        model.getStoreys().forEach(storey -> grid("Z", storey, storey.getZ()));
        for (GridLine line : model.getGrid()) {
            if (line.getX1() == line.getX2() || line.getY1() == line.getY2()) {
                grid(
                        line.getX1() == line.getX2() ? "X" : "Y",
                        line,
                        line.getX1() == line.getX2() ? line.getX1() : line.getY1());
            } else {
                out.lose(ModelPackage.Literals.MODEL__GRID, line);
            }
        }
    }

    private void grid(String axis, Named line, double at) {
        out.row("GRID LINES")
                .put("CoordSys", "GLOBAL")
                .put("AxisDir", axis)
                .put("GridID", out.name(line))
                .put("XRYZCoord", at, LENGTH);
    }

    private void frame(Member member) {
        Function<String, Export.Line> row = table -> out.row(table, "Frame", member);
        row.apply("CONNECTIVITY - FRAME")
                .put("JointI", out.name(member.getI()))
                .put("JointJ", out.name(member.getJ()))
                .put("IsCurved", false);
        row.apply("FRAME SECTION ASSIGNMENTS")
                .put("AnalSect", out.name(member.getSection()))
                .put("MatProp", "Default");
        row.apply("FRAME AUTO MESH ASSIGNMENTS")
                .put("AutoMesh", true)
                .put("AtJoints", member.isConnectsAlong())
                .put("AtFrames", false)
                .put("NumSegments", member.getDivisions());
        if (member.getAngle() != 0) {
            row.apply("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL").put("Angle", member.getAngle(), ANGLE);
        }
        if (!member.getReleaseI().isEmpty() || !member.getReleaseJ().isEmpty()) {
            Export.Line releases = row.apply("FRAME RELEASE ASSIGNMENTS 1 - GENERAL");
            InternalForce.VALUES.forEach(force -> releases.put(
                            force.getLiteral() + "I", member.getReleaseI().contains(force))
                    .put(force.getLiteral() + "J", member.getReleaseJ().contains(force)));
        }
        MassSource source = out.model.getMassSource();
        boolean massAtEnds = source != null && source.isOwn() && source.isAtEnds();
        Modifiers modifiers = massAtEnds ? withoutMass(member) : member.getModifiers();
        if (modifiers != null) {
            PropertyExport.modifiers(
                    row.apply("FRAME PROPERTY MODIFIERS"),
                    modifiers,
                    "AMod AS2Mod AS3Mod JMod I22Mod I33Mod MassMod WeightMod");
        }
        if (member.getEndZoneI() + member.getEndZoneJ() > 0) {
            row.apply("FRAME OFFSET ALONG LENGTH ASSIGNMENTS")
                    .put("Type", "User")
                    .put("LengthI", member.getEndZoneI(), LENGTH)
                    .put("LengthJ", member.getEndZoneJ(), LENGTH)
                    .put("RigidFactor", member.getRigidZone());
        }
        if (member.getInsertion() != Insertion.CENTROID || member.getOffset2() != 0 || member.getOffset3() != 0) {
            Export.Line point = row.apply("FRAME INSERTION POINT ASSIGNMENTS")
                    .put("CardinalPt", POINTS.get(member.getInsertion().getValue()))
                    .put("CoordSys", "Local")
                    .put("Transform", true);
            Stream.of("I", "J")
                    .forEach(end -> point.put("JtOffsetY" + end, member.getOffset2(), LENGTH)
                            .put("JtOffsetZ" + end, member.getOffset3(), LENGTH));
        }
        if (member.getActs() != Acts.BOTH) {
            row.apply("FRAME TENSION AND COMPRESSION LIMITS")
                    .put("TensLimit", member.getActs() == Acts.COMPRESSION_ONLY)
                    .put("CompLimit", member.getActs() == Acts.TENSION_ONLY)
                    .put("Tension", 0)
                    .put("Compression", 0);
        }
    }

    private void area(Surface surface, String section) {
        List<Joint> joints = surface.getJoints();
        for (int first = 0; first < joints.size(); first += 4) {
            Export.Line row = out.row("CONNECTIVITY - AREA", "Area", surface);
            if (first == 0) {
                row.put("NumJoints", joints.size());
            }
            for (int k = first; k < min(joints.size(), first + 4); k++) {
                row.put("Joint" + (k - first + 1), out.name(joints.get(k)));
            }
        }
        out.row("AREA SECTION ASSIGNMENTS", "Area", surface).put("Section", section);
        if (surface.getAngle() != 0) {
            out.row("AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Area", surface).put("Angle", surface.getAngle(), ANGLE);
        }
    }

    private void shell(Shell shell) {
        area(shell, out.name(shell.getSection()));
        if (shell.getModifiers() != null) {
            PropertyExport.modifiers(
                    out.row("AREA STIFFNESS MODIFIERS", "Area", shell),
                    shell.getModifiers(),
                    "f11 f22 f12 m11 m22 m12 v13 v23 MassMod WeightMod");
        }
        Export.Line mesh = out.row("AREA AUTO MESH ASSIGNMENTS", "Area", shell).put("SuppEdge", shell.isSupportEdges());
        if (shell.isSetDivisions1()) {
            mesh.put("MeshType", "Number of Elements")
                    .put("Number1", shell.getDivisions1())
                    .put("Number2", shell.getDivisions2());
        } else {
            mesh.put("MeshType", "General Divide Tool").put("GenMaxSize", shell.getMeshSize(), LENGTH);
        }
    }

    private void link(Link link) {
        double length = Vector3.of(link.getJ()).minus(Vector3.of(link.getI())).length();
        double[] stiffness = {link.getU1(), link.getU2(), link.getU3(), link.getR1(), link.getR2(), link.getR3()};
        out.row("LINK PROPERTY DEFINITIONS 01 - GENERAL", "Link", link).put("LinkType", "Linear");
        for (int k = 0; k < 6; k++) {
            Export.Line row = out.row("LINK PROPERTY DEFINITIONS 02 - LINEAR", "Link", link)
                    .put("DOF", (k < 3 ? "U" : "R") + (k % 3 + 1))
                    .put("Fixed", false)
                    .put(k < 3 ? "TransKE" : "RotKE", stiffness[k], k < 3 ? FORCE_PER_LENGTH : ROTATIONAL_STIFFNESS);
            if (k == 1 || k == 2) {
                row.put(
                        "DJ",
                        link.getAt() == null
                                ? length / 2
                                : length - link.getAt().along(length),
                        LENGTH);
            }
        }
        out.row("CONNECTIVITY - LINK", "Link", link)
                .put("JointI", out.name(link.getI()))
                .put("JointJ", out.name(link.getJ()));
        out.row("LINK PROPERTY ASSIGNMENTS", "Link", link)
                .put("LinkType", "Linear")
                .put("LinkJoints", "TwoJoint")
                .put("LinkProp", out.name(link));
        out.row("LINK LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Link", link).put("Angle", link.getAngle(), ANGLE);
    }

    private void constraint(Constraint constraint) {
        String kind = constraint instanceof Diaphragm ? "Diaphragm" : "Body";
        String name = out.name("constraint", constraint);
        Export.Line row = out.row("CONSTRAINT DEFINITIONS - " + kind.toUpperCase(Locale.ROOT))
                .put("Name", name)
                .put("CoordSys", "GLOBAL");
        if (constraint instanceof Diaphragm floor) {
            row.put("Axis", floor.getNormal().getLiteral());
        } else {
            Dof.VALUES.forEach(dof -> row.put(dof.getLiteral().toUpperCase(Locale.ROOT), true));
        }
        Selections.joints(constraint)
                .forEach(joint -> out.row("JOINT CONSTRAINT ASSIGNMENTS", "Joint", joint)
                        .put("Constraint", name)
                        .put("Type", kind));
    }

    private void soil(Soil soil) {
        switch (soil) {
            case LineSpring line ->
                Selections.members(line)
                        .forEach(member -> spring(
                                line,
                                out.row("FRAME SPRING ASSIGNMENTS", "Frame", member)
                                        .put("Stiffness", line.getK(), PRESSURE)));
            case AreaSpring area ->
                Selections.shells(area)
                        .forEach(shell -> spring(
                                area,
                                out.row("AREA SPRING ASSIGNMENTS", "Area", shell)
                                        .put("Stiffness", area.getK(), SUBGRADE_MODULUS)
                                        .put("Face", "Bottom")));
            default -> out.lose(soil.eClass(), soil);
        }
    }

    private static void spring(SoilSpring spring, Export.Line row) {
        row.put("Type", "Simple")
                .put(
                        "SimpleType",
                        List.of("Tension and Compression", "Tension Only", "Compression Only")
                                .get(spring.getActs().getValue()));
        if (spring.getDirection().getValue() >= LoadDirection.LOCAL1_VALUE) {
            row.put("Dir1Type", "Object Axes").put("Dir", spring.getDirection().getLiteral());
        } else {
            Vector3 along = LocalAxes.along(Vector3.X).direction(spring.getDirection());
            row.put("Dir1Type", "User Vector")
                    .put("CoordSys", "GLOBAL")
                    .put("VecX", along.x())
                    .put("VecY", along.y())
                    .put("VecZ", along.z());
        }
    }

    /** Writes a member's own mass at its two joints, and gives its modifiers without it. */
    private Modifiers withoutMass(Member member) {
        Section section = member.getSection();
        Modifiers own = member.getModifiers() == null
                ? Ledger.FACTORY.createModifiers()
                : EcoreUtil.copy(member.getModifiers());
        JointMass ends = Ledger.FACTORY.createJointMass();
        ends.getJoints().addAll(List.of(member.getI(), member.getJ()));
        ends.setMass(CrossSection.of(section).properties().area()
                * Materials.density(section.getMaterial())
                * Members.length(member)
                / 2
                * Members.modifier(member, Modifiers::getMass));
        mass(ends);
        own.setMass(0);
        return own;
    }

    private void mass(AddedMass added) {
        switch (added) {
            case JointMass m ->
                Selections.joints(m)
                        .forEach(joint -> out.row("JOINT ADDED MASS ASSIGNMENTS", "Joint", joint)
                                .put("CoordSys", "GLOBAL")
                                .six(
                                        "Mass",
                                        "MMI",
                                        new double[] {
                                            m.getMass() + m.getUx(),
                                            m.getMass() + m.getUy(),
                                            m.getMass() + m.getUz(),
                                            m.getRx(),
                                            m.getRy(),
                                            m.getRz()
                                        },
                                        MASS,
                                        ROTATIONAL_MASS));
            case LineMass m ->
                Selections.members(m)
                        .forEach(member -> out.row("FRAME ADDED MASS ASSIGNMENTS", "Frame", member)
                                .put("MassPerLen", m.getMass(), MASS_PER_LENGTH));
            case AreaMass m ->
                Selections.shells(m)
                        .forEach(shell -> out.row("AREA ADDED MASS ASSIGNMENTS", "Area", shell)
                                .put("MassPerArea", m.getMass(), MASS_PER_AREA));
            default -> out.lose(added.eClass(), added);
        }
    }

    private void group(Group group) {
        out.row("GROUPS 1 - DEFINITIONS", "GroupName", group);
        Stream.of(group.getJoints(), group.getMembers(), group.getShells(), group.getFloors())
                .<Named>flatMap(List::stream)
                .forEach(each -> out.row("GROUPS 2 - ASSIGNMENTS", "GroupName", group)
                        .put("ObjectType", each instanceof Joint ? "Joint" : each instanceof Member ? "Frame" : "Area")
                        .put("ObjectLabel", out.name(each)));
    }
}
