package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.function.Function;
import org.dovela.model.Axis;
import org.dovela.model.DirectionalCombination;
import org.dovela.model.Excitation;
import org.dovela.model.ModalCombination;
import org.dovela.model.Spectrum;
import org.dovela.model.SpectrumCase;
import org.dovela.model.SpectrumPoint;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;

/** The parameters of spectrum cases, and the functions that they use. */
final class SpectrumTables {
    private final Import in;
    private final Function<Row, SpectrumCase> cases;
    private final Names<Spectrum> functions = new Names<>();

    SpectrumTables(Import in, Function<Row, SpectrumCase> cases) {
        this.in = in;
        this.cases = cases;
    }

    void read() {
        in.tables.unread("FUNCTION - RESPONSE SPECTRUM").forEach(table -> in.tables.read(table, "", this::point));
        in.tables.read("CASE - RESPONSE SPECTRUM 1 - GENERAL", "GMCf1 PerRigid", this::general);
        in.tables.read("CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS", "", this::excitation);
    }

    /** A code's function is read where the file lists its points. */
    private void point(Row row) {
        if (functions.find(row, "Name").isEmpty()) {
            Spectrum spectrum = Import.FACTORY.createSpectrum();
            spectrum.setName(row.word("Name"));
            if (row.number("FuncDamp", 0) > 0) {
                spectrum.setDamping(row.number("FuncDamp"));
            }
            functions.define(row, "Name", spectrum);
        }
        if (row.has("Period") && row.has("Accel")) {
            SpectrumPoint point =
                    in.add(functions.get(row, "Name").getPoints(), Import.FACTORY.createSpectrumPoint(), row);
            point.setPeriod(row.number("Period"));
            point.setAcceleration(row.number("Accel"));
        }
        row.ignoreRest();
    }

    private void general(Row row) {
        SpectrumCase shaking = cases.apply(row);
        shaking.setCombineModes(
                switch (row.key("ModalCombo", "cqc")) {
                    case "cqc" -> ModalCombination.CQC;
                    case "srss" -> ModalCombination.SRSS;
                    case "abs", "absolute" -> ModalCombination.ABS;
                    case "10percent" -> ModalCombination.TEN_PERCENT;
                    default -> throw row.unsupported("ModalCombo");
                });
        row.require("DirCombo", "srss", "abs", "absolute");
        if (!row.key("DirCombo", "srss").equals("srss")) {
            shaking.setCombineDirections(DirectionalCombination.ABS);
            shaking.setOrthogonal(row.number("ABSSF", 1));
        }
        row.require("MotionType", "acceleration");
        row.require("DampingType", "constant");
        shaking.setDamping(row.number("ConstDamp"));
        shaking.setEccentricity(row.number("EccenRatio", 0));
    }

    private void excitation(Row row) {
        row.require("LoadType", "acceleration", "accel");
        row.require("CoordSys", "global");
        row.require("LoadName", "u1", "u2", "u3");
        Spectrum spectrum = functions.get(row, "Function");
        if (spectrum.getPoints().isEmpty()) {
            in.leaveOut(row.warning(text("spectrum.noPoints", spectrum.getName())));
            throw row.unsupported("Function");
        }
        if (spectrum.eContainer() == null) {
            in.add(in.model.getSpectra(), spectrum, row);
        }
        Excitation excitation = in.add(cases.apply(row).getExcitations(), Import.FACTORY.createExcitation(), row);
        excitation.setDirection(Axis.get(row.word("LoadName").strip().charAt(1) - '1'));
        excitation.setAngle(in.orZero(row, "Angle", Measure.ANGLE));
        excitation.setSpectrum(spectrum);
        // The factor is an acceleration, and a spectrum here is in parts of gravity.
        excitation.setScale(in.quantity(row, "TransAccSF", Measure.LENGTH) / Unit.GRAVITY);
    }
}
