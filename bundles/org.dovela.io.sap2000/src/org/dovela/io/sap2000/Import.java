package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.dovela.model.Group;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.PatternTerm;
import org.dovela.model.Units;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;

/** The model being built from a file, and what its tables share. */
final class Import {
    static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    final Tables tables;
    final Model model = FACTORY.createModel();
    final Names<Joint> joints = new Names<>();
    final Names<Member> members = new Names<>();
    final Names<Area> areas = new Names<>();
    final Names<Group> groups = new Names<>();
    final Names<LoadPattern> patterns = new Names<>();

    private final Map<EObject, Integer> lines = new IdentityHashMap<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Set<List<String>> warned = new HashSet<>();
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
        ((InternalEList<T>) list).addUnique(object);
        lines.put(object, row.line());
        return object;
    }

    /** A pattern and its factor, from two fields. */
    PatternTerm term(Row row, String pattern, String factor) {
        PatternTerm term = FACTORY.createPatternTerm();
        term.setPattern(patterns.get(row, pattern));
        term.setFactor(row.number(factor));
        return term;
    }

    int line(EObject object) {
        return lines.getOrDefault(object, 0);
    }

    void warn(Problem warning) {
        warnings.add(warning);
    }

    /** Warns of something that many rows may repeat. */
    void warnOnce(Row row, String message, String subject) {
        if (warned.add(List.of(message, subject))) {
            warn(row.warning(text(message, subject)));
        }
    }

    /** Refuses every table that has rows and that nothing has read. */
    LoadedModel finish() throws InvalidModelException {
        List<Problem> refused = new ArrayList<>();
        for (Tables.Table table : tables.unread()) {
            if (!InertTables.contains(table.name()) && !tables.isEmpty(table)) {
                refused.add(Problem.at(table.line(), text("table.unsupported", table.name())));
            }
        }
        InvalidModelException.throwIfAny(refused);
        return new LoadedModel(model, lines, List.copyOf(warnings));
    }
}
