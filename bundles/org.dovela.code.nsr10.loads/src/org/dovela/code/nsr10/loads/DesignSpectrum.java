package org.dovela.code.nsr10.loads;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.loads.Texts.text;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.TIME;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.dovela.code.nsr10.loads.settings.Microzone;
import org.dovela.code.nsr10.loads.settings.SiteSettings;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/**
 * The elastic spectrum of A.2.6, as a fraction of gravity. Its plateau starts at a period of 0.
 *
 * @param zoned whether Tc and TL are tabulated or stated, rather than computed
 */
public record DesignSpectrum(
        double aa, double av, double fa, double fv, double importance, double tc, double tl, boolean zoned) {
    /** Tables A.2.4-3 and A.2.4-4 for profiles A to E, at 0.1, 0.2 and so on. */
    private static final double[][] FA = {
        {0.8, 0.8, 0.8, 0.8, 0.8},
        {1, 1, 1, 1, 1},
        {1.2, 1.2, 1.1, 1, 1},
        {1.6, 1.4, 1.2, 1.1, 1},
        {2.5, 1.7, 1.2, 0.9, 0.9}
    };

    private static final double[][] FV = {
        {0.8, 0.8, 0.8, 0.8, 0.8},
        {1, 1, 1, 1, 1},
        {1.7, 1.6, 1.5, 1.4, 1.3},
        {2.4, 2, 1.8, 1.6, 1.5},
        {3.5, 3.2, 2.8, 2.4, 2.4}
    };

    /** Table A.2.5-1. */
    private static final double[] IMPORTANCE = {1, 1.1, 1.25, 1.5};

    /** Fa, Fv, Tc and TL for design. */
    private static double[] coefficients(Microzone zone) {
        return switch (zone) {
            case CERROS -> new double[] {1.35, 1.30, 0.62, 3};
            case PIEDEMONTE_A -> new double[] {1.65, 2.00, 0.78, 3};
            case PIEDEMONTE_B -> new double[] {1.95, 1.70, 0.56, 3};
            case PIEDEMONTE_C -> new double[] {1.80, 1.70, 0.60, 3};
            case LACUSTRE50 -> new double[] {1.40, 2.90, 1.33, 4};
            case LACUSTRE100 -> new double[] {1.30, 3.20, 1.58, 4};
            case LACUSTRE200 -> new double[] {1.20, 3.50, 1.87, 4};
            case LACUSTRE300 -> new double[] {1.05, 2.90, 1.77, 5};
            case LACUSTRE500 -> new double[] {0.95, 2.70, 1.82, 5};
            case LACUSTRE_ALUVIAL200 -> new double[] {1.10, 2.80, 1.63, 4};
            case LACUSTRE_ALUVIAL300 -> new double[] {1.00, 2.50, 1.60, 5};
            case ALUVIAL50 -> new double[] {1.35, 1.80, 0.85, 3.5};
            case ALUVIAL100 -> new double[] {1.20, 2.10, 1.12, 3.5};
            case ALUVIAL200 -> new double[] {1.05, 2.10, 1.28, 3.5};
            case ALUVIAL300 -> new double[] {0.95, 2.10, 1.41, 3.5};
            case DEPOSITO_LADERA -> new double[] {1.65, 1.70, 0.66, 3};
        };
    }

    /** That of a site, or none where the site says nothing of earthquakes. */
    public static Optional<DesignSpectrum> of(SiteSettings site, Consumer<Problem> warnings)
            throws InvalidModelException {
        if (site.getMunicipality() == null
                && !site.isSetMicrozone()
                && !site.isSetAa()
                && site.getEarthquake() == null) {
            return Optional.empty();
        }
        double[] rock = rock(site, warnings);
        require(site, site.isSetGroup(), "site.noGroup");
        require(site, site.isSetMicrozone() || site.isSetSoil() || site.isSetFa() && site.isSetFv(), "site.noSoil");
        return Optional.of(onSoil(site, rock));
    }

    private static DesignSpectrum onSoil(SiteSettings site, double[] rock) {
        double[] zone = site.isSetMicrozone() ? coefficients(site.getMicrozone()) : new double[0];
        double fa = site.isSetFa()
                ? site.getFa()
                : zone.length > 0 ? zone[0] : between(FA[site.getSoil().getValue()], rock[0]);
        double fv = site.isSetFv()
                ? site.getFv()
                : zone.length > 0 ? zone[1] : between(FV[site.getSoil().getValue()], rock[1]);
        double tc = site.isSetTc() ? site.getTc() : zone.length > 0 ? zone[2] : 0.48 * rock[1] * fv / (rock[0] * fa);
        double tl = site.isSetTL() ? site.getTL() : zone.length > 0 ? zone[3] : 2.4 * fv;
        return new DesignSpectrum(
                rock[0],
                rock[1],
                fa,
                fv,
                IMPORTANCE[site.getGroup().getValue()],
                tc,
                tl,
                zone.length > 0 || site.isSetTc() || site.isSetTL());
    }

    /** The acceleration of the ground at a site whose loads have been generated, and which is therefore sound. */
    public static Optional<Double> peakOf(SiteSettings site) {
        try {
            return of(site, _ -> {}).map(DesignSpectrum::peak);
        } catch (InvalidModelException e) {
            throw new OutOfScopeException(e.problems().getFirst().cause());
        }
    }

    /** Aa and Av. */
    private static double[] rock(SiteSettings site, Consumer<Problem> warnings) throws InvalidModelException {
        if (site.isSetAa() && site.isSetAv()) {
            return new double[] {site.getAa(), site.getAv()};
        }
        require(
                site,
                !site.isSetAa() && !site.isSetAv() && (site.isSetMicrozone() || site.getMunicipality() != null),
                "site.noPlace");
        String name = Objects.requireNonNullElse(site.getMunicipality(), "Bogotá");
        List<Municipality> found = Municipality.find(name);
        if (found.size() != 1) {
            throw new InvalidModelException(Problem.of(
                    site,
                    found.isEmpty()
                            ? text("site.unknown", name)
                            : text(
                                    "site.ambiguous",
                                    name,
                                    found.stream()
                                            .map(row -> row.name() + ", " + row.department())
                                            .collect(Collectors.joining("; ")))));
        }
        Municipality place = found.getFirst();
        require(
                site,
                place.isBogota() == site.isSetMicrozone() || place.isBogota() && site.isSetFa() && site.isSetFv(),
                "site.microzone");
        if (!place.isCapital()) {
            warnings.accept(Problem.of(site, text("site.confirm", place.name(), place.aa(), place.av())));
        }
        return new double[] {place.aa(), place.av()};
    }

    static void require(SiteSettings site, boolean met, String message) throws InvalidModelException {
        if (!met) {
            throw new InvalidModelException(Problem.of(site, text(message)));
        }
    }

    private static double between(double[] row, double acceleration) {
        double place = clamp(10 * acceleration - 1, 0, 4);
        int low = min(3, (int) place);
        return row[low] + (row[low + 1] - row[low]) * (place - low);
    }

    /** The acceleration of the ground. */
    public double peak() {
        return aa * fa * importance;
    }

    /** The hazard of table A.2.3-1: 0 is low, 1 intermediate and 2 high. */
    int hazard() {
        return max(aa, av) <= 0.1 ? 0 : max(aa, av) <= 0.2 ? 1 : 2;
    }

    /** Records the coefficients. */
    void record(Working w) {
        w.given("Aa", aa, NUMBER);
        w.given("Av", av, NUMBER);
        w.given("Fa", fa, NUMBER);
        w.given("Fv", fv, NUMBER);
        w.step("I", "", importance, NUMBER, "A.2.5.2");
        w.step("TC", zoned ? "" : "0.48*Av*Fv/(Aa*Fa)", tc, TIME, zoned ? "" : "A.2.6-2");
        w.step("TL", zoned ? "" : "2.4*Fv", tl, TIME, zoned ? "" : "A.2.6-4");
    }

    /** Sa at a period. The coefficients must have been recorded. */
    public double at(double period, Working w) {
        w.know("T", period, TIME);
        if (period <= tc) {
            return w.step("Sa", "2.5*Aa*Fa*I", 2.5 * peak(), NUMBER, "A.2.6-3");
        }
        return period <= tl
                ? w.step("Sa", "1.2*Av*Fv*I/T", 1.2 * av * fv * importance / period, NUMBER, "A.2.6-1")
                : w.step(
                        "Sa",
                        "1.2*Av*Fv*TL*I/T^2",
                        1.2 * av * fv * tl * importance / (period * period),
                        NUMBER,
                        "A.2.6-5");
    }

    /** Periods close enough for straight lines between them to be within 0.02 %, on the safe side. */
    double[] periods() {
        return DoubleStream.concat(
                        DoubleStream.of(0, tl, tc * (1 + 1e-9)),
                        DoubleStream.iterate(tc, period -> period < 20, period -> 1.015 * period))
                .sorted()
                .toArray();
    }

    /** The spectrum, with some periods marked. */
    Figure figure(double... marked) {
        double last = max(1.25 * tl, DoubleStream.of(marked).max().orElse(0));
        Figure figure = Figure.plot(text("figure.spectrum"), "T", TIME, "Sa (g)", NUMBER)
                .line(
                        Figure.Ink.CAPACITY,
                        DoubleStream.of(periods())
                                .filter(period -> period <= last)
                                .flatMap(period -> DoubleStream.of(period, at(period, Working.NONE)))
                                .toArray());
        DoubleStream.of(marked).forEach(period -> figure.dot(Figure.Ink.DEMAND, period, at(period, Working.NONE), 0));
        return figure;
    }
}
