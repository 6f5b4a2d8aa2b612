package org.dovela.code.ccp14;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.dovela.code.ccp14.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dovela.code.ccp14.bridge.BridgeSection;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.code.ccp14.bridge.Slab;
import org.dovela.design.DesignMember;
import org.dovela.design.DesignModel;
import org.dovela.design.Span;
import org.dovela.design.bars.BarDrawing;
import org.dovela.mechanics.bars.LineDrawings;
import org.dovela.mechanics.bars.MatDrawing;
import org.dovela.mechanics.bars.Part;
import org.dovela.mechanics.bars.Range;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.DesignItem;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.PileSoil;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/** The bars of piers, caps, girders and slabs. */
final class BridgeDrawings {
    private final Model model;
    private final BridgeSettings settings;
    private final DesignModel analysed;
    private final LineDrawings lines;

    BridgeDrawings(Model model, BridgeSettings settings, DesignModel analysed) {
        this.model = model;
        this.settings = settings;
        this.analysed = analysed;
        lines = new LineDrawings(model);
    }

    /** @param cage throws where the member is out of scope */
    void add(Member member, Supplier<Cage> cage, Optional<PileSoil> soil) {
        lines.add(member, () -> part(analysed.member(member), cage.get(), soil));
    }

    /** Outside zone 1 the bars of a pier may not be lapped (5.10.11.4.1f). */
    private Part part(DesignMember member, Cage cage, Optional<PileSoil> soil) {
        boolean pier = cage.bars instanceof ColumnBars;
        Vector3 direction = LocalAxes.of(member.member()).axis1();
        List<Part.Bay> bays = new ArrayList<>();
        List<Range> close = new ArrayList<>(MemberReader.closeTies(member, cage, soil));
        for (Span span : member.spans(Span.Hold.ALONG_2)) {
            Range before = LineDrawings.crossing(analysed, span.start().joint(), direction);
            Range after = LineDrawings.crossing(analysed, span.end().joint(), direction);
            var clear = new Range(span.from() + before.to(), max(span.from() + before.to(), span.to() + after.from()));
            bays.add(new Part.Bay(
                    clear,
                    seat(span.start(), before, direction, cage, soil),
                    seat(span.end(), after, direction, cage, soil)));
            if (pier) {
                // The checks count from the end zones, which the model may leave out.
                double reach = Pier.endLength(cage, span.length());
                close.add(new Range(span.from() + before.from(), clear.from() + (before.length() > 0 ? reach : 0)));
                close.add(new Range(clear.to() - (after.length() > 0 ? reach : 0), span.to() + after.to()));
            }
        }
        boolean coupled =
                pier && Hazard.of(settings).filter(site -> site.zone() > 1).isPresent();
        return new Part(
                member.member(),
                cage.shape,
                cage.bars,
                new BridgeBond(cage.grade),
                coupled ? Part.Splicing.COUPLED : Part.Splicing.FREE,
                new Range(0, member.length()),
                bays,
                close,
                List.of());
    }

    private Part.Seat seat(Span.End end, Range crossing, Vector3 direction, Cage cage, Optional<PileSoil> soil) {
        boolean through = analysed.membersAt(end.joint()).stream()
                        .filter(other -> abs(LocalAxes.of(other).axis1().dot(direction)) > 0.96)
                        .count()
                > 1;
        boolean tip =
                soil.filter(ground -> end.joint().getZ() < ground.getGround()).isPresent();
        boolean grounded = analysed.results().groundedJoints().contains(end.joint());
        boolean alone = !grounded
                && analysed.membersAt(end.joint()).size() == 1
                && (end.fixity() == Span.Fixity.FREE || cage.bars instanceof BeamBars);
        boolean founded = cage.bars instanceof ColumnBars && crossing.length() == 0 && grounded;
        return new Part.Seat(
                through
                        ? Part.End.CONTINUOUS
                        : tip || alone ? Part.End.FREE : founded ? Part.End.FOUNDED : Part.End.CARRIED,
                crossing.length(),
                cage.bars.getCover(),
                true);
    }

    List<BarDrawing> drawings() {
        List<BarDrawing> all = new ArrayList<>(lines.drawings(
                part -> part.bars() instanceof ColumnBars ? text("drawing.pier") : text("drawing.beam")));
        for (DesignItem item : model.getItems()) {
            if (item instanceof Slab slab) {
                double cover = slab.getCover();
                all.addAll(MatDrawing.ofShells(
                        model,
                        text("drawing.slab"),
                        slab,
                        Selections.shells(slab),
                        cover,
                        shell -> new BridgeBond(Grade.of(shell.getSection().getMaterial(), slab.getFy(), settings)),
                        _ -> List.of(
                                new MatDrawing.Mat(slab.getBottom1(), 0, false, cover),
                                new MatDrawing.Mat(
                                        slab.getBottom2(),
                                        1,
                                        false,
                                        cover + slab.getBottom1().getBar().diameter()),
                                new MatDrawing.Mat(slab.getTop1(), 0, true, cover),
                                new MatDrawing.Mat(
                                        slab.getTop2(),
                                        1,
                                        true,
                                        cover + slab.getTop1().getBar().diameter()))));
            } else if (item instanceof BridgeSection) {
                all.add(BarDrawing.none(text("drawing.section"), List.of(item), text("drawing.noLength")));
            }
        }
        return all;
    }
}
