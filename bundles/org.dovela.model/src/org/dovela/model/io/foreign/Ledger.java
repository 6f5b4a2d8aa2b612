package org.dovela.model.io.foreign;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.round;
import static java.lang.Math.sqrt;
import static org.dovela.model.internal.Texts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.Combination;
import org.dovela.model.ForceUnit;
import org.dovela.model.GridLine;
import org.dovela.model.Joint;
import org.dovela.model.LengthUnit;
import org.dovela.model.LimitState;
import org.dovela.model.LoadCase;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Nature;
import org.dovela.model.SpectrumCase;
import org.dovela.model.StaticCase;
import org.dovela.model.TemperatureUnit;
import org.dovela.model.UninstalledCode;
import org.dovela.model.Units;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.Account;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Numbers;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;

/** A model as it is read from a foreign file, with the line of each object and the account of the reading. */
public class Ledger {
    public static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");

    /** No structure is so large, in metres. */
    private static final double FARTHEST = 1e8;

    public final Model model = FACTORY.createModel();

    private final Map<EObject, Integer> lines = new IdentityHashMap<>();
    private final Map<String, Problem> approximated = new LinkedHashMap<>();
    private final Map<String, Problem> leftOut = new LinkedHashMap<>();
    private final Set<String> passedOver = new TreeSet<>();
    private final Map<List<Long>, List<Joint>> places = new HashMap<>();
    private final Set<String> jointNames = new HashSet<>();

    /** These programs write no thousands separator, so a comma is the decimal mark of a Spanish Windows. NaN for no number. */
    public static double number(String digits) {
        if (digits.length() == 1 && digits.charAt(0) >= '0' && digits.charAt(0) <= '9') {
            return digits.charAt(0) - '0';
        }
        return NUMBER.matcher(digits).matches() ? Double.parseDouble(digits.replace(',', '.')) : Double.NaN;
    }

    /** The nature of a load, from the type that SAP2000 or ETABS gives it, in lower case and without spaces. */
    public static Nature nature(String type) {
        return switch (type) {
            case "dead", "superdead", "wearingsurface" -> Nature.DEAD;
            case "live", "reducelive", "reduciblelive", "patternlive", "pedestrianll" -> Nature.LIVE;
            case "rooflive" -> Nature.ROOF_LIVE;
            case "snow" -> Nature.HAIL;
            case "rain" -> Nature.PONDING;
            case "wind" -> Nature.WIND;
            case "quake", "seismic" -> Nature.EARTHQUAKE;
            case "horizearthpr", "horizontalearthpressure" -> Nature.EARTH_PRESSURE;
            case "temperature", "tempgradient", "temperaturegradient", "settlement", "shrinkage", "creep" ->
                Nature.SELF_STRAINING;
            default -> Nature.OTHER;
        };
    }

    /** Units by their names in SAP2000 or ETABS, in any letter case. */
    public static Optional<Units> units(String force, String length, String temperature) {
        ForceUnit known = switch (force.toLowerCase(Locale.ROOT)) {
            case "n" -> ForceUnit.NEWTON;
            case "kn" -> ForceUnit.KILONEWTON;
            case "kgf" -> ForceUnit.KILOGRAM_FORCE;
            case "tonf", "ton" -> ForceUnit.TONNE_FORCE;
            case "lb" -> ForceUnit.POUND_FORCE;
            case "kip" -> ForceUnit.KIP;
            default -> null;
        };
        LengthUnit size = LengthUnit.get(length.toLowerCase(Locale.ROOT));
        TemperatureUnit degree = TemperatureUnit.get(temperature.toUpperCase(Locale.ROOT));
        if (known == null || size == null || degree == null) {
            return Optional.empty();
        }
        Units units = FACTORY.createUnits();
        units.setForce(known);
        units.setLength(size);
        units.setTemperature(degree);
        return Optional.of(units);
    }

    /** Adds a new object to one of the model's lists, and remembers its line. */
    public <T extends EObject, U extends T> U add(EList<T> list, U object, int line) {
        ((InternalEList<T>) list).addUnique(object);
        lines.put(object, line);
        return object;
    }

    /** Adds an object that is known not to be in a list, without the search that would make reading quadratic. */
    public static <T> void append(EList<T> list, T object) {
        ((InternalEList<T>) list).addUnique(object);
    }

    public int line(EObject object) {
        return lines.getOrDefault(object, 0);
    }

    /** The joint that this method made within a millimetre of a place, or a new one with a free name. */
    public Joint jointAt(Vector3 place, String name, int line) {
        if (!(place.length() < FARTHEST)) {
            throw new Refusal(line, text("import.far"));
        }
        double reach = JointIndex.TOLERANCE;
        Function<Vector3, List<Long>> cell = at -> List.of(round(20 * at.x()), round(20 * at.y()), round(20 * at.z()));
        for (int corner = 0; corner < 8; corner++) {
            Vector3 near = place.plus(
                    new Vector3((corner & 1) - 0.5, (corner >> 1 & 1) - 0.5, (corner >> 2) - 0.5).times(2 * reach));
            for (Joint joint : places.getOrDefault(cell.apply(near), List.of())) {
                if (Vector3.of(joint).minus(place).length() <= reach) {
                    return joint;
                }
            }
        }
        Joint joint = add(model.getJoints(), FACTORY.createJoint(), line);
        joint.setName(
                jointNames.add(name) ? name : name + "." + model.getJoints().size());
        joint.setX(place.x());
        joint.setY(place.y());
        joint.setZ(place.z());
        places.computeIfAbsent(cell.apply(place), _ -> new ArrayList<>()).add(joint);
        return joint;
    }

    /** Says, once, how something was approximated. */
    public void approximate(Problem how) {
        approximated.putIfAbsent(how.cause().in(Locale.ENGLISH), how);
    }

    /** Says, once, that something which changes no result was not kept. */
    public void leaveOut(Problem what) {
        leftOut.putIfAbsent(what.cause().in(Locale.ENGLISH), what);
    }

    /** Keeps a loading, and all that depends on it, from being solved. */
    public void leaveOut(Loading loading, Refusal why) {
        if (loading.getMissing() == null) {
            loading.setMissing(why.lacking());
        }
        leaveOut(Problem.at(why.problem().line(), text("import.leftOut", why.lacking(), loading.getName())));
    }

    /** Keeps all that depends on the mass from being solved. */
    public void leaveOutMass(Refusal why) {
        model.setMassSource(Objects.requireNonNullElseGet(model.getMassSource(), FACTORY::createMassSource));
        model.getMassSource().setMissing(why.lacking());
        leaveOut(Problem.at(why.problem().line(), text("import.massLeftOut", why.lacking())));
    }

    public void passOver(String part) {
        passedOver.add(part);
    }

    /** A line in plan, from a point and along a direction. */
    public void gridLine(String name, Vector3 from, Vector3 along, int line) {
        GridLine grid = add(model.getGrid(), FACTORY.createGridLine(), line);
        grid.setName(name);
        grid.setX1(from.x());
        grid.setY1(from.y());
        grid.setX2(from.x() + along.x());
        grid.setY2(from.y() + along.y());
    }

    /** The class of dissipation of a type of concrete frame, in lower case; -1 where it names none. */
    public static int frameType(String type) {
        return type.contains("special")
                ? 2
                : type.contains("intermediate") ? 1 : type.contains("ordinary") || type.contains("nonsway") ? 0 : -1;
    }

    /** Names the class of dissipation, from 0 for DMI to 2 for DES. It takes effect where NSR-10 is installed. */
    public void dissipation(int level, int line) {
        String name = List.of("DMI", "DMO", "DES").get(level);
        UninstalledCode code = add(model.getCodes(), FACTORY.createUninstalledCode(), line);
        code.setTypeName("nsr10:concrete");
        code.setJson("{\"type\": \"nsr10:concrete\", \"dissipation\": \"" + name + "\"}");
        approximate(Problem.at(line, text("import.dissipation", name)));
    }

    /** The size of bar with some area, where there is one. */
    public static Optional<Bar> bar(double area) {
        Stream<Bar> metric = Bar.parse(Numbers.fixed(2000 * sqrt(max(0, area) / PI), 0) + "M").stream();
        return Stream.concat(IntStream.rangeClosed(2, 11).mapToObj(Bar::number), metric)
                .filter(bar -> abs(bar.area() / area - 1) < 0.025)
                .min(Comparator.comparingDouble(bar -> abs(bar.area() - area)));
    }

    /** The finished model. Where some combinations are for strength, those that say nothing are for nothing. */
    public LoadedModel loaded() {
        List<Combination> all = model.getCombinations();
        if (all.stream().anyMatch(combination -> combination.getLimitState() == LimitState.STRENGTH)) {
            all.stream()
                    .filter(combination -> combination.getLimitState() == LimitState.UNSTATED)
                    .forEach(combination -> combination.setLimitState(LimitState.NONE));
        }
        hollowUnsolved();
        var account =
                new Account(List.copyOf(approximated.values()), List.copyOf(leftOut.values()), List.copyOf(passedOver));
        return new LoadedModel(
                model,
                lines,
                Stream.concat(account.leftOut().stream(), account.approximated().stream())
                        .toList(),
                Optional.of(account));
    }

    /** A case that was read only in part keeps its name and its cause, and nothing that could be invalid. */
    private void hollowUnsolved() {
        Map<Loading, Loading> hollow = new HashMap<>();
        for (int k = 0; k < model.getCases().size(); k++) {
            LoadCase loadCase = model.getCases().get(k);
            String cause = loadCase instanceof SpectrumCase shaking
                            && shaking.getMissing() == null
                            && shaking.getModal() != null
                    ? shaking.getModal().getMissing()
                    : loadCase.getMissing();
            if (cause != null && !(loadCase instanceof StaticCase)) {
                StaticCase stub = FACTORY.createStaticCase();
                stub.setName(loadCase.getName());
                stub.setMissing(cause);
                lines.put(stub, line(loadCase));
                hollow.put(loadCase, stub);
                model.getCases().set(k, stub);
            }
        }
        model.getCombinations()
                .forEach(each -> each.getTerms()
                        .forEach(term -> term.setLoading(hollow.getOrDefault(term.getLoading(), term.getLoading()))));
    }
}
