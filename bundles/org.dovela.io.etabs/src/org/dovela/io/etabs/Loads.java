package org.dovela.io.etabs;

import static org.dovela.model.io.foreign.Ledger.FACTORY;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.ROTATION;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.model.AreaLoad;
import org.dovela.model.Axis;
import org.dovela.model.ConcentratedLoad;
import org.dovela.model.Couple;
import org.dovela.model.DistributedLoad;
import org.dovela.model.Dof;
import org.dovela.model.InertiaLoad;
import org.dovela.model.JointSelection;
import org.dovela.model.Load;
import org.dovela.model.LoadDirection;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Modifiers;
import org.dovela.model.PointLoad;
import org.dovela.model.Section;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.query.Members;
import org.dovela.model.units.Distance;
import org.dovela.model.units.Measure;

/** Load patterns and their loads. A load that Dovela lacks keeps its pattern from being solved. */
final class Loads {
    private final Building in;
    private final Frames frames;
    private final Areas areas;
    private final Map<String, LoadPattern> patterns = new HashMap<>();
    private final Map<String, List<Fields>> sets;
    private final Map<LoadPattern, List<LoadPattern>> furtherSteps = new HashMap<>();

    Loads(Building in, Frames frames, Areas areas) {
        this.in = in;
        this.frames = frames;
        this.areas = areas;
        sets = in.script.take("SHELLUNIFORMLOADSET").stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.key(1), Collectors.mapping(entry -> entry.fields(1), Collectors.toList())));
    }

    LoadPattern pattern(int line, String name) {
        return Building.find(patterns, "LOADPATTERN", line, name);
    }

    /** A seismic pattern with several directions is itself the first. These are the others. */
    List<LoadPattern> furtherSteps(LoadPattern pattern) {
        return furtherSteps.getOrDefault(pattern, List.of());
    }

    void read() {
        in.script.objects(in.old ? "LOADCASE" : "LOADPATTERN", 1).forEach((key, fields) -> {
            LoadPattern pattern = in.add(in.model.getPatterns(), FACTORY.createLoadPattern(), fields.line());
            patterns.put(key, pattern);
            pattern.setName(fields.name());
            pattern.setNature(Ledger.nature(fields.choice("TYPE", "other").replace("(drift)", "")));
            pattern.setSelfWeight(fields.number("SELFWEIGHT", 0));
            attempt(pattern, () -> fields.require("TYPE", "", "(?!notional).*"));
            attempt(pattern, () -> fields.done(""));
            selfWeight(pattern, fields.line());
        });
        each("POINTLOAD", this::onPoint);
        each("LINELOAD", this::onLine);
        for (Entry entry : in.script.take("AREALOAD")) {
            onArea(entry.fields(2));
        }
        for (Entry entry : Stream.of("SEISMIC", "WIND", "NOTIONAL")
                .flatMap(keyword -> in.script.take(keyword).stream())
                .toList()) {
            LoadPattern pattern = pattern(entry.line(), entry.word(0));
            attempt(pattern, () -> automatic(pattern, entry));
        }
    }

    /** Reads a part of a pattern, and takes it back if Dovela lacks something in it. */
    private void attempt(LoadPattern pattern, Runnable reading) {
        int before = pattern.getLoads().size();
        if (!in.attempt(pattern, reading)) {
            pattern.getLoads().subList(before, pattern.getLoads().size()).clear();
        }
    }

    private void each(String keyword, BiConsumer<LoadPattern, Fields> reader) {
        for (Entry entry : in.script.take(keyword)) {
            Fields fields = entry.fields(2);
            LoadPattern pattern = pattern(entry.line(), fields.word("LC"));
            attempt(pattern, () -> {
                reader.accept(pattern, fields);
                fields.done("[XY]DIM");
            });
        }
    }

    /** Adds the weight of slabs that do not bend, and takes off that of the ends of beams. */
    private void selfWeight(LoadPattern pattern, int line) {
        if (pattern.getSelfWeight() == 0) {
            return;
        }
        for (Area area : areas.all()) {
            double weight =
                    area.property.map(AreaProperties.Property::weight).orElse(0.0) * area.fields.number("PROPMODW", 1);
            if (!area.floors.isEmpty() && weight != 0) {
                pressure(pattern, area, pattern.getSelfWeight() * weight, line);
            }
        }
        for (Member member : frames.weighedClear()) {
            Section section = member.getSection();
            double weight = frames.crossSection(member).properties().area()
                    * section.getMaterial().getUnitWeight()
                    * Members.modifier(member, Modifiers::getWeight);
            double length = Members.length(member);
            for (double[] zone :
                    new double[][] {{0, member.getEndZoneI() / length}, {1 - member.getEndZoneJ() / length, 1}}) {
                if (zone[1] > zone[0] && weight != 0) {
                    span(pattern, member, zone, line).setW(-pattern.getSelfWeight() * weight);
                }
            }
        }
    }

    private DistributedLoad span(LoadPattern pattern, Member member, double[] part, int line) {
        DistributedLoad load = FACTORY.createDistributedLoad();
        in.add(pattern.getLoads(), load, line).getMembers().add(member);
        if (part[0] != 0 || part[1] != 1) {
            load.setFrom(Distance.fraction(part[0]));
            load.setTo(Distance.fraction(part[1]));
        }
        return load;
    }

    private void onPoint(LoadPattern pattern, Fields fields) {
        boolean force = fields.require("TYPE", "force", "force|disp.*").equals("force");
        Load load = in.add(
                pattern.getLoads(), force ? FACTORY.createJointLoad() : FACTORY.createSettlement(), fields.line());
        ((JointSelection) load).getJoints().add(in.joint(fields.first));
        List<String> keys = force
                ? List.of("fx", "fy", "fz", "mx", "my", "mz")
                : Dof.VALUES.stream().map(Dof::getLiteral).toList();
        for (int k = 0; k < keys.size(); k++) {
            Measure measure = k < 3 ? force ? FORCE : LENGTH : force ? MOMENT : ROTATION;
            load.eSet(
                    load.eClass().getEStructuralFeature(keys.get(k)),
                    fields.orZero(keys.get(k).toUpperCase(Locale.ROOT), measure));
        }
    }

    private static LoadDirection direction(Fields fields) {
        String name =
                fields.require("DIR", "grav", "(grav(ity)?|[xyz])(proj)?|[123]").replace("proj", "");
        return name.startsWith("grav")
                ? LoadDirection.GRAVITY
                : LoadDirection.get(name.matches("\\d") ? "local" + name : name.toUpperCase(Locale.ROOT));
    }

    private void onLine(LoadPattern pattern, Fields fields) {
        Member member = frames.find(fields.line(), fields.first.word(0), fields.first.word(1))
                .orElseThrow(() -> Building.lacking(fields.line(), "LINELOAD, SECTION \"NONE\""));
        String type = fields.require("TYPE", "", "uniff|trapf|pointf|pointm");
        if (type.startsWith("point")) {
            ConcentratedLoad load = in.add(
                    pattern.getLoads(),
                    type.equals("pointf") ? FACTORY.createPointLoad() : FACTORY.createCouple(),
                    fields.line());
            load.getMembers().add(member);
            load.setDirection(direction(fields));
            load.setAt(Distance.fraction(fields.quantity("RDIST", NUMBER)));
            if (load instanceof PointLoad point) {
                point.setForce(fields.quantity("FVAL", FORCE));
            } else {
                ((Couple) load).setMoment(fields.quantity(fields.has("MVAL") ? "MVAL" : "FVAL", MOMENT));
            }
            return;
        }
        DistributedLoad load = span(
                pattern, member, new double[] {fields.number("RDSTART", 0), fields.number("RDEND", 1)}, fields.line());
        load.setDirection(direction(fields));
        load.setProjected(fields.choice("DIR", "").endsWith("proj"));
        load.setW(fields.quantity(type.equals("uniff") ? "FVAL" : "FSTART", FORCE_PER_LENGTH));
        if (type.equals("trapf")) {
            load.setWEnd(fields.quantity("FEND", FORCE_PER_LENGTH));
        }
    }

    private void onArea(Fields fields) {
        Area area = areas.find(fields.line(), fields.first.word(0), fields.first.word(1));
        if (fields.choice("TYPE", "").equals("unifloadset")) {
            for (Fields part : Building.find(sets, "SHELLUNIFORMLOADSET", fields.line(), fields.second("TYPE"))) {
                LoadPattern pattern = pattern(part.line(), part.word("LOADPAT"));
                attempt(pattern, () -> pressure(pattern, area, part.quantity("VALUE", PRESSURE), fields.line()));
            }
            return;
        }
        LoadPattern pattern = pattern(fields.line(), fields.word("LC"));
        attempt(pattern, () -> {
            fields.require("TYPE", "", "uniff");
            AreaLoad load = pressure(pattern, area, fields.quantity("FVAL", PRESSURE), fields.line());
            load.setDirection(direction(fields));
            load.setProjected(fields.choice("DIR", "").endsWith("proj"));
            fields.done("");
        });
    }

    private AreaLoad pressure(LoadPattern pattern, Area area, double pressure, int line) {
        if (area.floors.isEmpty() && area.shells.isEmpty()) {
            throw Building.lacking(line, "AREALOAD, OPENING");
        }
        AreaLoad load = in.add(pattern.getLoads(), FACTORY.createAreaLoad(), line);
        load.getFloors().addAll(area.floors);
        load.getShells().addAll(area.shells);
        load.setQ(pressure);
        return load;
    }

    private void automatic(LoadPattern pattern, Entry entry) {
        if (!entry.keyword().equals("SEISMIC")
                || !entry.word(1).matches("(?i)user.?coeff.*")
                || pattern.getLoads().stream().anyMatch(InertiaLoad.class::isInstance)) {
            throw Building.lacking(entry.line(), entry.keyword() + " " + entry.word(1));
        }
        Fields fields = entry.fields(2);
        List<String> directions = fields.list("DIR").stream().distinct().toList();
        if (directions.isEmpty()
                || in.old && directions.size() > 1
                || !directions.stream().allMatch(each -> each.matches("[XY]([+-]ECC[XY]?)?"))
                || directions.size() > 1
                        && (pattern.getSelfWeight() != 0 || !pattern.getLoads().isEmpty())) {
            throw fields.unsupported("DIR");
        }
        coefficient(pattern, fields, directions.getFirst());
        for (String direction : directions.subList(1, directions.size())) {
            LoadPattern step = in.add(in.model.getPatterns(), FACTORY.createLoadPattern(), entry.line());
            step.setName(pattern.getName() + " (" + direction + ")");
            step.setNature(pattern.getNature());
            coefficient(step, fields, direction);
            furtherSteps.computeIfAbsent(pattern, _ -> new ArrayList<>()).add(step);
        }
    }

    private void coefficient(LoadPattern pattern, Fields fields, String direction) {
        Entry entry = fields.first;
        InertiaLoad load = in.add(pattern.getLoads(), FACTORY.createInertiaLoad(), entry.line());
        boolean alongX = direction.startsWith("X");
        pattern.setDirection(alongX ? Axis.X : Axis.Y);
        load.setAx(alongX ? fields.quantity("SHEARCOEFF", NUMBER) : 0);
        load.setAy(alongX ? 0 : fields.quantity("SHEARCOEFF", NUMBER));
        load.setExponent(fields.number("HEIGHTEXPONENT", 1));
        load.setEccentricity(
                fields.number("ECC", 0) * (direction.contains("+") ? 1 : direction.contains("-") ? -1 : 0));
        load.setBase(in.storey(fields.word("BOTTOMSTORY"), 0, entry.line()).getZ());
        load.setTop(in.storey(fields.word("TOPSTORY"), 0, entry.line()).getZ());
        fields.done("");
    }
}
