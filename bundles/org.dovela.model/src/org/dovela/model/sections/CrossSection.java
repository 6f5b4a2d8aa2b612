package org.dovela.model.sections;

import org.dovela.model.AngleSection;
import org.dovela.model.CatalogueSection;
import org.dovela.model.ChannelSection;
import org.dovela.model.CircleSection;
import org.dovela.model.DoubleAngleSection;
import org.dovela.model.FlangedSection;
import org.dovela.model.PipeSection;
import org.dovela.model.RectangleSection;
import org.dovela.model.Section;
import org.dovela.model.TeeSection;
import org.dovela.model.TubeSection;
import org.dovela.model.WideFlangeSection;
import org.dovela.model.sections.Shape.Flange;

/** A section's shape and the properties that it is analysed with. */
public record CrossSection(Shape shape, SectionProperties properties) {
    /** Resolves a section of a valid model. The properties that it states replace the computed or tabulated ones. */
    public static CrossSection of(Section section) {
        CrossSection base = section instanceof CatalogueSection listed
                ? Catalogue.find(Catalogue.designation(listed)).orElseThrow()
                : of(shapeOf(section));
        SectionProperties p = base.properties;
        return new CrossSection(
                base.shape,
                new SectionProperties(
                        section.isSetA() ? section.getA() : p.area(),
                        section.isSetAs2() ? section.getAs2() : p.shearArea2(),
                        section.isSetAs3() ? section.getAs3() : p.shearArea3(),
                        section.isSetJ() ? section.getJ() : p.j(),
                        section.isSetI22() ? section.getI22() : p.i22(),
                        section.isSetI33() ? section.getI33() : p.i33(),
                        section.isSetI23() ? section.getI23() : p.i23(),
                        section.isSetS22() ? section.getS22() : p.s22(),
                        section.isSetS33() ? section.getS33() : p.s33(),
                        section.isSetZ22() ? section.getZ22() : p.z22(),
                        section.isSetZ33() ? section.getZ33() : p.z33(),
                        section.isSetCw() ? section.getCw() : p.cw()));
    }

    /** A shape with the properties that follow from its dimensions. */
    public static CrossSection of(Shape shape) {
        return new CrossSection(shape, SectionProperties.of(shape));
    }

    private static Shape shapeOf(Section section) {
        return switch (section) {
            case RectangleSection s -> new Shape.Rectangle(s.getDepth(), s.getWidth());
            case CircleSection s -> new Shape.Circle(s.getDiameter());
            case WideFlangeSection s ->
                new Shape.WideFlange(
                        s.getDepth(),
                        flange(s),
                        new Flange(
                                s.isSetBottomWidth() ? s.getBottomWidth() : s.getWidth(),
                                s.isSetBottomTf() ? s.getBottomTf() : s.getTf()),
                        s.getTw(),
                        s.getFillet(),
                        s.isRolled());
            case ChannelSection s -> new Shape.Channel(s.getDepth(), flange(s), s.getTw());
            case TeeSection s -> new Shape.Tee(s.getDepth(), flange(s), s.getTw());
            case AngleSection s -> new Shape.Angle(s.getDepth(), s.getWidth(), s.getT());
            case DoubleAngleSection s ->
                new Shape.DoubleAngle(new Shape.Angle(s.getDepth(), s.getWidth(), s.getT()), s.getGap());
            case TubeSection s ->
                new Shape.Tube(
                        s.getDepth(),
                        s.getWidth(),
                        s.getT(),
                        s.isSetTw() ? s.getTw() : s.getT(),
                        s.getCornerRadius(),
                        s.isDesignWall());
            case PipeSection s -> new Shape.Pipe(s.getDiameter(), s.getT(), s.isDesignWall());
            default -> new Shape.General();
        };
    }

    private static Flange flange(FlangedSection section) {
        return new Flange(section.getWidth(), section.getTf());
    }
}
