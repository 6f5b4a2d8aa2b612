package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.LinkedHashSet;
import java.util.Set;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.model.ConcentratedLoad;
import org.dovela.model.Couple;
import org.dovela.model.DistributedLoad;
import org.dovela.model.DistributedMoment;
import org.dovela.model.JointLoad;
import org.dovela.model.Load;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.MemberLoad;
import org.dovela.model.Model;
import org.dovela.model.PointLoad;
import org.dovela.model.Settlement;
import org.dovela.model.SpanLoad;
import org.dovela.model.TemperatureLoad;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.JointValues;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.validation.Problem;

/** Turns the loads of a pattern into loads on nodes and elements. */
final class PatternLoader {
    private final Structure structure;
    private final Loads loads;

    private PatternLoader(Structure structure) {
        this.structure = structure;
        loads = new Loads(structure);
    }

    static Loads load(Model model, Structure structure, LoadPattern pattern) throws UnstableException {
        var loader = new PatternLoader(structure);
        if (pattern.getSelfWeight() != 0) {
            for (Member member : model.getMembers()) {
                MeshedMember meshed = structure.member(member);
                var weight = new Vector3(
                        0, 0, -pattern.getSelfWeight() * meshed.section().weight());
                loader.spread(meshed, new BeamLoad.Spread(false, 0, meshed.length(), weight, weight));
            }
        }
        Set<Member> twisted = new LinkedHashSet<>();
        for (Load load : pattern.getLoads()) {
            loader.add(load);
            if (load instanceof Couple || load instanceof DistributedMoment) {
                twisted.addAll(Selections.members((MemberLoad) load));
            }
        }
        for (Member member : twisted) {
            int first = structure.member(member).firstElement();
            if (structure.frames().get(first).spinsUnder(loader.loads.along(first))) {
                throw new UnstableException(Problem.of(
                        member,
                        text(
                                "unstable.spin",
                                member.getI().getName(),
                                member.getJ().getName(),
                                pattern.getName())));
            }
        }
        return loader.loads;
    }

    private void add(Load load) {
        switch (load) {
            case JointLoad forces ->
                Selections.joints(forces)
                        .forEach(joint -> loads.addToNode(structure.node(joint), JointValues.of(forces)));
            case Settlement movement ->
                Selections.joints(movement)
                        .forEach(joint -> loads.moveGround(structure.node(joint), JointValues.of(movement)));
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
}
