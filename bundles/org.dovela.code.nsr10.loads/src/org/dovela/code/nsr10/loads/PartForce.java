package org.dovela.code.nsr10.loads;

import static java.lang.Math.max;
import static org.dovela.code.nsr10.loads.Texts.text;
import static org.dovela.model.units.Measure.ACCELERATION;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.Optional;
import org.dovela.code.nsr10.loads.settings.Part;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.units.Unit;

/** The earthquake on something that a building carries, by A.8.2 and A.9.4. */
final class PartForce {
    private PartForce() {}

    static Rule rule(Part part, Optional<DesignSpectrum> site) {
        var topic = new Topic(
                Nsr10Loads.CODE,
                "part-force",
                part.isSetRp() ? "A.9.4.2" : "A.8.2.2",
                text("topic.part"),
                Topic.Role.OTHER);
        return new Rule(topic, w -> {
            DesignSpectrum spectrum = site.orElseThrow(() -> new OutOfScopeException(text("part.noSite")));
            double ax = acceleration(part.getHx(), part.getHn(), part.getT(), spectrum, w);
            w.know("g", Unit.GRAVITY, ACCELERATION);
            w.know("R0", part.getR0(), NUMBER);
            w.know("ap", part.getAp(), NUMBER);
            w.know("Rp", part.getRp(), NUMBER);
            double design = part.isSetRp()
                    ? w.step(
                            "aF",
                            "max(ax*ap/Rp, Aa*I/2)*g",
                            max(ax * part.getAp() / part.getRp(), spectrum.aa() * spectrum.importance() / 2)
                                    * Unit.GRAVITY,
                            ACCELERATION,
                            "A.9.4-1")
                    : w.step(
                            "aF",
                            "ax*ap*g/R0",
                            ax * part.getAp() * Unit.GRAVITY / part.getR0(),
                            ACCELERATION,
                            "A.8.2-2");
            double force =
                    w.step("Fp", "aF*Wp/g", design * w.know("Wp", part.getWeight(), FORCE) / Unit.GRAVITY, FORCE, "");
            w.figure(() -> spectrum.figure(part.getT()));
            return part.isSetStrength()
                    ? Outcome.Rated.of(topic.clause(), "", force, w.given("φRn", part.getStrength(), FORCE), FORCE)
                    : new Outcome.NotChecked(text("part.noStrength"));
        });
    }

    /** ax, at a height in a building. */
    static double acceleration(double hx, double hn, double period, DesignSpectrum spectrum, Working w) {
        spectrum.record(w);
        double sa = spectrum.at(period, w);
        double ground = w.step("As", "Aa*Fa*I", spectrum.peak(), NUMBER, "A.8.0");
        double height = w.know("hx", max(0, hx), LENGTH);
        double equivalent = w.step("heq", "0.75*hn", 0.75 * w.know("hn", hn, LENGTH), LENGTH, "A.8.2.1.1");
        return height <= equivalent
                ? w.step("ax", "As + (Sa - As)*hx/heq", ground + (sa - ground) * height / equivalent, NUMBER, "A.8.2-1")
                : w.step("ax", "Sa*hx/heq", sa * height / equivalent, NUMBER, "A.8.2-1");
    }
}
