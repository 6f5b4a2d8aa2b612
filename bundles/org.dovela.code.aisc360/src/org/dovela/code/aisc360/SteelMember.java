package org.dovela.code.aisc360;

import org.dovela.analysis.Diagram;
import org.dovela.analysis.Peak;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.design.DesignMember;
import org.dovela.design.record.Working;
import org.dovela.model.InternalForce;
import org.dovela.model.sections.SectionProperties;

/** A member, its section and its bracing. */
record SteelMember(DesignMember member, SteelSection section, Bracing bracing) {
    /** A force below this part of what yields the section is rounding error, and calls for no check. */
    private static final double NOISE = 1e-8;

    String name() {
        return member.member().getName();
    }

    Diagram force(Response response, InternalForce force) {
        return member.in(response).force(force);
    }

    /** Whether a value of a force is more than rounding error. */
    boolean acts(InternalForce force, double value) {
        SectionProperties p = section.properties();
        double modulus = force.getValue() < InternalForce.T_VALUE ? p.area() : Math.min(p.z22(), p.z33());
        return !(Math.abs(value) <= NOISE * section.fy() * modulus);
    }

    /** The longer of its spans. */
    double span() {
        return Math.max(bracing.major().span().length(), bracing.minor().span().length());
    }

    /** The stations of the part of a segment that lies on this member. */
    Stations stations(Bracing.Segment segment) {
        return new Stations(Math.max(0, segment.from()), Math.min(member.length(), segment.to()));
    }

    /** The greatest M3 that compresses a segment's flange; not above zero where none does. */
    Peak moment(Response response, Bracing.Segment segment) {
        Diagram moment = force(response, InternalForce.M3);
        return stations(segment).breaksOf(moment).turnsOf(moment).greatest(x -> segment.sign() * moment.at(x));
    }

    Strength major(Response response, Bracing.Segment segment, Working w) {
        return Flexure.major(section, segment, () -> Flexure.cb(member, response, segment, w), w);
    }

    Strength axial(boolean tension, Working w) {
        return tension ? Tension.strength(section, member.design(), w) : Compression.strength(section, bracing, w);
    }

    Strength shear(boolean major, Working w) {
        return Shear.strength(section, major, span(), w);
    }

    Strength torsion(Working w) {
        return Torsion.strength(section, span(), w);
    }
}
