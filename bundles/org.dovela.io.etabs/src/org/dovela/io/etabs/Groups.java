package org.dovela.io.etabs;

import static java.lang.Math.PI;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.LENGTH;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.model.Axis;
import org.dovela.model.Group;
import org.dovela.model.Joint;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;

/** What names parts of a building and changes no result: its grid, groups, piers and spandrels. */
record Groups(Building in, Frames frames, Areas areas) {
    void read() {
        grid();
        Map<String, Group> groups = new HashMap<>();
        for (Entry entry : in.script.take("GROUP")) {
            Group group = groups.computeIfAbsent(entry.key(1), _ -> group(entry.word(0), entry.line()));
            switch (entry.words().size() < 4 ? "" : entry.word(1).toUpperCase(Locale.ROOT)) {
                case "POINT" ->
                    group.getJoints()
                            .add(in.joint(entry.word(2), in.storey(entry.word(3), 0, entry.line()), entry.line()));
                case "LINE" ->
                    frames.find(entry.line(), entry.word(2), entry.word(3)).ifPresent(group.getMembers()::add);
                case "AREA" -> {
                    Area area = areas.find(entry.line(), entry.word(2), entry.word(3));
                    group.getShells().addAll(area.shells);
                    group.getFloors().addAll(area.floors);
                }
                default -> {}
            }
        }
        for (String kind : List.of("PIER", "SPANDREL")) {
            areas.all().stream()
                    .filter(area -> !area.shells.isEmpty()
                            && !area.fields.choice(kind, "none").equals("none"))
                    .collect(Collectors.groupingBy(
                            area -> area.fields.word(kind) + "@" + area.fields.first.word(1),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((name, parts) -> {
                        Group group = group(
                                kind.equals("PIER") ? name : name + " (S)",
                                parts.getFirst().fields.line());
                        parts.forEach(part -> group.getShells().addAll(part.shells));
                        if (kind.equals("PIER")) {
                            cut(group, parts.getFirst());
                        }
                    });
        }
    }

    private Group group(String name, int line) {
        Group group = in.add(in.model.getGroups(), FACTORY.createGroup(), line);
        group.setName(name);
        return group;
    }

    /** The forces at the foot of a pier, about the centroid of its walls. */
    private void cut(Group pier, Area first) {
        ToDoubleFunction<Shell> volume =
                shell -> Outline.of(shell).area().length() * shell.getSection().getThickness();
        double total = pier.getShells().stream().mapToDouble(volume).sum();
        Vector3 centre = pier.getShells().stream()
                .map(shell -> Outline.of(shell).centre().times(volume.applyAsDouble(shell) / total))
                .reduce(Vector3::plus)
                .orElseThrow();
        SectionCut cut = in.add(in.model.getCuts(), FACTORY.createSectionCut(), first.fields.line());
        cut.setName(pier.getName());
        cut.getGroups().add(pier);
        cut.setX(centre.x());
        cut.setY(centre.y());
        cut.setZ(pier.getShells().stream()
                .flatMap(shell -> shell.getJoints().stream())
                .mapToDouble(Joint::getZ)
                .min()
                .orElseThrow());
        cut.setNormal(Axis.Z);
        cut.setAngle(atan2(-first.outline.area().x(), first.outline.area().y()) % PI);
    }

    private void grid() {
        Map<String, Fields> systems = new HashMap<>(in.script.objects("GRIDSYSTEM", 1));
        systems.putAll(in.script.objects("COORDSYSTEM", 1));
        Set<String> taken = new HashSet<>();
        for (Entry entry : Stream.concat(in.script.take("GRID").stream(), in.script.take("GENGRID").stream())
                .toList()) {
            Fields line = entry.fields(1);
            Fields system = systems.getOrDefault(entry.key(1), line);
            if (!line.choice("DIR", "x").matches("[xy]")
                    || !system.choice("TYPE", "cartesian").matches("cartesian|general.*")) {
                in.passOver("GRID " + entry.word(0));
                continue;
            }
            Function<String, Vector3> end =
                    mark -> new Vector3(line.orZero("X" + mark, LENGTH), line.orZero("Y" + mark, LENGTH), 0);
            int axis = line.choice("DIR", "x").equals("x") ? 0 : 1;
            Vector3 from = line.has("COORD")
                    ? Vector3.axis(axis).times(line.quantity("COORD", LENGTH))
                    : end.apply(line.has("XA") ? "A" : "1");
            Vector3 along = line.has("COORD")
                    ? Vector3.axis(1 - axis)
                    : end.apply(line.has("XB") ? "B" : "2").minus(from);
            double turn = system.orZero("RZ", ANGLE);
            var axes = new LocalAxes(
                    new Vector3(cos(turn), sin(turn), 0), new Vector3(-sin(turn), cos(turn), 0), Vector3.axis(2));
            String label = line.has("LABEL") ? line.word("LABEL").strip() : "";
            in.gridLine(
                    !label.isEmpty() && taken.add(label) ? label : label + "." + entry.line(),
                    axes.toGlobal(from).plus(new Vector3(system.orZero("UX", LENGTH), system.orZero("UY", LENGTH), 0)),
                    axes.toGlobal(along),
                    entry.line());
        }
    }
}
