package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Nsr10Bond;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.concrete.items.Footing;
import org.dovela.code.nsr10.loads.settings.Dissipation;
import org.dovela.mechanics.bars.LineDrawings;
import org.dovela.mechanics.bars.Part;
import org.dovela.mechanics.bars.Range;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Named;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.sections.Shape;
import org.dovela.model.text.Text;

/** Beams and columns as their drawings need them: with the spans and the zones that they were checked with. */
public final class FrameParts {
    /** From the far face of a support to a hook, as the check of development takes it. */
    private static final double BEHIND_HOOK = 0.05;

    private FrameParts() {}

    public static Text kind(Part part) {
        return part.bars() instanceof BeamBars ? text("drawing.beam") : text("drawing.column");
    }

    /** C.21.3.4.5 and C.21.3.5.3; C.21.5.2.3 and C.21.6.3.2. */
    private static Part.Splicing splicing(boolean seismic, Optional<Dissipation> level) {
        return switch (seismic ? level.orElse(Dissipation.DMI) : Dissipation.DMI) {
            case DMI -> Part.Splicing.FREE;
            case DMO -> Part.Splicing.CLEAR;
            case DES -> Part.Splicing.CONFINED;
        };
    }

    public static Part beam(Named subject, BeamDesign beam, BeamBars bars, double length) {
        List<Part.Bay> bays = new ArrayList<>();
        List<Range> close = new ArrayList<>();
        List<Part.Added> added = new ArrayList<>();
        double zone = 2 * beam.web().depth();
        for (BeamSpan span : beam.spans()) {
            Part.Seat first = seat(span, true, bars);
            Part.Seat last = seat(span, false, bars);
            // A span is checked from the face of a column, and from the middle of a girder.
            var clear = new Range(
                    span.from() + (span.start().column() ? 0 : first.width() / 2),
                    span.to() - (span.end().column() ? 0 : last.width() / 2));
            bays.add(new Part.Bay(clear, first, last));
            close.addAll(List.of(new Range(span.from(), span.from() + zone), new Range(span.to() - zone, span.to())));
            if (bars.getTopI() != null) {
                added.add(new Part.Added(
                        bars.getTopI(), new Range(clear.from() - first.width() / 2, span.from() + span.clear() / 3)));
            }
            if (bars.getTopJ() != null) {
                added.add(new Part.Added(
                        bars.getTopJ(), new Range(span.to() - span.clear() / 3, clear.to() + last.width() / 2)));
            }
        }
        return new Part(
                subject,
                beam.web(),
                bars,
                new Nsr10Bond(Grade.of(beam.material(), bars.getFy())),
                splicing(beam.spans().stream().anyMatch(BeamSpan::seismic), beam.level()),
                new Range(0, length),
                bays,
                close,
                added);
    }

    private static Part.Seat seat(BeamSpan span, boolean first, BeamBars bars) {
        BeamSpan.Seat seat = first ? span.start() : span.end();
        BeamSpan.Seat other = first ? span.end() : span.start();
        boolean typed = seat.joint().isEmpty();
        boolean through = typed
                ? span.ends() == Continuity.BOTH_ENDS || first && span.ends() != Continuity.SIMPLE
                : seat.through();
        boolean tip = span.ends() == Continuity.CANTILEVER
                && seat.along() == 0
                && (typed || other.through() || other.along() > 0);
        return new Part.Seat(
                through ? Part.End.CONTINUOUS : tip ? Part.End.FREE : Part.End.CARRIED,
                seat.along(),
                seat.along() > 0 ? BEHIND_HOOK : bars.getCover(),
                false);
    }

    /** @param bays one for each of its spans */
    public static Part column(Named subject, ColumnDesign column, ColumnBars bars, double length, List<Part.Bay> bays) {
        List<Range> close = new ArrayList<>();
        for (int k = 0; k < bays.size(); k++) {
            Part.Bay bay = bays.get(k);
            Shape.Rectangle box = ColumnSection.box(column.shape());
            // ℓo of C.21.3.5.6, which is no less than that of C.21.6.4.1.
            double zone =
                    max(max(box.depth(), box.width()), max(column.spans().get(k).clear() / 6, 0.5));
            close.add(new Range(
                    bay.clear().from() - bay.before().width(), bay.clear().from() + zone));
            close.add(new Range(
                    bay.clear().to() - zone, bay.clear().to() + bay.after().width()));
        }
        return new Part(
                subject,
                column.shape(),
                bars,
                new Nsr10Bond(Grade.of(column.material(), bars.getFy())),
                splicing(column.spans().stream().anyMatch(ColumnSpan::seismic), column.level()),
                new Range(0, length),
                bays,
                close,
                List.of());
    }

    /** @param footings the one under each joint that has any */
    public static Part of(
            Member member, FrameMembers.Reinforced reinforced, Frame frame, Map<Joint, Footing> footings) {
        if (reinforced instanceof FrameMembers.AsBeam beam) {
            return beam(member, beam.design(), beam.steel().bars(), Members.length(member));
        }
        var column = (FrameMembers.AsColumn) reinforced;
        Vector3 direction = Frame.direction(member);
        List<Part.Bay> bays = new ArrayList<>();
        for (ColumnReader.Storey storey : column.storeys()) {
            double[] faces = new double[2];
            List<Part.Seat> seats = new ArrayList<>();
            for (Joint joint : List.of(storey.start(), storey.end())) {
                Range beams = LineDrawings.crossing(frame.analysed, joint, direction);
                boolean first = seats.isEmpty();
                Footing footing = footings.get(joint);
                boolean through = frame.analysed.membersAt(joint).stream()
                                .filter(other -> abs(Frame.direction(other).dot(direction)) > 0.96)
                                .count()
                        > 1;
                boolean founded = !through && !frame.held(joint).isEmpty() && joint == storey.bottom();
                faces[seats.size()] =
                        Vector3.of(joint).minus(Vector3.of(member.getI())).dot(direction)
                                + (founded ? 0 : first ? beams.to() : beams.from());
                seats.add(
                        founded
                                ? new Part.Seat(
                                        Part.End.FOUNDED,
                                        footing == null ? 0 : footing.getThickness(),
                                        footing == null
                                                ? 0
                                                : footing.getCover()
                                                        + footing.getBars2()
                                                                .getBar()
                                                                .diameter()
                                                        + footing.getBars3()
                                                                .getBar()
                                                                .diameter(),
                                        true)
                                : new Part.Seat(
                                        through
                                                ? Part.End.CONTINUOUS
                                                : beams.length() > 0 || frame.isOnFloor(joint)
                                                        ? Part.End.CARRIED
                                                        : Part.End.FREE,
                                        beams.length(),
                                        BEHIND_HOOK,
                                        true));
            }
            bays.add(new Part.Bay(new Range(faces[0], max(faces[0], faces[1])), seats.getFirst(), seats.getLast()));
        }
        return column(member, column.design(), column.steel().bars(), Members.length(member), bays);
    }
}
