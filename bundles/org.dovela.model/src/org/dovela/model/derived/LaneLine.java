package org.dovela.model.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dovela.model.Joint;
import org.dovela.model.Lane;
import org.dovela.model.Member;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/** The line of a lane, before its eccentricity, as straight legs in the order of travel. */
public record LaneLine(List<Leg> legs) {
    /** Spans that meet over a pier may leave this much between their ends. It has no length in the lane. */
    public static final double WIDEST_JOINT = 0.5;

    /** @param station the distance along the lane to its start */
    public record Leg(Vector3 from, Vector3 to, double station, Optional<Member> member) {
        /** Its length. */
        public double length() {
            return to.minus(from).length();
        }

        /** The way of travel. */
        public Vector3 way() {
            return to.minus(from).unit();
        }

        /** The level direction to its left. */
        public Vector3 left() {
            return Vector3.Z.cross(way()).unit();
        }

        /** The point at a station of the lane, and some way to the left. */
        public Vector3 at(double along, double aside) {
            return from.plus(way().times(along - station)).plus(left().times(aside));
        }
    }

    /** The first member gives the way. Members that do not join on are left out. */
    public static LaneLine of(Lane lane) {
        List<Leg> legs = new ArrayList<>();
        List<Joint> path = lane.getPath();
        for (int k = 1; k < path.size(); k++) {
            legs.add(new Leg(Vector3.of(path.get(k - 1)), Vector3.of(path.get(k)), 0, Optional.empty()));
        }
        List<Member> rest = new ArrayList<>(path.isEmpty() ? Selections.members(lane) : List.of());
        if (!rest.isEmpty()) {
            Member first = rest.removeFirst();
            legs.add(new Leg(Vector3.of(first.getI()), Vector3.of(first.getJ()), 0, Optional.of(first)));
            legs.addAll(follow(legs.getFirst().to, rest));
            follow(legs.getFirst().from, rest).forEach(leg -> legs.addFirst(new Leg(leg.to, leg.from, 0, leg.member)));
        }
        List<Leg> placed = new ArrayList<>();
        double station = 0;
        for (Leg leg : legs) {
            placed.add(new Leg(leg.from, leg.to, station, leg.member));
            station += leg.length();
        }
        return new LaneLine(List.copyOf(placed));
    }

    /** Takes the nearest member from the rest, again and again. */
    private static List<Leg> follow(Vector3 start, List<Member> rest) {
        List<Leg> legs = new ArrayList<>();
        Vector3 end = start;
        while (true) {
            Optional<Leg> next = Optional.empty();
            double nearest = WIDEST_JOINT;
            for (int k = 0; k < 2 * rest.size() && nearest > 0; k++) {
                Member member = rest.get(k / 2);
                Vector3 near = Vector3.of(k % 2 == 0 ? member.getI() : member.getJ());
                if (near.minus(end).length() < nearest) {
                    nearest = near.minus(end).length();
                    next = Optional.of(new Leg(
                            near, Vector3.of(k % 2 == 0 ? member.getJ() : member.getI()), 0, Optional.of(member)));
                }
            }
            if (next.isEmpty()) {
                return legs;
            }
            legs.add(next.get());
            rest.remove(next.get().member.orElseThrow());
            end = next.get().to;
        }
    }

    /** Its length. It must have a leg. */
    public double length() {
        return legs.getLast().station + legs.getLast().length();
    }

    /** The leg that holds a station, or the nearer end one. */
    public Leg legAt(double station) {
        return legs.reversed().stream()
                .filter(leg -> leg.station <= station)
                .findFirst()
                .orElse(legs.getFirst());
    }
}
