package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.code.nsr10.concrete.items.ConcreteSettings;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.code.nsr10.loads.settings.SeismicDesign;
import org.dovela.design.DesignMember;
import org.dovela.design.DesignModel;
import org.dovela.mechanics.BarLayout;
import org.dovela.model.Diaphragm;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Nature;
import org.dovela.model.Section;
import org.dovela.model.Shell;
import org.dovela.model.derived.Grounding;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;

/** What meets at the joints of an analysed model, and the loads that its concrete members are all read under. */
public final class Frame {
    public final DesignModel analysed;
    public final ConcreteSettings settings;
    final Optional<SeismicDesign> site;
    final boolean seismic;

    /** The factors of the loads that go with an earthquake, each set once. */
    final List<Map<LoadPattern, Double>> companions;

    private final Model model;
    private final Map<Joint, Set<Dof>> grounded;
    private final Set<Joint> onFloors = new HashSet<>();
    private final Set<Joint> onWalls = new HashSet<>();
    private final Map<Section, CrossSection> sections = new ConcurrentHashMap<>();

    public Frame(Model model, ConcreteSettings settings, DesignModel analysed) {
        this.model = model;
        this.settings = settings;
        this.analysed = analysed;
        site = model.getCodes().stream()
                .filter(SeismicDesign.class::isInstance)
                .map(SeismicDesign.class::cast)
                .findFirst();
        companions = analysed.responses(LimitState.STRENGTH).stream()
                .filter(Response::isSeismic)
                .<Map<LoadPattern, Double>>map(response -> {
                    Map<LoadPattern, Double> factors = new LinkedHashMap<>(response.factors());
                    factors.keySet().removeIf(pattern -> pattern.getNature() == Nature.EARTHQUAKE);
                    return factors;
                })
                .distinct()
                .toList();
        seismic = !companions.isEmpty();
        grounded = Grounding.of(model);
        model.getConstraints().stream()
                .filter(Diaphragm.class::isInstance)
                .forEach(floor -> onFloors.addAll(Selections.joints(floor)));
        for (Shell shell : model.getShells()) {
            if (abs(LocalAxes.of(shell).axis3().z()) > 0.7) {
                onFloors.addAll(analysed.results().meshOf(shell).joints());
            } else {
                onWalls.addAll(shell.getJoints());
            }
        }
    }

    /** The more demanding of what the model states and what its site's system needs. */
    public Optional<Dissipation> level() {
        return Stream.concat(
                        site.map(SeismicDesign::getDissipation).stream(),
                        Stream.of(settings.getDissipation()).filter(_ -> settings.isSetDissipation()))
                .max(Comparator.comparingInt(Dissipation::getValue));
    }

    List<LoadPattern> patterns(Nature... natures) {
        return model.getPatterns().stream()
                .filter(pattern -> List.of(natures).contains(pattern.getNature()))
                .toList();
    }

    /** The response of a member's line to one pattern. */
    MemberResponse line(DesignMember member, LoadPattern pattern) {
        return member.line(analysed.results().of(pattern).single());
    }

    public static Vector3 direction(Member member) {
        return Vector3.of(member.getJ()).minus(Vector3.of(member.getI())).unit();
    }

    static boolean isSteep(Member member) {
        return abs(direction(member).z()) > 0.7;
    }

    CrossSection section(Member member) {
        return sections.computeIfAbsent(member.getSection(), CrossSection::of);
    }

    /** The size of a member's section along a direction across it; 0 for a shape that is not of concrete. */
    public double size(Member member, Vector3 direction) {
        Shape shape = section(member).shape();
        if (shape instanceof Shape.Circle(double diameter)) {
            return sqrt(PI) / 2 * diameter;
        }
        Vector3 local = LocalAxes.of(member).toLocal(direction);
        return BarLayout.web(shape)
                .map(web -> 1 / max(1e-9, max(abs(local.y()) / web.depth(), abs(local.z()) / web.width())))
                .filter(size -> size < 1e3)
                .orElse(0.0);
    }

    public List<Member> columnsAt(Joint joint) {
        return analysed.membersAt(joint).stream().filter(Frame::isSteep).toList();
    }

    public List<Member> beamsAt(Joint joint) {
        return analysed.membersAt(joint).stream()
                .filter(member -> !isSteep(member))
                .toList();
    }

    /** The column that runs down from a joint, or up from it. */
    public Optional<Member> column(Joint joint, boolean below) {
        return columnsAt(joint).stream()
                .filter(member -> Stream.of(member.getI(), member.getJ())
                        .anyMatch(end -> (below ? 1 : -1) * (joint.getZ() - end.getZ()) > JointIndex.TOLERANCE))
                .max(Comparator.comparingDouble(member -> abs(direction(member).z())));
    }

    public Set<Dof> held(Joint joint) {
        return grounded.getOrDefault(joint, Set.of());
    }

    public boolean isOnFloor(Joint joint) {
        return onFloors.contains(joint);
    }

    public boolean isOnWall(Joint joint) {
        return onWalls.contains(joint);
    }

    /** The pairs of neighbouring stops that a member lies between. */
    static List<double[]> around(DesignMember member, List<Double> stops) {
        return IntStream.range(1, stops.size())
                .mapToObj(k -> new double[] {stops.get(k - 1), stops.get(k)})
                .filter(pair -> pair[1] > JointIndex.TOLERANCE && pair[0] < member.length() - JointIndex.TOLERANCE)
                .toList();
    }
}
