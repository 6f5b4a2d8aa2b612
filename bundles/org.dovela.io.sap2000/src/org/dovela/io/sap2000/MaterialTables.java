package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;
import static org.dovela.model.units.Measure.STRESS;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.dovela.model.Concrete;
import org.dovela.model.Material;
import org.dovela.model.Steel;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;

/** Materials. Those that no frame could use, such as bars and tendons, are left out unless one does. */
final class MaterialTables {
    private final Import in;
    private final Names<Material> materials = new Names<>();
    private final Set<Material> complete = new HashSet<>();

    MaterialTables(Import in) {
        this.in = in;
    }

    Names<Material> read() {
        in.tables.read("MATERIAL PROPERTIES 01 - GENERAL", "Grade", this::general);
        in.tables.read("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES", "Temp", this::mechanical);
        in.tables.read("MATERIAL PROPERTIES 03A - STEEL DATA", "", row -> {
            if (materials.find(row, "Material").orElse(null) instanceof Steel steel) {
                ifPositive(row, "Fy", steel::setFy);
                ifPositive(row, "Fu", steel::setFu);
            }
            row.ignoreRest();
        });
        in.tables.read("MATERIAL PROPERTIES 03B - CONCRETE DATA", "", row -> {
            if (materials.find(row, "Material").orElse(null) instanceof Concrete concrete) {
                ifPositive(row, "Fc", concrete::setFc);
            }
            row.ignoreRest();
        });
        for (Material material : in.model.getMaterials()) {
            if (!complete.contains(material)) {
                throw new Refusal(in.line(material), text("material.incomplete", material.getName()));
            }
        }
        return materials;
    }

    private void general(Row row) {
        boolean isotropic = row.key("SymType", "isotropic").equals("isotropic");
        if (!isotropic || row.yes("TempDepend", false)) {
            materials.refuse(row, "Material", row.unsupported(isotropic ? "TempDepend" : "SymType"));
            row.ignoreRest();
            return;
        }
        Material material = switch (row.key("Type", "")) {
            case "steel" -> Import.FACTORY.createSteel();
            case "concrete" -> Import.FACTORY.createConcrete();
            default -> Import.FACTORY.createGeneralMaterial();
        };
        material.setName(row.word("Material"));
        materials.define(row, "Material", in.add(in.model.getMaterials(), material, row));
    }

    private void mechanical(Row row) {
        Material material = materials.find(row, "Material").orElse(null);
        if (material == null) {
            row.ignoreRest();
            return;
        }
        if (!complete.add(material)) {
            throw row.refusal(text("name.duplicate", "Material", material.getName()));
        }
        material.setE(in.quantity(row, "E1", STRESS));
        ifPositive(row, "G12", material::setG);
        material.setPoisson(
                row.has("U12") || !material.isSetG()
                        ? row.number("U12")
                        : Math.min(0.5, material.getE() / (2 * material.getG()) - 1));
        in.ifGiven(row, "UnitMass", Measure.DENSITY, material::setDensity);
        material.setUnitWeight(
                row.has("UnitWeight")
                        ? in.quantity(row, "UnitWeight", Measure.UNIT_WEIGHT)
                        : material.getDensity() * Unit.GRAVITY);
        in.ifGiven(row, "A1", Measure.EXPANSION, material::setExpansion);
    }

    private void ifPositive(Row row, String field, DoubleConsumer setter) {
        if (row.number(field, 0) != 0) {
            setter.accept(in.quantity(row, field, STRESS));
        }
    }
}
