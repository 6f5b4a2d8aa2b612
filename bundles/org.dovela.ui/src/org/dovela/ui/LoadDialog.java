package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dovela.model.LoadPattern;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.edit.Assignments;
import org.dovela.model.edit.Category;
import org.dovela.model.edit.Fields;
import org.dovela.model.text.Labels;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Asks for a load on the selection: its pattern, its kind, and the values of that kind. */
final class LoadDialog extends Form {
    private final OpenModel open;
    private final List<EClass> kinds;
    private final Map<EAttribute, Supplier<String>> values = new LinkedHashMap<>();
    private final Supplier<LoadPattern> pattern;
    private EClass kind;

    LoadDialog(OpenModel open, List<EClass> kinds) {
        super(text("load.title"));
        this.open = open;
        this.kinds = kinds;
        kind = kinds.contains(ModelPackage.Literals.DISTRIBUTED_LOAD)
                ? ModelPackage.Literals.DISTRIBUTED_LOAD
                : kinds.getFirst();
        pattern = choice(
                Labels.of(ModelPackage.Literals.LOAD_PATTERN), open.model().getPatterns(), Named::getName, 0);
    }

    void ask(Consumer<EObject> added) {
        edit(open, () -> {
            EObject load = Assignments.add(
                    new Category(pattern.get(), ModelPackage.Literals.LOAD_PATTERN__LOADS), kind, open.selection());
            values.forEach((attribute, value) -> open.fields().set(load, attribute, value.get()));
            added.accept(load);
        });
    }

    @Override
    void fill(Composite area) {
        super.fill(area);
        label(area, Words.of(text("add.kind")));
        var list = new Combo(area, SWT.READ_ONLY);
        list.setItems(kinds.stream().map(each -> Words.of(Labels.of(each))).toArray(String[]::new));
        list.select(kinds.indexOf(kind));
        GridDataFactory.fillDefaults().applyTo(list);
        var fields = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(fields);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(fields);
        list.addListener(SWT.Selection, _ -> {
            kind = kinds.get(list.getSelectionIndex());
            showFields(fields);
            getShell().pack();
        });
        showFields(fields);
    }

    private void showFields(Composite parent) {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
        values.clear();
        EObject blank = EcoreUtil.create(kind);
        for (EStructuralFeature feature : Fields.of(kind)) {
            if (feature instanceof EAttribute attribute) {
                label(parent, open.fields().title(attribute));
                var entry = new Entry(parent, open.fields().choices(blank, attribute), _ -> {});
                entry.show(attribute.isRequired() ? "" : open.fields().get(blank, attribute));
                values.put(attribute, entry::value);
            }
        }
        parent.layout();
        parent.getChildren()[1].setFocus();
    }
}
