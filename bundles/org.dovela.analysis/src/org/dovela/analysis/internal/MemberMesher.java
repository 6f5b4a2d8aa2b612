package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.frame.Beam;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.analysis.internal.frame.Rigidities;
import org.dovela.analysis.internal.mesh.JointNamer;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.LineSpring;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.PileSoil;
import org.dovela.model.Section;
import org.dovela.model.Soil;
import org.dovela.model.SoilLayer;
import org.dovela.model.derived.Insertions;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Piles;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;
import org.dovela.model.validation.Problem;

/** Divides members into elements: at the joints along them, and more finely where mass or soil calls for it. */
final class MemberMesher {
    /** The length of an element on soil, times β = (k / 4EI)^¼. Lumping the springs then errs by about 0.2 %. */
    private static final double ON_SOIL = 0.1;

    private static final int FEWEST_ON_SOIL = 12;
    private static final int MOST_ON_SOIL = 400;

    private final Nodes nodes;
    private final JointNamer namer;
    private final JointIndex index;
    private final List<FrameElement> frames;
    private final Map<Member, Double> soil = new HashMap<>();
    private final Map<Section, CrossSection> sections = new HashMap<>();
    private final Map<Section, Rigidities> unmodified = new HashMap<>();
    private final Map<Beam.Key, Beam> beams = new HashMap<>();

    /** @param frames where the elements go */
    MemberMesher(Model model, Nodes nodes, JointNamer namer, List<FrameElement> frames) {
        this.nodes = nodes;
        this.namer = namer;
        this.frames = frames;
        index = new JointIndex(nodes.joints());
        for (Soil spring : model.getSoil()) {
            if (spring instanceof LineSpring line) {
                Selections.members(line).forEach(member -> soil.merge(member, line.getK(), Math::max));
            } else if (spring instanceof PileSoil layered) {
                double stiffest = layered.getLayers().stream()
                        .mapToDouble(SoilLayer::getK)
                        .max()
                        .orElseThrow();
                for (Member member : Selections.members(layered)) {
                    Shape shape = CrossSection.of(member.getSection()).shape();
                    soil.merge(member, stiffest * Math.max(Piles.width(shape, 2), Piles.width(shape, 3)), Math::max);
                }
            }
        }
    }

    MeshedMember mesh(Member member) throws UnstableException {
        LocalAxes axes = LocalAxes.of(member);
        CrossSection shape = sections.computeIfAbsent(member.getSection(), CrossSection::of);
        Rigidities section = member.getModifiers() == null
                ? unmodified.computeIfAbsent(member.getSection(), s -> Rigidities.of(s, shape.properties(), null))
                : Rigidities.of(member.getSection(), shape.properties(), member.getModifiers());
        List<Joint> along = joints(member, section);
        int last = along.size() - 1;
        double[] stations = new double[last + 1];
        for (int k = 0; k < last; k++) {
            stations[k + 1] = stations[k]
                    + Vector3.of(along.get(k + 1))
                            .minus(Vector3.of(along.get(k)))
                            .length();
        }
        var meshed = new MeshedMember(axes, section, along, stations, frames.size());
        Vector3 arm = axes.toGlobal(Insertions.offset(member, shape.shape()));
        for (int k = 0; k < last; k++) {
            Vector3 chord = Vector3.of(along.get(k + 1)).minus(Vector3.of(along.get(k)));
            LocalAxes own = last == 1 ? axes : LocalAxes.along(chord.unit(), axes.axis2());
            frames.add(new FrameElement(
                    nodes.of(along.get(k)),
                    nodes.of(along.get(k + 1)),
                    own.turned(section.turn()),
                    arm,
                    beam(member, meshed, k, chord.length())));
        }
        return meshed;
    }

    private List<Joint> joints(Member member, Rigidities section) {
        List<Joint> between = member.isConnectsAlong()
                ? index.between(Vector3.of(member.getI()), Vector3.of(member.getJ()))
                : List.of();
        double divisions =
                Math.max(member.getDivisions(), soil.containsKey(member) ? divisionsOnSoil(member, section) : 1);
        if (between.isEmpty() && divisions == 1) {
            return List.of(member.getI(), member.getJ());
        }
        List<Joint> along = new ArrayList<>(List.of(member.getI()));
        for (Joint next :
                Stream.concat(between.stream(), Stream.of(member.getJ())).toList()) {
            Vector3 start = Vector3.of(along.getLast());
            Vector3 chord = Vector3.of(next).minus(start);
            double parts = Math.ceil(divisions * chord.length() / Members.length(member) - 1e-3);
            for (int part = 1; part < parts; part++) {
                along.add(nodes.add(namer.make(member, start.plus(chord.times(part / parts)))));
            }
            along.add(next);
        }
        return List.copyOf(along);
    }

    private double divisionsOnSoil(Member member, Rigidities section) {
        double beta = Math.pow(soil.get(member) / (4 * Math.min(section.bending22(), section.bending33())), 0.25);
        return Math.clamp(2 * Math.ceil(beta * Members.length(member) / (2 * ON_SOIL)), FEWEST_ON_SOIL, MOST_ON_SOIL);
    }

    private Beam beam(Member member, MeshedMember meshed, int k, double length) throws UnstableException {
        boolean first = k == 0;
        boolean last = k + 1 == meshed.elementCount();
        double zoneI = member.getEndZoneI() * (first ? 1 : member.getRigidZone()) - meshed.stations()[k];
        double zoneJ = member.getEndZoneJ() * (last ? 1 : member.getRigidZone())
                - (meshed.length() - meshed.stations()[k + 1]);
        zoneI = zoneI < 1e-6 * length ? 0 : zoneI;
        zoneJ = zoneJ < 1e-6 * length ? 0 : zoneJ;
        // An element that lies wholly within a zone keeps a twentieth of its length to bend in.
        double fit = Math.min(1, 0.95 * length / (zoneI + zoneJ));
        Beam beam = beams.computeIfAbsent(
                new Beam.Key(
                        length,
                        meshed.section(),
                        new Beam.End(
                                releases(first, member.getReleaseI()), fit * zoneI, first ? member.getRigidZone() : 1),
                        new Beam.End(
                                releases(last, member.getReleaseJ()), fit * zoneJ, last ? member.getRigidZone() : 1)),
                Beam::new);
        Optional<InternalForce> free = beam.mechanism();
        if (free.isPresent()) {
            throw new UnstableException(Problem.of(
                    member,
                    text(
                            "unstable.releases",
                            member.getI().getName(),
                            member.getJ().getName(),
                            free.get().getValue() + 1)));
        }
        return beam;
    }

    private static Set<InternalForce> releases(boolean atEnd, List<InternalForce> released) {
        return atEnd && !released.isEmpty() ? Set.copyOf(released) : Set.of();
    }
}
