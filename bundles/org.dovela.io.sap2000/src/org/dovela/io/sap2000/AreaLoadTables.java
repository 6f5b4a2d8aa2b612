package org.dovela.io.sap2000;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dovela.model.AreaLoad;
import org.dovela.model.Floor;
import org.dovela.model.Group;
import org.dovela.model.LoadDirection;
import org.dovela.model.Member;
import org.dovela.model.Shell;
import org.dovela.model.ShellModifiers;
import org.dovela.model.ShellTemperature;
import org.dovela.model.Spanning;
import org.dovela.model.units.Measure;

/** The loads on areas. */
final class AreaLoadTables {
    private final Import in;
    private final Set<Member> unloaded = new HashSet<>();
    private Optional<Group> carriers = Optional.empty();

    AreaLoadTables(Import in) {
        this.in = in;
    }

    void read() {
        in.tables.read("FRAME LOAD TRANSFER OPTIONS", "Frame", row -> {
            if (!row.yes("Transfer", true)) {
                unloaded.add(in.members.get(row, "Frame"));
            }
        });
        in.tables.read(
                "AREA LOADS - UNIFORM", "", row -> uniform(row).getShells().add(shell(row)));
        in.tables.read(
                "AREA LOADS - UNIFORM TO FRAME",
                "",
                row -> uniform(row).getFloors().add(floor(row)));
        in.tables.read("AREA LOADS - TEMPERATURE", "", row -> {
            row.require("Type", "temperature");
            ShellTemperature heat =
                    in.add(in.patterns.get(row, "LoadPat").getLoads(), Import.FACTORY.createShellTemperature(), row);
            heat.getShells().add(shell(row));
            heat.setChange(in.quantity(row, "Temp", Measure.TEMPERATURE));
        });
        in.tables.read("AREA LOADS - GRAVITY", "", this::gravity);
        in.tables.read("AREA LOADS - SURFACE PRESSURE", "", row -> {
            row.require("Face", "top", "bottom");
            // A pressure pushes into its face.
            double inwards = row.key("Face", "top").equals("top") ? -1 : 1;
            load(row, LoadDirection.LOCAL3, inwards * in.quantity(row, "Pressure", Measure.PRESSURE))
                    .getShells()
                    .add(shell(row));
        });
    }

    private Shell shell(Row row) {
        return in.areas.get(row, "Area").shell(row);
    }

    private AreaLoad load(Row row, LoadDirection direction, double pressure) {
        AreaLoad load = in.add(in.patterns.get(row, "LoadPat").getLoads(), Import.FACTORY.createAreaLoad(), row);
        load.setDirection(direction);
        load.setQ(pressure);
        return load;
    }

    private AreaLoad uniform(Row row) {
        AreaLoad load = load(row, FrameLoadTables.direction(row), in.quantity(row, "UnifLoad", Measure.PRESSURE));
        load.setProjected(FrameLoadTables.isProjected(row));
        return load;
    }

    private void gravity(Row row) {
        row.require("CoordSys", "global");
        Shell shell = shell(row);
        double weight = shell.getSection().getMaterial().getUnitWeight()
                * shell.getSection().getThickness();
        for (ShellModifiers modifiers : Arrays.asList(shell.getSection().getModifiers(), shell.getModifiers())) {
            weight *= modifiers == null ? 1 : modifiers.getWeight();
        }
        for (LoadDirection direction : List.of(LoadDirection.X, LoadDirection.Y, LoadDirection.Z)) {
            double factor = row.number("Multiplier" + direction.getLiteral(), 0);
            if (factor != 0) {
                load(row, direction, factor * weight).getShells().add(shell);
            }
        }
    }

    private Floor floor(Row row) {
        row.require("DistType", "oneway", "twoway");
        Area area = in.areas.get(row, "Area");
        return area.floors.computeIfAbsent(
                row.key("DistType", "twoway").equals("oneway") ? Spanning.ONE_WAY : Spanning.TWO_WAY, spanning -> {
                    Floor floor = in.add(in.model.getFloors(), Import.FACTORY.createFloor(), row);
                    floor.setName(area.shell.getName() + (area.floors.isEmpty() ? "" : " (" + spanning + ")"));
                    floor.getJoints().addAll(area.shell.getJoints());
                    floor.setAngle(area.shell.getAngle());
                    floor.setSpanning(spanning);
                    floor.setBareEdges(true);
                    if (!unloaded.isEmpty()) {
                        floor.getGroups().add(carriers.orElseGet(() -> carriers(row)));
                    }
                    return floor;
                });
    }

    private Group carriers(Row row) {
        Group group = in.add(in.model.getGroups(), Import.FACTORY.createGroup(), row);
        group.setName("~load transfer");
        group.getMembers()
                .addAll(in.model.getMembers().stream()
                        .filter(member -> !unloaded.contains(member))
                        .toList());
        carriers = Optional.of(group);
        return group;
    }
}
