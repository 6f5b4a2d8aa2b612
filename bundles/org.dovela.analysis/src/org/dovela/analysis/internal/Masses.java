package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.model.AddedMass;
import org.dovela.model.AreaMass;
import org.dovela.model.InertiaLoad;
import org.dovela.model.JointMass;
import org.dovela.model.LineMass;
import org.dovela.model.Load;
import org.dovela.model.LoadPattern;
import org.dovela.model.MassSource;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.PatternTerm;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.text.Text;
import org.dovela.model.units.Unit;
import org.dovela.model.validation.Problem;

/** The mass at each place, lumped at the nodes. */
public final class Masses {
    private final Structure structure;
    private final double[] lumped;

    private Masses(Structure structure) {
        this.structure = structure;
        lumped = new double[6 * structure.nodeCount()];
    }

    public static double[] of(
            Model model, Structure structure, Map<LoadPattern, Loads> loads, Consumer<Problem> warnings) {
        var masses = new Masses(structure);
        MassSource source =
                model.getMassSource() == null ? ModelFactory.eINSTANCE.createMassSource() : model.getMassSource();
        if (source.isOwn()) {
            model.getMembers().forEach(member -> masses.addOwn(member, source.isAtEnds()));
            model.getShells()
                    .forEach(shell -> structure
                            .shell(shell)
                            .forEachCorner((element, node, area) ->
                                    masses.add(node, area * element.sheet().mass())));
        }
        model.getMasses().forEach(masses::add);
        double[] weights = new double[structure.nodeCount()];
        for (PatternTerm term : source.getLoads()) {
            masses.weigh(loads.get(term.getPattern()), term.getFactor(), weights);
            if (source.isOwn() && term.getPattern().getSelfWeight() != 0) {
                warnings.accept(Problem.of(term.getPattern(), text("warning.massTwice")));
            }
        }
        IntStream.range(0, weights.length).forEach(node -> masses.add(node, Math.max(0, weights[node]) / Unit.GRAVITY));
        List<String> lifted = IntStream.range(0, weights.length)
                .filter(node -> weights[node] < -1e-6)
                .mapToObj(node -> structure.joints().get(node).getName())
                .toList();
        if (!lifted.isEmpty()) {
            warnings.accept(Problem.general(text("warning.upwardMass", Text.names(lifted))));
        }
        if (!source.isVertical()) {
            for (int place = 2; place < masses.lumped.length; place += 6) {
                masses.lumped[place] = 0;
            }
        }
        return masses.lumped;
    }

    /** Adds the inertia loads of every pattern. They are horizontal, so they change no weight. */
    static void accelerate(Model model, Structure structure, Map<LoadPattern, Loads> loads) {
        loads.forEach((pattern, own) -> {
            for (Load load : pattern.getLoads()) {
                if (load instanceof InertiaLoad inertia) {
                    var masses = inertia.getWeightOf() == null
                            ? of(model, structure, loads, _ -> {})
                            : weighed(structure, loads.get(inertia.getWeightOf()));
                    if (inertia.isSetExponent()) {
                        new StoreyForces(structure, inertia, masses).addTo(own);
                        continue;
                    }
                    for (int place = 0; place < masses.length; place += 6) {
                        new Vector3(inertia.getAx() * masses[place], inertia.getAy() * masses[place + 1], 0)
                                .times(Unit.GRAVITY)
                                .addTo(own.onNodes(), place);
                    }
                }
            }
        });
    }

    private static double[] weighed(Structure structure, Loads loads) {
        var masses = new Masses(structure);
        double[] weights = new double[structure.nodeCount()];
        masses.weigh(loads, 1, weights);
        IntStream.range(0, weights.length).forEach(node -> masses.add(node, weights[node] / Unit.GRAVITY));
        return masses.lumped;
    }

    private void add(int node, double mass) {
        new Vector3(mass, mass, mass).addTo(lumped, 6 * node);
    }

    private void addOwn(Member member, boolean atEnds) {
        double perLength = structure.member(member).section().mass();
        if (atEnds) {
            Stream.of(member.getI(), member.getJ())
                    .forEach(end -> add(structure.node(end), perLength * Members.length(member) / 2));
        } else {
            spread(member, perLength);
        }
    }

    private void spread(Member member, double perLength) {
        MeshedMember meshed = structure.member(member);
        for (int k = 0; k <= meshed.elementCount(); k++) {
            add(structure.node(meshed.joints().get(k)), perLength * meshed.tributary(k));
        }
    }

    private void add(AddedMass added) {
        switch (added) {
            case JointMass m ->
                Selections.joints(m).forEach(joint -> {
                    add(structure.node(joint), m.getMass());
                    Places.scatter(
                            new double[] {m.getUx(), m.getUy(), m.getUz(), m.getRx(), m.getRy(), m.getRz()},
                            new int[] {structure.node(joint)},
                            lumped);
                });
            case LineMass m -> Selections.members(m).forEach(member -> spread(member, m.getMass()));
            case AreaMass m ->
                Selections.shells(m)
                        .forEach(shell ->
                                structure.shell(shell).forEachCorner((_, node, area) -> add(node, area * m.getMass())));
            default ->
                throw new IllegalStateException(
                        "No way to add a " + added.eClass().getName());
        }
    }

    /** Adds the downward loads at each node. One along an element goes to its ends as on a simple beam. */
    private void weigh(Loads loads, double factor, double[] weights) {
        Arrays.setAll(weights, node -> weights[node] - factor * loads.onNodes()[6 * node + 2]);
        for (int frame = 0; frame < structure.frames().size(); frame++) {
            FrameElement element = structure.frames().get(frame);
            for (BeamLoad load : loads.along(frame)) {
                for (BeamLoad.Point point : load.resultants()) {
                    double weight =
                            point.isMoment() ? 0 : -factor * point.value().z();
                    weights[element.nodes()[0]] += weight * (1 - point.at() / element.length());
                    weights[element.nodes()[1]] += weight * point.at() / element.length();
                }
            }
        }
    }
}
