package org.dovela.code.aisc360;

import java.util.List;
import java.util.Optional;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Peak;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.design.DesignMember;
import org.dovela.design.record.Working;
import org.dovela.model.InternalForce;
import org.dovela.model.sections.SectionProperties;

/**
 * A member, its section and its bracing.
 *
 * @param strength the responses that it is checked under
 * @param composite the slab that helps it under sagging moments
 */
record SteelMember(
        DesignMember member,
        SteelSection section,
        Bracing bracing,
        List<Response> strength,
        Optional<CompositeSection> composite) {
    /** A force below this part of what yields the section is rounding error, and calls for no check. */
    private static final double NOISE = 1e-8;

    String name() {
        return member.member().getName();
    }

    /** The moments of a single angle are about its principal axes. */
    Diagram force(Response response, InternalForce force) {
        MemberResponse own = member.in(response);
        boolean moment = force == InternalForce.M2 || force == InternalForce.M3;
        return (moment && section.profile() instanceof Profile.Angle angle
                        ? own.in(own.axes().turned(angle.turn()))
                        : own)
                .force(force);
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
        return composite.isPresent() && segment.sign() > 0
                ? composite.get().strength(CompositeSpan.of(member, response), w)
                : Flexure.major(section, member, response, segment, w);
    }

    Strength minor(Working w) {
        return Flexure.minor(section, span(), w);
    }

    Strength axial(boolean tension, Working w) {
        return tension
                ? Tension.strength(section, member.design(), w)
                : Compression.strength(section, bracing, member.design(), w);
    }

    Strength shear(boolean major, Working w) {
        return Shear.strength(section, major, span(), w);
    }

    Strength torsion(Working w) {
        return Torsion.strength(section, span(), w);
    }
}
