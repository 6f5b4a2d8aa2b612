package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.dovela.model.Group;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.PatternTerm;
import org.dovela.model.StaticCase;
import org.dovela.model.Theory;
import org.dovela.model.Units;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;

/** The model being built from a file, and what its tables share. */
final class Import extends Ledger {

    final Tables tables;

    final Names<Joint> joints = new Names<>();
    final Names<Member> members = new Names<>();
    final Names<Area> areas = new Names<>();
    final Names<Group> groups = new Names<>();
    final Names<LoadPattern> patterns = new Names<>();

    final Names<Loading> loadings = new Names<>();
    private UnitSystem units = UnitSystem.SI;

    Import(Tables tables) {
        this.tables = tables;
    }

    void useUnits(Units stated) {
        model.setUnits(stated);
        units = UnitSystem.of(model);
    }

    /** A field in SI units. */
    double quantity(Row row, String field, Measure measure) {
        return units.plain(measure).toSi(row.number(field));
    }

    /** A field in SI units; 0 where the row lacks it. */
    double orZero(Row row, String field, Measure measure) {
        return row.has(field) ? quantity(row, field, measure) : 0;
    }

    /** Passes a field on in SI units, where the row has it. */
    void ifGiven(Row row, String field, Measure measure, DoubleConsumer setter) {
        if (row.has(field)) {
            setter.accept(quantity(row, field, measure));
        }
    }

    /** Adds a new object to one of the model's lists, and remembers its line. */
    <T extends EObject, U extends T> U add(EList<T> list, U object, Row row) {
        return add(list, object, row.line());
    }

    /** A pattern and its factor, from two fields. */
    PatternTerm term(Row row, String pattern, String factor) {
        PatternTerm term = FACTORY.createPatternTerm();
        term.setPattern(patterns.get(row, pattern));
        term.setFactor(row.number(factor));
        return term;
    }

    void warn(Problem warning) {
        approximate(warning);
    }

    /** Warns of something that many rows may repeat. */
    void warnOnce(Row row, String message, String subject) {
        warn(row.warning(text(message, subject)));
    }

    /** Marks the pattern, the case or the combination of a row as missing something, and tells whether the row names one. */
    boolean leaveOut(Row row, Refusal why) {
        Optional<? extends Loading> touched = row.has("LoadPat")
                ? patterns.find(row, "LoadPat")
                : row.has("Case")
                        ? loadings.find(row, "Case")
                        : row.has("ComboName") ? loadings.find(row, "ComboName") : Optional.empty();
        if (touched.orElse(null) instanceof LoadPattern pattern) {
            while (!pattern.getLoads().isEmpty() && line(pattern.getLoads().getLast()) == row.line()) {
                pattern.getLoads().removeLast();
            }
        }
        touched.ifPresent(loading -> leaveOut(loading, why));
        return touched.isPresent();
    }

    /** Accounts for every table that has rows and that nothing has read. One that may hold a stiffness is refused. */
    LoadedModel finish() throws InvalidModelException {
        List<Problem> refused = new ArrayList<>();
        for (Tables.Table table :
                tables.unread().stream().filter(each -> !tables.isEmpty(each)).toList()) {
            String name = table.name();
            var why = new Refusal(table.line(), text("table.unsupported", name), name);
            if (InertTables.contains(name)) {
                passOver(name);
            } else if (name.contains("ADDED MASS")) {
                leaveOutMass(why);
            } else if (name.startsWith("FRAME HINGE ASSIGNS")) {
                passOver(name);
                model.getCases().stream()
                        .filter(each ->
                                each instanceof StaticCase own && own.isSetTheory() && own.getTheory() != Theory.LINEAR)
                        .forEach(each -> leaveOut(each, why));
            } else if (name.matches("(AUTO (SEISMIC|WIND|WAVE)|CASE - |\\w+ LOADS - ).*")) {
                tables.read(name, "", row -> {
                    if (!leaveOut(row, why)) {
                        throw why;
                    }
                    row.ignoreRest();
                });
            } else {
                refused.add(why.problem());
            }
        }
        InvalidModelException.throwIfAny(refused);
        return loaded();
    }
}
