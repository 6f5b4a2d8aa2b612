package org.dovela.model.validation;

import static org.dovela.model.internal.Texts.text;

import java.util.List;
import java.util.Optional;
import org.dovela.model.CatalogueSection;
import org.dovela.model.GeneralSection;
import org.dovela.model.Model;
import org.dovela.model.Section;
import org.dovela.model.internal.Spelling;
import org.dovela.model.sections.Catalogue;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;
import org.dovela.model.text.Text;

/** Checks that each section is a shape that can exist. */
final class SectionRules {
    private final List<Problem> errors;

    SectionRules(List<Problem> errors) {
        this.errors = errors;
    }

    void check(Model model) {
        for (Section section : model.getSections()) {
            fault(section).ifPresent(cause -> errors.add(Problem.of(section, cause)));
        }
    }

    private static Optional<Text> fault(Section section) {
        if (section instanceof CatalogueSection listed) {
            String designation = Catalogue.designation(listed);
            if (Catalogue.find(designation).isEmpty()) {
                return Optional.of(Spelling.suggest(
                        text("section.notListed", designation), designation, Catalogue.designations()));
            }
        }
        if (section instanceof GeneralSection
                && !(section.isSetA() && section.isSetJ() && section.isSetI22() && section.isSetI33())) {
            return Optional.of(text("section.generalIncomplete"));
        }
        CrossSection resolved = CrossSection.of(section);
        if (!fits(resolved.shape())) {
            return Optional.of(text("section.platesOverlap"));
        }
        SectionProperties p = resolved.properties();
        return p.i23() != 0 && p.i23() * p.i23() >= p.i22() * p.i33()
                ? Optional.of(text("section.productTooLarge"))
                : Optional.empty();
    }

    private static boolean fits(Shape shape) {
        return switch (shape) {
            case Shape.WideFlange s ->
                s.top().thickness() + s.bottom().thickness() + 2 * s.fillet() < s.depth()
                        && s.web() + 2 * s.fillet()
                                <= Math.min(s.top().width(), s.bottom().width());
            case Shape.Channel s ->
                2 * s.flange().thickness() < s.depth() && s.web() <= s.flange().width();
            case Shape.Tee s ->
                s.flange().thickness() < s.depth() && s.web() <= s.flange().width();
            case Shape.Angle s -> s.thickness() < Math.min(s.depth(), s.width());
            case Shape.DoubleAngle s -> fits(s.each());
            case Shape.Tube s ->
                2 * Math.max(s.flange(), s.cornerRadius()) < s.depth()
                        && 2 * Math.max(s.web(), s.cornerRadius()) < s.width();
            case Shape.Pipe s -> 2 * s.thickness() <= s.diameter();
            case Shape.Rectangle _, Shape.Circle _, Shape.General _ -> true;
        };
    }
}
