package org.dovela.code.nsr10.loads;

import static java.lang.Math.min;
import static org.dovela.code.nsr10.loads.Texts.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dovela.code.nsr10.loads.settings.CombinationSettings;
import org.dovela.code.nsr10.loads.settings.SeismicDesign;
import org.dovela.model.AreaLoad;
import org.dovela.model.Axis;
import org.dovela.model.DistributedLoad;
import org.dovela.model.Excitation;
import org.dovela.model.JointLoad;
import org.dovela.model.Load;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.MemberLoad;
import org.dovela.model.Model;
import org.dovela.model.Nature;
import org.dovela.model.PointLoad;
import org.dovela.model.Shell;
import org.dovela.model.SpectrumCase;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.validation.Problem;

/** E = Fs / R, with 100 % in one direction and 30 % in the other (A.3.6.3.1), in every sign. */
final class Earthquake {
    private static final double ORTHOGONAL = 0.3;

    private Earthquake() {}

    static Action of(Model model, CombinationSettings settings, Consumer<Problem> warnings) {
        Map<Axis, List<Loading>> along = new EnumMap<>(Axis.class);
        List<Loading> undirected = new ArrayList<>();
        for (LoadPattern pattern : model.getPatterns()) {
            if (pattern.getNature() == Nature.EARTHQUAKE) {
                Optional<Axis> direction = direction(pattern);
                (direction.isPresent() ? along.computeIfAbsent(direction.get(), _ -> new ArrayList<>()) : undirected)
                        .add(pattern);
                if (direction.isEmpty()) {
                    warnings.accept(Problem.of(pattern, text("warning.noDirection")));
                }
            }
        }
        for (LoadCase loadCase : model.getCases()) {
            if (loadCase instanceof SpectrumCase shaking) {
                direction(shaking)
                        .map(axis -> along.computeIfAbsent(axis, _ -> new ArrayList<>()))
                        .orElse(undirected)
                        .add(shaking);
            }
        }
        Optional<SeismicDesign> site = model.getCodes().stream()
                .filter(SeismicDesign.class::isInstance)
                .map(SeismicDesign.class::cast)
                .findFirst();
        double stated = settings.isSetR() ? settings.getR() : site.isPresent() ? Double.MAX_VALUE : 1;
        double rx = min(stated, site.map(SeismicDesign::getRx).orElse(stated));
        double ry = min(
                settings.isSetRy() ? settings.getRy() : stated,
                site.map(SeismicDesign::getRy).orElse(Double.MAX_VALUE));
        if (site.isPresent() && (settings.isSetR() || settings.isSetRy())) {
            warnings.accept(Problem.of(settings, text("warning.twoR", rx, ry)));
        }
        Function<Axis, Action> acting =
                axis -> Action.oneOf(along.getOrDefault(axis, List.of())).eitherSign();
        Action x = acting.apply(Axis.X).times(1 / rx);
        Action y = acting.apply(Axis.Y).times(1 / ry);
        Action horizontal = x.plus(ORTHOGONAL, y)
                .or(y.plus(ORTHOGONAL, x))
                .or(Action.oneOf(undirected).eitherSign().times(1 / Math.min(rx, ry)));
        Action vertical = acting.apply(Axis.Z);
        if (!horizontal.isAbsent() && !settings.isSetR() && site.isEmpty()) {
            warnings.accept(Problem.general(text("warning.noR")));
        }
        // R belongs to the system that resists horizontal forces, so a vertical earthquake acts whole.
        return vertical.isAbsent() ? horizontal : horizontal.with(1, vertical);
    }

    /** The axis that a spectrum case shakes along. One that has several directions has combined them itself. */
    private static Optional<Axis> direction(SpectrumCase shaking) {
        Excitation first = shaking.getExcitations().getFirst();
        Vector3 direction = Vector3.axis(first.getDirection().getValue()).turnedInPlan(first.getAngle());
        return Axis.VALUES.stream()
                .filter(axis -> shaking.getExcitations().size() == 1 && Math.abs(direction.get(axis.getValue())) > 0.99)
                .findFirst();
    }

    /** The direction that a pattern states, or else the global axis that carries nearly all of its forces. */
    private static Optional<Axis> direction(LoadPattern pattern) {
        if (pattern.isSetDirection()) {
            return Optional.of(pattern.getDirection());
        }
        Vector3 total = Vector3.ZERO;
        for (Load load : pattern.getLoads()) {
            total = total.plus(resultant(load));
        }
        for (Axis axis : Axis.VALUES) {
            if (Math.abs(total.get(axis.getValue())) > 0.99 * total.length()) {
                return Optional.of(axis);
            }
        }
        return Optional.empty();
    }

    private static Vector3 resultant(Load load) {
        if (load instanceof JointLoad forces) {
            return new Vector3(forces.getFx(), forces.getFy(), forces.getFz())
                    .times(Selections.joints(forces).size());
        }
        Vector3 total = Vector3.ZERO;
        for (Shell shell : load instanceof AreaLoad area ? Selections.shells(area) : List.<Shell>of()) {
            total = total.plus(LocalAxes.of(shell)
                    .direction(((AreaLoad) load).getDirection())
                    .times(((AreaLoad) load).getQ() * Outline.of(shell).area().length()));
        }
        for (Member member : load instanceof MemberLoad along ? Selections.members(along) : List.<Member>of()) {
            if (load instanceof PointLoad point) {
                total = total.plus(
                        LocalAxes.of(member).direction(point.getDirection()).times(point.getForce()));
            } else if (load instanceof DistributedLoad spread) {
                double length = Members.length(member);
                double mean = spread.isSetWEnd() ? (spread.getW() + spread.getWEnd()) / 2 : spread.getW();
                double force = mean * (Members.end(spread, length) - Members.start(spread, length));
                total = total.plus(
                        LocalAxes.of(member).direction(spread.getDirection()).times(force));
            }
        }
        return total;
    }
}
