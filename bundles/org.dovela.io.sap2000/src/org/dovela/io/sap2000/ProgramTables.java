package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import org.dovela.model.Dof;
import org.dovela.model.Units;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.io.foreign.Refusal;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The units, and the options that hold for the whole model. */
record ProgramTables(Import in) {
    void read() {
        in.tables.read("PROGRAM CONTROL", "", this::units);
        if (in.model.getUnits() == null) {
            throw new Refusal(1, text("units.missing"));
        }
        in.tables.read("DATABASE FORMAT TYPES", "OverrideE", row -> {
            row.require("UnitsCurr", "yes");
            row.ignoreRest();
        });
        in.tables.read("ANALYSIS OPTIONS", "", row -> {
            row.require("GeomMod", "none", "no");
            row.ignoreRest();
        });
        in.tables.read("ACTIVE DEGREES OF FREEDOM", "", row -> {
            for (Dof dof : Dof.VALUES) {
                if (!row.yes(dof.getLiteral(), true)) {
                    in.model.getInactive().add(dof);
                }
            }
        });
    }

    private void units(Row row) {
        String[] names = row.key("CurrUnits", "").split("[,;]");
        if (names.length != 3) {
            throw row.refusal(text("units.missing"));
        }
        Units units = Ledger.units(names[0], names[1], names[2]).orElseThrow(() -> row.unsupported("CurrUnits"));
        if (in.model.getUnits() != null && !EcoreUtil.equals(units, in.model.getUnits())) {
            throw row.refusal(text("units.changed"));
        }
        in.useUnits(units);
        row.ignoreRest();
    }
}
