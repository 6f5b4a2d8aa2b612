package org.dovela.analysis.internal.frame;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dovela.model.InternalForce;

/** All of a frame element that does not depend on where it stands. Like elements share one. */
public final class Beam {
    /**
     * What an end releases, and its zone within the joint.
     *
     * @param rigidity the part of the zone that is rigid
     */
    public record End(Set<InternalForce> releases, double zone, double rigidity) {}

    /** What makes two beams alike. */
    public record Key(double length, Rigidities section, End i, End j) {}

    final double length;
    final Rod tension;
    final Rod torsion;
    final List<Bending> planes;
    final Bending.Stiffness[] bending;
    private volatile List<Bowing> bowing = List.of();

    public Beam(Key key) {
        length = key.length;
        tension = new Rod(
                0,
                key.section.axial(),
                key.i.releases.contains(InternalForce.P),
                key.j.releases.contains(InternalForce.P));
        torsion = new Rod(
                3,
                key.section.torsion(),
                key.i.releases.contains(InternalForce.T),
                key.j.releases.contains(InternalForce.T));
        planes = List.of(
                plane(key, 1, key.section.bending33(), key.section.shear2()),
                plane(key, 2, key.section.bending22(), key.section.shear3()));
        bending = new Bending.Stiffness[] {
            planes.get(0).stiffness(), planes.get(1).stiffness()
        };
    }

    private static Bending plane(Key key, int axis, double rigidity, double shear) {
        return new Bending(
                axis,
                key.length,
                Rigidities.inverse(rigidity),
                shear,
                end(key.i, axis, rigidity),
                end(key.j, axis, rigidity));
    }

    /** As in SAP2000, a release is at the face of the joint, and makes the whole zone rigid in its plane. */
    private static Bending.End end(End end, int axis, double rigidity) {
        boolean slides = end.releases.contains(InternalForce.get(axis));
        boolean hinged = end.releases.contains(InternalForce.get(6 - axis));
        return new Bending.End(
                slides, hinged || rigidity == 0, rigidity == 0 ? 0 : end.zone * (slides || hinged ? 1 : end.rigidity));
    }

    /** Worked out when it is first needed. */
    Bowing bowing(int plane) {
        if (bowing.isEmpty()) {
            bowing = planes.stream().map(Bowing::new).toList();
        }
        return bowing.get(plane);
    }

    /** The force that the releases leave it unable to carry, so that it moves freely between its joints. */
    public Optional<InternalForce> mechanism() {
        if (tension.releasedI() && tension.releasedJ()) {
            return Optional.of(InternalForce.P);
        }
        return planes.stream().filter(Bending::isMechanism).findFirst().map(plane -> InternalForce.get(plane.axis()));
    }
}
