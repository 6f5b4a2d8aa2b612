package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.code.nsr10.concrete.clauses.Deflection;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Interaction;
import org.dovela.code.nsr10.concrete.clauses.PunchingShear;
import org.dovela.code.nsr10.concrete.clauses.Slenderness;
import org.dovela.code.nsr10.concrete.clauses.Topics;
import org.dovela.code.nsr10.concrete.frames.BeamDesign;
import org.dovela.code.nsr10.concrete.frames.BeamProposal;
import org.dovela.code.nsr10.concrete.frames.BeamSpan;
import org.dovela.code.nsr10.concrete.frames.ColumnDesign;
import org.dovela.code.nsr10.concrete.frames.ColumnProposal;
import org.dovela.code.nsr10.concrete.frames.ColumnSection;
import org.dovela.code.nsr10.concrete.frames.ColumnSpan;
import org.dovela.code.nsr10.concrete.frames.ColumnStrength;
import org.dovela.code.nsr10.concrete.frames.Frame;
import org.dovela.code.nsr10.concrete.frames.FrameParts;
import org.dovela.code.nsr10.concrete.frames.Stretch;
import org.dovela.code.nsr10.concrete.items.Beam;
import org.dovela.code.nsr10.concrete.items.Column;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.concrete.items.FreeSection;
import org.dovela.code.nsr10.concrete.items.Loaded;
import org.dovela.code.nsr10.concrete.items.Punching;
import org.dovela.design.Forces;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.mechanics.bars.LineDrawings;
import org.dovela.mechanics.bars.Part;
import org.dovela.mechanics.bars.Range;
import org.dovela.mechanics.bars.Schedule;
import org.dovela.model.DesignItem;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.RectangleSection;
import org.dovela.model.derived.Polygon;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;

/** The items that are one section with its forces typed, or taken from one joint. */
record SectionDesigns(Frame frame, ColumnSection.Drawn drawn) {
    static final Set<Topic> BEAM_TOPICS = Set.of(
            Topics.FLEXURE,
            Topics.AXIAL_FLEXURE,
            Topics.SHEAR,
            Topics.SIDE_SHEAR,
            Topics.TORSION,
            Topics.CAPACITY_SHEAR,
            Topics.STEEL,
            Topics.TIES,
            Topics.DEVELOPMENT);
    private static final Set<Topic> COLUMN_TOPICS = Set.of(
            Topics.AXIAL_FLEXURE,
            Topics.SHEAR,
            Topics.SIDE_SHEAR,
            Topics.CAPACITY_SHEAR,
            Topics.STEEL,
            Topics.TIES,
            Topics.CONFINEMENT,
            Topics.STRONG_COLUMN);

    /** @param part what is drawn for an item, if it has a length */
    private record Simple(Supplier<List<Rule>> source, List<Choice> choices, Function<DesignItem, Optional<Part>> part)
            implements ItemDesign {
        @Override
        public List<BarDrawing> drawings(Model model, DesignItem item) {
            return part.apply(item).map(own -> LineDrawings.of(FrameParts.kind(own), own, new Schedule(model))).stream()
                    .toList();
        }

        @Override
        public List<Rule> rules() {
            return source.get();
        }
    }

    private List<Forces> typed(Loaded item) {
        return frame.analysed.typed(LimitState.STRENGTH, item.getForces());
    }

    /** Where the model states a dissipation, every typed beam and column is taken as part of the frame. */
    private boolean isSeismic(List<Forces> forces) {
        return frame.level().isPresent() || forces.stream().anyMatch(Forces::seismic);
    }

    ItemDesign beam(Beam item) {
        RectangleSection section = item.getSection();
        List<Forces> forces = typed(item);
        if (forces.isEmpty()) {
            throw new OutOfScopeException(text("scope.noForces"));
        }
        double span = item.getSpan();
        List<Stretch> stretches = Stretch.between(0, span, section.getDepth());
        for (Stretch stretch : stretches) {
            // Hogging belongs at the supports, where there are bars added for it.
            boolean atSupport = stretch == stretches.getFirst()
                    || stretch == stretches.getLast()
                            && item.getEnds() != Continuity.ONE_END
                            && item.getEnds() != Continuity.CANTILEVER;
            forces.forEach(f -> stretch.take(
                    atSupport || f.m3() >= 0
                            ? f
                            : new Forces(f.combination(), f.seismic(), f.n(), f.v2(), f.v3(), f.t(), f.m2(), 0),
                    stretch.from));
        }
        double gravity = item.isSetDead()
                ? (1.2 * item.getDead() + item.getLive()) * span / 2
                : forces.stream().mapToDouble(f -> abs(f.v2())).max().orElseThrow();
        double rigidity = section.getMaterial().getE() * section.getWidth() * pow(section.getDepth(), 3) / 12;
        var one = new BeamSpan(
                0,
                span,
                span,
                item.getEnds(),
                BeamSpan.Seat.UNKNOWN,
                BeamSpan.Seat.UNKNOWN,
                stretches,
                isSeismic(forces) && item.getEnds() != Continuity.CANTILEVER,
                Optional.of(new BeamSpan.Gravity(gravity, gravity)),
                item.isSetDead()
                        ? Optional.of(Deflection.Service.uniform(
                                item.getDead(), item.getLive(), span, item.getEnds(), rigidity))
                        : Optional.empty());
        var beam = new BeamDesign(
                section.getMaterial(),
                new Shape.Rectangle(section.getDepth(), section.getWidth()),
                List.of(one),
                frame.level(),
                Deflection.Criteria.of(frame.settings),
                false);
        return new Simple(
                () -> beam.rules(item.getBars()),
                List.of(new Choice(
                        item.getBars() == null,
                        List.of(() -> item.setBars(new BeamProposal(beam, frame.settings.getCover(), Grade.USUAL_FY)
                                .bars()
                                .bars())),
                        BEAM_TOPICS)),
                original -> Optional.of(FrameParts.beam(original, beam, item.getBars(), span)));
    }

    ItemDesign column(Column item) {
        List<Forces> forces = typed(item);
        Optional<ColumnSpan.Share> beams = item.isSetBeams()
                ? Optional.of(new ColumnSpan.Share(item.getBeams(), Double.MAX_VALUE))
                : Optional.empty();
        var bending = new ColumnSpan.Bending(item.getHeight(), item.getK(), Optional.empty(), List.of(beams, beams));
        ColumnSpan span = ColumnSpan.of(
                item.getHeight(),
                bending,
                bending,
                forces.stream()
                        .map(f -> new ColumnSpan.Demand(
                                f,
                                OptionalDouble.empty(),
                                new Slenderness.Ends(abs(f.m3()), 1),
                                new Slenderness.Ends(abs(f.m2()), 1)))
                        .toList(),
                Double.MAX_VALUE,
                isSeismic(forces));
        var column = new ColumnDesign(
                item.getSection().getMaterial(),
                CrossSection.of(item.getSection()).shape(),
                List.of(span),
                frame.level(),
                drawn);
        return new Simple(
                () -> {
                    List<Rule> rules = new ArrayList<>(column.rules(item.getBars()));
                    ColumnStrength strength = column.strengths(item.getBars()).getFirst();
                    if (strength.isDuctile()) {
                        rules.add(
                                item.isSetBeams()
                                        ? strength.share()
                                        : Rule.notChecked(Topics.STRONG_COLUMN, text("column.noBeams")));
                    }
                    return rules;
                },
                List.of(new Choice(
                        item.getBars() == null,
                        List.of(() -> item.setBars(new ColumnProposal(frame.settings.getCover())
                                .bars(column)
                                .bars())),
                        COLUMN_TOPICS)),
                original -> Optional.of(FrameParts.column(
                        original,
                        column,
                        item.getBars(),
                        item.getHeight(),
                        List.of(new Part.Bay(
                                new Range(0, item.getHeight()),
                                new Part.Seat(Part.End.FOUNDED, 0, 0, true),
                                new Part.Seat(Part.End.CONTINUOUS, 0, 0, true))))));
    }

    ItemDesign free(FreeSection item) {
        List<Polygon.Point> corners = item.getOutline().stream()
                .map(corner -> new Polygon.Point(corner.getX3(), corner.getX2()))
                .toList();
        var outline = new Polygon(corners);
        if (!outline.isSimple()
                || !item.getBars().stream()
                        .allMatch(bar -> outline.holds(new Polygon.Point(bar.getX3(), bar.getX2())))) {
            throw new OutOfScopeException(text("section.outline"));
        }
        var strength = new Interaction(
                Grade.of(item),
                ConcreteSection.of(
                        corners,
                        item.getBars().stream()
                                .map(bar -> new ConcreteSection.Rebar(bar.getX3(), bar.getX2(), bar.getBar()))
                                .toList()),
                false);
        List<Forces> forces = typed(item);
        List<Rule> rules = new ArrayList<>(List.of(Rule.worstOf(Topics.AXIAL_FLEXURE, forces, (each, w) -> {
            w.note(text("section.alone"));
            w.figure(strength.section::figure);
            return strength.check(each, () -> forces, w);
        })));
        if (forces.stream().anyMatch(f -> f.v2() != 0 || f.v3() != 0 || f.t() != 0)) {
            rules.add(Rule.notChecked(Topics.SHEAR, text("section.noShear")));
        }
        return new Simple(() -> rules, List.of(), _ -> Optional.empty());
    }

    ItemDesign punching(Punching item) {
        List<Forces> forces = new ArrayList<>(typed(item));
        Optional<Member> column = Optional.ofNullable(item.getJoint())
                .flatMap(joint -> frame.column(joint, true).or(() -> frame.column(joint, false)));
        double[] sides = sides(item.isSetC2(), item.getC2(), item.isSetC3(), item.getC3(), column, frame);
        if (item.getJoint() != null) {
            LocalAxes axes = LocalAxes.of(column.orElseThrow(() -> new OutOfScopeException(text("scope.noColumn"))));
            forces.addAll(
                    frame.analysed.resultants(LimitState.STRENGTH, response -> given(response, item.getJoint(), axes)));
        }
        var shear = new PunchingShear(Grade.of(item), sides[0], sides[1], item.getD(), item.getPlace());
        return new Simple(
                () -> List.of(Rule.worstOf(
                        Topics.PUNCHING, forces, (f, w) -> shear.check(f.combination(), f.n(), f.m2(), f.m3(), w))),
                List.of(),
                _ -> Optional.empty());
    }

    /** The sides of a column along its axes 2 and 3: as stated, or those of its member. */
    static double[] sides(boolean has2, double c2, boolean has3, double c3, Optional<Member> column, Frame frame) {
        double[] sides = {
            has2
                    ? c2
                    : column.map(member ->
                                    frame.size(member, LocalAxes.of(member).axis2()))
                            .orElse(0.0),
            has3
                    ? c3
                    : column.map(member ->
                                    frame.size(member, LocalAxes.of(member).axis3()))
                            .orElse(0.0)
        };
        if (sides[0] * sides[1] == 0) {
            throw new OutOfScopeException(text("scope.noColumn"));
        }
        return sides;
    }

    /** The jump in the forces of the columns at a joint. */
    private double[] given(Response response, Joint joint, LocalAxes axes) {
        double[] jump = new double[6];
        for (Member member : frame.columnsAt(joint)) {
            MemberResponse own = response.member(member).in(axes);
            Joint first = Frame.direction(member).dot(axes.axis1()) > 0 ? member.getI() : member.getJ();
            double at = Vector3.of(joint).minus(Vector3.of(first)).length();
            Arrays.setAll(
                    jump,
                    k -> jump[k]
                            + (at > 1e-6 ? own.forces().get(k).at(at - 1e-7) : 0)
                            - (at < own.length() - 1e-6 ? own.forces().get(k).at(at + 1e-7) : 0));
        }
        return jump;
    }
}
