package org.dovela.io.etabs;

import static org.dovela.io.etabs.Texts.text;
import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.dovela.model.MassSource;

/** The mass source. */
record Masses(Building in, Loads loads) {
    void read() {
        MassSource source = FACTORY.createMassSource();
        in.model.setMassSource(source);
        Collection<Fields> all = in.script.objects("MASSSOURCE", 1).values();
        List<Entry> terms = in.script.take("MASSSOURCELOAD");
        Optional<Fields> chosen = all.stream()
                .filter(each -> all.size() == 1 || each.yes("ISDEFAULT", false))
                .findFirst();
        boolean added =
                chosen.map(fields -> fields.yes("INCLUDEADDEDMASS", true)).orElse(true);
        chosen.ifPresent(fields -> {
            source.setOwn(fields.yes("INCLUDEELEMENTS", true));
            source.setVertical(fields.yes("INCLUDEVERTICALMASS", false));
            if (fields.yes("INCLUDELOADS", false)) {
                terms.stream()
                        .filter(term -> term.key(1).equals(fields.first.key(1)))
                        .forEach(term -> add(term.word(1), term.number(2), term.line()));
            }
            if (fields.yes("INCLUDEMOVE", false) || !fields.yes("INCLUDELATERALMASS", true)) {
                in.leaveOutMass(
                        fields.unsupported(fields.yes("INCLUDEMOVE", false) ? "INCLUDEMOVE" : "INCLUDELATERALMASS"));
            }
            lumping(fields, "LUMPATSTORIES");
        });
        readOld(source);
        in.addedMasses.stream().filter(_ -> added).limit(1).forEach(in::leaveOutMass);
    }

    /** Version 9 has one source, and its loads on lines of the same keyword. */
    private void readOld(MassSource source) {
        for (Entry entry : in.script.take("MASSOPTIONS")) {
            Fields fields = entry.fields(0);
            if (fields.has("LOAD")) {
                add(fields.word("LOAD"), fields.quantity("FACTOR", NUMBER), entry.line());
            } else {
                source.setOwn(!fields.choice("SOURCE", "mass").matches("loads?"));
                source.setVertical(!fields.yes("LATERALONLY", true));
                lumping(fields, "STORYLEVELONLY");
            }
        }
    }

    private void lumping(Fields fields, String key) {
        if (fields.yes(key, false)) {
            in.model.getMassSource().setAtEnds(!in.model.getMassSource().isVertical());
            in.approximate(fields.line(), text("mass.lumped"));
        }
    }

    private void add(String pattern, double factor, int line) {
        in.addTerm(in.model.getMassSource().getLoads(), loads.pattern(line, pattern), factor, line);
    }
}
