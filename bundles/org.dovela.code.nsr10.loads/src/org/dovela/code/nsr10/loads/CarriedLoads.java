package org.dovela.code.nsr10.loads;

import static java.lang.Math.abs;
import static org.dovela.code.nsr10.loads.Texts.text;
import static org.dovela.model.units.Measure.ACCELERATION;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MASS;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dovela.analysis.Results;
import org.dovela.code.nsr10.loads.settings.Carried;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.code.nsr10.loads.settings.SeismicDesign;
import org.dovela.code.nsr10.loads.settings.SettingsFactory;
import org.dovela.code.nsr10.loads.settings.SiteSettings;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.Axis;
import org.dovela.model.Dof;
import org.dovela.model.InertiaLoad;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Nature;
import org.dovela.model.derived.Grounding;
import org.dovela.model.derived.Plans;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.units.Unit;
import org.dovela.model.validation.InvalidModelException;

/** The earthquake of a structure that a building carries, as static forces on its masses (A.8.2). */
final class CarriedLoads {
    private final Model model;
    private final Carried carried;
    private final DesignSpectrum spectrum;
    private final boolean moved;
    private final List<LoadPattern> patterns = new ArrayList<>();

    CarriedLoads(Model model, SiteSettings site, Optional<DesignSpectrum> spectrum) throws InvalidModelException {
        DesignSpectrum.require(site, spectrum.isPresent(), "part.noSite");
        DesignSpectrum.require(site, site.getEarthquake() == null, "site.twoEarthquakes");
        this.model = model;
        this.spectrum = spectrum.orElseThrow();
        carried = site.getCarried();
        moved = !Patterns.of(model, Nature.EARTHQUAKE).isEmpty();
        for (int axis : Vibration.directions(model)) {
            InertiaLoad load = ModelFactory.eINSTANCE.createInertiaLoad();
            load.setAx(axis == 0 ? elastic(Working.NONE) : 0);
            load.setAy(axis == 1 ? elastic(Working.NONE) : 0);
            LoadPattern pattern = Patterns.add(model, "A.8-" + Axis.get(axis), Nature.EARTHQUAKE);
            pattern.setDirection(Axis.get(axis));
            pattern.getLoads().add(load);
            patterns.add(pattern);
        }
        SeismicDesign design = SettingsFactory.eINSTANCE.createSeismicDesign();
        design.setRx(carried.getR0());
        design.setRy(carried.getR0());
        design.setDissipation(Dissipation.DMI);
        design.setBase(Level.base(model));
        model.getCodes().add(design);
    }

    /** In parts of g, before the combinations divide it by R0. */
    private double elastic(Working w) {
        return PartForce.acceleration(carried.getHx(), carried.getHn(), carried.getT(), spectrum, w)
                * w.know("ap", carried.getAp(), NUMBER);
    }

    List<Rule> rules(Results results) {
        List<Rule> rules = new ArrayList<>();
        rules.add(Rule.worstOf(
                new Topic(Nsr10Loads.CODE, "carried-force", "A.8.2.2", text("topic.carried"), Topic.Role.DETAIL),
                patterns,
                (pattern, w) -> applied(pattern, results, w)));
        if (!moved && isHeldAtBothEnds()) {
            rules.add(Rule.notChecked(
                    new Topic(
                            Nsr10Loads.CODE,
                            "relative-movement",
                            "A.8.2.2.2",
                            text("topic.relative"),
                            Topic.Role.OTHER),
                    text("carried.bothEnds")));
        }
        return rules;
    }

    /** The force that the code asks for, beside the one that reaches the supports. */
    private Outcome.Rated applied(LoadPattern pattern, Results results, Working w) {
        int axis = pattern.getDirection().getValue();
        w.know("g", Unit.GRAVITY, ACCELERATION);
        double design = w.step(
                "aF",
                "ax*ap*g/R0",
                elastic(w) * Unit.GRAVITY / w.know("R0", carried.getR0(), NUMBER),
                ACCELERATION,
                "A.8.2-2");
        double force = w.step(
                "Fp",
                "aF*Mp",
                design
                        * w.know(
                                "Mp",
                                results.joints().stream()
                                        .mapToDouble(joint -> results.massAt(joint)[axis])
                                        .sum(),
                                MASS),
                FORCE,
                "A.8.2-2");
        if (force == 0) {
            throw new OutOfScopeException(text("carried.noMass"));
        }
        double reaction = w.given(
                "V", abs(results.of(pattern).alternatives().getFirst().baseReaction()[axis]) / carried.getR0(), FORCE);
        w.figure(() -> spectrum.figure(carried.getT()));
        // A solution is exact to some six figures.
        return Outcome.Rated.of(
                "A.8.2.2", pattern.getName(), force, abs(reaction - force) < 1e-6 * force ? force : reaction, FORCE);
    }

    private boolean isHeldAtBothEnds() {
        Vector3 along = Vector3.X.turnedInPlan(Plans.lengthwise(model));
        ToDoubleFunction<Stream<Joint>> extent = joints -> {
            DoubleSummaryStatistics all =
                    joints.mapToDouble(joint -> Vector3.of(joint).dot(along)).summaryStatistics();
            return all.getMax() - all.getMin();
        };
        Map<Joint, Set<Dof>> held = Grounding.of(model);
        Dof lengthwise = abs(along.x()) >= abs(along.y()) ? Dof.UX : Dof.UY;
        return extent.applyAsDouble(
                        held.keySet().stream().filter(joint -> held.get(joint).contains(lengthwise)))
                > extent.applyAsDouble(model.getJoints().stream()) / 2;
    }
}
