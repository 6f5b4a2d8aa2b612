package org.dovela.io.sap2000;

import static java.lang.Math.min;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.MOMENT_PER_LENGTH;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.ROTATION;
import static org.dovela.model.units.Measure.TEMPERATURE;
import static org.dovela.model.units.Measure.TEMPERATURE_GRADIENT;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dovela.model.AreaLoad;
import org.dovela.model.ConcentratedLoad;
import org.dovela.model.Couple;
import org.dovela.model.DistributedLoad;
import org.dovela.model.DistributedMoment;
import org.dovela.model.Group;
import org.dovela.model.InertiaLoad;
import org.dovela.model.Joint;
import org.dovela.model.JointLoad;
import org.dovela.model.Load;
import org.dovela.model.LoadDirection;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.MemberLoad;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.PointLoad;
import org.dovela.model.Settlement;
import org.dovela.model.ShellTemperature;
import org.dovela.model.SpanLoad;
import org.dovela.model.Spanning;
import org.dovela.model.TemperatureLoad;
import org.dovela.model.derived.JointValues;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.units.Measure;
import org.eclipse.emf.ecore.ENamedElement;

/** Writes one load pattern. */
record LoadExport(Export out, LoadPattern pattern) {
    /** What keeps a pattern from being written, if anything does. */
    static Optional<ENamedElement> obstacle(LoadPattern pattern) {
        for (Load load : pattern.getLoads()) {
            if (load instanceof AreaLoad area && area.isSetLevel()) {
                return Optional.of(ModelPackage.Literals.AREA_LOAD__PER_DEPTH);
            }
            if (load instanceof InertiaLoad inertia
                    && (!inertia.isSetExponent()
                            || inertia.getWeightOf() != null
                            || inertia.getAx() * inertia.getAy() != 0
                            || pattern.getLoads().stream()
                                            .filter(InertiaLoad.class::isInstance)
                                            .count()
                                    > 1)) {
                return Optional.of(load.eClass());
            }
        }
        return Optional.empty();
    }

    void write() {
        Export.Line row = out.row("LOAD PATTERN DEFINITIONS", "LoadPat", pattern)
                .put("SelfWtMult", pattern.getSelfWeight())
                .put(
                        "DesignType",
                        List.of(
                                        "Other",
                                        "Dead",
                                        "Live",
                                        "Roof Live",
                                        "Snow",
                                        "Rain",
                                        "Wind",
                                        "Quake",
                                        "Horiz Earth Pr",
                                        "Other",
                                        "Temperature")
                                .get(pattern.getNature().getValue()));
        for (Load load : pattern.getLoads()) {
            switch (load) {
                case JointLoad forces ->
                    Selections.joints(forces)
                            .forEach(joint -> on("JOINT LOADS - FORCE", "Joint", joint)
                                    .put("CoordSys", "GLOBAL")
                                    .six("F", "M", JointValues.of(forces), FORCE, MOMENT));
                case Settlement moved ->
                    Selections.joints(moved)
                            .forEach(joint -> on("JOINT LOADS - GROUND DISPLACEMENT", "Joint", joint)
                                    .put("CoordSys", "GLOBAL")
                                    .six("U", "R", JointValues.of(moved), LENGTH, ROTATION));
                case MemberLoad along -> Selections.members(along).forEach(member -> write(along, member));
                case AreaLoad area -> {
                    Selections.shells(area)
                            .forEach(shell -> aimed(
                                            on("AREA LOADS - UNIFORM", "Area", shell),
                                            area.getDirection(),
                                            area.isProjected())
                                    .put("UnifLoad", area.getQ(), PRESSURE));
                    Selections.floors(area)
                            .forEach(floor -> aimed(
                                            on("AREA LOADS - UNIFORM TO FRAME", "Area", floor),
                                            area.getDirection(),
                                            area.isProjected())
                                    .put("UnifLoad", area.getQ(), PRESSURE)
                                    .put("DistType", floor.getSpanning() == Spanning.ONE_WAY ? "One way" : "Two way"));
                }
                case ShellTemperature heat ->
                    Selections.shells(heat)
                            .forEach(shell -> on("AREA LOADS - TEMPERATURE", "Area", shell)
                                    .put("Type", "Temperature")
                                    .put("Temp", heat.getChange(), TEMPERATURE));
                case InertiaLoad inertia -> {
                    row.put("AutoLoad", "USER COEFF");
                    coefficient(inertia);
                }
                default -> out.lose(load.eClass(), pattern);
            }
        }
    }

    private void coefficient(InertiaLoad inertia) {
        double top = inertia.isSetTop()
                ? inertia.getTop()
                : out.model.getJoints().stream().mapToDouble(Joint::getZ).max().orElse(0);
        out.row("AUTO SEISMIC - USER COEFFICIENT", "LoadPat", pattern)
                .put("Dir", inertia.getAx() != 0 ? "X" : "Y")
                .put("PercentEcc", inertia.getEccentricity())
                .put("UserZ", true)
                .put("MaxZ", top, LENGTH)
                .put("MinZ", inertia.getBase(), LENGTH)
                .put("C", inertia.getAx() + inertia.getAy())
                .put("K", inertia.getExponent());
    }

    private Export.Line on(String table, String field, Named object) {
        return out.row(table, field, object).put("LoadPat", out.name(pattern));
    }

    private static Export.Line aimed(Export.Line row, LoadDirection direction, boolean projected) {
        String name = direction == LoadDirection.GRAVITY ? projected ? "Grav" : "Gravity" : direction.getLiteral();
        return row.put("CoordSys", direction.getValue() >= LoadDirection.LOCAL1_VALUE ? "Local" : "GLOBAL")
                .put("Dir", projected ? name + " Proj" : name);
    }

    private void write(MemberLoad load, Member member) {
        double length = Members.length(member);
        if (load instanceof ConcentratedLoad point) {
            aimed(
                            on("FRAME LOADS - POINT", "Frame", member)
                                    .put("Type", point instanceof Couple ? "Moment" : "Force"),
                            point.getDirection(),
                            false)
                    .put("DistType", "RelDist")
                    .put("RelDist", min(1, point.getAt().along(length) / length))
                    .put(
                            "Force",
                            point instanceof Couple couple ? couple.getMoment() : ((PointLoad) point).getForce(),
                            point instanceof Couple ? MOMENT : FORCE);
        } else if (load instanceof SpanLoad span) {
            double[] ends = span instanceof DistributedLoad w
                    ? new double[] {w.getW(), w.isSetWEnd() ? w.getWEnd() : w.getW()}
                    : moments((DistributedMoment) span);
            Measure measure = span instanceof DistributedLoad ? FORCE_PER_LENGTH : MOMENT_PER_LENGTH;
            aimed(
                            on("FRAME LOADS - DISTRIBUTED", "Frame", member)
                                    .put("Type", span instanceof DistributedLoad ? "Force" : "Moment"),
                            span.getDirection(),
                            span.isProjected())
                    .put("DistType", "RelDist")
                    .put("RelDistA", Members.start(span, length) / length)
                    .put("RelDistB", min(1, Members.end(span, length) / length))
                    .put("FOverLA", ends[0], measure)
                    .put("FOverLB", ends[1], measure);
        } else {
            heat((TemperatureLoad) load, member);
        }
    }

    private static double[] moments(DistributedMoment load) {
        return new double[] {load.getM(), load.isSetMEnd() ? load.getMEnd() : load.getM()};
    }

    /** A change that varies along the frame takes its values from a joint pattern of its own. */
    private void heat(TemperatureLoad load, Member member) {
        Supplier<Export.Line> row = () -> on("FRAME LOADS - TEMPERATURE", "Frame", member);
        if (load.isSetChangeEnd()) {
            Group own = Ledger.FACTORY.createGroup();
            own.setName(pattern.getName() + " " + member.getName());
            String name = out.name("jointPattern", own);
            out.row("JOINT PATTERN DEFINITIONS").put("Pattern", name);
            out.row("JOINT PATTERN ASSIGNMENTS", "Joint", member.getI())
                    .put("Pattern", name)
                    .put("Value", load.getChange(), TEMPERATURE);
            out.row("JOINT PATTERN ASSIGNMENTS", "Joint", member.getJ())
                    .put("Pattern", name)
                    .put("Value", load.getChangeEnd(), TEMPERATURE);
            row.get().put("Type", "Temperature").put("Temp", 1).put("JtPattern", name);
        } else {
            row.get().put("Type", "Temperature").put("Temp", load.getChange(), TEMPERATURE);
        }
        if (load.getGradient2() != 0) {
            row.get().put("Type", "Gradient2").put("TempGrad2", load.getGradient2(), TEMPERATURE_GRADIENT);
        }
        if (load.getGradient3() != 0) {
            row.get().put("Type", "Gradient3").put("TempGrad3", load.getGradient3(), TEMPERATURE_GRADIENT);
        }
    }
}
