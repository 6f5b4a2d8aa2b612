package org.dovela.code.ccp14;

import static java.lang.Math.PI;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import org.dovela.design.DesignMember;
import org.dovela.design.Span;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.MemberDesign;
import org.dovela.model.PileSoil;
import org.dovela.model.SoilLayer;

/**
 * What a column's checks need to know beyond its section.
 *
 * @param major the effective length for bending about axis 3
 * @param clear the height between possible hinges; 0 where it is not known
 */
record Pier(double major, double minor, double clear, boolean inSoil) {
    private static final double SWAY_K = 2.1;

    /** The length at each end of a column that has the closer ties (5.10.11.4.1e). */
    static double endLength(Cage cage, double height) {
        return max(max(cage.size(true), cage.size(false)), max(height / 6, 0.45));
    }

    static Pier of(DesignMember member, Cage cage, Optional<PileSoil> soil) {
        MemberDesign stated = member.design();
        double shortest = member.spans(Span.Hold.ANY).stream()
                .mapToDouble(span -> span.length() - buried(span, soil))
                .min()
                .orElseThrow();
        return new Pier(
                (stated.isSetKmajor() ? stated.getKmajor() : SWAY_K)
                        * (stated.getLmajor() == null
                                ? length(member, Span.Hold.ALONG_2, cage, soil)
                                : stated.getLmajor().along(member.length())),
                (stated.isSetKminor() ? stated.getKminor() : SWAY_K)
                        * (stated.getLminor() == null
                                ? length(member, Span.Hold.ALONG_3, cage, soil)
                                : stated.getLminor().along(member.length())),
                max(
                        0,
                        shortest
                                - member.member().getEndZoneI()
                                - member.member().getEndZoneJ()),
                soil.isPresent());
    }

    /** The longest of its spans, down to the point of fixity where it stands in soil. */
    private static double length(DesignMember member, Span.Hold hold, Cage cage, Optional<PileSoil> soil) {
        double fixity = soil.map(each -> fixity(cage, each)).orElse(0.0);
        return member.spans(hold).stream()
                .mapToDouble(span -> span.length() - max(0, buried(span, soil) - fixity))
                .max()
                .orElseThrow();
    }

    private static double buried(Span span, Optional<PileSoil> soil) {
        return soil.map(each -> clamp(
                        each.getGround()
                                - min(
                                        span.start().joint().getZ(),
                                        span.end().joint().getZ()),
                        0,
                        span.length()))
                .orElse(0.0);
    }

    /** The depth of fixity, 1.4 (EI/Es)^¼ (C10.7.3.13.4). Each layer is tried as the first that holds it, with the softest that this then takes in. */
    static double fixity(Cage cage, PileSoil soil) {
        double rigidity = cage.grade.modulus()
                * max(cage.inertia(true) / cage.size(false), cage.inertia(false) / cage.size(true));
        List<SoilLayer> layers = soil.getLayers();
        double least = Double.MAX_VALUE;
        double top = 0;
        for (int first = 0; first < layers.size(); top += layers.get(first++).getThickness()) {
            double reach = 0;
            double needed = 1e-9;
            for (int k = first;
                    k < layers.size() && reach < needed;
                    reach += layers.get(k++).getThickness()) {
                needed = max(needed, 1.4 * pow(rigidity / layers.get(k).getK(), 0.25));
            }
            least = min(least, top + needed);
        }
        return least;
    }

    /** δ of 4.5.3.2.2b, with Cm = 1 and all the load taken as sustained. */
    double magnifier(Cage cage, boolean aboutMajor, double compression, Working w) {
        double inertia = w.know("Ig", cage.inertia(aboutMajor), INERTIA);
        double length = w.know("Klu", aboutMajor ? major : minor, LENGTH);
        double slenderness = w.step("λ", "Klu/sqrt(Ig/Ag)", length / sqrt(inertia / cage.area), NUMBER, "5.7.4.3");
        String symbol = aboutMajor ? "δ3" : "δ2";
        if (slenderness < 22 || compression <= 0) {
            return w.step(symbol, "", 1, NUMBER, "5.7.4.3");
        }
        if (slenderness >= 100) {
            throw new OutOfScopeException(text("pier.slender", slenderness));
        }
        double rigidity = w.step("Ec", "4800*√f'c", cage.grade.modulus(), STRESS, "5.4.2.4") * inertia / 5;
        double euler =
                w.step("Pe", "π^2*Ec*Ig/(2.5*(1 + 1)*Klu^2)", PI * PI * rigidity / (length * length), FORCE, "5.7.4.3");
        return w.step(
                symbol,
                "1/max(0.01, 1 - Pu/(0.75*Pe))",
                1 / max(0.01, 1 - compression / (0.75 * euler)),
                NUMBER,
                "4.5.3.2.2b");
    }
}
