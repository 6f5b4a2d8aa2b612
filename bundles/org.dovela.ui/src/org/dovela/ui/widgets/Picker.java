package org.dovela.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dovela.model.text.Text;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A list in a toolbar that keeps its choice, by name, when it is filled again. */
public final class Picker<T> {
    private final Combo combo;
    private List<T> choices = List.of();

    public Picker(Composite parent, Text tip, int width, Runnable onPick) {
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(Words.of(tip));
        combo.setVisibleItemCount(24);
        combo.setLayoutData(new RowData(width, SWT.DEFAULT));
        combo.addListener(SWT.Selection, _ -> onPick.run());
    }

    public void offer(List<T> next, Function<T, String> label) {
        String[] labels = next.stream().map(label).toArray(String[]::new);
        int same = picked().map(next::indexOf).orElse(-1);
        choices = next;
        if (!Arrays.equals(labels, combo.getItems())) {
            int kept = same >= 0 ? same : List.of(labels).indexOf(combo.getText());
            combo.setItems(labels);
            combo.select(Math.max(0, kept));
        }
        combo.setEnabled(!next.isEmpty());
    }

    public Optional<T> picked() {
        int index = combo.getSelectionIndex();
        return index < 0 || index >= choices.size() ? Optional.empty() : Optional.of(choices.get(index));
    }

    public void disable() {
        combo.setEnabled(false);
    }

    public void pick(T choice) {
        combo.select(choices.indexOf(choice));
    }
}
