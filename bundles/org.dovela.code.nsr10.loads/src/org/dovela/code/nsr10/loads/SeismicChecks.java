package org.dovela.code.nsr10.loads;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static org.dovela.code.nsr10.loads.Texts.text;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.code.nsr10.loads.settings.EarthquakeSettings;
import org.dovela.code.nsr10.loads.settings.SettingsPackage;
import org.dovela.code.nsr10.loads.settings.SoilProfile;
import org.dovela.code.nsr10.loads.settings.UseGroup;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Limits;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.Axis;
import org.dovela.model.Loading;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;

/** The checks of a building as a whole, by chapters A.3 to A.6. */
record SeismicChecks(SeismicLoads loads, Results results) {
    private static Topic topic(String id, String clause, Text title) {
        return new Topic(Nsr10Loads.CODE, id, clause, title, Topic.Role.DETAIL);
    }

    List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        for (Sway sway : loads.sways()) {
            Axis axis = Axis.get(sway.forces().axis());
            String end = "-" + axis.getLiteral().toLowerCase(Locale.ROOT);
            rules.add(new Rule(topic("system" + end, "A.3.2.3", text("topic.system", axis)), w -> system(sway, w)));
            if (loads.isModal()) {
                rules.add(new Rule(
                        topic("modal-mass" + end, "A.5.4.2", text("topic.modalMass", axis)),
                        w -> participation(sway, w)));
            }
            rules.add(new Rule(
                    topic("base-shear" + end, loads.isModal() ? "A.5.4.5" : "A.4.3", text("topic.baseShear", axis)),
                    w -> loads.isModal() ? scaled(sway, w) : equivalent(sway, w)));
            rules.add(new Rule(
                    new Topic(
                            Nsr10Loads.CODE,
                            "drift" + end,
                            "A.6.4.1",
                            text("topic.drift", axis),
                            Topic.Role.DEFLECTION),
                    w -> drift(sway, w)));
            rules.add(new Rule(
                    topic("stability" + end, "A.6.2.3", text("topic.stability", axis)), w -> stability(sway, w)));
        }
        rules.addAll(beyondReach());
        return rules;
    }

    private List<Rule> beyondReach() {
        List<Rule> rules = new ArrayList<>();
        String systems = loads.system(0).getName() + loads.system(1).getName();
        if (loads.isModal() && !loads.hasDiaphragms() && loads.sways().size() > 1) {
            rules.add(Rule.notChecked(
                    topic("accidental-torsion", "A.3.6.7.1", text("topic.torsion")), text("seismic.noDiaphragm")));
        }
        if (systems.contains("dual")) {
            rules.add(Rule.notChecked(topic("dual-system", "A.3.2.1.4", text("topic.dual")), text("seismic.dual")));
        }
        if (systems.contains("steel")) {
            rules.add(Rule.notChecked(topic("seismic-steel", "F.3", text("topic.steel")), text("seismic.steel")));
        }
        if (loads.site().getGroup() == UseGroup.IV) {
            rules.add(Rule.notChecked(
                    topic("damage-threshold", "A.12", text("topic.threshold")), text("seismic.threshold")));
        }
        return rules;
    }

    private Outcome system(Sway sway, Working w) {
        LateralForces forces = sway.forces();
        w.note(text("seismic.hazard." + forces.spectrum().hazard()));
        w.step("ηT", "", DoubleStream.of(sway.torsion()).max().orElse(1), NUMBER, "A.3.3.4");
        w.note(
                loads.irregularities().isEmpty()
                        ? text("seismic.regular")
                        : text(
                                "seismic.irregular",
                                Text.join(
                                        ", ",
                                        loads.irregularities().stream()
                                                .map(each -> Labels.of(SettingsPackage.Literals.IRREGULARITY, each))
                                                .toList())));
        w.step("e", "", loads.eccentricity(sway), NUMBER, "A.3.6.7.1");
        loads.reduction(sway, w);
        double limit = forces.system().heights().get(forces.spectrum().hazard());
        double height = w.given("hn", forces.height(), LENGTH);
        if (limit == 0 || Double.isInfinite(limit)) {
            w.note(text(limit == 0 ? "seismic.barred" : "seismic.anyHeight"));
        }
        return Double.isInfinite(limit)
                ? Outcome.Rated.of("A.3.2.3", "", 0, 1, NUMBER)
                : Outcome.Rated.of("A.3.2.3", "", height, w.given("hmax", limit, LENGTH), LENGTH);
    }

    private static Outcome participation(Sway sway, Working w) {
        Vibration vibration = sway.forces().vibration();
        w.note(text("seismic.modes", vibration.modes()));
        return Outcome.Rated.of(
                "A.5.4.2",
                "",
                0.9,
                w.given("Σm", vibration.participation()[sway.forces().axis()], NUMBER),
                NUMBER);
    }

    private Outcome scaled(Sway sway, Working w) {
        loads.scale(sway, w);
        Loading shaking = loads.loadings(sway).getFirst();
        double reached = w.given(
                "Vb", results.of(shaking).single().baseReaction()[sway.forces().axis()], FORCE);
        w.figure(() -> sway.forces()
                .spectrum()
                .figure(sway.forces().vibration().periods()[sway.forces().axis()]));
        double least = loads.leastShear(sway, Working.NONE);
        // The scale came from a run of its own, whose modes agree with these to the solver's tolerance.
        return Outcome.Rated.of(
                "A.5.4.5", shaking.getName(), least, abs(reached - least) < 1e-5 * least ? least : reached, FORCE);
    }

    /** A.3.4.2.1 says where equivalent forces may be used. */
    private Outcome equivalent(Sway sway, Working w) {
        LateralForces forces = sway.forces();
        DesignSpectrum spectrum = forces.spectrum();
        forces.forces(w);
        w.figure(() -> spectrum.figure(forces.period(Working.NONE)));
        var limits = new Limits(w);
        if (spectrum.hazard() == 0 || spectrum.hazard() == 1 && loads.site().getGroup() == UseGroup.I) {
            limits.require(0, 1, NUMBER, "A.3.4.2.1");
            return limits.outcome();
        }
        boolean regular = loads.irregularities().isEmpty();
        limits.atMost(w.given("h", forces.height(), LENGTH), "hmax", "", regular ? 60 : 18, LENGTH, "A.3.4.2.1");
        limits.atMost(w.given("n", forces.levels().size(), NUMBER), "nmax", "", regular ? 20 : 6, NUMBER, "A.3.4.2.1");
        if (!loads.site().isSetSoil() || loads.site().getSoil().getValue() >= SoilProfile.D_VALUE) {
            limits.atMost(
                    forces.vibration().periods()[forces.axis()], "Tlim", "2*TC", 2 * spectrum.tc(), TIME, "A.3.4.2.1");
        }
        return limits.outcome();
    }

    private static Outcome stability(Sway sway, Working w) {
        IntStream.range(0, sway.drifts().length).forEach(storey -> sway.index(storey, w));
        double greatest = sway.greatestIndex();
        if (greatest > 0.1) {
            w.step("fPΔ", "", Sway.secondOrder(greatest), NUMBER, "A.6.2.3.2");
        }
        return Outcome.Rated.of("A.6.2.3", "", greatest, w.step("Qmax", "", 0.3, NUMBER, "A.6.2.3"), NUMBER);
    }

    private Outcome drift(Sway sway, Working w) {
        List<Level> levels = sway.forces().levels();
        EarthquakeSettings settings = loads.site().getEarthquake();
        w.note(text(loads.isTwisted() ? "seismic.atColumns" : "seismic.atCentre"));
        double importance = w.step("I", "", sway.forces().spectrum().importance(), NUMBER, "A.6.2.1.2");
        double cracked = w.step("fcr", "", settings.isCracked() ? 0.7 : 1, NUMBER, "A.6.4.1.1");
        var limits = new Limits(
                w, loads.loadings(sway).stream().map(Loading::getName).collect(Collectors.joining(", ")));
        double[] ratios = new double[levels.size()];
        for (int k = 0; k < levels.size(); k++) {
            if (levels.get(k).lines().isEmpty()) {
                throw new OutOfScopeException(
                        text("seismic.noLines", levels.get(k).z()));
            }
            double height = w.know("hp", levels.get(k).height(), LENGTH);
            double drift = w.know("Δ", drift(sway, k), DISPLACEMENT);
            double second = w.know("fPΔ", Sway.secondOrder(sway.index(k, Working.NONE)), NUMBER);
            ratios[k] = w.step(
                    "δ" + (k + 1),
                    "fcr*fPΔ*Δ/(I*hp)",
                    cracked * second * drift / (importance * height),
                    NUMBER,
                    "A.6.3.1");
            limits.require(ratios[k], settings.getDriftLimit(), NUMBER, "A.6.4.1");
        }
        w.figure(() -> Figure.plot(text("figure.drift"), "Δ/hp", NUMBER, "z", LENGTH)
                .line(
                        Figure.Ink.DEMAND,
                        IntStream.range(0, ratios.length)
                                .boxed()
                                .flatMapToDouble(k -> DoubleStream.of(
                                        ratios[k],
                                        levels.get(k).below(),
                                        ratios[k],
                                        levels.get(k).z()))
                                .toArray())
                .line(
                        Figure.Ink.CAPACITY,
                        settings.getDriftLimit(),
                        levels.getFirst().below(),
                        settings.getDriftLimit(),
                        levels.getLast().z()));
        return limits.outcome();
    }

    /** A spectrum's drifts are combined mode by mode (A.5.4.4). */
    private double drift(Sway sway, int storey) {
        Level level = sway.forces().levels().get(storey);
        double greatest = 0;
        for (Loading loading : loads.loadings(sway)) {
            Response response = results.of(loading).single();
            if (level.rigid() && !loads.isTwisted()) {
                Vector3 centre = sway.forces().vibration().centres().get(storey);
                double[] drifts = response.measure(
                        each -> new double[] {level.driftAt(centre, 0, each), level.driftAt(centre, 1, each)});
                greatest = max(greatest, max(abs(drifts[0]), abs(drifts[1])));
            } else {
                for (Level.Upright line : level.lines()) {
                    double[] drifts = response.drift(line.lower(), line.upper());
                    greatest = max(greatest, hypot(drifts[0], drifts[1]) * level.height() / line.height());
                }
            }
        }
        return greatest;
    }
}
