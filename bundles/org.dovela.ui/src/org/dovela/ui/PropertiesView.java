package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dovela.model.ModelPackage;
import org.dovela.model.Section;
import org.dovela.model.edit.Fields;
import org.dovela.model.edit.Labels;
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
        private final Map<EStructuralFeature, Entry> entries = new LinkedHashMap<>();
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
                            Fields.of(alike.getFirst().eClass()).stream()
                                    .map(feature -> open.fields().choices(alike.getFirst(), feature))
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
                for (EStructuralFeature feature : Fields.of(objects.getFirst().eClass())) {
                    if (objects.size() == 1 || feature != ModelPackage.Literals.NAMED__NAME) {
                        Form.label(body, open.fields().title(feature));
                        entries.put(
                                feature,
                                new Entry(
                                        body,
                                        open.fields().choices(objects.getFirst(), feature),
                                        value -> commit(open, feature, value)));
                    }
                }
            });
            scroll.setContent(body);
            scroll.setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        }

        private void commit(OpenModel open, EStructuralFeature feature, String value) {
            List<EObject> targets = objects;
            if (entries.containsKey(feature)) {
                open.edit(() -> targets.forEach(object -> open.fields().set(object, feature, value)));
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
            entries.forEach((feature, entry) -> {
                String value = open.fields().get(first, feature);
                boolean same = objects.stream()
                        .allMatch(object -> open.fields().get(object, feature).equals(value));
                entry.show(!same ? "…" : value.length() > LONGEST ? value.substring(0, LONGEST) + "…" : value);
                entry.control()
                        .setToolTipText(
                                feature instanceof EReference part && part.isContainment()
                                        ? Words.of(text(
                                                part.isMany() ? "properties.terms" : "properties.part",
                                                part.getEReferenceType().getEAllStructuralFeatures().stream()
                                                        .map(EStructuralFeature::getName)
                                                        .collect(Collectors.joining(", "))))
                                        : null);
            });
        }
    }
}
