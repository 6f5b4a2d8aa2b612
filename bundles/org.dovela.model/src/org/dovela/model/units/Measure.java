package org.dovela.model.units;

/** What a number measures. Measures of one dimension differ in the unit that engineers show them in. */
public enum Measure {
    NUMBER(0, 0),
    LENGTH(0, 1),
    SECTION_LENGTH(0, 1),
    DISPLACEMENT(0, 1),
    AREA(0, 2),
    /** An area of floor, wall or soil. */
    PLAN_AREA(0, 2),
    SECTION_MODULUS(0, 3),
    INERTIA(0, 4),
    WARPING(0, 6),
    FORCE(1, 0),
    MOMENT(1, 1),
    FORCE_PER_LENGTH(1, -1),
    MOMENT_PER_LENGTH(1, 0),
    ROTATIONAL_STIFFNESS(1, 1),
    STRESS(1, -2),
    UNIT_WEIGHT(1, -3),
    DENSITY(1, -4, 0, 2),
    /** A load per area, or the stiffness of a line spring. */
    PRESSURE(1, -2),
    SUBGRADE_MODULUS(1, -3),
    MASS(1, -1, 0, 2),
    MASS_PER_LENGTH(1, -2, 0, 2),
    MASS_PER_AREA(1, -3, 0, 2),
    ROTATIONAL_MASS(1, 1, 0, 2),
    TIME(0, 0, 0, 1),
    FREQUENCY(0, 0, 0, -1),
    SPEED(0, 1, 0, -1),
    ACCELERATION(0, 1, 0, -2),
    /** The area of bars in each unit of width. */
    AREA_PER_LENGTH(0, 1),
    /** An angle of the geometry, given in degrees. */
    ANGLE(0, 0),
    /** A small rotation, given in radians. */
    ROTATION(0, 0),
    /** A change of temperature. */
    TEMPERATURE(0, 0, 1, 0),
    TEMPERATURE_GRADIENT(0, -1, 1, 0),
    EXPANSION(0, 0, -1, 0);

    private final Dimension dimension;

    Measure(int force, int length) {
        this(force, length, 0, 0);
    }

    Measure(int force, int length, int temperature, int time) {
        dimension = new Dimension(force, length, temperature, time);
    }

    Dimension dimension() {
        return dimension;
    }
}
