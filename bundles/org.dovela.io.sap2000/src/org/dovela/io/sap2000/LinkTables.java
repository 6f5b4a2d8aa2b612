package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dovela.model.Link;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.units.Distance;
import org.dovela.model.units.Measure;

/** Linear links between two joints. */
record LinkTables(Import in) {
    /** What stands for a fixed direction, in N/m or N·m/rad. */
    private static final double FIXED = 1e14;

    /** A link property: the rows of its directions. */
    private record Property(List<Row> directions) {}

    void read() {
        var properties = new Names<Property>();
        in.tables.read(
                "LINK PROPERTY DEFINITIONS 01 - GENERAL",
                "DefLength DefArea StiffDFact",
                row -> properties.defineOrRefuse(row, "Link", () -> {
                    row.require("LinkType", "linear");
                    return new Property(new ArrayList<>());
                }),
                (row, field) -> properties.refuse(row, "Link", row.unsupported(field)));
        in.tables.read(
                "LINK PROPERTY DEFINITIONS 02 - LINEAR",
                "DOF Fixed TransKE RotKE DJ",
                row -> properties.find(row, "Link").ifPresent(property -> property.directions.add(row)),
                (row, field) -> properties.refuse(row, "Link", row.unsupported(field)));
        var links = new Names<Link>();
        Map<Link, Row> unassigned = new LinkedHashMap<>();
        in.tables.read("CONNECTIVITY - LINK", "Length CentroidX CentroidY CentroidZ", row -> {
            Link link = in.add(in.model.getLinks(), Import.FACTORY.createLink(), row);
            link.setName(row.word("Link"));
            link.setI(in.joints.get(row, "JointI"));
            link.setJ(in.joints.get(row, "JointJ"));
            links.define(row, "Link", link);
            unassigned.put(link, row);
        });
        in.tables.read("LINK PROPERTY ASSIGNMENTS", "LinkType LinkJoints", row -> {
            Link link = links.get(row, "Link");
            if (row.number("PropMod", 1) != 1) {
                throw row.unsupported("PropMod");
            }
            assign(link, properties.get(row, "LinkProp"), row);
            unassigned.remove(link);
        });
        unassigned.forEach((link, row) -> {
            throw row.refusal(text("link.unassigned", link.getName()));
        });
        in.tables.read(
                "LINK LOCAL AXES ASSIGNMENTS 1 - TYPICAL",
                "",
                row -> links.get(row, "Link").setAngle(in.orZero(row, "Angle", Measure.ANGLE)));
    }

    private void assign(Link link, Property property, Row assignment) {
        if (property.directions.isEmpty()) {
            throw assignment.unsupported("LinkProp");
        }
        Set<Double> fromJ = new HashSet<>();
        for (Row row : property.directions) {
            row.require("DOF", "u1", "u2", "u3", "r1", "r2", "r3");
            String dof = row.word("DOF").toLowerCase(Locale.ROOT);
            boolean fixed = row.yes("Fixed", false);
            double stiffness = fixed
                    ? FIXED
                    : dof.startsWith("u")
                            ? in.quantity(row, "TransKE", Measure.FORCE_PER_LENGTH)
                            : in.quantity(row, "RotKE", Measure.ROTATIONAL_STIFFNESS);
            link.eSet(link.eClass().getEStructuralFeature(dof), stiffness);
            if (stiffness != 0
                    && (dof.equals("u2") || dof.equals("u3"))
                    && fromJ.add(in.orZero(row, "DJ", Measure.LENGTH))
                    && fromJ.size() > 1) {
                throw row.unsupported("DJ");
            }
            if (fixed) {
                in.warnOnce(row, "link.fixed", row.word("Link"));
            }
        }
        double length = Vector3.of(link.getJ()).minus(Vector3.of(link.getI())).length();
        double at = length - fromJ.stream().findFirst().orElse(0.0);
        link.setAt(Distance.metres(Math.abs(at) < 1e-6 ? 0 : at));
    }
}
