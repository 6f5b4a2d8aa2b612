package org.dovela.code.ccp14;

import static java.lang.Math.pow;

import java.util.List;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.model.Axle;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.MovingCase;
import org.dovela.model.Thrust;
import org.dovela.model.Vehicle;
import org.dovela.model.units.Unit;

/** The design load CC-14 (3.6.1), and the moving cases that are made of it. */
final class Vehicles {
    static final String DESIGN = "CC-14";
    static final String FATIGUE = "CC-14 fatigue";
    static final String BRAKING = "CC-14 BR";
    static final String CENTRIFUGAL = "CC-14 CE";
    static final double HEAVIEST_AXLE = 160e3;
    static final double IMPACT = 0.33;
    static final List<Double> PRESENCE = List.of(1.2, 1.0, 0.85, 0.65);

    /** Each axle's weight in kN, and its distance behind the one before. */
    private static final double[] TRUCK = {40, 0, 160, 4.3, 160, 4.3};

    private static final double[] TANDEM = {125, 0, 125, 1.2};
    private static final double LANE = 10.3e3;

    /** Braking and centrifugal forces act this far above the road. */
    private static final double HEIGHT = 1.8;

    private final Model model;
    private final List<Vehicle> design;
    private final List<Vehicle> braking;
    private final Vehicle fatigue;

    /** Adds the vehicles to a model. */
    Vehicles(Model model) {
        this.model = model;
        add("truck", 1, TRUCK, false).setLongestGap(9);
        add("tandem", 1, TANDEM, false);
        add("lane", 1, new double[0], true);
        Vehicle truck = add("truck and lane", 1, TRUCK, true);
        truck.setLongestGap(9);
        Vehicle two = add(
                "two trucks and lane", 0.9, new double[] {40, 0, 160, 4.3, 160, 4.3, 40, 15, 160, 4.3, 160, 4.3}, true);
        two.setVariable(4);
        two.setLongestGap(1e4);
        two.setAtPiers(true);
        design = List.of(truck, add("tandem and lane", 1, TANDEM, true), two);
        fatigue = add("fatigue truck", 1, new double[] {40, 0, 160, 4.3, 160, 9}, false);
        braking = List.of(
                add("braking truck", 0.25, TRUCK, false),
                add("braking tandem", 0.25, TANDEM, false),
                add("braking truck and lane", 0.05, TRUCK, true),
                add("braking tandem and lane", 0.05, TANDEM, true));
    }

    private Vehicle add(String name, double factor, double[] axles, boolean withLane) {
        Vehicle vehicle = ModelFactory.eINSTANCE.createVehicle();
        vehicle.setName(DESIGN + " " + name);
        for (int k = 0; k < axles.length; k += 2) {
            Axle axle = ModelFactory.eINSTANCE.createAxle();
            axle.setWeight(1e3 * factor * axles[k]);
            axle.setGap(axles[k + 1]);
            vehicle.getAxles().add(axle);
        }
        vehicle.setLaneLoad(withLane ? factor * LANE : 0);
        model.getVehicles().add(vehicle);
        return vehicle;
    }

    void addCases(BridgeSettings settings) {
        add(DESIGN, design, PRESENCE).setImpact(IMPACT);
        add(FATIGUE, List.of(fatigue), List.of(1.0, 0.0)).setImpact(0.15);
        sideways(add(BRAKING, braking, PRESENCE), Thrust.ALONG);
        if (settings.isSetRadius()) {
            double share = 4.0 / 3 * pow(settings.getSpeed(), 2) / (Unit.GRAVITY * settings.getRadius());
            sideways(
                    add(
                            CENTRIFUGAL,
                            List.of(
                                    add("turning truck", share, TRUCK, false),
                                    add("turning tandem", share, TANDEM, false)),
                            PRESENCE),
                    Thrust.ACROSS);
        }
    }

    private MovingCase add(String name, List<Vehicle> vehicles, List<Double> presence) {
        MovingCase moving = ModelFactory.eINSTANCE.createMovingCase();
        moving.setName(name);
        moving.getVehicles().addAll(vehicles);
        moving.getPresence().addAll(presence);
        model.getCases().add(moving);
        return moving;
    }

    private static void sideways(MovingCase moving, Thrust direction) {
        moving.setDirection(direction);
        moving.setHeight(HEIGHT);
        moving.setReversible(true);
    }
}
