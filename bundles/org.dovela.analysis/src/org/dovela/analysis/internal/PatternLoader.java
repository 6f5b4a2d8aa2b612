package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.analysis.internal.mesh.Tributary;
import org.dovela.model.AreaLoad;
import org.dovela.model.ConcentratedLoad;
import org.dovela.model.Couple;
import org.dovela.model.DistributedLoad;
import org.dovela.model.DistributedMoment;
import org.dovela.model.Floor;
import org.dovela.model.InertiaLoad;
import org.dovela.model.JointLoad;
import org.dovela.model.Load;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.MemberLoad;
import org.dovela.model.Model;
import org.dovela.model.PointLoad;
import org.dovela.model.Settlement;
import org.dovela.model.Shell;
import org.dovela.model.ShellTemperature;
import org.dovela.model.SpanLoad;
import org.dovela.model.TemperatureLoad;
import org.dovela.model.derived.JointValues;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** Turns the loads of a pattern into loads on nodes and elements. */
public final class PatternLoader {
    private final Structure structure;
    private final Map<Floor, Tributary.Shares> floors;
    private final Loads loads;

    private PatternLoader(Structure structure, Map<Floor, Tributary.Shares> floors) {
        this.structure = structure;
        this.floors = floors;
        loads = new Loads(structure);
    }

    /** The loads of every pattern. */
    static Map<LoadPattern, Loads> load(Model model, Structure structure)
            throws UnstableException, InvalidModelException {
        Map<Floor, Tributary.Shares> floors = new HashMap<>();
        for (Floor floor : model.getFloors()) {
            floors.put(floor, Tributary.of(model, floor));
        }
        Map<LoadPattern, Loads> loads = new LinkedHashMap<>();
        for (LoadPattern pattern : model.getPatterns()) {
            loads.put(pattern, new PatternLoader(structure, floors).load(model, pattern));
        }
        Masses.accelerate(model, structure, loads);
        return loads;
    }

    private Loads load(Model model, LoadPattern pattern) throws UnstableException, InvalidModelException {
        if (pattern.getSelfWeight() != 0) {
            for (int cell = 0; cell < structure.cells().size(); cell++) {
                loads.addToCell(
                        cell,
                        new Vector3(
                                0,
                                0,
                                -pattern.getSelfWeight()
                                        * structure.cells().get(cell).sheet().weight()));
            }
            for (Member member : model.getMembers()) {
                MeshedMember meshed = structure.member(member);
                var weight = new Vector3(
                        0, 0, -pattern.getSelfWeight() * meshed.section().weight());
                spread(meshed, new BeamLoad.Spread(false, 0, meshed.length(), weight, weight));
            }
        }
        Set<Member> twisted = new LinkedHashSet<>();
        for (Load load : pattern.getLoads()) {
            add(load);
            if (load instanceof Couple || load instanceof DistributedMoment) {
                twisted.addAll(Selections.members((MemberLoad) load));
            }
        }
        for (Member member : twisted) {
            int first = structure.member(member).firstElement();
            if (structure.frames().get(first).spinsUnder(loads.along(first))) {
                throw spins(member, pattern);
            }
        }
        structure.ground().settleEdges(loads.groundMoves());
        for (Ties.Redundancy redundancy : structure.ties().redundancies()) {
            Ties.Blend blend = redundancy.blend();
            if (Math.abs(IntStream.range(0, blend.places().length)
                            .mapToDouble(k -> blend.factors()[k] * loads.groundMoves()[blend.places()[k]])
                            .sum())
                    > 1e-9) {
                throw new InvalidModelException(Problem.of(
                        pattern,
                        text("load.tearsConstraint", redundancy.constraint().getName())));
            }
        }
        return loads;
    }

    private void add(AreaLoad load) {
        for (Shell shell : Selections.shells(load)) {
            MeshedShell meshed = structure.shell(shell);
            for (int k = 0; k < meshed.elements().size(); k++) {
                loads.addToCell(
                        meshed.firstElement() + k,
                        facing(load, meshed.elements().get(k).axes())
                                .times(intensity(load, meshed.elements().get(k).outline())));
            }
        }
        for (Floor floor : Selections.floors(load)) {
            Vector3 pressure = facing(load, LocalAxes.of(floor)).times(load.getQ());
            floors.get(floor)
                    .onJoints()
                    .forEach((joint, area) -> pressure.times(area).addTo(loads.onNodes(), 6 * structure.node(joint)));
            for (Tributary.Share share : floors.get(floor).onMembers()) {
                spread(
                        structure.member(share.member()),
                        new BeamLoad.Spread(
                                false,
                                share.from(),
                                share.to(),
                                pressure.times(share.startWidth()),
                                pressure.times(share.endWidth())));
            }
        }
    }

    private static Vector3 facing(AreaLoad load, LocalAxes axes) {
        Vector3 direction = axes.direction(load.getDirection());
        return direction.times(load.isProjected() ? Math.abs(direction.dot(axes.axis3())) : 1);
    }

    /** The mean over a cell. */
    private static double intensity(AreaLoad load, Outline cell) {
        if (!load.isSetLevel()) {
            return load.getQ();
        }
        Outline below = cell.clipped(Vector3.Z.times(load.getLevel()), Vector3.Z.times(-1));
        double force = 0;
        for (int k = 2; k < below.corners().size(); k++) {
            var part = new Outline(List.of(below.corner(0), below.corner(k - 1), below.corner(k)));
            force += part.area().length()
                    * (load.getQ()
                            + load.getPerDepth()
                                    * (load.getLevel() - part.centre().z()));
        }
        return force / cell.area().length();
    }

    private void heat(Shell shell, double change) {
        MeshedShell meshed = structure.shell(shell);
        for (int k = 0; k < meshed.elements().size(); k++) {
            loads.strainCell(
                    meshed.firstElement() + k,
                    change * shell.getSection().getMaterial().getExpansion());
        }
    }

    private void add(Load load) {
        switch (load) {
            case JointLoad forces ->
                Selections.joints(forces)
                        .forEach(joint -> loads.addToNode(structure.node(joint), JointValues.of(forces)));
            case Settlement movement ->
                Selections.joints(movement)
                        .forEach(joint -> loads.moveGround(structure.node(joint), JointValues.of(movement)));
            case AreaLoad area -> add(area);
            // It is added once every weight is known.
            case InertiaLoad _ -> {}
            case ShellTemperature heat -> Selections.shells(heat).forEach(shell -> heat(shell, heat.getChange()));
            case MemberLoad along -> Selections.members(along).forEach(member -> add(along, member));
            default ->
                throw new IllegalStateException(
                        "No way to apply a " + load.eClass().getName());
        }
    }

    private void add(MemberLoad load, Member member) {
        MeshedMember meshed = structure.member(member);
        switch (load) {
            case PointLoad p -> point(meshed, p, false, p.getForce());
            case Couple c -> point(meshed, c, true, c.getMoment());
            case DistributedLoad d -> spread(meshed, d, false, d.getW(), d.isSetWEnd() ? d.getWEnd() : d.getW());
            case DistributedMoment d -> spread(meshed, d, true, d.getM(), d.isSetMEnd() ? d.getMEnd() : d.getM());
            case TemperatureLoad t ->
                heat(meshed, t, member.getSection().getMaterial().getExpansion());
            default ->
                throw new IllegalStateException(
                        "No way to apply a " + load.eClass().getName());
        }
    }

    private void point(MeshedMember member, ConcentratedLoad load, boolean isMoment, double size) {
        double at = Math.min(load.getAt().along(member.length()), member.length());
        int k = 0;
        while (k + 1 < member.elementCount() && at > member.stations()[k + 1]) {
            k++;
        }
        Vector3 value = member.axes().direction(load.getDirection()).times(size);
        loads.addToFrame(member.firstElement() + k, new BeamLoad.Point(isMoment, at - member.stations()[k], value));
    }

    private void spread(MeshedMember member, SpanLoad load, boolean isMoment, double start, double end) {
        Vector3 direction = member.axes().direction(load.getDirection());
        if (load.isProjected()) {
            // A force is per length seen along its direction; a moment, per length along its own axis.
            Vector3 along = member.axes().axis1();
            direction = direction.times(
                    isMoment
                            ? Math.abs(along.dot(direction))
                            : along.cross(direction).length());
        }
        double length = member.length();
        spread(
                member,
                new BeamLoad.Spread(
                        isMoment,
                        Members.start(load, length),
                        Members.end(load, length),
                        direction.times(start),
                        direction.times(end)));
    }

    private void spread(MeshedMember member, BeamLoad.Spread whole) {
        double[] stations = member.stations();
        for (int k = 0; k < member.elementCount(); k++) {
            double from = Math.max(whole.from(), stations[k]);
            double to = Math.min(whole.to(), stations[k + 1]);
            if (to > from) {
                loads.addToFrame(
                        member.firstElement() + k,
                        new BeamLoad.Spread(
                                whole.isMoment(), from - stations[k], to - stations[k], whole.at(from), whole.at(to)));
            }
        }
    }

    private void heat(MeshedMember member, TemperatureLoad load, double expansion) {
        double start = expansion * load.getChange();
        double slope = load.isSetChangeEnd() ? (expansion * load.getChangeEnd() - start) / member.length() : 0;
        Vector3 gradient =
                member.axes().toGlobal(new Vector3(0, load.getGradient2(), load.getGradient3()).times(expansion));
        double[] stations = member.stations();
        for (int k = 0; k < member.elementCount(); k++) {
            loads.addToFrame(
                    member.firstElement() + k,
                    new BeamLoad.Strain(start + slope * stations[k], start + slope * stations[k + 1], gradient));
        }
    }

    /** A member that is free to turn about its own axis cannot carry a torque. */
    public static UnstableException spins(Member member, Loading loading) {
        return new UnstableException(Problem.of(
                member,
                text("unstable.spin", member.getI().getName(), member.getJ().getName(), loading.getName())));
    }
}
