package org.dovela.model.derived;

import static org.dovela.model.internal.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dovela.model.Concrete;
import org.dovela.model.GeneralSection;
import org.dovela.model.Material;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Section;
import org.dovela.model.Steel;
import org.dovela.model.internal.Schema;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Finds properties that are possible but far outside their physical range, as a wrong unit leaves them. */
public final class Plausibility {
    /** No section or plate is this large, in metres. */
    private static final double LARGEST_SECTION = 25;

    /** A stated property of a section is doubted beyond this multiple of what its dimensions give. */
    private static final double STATED_OVER_COMPUTED = 5;

    private final List<Problem> warnings = new ArrayList<>();

    private Plausibility() {}

    /** The warnings of a valid model. */
    public static List<Problem> warnings(Model model) {
        var review = new Plausibility();
        model.getMaterials().forEach(review::material);
        model.getSections().forEach(review::section);
        Stream.of(
                        model.getSections(),
                        model.getShellSections(),
                        model.getSprings(),
                        model.getSoil(),
                        model.getDesign(),
                        model.getReinforcement(),
                        model.getItems(),
                        model.getCodes())
                .<EObject>flatMap(List::stream)
                .forEach(review::annotated);
        return review.warnings;
    }

    private void material(Material material) {
        within(material, ModelPackage.Literals.MATERIAL__EXPANSION, 1e-7, 3e-4);
        if (material instanceof Steel steel) {
            within(material, ModelPackage.Literals.MATERIAL__E, 150e9, 250e9);
            within(material, ModelPackage.Literals.MATERIAL__G, 55e9, 100e9);
            within(material, ModelPackage.Literals.MATERIAL__POISSON, 0.2, 0.4);
            within(material, ModelPackage.Literals.MATERIAL__UNIT_WEIGHT, 60e3, 110e3);
            within(material, ModelPackage.Literals.MATERIAL__DENSITY, 6e3, 11e3);
            within(material, ModelPackage.Literals.STEEL__FY, 150e6, 1800e6);
            within(material, ModelPackage.Literals.STEEL__FU, Math.max(250e6, steel.getFy()), 2100e6);
        } else if (material instanceof Concrete) {
            within(material, ModelPackage.Literals.MATERIAL__E, 5e9, 60e9);
            within(material, ModelPackage.Literals.MATERIAL__G, 2e9, 30e9);
            within(material, ModelPackage.Literals.MATERIAL__POISSON, 0.05, 0.35);
            within(material, ModelPackage.Literals.MATERIAL__UNIT_WEIGHT, 10e3, 40e3);
            within(material, ModelPackage.Literals.MATERIAL__DENSITY, 1e3, 4e3);
            within(material, ModelPackage.Literals.CONCRETE__FC, 7e6, 150e6);
        } else {
            within(material, ModelPackage.Literals.MATERIAL__UNIT_WEIGHT, 0, 250e3);
        }
    }

    private void section(Section section) {
        if (section instanceof GeneralSection) {
            return;
        }
        SectionProperties p = SectionProperties.of(CrossSection.of(section).shape());
        near(section, ModelPackage.Literals.SECTION__A, p.area());
        near(section, ModelPackage.Literals.SECTION__I22, p.i22());
        near(section, ModelPackage.Literals.SECTION__I33, p.i33());
        near(section, ModelPackage.Literals.SECTION__S22, p.s22());
        near(section, ModelPackage.Literals.SECTION__S33, p.s33());
        near(section, ModelPackage.Literals.SECTION__Z22, p.z22());
        near(section, ModelPackage.Literals.SECTION__Z33, p.z33());
    }

    private void near(Section section, EAttribute property, double computed) {
        within(section, property, computed / STATED_OVER_COMPUTED, computed * STATED_OVER_COMPUTED);
    }

    /** An attribute of any bundle may give its range in SI units, as in {@code usual="2e8 8e8"}. */
    private void annotated(EObject object) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (object.eIsSet(attribute)) {
                Schema.usual(attribute).ifPresent(range -> within(object, attribute, range[0], range[1]));
                if (Schema.measure(attribute).orElse(Measure.NUMBER) == Measure.SECTION_LENGTH) {
                    within(object, attribute, -LARGEST_SECTION, LARGEST_SECTION);
                }
            }
        }
        object.eContents().forEach(this::annotated);
    }

    /** A zero is meant: it leaves something out. */
    private void within(EObject object, EAttribute attribute, double least, double most) {
        if (object.eIsSet(attribute)
                && object.eGet(attribute) instanceof Double value
                && value != 0
                && (value < least || value > most)) {
            Measure measure = Schema.measure(attribute).orElse(Measure.NUMBER);
            warnings.add(Problem.of(
                    object,
                    text(
                            "value.implausible",
                            attribute.getName(),
                            UnitSystem.SI.format(value, measure),
                            UnitSystem.SI.format(Math.max(0, least), measure),
                            UnitSystem.SI.format(most, measure))));
        }
    }
}
