package org.dovela.model.units;

/** Powers of force, length, temperature and time. */
record Dimension(int force, int length, int temperature, int time) {
    static final Dimension NONE = new Dimension(0, 0, 0, 0);

    Dimension times(Dimension other, int power) {
        return new Dimension(
                force + power * other.force,
                length + power * other.length,
                temperature + power * other.temperature,
                time + power * other.time);
    }
}
