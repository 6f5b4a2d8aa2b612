package org.dovela.io.sap2000;

import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.MOMENT_PER_LENGTH;
import static org.dovela.model.units.Measure.TEMPERATURE_GRADIENT;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.dovela.model.ConcentratedLoad;
import org.dovela.model.Couple;
import org.dovela.model.DistributedLoad;
import org.dovela.model.DistributedMoment;
import org.dovela.model.Joint;
import org.dovela.model.LoadDirection;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.MemberLoad;
import org.dovela.model.Modifiers;
import org.dovela.model.PointLoad;
import org.dovela.model.Section;
import org.dovela.model.SpanLoad;
import org.dovela.model.TemperatureLoad;
import org.dovela.model.query.Members;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.units.Distance;
import org.dovela.model.units.Measure;

/** The loads along frames. */
final class FrameLoadTables {
    /** The value of a joint pattern at a joint. */
    private record Place(Joint joint, String pattern) {}

    private final Import in;
    private final Map<Place, Double> jointPatterns = new HashMap<>();
    private final Map<Section, Double> areas = new HashMap<>();

    FrameLoadTables(Import in) {
        this.in = in;
    }

    void read() {
        in.tables.read(
                "JOINT PATTERN ASSIGNMENTS",
                "",
                row -> jointPatterns.merge(
                        new Place(in.joints.get(row, "Joint"), row.key("Pattern", "")),
                        row.number("Value"),
                        Double::sum));
        in.tables.read("FRAME LOADS - DISTRIBUTED", "RelDistA RelDistB AbsDistA AbsDistB", this::distributed);
        in.tables.read("FRAME LOADS - POINT", "RelDist AbsDist", this::point);
        in.tables.read("FRAME LOADS - TEMPERATURE", "", this::temperature);
        in.tables.read("FRAME LOADS - GRAVITY", "", this::gravity);
    }

    private <T extends MemberLoad> T onFrame(Row row, T load) {
        load.getMembers().add(in.members.get(row, "Frame"));
        return in.add(in.patterns.get(row, "LoadPat").getLoads(), load, row);
    }

    private static boolean isMoment(Row row) {
        row.require("Type", "force", "moment");
        return row.key("Type", "force").equals("moment");
    }

    private void distributed(Row row) {
        SpanLoad load;
        if (isMoment(row)) {
            DistributedMoment moment = onFrame(row, Import.FACTORY.createDistributedMoment());
            moment.setM(in.quantity(row, row.spelling("FOverLA", "MOverLA"), MOMENT_PER_LENGTH));
            unlessEqual(
                    moment.getM(),
                    in.quantity(row, row.spelling("FOverLB", "MOverLB"), MOMENT_PER_LENGTH),
                    moment::setMEnd);
            load = moment;
        } else {
            DistributedLoad force = onFrame(row, Import.FACTORY.createDistributedLoad());
            force.setW(in.quantity(row, "FOverLA", FORCE_PER_LENGTH));
            unlessEqual(force.getW(), in.quantity(row, "FOverLB", FORCE_PER_LENGTH), force::setWEnd);
            load = force;
        }
        load.setProjected(isProjected(row));
        load.setDirection(direction(row));
        Distance from = station(row, "A");
        Distance to = station(row, "B");
        load.setFrom(from.value() == 0 ? null : from);
        load.setTo(to.relative() && to.value() == 1 ? null : to);
        if (from.value() == to.value()) {
            // A load with no extent is no load.
            ((LoadPattern) load.eContainer()).getLoads().removeLast();
        }
    }

    private static void unlessEqual(double start, double end, DoubleConsumer setter) {
        if (end != start) {
            setter.accept(end);
        }
    }

    private void point(Row row) {
        ConcentratedLoad load;
        if (isMoment(row)) {
            Couple couple = onFrame(row, Import.FACTORY.createCouple());
            couple.setMoment(in.quantity(row, row.spelling("Force", "Moment"), Measure.MOMENT));
            load = couple;
        } else {
            PointLoad force = onFrame(row, Import.FACTORY.createPointLoad());
            force.setForce(in.quantity(row, "Force", Measure.FORCE));
            load = force;
        }
        if (isProjected(row)) {
            throw row.unsupported("Dir");
        }
        load.setDirection(direction(row));
        load.setAt(station(row, ""));
    }

    static boolean isProjected(Row row) {
        return row.key("Dir", "").contains("proj");
    }

    static LoadDirection direction(Row row) {
        String whole = row.key("Dir", "");
        String name = whole.contains("proj") ? whole.substring(0, whole.indexOf("proj")) : whole;
        LoadDirection direction = switch (name) {
            case "gravity", "grav" -> LoadDirection.GRAVITY;
            case "x", "y", "z", "1", "2", "3" -> LoadDirection.get(name.toUpperCase(Locale.ROOT));
            default -> throw row.unsupported("Dir");
        };
        row.require("CoordSys", direction.getValue() >= LoadDirection.LOCAL1_VALUE ? "local" : "global");
        return direction;
    }

    private Distance station(Row row, String end) {
        row.require("DistType", "reldist", "absdist");
        String relative = "RelDist" + end;
        return row.key("DistType", row.has(relative) ? "reldist" : "absdist").equals("reldist")
                ? Distance.fraction(row.number(relative))
                : Distance.metres(in.quantity(row, "AbsDist" + end, Measure.LENGTH));
    }

    private void temperature(Row row) {
        TemperatureLoad load = onFrame(row, Import.FACTORY.createTemperatureLoad());
        Member member = load.getMembers().getFirst();
        String pattern = row.key("JtPattern", "none");
        double atI = pattern.equals("none") ? 1 : jointPatterns.getOrDefault(new Place(member.getI(), pattern), 0.0);
        double atJ = pattern.equals("none") ? 1 : jointPatterns.getOrDefault(new Place(member.getJ(), pattern), 0.0);
        String type = row.key("Type", "temperature");
        if (atI != atJ && !type.equals("temperature")) {
            throw row.unsupported("JtPattern");
        }
        switch (type) {
            case "temperature" -> {
                double change = in.quantity(row, "Temp", Measure.TEMPERATURE);
                load.setChange(atI * change);
                unlessEqual(atI * change, atJ * change, load::setChangeEnd);
            }
            case "gradient2" -> load.setGradient2(atI * in.quantity(row, "TempGrad2", TEMPERATURE_GRADIENT));
            case "gradient3" -> load.setGradient3(atI * in.quantity(row, "TempGrad3", TEMPERATURE_GRADIENT));
            default -> throw row.unsupported("Type");
        }
    }

    /** The frame's own weight, times a factor, in each global direction. */
    private void gravity(Row row) {
        row.require("CoordSys", "global");
        Member member = in.members.get(row, "Frame");
        Section section = member.getSection();
        double weight = section.getMaterial().getUnitWeight()
                * areas.computeIfAbsent(
                        section, s -> CrossSection.of(s).properties().area())
                * Members.modifier(member, Modifiers::getWeight);
        for (LoadDirection direction : List.of(LoadDirection.X, LoadDirection.Y, LoadDirection.Z)) {
            double factor = row.number("Multiplier" + direction.getLiteral(), 0);
            if (factor != 0) {
                DistributedLoad load = onFrame(row, Import.FACTORY.createDistributedLoad());
                load.setDirection(direction);
                load.setW(factor * weight);
            }
        }
    }
}
