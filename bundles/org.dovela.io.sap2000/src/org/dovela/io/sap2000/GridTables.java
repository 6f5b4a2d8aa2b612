package org.dovela.io.sap2000;

import static org.dovela.model.units.Measure.LENGTH;

import java.util.HashSet;
import java.util.Set;
import org.dovela.model.Storey;
import org.dovela.model.geometry.Vector3;

/** The grid lines of the global system. Those across Z are storeys. */
record GridTables(Import in) {
    void read() {
        Set<String> taken = new HashSet<>();
        in.tables.read("GRID LINES", "", row -> {
            String axis = row.key("AxisDir", "");
            if (row.key("CoordSys", "global").equals("global")
                    && row.has("GridID")
                    && row.has("XRYZCoord")
                    && axis.matches("[xyz]")) {
                double at = in.quantity(row, "XRYZCoord", LENGTH);
                String name = row.word("GridID").strip();
                String free = !name.isEmpty() && taken.add(axis.equals("z") + name) ? name : name + "." + row.line();
                if (axis.equals("z")) {
                    Storey storey = in.add(in.model.getStoreys(), Import.FACTORY.createStorey(), row);
                    storey.setName(free);
                    storey.setZ(at);
                } else {
                    in.gridLine(
                            free,
                            Vector3.axis(axis.equals("x") ? 0 : 1).times(at),
                            Vector3.axis(axis.equals("x") ? 1 : 0),
                            row.line());
                }
            }
            row.ignoreRest();
        });
    }
}
