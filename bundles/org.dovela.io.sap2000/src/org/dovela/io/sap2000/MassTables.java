package org.dovela.io.sap2000;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.AreaMass;
import org.dovela.model.JointMass;
import org.dovela.model.LineMass;
import org.dovela.model.MassSource;
import org.dovela.model.units.Measure;

/** Added masses and the default mass source. */
record MassTables(Import in) {
    void read() {
        in.tables.read("JOINT ADDED MASS ASSIGNMENTS", "", this::joint);
        in.tables.read("FRAME ADDED MASS ASSIGNMENTS", "", row -> {
            LineMass mass = in.add(in.model.getMasses(), Import.FACTORY.createLineMass(), row);
            mass.getMembers().add(in.members.get(row, "Frame"));
            mass.setMass(in.quantity(row, "MassPerLen", Measure.MASS_PER_LENGTH));
        });
        in.tables.read("AREA ADDED MASS ASSIGNMENTS", "", row -> {
            AreaMass mass = in.add(in.model.getMasses(), Import.FACTORY.createAreaMass(), row);
            mass.getShells().add(in.areas.get(row, "Area").shell(row));
            mass.setMass(in.quantity(row, "MassPerArea", Measure.MASS_PER_AREA));
        });
        Map<String, List<Row>> sources = new LinkedHashMap<>();
        for (String table : List.of("MASS SOURCE", "MASSES 1 - MASS SOURCE")) {
            in.tables.read(
                    table,
                    "Elements Masses Loads IsDefault MassFrom LoadPat Multiplier",
                    row -> sources.computeIfAbsent(row.key("MassSource", ""), _ -> new ArrayList<>())
                            .add(row));
        }
        sources.values().stream()
                .filter(rows -> rows.getFirst().yes("IsDefault", true))
                .findFirst()
                .ifPresent(this::source);
    }

    private void joint(Row row) {
        JointTables.requireGlobal(row);
        JointMass mass = in.add(in.model.getMasses(), Import.FACTORY.createJointMass(), row);
        mass.getJoints().add(in.joints.get(row, "Joint"));
        mass.setUx(in.orZero(row, "Mass1", Measure.MASS));
        mass.setUy(in.orZero(row, "Mass2", Measure.MASS));
        mass.setUz(in.orZero(row, "Mass3", Measure.MASS));
        mass.setRx(in.orZero(row, "MMI1", Measure.ROTATIONAL_MASS));
        mass.setRy(in.orZero(row, "MMI2", Measure.ROTATIONAL_MASS));
        mass.setRz(in.orZero(row, "MMI3", Measure.ROTATIONAL_MASS));
    }

    private void source(List<Row> rows) {
        Row first = rows.getFirst();
        first.require("MassFrom", "elements", "loads", "all");
        String from = first.key("MassFrom", "elements");
        MassSource source = Import.FACTORY.createMassSource();
        source.setOwn(first.yes("Elements", !from.equals("loads")));
        if (!first.yes("Masses", !from.equals("loads"))) {
            in.model.getMasses().clear();
        }
        if (first.yes("Loads", !from.equals("elements"))) {
            rows.stream()
                    .filter(row -> row.has("LoadPat"))
                    .forEach(row -> in.add(source.getLoads(), in.term(row, "LoadPat", "Multiplier"), row));
        }
        if (!source.isOwn() || !source.getLoads().isEmpty()) {
            in.model.setMassSource(source);
        }
    }
}
