package org.dovela.code.nsr10.loads;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.loads.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.code.nsr10.loads.settings.FloorLoad;
import org.dovela.code.nsr10.loads.settings.Part;
import org.dovela.code.nsr10.loads.settings.Seat;
import org.dovela.code.nsr10.loads.settings.SettingsPackage;
import org.dovela.code.nsr10.loads.settings.SiteSettings;
import org.dovela.code.nsr10.loads.settings.WindSettings;
import org.dovela.design.Checker;
import org.dovela.design.DesignModel;
import org.dovela.design.Extension;
import org.dovela.design.LoadRule;
import org.dovela.design.record.Check;
import org.dovela.design.record.Rule;
import org.dovela.model.CodeSettings;
import org.dovela.model.DesignItem;
import org.dovela.model.Diaphragm;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Nature;
import org.dovela.model.SpectrumCase;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;

/** Generates the floor loads, the earthquake and the wind of NSR-10 Titles A and B. */
@Component(service = Extension.class)
public final class Nsr10Loads implements LoadRule {
    /** The name of the code in a check. */
    public static final String CODE = "NSR-10";

    @Override
    public String name() {
        return "NSR-10 A, B";
    }

    @Override
    public EClass settingsType() {
        return SettingsPackage.Literals.SITE_SETTINGS;
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public Checker generate(ExtendedModel model, CodeSettings settings, Progress progress, Consumer<Problem> warnings)
            throws InvalidModelException, UnstableException {
        SiteSettings site = (SiteSettings) settings;
        Optional<DesignSpectrum> spectrum = DesignSpectrum.of(site, warnings);
        Map<LoadPattern, Double> masses = FloorLoads.generate(model);
        if (site.getEarthquake() != null || site.getCarried() != null || !masses.isEmpty()) {
            completeMassSource(model, masses, warnings);
        }
        Optional<SeismicLoads> earthquake = site.getEarthquake() == null
                ? Optional.empty()
                : Optional.of(new SeismicLoads(model, site, spectrum.orElseThrow(), progress));
        Optional<CarriedLoads> carried =
                site.getCarried() == null ? Optional.empty() : Optional.of(new CarriedLoads(model, site, spectrum));
        boolean unshaken = site.eContainer() != null
                && model.getConstraints().stream().anyMatch(Diaphragm.class::isInstance)
                && Patterns.of(model, Nature.EARTHQUAKE).isEmpty()
                && model.getCases().stream().noneMatch(SpectrumCase.class::isInstance);
        if (earthquake.isEmpty()
                && carried.isEmpty()
                && (unshaken || spectrum.isPresent() && !model.getMembers().isEmpty())) {
            warnings.accept(Problem.of(site, text("site.noEarthquake")));
        }
        return new SiteChecker(
                model,
                site,
                spectrum,
                earthquake,
                carried,
                site.getWind() == null ? Optional.empty() : Optional.of(wind(model, site, earthquake, warnings)));
    }

    /** All the dead load is mass (A.4.0), unless the model says what is. */
    private static void completeMassSource(
            Model model, Map<LoadPattern, Double> generated, Consumer<Problem> warnings) {
        List<LoadPattern> dead = Patterns.of(model, Nature.DEAD).stream()
                .filter(pattern -> !generated.containsKey(pattern))
                .toList();
        if (model.getMassSource() == null) {
            model.setMassSource(ModelFactory.eINSTANCE.createMassSource());
            model.getMassSource().setOwn(dead.stream().allMatch(pattern -> pattern.getSelfWeight() == 0));
            dead.forEach(pattern -> Patterns.weigh(model, 1, pattern));
        }
        for (LoadPattern pattern : dead) {
            boolean weighs = !pattern.getLoads().isEmpty()
                    || pattern.getSelfWeight() != 0 && !model.getMassSource().isOwn();
            if (weighs && model.getMassSource().getLoads().stream().noneMatch(term -> term.getPattern() == pattern)) {
                warnings.accept(Problem.of(pattern, text("warning.notMass")));
            }
        }
        generated.forEach((pattern, share) -> Patterns.weigh(model, share, pattern));
    }

    private static WindLoads wind(
            Model model, SiteSettings site, Optional<SeismicLoads> earthquake, Consumer<Problem> warnings)
            throws InvalidModelException {
        List<Level> levels = earthquake
                .map(loads -> loads.sways().getFirst().forces().levels())
                .orElseGet(() -> Level.of(model, Level.base(model)));
        DesignSpectrum.require(site, site.isSetGroup(), "site.noGroup");
        DesignSpectrum.require(
                site, levels.stream().anyMatch(level -> min(level.width(0), level.width(1)) > 0), "site.noWalls");
        WindSettings settings = site.getWind();
        // With no modes, the period of a steel frame (A.4.2.2) is the longest to be expected.
        double period = earthquake
                .map(loads -> DoubleStream.of(
                                loads.sways().getFirst().forces().vibration().periods())
                        .max()
                        .orElseThrow())
                .orElse(0.072 * pow(levels.getLast().z() - levels.getFirst().below(), 0.8));
        var wind = new WindLoads(
                settings, site.getGroup(), levels, settings.isSetFrequency() ? settings.getFrequency() : 1 / period);
        wind.addTo(model);
        warnings.accept(Problem.of(site, text("warning.roofWind")));
        return wind;
    }

    private static final class SiteChecker implements Checker {
        private final Optional<DesignSpectrum> spectrum;
        private final Optional<SeismicLoads> earthquake;
        private final Optional<WindLoads> wind;
        private final Optional<CarriedLoads> carried;
        private final Model model;
        private final SiteSettings site;
        private Optional<DesignModel> solved = Optional.empty();
        private final List<Rule> rules = new ArrayList<>();

        SiteChecker(
                Model model,
                SiteSettings site,
                Optional<DesignSpectrum> spectrum,
                Optional<SeismicLoads> earthquake,
                Optional<CarriedLoads> carried,
                Optional<WindLoads> wind) {
            this.model = model;
            this.site = site;
            this.carried = carried;
            this.spectrum = spectrum;
            this.earthquake = earthquake;
            this.wind = wind;
        }

        @Override
        public void begin(DesignModel analysed) {
            earthquake.ifPresent(loads -> rules.addAll(new SeismicChecks(loads, analysed.results()).rules()));
            solved = Optional.of(analysed);
            carried.ifPresent(loads -> rules.addAll(loads.rules(analysed.results())));
            wind.ifPresent(loads -> rules.addAll(loads.rules()));
        }

        @Override
        public List<Check> checkStructure() {
            return rules.stream().map(rule -> rule.check(CODE)).toList();
        }

        @Override
        public boolean covers(DesignItem item) {
            return item instanceof FloorLoad || item instanceof Part || item instanceof Seat;
        }

        @Override
        public List<Check> check(DesignItem item) {
            if (item instanceof Seat seat) {
                return Rule.worstOfEach(
                        item.getName(), new SeatDesign(seat, model, site, solved.orElseThrow()).rules());
            }
            Rule rule = item instanceof Part part
                    ? PartForce.rule(part, spectrum)
                    : new Rule(FloorLoads.TOPIC, w -> FloorLoads.check((FloorLoad) item, w));
            return List.of(rule.check(item.getName()));
        }
    }
}
