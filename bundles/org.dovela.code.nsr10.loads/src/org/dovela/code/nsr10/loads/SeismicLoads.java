package org.dovela.code.nsr10.loads;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.code.nsr10.loads.settings.EarthquakeSettings;
import org.dovela.code.nsr10.loads.settings.Irregularity;
import org.dovela.code.nsr10.loads.settings.SeismicDesign;
import org.dovela.code.nsr10.loads.settings.SeismicMethod;
import org.dovela.code.nsr10.loads.settings.SettingsFactory;
import org.dovela.code.nsr10.loads.settings.SiteSettings;
import org.dovela.code.nsr10.loads.settings.StructuralSystem;
import org.dovela.design.record.Working;
import org.dovela.model.Axis;
import org.dovela.model.Diaphragm;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.SpectrumCase;
import org.dovela.model.validation.InvalidModelException;

/** The earthquake of a building, from its site to the cases that the combinations take. */
final class SeismicLoads {
    private final Model model;
    private final SiteSettings site;
    private final EarthquakeSettings settings;
    private final List<Sway> sways;
    private final Set<Irregularity> irregularities = EnumSet.noneOf(Irregularity.class);
    private final Map<Sway, List<Loading>> loadings = new IdentityHashMap<>();

    SeismicLoads(Model model, SiteSettings site, DesignSpectrum spectrum, Progress progress)
            throws InvalidModelException, UnstableException {
        this.model = model;
        this.site = site;
        settings = site.getEarthquake();
        DesignSpectrum.require(site, settings.isSetSystem(), "site.noSystem");
        List<Level> levels = Level.of(model, settings.isSetBase() ? settings.getBase() : Level.base(model));
        DesignSpectrum.require(site, !levels.isEmpty() && Vibration.directions(model).length > 0, "site.noLevels");
        Vibration vibration = Vibration.of(model, levels, spectrum, progress);
        DesignSpectrum.require(site, DoubleStream.of(vibration.masses()).sum() > 0, "site.noLevels");
        sways = Sway.of(
                model,
                IntStream.of(Vibration.directions(model))
                        .mapToObj(axis ->
                                new LateralForces(axis, SystemRow.of(system(axis)), spectrum, levels, vibration))
                        .toList(),
                progress);
        irregularities.addAll(settings.getIrregularities());
        if (torsion() > 1.2) {
            irregularities.add(torsion() > 1.4 ? Irregularity.EXTREME_TORSIONAL : Irregularity.TORSIONAL);
        }
        if (isModal()) {
            addSpectrumCases(spectrum, vibration.modes());
        } else {
            sways.forEach(sway -> loadings.put(
                    sway,
                    Stream.of("+", "-")
                            .<Loading>map(sign -> sway.forces()
                                    .addTo(
                                            model,
                                            "A.4-" + Axis.get(sway.forces().axis()) + sign + "e",
                                            (sign.equals("+") ? 1 : -1) * eccentricity(sway)))
                            .toList()));
        }
        handOn(levels.getFirst().below());
    }

    private void addSpectrumCases(DesignSpectrum spectrum, int modes) {
        List<SpectrumCase> cases = Vibration.addCases(model, spectrum, modes);
        for (int k = 0; k < cases.size(); k++) {
            cases.get(k).setEccentricity(hasDiaphragms() ? eccentricity(sways.get(k)) : 0);
            cases.get(k).getExcitations().getFirst().setScale(scale(sways.get(k), Working.NONE));
            loadings.put(sways.get(k), List.of(cases.get(k)));
        }
    }

    private void handOn(double base) {
        SeismicDesign design = SettingsFactory.eINSTANCE.createSeismicDesign();
        // Where the analysis has P-Delta, it amplifies static forces by itself.
        ToDoubleFunction<Sway> divisor = sway -> reduction(sway, Working.NONE)
                / (model.isPDelta() && !isModal() ? 1 : Sway.secondOrder(sway.greatestIndex()));
        design.setRx(divisor.applyAsDouble(sways.getFirst()));
        design.setRy(divisor.applyAsDouble(sways.getLast()));
        design.setDissipation(Dissipation.get(sways.stream()
                .mapToInt(sway -> sway.forces().system().dissipation().getValue())
                .max()
                .orElseThrow()));
        // C.10.10.5.2 takes factored loads, and C.10.10.4.1 beams at 0.35 of their gross inertia.
        design.setStability(1.4
                * sways.stream().mapToDouble(Sway::greatestIndex).max().orElseThrow()
                / (settings.isCracked() ? 1 : 0.35));
        design.setBase(base);
        model.getCodes().add(design);
    }

    SiteSettings site() {
        return site;
    }

    List<Sway> sways() {
        return sways;
    }

    List<Loading> loadings(Sway sway) {
        return loadings.get(sway);
    }

    Set<Irregularity> irregularities() {
        return irregularities;
    }

    StructuralSystem system(int axis) {
        return axis == 1 && settings.isSetSystemY() ? settings.getSystemY() : settings.getSystem();
    }

    boolean isModal() {
        return settings.getMethod() == SeismicMethod.MODAL;
    }

    boolean hasDiaphragms() {
        return model.getConstraints().stream()
                .anyMatch(each -> each instanceof Diaphragm floor && floor.getNormal() == Axis.Z);
    }

    boolean isTwisted() {
        return irregularities.contains(Irregularity.TORSIONAL)
                || irregularities.contains(Irregularity.EXTREME_TORSIONAL);
    }

    /** The greatest drift of a storey's end over the mean of its two ends. */
    double torsion() {
        return sways.stream()
                .flatMapToDouble(sway -> DoubleStream.of(sway.torsion()))
                .max()
                .orElse(1);
    }

    /** A.3.6.7.1. */
    double eccentricity(Sway sway) {
        return LateralForces.ECCENTRICITY * (isTwisted() ? sway.amplification() : 1);
    }

    /** R, by A.3.3.3. Of two systems in plan, neither takes more than 1.25 times the other's (A.3.2.5). */
    double reduction(Sway sway, Working w) {
        SystemRow system = sway.forces().system();
        double least = sways.stream()
                .mapToDouble(each -> each.forces().system().r0())
                .min()
                .orElseThrow();
        double r0 = w.step(
                "R0", "", min(system.r0(), 1.25 * least), NUMBER, system.r0() > 1.25 * least ? "A.3.2.5" : "A.3.2");
        w.step("Ω0", "", system.overstrength(), NUMBER, "A.3.3.9");
        double plan = w.step("φp", "", SystemRow.reduction(irregularities, true), NUMBER, "A.3.3.4");
        double height = w.step("φa", "", SystemRow.reduction(irregularities, false), NUMBER, "A.3.3.5");
        double redundancy = w.step(
                "φr",
                "",
                settings.isRedundant() || system.dissipation() == Dissipation.DMI ? 1 : 0.75,
                NUMBER,
                "A.3.3.8");
        return w.step("R", "φa*φp*φr*R0", height * plan * redundancy * r0, NUMBER, "A.3.3-1");
    }

    /** The base shear that the modes have to reach (A.5.4.5). */
    double leastShear(Sway sway, Working w) {
        double share = irregularities.isEmpty() ? 0.8 : 0.9;
        return w.step("Vmin", share + "*Vs", share * sway.forces().baseShear(w), FORCE, "A.5.4.5");
    }

    double scale(Sway sway, Working w) {
        double least = leastShear(sway, w);
        double modal =
                w.given("Vt", sway.forces().vibration().shears()[sway.forces().axis()], FORCE);
        return w.step("fV", "max(1, Vmin/Vt)", max(1, least / modal), NUMBER, "A.5.4.5");
    }
}
