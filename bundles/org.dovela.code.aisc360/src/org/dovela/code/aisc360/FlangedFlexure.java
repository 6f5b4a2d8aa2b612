package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Slenderness.FLEXURE;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.function.DoubleSupplier;
import org.dovela.code.aisc360.Slenderness.Kind;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.sections.SectionProperties;

/** The nominal moment of an I shape or a channel: F2 to F5 about its major axis, and F6 about its minor one. */
final class FlangedFlexure {
    private static final String FLANGE_FRACTION = "(λf - λpf)/(λrf - λpf)";

    private final SteelSection s;
    private final Profile.Flanged shape;
    private final SectionProperties p;
    private final Working w;

    FlangedFlexure(SteelSection s, Profile.Flanged shape, Working w) {
        this.s = s;
        this.shape = shape;
        this.w = w;
        p = s.properties();
    }

    /**
     * F2 to F5 have one form. Each limit state falls in a line from a top moment M0 to a residual moment Mr, and is
     * elastic beyond; the class of the web sets those moments, the radius and the factor on elastic buckling.
     */
    private record Web(Kind kind, double top, double residual, double rpg) {
        String clause(String compact) {
            return kind == Kind.COMPACT ? compact : kind == Kind.NONCOMPACT ? "F4" : "F5";
        }
    }

    Strength major(Bracing.Segment segment, DoubleSupplier cb) {
        Web web = web(new Slenderness(
                        Slenderness.webRatio(shape, w),
                        Slenderness.limit("λpw", 3.76, s, FLEXURE, w),
                        Slenderness.limit("λrw", 5.70, s, FLEXURE, w))
                .noted(text("element.web"), w));
        Strength local = flangeBuckling(web);
        if (shape.channel() && !local.clause().equals("F2")) {
            throw new OutOfScopeException(text("scope.channel"));
        }
        return local.lesser(lateralBuckling(web, segment, cb));
    }

    private Web web(Slenderness web) {
        double my = s.fy() * p.s33();
        if (web.kind() == Kind.COMPACT) {
            double mp = w.step("M0", "Fy*Zx", s.fy() * p.z33(), MOMENT, "F2-1");
            return new Web(web.kind(), mp, w.step("Mr", "0.7*Fy*Sx", 0.7 * my, MOMENT, ""), 1);
        }
        double aw = w.step("aw", "h*tw/(bf*tf)", shape.h() * shape.tw() / (shape.bf() * shape.tf()), NUMBER, "F4-12");
        if (web.kind() == Kind.NONCOMPACT) {
            double mp = w.step("Mp", "min(Fy*Zx, 1.6*Fy*Sx)", Math.min(s.fy() * p.z33(), 1.6 * my), MOMENT, "F4");
            double top = w.step(
                    "M0", "Mp - (Mp - Fy*Sx)*(λw - λpw)/(λrw - λpw)", mp - (mp - my) * web.fraction(), MOMENT, "F4-9b");
            return new Web(web.kind(), top, w.step("Mr", "0.7*Fy*Sx", 0.7 * my, MOMENT, ""), 1);
        }
        if (aw > 10 || web.ratio() > Math.min(260, 0.40 * s.e() / s.fy())) {
            throw new OutOfScopeException(text("scope.webProportions"));
        }
        double rpg = 1 - aw / (1200 + 300 * aw) * (web.ratio() - web.slenderLimit());
        w.step("Rpg", "1 - aw/(1200 + 300*aw)*(λw - λrw)", rpg, NUMBER, "F5-6");
        double top = w.step("M0", "Rpg*Fy*Sx", rpg * my, MOMENT, "F5-1");
        return new Web(web.kind(), top, w.step("Mr", "0.7*M0", 0.7 * top, MOMENT, ""), rpg);
    }

    private Strength flangeBuckling(Web web) {
        double ratio = Slenderness.flangeRatio(shape, w);
        double compact = Slenderness.limit("λpf", 0.38, s, FLEXURE, w);
        double slender = shape.rolled()
                ? Slenderness.limit("λrf", 1.0, s, FLEXURE, w)
                : w.step(
                        "λrf",
                        "0.95*sqrt(kc*E/(0.7*Fy))",
                        0.95 * Math.sqrt(Slenderness.kc(shape, w) / 0.7) * s.root(),
                        NUMBER,
                        FLEXURE);
        var flange = new Slenderness(ratio, compact, slender).noted(text("element.flange"), w);
        String clause = web.clause("F3");
        return switch (flange.kind()) {
            case COMPACT -> new Strength(web.top, web.clause("F2"));
            case NONCOMPACT ->
                new Strength(
                        w.step(
                                "Mflb",
                                "M0 - (M0 - Mr)*" + FLANGE_FRACTION,
                                web.top - (web.top - web.residual) * flange.fraction(),
                                MOMENT,
                                clause),
                        clause);
            case SLENDER -> {
                double moment = web.rpg * 0.9 * s.e() * Slenderness.kc(shape, w) * p.s33() / (ratio * ratio);
                String formula = (web.kind == Kind.SLENDER ? "Rpg*" : "") + "0.9*E*kc*Sx/λf^2";
                yield new Strength(w.step("Mflb", formula, moment, MOMENT, clause), clause);
            }
        };
    }

    private Strength lateralBuckling(Web web, Bracing.Segment segment, DoubleSupplier gradient) {
        String clause = web.clause("F2");
        w.note(text(segment.sign() > 0 ? "note.topFlange" : "note.bottomFlange"));
        double lb = w.given("Lb", segment.lb(), LENGTH);
        double ho = w.know("ho", shape.d() - shape.tf(), SECTION_LENGTH);
        double r = web.kind == Kind.COMPACT ? 0 : flangeRadius(ho);
        double lp = web.kind == Kind.COMPACT
                ? w.step("Lp", "1.76*ry*sqrt(E/Fy)", 1.76 * p.r22() * s.root(), LENGTH, "F2-5")
                : w.step("Lp", "1.1*rts*sqrt(E/Fy)", 1.1 * r * s.root(), LENGTH, "F4-7");
        if (lb <= lp) {
            w.note(text("note.noLateralBuckling"));
            return new Strength(web.top, clause);
        }
        if (web.kind == Kind.COMPACT) {
            r = w.step(
                    "rts",
                    "sqrt(sqrt(Iy*Cw)/Sx)",
                    Math.sqrt(Math.sqrt(p.i22() * p.cw()) / p.s33()),
                    SECTION_LENGTH,
                    "F2-7");
        }
        double j = web.kind == Kind.SLENDER ? 0 : torsionRatio(ho);
        double lr = inelasticLimit(web, r, j);
        double cb = gradient.getAsDouble();
        if (lb <= lr) {
            double moment = Math.min(web.top, cb * (web.top - (web.top - web.residual) * (lb - lp) / (lr - lp)));
            return new Strength(
                    w.step("Mltb", "min(Cb*(M0 - (M0 - Mr)*(Lb - Lp)/(Lr - Lp)), M0)", moment, MOMENT, clause), clause);
        }
        double squared = Math.pow(lb / r, 2);
        double fcr = cb * Math.PI * Math.PI * s.e() / squared * Math.sqrt(1 + 0.078 * j * squared);
        boolean slender = web.kind == Kind.SLENDER;
        w.step("Fcr", "Cb*π^2*E/(Lb/rts)^2" + (slender ? "" : "*sqrt(1 + 0.078*j*(Lb/rts)^2)"), fcr, STRESS, clause);
        double moment = Math.min(web.top, web.rpg * fcr * p.s33());
        return new Strength(
                w.step("Mltb", slender ? "min(Rpg*Fcr*Sx, M0)" : "min(Fcr*Sx, M0)", moment, MOMENT, clause), clause);
    }

    private double torsionRatio(double ho) {
        if (!shape.channel()) {
            return w.step("j", "J/(Sx*ho)", p.j() / (p.s33() * ho), NUMBER, "");
        }
        double c = w.step("c", "ho/2*sqrt(Iy/Cw)", ho / 2 * Math.sqrt(p.i22() / p.cw()), NUMBER, "F2-8b");
        return w.step("j", "J*c/(Sx*ho)", p.j() * c / (p.s33() * ho), NUMBER, "");
    }

    /** The radius rt of F4, which takes the place of rts. */
    private double flangeRadius(double ho) {
        double aw = shape.h() * shape.tw() / (shape.bf() * shape.tf());
        double rt = shape.bf() / Math.sqrt(12 * (ho / shape.d() + aw * shape.h() * shape.h() / (6 * ho * shape.d())));
        return w.step("rts", "bf/sqrt(12*(ho/d + aw*h^2/(6*ho*d)))", rt, SECTION_LENGTH, "F4-11");
    }

    private double inelasticLimit(Web web, double r, double j) {
        double strain = 0.7 * s.fy() / s.e();
        if (web.kind == Kind.SLENDER) {
            return w.step("Lr", "π*rts*sqrt(E/(0.7*Fy))", Math.PI * r / Math.sqrt(strain), LENGTH, "F5-5");
        }
        double lr = 1.95 * r / strain * Math.sqrt(j + Math.sqrt(j * j + 6.76 * strain * strain));
        String formula = "1.95*rts*E/(0.7*Fy)*sqrt(j + sqrt(j^2 + 6.76*(0.7*Fy/E)^2))";
        return w.step("Lr", formula, lr, LENGTH, web.kind == Kind.COMPACT ? "F2-6" : "F4-8");
    }

    Strength minor() {
        double my = s.fy() * p.s22();
        double mp = w.step("Mp", "min(Fy*Zy, 1.6*Fy*Sy)", Math.min(s.fy() * p.z22(), 1.6 * my), MOMENT, "F6-1");
        var flange = new Slenderness(
                        Slenderness.flangeRatio(shape, w),
                        Slenderness.limit("λpf", 0.38, s, FLEXURE, w),
                        Slenderness.limit("λrf", 1.0, s, FLEXURE, w))
                .noted(text("element.flange"), w);
        double moment = switch (flange.kind()) {
            case COMPACT -> mp;
            case NONCOMPACT ->
                w.step(
                        "Mflb",
                        "Mp - (Mp - 0.7*Fy*Sy)*" + FLANGE_FRACTION,
                        mp - (mp - 0.7 * my) * flange.fraction(),
                        MOMENT,
                        "F6-2");
            case SLENDER ->
                w.step("Mflb", "0.69*E/λf^2*Sy", 0.69 * s.e() / Math.pow(flange.ratio(), 2) * p.s22(), MOMENT, "F6-3");
        };
        return new Strength(moment, "F6");
    }
}
