package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.design.engine.Engine;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.ui.widgets.Words;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Questions and messages. Their buttons are named here, because the platform's speak only English. */
final class Dialogs {
    private static final int ERRORS_SHOWN = 8;

    private Dialogs() {}

    static org.eclipse.swt.widgets.Shell parent() {
        org.eclipse.swt.widgets.Shell active = Display.getCurrent().getActiveShell();
        return active != null
                ? active
                : PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    /** The index of the button that was chosen, or -1. */
    static int ask(Text title, Text question, Text... buttons) {
        String[] labels = Stream.of(buttons).map(Words::of).toArray(String[]::new);
        return new MessageDialog(
                        parent(),
                        Words.of(title),
                        null,
                        Words.of(question).replace("&", "&&"),
                        MessageDialog.NONE,
                        0,
                        labels)
                .open();
    }

    static void tell(Text title, Text message) {
        ask(title, message, text("button.ok"));
    }

    static void tell(Text title, Path file, InvalidModelException failure) {
        tell(
                title,
                Text.join(
                        "\n\n",
                        failure.problems().stream()
                                .limit(ERRORS_SHOWN)
                                .map(error -> error.in(String.valueOf(file.getFileName())))
                                .toList()));
    }

    static void open(IWorkbenchWindow window) {
        var dialog = new FileDialog(window.getShell(), SWT.OPEN);
        dialog.setText(Words.of(text("open.title")));
        dialog.setFilterNames(Words.of(text("open.models")));
        dialog.setFilterExtensions(Engine.installed().files().endings().stream()
                .flatMap(ending -> Stream.of("*" + ending, "*" + ending.toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(";")));
        Optional.ofNullable(dialog.open()).ifPresent(chosen -> open(window, Path.of(chosen)));
    }

    static void open(IWorkbenchWindow window, Path file) {
        BusyIndicator.showWhile(Display.getCurrent(), () -> {
            try {
                ModelInput.open(file).show(window);
            } catch (InvalidModelException e) {
                tell(text("open.failed"), file, e);
            }
        });
    }

    static Optional<Path> saveAs(ModelInput input) {
        var dialog = new FileDialog(parent(), SWT.SAVE);
        dialog.setText(Words.of(text("save.title")));
        dialog.setFilterExtensions("*.dovela");
        dialog.setFilterPath(input.file()
                .map(Path::getParent)
                .orElse(Path.of("").toAbsolutePath())
                .toString());
        dialog.setFileName(input.getName().replaceFirst("\\.[^.]*$", "") + ".dovela");
        return Optional.ofNullable(dialog.open())
                .map(name -> Path.of(name.endsWith(".dovela") ? name : name + ".dovela"))
                .filter(file -> !Files.exists(file)
                        || ask(
                                        text("save.title"),
                                        text("save.replace", file),
                                        text("button.replace"),
                                        text("button.cancel"))
                                == 0);
    }
}
