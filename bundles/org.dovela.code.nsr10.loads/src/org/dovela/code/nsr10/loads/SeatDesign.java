package org.dovela.code.nsr10.loads;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.loads.Texts.text;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.dovela.analysis.Response;
import org.dovela.code.nsr10.loads.settings.Seat;
import org.dovela.code.nsr10.loads.settings.SeismicDesign;
import org.dovela.code.nsr10.loads.settings.SiteSettings;
import org.dovela.design.DesignModel;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.ElastomericPad;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.Model;
import org.dovela.model.derived.Pads;
import org.dovela.model.derived.Plans;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/** The seat of a structure between buildings, and its pads by method A of AASHTO LRFD 14.7.6. */
final class SeatDesign {
    /** A pad in one response. */
    private record Bearing(Joint joint, ElastomericPad pad, Response response) {
        String name() {
            return response.name() + " (" + joint.getName() + ")";
        }
    }

    private final Seat item;
    private final Model model;
    private final SiteSettings site;
    private final DesignModel analysed;
    private final Collection<Joint> joints;

    SeatDesign(Seat item, Model model, SiteSettings site, DesignModel analysed) {
        this.item = item;
        this.model = model;
        this.site = site;
        this.analysed = analysed;
        joints = Selections.joints(item);
    }

    private static Topic topic(String id, String clause) {
        return new Topic(Nsr10Loads.CODE, id, clause, text("topic." + id), Topic.Role.OTHER);
    }

    List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        rules.add(new Rule(topic("seat-length", "A.8.2.2.2"), w -> {
            double needed = w.step("Nreq", "lb + Δ", movement(w) + w.know("lb", item.getBearing(), LENGTH), LENGTH, "");
            return Outcome.Rated.of("A.8.2.2.2", "", needed, w.given("N", item.getLength(), LENGTH), LENGTH);
        }));
        Topic pounding = topic("seat-gap", "A.6.5");
        rules.add(
                item.isSetGap()
                        ? new Rule(
                                pounding,
                                w -> Outcome.Rated.of(
                                        "A.6.5", "", movement(w), w.given("gap", item.getGap(), LENGTH), LENGTH))
                        : Rule.notChecked(pounding, text("seat.noGap")));
        if (model.getSprings().stream()
                .anyMatch(spring -> spring.getPad() != null && joints.contains(spring.getJoint()))) {
            rules.add(Rule.worstOf(
                    topic("pad-pressure", "AASHTO 14.7.6.3.2"), bearings(LimitState.SERVICE), SeatDesign::pressure));
            rules.add(Rule.worstOf(
                    topic("pad-shear", "AASHTO 14.7.6.3.4"), bearings(LimitState.SERVICE), SeatDesign::shear));
            bearings(LimitState.STRENGTH).stream()
                    .filter(each -> each.response.reaction(each.joint)[2] < -1)
                    .findFirst()
                    .ifPresent(each -> rules.add(
                            Rule.notChecked(topic("pad-uplift", "AASHTO 14.6.1"), text("seat.uplift", each.name()))));
        }
        return rules;
    }

    private List<Bearing> bearings(LimitState state) {
        return model.getSprings().stream()
                .filter(spring -> spring.getPad() != null && joints.contains(spring.getJoint()))
                .flatMap(spring -> analysed.responses(state).stream()
                        .map(response -> new Bearing(spring.getJoint(), spring.getPad(), response)))
                .toList();
    }

    /** The buildings move apart, or together, by the sum of their movements. The structure adds its own. */
    private double movement(Working w) {
        double buildings;
        if (!item.getMovements().isEmpty()) {
            buildings = w.given(
                    "Δb", item.getMovements().stream().mapToDouble(Math::abs).sum(), DISPLACEMENT);
        } else if (site.getCarried() != null) {
            buildings = w.step(
                    "Δb", "2*0.01*hx", 0.02 * w.know("hx", site.getCarried().getHx(), LENGTH), DISPLACEMENT, "A.6.4.2");
        } else {
            throw new OutOfScopeException(text("seat.noMovement"));
        }
        Vector3 along = Vector3.X.turnedInPlan(item.isSetAlong() ? item.getAlong() : Plans.lengthwise(model));
        // An earthquake moves it as if it were elastic: R is put back.
        double reduction = model.getCodes().stream()
                .filter(SeismicDesign.class::isInstance)
                .map(SeismicDesign.class::cast)
                .mapToDouble(design -> max(design.getRx(), design.getRy()))
                .max()
                .orElse(1);
        double own = w.given(
                "Δs",
                analysed.responses(LimitState.STRENGTH).stream()
                        .flatMapToDouble(response -> joints.stream()
                                .mapToDouble(joint -> (response.isSeismic() ? reduction : 1)
                                        * abs(response.measure(each -> new double[] {
                                            Vector3.of(each.displacement(joint), 0)
                                                    .dot(along)
                                        })[0])))
                        .max()
                        .orElse(0),
                DISPLACEMENT);
        w.figure(() -> figure(buildings + own));
        return w.step("Δ", "Δb + Δs", buildings + own, DISPLACEMENT, "");
    }

    private Figure figure(double movement) {
        double length = item.getLength();
        double gap = item.getGap();
        double pad = 0.06 * length;
        return Figure.drawing(text("figure.seat"))
                .add(new Figure.Area(
                        Figure.points(
                                -gap - 0.2 * length,
                                0.6 * length,
                                -gap,
                                0.6 * length,
                                -gap,
                                0,
                                length,
                                0,
                                length,
                                -0.4 * length,
                                -gap - 0.2 * length,
                                -0.4 * length),
                        Figure.Ink.CONCRETE))
                .box(Figure.Ink.STEEL, 0, 0, item.getBearing(), pad)
                .loop(Figure.Ink.STEEL, 0, pad, 1.3 * length, 0.35 * length)
                .loop(Figure.Ink.DEMAND, movement, 0, movement + item.getBearing(), pad)
                .dimension(0, -0.4 * length, length, -0.4 * length)
                .dimension(movement, 0.35 * length, 0, 0.35 * length)
                .key(Figure.Ink.DEMAND, text("key.moved"));
    }

    private static void know(ElastomericPad pad, Working w) {
        w.know("Lx", pad.getLengthX(), SECTION_LENGTH);
        w.know("Ly", pad.getLengthY(), SECTION_LENGTH);
        w.know("t", pad.getT(), SECTION_LENGTH);
        w.know("n", pad.getLayers(), NUMBER);
        w.know("G", pad.getG(), STRESS);
        w.figure(() -> Figure.drawing(text("figure.pad"))
                .box(Figure.Ink.CONCRETE, 0, 0, pad.getLengthX(), pad.getLengthY())
                .dimension(0, 0, pad.getLengthX(), 0)
                .dimension(pad.getLengthX(), 0, pad.getLengthX(), pad.getLengthY()));
    }

    private static Outcome.Rated pressure(Bearing bearing, Working w) {
        ElastomericPad pad = bearing.pad;
        know(pad, w);
        double stress = w.step(
                "σ",
                "P/(Lx*Ly)",
                w.know("P", max(0, bearing.response.reaction(bearing.joint)[2]), FORCE) / Pads.area(pad),
                STRESS,
                "");
        double stiff = pad.getG() * w.step("S", "Lx*Ly/(2*t*(Lx + Ly))", Pads.shapeFactor(pad), NUMBER, "");
        double limit = pad.getLayers() > 1
                ? w.step("σmax", "min(1.25*G*S, 8.6 MPa)", min(1.25 * stiff, 8.6e6), STRESS, "")
                : w.step("σmax", "min(G*S, 5.5 MPa)", min(stiff, 5.5e6), STRESS, "");
        return Outcome.Rated.of("AASHTO 14.7.6.3.2", bearing.name(), stress, limit, STRESS);
    }

    private static Outcome.Rated shear(Bearing bearing, Working w) {
        ElastomericPad pad = bearing.pad;
        know(pad, w);
        double[] moves = bearing.response.displacement(bearing.joint);
        double shear =
                w.given("Δs", hypot(pad.isSlidesX() ? 0 : moves[0], pad.isSlidesY() ? 0 : moves[1]), DISPLACEMENT);
        return Outcome.Rated.of(
                "AASHTO 14.7.6.3.4",
                bearing.name(),
                shear,
                w.step("Δmax", "n*t/2", pad.getLayers() * pad.getT() / 2, DISPLACEMENT, ""),
                DISPLACEMENT);
    }
}
