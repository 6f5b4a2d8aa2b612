package org.dovela.io.sap2000;

import java.util.stream.IntStream;
import org.dovela.model.Acts;
import org.dovela.model.AreaSpring;
import org.dovela.model.LineSpring;
import org.dovela.model.LoadDirection;
import org.dovela.model.SoilSpring;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.units.Measure;

/** Simple springs along frames and over areas. A spring is in tension when its object moves along its direction. */
record SoilTables(Import in) {
    void read() {
        in.tables.read("FRAME SPRING ASSIGNMENTS", "", row -> {
            LineSpring spring = add(row, Import.FACTORY.createLineSpring());
            spring.getMembers().add(in.members.get(row, "Frame"));
            spring.setK(in.quantity(row, "Stiffness", Measure.PRESSURE));
        });
        in.tables.read("AREA SPRING ASSIGNMENTS", "", row -> {
            row.require("Face", "top", "bottom");
            AreaSpring spring = add(row, Import.FACTORY.createAreaSpring());
            spring.getShells().add(in.areas.get(row, "Area").shell(row));
            spring.setK(in.quantity(row, "Stiffness", Measure.SUBGRADE_MODULUS));
        });
    }

    private <T extends SoilSpring> T add(Row row, T spring) {
        row.require("Type", "simple");
        row.require("SimpleType", "tensionandcompression", "compressiononly", "tensiononly");
        boolean reversed = orient(row, spring);
        String type = row.key("SimpleType", "tensionandcompression");
        if (type.endsWith("only")) {
            spring.setActs(type.equals("compressiononly") != reversed ? Acts.COMPRESSION_ONLY : Acts.TENSION_ONLY);
        }
        return in.add(in.model.getSoil(), spring, row);
    }

    /** Sets the axis of a spring, and tells whether its direction is the negative one. */
    private static boolean orient(Row row, SoilSpring spring) {
        switch (row.key("Dir1Type", "objectaxes")) {
            case "objectaxes" -> {
                row.require("Dir", "1", "2", "3", "-1", "-2", "-3");
                spring.setDirection(LoadDirection.get(row.word("Dir").replace("-", "")));
                return row.number("Dir") < 0;
            }
            case "normaltoface" -> {
                row.require("NormalDir", "inward", "outward");
                spring.setDirection(LoadDirection.LOCAL3);
                return row.key("Face", "bottom").equals("top")
                        == row.key("NormalDir", "inward").equals("inward");
            }
            case "uservector" -> {
                row.require("CoordSys", "global", "local");
                Vector3 unit = new Vector3(row.number("VecX", 0), row.number("VecY", 0), row.number("VecZ", 0)).unit();
                int axis = IntStream.range(0, 3)
                        .filter(k -> Math.abs(unit.get(k)) > 1 - 1e-9)
                        .findFirst()
                        .orElseThrow(() -> row.unsupported("Dir1Type"));
                spring.setDirection(LoadDirection.get(axis
                        + (row.key("CoordSys", "global").equals("local")
                                ? LoadDirection.LOCAL1_VALUE
                                : LoadDirection.X_VALUE)));
                return unit.get(axis) < 0;
            }
            default -> throw row.unsupported("Dir1Type");
        }
    }
}
