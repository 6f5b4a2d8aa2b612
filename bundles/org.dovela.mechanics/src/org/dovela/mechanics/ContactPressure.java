package org.dovela.mechanics;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.Optional;
import org.dovela.model.derived.Polygon;

/**
 * The pressure under a rigid rectangle on soil that takes no tension: centre + slopeX x + slopeY y, where that is
 * positive.
 *
 * @param contact the part that bears, with x3 along X and x2 along Y
 */
public record ContactPressure(Polygon contact, double centre, double slopeX, double slopeY) {
    /** A force and its moment about the edge of the part that it acts on. */
    public record Resultant(double force, double moment) {}

    /** Under a downward force at some eccentricities. It is empty where the force is not within the base. */
    public static Optional<ContactPressure> of(double lengthX, double lengthY, double force, double ex, double ey) {
        if (!(force > 0 && abs(ex) < 0.499 * lengthX && abs(ey) < 0.499 * lengthY)) {
            return Optional.empty();
        }
        Polygon base = Polygon.plate(-lengthX / 2, lengthX / 2, -lengthY / 2, lengthY / 2);
        Polygon contact = base;
        // Newton's method: the plane that balances the load on the last contact gives the next contact.
        for (int k = 0; k < 200; k++) {
            Polygon.Integrals on = contact.integrals();
            double x = on.of3() / on.area();
            double y = on.of2() / on.area();
            double xx = on.of33() - x * on.of3();
            double yy = on.of22() - y * on.of2();
            double xy = on.of23() - x * on.of2();
            double slopeX = force * ((ex - x) * yy - (ey - y) * xy) / (xx * yy - xy * xy);
            double slopeY = force * ((ey - y) * xx - (ex - x) * xy) / (xx * yy - xy * xy);
            double centre = force / on.area() - slopeX * x - slopeY * y;
            contact = base.where(centre, slopeX, slopeY);
            if (abs(contact.integrals().area() - on.area()) < 1e-8 * on.area()) {
                return Optional.of(new ContactPressure(contact, centre, slopeX, slopeY));
            }
        }
        return Optional.empty();
    }

    /** The pressure at a point. */
    public double at(double x, double y) {
        return max(0, centre + slopeX * x + slopeY * y);
    }

    /** The greatest pressure. */
    public double peak() {
        return contact.corners().stream()
                .mapToDouble(corner -> at(corner.x3(), corner.x2()))
                .max()
                .orElse(0);
    }

    /** What acts beyond a line at a distance from the centre, towards a unit direction. */
    public Resultant beyond(double distance, double towardsX, double towardsY) {
        Polygon.Integrals part = contact.where(-distance, towardsX, towardsY).integrals();
        double aboutX = centre * part.of3() + slopeX * part.of33() + slopeY * part.of23();
        double aboutY = centre * part.of2() + slopeX * part.of23() + slopeY * part.of22();
        return new Resultant(force(part), towardsX * aboutX + towardsY * aboutY - distance * force(part));
    }

    /** The force on a rectangle about the centre. */
    public double within(double lengthX, double lengthY) {
        return force(contact.where(lengthX / 2, 1, 0)
                .where(lengthX / 2, -1, 0)
                .where(lengthY / 2, 0, 1)
                .where(lengthY / 2, 0, -1)
                .integrals());
    }

    private double force(Polygon.Integrals part) {
        return centre * part.area() + slopeX * part.of3() + slopeY * part.of2();
    }
}
