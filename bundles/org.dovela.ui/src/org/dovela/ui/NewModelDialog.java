package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.engine.Engine;
import org.dovela.model.Model;
import org.dovela.model.edit.EditException;
import org.dovela.model.edit.Quantities;
import org.dovela.model.edit.Template;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.scene.Layer;
import org.dovela.ui.scene.Scene;
import org.dovela.ui.scene.StructureScene;
import org.dovela.ui.scene.Viewport;
import org.dovela.ui.widgets.Palette;
import org.dovela.ui.widgets.Words;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;

/** Starts a model from a template, drawing it as its figures are typed. */
final class NewModelDialog extends Form {
    private static final int MOST_PREVIEWED = 20_000;

    private final IWorkbenchWindow window;
    private final List<org.eclipse.swt.widgets.Text> figures = new ArrayList<>();
    private Template template;
    private Optional<Viewport> preview = Optional.empty();

    private NewModelDialog(IWorkbenchWindow window, Template first) {
        super(text("new.title"));
        this.window = window;
        template = first;
    }

    static void open(IWorkbenchWindow window, Template first) {
        var dialog = new NewModelDialog(window, first);
        dialog.run(() -> dialog.attempt(dialog::start));
    }

    private void start() {
        Model model = template.build(values());
        model.getCodes().addAll(Engine.installed().settingsFor(model));
        ModelInput.unsaved(model, Optional.empty()).show(window);
    }

    @Override
    void fill(Composite area) {
        var side = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults().hint(330, 410).applyTo(side);
        var kinds = new Combo(side, SWT.READ_ONLY);
        kinds.setItems(
                Stream.of(Template.values()).map(each -> Words.of(each.title())).toArray(String[]::new));
        kinds.select(template.ordinal());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(kinds);
        var fields = new Composite(side, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(fields);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(fields);
        preview = Optional.of(new Viewport(area));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(480, 410)
                .applyTo(preview.get().canvas());
        kinds.addListener(SWT.Selection, _ -> {
            template = Template.values()[kinds.getSelectionIndex()];
            showFigures(fields);
        });
        showFigures(fields);
    }

    private void showFigures(Composite fields) {
        Stream.of(fields.getChildren()).forEach(Control::dispose);
        figures.clear();
        for (Template.Figure figure : template.figures()) {
            String unit = UnitSystem.SI.display(figure.measure()).label();
            label(fields, Words.of(figure.title()) + (unit.isEmpty() ? "" : " (" + unit + ")"));
            var entry = new org.eclipse.swt.widgets.Text(fields, SWT.BORDER);
            entry.setText(Quantities.show(figure.usual(), figure.measure(), UnitSystem.SI));
            entry.addListener(SWT.Modify, _ -> redraw());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(entry);
            figures.add(entry);
        }
        fields.layout();
        redraw();
    }

    private double[] values() {
        return IntStream.range(0, figures.size())
                .mapToDouble(k -> Quantities.parse(
                        figures.get(k).getText(), template.figures().get(k).measure(), UnitSystem.SI))
                .toArray();
    }

    private void redraw() {
        complain(attempt(() -> {
            double[] values = values();
            if (template != Template.BUILDING && template != Template.CONCRETE_BUILDING
                    || 3 * values[0] * values[2] * values[4] < MOST_PREVIEWED) {
                var scene = new Scene();
                new StructureScene(scene, _ -> true, EnumSet.of(Layer.SUPPORTS, Layer.EXTRUDED))
                        .draw(template.build(values), _ -> Palette.STEEL);
                preview.ifPresent(view -> view.show(scene, true));
            }
        }));
    }

    private Optional<Text> attempt(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (EditException e) {
            return Optional.of(e.reason());
        }
    }
}
