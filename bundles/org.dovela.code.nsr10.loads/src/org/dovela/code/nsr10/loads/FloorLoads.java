package org.dovela.code.nsr10.loads;

import static org.dovela.code.nsr10.loads.Texts.text;
import static org.dovela.model.units.Measure.PRESSURE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovela.code.nsr10.loads.settings.DeadLoad;
import org.dovela.code.nsr10.loads.settings.FloorLoad;
import org.dovela.code.nsr10.loads.settings.LiveUse;
import org.dovela.code.nsr10.loads.settings.Occupancy;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.AreaLoad;
import org.dovela.model.DesignItem;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Nature;
import org.dovela.model.query.Selections;
import org.dovela.model.text.Text;

/** The dead and live loads of a floor, by chapters B.3 and B.4. */
public final class FloorLoads {
    static final Topic TOPIC =
            new Topic(Nsr10Loads.CODE, "floor-loads", "B.4.2.1", text("topic.floorLoads"), Topic.Role.LOAD);

    private FloorLoads() {}

    /** In kN/m². */
    private static double minimum(LiveUse use) {
        return switch (use) {
            case DWELLING -> 1.8;
            case OFFICE, CLASSROOM, WARD -> 2;
            case CAR_PARK -> 2.5;
            case DWELLING_STAIR, OFFICE_CORRIDOR, FIXED_SEATS -> 3;
            case LABORATORY -> 4;
            case BALCONY,
                    RESTAURANT,
                    ASSEMBLY,
                    PUBLIC_CORRIDOR,
                    LIGHT_INDUSTRY,
                    RETAIL,
                    VAN_PARK,
                    GRANDSTAND,
                    ROOF_GARDEN -> 5;
            case WHOLESALE, LIGHT_STORAGE -> 6;
            case STACKS -> 7;
            case STAGE -> 7.5;
            case HEAVY_INDUSTRY -> 10;
            case HEAVY_STORAGE -> 12;
        };
    }

    /** The façade and partitions, and then the finishes, in kN/m². */
    private static double[] minimum(Occupancy occupancy) {
        return switch (occupancy) {
            case MASONRY_DWELLING -> new double[] {3, 1.6};
            case LIGHT_DWELLING -> new double[] {2, 1.4};
            case MASONRY_OFFICE -> new double[] {2, 1.8};
            case MOVABLE_OFFICE, MEETING -> new double[] {1, 1.8};
            case SCHOOL -> new double[] {2, 1.5};
            case FACTORY -> new double[] {0.8, 1.6};
            case INSTITUTION -> new double[] {2, 1.6};
            case PRISON -> new double[] {2.5, 1.8};
            case SHOP -> new double[] {1.5, 1.4};
            case STORE -> new double[] {1.5, 1.5};
            case GARAGE -> new double[] {0.2, 1};
        };
    }

    /** The dead load that the slab carries besides its own weight, recorded as qs. */
    public static double carried(FloorLoad floor, Working w) {
        List<String> symbols = new ArrayList<>();
        double sum = 0;
        if (floor.isSetOccupancy()) {
            w.note(text("floor.table"));
            sum += w.step("qpart", "", 1e3 * minimum(floor.getOccupancy())[0], PRESSURE, "B.3.4.3");
            sum += w.step("qfin", "", 1e3 * minimum(floor.getOccupancy())[1], PRESSURE, "B.3.4.3");
            symbols.addAll(List.of("qpart", "qfin"));
        }
        for (DeadLoad layer : floor.getDead()) {
            symbols.add("q" + (floor.getDead().indexOf(layer) + 1));
            w.note(Text.plain(layer.getWhat()));
            sum += w.given(symbols.getLast(), layer.getQ(), PRESSURE);
        }
        return w.step("qs", String.join(" + ", symbols), sum, PRESSURE, "");
    }

    /** The live load, recorded as qL. */
    public static double live(FloorLoad floor, Working w) {
        return w.step(
                "qL",
                "",
                floor.isSetLive() ? floor.getLive() : 1e3 * minimum(floor.getUse()),
                PRESSURE,
                floor.isSetLive() ? "" : "B.4.2.1");
    }

    static Outcome check(FloorLoad floor, Working w) {
        double carried = carried(floor, w);
        w.step("qD", "qslab + qs", w.know("qslab", floor.getSlab(), PRESSURE) + carried, PRESSURE, "");
        var limits = new Limits(w);
        double live = live(floor, w);
        // A load that is taken from the table cannot fall short of it.
        limits.require(
                floor.isSetLive() ? w.step("qLmin", "", 1e3 * minimum(floor.getUse()), PRESSURE, "B.4.2.1") : 0,
                live,
                PRESSURE,
                "B.4.2.1");
        return limits.outcome();
    }

    /**
     * Adds the patterns B.3 and B.4 for the floors that have such loads.
     *
     * @return the part of each new pattern that is mass (A.4.0)
     */
    static Map<LoadPattern, Double> generate(Model model) {
        Map<String, LoadPattern> patterns = new HashMap<>();
        Map<LoadPattern, Double> masses = new LinkedHashMap<>();
        for (DesignItem item : model.getItems()) {
            if (item instanceof FloorLoad floor
                    && floor.getFloors().size()
                                    + floor.getShells().size()
                                    + floor.getGroups().size()
                            > 0) {
                boolean storage = floor.getUse() == LiveUse.LIGHT_STORAGE || floor.getUse() == LiveUse.HEAVY_STORAGE;
                LoadPattern dead = patterns.computeIfAbsent("B.3", name -> Patterns.add(model, name, Nature.DEAD));
                LoadPattern live = patterns.computeIfAbsent(
                        storage ? "B.4-S" : "B.4", name -> Patterns.add(model, name, Nature.LIVE));
                dead.getLoads().add(load(floor, carried(floor, Working.NONE)));
                live.getLoads().add(load(floor, live(floor, Working.NONE)));
                AreaLoad slab = load(floor, floor.getSlab());
                slab.getFloors()
                        .addAll(Selections.floors(slab).stream()
                                .filter(each -> !slab.getFloors().contains(each))
                                .toList());
                slab.getShells().clear();
                slab.getGroups().clear();
                if (!slab.getFloors().isEmpty()) {
                    dead.getLoads().add(slab);
                }
                masses.put(dead, 1.0);
                masses.put(live, storage ? 0.25 : 0);
            }
        }
        masses.values().removeIf(share -> share == 0);
        return masses;
    }

    private static AreaLoad load(FloorLoad floor, double pressure) {
        AreaLoad load = ModelFactory.eINSTANCE.createAreaLoad();
        load.getFloors().addAll(floor.getFloors());
        load.getShells().addAll(floor.getShells());
        load.getGroups().addAll(floor.getGroups());
        load.setQ(pressure);
        return load;
    }
}
