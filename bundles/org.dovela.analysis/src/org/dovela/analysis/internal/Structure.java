package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.analysis.internal.frame.Rigidities;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Section;
import org.dovela.model.geometry.JointIndex;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.validation.Problem;

/** A snapshot of a model as nodes and elements. Node n has places 6n to 6n + 5 in the structure's vectors. */
final class Structure {
    private final List<Joint> joints;
    private final Map<Joint, Integer> nodeOf;
    private final List<Vector3> positions = new ArrayList<>();
    private final Map<Member, MeshedMember> members;
    private final List<FrameElement> frames = new ArrayList<>();
    private final Map<Section, SectionProperties> properties = new HashMap<>();
    private final Map<Section, Rigidities> unmodified = new HashMap<>();
    private final Ground ground;

    Structure(Model model) throws UnstableException {
        joints = List.copyOf(model.getJoints());
        nodeOf = new IdentityHashMap<>(joints.size());
        for (Joint joint : joints) {
            nodeOf.put(joint, positions.size());
            positions.add(Vector3.of(joint));
        }
        members = new IdentityHashMap<>(model.getMembers().size());
        var index = new JointIndex(joints);
        for (Member member : model.getMembers()) {
            members.put(member, mesh(member, index));
        }
        ground = new Ground(model, this);
    }

    private MeshedMember mesh(Member member, JointIndex index) throws UnstableException {
        LocalAxes axes = LocalAxes.of(member);
        Rigidities section = rigidities(member);
        Vector3 start = Vector3.of(member.getI());
        List<Joint> along = new ArrayList<>(2);
        along.add(member.getI());
        if (member.isConnectsAlong()) {
            along.addAll(index.between(start, Vector3.of(member.getJ())));
        }
        along.add(member.getJ());
        int last = along.size() - 1;
        var meshed = new MeshedMember(axes, section, List.copyOf(along), new double[last + 1], frames.size());
        Set<InternalForce> atI = Set.copyOf(member.getReleaseI());
        Set<InternalForce> atJ = Set.copyOf(member.getReleaseJ());
        for (int k = 0; k < last; k++) {
            Vector3 chord = Vector3.of(along.get(k + 1)).minus(Vector3.of(along.get(k)));
            LocalAxes own = last == 1 ? axes : LocalAxes.along(chord.unit(), axes.axis2());
            var element = new FrameElement(
                    node(along.get(k)),
                    node(along.get(k + 1)),
                    chord.length(),
                    own.turned(section.turn()),
                    section,
                    k == 0 ? atI : Set.of(),
                    k + 1 == last ? atJ : Set.of());
            Optional<InternalForce> free = element.mechanism();
            if (free.isPresent()) {
                throw new UnstableException(Problem.of(
                        member,
                        text(
                                "unstable.releases",
                                member.getI().getName(),
                                member.getJ().getName(),
                                free.get().getValue() + 1)));
            }
            frames.add(element);
            meshed.stations()[k + 1] = meshed.stations()[k] + chord.length();
        }
        return meshed;
    }

    private Rigidities rigidities(Member member) {
        Section section = member.getSection();
        SectionProperties known =
                properties.computeIfAbsent(section, s -> CrossSection.of(s).properties());
        return member.getModifiers() == null
                ? unmodified.computeIfAbsent(section, s -> Rigidities.of(s, known, null))
                : Rigidities.of(section, known, member.getModifiers());
    }

    int nodeCount() {
        return positions.size();
    }

    int node(Joint joint) {
        Integer node = nodeOf.get(joint);
        if (node == null) {
            throw new IllegalArgumentException("Joint " + joint.getName() + " was not in the analysed model");
        }
        return node;
    }

    List<Joint> joints() {
        return joints;
    }

    Vector3 position(int node) {
        return positions.get(node);
    }

    MeshedMember member(Member member) {
        MeshedMember meshed = members.get(member);
        if (meshed == null) {
            throw new IllegalArgumentException("Member " + member.getName() + " was not in the analysed model");
        }
        return meshed;
    }

    List<FrameElement> frames() {
        return frames;
    }

    List<Element> elements() {
        return Collections.unmodifiableList(frames);
    }

    Ground ground() {
        return ground;
    }

    /** The forces that the elements need at the nodes to take up some displacements. */
    double[] elementForces(double[] displacements) {
        double[] forces = new double[displacements.length];
        for (Element element : elements()) {
            element.addForces(displacements, forces);
        }
        return forces;
    }
}
