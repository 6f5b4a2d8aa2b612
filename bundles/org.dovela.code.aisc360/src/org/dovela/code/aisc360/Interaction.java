package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.model.InternalForce;

/** Chapter H for one response: the forces that act together at each station of one segment. */
final class Interaction {
    /** H3.2: a torque up to this part of a tube's strength is neglected. */
    static final double NEGLIGIBLE_TORQUE = 0.2;

    /** Stands for the strength against a force that does not act, which need not be within the code's scope. */
    private static final double UNUSED = Double.POSITIVE_INFINITY;

    private final SteelMember m;
    private final Response response;
    private final Bracing.Segment segment;
    private final boolean amplify;
    private final Diagram axial;
    private final Diagram major;
    private final Diagram minor;
    private final double compression;

    /** The design strengths, and the factors on the moments. */
    private record Resistance(double tension, double compression, double major, double minor, double bx, double by) {}

    Interaction(SteelMember m, Response response, Bracing.Segment segment, boolean amplify) {
        this.m = m;
        this.response = response;
        this.segment = segment;
        this.amplify = amplify;
        axial = m.force(response, InternalForce.P);
        major = m.force(response, InternalForce.M3);
        minor = m.force(response, InternalForce.M2);
        compression = Math.max(0, -axial.min().value());
    }

    /** H1-1 where it is greatest. */
    Outcome withoutTorsion(Working w) {
        Resistance all = resistance(Math.max(0, axial.max().value()), compression, Working.NONE);
        double station =
                stations().search(x -> sum(parts(x, all, Working.NONE))).station();
        m.section().declare(w);
        Outcome.Parts parts = parts(station, resistanceAt(station, all, w), w);
        return rated(m.section().profile() instanceof Profile.Angle ? "H2" : "H1", station, sum(parts), parts);
    }

    /** H3-6 where it is greatest. */
    Outcome withTorsion(Working w) {
        Resistance all = resistance(Math.max(0, axial.max().value()), compression, Working.NONE);
        double station = stations()
                .breaksOf(m.force(response, InternalForce.T))
                .breaksOf(m.force(response, InternalForce.V2))
                .breaksOf(m.force(response, InternalForce.V3))
                .search(x -> sum(shares(x, all, Working.NONE)) + Math.pow(shearAndTorsion(x, Working.NONE), 2))
                .station();
        m.section().declare(w);
        Resistance resistance = resistanceAt(station, all, w);
        double shear = shearAndTorsion(station, w);
        Outcome.Parts parts = shares(station, resistance, w);
        return rated(
                "H3.2", station, w.step("η", "ηP + ηx + ηy + ηV^2", sum(parts) + shear * shear, NUMBER, "H3-6"), parts);
    }

    private Stations stations() {
        Stations stations = m.stations(segment).evenly(8);
        List.of(axial, major, minor)
                .forEach(diagram -> stations.breaksOf(diagram).turnsOf(diagram));
        return stations;
    }

    private Outcome rated(String clause, double station, double ratio, Outcome.Parts parts) {
        return new Outcome.Rated(
                clause, response.name(), OptionalDouble.of(station), ratio, 1, NUMBER, Optional.of(parts));
    }

    private static double sum(Outcome.Parts parts) {
        return parts.axial() + parts.major() + parts.minor();
    }

    /** A record shows the strength in tension or in compression, whichever the station has. */
    private Resistance resistanceAt(double station, Resistance all, Working w) {
        double force = axial.at(station);
        return w.isRecording() ? resistance(Math.max(0, force), Math.max(0, -force), w) : all;
    }

    private Resistance resistance(double pulled, double pushed, Working w) {
        boolean round = m.section().isRound();
        boolean bendsX = m.acts(
                InternalForce.M3,
                round
                        ? major.peak().value()
                        : Math.max(0, m.moment(response, segment).value()));
        boolean bendsY = m.acts(InternalForce.M2, minor.peak().value());
        return new Resistance(
                m.acts(InternalForce.P, pulled) ? m.axial(true, w).value() : UNUSED,
                m.acts(InternalForce.P, pushed) ? m.axial(false, w).value() : UNUSED,
                bendsX ? m.major(response, segment, w).value() : UNUSED,
                bendsY ? m.minor(w).value() : UNUSED,
                amplification(true, bendsX, w),
                amplification(false, bendsY, w));
    }

    private double amplification(boolean aboutMajor, boolean bends, Working w) {
        if (amplify && !response.isSecondOrder() && bends && m.acts(InternalForce.P, compression)) {
            double factor = Amplification.factor(m, response, aboutMajor, compression, w);
            if (Double.isFinite(factor)) {
                return factor;
            }
            // Beyond the buckling load the axial part alone exceeds 1, so the member fails without any factor.
            w.note(text("note.beyondBuckling"));
        }
        return w.know(aboutMajor ? "Bx" : "By", 1, NUMBER);
    }

    /** Each force over its strength. */
    private Outcome.Parts shares(double x, Resistance r, Working w) {
        w.heading(Topics.INTERACTION.title());
        double force = axial.at(x);
        double mx = m.section().isRound() ? Math.abs(major.at(x)) : Math.max(0, segment.sign() * major.at(x));
        w.given("Pu", Math.abs(force), FORCE);
        w.given("Mux", mx, MOMENT);
        double my = w.given("Muy", Math.abs(minor.at(x)), MOMENT);
        double p = share("ηP", "Pu/φPn", Math.abs(force), force > 0 ? r.tension : r.compression, w);
        if (!m.section().isRound() || r.major == UNUSED || r.minor == UNUSED || mx + my == 0) {
            return new Outcome.Parts(
                    p,
                    share("ηx", "Bx*Mux/φMnx", r.bx * mx, r.major, w),
                    share("ηy", "By*Muy/φMny", r.by * my, r.minor, w));
        }
        // A round tube resists the resultant, which the two parts share.
        double moment = w.step("Mu", "sqrt((Bx*Mux)^2 + (By*Muy)^2)", Math.hypot(r.bx * mx, r.by * my), MOMENT, "");
        return new Outcome.Parts(
                p,
                share("ηx", "(Bx*Mux)^2/(Mu*φMnx)", Math.pow(r.bx * mx, 2) / moment, r.major, w),
                share("ηy", "(By*Muy)^2/(Mu*φMny)", Math.pow(r.by * my, 2) / moment, r.minor, w));
    }

    private static double share(String symbol, String formula, double demand, double strength, Working w) {
        return strength == UNUSED ? w.know(symbol, 0, NUMBER) : w.step(symbol, formula, demand / strength, NUMBER, "");
    }

    private Outcome.Parts parts(double x, Resistance resistance, Working w) {
        Outcome.Parts shares = shares(x, resistance, w);
        if (m.section().profile() instanceof Profile.Angle) {
            w.step("η", "ηP + ηx + ηy", sum(shares), NUMBER, "H2-1");
            return shares;
        }
        if (shares.axial() >= 0.2) {
            var parts = new Outcome.Parts(shares.axial(), 8.0 / 9 * shares.major(), 8.0 / 9 * shares.minor());
            w.step("η", "ηP + 8/9*(ηx + ηy)", sum(parts), NUMBER, "H1-1a");
            return parts;
        }
        var parts = new Outcome.Parts(shares.axial() / 2, shares.major(), shares.minor());
        w.step("η", "ηP/2 + ηx + ηy", sum(parts), NUMBER, "H1-1b");
        return parts;
    }

    /** The shares of shear and torsion in the wall where they add up to most. */
    private double shearAndTorsion(double x, Working w) {
        double v2 = Math.abs(m.force(response, InternalForce.V2).at(x));
        double v3 = Math.abs(m.force(response, InternalForce.V3).at(x));
        boolean round = m.section().isRound();
        boolean alongMajor = round
                || v2 / m.shear(true, Working.NONE).value()
                        >= v3 / m.shear(false, Working.NONE).value();
        double shearStrength = m.shear(alongMajor, w).value();
        double torsionStrength = m.torsion(w).value();
        double shear = w.given("Vu", round ? Math.hypot(v2, v3) : alongMajor ? v2 : v3, FORCE);
        double torque =
                w.given("Tu", Math.abs(m.force(response, InternalForce.T).at(x)), MOMENT);
        return w.step("ηV", "Vu/φVn + Tu/φTn", shear / shearStrength + torque / torsionStrength, NUMBER, "H3-6");
    }
}
