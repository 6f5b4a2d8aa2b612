package org.dovela.model.edit;

import static org.dovela.model.edit.Texts.text;

import java.util.List;
import org.dovela.model.CatalogueSection;
import org.dovela.model.Concrete;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Material;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.Nature;
import org.dovela.model.Steel;
import org.dovela.model.Support;
import org.dovela.model.derived.Bars;
import org.dovela.model.internal.Schema;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Labels;
import org.dovela.model.units.Distance;
import org.dovela.model.units.Measure;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Gives a new object the values that it needs to be saved and drawn. */
final class Defaults {
    private Defaults() {}

    static void fill(EObject object) {
        int taken = 0;
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (feature.isRequired()
                    && !feature.isMany()
                    && feature instanceof EReference part
                    && part.isContainment()) {
                object.eSet(part, part(part.getEReferenceType()));
            } else if (feature.isRequired() && !feature.isMany() && feature instanceof EReference reference) {
                List<Named> candidates = Fields.candidates(object, reference);
                if (candidates.isEmpty()) {
                    throw new EditException(text("edit.needsFirst", Labels.of(reference.getEReferenceType())));
                }
                // The two ends of a member start as different joints.
                object.eSet(
                        feature,
                        candidates.get(candidates.getFirst() instanceof Joint ? taken++ % candidates.size() : 0));
            } else if (feature.isRequired() && feature.getEType().getInstanceClass() == Distance.class) {
                object.eSet(feature, Distance.fraction(0.5));
            } else if (feature.isRequired()
                    && Schema.measure(feature).orElse(Measure.NUMBER) == Measure.SECTION_LENGTH) {
                object.eSet(feature, feature.getName().matches("t[fw]?") ? 0.01 : 0.3);
            }
        }
        switch (object) {
            case Material material -> material(material);
            case CatalogueSection section -> section.setShape("IPE300");
            case Support support -> support.getFixed().addAll(Dof.VALUES);
            case LoadPattern pattern -> pattern.setNature(Nature.LIVE);
            default -> {}
        }
    }

    /** A572 grade 50, or a concrete of 28 MPa with the modulus of NSR-10 C.8.5.1. */
    private static void material(Material material) {
        boolean steel = material instanceof Steel;
        material.setE(steel ? 200e9 : 24.87e9);
        material.setPoisson(steel ? 0.3 : 0.2);
        material.setUnitWeight(steel ? 77e3 : 24e3);
        material.setExpansion(steel ? 1.2e-5 : 1e-5);
        if (material instanceof Steel own) {
            own.setFy(345e6);
            own.setFu(450e6);
        } else if (material instanceof Concrete own) {
            own.setFc(28e6);
        }
    }

    private static EObject part(EClass kind) {
        if (kind == ModelPackage.Literals.BAR_GROUP) {
            return Bars.group(4, Bar.number(5));
        }
        if (kind == ModelPackage.Literals.SPACED_BARS) {
            return Bars.spaced(Bar.number(3), 0.1);
        }
        EObject part = EcoreUtil.create(kind);
        fill(part);
        return part;
    }
}
