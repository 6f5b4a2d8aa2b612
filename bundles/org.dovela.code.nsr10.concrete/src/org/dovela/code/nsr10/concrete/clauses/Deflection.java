package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.Optional;
import java.util.stream.IntStream;
import org.dovela.code.nsr10.concrete.items.Attached;
import org.dovela.code.nsr10.concrete.items.ConcreteSettings;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.concrete.items.OneWay;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.mechanics.StressBlock;
import org.dovela.model.text.Numbers;

/**
 * The deflection of a span that works one way, by C.9.5.2. Its inertia is that of midspan, or of a cantilever's root.
 *
 * @param section with its tension face down
 * @param compressed ρ' there
 */
public record Deflection(
        Grade grade,
        ConcreteSection section,
        double compressed,
        double span,
        Continuity ends,
        boolean solid,
        Criteria criteria) {
    /** What the model says of its floors. */
    public record Criteria(Attached attached, double sustained, double xi) {
        public static Criteria of(ConcreteSettings settings) {
            return new Criteria(settings.getAttached(), settings.getSustained(), settings.getXi());
        }

        public static Criteria of(ConcreteSettings settings, OneWay item) {
            return new Criteria(
                    item.isSetAttached() ? item.getAttached() : settings.getAttached(),
                    settings.getSustained(),
                    settings.getXi());
        }
    }

    /**
     * The effect of the dead and of the live load at the service level.
     *
     * @param dead the deflection that the section would have uncracked
     * @param peak the greatest deflection over that of midspan
     */
    public record Service(double deadMoment, double liveMoment, double dead, double live, double peak) {
        /** Under uniform loads, with continuous ends taken as fixed. */
        public static Service uniform(double dead, double live, double span, Continuity ends, double rigidity) {
            double[] factors = switch (ends) {
                case SIMPLE -> new double[] {1 / 8.0, 5 / 384.0, 1};
                case ONE_END -> new double[] {1 / 16.0, 1 / 192.0, 1.04};
                case BOTH_ENDS -> new double[] {1 / 24.0, 1 / 384.0, 1};
                case CANTILEVER -> new double[] {1 / 2.0, 1 / 8.0, 1};
            };
            double moment = factors[0] * span * span;
            double sag = factors[1] * pow(span, 4) / rigidity;
            return new Service(dead * moment, live * moment, dead * sag, live * sag, factors[2]);
        }
    }

    public Outcome check(Optional<Service> service, Working w) {
        grade.know(w);
        w.know("l", span, LENGTH);
        double depth = w.given("h", section.reach(0) + section.reach(PI), SECTION_LENGTH);
        double divisor = (solid ? new double[] {20, 24, 28, 10} : new double[] {16, 18.5, 21, 8})[ends.getValue()];
        double least = w.step(
                "hmin",
                "l/" + Numbers.significant(divisor) + "*(0.4 + fy/700 MPa)",
                span / divisor * (0.4 + grade.fy() / 700e6),
                SECTION_LENGTH,
                "C.9.5.2.1");
        boolean exempt = criteria.attached != Attached.FRAGILE && depth >= least * (1 - 1e-9);
        w.note(text(exempt ? "deflection.exempt" : depth < least ? "deflection.thin" : "deflection.fragile"));
        Optional<Outcome.Rated> computed = service.map(loads -> computed(loads, w));
        if (exempt && computed.filter(rated -> rated.ratio() < least / depth).isEmpty()) {
            return Outcome.Rated.of("C.9.5.2.1", "", least, depth, SECTION_LENGTH);
        }
        return computed.isPresent() ? computed.get() : new Outcome.NotChecked(text("deflection.noLoads"));
    }

    private Outcome.Rated computed(Service loads, Working w) {
        double gross = w.given("Ig", section.outline().integrals().of22(), INERTIA);
        double cracking =
                w.step("Mcr", "0.62*√f'c*Ig/(h/2)", 0.62 * grade.root() * gross / section.reach(PI), MOMENT, "C.9-9");
        double cracked = w.step(
                "Icr",
                "",
                section.cracked(
                                w.step("n", "200000 MPa/Ec", StressBlock.STEEL_MODULUS / grade.modulus(), NUMBER, ""),
                                0)
                        .inertia(),
                INERTIA,
                "C.9.5.2.3");
        w.given("MD", loads.deadMoment, MOMENT);
        w.given("ML", loads.liveMoment, MOMENT);
        w.note(text("deflection.gross"));
        w.given("ΔgD", loads.dead, DISPLACEMENT);
        w.given("ΔgL", loads.live, DISPLACEMENT);
        double[] shares = {0, criteria.sustained, 1};
        String[] symbols = {"ΔD", "Δsus", "ΔDL"};
        double[] sags = new double[shares.length];
        for (int k = 0; k < shares.length; k++) {
            double share = w.know("ψ", shares[k], NUMBER);
            double moment = w.step("Ma", "MD + ψ*ML", loads.deadMoment + share * loads.liveMoment, MOMENT, "");
            double part = pow(cracking / moment, 3);
            double effective = moment <= cracking
                    ? w.step("Ie", "Ig", gross, INERTIA, "C.9.5.2.3")
                    : w.step(
                            "Ie",
                            "min(Ig, (Mcr/Ma)^3*Ig + (1 - (Mcr/Ma)^3)*Icr)",
                            min(gross, part * gross + (1 - part) * cracked),
                            INERTIA,
                            "C.9-8");
            sags[k] = w.step(
                    symbols[k],
                    "(ΔgD + ψ*ΔgL)*Ig/Ie",
                    (loads.dead + share * loads.live) * gross / effective,
                    DISPLACEMENT,
                    "");
        }
        double creep = w.step(
                "λΔ",
                "ξ/(1 + 50*ρ')",
                w.know("ξ", criteria.xi, NUMBER) / (1 + 50 * w.know("ρ'", compressed, NUMBER)),
                NUMBER,
                "C.9-11");
        double peak = w.know("kmax", loads.peak, NUMBER);
        double live = w.step("ΔL", "kmax*(ΔDL - ΔD)", peak * (sags[2] - sags[0]), DISPLACEMENT, "");
        double later = w.step("Δlt", "kmax*λΔ*Δsus + ΔL", peak * creep * sags[1] + live, DISPLACEMENT, "C.9.5.2.5");
        double[] limit = IntStream.of(180, 360, 480, 240)
                .mapToDouble(by -> w.step("Δ" + by, "l/" + by, span / by, DISPLACEMENT, "C.9.5.2.6"))
                .toArray();
        var limits = new Limits(w, "D + L");
        limits.require(live, limit[criteria.attached == Attached.ROOF ? 0 : 1], DISPLACEMENT, "C.9.5.2.6");
        if (criteria.attached == Attached.FRAGILE || criteria.attached == Attached.STURDY) {
            limits.require(later, limit[criteria.attached == Attached.FRAGILE ? 2 : 3], DISPLACEMENT, "C.9.5.2.6");
        }
        return limits.outcome();
    }
}
