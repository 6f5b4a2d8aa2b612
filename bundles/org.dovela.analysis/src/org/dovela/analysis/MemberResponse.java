package org.dovela.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.InternalForce;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;

/**
 * The forces and displacements along a member, in its local axes and with SAP2000's signs: P is positive in tension,
 * and M3 and M2 are positive where they compress the +2 and the +3 face.
 *
 * @param forces in the order of {@link InternalForce}
 * @param displacements along axes 1, 2 and 3, the movement of the ends included
 */
public record MemberResponse(LocalAxes axes, List<Diagram> forces, List<Diagram> displacements) {
    /** The length of the member. */
    public double length() {
        return forces.getFirst().length();
    }

    /** One force along the member. */
    public Diagram force(InternalForce force) {
        return forces.get(force.getValue());
    }

    /** The displacement along local axis 1, 2 or 3. */
    public Diagram displacement(int axis) {
        return displacements.get(axis - 1);
    }

    /** The displacement of a station, in global axes. */
    public Vector3 displacementAt(double station) {
        return axes.toGlobal(new Vector3(
                displacement(1).at(station),
                displacement(2).at(station),
                displacement(3).at(station)));
    }

    /** The same response in other axes whose axis 1 lies along this one's, in either sense. */
    public MemberResponse in(LocalAxes other) {
        if (other.equals(axes)) {
            return this;
        }
        boolean reverse = other.axis1().dot(axes.axis1()) < 0;
        double sense = reverse ? -1 : 1;
        Vector3 two = axes.toLocal(other.axis2());
        Vector3 three = axes.toLocal(other.axis3());
        Diagram v2 = force(InternalForce.V2);
        Diagram v3 = force(InternalForce.V3);
        Diagram m2 = force(InternalForce.M2);
        Diagram m3 = force(InternalForce.M3);
        UnaryOperator<Diagram> order = diagram -> reverse ? diagram.reversed() : diagram;
        return new MemberResponse(
                other,
                Stream.of(
                                force(InternalForce.P),
                                v2.combine(sense * two.y(), v3, sense * two.z()),
                                v2.combine(sense * three.y(), v3, sense * three.z()),
                                force(InternalForce.T),
                                m3.combine(three.y(), m2, three.z()),
                                m3.combine(two.y(), m2, two.z()))
                        .map(order)
                        .toList(),
                Stream.of(
                                displacement(1).times(sense),
                                displacement(2).combine(two.y(), displacement(3), two.z()),
                                displacement(2).combine(three.y(), displacement(3), three.z()))
                        .map(order)
                        .toList());
    }

    /** The responses of consecutive stretches of one line as one, in the given axes. */
    public static MemberResponse joined(LocalAxes axes, List<MemberResponse> parts) {
        if (parts.size() == 1) {
            return parts.getFirst().in(axes);
        }
        List<MemberResponse> aligned = parts.stream().map(part -> part.in(axes)).toList();
        return new MemberResponse(
                axes, join(aligned, MemberResponse::forces), join(aligned, MemberResponse::displacements));
    }

    private static List<Diagram> join(List<MemberResponse> parts, Function<MemberResponse, List<Diagram>> diagrams) {
        return IntStream.range(0, diagrams.apply(parts.getFirst()).size())
                .mapToObj(k -> Diagram.joined(
                        parts.stream().map(part -> diagrams.apply(part).get(k)).toList()))
                .toList();
    }
}
