package org.dovela.io.etabs;

import static org.dovela.io.etabs.Texts.text;
import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dovela.model.ColumnBars;
import org.dovela.model.Section;
import org.dovela.model.derived.Bars;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.sections.Bar;
import org.dovela.model.validation.Problem;

/** The bars of columns that are to be checked, and the type of the concrete frames. */
record Design(Building in, FrameProperties properties) {
    void read() {
        for (Fields fields : in.script.objects("CONCRETESECTION", 1).values()) {
            properties.used(fields.name()).ifPresent(section -> {
                if (fields.choice("DESIGNCHECK", "").equals("check")) {
                    column(section, fields);
                } else {
                    in.approximate(fields.line(), text("bars.proposed"));
                }
            });
        }
        Collection<Fields> overwrites = in.script.objects("CONCRETEDATA", 2).values();
        ToIntFunction<Fields> level = fields -> Ledger.frameType(fields.choice("TYPE", ""));
        overwrites.stream()
                .max(Comparator.comparingInt(level))
                .filter(most -> level.applyAsInt(most) >= 0)
                .ifPresent(most -> in.dissipation(level.applyAsInt(most), most.line()));
        overwrites.forEach(fields -> fields.keys("(?!TYPE$).*")
                .forEach(key -> in.leaveOut(Problem.at(fields.line(), text("design.leftOut", "CONCRETEDATA " + key)))));
    }

    private void column(Section section, Fields fields) {
        Optional<Bar> main = Ledger.bar(fields.orZero("LONGBARAREA", AREA));
        Optional<Bar> tie = Ledger.bar(fields.orZero("CONFINEBARAREA", AREA));
        Matcher pattern = Pattern.compile("(?i)C-(\\d{1,3})|R-(\\d{1,3})-(\\d{1,3})")
                .matcher(fields.has("PATTERN") ? fields.word("PATTERN") : "");
        if (main.isEmpty()
                || tie.isEmpty()
                || !pattern.matches()
                || fields.number("CORNERBARAREA", fields.number("LONGBARAREA", 0)) != fields.number("LONGBARAREA", 0)) {
            in.leaveOut(Problem.at(fields.line(), text("bars.leftOut", section.getName())));
            return;
        }
        ColumnBars bars = in.add(in.model.getReinforcement(), FACTORY.createColumnBars(), fields.line());
        bars.getSections().add(section);
        bars.setCover(fields.quantity("COVER", LENGTH));
        bars.setTies(Bars.spaced(tie.get(), fields.quantity("CONFINEBARSPACING", LENGTH)));
        bars.setFy(properties.materialLines(fields, "LONGBARMATERIAL").quantity("FY", STRESS));
        if (pattern.group(1) != null) {
            bars.setBars(Bars.group(Integer.parseInt(pattern.group(1)), main.get()));
            bars.setSpiral(fields.choice("TRANSREINF", "").startsWith("spiral"));
        } else {
            bars.setAlong2(Integer.parseInt(pattern.group(3)));
            bars.setBars(Bars.group(2 * (Integer.parseInt(pattern.group(2)) + bars.getAlong2()) - 4, main.get()));
            bars.setLegs2((int) fields.number("NUMCONFINEBARS2", 2));
            bars.setLegs3((int) fields.number("NUMCONFINEBARS3", 2));
        }
    }
}
