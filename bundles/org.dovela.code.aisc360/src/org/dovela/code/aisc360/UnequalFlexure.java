package org.dovela.code.aisc360;

import static java.lang.Math.PI;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;
import static org.dovela.model.units.Measure.STRESS;

import java.util.function.DoubleSupplier;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;

/** The nominal moment of a singly symmetric I shape about its major axis (F4, F5), with one flange compressed. */
final class UnequalFlexure {
    private final SteelSection s;
    private final Profile.Unequal shape;
    private final Shape.Flange pushed;
    private final Working w;
    /** From the centroid to the compressed face. */
    private final double fibre;

    private final double share;

    /**
     * What the class of the web decides.
     *
     * @param top the moment at which the compressed flange yields
     * @param residual the moment at which its buckling becomes elastic
     * @param modulus what turns a buckling stress into a moment
     * @param tension the moment at which the other flange yields
     */
    private record Web(boolean slender, double top, double residual, double modulus, double tension, double rt) {}

    UnequalFlexure(SteelSection s, Profile.Unequal shape, int sign, Working w) {
        this.s = s;
        this.shape = shape;
        this.w = w;
        pushed = sign > 0 ? shape.shape().top() : shape.shape().bottom();
        fibre = sign > 0 ? shape.shape().depth() - shape.centroid() : shape.centroid();
        share = Profile.Unequal.inertia(pushed) / s.properties().i22();
    }

    Strength major(Bracing.Segment segment, DoubleSupplier cb) {
        w.note(text(segment.sign() > 0 ? "note.topFlange" : "note.bottomFlange"));
        shape.with(pushed).declare(w);
        if (w.step("ρy", "tf*bf^3/(12*Iy)", share, NUMBER, "F13-2") < 0.1
                || share > 0.9
                || fibre <= pushed.thickness()) {
            throw new OutOfScopeException(text("scope.unequal"));
        }
        Web web = web();
        double moment = min(min(web.top, web.tension), min(flange(web), lateral(web, segment.lb(), cb)));
        return new Strength(moment, web.slender ? "F5" : "F4");
    }

    private Web web() {
        SectionProperties p = s.properties();
        double tw = shape.shape().web();
        double area = pushed.width() * pushed.thickness();
        w.know("yc", fibre, SECTION_LENGTH);
        double sxc = w.step("Sxc", "Ix/yc", p.i33() / fibre, SECTION_MODULUS, "");
        double sxt = w.step("Sxt", "Ix/(d - yc)", p.i33() / (shape.shape().depth() - fibre), SECTION_MODULUS, "");
        double hc = w.step("hc", "2*(yc - tf)", 2 * (fibre - pushed.thickness()), SECTION_LENGTH, "B4.1b");
        double ratio = w.step("λw", "hc/tw", hc / tw, NUMBER, "B4.1");
        double slender = Slenderness.limit("λrw", 5.70, s, Slenderness.FLEXURE, w);
        double aw = w.step("aw", "hc*tw/(bf*tf)", hc * tw / area, NUMBER, "F4-12");
        double ho = w.know("ho", shape.ho(), SECTION_LENGTH);
        double d = shape.shape().depth();
        double rt = w.step(
                "rt",
                "bf/sqrt(12*(ho/d + aw*h^2/(6*ho*d)))",
                pushed.width() / sqrt(12 * (ho / d + aw * pow(shape.h(), 2) / (6 * ho * d))),
                SECTION_LENGTH,
                "F4-11");
        if (ratio > slender) {
            if (aw > 10 || shape.h() / tw > min(260, 0.40 * s.e() / s.fy())) {
                throw new OutOfScopeException(text("scope.webProportions"));
            }
            double modulus = w.step(
                    "Sc",
                    "(1 - aw/(1200 + 300*aw)*(λw - λrw))*Sxc",
                    (1 - aw / (1200 + 300 * aw) * (ratio - slender)) * sxc,
                    SECTION_MODULUS,
                    "F5-6");
            return new Web(
                    true,
                    w.step("M0", "Fy*Sc", s.fy() * modulus, MOMENT, "F5-1"),
                    w.step("Mr", "0.7*Fy*Sc", 0.7 * s.fy() * modulus, MOMENT, ""),
                    modulus,
                    w.step("Mt", "Fy*Sxt", s.fy() * sxt, MOMENT, "F5-10"),
                    rt);
        }
        double mp = w.step("Mp", "min(Fy*Zx, 1.6*Fy*Sxc)", min(s.fy() * p.z33(), 1.6 * s.fy() * sxc), MOMENT, "F4");
        double hp = w.step(
                "hp", "max((Ag - 2*bf*tf)/tw, tw)", max((p.area() - 2 * area) / tw, tw), SECTION_LENGTH, "B4.1b");
        double compact = w.step(
                "λpw",
                "min(hc/hp*sqrt(E/Fy)/(0.54*Mp/(Fy*min(Sxc, Sxt)) - 0.09)^2, λrw)",
                min(hc / hp * s.root() / pow(0.54 * mp / (s.fy() * min(sxc, sxt)) - 0.09, 2), slender),
                NUMBER,
                Slenderness.FLEXURE);
        double part = ratio <= compact
                ? w.know("κ", 0, NUMBER)
                : w.step("κ", "(λw - λpw)/(λrw - λpw)", (ratio - compact) / (slender - compact), NUMBER, "");
        double top = share <= 0.23
                ? w.step("M0", "min(Fy*Sxc, Mp)", min(s.fy() * sxc, mp), MOMENT, "F4-10")
                : w.step(
                        "M0",
                        "min(Mp - (Mp - Fy*Sxc)*κ, Mp)",
                        min(mp - (mp - s.fy() * sxc) * part, mp),
                        MOMENT,
                        "F4-9");
        double tension = sxt >= sxc
                ? top
                : w.step(
                        "Mt",
                        "min(Mp - (Mp - Fy*Sxt)*κ, Mp)",
                        min(mp - (mp - s.fy() * sxt) * part, mp),
                        MOMENT,
                        "F4-15");
        double residual = w.step(
                "Mr", "min(max(Sxt/Sxc, 0.5), 0.7)*Fy*Sxc", clamp(sxt / sxc, 0.5, 0.7) * s.fy() * sxc, MOMENT, "F4-6");
        return new Web(false, top, residual, w.step("Sc", "Sxc", sxc, SECTION_MODULUS, ""), tension, rt);
    }

    private double flange(Web web) {
        double kc = w.step(
                "kc",
                "min(max(4/sqrt(h/tw), 0.35), 0.76)",
                clamp(4 / sqrt(shape.h() / shape.shape().web()), 0.35, 0.76),
                NUMBER,
                "B4.1");
        double stress = w.step("FL", "Mr/Sc", web.residual / web.modulus, STRESS, "");
        var flange = new Slenderness(
                        Slenderness.flangeRatio(shape.with(pushed), w),
                        Slenderness.limit("λpf", 0.38, s, Slenderness.FLEXURE, w),
                        w.step(
                                "λrf",
                                "0.95*sqrt(kc*E/FL)",
                                0.95 * sqrt(kc * s.e() / stress),
                                NUMBER,
                                Slenderness.FLEXURE))
                .noted(text("element.flange"), w);
        return switch (flange.kind()) {
            case COMPACT -> web.top;
            case NONCOMPACT ->
                w.step(
                        "Mflb",
                        "M0 - (M0 - Mr)*(λf - λpf)/(λrf - λpf)",
                        web.top - (web.top - web.residual) * flange.fraction(),
                        MOMENT,
                        web.slender ? "F5-8" : "F4-13");
            case SLENDER ->
                w.step(
                        "Mflb",
                        "0.9*E*kc*Sc/λf^2",
                        0.9 * s.e() * kc * web.modulus / pow(flange.ratio(), 2),
                        MOMENT,
                        web.slender ? "F5-9" : "F4-14");
        };
    }

    private double lateral(Web web, double lb, DoubleSupplier gradient) {
        w.given("Lb", lb, LENGTH);
        double lp = w.step("Lp", "1.1*rt*sqrt(E/Fy)", 1.1 * web.rt * s.root(), LENGTH, "F4-7");
        if (lb <= lp) {
            w.note(text("note.noLateralBuckling"));
            return web.top;
        }
        double strain = web.residual / web.modulus / s.e();
        double j = web.slender || share <= 0.23
                ? w.know("j", 0, NUMBER)
                : w.step("j", "J/(Sxc*ho)", s.properties().j() / (web.modulus * shape.ho()), NUMBER, "");
        double lr = web.slender
                ? w.step("Lr", "π*rt*sqrt(E/FL)", PI * web.rt / sqrt(strain), LENGTH, "F5-5")
                : w.step(
                        "Lr",
                        "1.95*rt*E/FL*sqrt(j + sqrt(j^2 + 6.76*(FL/E)^2))",
                        1.95 * web.rt / strain * sqrt(j + sqrt(j * j + 6.76 * strain * strain)),
                        LENGTH,
                        "F4-8");
        double cb = gradient.getAsDouble();
        double squared = pow(lb / web.rt, 2);
        return lb <= lr
                ? w.step(
                        "Mltb",
                        "Cb*(M0 - (M0 - Mr)*(Lb - Lp)/(Lr - Lp))",
                        cb * (web.top - (web.top - web.residual) * (lb - lp) / (lr - lp)),
                        MOMENT,
                        web.slender ? "F5-3" : "F4-2")
                : w.step(
                        "Mltb",
                        "Cb*π^2*E/(Lb/rt)^2*sqrt(1 + 0.078*j*(Lb/rt)^2)*Sc",
                        cb * PI * PI * s.e() / squared * sqrt(1 + 0.078 * j * squared) * web.modulus,
                        MOMENT,
                        web.slender ? "F5-4" : "F4-5");
    }
}
