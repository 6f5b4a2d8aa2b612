package org.dovela.code.nsr10.loads;

import java.util.List;
import java.util.function.Consumer;
import org.dovela.code.nsr10.loads.settings.CombinationSettings;
import org.dovela.code.nsr10.loads.settings.WindEdition;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.Nature;
import org.dovela.model.validation.Problem;

/** The equations of B.2.3.1 and B.2.4.2 for one model's loads. Names are the code's symbols (B.2.2). */
final class Equations {
    private final Model model;
    private final CombinationSettings settings;
    private final Action dead;
    private final Action fluid;
    private final Action live;

    /** Lr or G or Le. */
    private final Action roof;

    private final Action wind;
    private final Action earthquake;
    private final Action earth;
    private final Action selfStraining;

    Equations(Model model, CombinationSettings settings, Consumer<Problem> warnings) {
        this.model = model;
        this.settings = settings;
        dead = together(Nature.DEAD);
        fluid = together(Nature.FLUID);
        live = together(Nature.LIVE);
        roof = together(Nature.ROOF_LIVE).or(together(Nature.HAIL)).or(together(Nature.PONDING));
        Action winds = Action.oneOf(patterns(Nature.WIND));
        wind = settings.isReverseWind() ? winds.eitherSign() : winds;
        earthquake = Earthquake.of(model, settings, warnings);
        earth = together(Nature.EARTH_PRESSURE);
        // A rise and a fall of temperature exclude each other; shrinkage and a settlement do not.
        selfStraining = Action.oneOf(patterns(Nature.SELF_STRAINING)).or(together(Nature.SELF_STRAINING));
    }

    private List<LoadPattern> patterns(Nature nature) {
        return model.getPatterns().stream()
                .filter(pattern -> pattern.getNature() == nature)
                .toList();
    }

    private Action together(Nature nature) {
        return Action.together(patterns(nature));
    }

    /** B.2.4-1 to -7. F takes the factor of D in all but the sixth (B.2.4.2.5). */
    List<Action> strength() {
        Action permanent = both(dead, fluid);
        Action gravity = permanent.times(1.2);
        double w = settings.getWind() == WindEdition.ORIGINAL ? 1.6 : 1.0;
        double l = settings.isReducedLive() ? 0.5 : 1.0;
        // B.2.4.2.6: which way H works is not known beforehand, so it acts both as it harms and as it helps.
        Action h = earth.times(1.6).or(earth.times(settings.isPermanentEarthPressure() ? 0.9 : 0));
        Action t = selfStraining.times(settings.getSelfStrainingFactor());
        Action variable = live.times(1.6).or(t.plus(1.6, live)).or(t);
        return List.of(
                both(permanent.times(1.4), h),
                gravity.with(1, variable).plus(0.5, roof).plus(1, h),
                gravity.with(1.6, roof)
                        .plus(1, live.times(l).or(wind.times(w / 2)))
                        .plus(1, h),
                gravity.with(w, wind).plus(l, live).plus(0.5, roof).plus(1, h),
                gravity.with(1, earthquake).plus(l, live).plus(1, h),
                dead.times(0.9).with(w, wind).plus(1, h),
                permanent.times(0.9).with(1, earthquake).plus(1, h));
    }

    /** B.2.3-1 to -10. */
    List<Action> service() {
        Action permanent = both(both(dead, earth), fluid);
        Action variable = live.or(selfStraining.plus(1, live));
        Action companions = both(live, roof);
        return List.of(
                both(dead, fluid),
                variable.isAbsent() && !earth.isAbsent() ? permanent : permanent.with(1, variable),
                permanent.with(1, roof),
                roof.isAbsent() ? Action.ABSENT : permanent.with(0.75, variable).plus(0.75, roof),
                permanent.with(1, wind),
                permanent.with(0.7, earthquake),
                companions.isAbsent()
                        ? Action.ABSENT
                        : permanent.with(0.75, wind).plus(0.75, companions),
                companions.isAbsent()
                        ? Action.ABSENT
                        : permanent.with(0.75 * 0.7, earthquake).plus(0.75, companions),
                dead.times(0.6).with(1, wind).plus(1, earth),
                dead.times(0.6).with(0.7, earthquake).plus(1, earth));
    }

    /** Whichever of two actions the model has, together. */
    private static Action both(Action first, Action second) {
        return second.isAbsent() ? first : first.with(1, second);
    }
}
