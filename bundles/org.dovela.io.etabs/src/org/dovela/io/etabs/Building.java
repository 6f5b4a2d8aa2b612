package org.dovela.io.etabs;

import static org.dovela.io.etabs.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.PatternTerm;
import org.dovela.model.Storey;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.common.util.EList;

/** A model as it is read, with the storeys and the points in plan that place everything else. */
final class Building extends Ledger {
    /** Definitions that count only where they are assigned, and what is only drawn or listed. */
    private static final Pattern INERT = Pattern.compile(
            "PREFERENCE|RLLF|TITLE\\d|REBARDEF.*|AUTOSECTION|TENDONSECTION|LINKPROP|PANELZONE|(PIER|SPANDREL)NAME|.*PREFERENCES?|DIM(ENSION)?LINE|TABLESET|PROJECTINFO"
                    + "|MODELHINGESINLINKS|REFERENCE(PLANE|LINE).*|HINGE(PROP)?|SDSECTION|NONPRISMATIC.*|(LINE|AREA)SPRING|GENERALIZED.*|GENDISP.*|DATABASE.*|DEVELOPED.*|TOWER|.*STRIP.*");

    final Script script;

    /** Whether it is of version 9 or before, whose defaults differ. */
    final boolean old;

    /** The options of the automatic mesh. */
    final Optional<Fields> mesh;

    /** The lines that add a mass to an object. */
    final List<Refusal> addedMasses = new ArrayList<>();

    private final Map<String, Integer> storeys = new HashMap<>();
    private final Map<String, Entry> points;

    Building(Script script) {
        this.script = script;
        model.setUnits(script.units());
        old = script.take("PROGRAM").stream()
                .map(entry -> entry.fields(1))
                .anyMatch(program -> program.choice("VERSION", "").matches("[6-9](\\..*)?"));
        mesh = script.objects("AUTOMESHOPTIONS", 0).values().stream().findFirst();
        script.take("TITLE1").stream()
                .filter(title -> !title.words().isEmpty())
                .forEach(title -> model.setTitle(title.word(0)));
        readStoreys();
        points = script.singles("POINT");
        script.take("ACTIVEDOF").stream()
                .limit(1)
                .forEach(entry -> Dof.VALUES.stream()
                        .filter(dof -> !entry.key(1).contains(dof.getLiteral()))
                        .forEach(model.getInactive()::add));
    }

    /** They are listed from the top down to the base, which alone has an elevation. */
    private void readStoreys() {
        double z = 0;
        for (Entry entry : List.copyOf(script.singles("STORY").values()).reversed()) {
            Fields fields = entry.fields(1);
            z = storeys.isEmpty() ? fields.quantity("ELEV", LENGTH) : z + fields.quantity("HEIGHT", LENGTH);
            storeys.put(entry.key(1), storeys.size());
            Storey storey = add(model.getStoreys(), FACTORY.createStorey(), entry.line());
            storey.setName(entry.word(0));
            storey.setZ(z);
        }
    }

    static <T> T find(Map<String, ? extends T> known, String kind, int line, String... names) {
        T found = known.get(Entry.keyOf(names));
        if (found == null) {
            throw new Refusal(line, text("name.unknown", kind, String.join("@", names)));
        }
        return found;
    }

    /** The storey that is some below another. */
    Storey storey(String name, int below, int line) {
        long index = (long) find(storeys, "STORY", line, name) - below;
        if (index < 0 || index >= storeys.size()) {
            throw new Refusal(line, text("storey.beyond", name));
        }
        return model.getStoreys().get((int) index);
    }

    Vector3 place(String point, Storey storey, int line) {
        Entry entry = find(points, "POINT", line, point);
        return new Vector3(
                entry.quantity(1, LENGTH),
                entry.quantity(2, LENGTH),
                storey.getZ() - (entry.words().size() > 3 ? entry.quantity(3, LENGTH) : 0));
    }

    Joint joint(String point, Storey storey, int line) {
        return jointAt(place(point, storey, line), point + "@" + storey.getName(), line);
    }

    /** The joint that a line starts by naming. */
    Joint joint(Entry entry) {
        return joint(entry.word(0), storey(entry.word(1), 0, entry.line()), entry.line());
    }

    /** Notes a mass that is assigned to an object, which counts only if the mass source says so. */
    void noteMass(Fields assigned) {
        for (String key : assigned.keys(".*MASS.*|MMI.*")) {
            if (assigned.number(key, 0) != 0) {
                addedMasses.add(assigned.unsupported(key));
            }
        }
    }

    void approximate(int line, Text how) {
        approximate(Problem.at(line, how));
    }

    /** Accounts for each kind of line that nothing took. One that may hold a stiffness is refused. */
    LoadedModel finish() throws InvalidModelException {
        List<Problem> refused = new ArrayList<>();
        for (Entry entry : script.left()) {
            if (INERT.matcher(entry.keyword()).matches() || entry.heading().endsWith("PREFERENCES")) {
                passOver(entry.keyword());
            } else if (entry.heading().endsWith("OVERWRITES")
                            && !entry.heading().contains("HINGE")
                    || entry.keyword().matches(".*DATA|SECTIONCUT|SECTCUT")) {
                leaveOut(Problem.at(entry.line(), text("design.leftOut", entry.keyword())));
            } else {
                refused.add(Problem.at(entry.line(), text("keyword.unsupported", entry.keyword())));
            }
        }
        InvalidModelException.throwIfAny(refused);
        return loaded();
    }

    /** For a part of a loading that Dovela lacks. It is only ever left out, so it needs no words of its own. */
    static Refusal lacking(int line, String what) {
        return new Refusal(line, Text.plain(""), what);
    }

    /** Reads a part of a loading, and tells whether it could. If Dovela lacks something in it, the loading is left out. */
    boolean attempt(Loading loading, Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (Refusal refusal) {
            if (refusal.lacking().isEmpty()) {
                throw refusal;
            }
            leaveOut(loading, refusal);
            return false;
        }
    }

    void addTerm(EList<PatternTerm> terms, LoadPattern pattern, double factor, int line) {
        PatternTerm term = add(terms, FACTORY.createPatternTerm(), line);
        term.setPattern(pattern);
        term.setFactor(factor);
    }
}
