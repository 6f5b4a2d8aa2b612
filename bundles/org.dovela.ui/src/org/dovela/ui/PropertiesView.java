package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovela.model.ModelPackage;
import org.dovela.model.Section;
import org.dovela.model.edit.Slot;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.ui.scene.SectionFigure;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The fields of the selection, or of the model where nothing is selected. An edit goes to all that have the field. */
public final class PropertiesView extends ModelView {
    public static final String ID = "org.dovela.ui.properties";

    private static final int LONGEST = 4000;

    @Override
    Content createContent(Composite parent) {
        return new Panel(parent);
    }

    private static final class Panel implements Content {
        private final ScrolledComposite scroll;
        private final Map<Slot, Entry> entries = new LinkedHashMap<>();
        private final List<Control> live = new ArrayList<>();
        private List<Object> layout = List.of();
        private List<EObject> objects = List.of();
        private int revision;

        Panel(Composite parent) {
            scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
            scroll.setExpandHorizontal(true);
            scroll.setExpandVertical(true);
            scroll.setShowFocusedControl(true);
        }

        @Override
        public Control control() {
            return scroll;
        }

        @Override
        public void show(Optional<OpenModel> model) {
            List<EObject> chosen = model.map(
                            open -> open.selection().isEmpty() ? List.<EObject>of(open.model()) : open.selection())
                    .orElse(List.of());
            List<EObject> alike = chosen.stream()
                    .filter(object -> object.eClass() == chosen.getFirst().eClass())
                    .toList();
            if (alike.equals(objects) && model.map(OpenModel::revision).orElse(0) == revision) {
                return;
            }
            objects = alike;
            revision = model.map(OpenModel::revision).orElse(0);
            List<Object> next = model.map(open -> List.of(
                            open,
                            alike.getFirst().eClass(),
                            open.units(),
                            alike.size() > 1,
                            Slot.of(alike.getFirst().eClass()).stream()
                                    .map(slot -> open.fields().choices(alike.getFirst(), slot.feature()))
                                    .toList()))
                    .orElse(List.of());
            if (!next.equals(layout)) {
                layout = next;
                rebuild(model);
            }
            model.ifPresent(this::fill);
        }

        private void rebuild(Optional<OpenModel> model) {
            entries.clear();
            live.clear();
            Optional.ofNullable(scroll.getContent()).ifPresent(old -> {
                old.setVisible(false);
                // One of its fields may be in the middle of an event.
                old.getDisplay().asyncExec(old::dispose);
            });
            var body = new Composite(scroll, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .numColumns(2)
                    .margins(6, 6)
                    .spacing(6, 2)
                    .applyTo(body);
            model.ifPresent(open -> {
                Label title = Form.label(body, "");
                title.setFont(JFaceResources.getBannerFont());
                GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(title);
                live.add(title);
                if (objects.getFirst() instanceof Section) {
                    live.add(SectionFigure.create(
                            body,
                            () -> objects.stream()
                                    .filter(Section.class::isInstance)
                                    .map(Section.class::cast)
                                    .findFirst(),
                            open.units()));
                }
                addFields(body, open);
            });
            scroll.setContent(body);
            scroll.setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        }

        private void addFields(Composite body, OpenModel open) {
            Optional<EReference> part = Optional.empty();
            for (Slot slot : Slot.of(objects.getFirst().eClass())) {
                if (!slot.part().equals(part)) {
                    part = slot.part();
                    Label heading = Form.label(body, Words.of(Labels.of(part.orElseThrow())));
                    heading.setFont(JFaceResources.getBannerFont());
                    GridDataFactory.fillDefaults().span(2, 1).indent(0, 8).applyTo(heading);
                }
                if (objects.size() == 1 || slot.feature() != ModelPackage.Literals.NAMED__NAME) {
                    Form.label(body, open.fields().title(slot.feature()));
                    entries.put(
                            slot,
                            new Entry(
                                    body,
                                    open.fields().choices(objects.getFirst(), slot.feature()),
                                    value -> commit(open, slot, value)));
                }
            }
        }

        private void commit(OpenModel open, Slot slot, String value) {
            List<EObject> targets = objects;
            if (entries.containsKey(slot)) {
                open.edit(() -> targets.forEach(object -> slot.set(object, open.fields(), value)));
                fill(open);
            }
        }

        private void fill(OpenModel open) {
            EObject first = objects.getFirst();
            ((Label) live.getFirst())
                    .setText(Words.of(
                                    objects.size() == 1
                                            ? Labels.title(first)
                                            : text("properties.many", Labels.of(first.eClass()), objects.size()))
                            .replace("&", "&&"));
            live.forEach(Control::redraw);
            entries.forEach((slot, entry) -> {
                String value = slot.get(first, open.fields());
                boolean same = objects.stream()
                        .allMatch(object -> slot.get(object, open.fields()).equals(value));
                entry.show(!same ? "…" : value.length() > LONGEST ? value.substring(0, LONGEST) + "…" : value);
                entry.control()
                        .setToolTipText(advice(slot.feature()).map(Words::of).orElse(""));
            });
        }

        /** How to type a list. */
        private static Optional<Text> advice(EStructuralFeature feature) {
            if (feature instanceof EReference terms && terms.isContainment()) {
                return Optional.of(text(
                        "properties.terms",
                        Text.join(
                                ", ",
                                terms.getEReferenceType().getEAllStructuralFeatures().stream()
                                        .map(Labels::of)
                                        .toList())));
            }
            return feature.isMany() && feature.getEType() instanceof EEnum choices
                    ? Optional.of(Text.join(
                            "; ",
                            choices.getELiterals().stream().map(Labels::of).toList()))
                    : Optional.empty();
        }
    }
}
