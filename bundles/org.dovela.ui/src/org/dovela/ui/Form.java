package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dovela.model.edit.Quantities;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.Palette;
import org.dovela.ui.widgets.Words;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;

/** A dialog of a few fields. It stays open, with the reason, until they are accepted. */
class Form extends org.eclipse.jface.dialogs.Dialog {
    private final Text title;
    private final List<Consumer<Composite>> parts = new ArrayList<>();
    private final List<Combo> lists = new ArrayList<>();
    private final List<org.eclipse.swt.widgets.Text> entries = new ArrayList<>();
    private final List<Button> boxes = new ArrayList<>();
    private Optional<Label> complaint = Optional.empty();
    private Supplier<Optional<Text>> action = Optional::empty;

    Form(Text title) {
        super(Dialogs.parent());
        this.title = title;
    }

    static Label label(Composite parent, String words) {
        var label = new Label(parent, SWT.NONE);
        label.setText(words.replace("&", "&&"));
        return label;
    }

    /** Adds a field for a quantity, and returns what reads it in SI units. */
    DoubleSupplier quantity(Text name, Measure measure, UnitSystem units, double value) {
        int index = parts.size();
        String unit = units.display(measure).label();
        parts.add(parent -> {
            label(parent, Words.of(name) + (unit.isEmpty() ? "" : " (" + unit + ")"));
            var entry = new org.eclipse.swt.widgets.Text(parent, SWT.BORDER);
            entry.setText(Quantities.show(value, measure, units));
            entry.setData(index);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(160, SWT.DEFAULT)
                    .applyTo(entry);
            entries.add(entry);
        });
        return () -> Quantities.parse(find(entries, index).getText(), measure, units);
    }

    <T> Supplier<T> choice(Text name, List<T> choices, Function<T, String> label, int chosen) {
        int index = parts.size();
        parts.add(parent -> {
            label(parent, Words.of(name));
            var list = new Combo(parent, SWT.READ_ONLY);
            list.setItems(choices.stream().map(label).toArray(String[]::new));
            list.select(Math.max(0, chosen));
            list.setData(index);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
            lists.add(list);
        });
        return () -> choices.get(find(lists, index).getSelectionIndex());
    }

    BooleanSupplier tick(Text name, boolean ticked) {
        int index = parts.size();
        parts.add(parent -> {
            var box = new Button(parent, SWT.CHECK);
            box.setText(Words.of(name));
            box.setSelection(ticked);
            box.setData(index);
            boxes.add(box);
        });
        return () -> find(boxes, index).getSelection();
    }

    void note(Text words) {
        parts.add(parent -> GridDataFactory.fillDefaults().span(2, 1).applyTo(label(parent, Words.of(words))));
    }

    private static <T extends Widget> T find(List<T> widgets, int index) {
        return widgets.stream()
                .filter(widget -> widget.getData().equals(index))
                .findFirst()
                .orElseThrow();
    }

    /** @param accept does the work, or returns why it cannot */
    void run(Supplier<Optional<Text>> accept) {
        action = accept;
        open();
    }

    void edit(OpenModel model, Runnable changes) {
        run(() -> model.tryEdit(changes));
    }

    void complain(Optional<Text> reason) {
        complaint.ifPresent(
                label -> label.setText(reason.map(Words::of).orElse("").replace("&", "&&")));
    }

    /** Fills the dialog, whose layout has two columns. */
    void fill(Composite area) {
        parts.forEach(part -> part.accept(area));
        entries.stream().findFirst().ifPresent(org.eclipse.swt.widgets.Text::selectAll);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Words.of(title));
        var area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        fill(area);
        var label = new Label(area, SWT.WRAP);
        label.setForeground(Palette.of(label).alarm());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(340, convertHeightInCharsToPixels(3))
                .applyTo(label);
        complaint = Optional.of(label);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, Words.of(text("button.ok")), true);
        createButton(parent, IDialogConstants.CANCEL_ID, Words.of(text("button.cancel")), false);
    }

    @Override
    protected void okPressed() {
        Optional<Text> refusal = action.get();
        complain(refusal);
        if (refusal.isEmpty()) {
            super.okPressed();
        }
    }
}
