package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.MOMENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.dovela.code.nsr10.concrete.clauses.Deflection;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Interaction;
import org.dovela.code.nsr10.concrete.clauses.Slenderness;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.code.nsr10.loads.settings.SeismicDesign;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.mechanics.BarLayout;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.Concrete;
import org.dovela.model.Joint;
import org.dovela.model.Material;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Reinforcement;
import org.dovela.model.derived.Bars;
import org.dovela.model.derived.Insertions;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;
import org.dovela.model.text.Text;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The concrete members of a frame with their bars, given or proposed. Each is worked out once, when it is first asked for. */
public final class FrameMembers {
    /** A member with its bars. */
    public sealed interface Reinforced {
        Proposed<? extends Reinforcement> steel();
    }

    /** One that is designed in flexure. */
    public record AsBeam(BeamDesign design, Proposed<BeamBars> steel, BeamSection section) implements Reinforced {}

    /** One that is designed for axial force and flexure. */
    public record AsColumn(ColumnDesign design, Proposed<ColumnBars> steel, List<ColumnReader.Storey> storeys)
            implements Reinforced {}

    private final Frame frame;
    private final Model model;
    private final Map<Member, Reinforcement> given;
    private final ColumnSection.Drawn drawn;
    private final ColumnProposal columnProposal;
    private final Map<Member, Reinforced> members = new HashMap<>();
    private final Map<Member, List<ColumnReader.Storey>> storeys = new HashMap<>();
    private final Map<Long, Double> magnifiers = new HashMap<>();

    public FrameMembers(Model model, Frame frame, ColumnSection.Drawn drawn) {
        this.model = model;
        this.frame = frame;
        this.drawn = drawn;
        given = Bars.ofMembers(model);
        columnProposal = new ColumnProposal(frame.settings.getCover());
    }

    public static boolean isConcrete(Member member) {
        return member.getSection().getMaterial() instanceof Concrete;
    }

    public boolean hasBars(Member member) {
        return given.containsKey(member);
    }

    public Reinforced of(Member member) {
        Reinforced known = members.get(member);
        if (known == null) {
            known = read(member);
            members.put(member, known);
        }
        return known;
    }

    /** Its bars say what a member is. One without any is a column where it is steep, round or much compressed. */
    private Reinforced read(Member member) {
        Reinforcement bars = given.get(member);
        Shape shape = frame.section(member).shape();
        Material material = member.getSection().getMaterial();
        Grade.strength(material);
        if (bars instanceof BeamBars || bars == null && !Frame.isSteep(member) && !(shape instanceof Shape.Circle)) {
            Shape.Rectangle web = BarLayout.web(shape).orElseThrow(() -> new OutOfScopeException(text("scope.shape")));
            List<BeamSpan> spans = new BeamReader(
                            frame,
                            frame.analysed.member(member),
                            web,
                            other -> other.getSection() == member.getSection() && isAlike(given.get(other), bars))
                    .spans();
            var beam =
                    new BeamDesign(material, web, spans, frame.level(), Deflection.Criteria.of(frame.settings), false);
            if (bars != null || spans.stream().noneMatch(beam::isCompressed)) {
                Proposed<BeamBars> steel = bars instanceof BeamBars own
                        ? new Proposed<>(own, true)
                        : new BeamProposal(beam, frame.settings.getCover(), Grade.USUAL_FY).bars();
                return new AsBeam(beam, steel, beam.section(steel.bars()));
            }
        }
        ColumnSection.box(shape);
        var column = new ColumnDesign(
                material,
                shape,
                storeys(member).stream().map(storey -> span(member, storey)).toList(),
                frame.level(),
                drawn);
        return new AsColumn(
                column,
                bars instanceof ColumnBars own ? new Proposed<>(own, true) : columnProposal.bars(column),
                storeys(member));
    }

    /** Members that are drawn in opposite senses have their added bars the other way round. */
    private static boolean isAlike(@Nullable Reinforcement one, @Nullable Reinforcement other) {
        return one == other
                || one instanceof BeamBars a
                        && other instanceof BeamBars b
                        && EcoreUtil.equals(a.getTop(), b.getTop())
                        && EcoreUtil.equals(a.getBottom(), b.getBottom())
                        && (EcoreUtil.equals(a.getTopI(), b.getTopI()) && EcoreUtil.equals(a.getTopJ(), b.getTopJ())
                                || EcoreUtil.equals(a.getTopI(), b.getTopJ())
                                        && EcoreUtil.equals(a.getTopJ(), b.getTopI()));
    }

    private List<ColumnReader.Storey> storeys(Member column) {
        return storeys.computeIfAbsent(column, _ -> new ColumnReader(frame, frame.analysed.member(column)).storeys());
    }

    private ColumnSpan span(Member column, ColumnReader.Storey storey) {
        ColumnSpan.Bending[] bending = new ColumnSpan.Bending[2];
        boolean ductile = frame.seismic
                && frame.level().filter(level -> level != Dissipation.DMI).isPresent()
                && Frame.isSteep(column);
        for (int k = 0; k < 2; k++) {
            boolean axis3 = k == 0;
            bending[k] = new ColumnSpan.Bending(
                    storey.lengths()[k],
                    storey.braced(),
                    sway(column, storey, k),
                    Stream.of(storey.start(), storey.end())
                            .map(joint ->
                                    ductile ? share(column, storey, joint, axis3) : Optional.<ColumnSpan.Share>empty())
                            .toList());
        }
        return ColumnSpan.of(storey.clear(), bending[0], bending[1], storey.demands(), storey.dead(), frame.seismic);
    }

    private Optional<Slenderness.Sway> sway(Member column, ColumnReader.Storey storey, int axis) {
        double index = frame.site.map(SeismicDesign::getStability).orElse(Double.NaN);
        if (frame.settings.isBraced() || !Frame.isSteep(column) || index <= 0.05) {
            return Optional.empty();
        }
        return Optional.of(new Slenderness.Sway(
                storey.sway()[axis],
                storey.secondOrder() ? 1 : Double.isNaN(index) ? magnifier(storey) : 1 / (1 - index)));
    }

    /** δs by C.10.10.7.4, from the greatest force and the weaker axis of every concrete column that starts at one level. */
    private double magnifier(ColumnReader.Storey storey) {
        Function<ColumnReader.Storey, Long> level =
                each -> Math.round(each.bottom().getZ() / 0.05);
        if (magnifiers.isEmpty()) {
            Map<Long, double[]> sums = new HashMap<>();
            for (Member column : model.getMembers().stream()
                    .filter(member -> isConcrete(member) && Frame.isSteep(member))
                    .toList()) {
                SectionProperties section = frame.section(column).properties();
                for (ColumnReader.Storey each : storeys(column)) {
                    double[] sum = sums.computeIfAbsent(level.apply(each), _ -> new double[2]);
                    // A column of several members is listed by each of them.
                    double part = min(1, Members.length(column) / each.height());
                    sum[0] += part
                            * each.demands().stream()
                                    .mapToDouble(
                                            demand -> max(0, demand.forces().n()))
                                    .max()
                                    .orElse(0);
                    sum[1] += part
                            * PI
                            * PI
                            * 0.4
                            * column.getSection().getMaterial().getE()
                            * min(
                                    section.i33() / pow(each.sway()[0] * each.lengths()[0], 2),
                                    section.i22() / pow(each.sway()[1] * each.lengths()[1], 2));
                }
            }
            sums.forEach((key, sum) -> magnifiers.put(key, 1 / (1 - sum[0] / (0.75 * sum[1]))));
        }
        return magnifiers.get(level.apply(storey));
    }

    /** The beams of a ductile frame at a joint, in the plane of a column's bending about one axis. */
    private Optional<JointBeams> beams(Member column, Joint joint, boolean axis3) {
        List<JointBeams.End> ends = new ArrayList<>();
        for (Member member : frame.beamsAt(joint)) {
            if (!(isConcrete(member) && of(member) instanceof AsBeam beam)
                    || abs(LocalAxes.of(member).axis2().z()) < 0.7) {
                throw new OutOfScopeException(text("joint.otherBeam", member.getName()));
            }
            boolean upright = LocalAxes.of(member).axis2().z() > 0;
            double eccentricity =
                    abs(Insertions.offset(member, frame.section(member).shape()).z());
            for (BeamSpan span : beam.design.spans()) {
                for (int sense : new int[] {1, -1}) {
                    if ((sense > 0 ? span.start() : span.end()).joint().orElseThrow() == joint && span.seismic()) {
                        BeamSection.Face top = sense > 0 ? beam.section.atI : beam.section.atJ;
                        ends.add(new JointBeams.End(
                                Frame.direction(member).times(sense),
                                upright ? top : beam.section.bottom,
                                upright ? beam.section.bottom : top,
                                eccentricity));
                    }
                }
            }
        }
        LocalAxes axes = LocalAxes.of(column);
        return JointBeams.of(
                ends, axis3 ? axes.axis2() : axes.axis3(), frame.size(column, axis3 ? axes.axis3() : axes.axis2()));
    }

    /** The storey of the concrete column that carries on beyond a joint. */
    private Optional<Map.Entry<Member, ColumnReader.Storey>> beyond(ColumnReader.Storey storey, Joint joint) {
        boolean below = joint == storey.bottom();
        return frame.column(joint, below)
                .filter(FrameMembers::isConcrete)
                .flatMap(other -> storeys(other).stream()
                        .filter(each -> (below ? each.top() : each.bottom()) == joint)
                        .findFirst()
                        .map(each -> Map.entry(other, each)));
    }

    /** C.21.6.1 leaves out a column that is hardly compressed, as those under a roof are. */
    private boolean isExempt(Member column, ColumnReader.Storey storey, Joint joint) {
        double limit = frame.section(column).properties().area()
                * Grade.strength(column.getSection().getMaterial())
                / 10;
        return !frame.held(joint).isEmpty()
                || joint == storey.top()
                        && beyond(storey, joint).isEmpty()
                        && storey.demands().stream()
                                .allMatch(demand -> demand.forces().n() <= limit);
    }

    /** Two columns share the nominal moments evenly, and the probable ones by their stiffness. Beams set no limit beside a wall. */
    private Optional<ColumnSpan.Share> share(Member column, ColumnReader.Storey storey, Joint joint, boolean axis3) {
        if (!frame.held(joint).isEmpty()) {
            return Optional.empty();
        }
        try {
            ToDoubleBiFunction<Member, ColumnReader.Storey> stiffness =
                    (member, own) -> frame.section(member).properties().area()
                            * pow(
                                    frame.size(
                                            member,
                                            axis3
                                                    ? LocalAxes.of(column).axis2()
                                                    : LocalAxes.of(column).axis3()),
                                    2)
                            / own.height();
            double other = beyond(storey, joint)
                    .map(next -> stiffness.applyAsDouble(next.getKey(), next.getValue()))
                    .orElse(0.0);
            double own = stiffness.applyAsDouble(column, storey);
            return beams(column, joint, axis3)
                    .map(beams -> new ColumnSpan.Share(
                            isExempt(column, storey, joint) ? 0 : beams.nominal() / (other > 0 ? 2 : 1),
                            frame.isOnWall(joint) ? Double.MAX_VALUE : beams.probable() * own / (own + other)));
        } catch (OutOfScopeException e) {
            // The joint's own checks say why. The column's shear then follows from its own strength.
            return Optional.empty();
        }
    }

    /** The checks of the joint at the top of each of a column's storeys. */
    public List<Rule> joints(Member member, AsColumn column) {
        List<Rule> rules = new ArrayList<>();
        Dissipation level = frame.level().orElse(Dissipation.DMI);
        for (ColumnReader.Storey storey : frame.seismic && level != Dissipation.DMI && Frame.isSteep(member)
                ? column.storeys
                : List.<ColumnReader.Storey>of()) {
            try {
                if (frame.column(storey.top(), true).orElse(member) == member) {
                    addJoint(member, column, storey, level, rules);
                }
            } catch (OutOfScopeException e) {
                rules.add(Rule.notChecked(Topics.STRONG_COLUMN, e.reason()));
            }
        }
        return rules;
    }

    private void addJoint(
            Member member, AsColumn column, ColumnReader.Storey storey, Dissipation level, List<Rule> rules) {
        Joint joint = storey.top();
        List<Optional<JointBeams>> planes = List.of(beams(member, joint, true), beams(member, joint, false));
        Optional<Map.Entry<Member, ColumnReader.Storey>> above = beyond(storey, joint);
        LocalAxes axes = LocalAxes.of(member);
        for (int k = 0; k < 2; k++) {
            Vector3 direction = k == 0 ? axes.axis2() : axes.axis3();
            Text plane = text("column.about", k == 0 ? 3 : 2);
            JointBeams beams = planes.get(k).orElse(null);
            if (beams != null && !isExempt(member, storey, joint)) {
                double lower = leastMoment(member, storey, direction);
                double upper = above.map(next -> leastMoment(next.getKey(), next.getValue(), direction))
                        .orElse(0.0);
                String clause = level == Dissipation.DES ? "C.21.6.2.2" : "C.21.3.6.2";
                rules.add(new Rule(Topics.STRONG_COLUMN, w -> {
                    w.heading(plane);
                    w.note(text("joint.slab"));
                    double columns = w.step(
                            "ΣMnc",
                            "Mnbelow + Mnabove",
                            w.know("Mnbelow", lower, MOMENT) + w.know("Mnabove", upper, MOMENT),
                            MOMENT,
                            "");
                    return Outcome.Rated.of(
                            clause,
                            "",
                            w.step("Mmin", "1.2*ΣMnb", 1.2 * w.know("ΣMnb", beams.nominal(), MOMENT), MOMENT, "C.21-4"),
                            columns,
                            MOMENT);
                }));
            }
            if (beams != null && level == Dissipation.DES) {
                int across = planes.get(1 - k).map(JointBeams::confining).orElse(0);
                double height = above.map(next -> (next.getValue().height() + storey.height()) / 2)
                        .orElse(Double.POSITIVE_INFINITY);
                double depth = frame.size(member, direction);
                double face = frame.size(member, k == 0 ? axes.axis3() : axes.axis2());
                // The joint is cast with the floor, so the weaker concrete counts.
                Grade grade = Stream.concat(Stream.of(member), frame.beamsAt(joint).stream())
                        .map(each -> Grade.of(
                                each.getSection().getMaterial(),
                                column.steel.bars().getFy()))
                        .min(Comparator.comparingDouble(Grade::fc))
                        .orElseThrow();
                rules.add(new Rule(Topics.JOINT_SHEAR, w -> {
                    w.heading(plane);
                    return beams.shear(grade, depth, face, across, height, w);
                }));
            }
        }
    }

    /** In the vertical plane of a direction. A column that is skew to it counts with its weaker axis. */
    private double leastMoment(Member member, ColumnReader.Storey storey, Vector3 direction) {
        if (!(of(member) instanceof AsColumn column)) {
            return 0;
        }
        ColumnSpan span = column.design.spans().get(column.storeys.indexOf(storey));
        Interaction strength = column.design.section(column.steel.bars()).strength();
        double along = abs(LocalAxes.of(member).axis2().dot(direction));
        return along > 0.96
                ? span.leastMoment(strength, true)
                : along < 0.26
                        ? span.leastMoment(strength, false)
                        : min(span.leastMoment(strength, true), span.leastMoment(strength, false));
    }
}
