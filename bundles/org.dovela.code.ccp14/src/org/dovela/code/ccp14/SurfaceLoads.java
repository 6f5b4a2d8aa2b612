package org.dovela.code.ccp14;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.signum;
import static java.lang.Math.sin;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.UNIT_WEIGHT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dovela.code.ccp14.bridge.Backfill;
import org.dovela.code.ccp14.bridge.DeckLoad;
import org.dovela.code.ccp14.bridge.LoadKind;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.mechanics.EarthPressure;
import org.dovela.model.AreaLoad;
import org.dovela.model.Joint;
import org.dovela.model.LoadDirection;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.PileSoil;
import org.dovela.model.Shell;
import org.dovela.model.ShellTemperature;
import org.dovela.model.TemperatureLoad;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/** The loads on decks and walls that the model's items describe. */
record SurfaceLoads(Kinds kinds, Optional<Hazard> hazard) {
    /** 3.6.1.6. */
    private static final double PEDESTRIANS = 3.6e3;

    /** @param perDepth how it grows below the top of a backfill */
    record Pressure(LoadKind kind, double q, double perDepth) {}

    List<Pressure> of(DeckLoad deck, Working w) {
        return Stream.of(
                        new Pressure(
                                LoadKind.DW,
                                w.step(
                                        "DW",
                                        "γw*tw",
                                        w.know("γw", deck.getWearingWeight(), UNIT_WEIGHT)
                                                * w.know("tw", deck.getWearing(), SECTION_LENGTH),
                                        PRESSURE,
                                        "3.5.1"),
                                0),
                        new Pressure(
                                LoadKind.EV,
                                w.step(
                                        "EV",
                                        "γs*ts",
                                        w.know("γs", deck.getFillWeight(), UNIT_WEIGHT)
                                                * w.know("ts", deck.getFill(), SECTION_LENGTH),
                                        PRESSURE,
                                        "3.5.2"),
                                0),
                        new Pressure(
                                LoadKind.PL,
                                w.step("PL", "", deck.isPedestrians() ? PEDESTRIANS : 0, PRESSURE, "3.6.1.6"),
                                0))
                .filter(pressure -> pressure.q > 0)
                .toList();
    }

    List<Pressure> of(Backfill fill, Working w) {
        var soil = new EarthPressure(fill.getFriction(), 0, 0);
        double weight = w.know("γs", fill.getFillWeight(), UNIT_WEIGHT);
        double height = w.given(
                "H",
                fill.getTop()
                        - Selections.shells(fill).stream()
                                .flatMap(shell -> shell.getJoints().stream())
                                .mapToDouble(Joint::getZ)
                                .min()
                                .orElse(fill.getTop()),
                LENGTH);
        if (height <= 0) {
            throw new OutOfScopeException(text("fill.empty"));
        }
        double active = soil.rankine(w);
        double k = w.step(
                "k",
                fill.isAtRest() ? "1 - sin(φ)" : "Ka",
                fill.isAtRest() ? 1 - sin(fill.getFriction()) : active,
                NUMBER,
                "3.11.5");
        w.step("EH", "k*γs*H", k * weight * height, PRESSURE, "3.11.5.1");
        List<Pressure> all = new ArrayList<>(List.of(new Pressure(LoadKind.EH, 0, k * weight)));
        if (fill.isTraffic()) {
            // The row for traffic at the very edge of a wall, which also covers an abutment.
            double equivalent = w.step(
                    "heq",
                    "",
                    height < 3 ? min(1.5, 1.95 - 0.3 * height) : max(0.6, 1.5 - 0.15 * height),
                    LENGTH,
                    "3.11.6.4");
            all.add(new Pressure(
                    LoadKind.LS, w.step("LS", "k*γs*heq", k * weight * equivalent, PRESSURE, "3.11.6.4"), 0));
        }
        if (hazard.isPresent()) {
            double shaken =
                    soil.seismic((fill.isAtRest() ? 1 : 0.5) * hazard.get().ground(w), 0, w);
            all.add(new Pressure(
                    LoadKind.AE,
                    w.step("AE", "(KAE - Ka)*γs*H/2", (shaken - active) * weight * height / 2, PRESSURE, "11.6.5"),
                    0));
        }
        return all;
    }

    void add(DeckLoad deck) {
        for (Pressure pressure : of(deck, Working.NONE)) {
            AreaLoad load = ModelFactory.eINSTANCE.createAreaLoad();
            load.getShells().addAll(deck.getShells());
            load.getGroups().addAll(deck.getGroups());
            load.getFloors().addAll(deck.getFloors());
            if (Selections.shells(load).isEmpty() && Selections.floors(load).isEmpty()) {
                throw new OutOfScopeException(text("deck.empty"));
            }
            load.setQ(pressure.q);
            kinds.add(pressure.kind, deck.getName()).getLoads().add(load);
        }
    }

    void add(Backfill fill) {
        Vector3 push = Vector3.axis(fill.getPushes().getValue() / 2)
                .times(fill.getPushes().getValue() % 2 == 0 ? 1 : -1);
        for (Pressure pressure : of(fill, Working.NONE)) {
            LoadPattern pattern = kinds.add(pressure.kind, fill.getName());
            for (Shell shell : Selections.shells(fill)) {
                double facing = LocalAxes.of(shell).axis3().dot(push);
                if (abs(facing) < 0.3) {
                    throw new OutOfScopeException(text("fill.edgeOn", shell.getName()));
                }
                AreaLoad load = ModelFactory.eINSTANCE.createAreaLoad();
                load.getShells().add(shell);
                load.setDirection(LoadDirection.LOCAL3);
                load.setLevel(fill.getTop());
                load.setQ(signum(facing) * pressure.q);
                load.setPerDepth(signum(facing) * pressure.perDepth);
                pattern.getLoads().add(load);
            }
        }
    }

    /** The whole structure warms, but for its piers in the ground. */
    void addTemperature(double change) {
        Model model = kinds.model();
        Set<Member> members = new LinkedHashSet<>(model.getMembers());
        model.getSoil().stream()
                .filter(PileSoil.class::isInstance)
                .forEach(soil -> members.removeAll(new HashSet<>(Selections.members((PileSoil) soil))));
        LoadPattern pattern = kinds.add(LoadKind.TU, "3.12.2");
        if (!members.isEmpty()) {
            TemperatureLoad load = ModelFactory.eINSTANCE.createTemperatureLoad();
            load.getMembers().addAll(members);
            load.setChange(change);
            pattern.getLoads().add(load);
        }
        if (!model.getShells().isEmpty()) {
            ShellTemperature load = ModelFactory.eINSTANCE.createShellTemperature();
            load.getShells().addAll(model.getShells());
            load.setChange(change);
            pattern.getLoads().add(load);
        }
    }
}
