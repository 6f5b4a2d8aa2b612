package org.dovela.model.validation;

import static java.lang.Math.abs;
import static org.dovela.model.internal.Texts.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dovela.model.Axle;
import org.dovela.model.Lane;
import org.dovela.model.LoadCase;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.MovingCase;
import org.dovela.model.PileSoil;
import org.dovela.model.Soil;
import org.dovela.model.SoilLayer;
import org.dovela.model.Vehicle;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.LaneLine;
import org.dovela.model.derived.Piles;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.query.Selections;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.text.Text;
import org.eclipse.emf.ecore.EObject;

/** Checks lanes, vehicles, moving cases and the soil round piles. */
record BridgeRules(Model model, List<Problem> errors) {
    private static final int MOST_AXLES = 100;

    /** The sine of the steepest lane, and of the flattest pile. */
    private static final double STEEP = 0.7;

    void check() {
        model.getLanes().forEach(lane -> report(lane, fault(lane)));
        model.getVehicles().forEach(vehicle -> report(vehicle, fault(vehicle)));
        for (LoadCase loadCase : model.getCases()) {
            if (loadCase instanceof MovingCase moving
                    && (model.getLanes().isEmpty()
                            || moving.getVehicles().isEmpty()
                                    && moving.getStandard().isEmpty())) {
                errors.add(Problem.of(moving, text("moving.empty")));
            }
        }
        for (Soil soil : model.getSoil()) {
            if (soil instanceof PileSoil layered) {
                report(
                        soil,
                        Selections.members(layered).stream()
                                .flatMap(member -> fault(layered, member).stream())
                                .findFirst());
            }
        }
    }

    private void report(EObject subject, Optional<Text> fault) {
        fault.ifPresent(cause -> errors.add(Problem.of(subject, cause)));
    }

    private static Optional<Text> fault(Lane lane) {
        List<LaneLine.Leg> legs = LaneLine.of(lane).legs();
        boolean onShells = !lane.getPath().isEmpty();
        if (legs.isEmpty()
                || (onShells
                        ? Selections.shells(lane).isEmpty()
                                || !lane.getMembers().isEmpty()
                        : !lane.getShells().isEmpty())) {
            return Optional.of(text("lane.way"));
        }
        Set<Member> apart = new LinkedHashSet<>(onShells ? List.of() : Selections.members(lane));
        for (int k = 0; k < legs.size(); k++) {
            LaneLine.Leg leg = legs.get(k);
            if (leg.length() < JointIndex.TOLERANCE
                    || abs(leg.way().z()) > STEEP
                    || k > 0 && leg.way().dot(legs.get(k - 1).way()) < 0.5) {
                return Optional.of(text("lane.turns", leg.station()));
            }
            leg.member().ifPresent(apart::remove);
        }
        return apart.stream().findFirst().map(member -> text("lane.apart", member.getName(), LaneLine.WIDEST_JOINT));
    }

    private static Optional<Text> fault(Vehicle vehicle) {
        List<Axle> axles = vehicle.getAxles();
        int variable = vehicle.isSetVariable() ? vehicle.getVariable() : axles.size();
        if (axles.isEmpty() && vehicle.getLaneLoad() == 0 || axles.size() > MOST_AXLES) {
            return Optional.of(text("vehicle.empty", MOST_AXLES));
        }
        if (!axles.isEmpty() && axles.getFirst().getGap() != 0) {
            return Optional.of(text("vehicle.firstGap"));
        }
        boolean sound = vehicle.isSetLongestGap()
                ? variable >= 2
                        && variable <= axles.size()
                        && vehicle.getLongestGap() >= axles.get(variable - 1).getGap()
                : !vehicle.isSetVariable();
        return sound ? Optional.empty() : Optional.of(text("vehicle.variable"));
    }

    private static Optional<Text> fault(PileSoil soil, Member member) {
        if (abs(LocalAxes.of(member).axis1().z()) < STEEP
                || Piles.width(CrossSection.of(member.getSection()).shape(), 2) == 0) {
            return Optional.of(text("pile.shape", member.getName()));
        }
        double bottom = soil.getGround()
                - soil.getLayers().stream().mapToDouble(SoilLayer::getThickness).sum();
        if (Piles.foot(member).getZ() >= soil.getGround() && Piles.tips(soil).contains(member)) {
            return Optional.of(text("pile.above", member.getName()));
        }
        return Piles.foot(member).getZ() < bottom - JointIndex.TOLERANCE
                ? Optional.of(text("pile.below", member.getName(), bottom))
                : Optional.empty();
    }
}
