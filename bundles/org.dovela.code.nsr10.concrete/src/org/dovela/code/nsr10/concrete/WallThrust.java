package org.dovela.code.nsr10.concrete;

import static java.lang.Math.clamp;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT_PER_LENGTH;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.UNIT_WEIGHT;

import org.dovela.code.nsr10.concrete.items.PressureTheory;
import org.dovela.code.nsr10.concrete.items.RetainingWall;
import org.dovela.design.record.Working;
import org.dovela.mechanics.EarthPressure;

/**
 * What one metre of soil and water push with on a vertical plane behind a retaining wall.
 *
 * @param earth the horizontal force of the soil, of its surcharge and of water
 * @param shaking what an earthquake adds to it, at 0.6 of the height (Seed and Whitman)
 * @param down the vertical part of the soil's static thrust
 * @param moment that of the static forces about the foot of the plane
 */
record WallThrust(double height, double earth, double shaking, double down, double moment) {
    static final double WATER = 9810;

    /** @param drowned the height of water on the plane */
    static WallThrust on(RetainingWall wall, double height, double drowned, double kh, Working w) {
        boolean rankine = wall.getTheory() == PressureTheory.RANKINE;
        var soil = new EarthPressure(
                wall.getFillFriction(), wall.getSlope(), rankine ? wall.getSlope() : wall.getWallFriction());
        double active = rankine ? soil.rankine(w) : soil.coulomb(w);
        double weight = w.know("γf", wall.getFillWeight(), UNIT_WEIGHT);
        double level = cos(soil.wallFriction());
        w.given("H", height, LENGTH);
        double water = w.know("hw", clamp(drowned, 0, height), LENGTH);
        w.know("γw", WATER, UNIT_WEIGHT);
        w.know("q", wall.getSurcharge(), PRESSURE);
        double dry = w.step("Pa", "0.5*Ka*γf*H^2", 0.5 * active * weight * height * height, FORCE_PER_LENGTH, "H.6.4");
        double loaded = wall.getSurcharge() > 0
                ? w.step("Pq", "Ka*q*H", active * wall.getSurcharge() * height, FORCE_PER_LENGTH, "H.6.6")
                : w.know("Pq", 0, FORCE_PER_LENGTH);
        double wet = water > 0
                ? w.step(
                        "Pw",
                        "0.5*γw*hw^2*(1 - Ka*cos(δ))",
                        0.5 * WATER * water * water * (1 - active * level),
                        FORCE_PER_LENGTH,
                        "H.6.5")
                : w.know("Pw", 0, FORCE_PER_LENGTH);
        double earth = w.step("Ph", "(Pa + Pq)*cos(δ) + Pw", (dry + loaded) * level + wet, FORCE_PER_LENGTH, "");
        double moment = w.step(
                "Mh",
                "(Pa/3 + Pq/2)*H*cos(δ) + Pw*hw/3",
                (dry / 3 + loaded / 2) * height * level + wet * water / 3,
                MOMENT_PER_LENGTH,
                "");
        double shaking = 0;
        if (kh > 0) {
            double seismic = soil.seismic(kh, wall.getKv(), w);
            double total = w.step(
                    "PAE",
                    "0.5*γf*H^2*(1 - kv)*KAE",
                    0.5 * weight * height * height * (1 - wall.getKv()) * seismic,
                    FORCE_PER_LENGTH,
                    "H.6.8");
            shaking = w.step(
                    "ΔPAE",
                    "max(0, PAE + (1 - kv)*KAE*q*H - Pa - Pq)*cos(δ)",
                    max(0, total + (1 - wall.getKv()) * seismic * wall.getSurcharge() * height - dry - loaded) * level,
                    FORCE_PER_LENGTH,
                    "");
        }
        return new WallThrust(
                height,
                earth,
                shaking,
                (dry - 0.5 * active * WATER * water * water) * sin(soil.wallFriction()),
                moment);
    }
}
