package org.dovela.model.validation;

import static org.dovela.model.internal.Texts.text;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.model.AreaLoad;
import org.dovela.model.Constraint;
import org.dovela.model.Diaphragm;
import org.dovela.model.GeneralSection;
import org.dovela.model.Insertion;
import org.dovela.model.InternalForce;
import org.dovela.model.JointSelection;
import org.dovela.model.Link;
import org.dovela.model.Member;
import org.dovela.model.MemberSelection;
import org.dovela.model.Model;
import org.dovela.model.Section;
import org.dovela.model.Shell;
import org.dovela.model.ShellSelection;
import org.dovela.model.Surface;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.text.Text;
import org.eclipse.emf.ecore.EObject;

/** Checks members and what is said of them. */
final class StructureRules {
    private final List<Problem> errors;

    StructureRules(List<Problem> errors) {
        this.errors = errors;
    }

    void check(Model model) {
        Map<Section, Boolean> unsymmetric = new HashMap<>();
        for (Member member : model.getMembers()) {
            if (Members.length(member) < JointIndex.TOLERANCE) {
                errors.add(Problem.of(
                        member,
                        text(
                                "member.zeroLength",
                                member.getI().getName(),
                                member.getJ().getName())));
            }
            if (member.getEndZoneI() + member.getEndZoneJ() > 0.95 * Members.length(member)) {
                errors.add(Problem.of(member, text("member.endZones")));
            }
            if (member.getInsertion() != Insertion.CENTROID && member.getSection() instanceof GeneralSection) {
                errors.add(Problem.of(member, text("member.noOutline")));
            }
            if (unsymmetric.computeIfAbsent(
                            member.getSection(),
                            s -> CrossSection.of(s).properties().i23() != 0)
                    && !(alikeInBothPlanes(member.getReleaseI()) && alikeInBothPlanes(member.getReleaseJ()))) {
                errors.add(Problem.of(member, text("member.unsymmetricRelease")));
            }
        }
        model.getShells().forEach(this::check);
        model.getFloors().forEach(this::check);
        model.getConstraints().forEach(this::check);
        for (Link link : model.getLinks()) {
            double length =
                    Vector3.of(link.getJ()).minus(Vector3.of(link.getI())).length();
            if (link.getI() == link.getJ()) {
                errors.add(Problem.of(link, text("link.oneJoint")));
            } else if (link.getAt() != null && link.getAt().along(length) > length + JointIndex.TOLERANCE) {
                errors.add(Problem.of(link, text("link.beyondEnd")));
            }
        }
        Stream.of(model.getDesign(), model.getSoil(), model.getMasses(), model.getConstraints())
                .<EObject>flatMap(List::stream)
                .forEach(entry -> emptiness(entry).ifPresent(cause -> errors.add(Problem.of(entry, cause))));
    }

    /** What to say of a selection that holds nothing. */
    static Optional<Text> emptiness(EObject entry) {
        return switch (entry) {
            case MemberSelection each
            when Selections.members(each).isEmpty() -> Optional.of(text("selection.noMembers"));
            case JointSelection each when Selections.joints(each).isEmpty() -> Optional.of(text("selection.noJoints"));
            case AreaLoad load when !Selections.floors(load).isEmpty() -> Optional.empty();
            case ShellSelection each when Selections.shells(each).isEmpty() -> Optional.of(text("selection.noShells"));
            default -> Optional.empty();
        };
    }

    private void check(Surface surface) {
        Outline outline = Outline.of(surface);
        int corners = outline.corners().size();
        if (corners < 3 || surface instanceof Shell && corners > 4) {
            errors.add(Problem.of(surface, text("surface.corners", corners)));
            return;
        }
        Vector3 normal = outline.area().unit();
        // A floor may have joints along its sides.
        double leastTurn = surface instanceof Shell ? 1e-4 : -1e-4;
        for (int k = 0; k < corners; k++) {
            if (!(outline.side(k - 1).unit().cross(outline.side(k).unit()).dot(normal) > leastTurn)
                    || !outline.surrounds(outline.corner(k), JointIndex.TOLERANCE)) {
                errors.add(Problem.of(
                        surface,
                        text("surface.notConvex", surface.getJoints().get(k).getName())));
                return;
            }
        }
        if (outline.warp()
                > (surface instanceof Shell ? 0.15 * Math.sqrt(outline.area().length()) : JointIndex.TOLERANCE)) {
            errors.add(Problem.of(surface, text("surface.warped", outline.warp())));
        }
        if (surface instanceof Shell shell
                && (shell.isSetDivisions1() != shell.isSetDivisions2()
                        || shell.isSetDivisions1() && shell.isSetMeshSize())) {
            errors.add(Problem.of(surface, text("surface.mesh")));
        }
    }

    private void check(Constraint constraint) {
        if (constraint instanceof Diaphragm diaphragm) {
            DoubleSummaryStatistics levels = Selections.joints(diaphragm).stream()
                    .mapToDouble(
                            joint -> Vector3.of(joint).get(diaphragm.getNormal().getValue()))
                    .summaryStatistics();
            if (levels.getMax() - levels.getMin() > 2 * JointIndex.TOLERANCE) {
                errors.add(Problem.of(
                        diaphragm,
                        text("diaphragm.notPlane", diaphragm.getNormal(), levels.getMin(), levels.getMax())));
            }
        }
    }

    private static boolean alikeInBothPlanes(List<InternalForce> releases) {
        return releases.contains(InternalForce.M2) == releases.contains(InternalForce.M3)
                && releases.contains(InternalForce.V2) == releases.contains(InternalForce.V3);
    }
}
