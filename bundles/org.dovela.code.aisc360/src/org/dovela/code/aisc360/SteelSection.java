package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;
import static org.dovela.model.units.Measure.STRESS;
import static org.dovela.model.units.Measure.WARPING;

import java.util.function.ToDoubleFunction;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.Steel;
import org.dovela.model.derived.Insertions;
import org.dovela.model.query.Materials;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;

/**
 * A section and its steel as the clauses see them. AISC's x is local axis 3 and its y is local axis 2.
 *
 * @param fu 0 where the material does not state it
 * @param thinned whether the walls were reduced to their design thickness
 */
public record SteelSection(
        Profile profile, SectionProperties properties, double e, double g, double fy, double fu, boolean thinned) {
    /** @throws OutOfScopeException for a shape that is not covered, or a steel with no Fy */
    public static SteelSection of(CrossSection section, Steel steel) {
        if (!steel.isSetFy()) {
            throw new OutOfScopeException(text("scope.noFy", steel.getName()));
        }
        Shape design = designShape(section.shape());
        boolean thinned = !design.equals(section.shape());
        Profile profile = profile(design, section.properties());
        return new SteelSection(
                profile,
                thinned
                        ? thin(section, design)
                        : profile instanceof Profile.Angle angle ? Angles.principal(angle) : section.properties(),
                steel.getE(),
                Materials.shearModulus(steel),
                steel.getFy(),
                steel.getFu(),
                thinned);
    }

    private static Shape designShape(Shape shape) {
        double k = Profile.DESIGN_WALL;
        return switch (shape) {
            case Shape.Tube s
            when !s.designWall() ->
                new Shape.Tube(s.depth(), s.width(), k * s.flange(), k * s.web(), s.cornerRadius(), true);
            case Shape.Pipe s when !s.designWall() -> new Shape.Pipe(s.diameter(), k * s.thickness(), true);
            default -> shape;
        };
    }

    private static Profile profile(Shape shape, SectionProperties properties) {
        return switch (shape) {
            case Shape.WideFlange s
            when alike(s.top().width(), s.bottom().width())
                    && alike(s.top().thickness(), s.bottom().thickness()) -> {
                double clear = s.depth() - 2 * s.top().thickness() - (s.rolled() ? 2 * s.fillet() : 0);
                yield new Profile.Flanged(
                        s.depth(), s.top().width(), s.top().thickness(), s.web(), clear, s.rolled(), false);
            }
            case Shape.WideFlange s ->
                new Profile.Unequal(s, Insertions.centroid(s).y());
            case Shape.Tee s -> tee(s, s.web(), 0, 0);
            case Shape.DoubleAngle s ->
                tee(
                        s.closed(),
                        s.each().thickness(),
                        s.gap(),
                        Angles.principal(new Profile.Angle(s.each(), SectionProperties.of(s.each())))
                                .r22());
            case Shape.Angle s -> new Profile.Angle(s, properties);
            case Shape.Rectangle s -> new Profile.Solid(s.depth(), s.width(), false);
            case Shape.Circle s -> new Profile.Solid(s.diameter(), s.diameter(), true);
            case Shape.Channel s ->
                new Profile.Flanged(
                        s.depth(),
                        s.flange().width(),
                        s.flange().thickness(),
                        s.web(),
                        s.depth() - 2 * s.flange().thickness(),
                        true,
                        true);
            case Shape.Tube s
            when alike(s.flange(), s.web()) -> {
                // B4.1b(d): three thicknesses where the corner radius is not known.
                double corners = s.cornerRadius() > 0 ? 2 * Math.max(s.cornerRadius(), s.web()) : 3 * s.web();
                yield new Profile.Tube(s.depth(), s.width(), s.web(), s.width() - corners, s.depth() - corners);
            }
            case Shape.Pipe s -> new Profile.Pipe(s.diameter(), s.thickness());
            default -> throw new OutOfScopeException(text("scope.shape"));
        };
    }

    private static Profile tee(Shape.Tee s, double stem, double gap, double ri) {
        return new Profile.Tee(
                s.depth(),
                s.flange().width(),
                s.flange().thickness(),
                stem,
                s.depth() - Insertions.centroid(s).y(),
                gap,
                ri);
    }

    private static boolean alike(double a, double b) {
        return Math.abs(a - b) <= 1e-6 * a;
    }

    /** The properties shrink as the computed ones do, so that stated ones are respected. */
    private static SectionProperties thin(CrossSection section, Shape design) {
        SectionProperties p = section.properties();
        SectionProperties whole = SectionProperties.of(section.shape());
        SectionProperties thin = SectionProperties.of(design);
        ToDoubleFunction<ToDoubleFunction<SectionProperties>> of =
                property -> property.applyAsDouble(p) * property.applyAsDouble(thin) / property.applyAsDouble(whole);
        return new SectionProperties(
                of.applyAsDouble(SectionProperties::area),
                p.shearArea2(),
                p.shearArea3(),
                of.applyAsDouble(SectionProperties::j),
                of.applyAsDouble(SectionProperties::i22),
                of.applyAsDouble(SectionProperties::i33),
                0,
                of.applyAsDouble(SectionProperties::s22),
                of.applyAsDouble(SectionProperties::s33),
                of.applyAsDouble(SectionProperties::z22),
                of.applyAsDouble(SectionProperties::z33),
                0);
    }

    /** √(E / Fy), which most limits of slenderness are multiples of. */
    double root() {
        return Math.sqrt(e / fy);
    }

    boolean isRound() {
        return profile instanceof Profile.Pipe || profile instanceof Profile.Solid solid && solid.round();
    }

    boolean isTube() {
        return profile instanceof Profile.Pipe || profile instanceof Profile.Tube;
    }

    /** Whether it has flanges that resist torsion by bending. */
    boolean warps() {
        return profile instanceof Profile.Flanged || profile instanceof Profile.Unequal;
    }

    /** Makes its properties known to a working. */
    void declare(Working w) {
        if (!w.isRecording()) {
            return;
        }
        if (thinned) {
            w.note(text("note.designWall"));
        }
        profile.declare(w);
        w.know("E", e, STRESS);
        w.know("G", g, STRESS);
        w.know("Fy", fy, STRESS);
        w.know("Fu", fu, STRESS);
        w.know("Ag", properties.area(), AREA);
        w.know("Ix", properties.i33(), INERTIA);
        w.know("Iy", properties.i22(), INERTIA);
        w.know("Sx", properties.s33(), SECTION_MODULUS);
        w.know("Sy", properties.s22(), SECTION_MODULUS);
        w.know("Zx", properties.z33(), SECTION_MODULUS);
        w.know("Zy", properties.z22(), SECTION_MODULUS);
        w.know("rx", properties.r33(), SECTION_LENGTH);
        w.know("ry", properties.r22(), SECTION_LENGTH);
        w.know("J", properties.j(), INERTIA);
        w.know("Cw", properties.cw(), WARPING);
    }
}
