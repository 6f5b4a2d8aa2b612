package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.design.engine.Engine;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a model's file and opens it. */
public final class OpenHandler extends AbstractHandler {
    private static final int ERRORS_SHOWN = 8;

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        var dialog = new FileDialog(window.getShell(), SWT.OPEN);
        dialog.setText(Words.of(text("open.title")));
        dialog.setFilterNames(Words.of(text("open.models")));
        dialog.setFilterExtensions(Engine.installed().files().endings().stream()
                .flatMap(ending -> Stream.of("*" + ending, "*" + ending.toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(";")));
        String chosen = dialog.open();
        if (chosen != null) {
            Path file = Path.of(chosen);
            try {
                ModelInput.open(file).show(window);
            } catch (InvalidModelException e) {
                List<Text> errors = e.problems().stream()
                        .limit(ERRORS_SHOWN)
                        .map(error -> error.in(String.valueOf(file.getFileName())))
                        .toList();
                MessageDialog.openError(
                        window.getShell(),
                        Words.of(text("open.failed")),
                        Words.of(Text.join("\n\n", errors)).replace("&", "&&"));
            }
        }
        return null;
    }
}
