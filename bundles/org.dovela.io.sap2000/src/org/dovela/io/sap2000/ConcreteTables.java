package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Function;
import org.dovela.model.ColumnBars;
import org.dovela.model.derived.Bars;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.sections.Bar;

/** The bars of columns that are to be checked, and the overwrites of concrete frames. */
record ConcreteTables(Import in, SectionTables sections) {
    void read() {
        var areas = new Names<Double>();
        in.tables.read("REBAR SIZES", "Diameter", row -> areas.define(row, "RebarID", in.quantity(row, "Area", AREA)));
        var yields = new Names<Double>();
        in.tables.read("MATERIAL PROPERTIES 03E - REBAR DATA", "", row -> {
            yields.define(row, "Material", in.orZero(row, "Fy", STRESS));
            row.ignoreRest();
        });
        in.tables.read("FRAME SECTION PROPERTIES 02 - CONCRETE COLUMN", "", row -> {
            if (row.key("ReinfType", "design").equals("check")) {
                column(row, areas, yields);
            } else {
                in.warn(row.warning(text("bars.proposed")));
            }
            row.ignoreRest();
        });
        in.tables.read("FRAME SECTION PROPERTIES 03 - CONCRETE BEAM", "", row -> {
            in.warn(row.warning(text("bars.proposed")));
            row.ignoreRest();
        });
        int[] most = {-1, 0};
        in.tables
                .unread("OVERWRITES - CONCRETE DESIGN")
                .forEach(table -> in.tables.read(
                        table,
                        "Frame DesignSect",
                        row -> {
                            int level = Ledger.frameType(row.key("FrameType", ""));
                            if (level > most[0]) {
                                most[0] = level;
                                most[1] = row.line();
                            }
                        },
                        (row, field) -> in.leaveOut(row.warning(text("design.ignored", field)))));
        if (most[0] >= 0) {
            in.dissipation(most[0], most[1]);
        }
    }

    private void column(Row row, Names<Double> areas, Names<Double> yields) {
        Function<String, Optional<Bar>> size = field -> areas.find(row, field)
                .flatMap(Ledger::bar)
                .or(() -> Bar.parse(row.word(field).replaceFirst("d$", "M")));
        Optional<Bar> main = size.apply("BarSizeL");
        Optional<Bar> tie = size.apply("BarSizeC");
        if (main.isEmpty() || tie.isEmpty() || sections.named(row).isEmpty()) {
            in.leaveOut(row.warning(text("bars.leftOut", row.word("SectionName"))));
            return;
        }
        ColumnBars bars = in.add(in.model.getReinforcement(), Import.FACTORY.createColumnBars(), row);
        bars.getSections().addAll(sections.named(row));
        bars.setCover(in.quantity(row, "Cover", LENGTH));
        bars.setTies(Bars.spaced(tie.get(), in.quantity(row, "SpacingC", LENGTH)));
        yields.find(row, "RebarMatL").filter(fy -> fy > 0).ifPresent(bars::setFy);
        if (row.key("ReinfConfig", "rectangular").equals("circular")) {
            bars.setBars(Bars.group((int) row.number("NumBarsCirc"), main.get()));
            bars.setSpiral(row.key("LatReinf", "ties").equals("spiral"));
        } else {
            bars.setAlong2((int) row.number("NumBars2Dir"));
            bars.setBars(Bars.group((int) (2 * (row.number("NumBars3Dir") + bars.getAlong2()) - 4), main.get()));
            bars.setLegs2((int) row.number("NumCBars2", 2));
            bars.setLegs3((int) row.number("NumCBars3", 2));
        }
    }
}
