package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dovela.design.view.Release;
import org.dovela.model.ModelPackage;
import org.dovela.model.edit.Category;
import org.dovela.model.edit.Template;
import org.dovela.ui.widgets.Words;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Carries out every command of the workbench, by the last word of its id. */
public final class Commands extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        String id = event.getCommand().getId();
        String name = id.substring(id.lastIndexOf('.') + 1);
        Entry.flush();
        switch (name) {
            case "new" -> NewModelDialog.open(window, Template.BUILDING);
            case "open" -> Dialogs.open(window);
            case "welcome" -> WelcomePage.show(window);
            case "preferences" -> preferences();
            case "install" -> new FeaturesDialog(FeaturesDialog.Tab.INSTALL).open();
            case "update" -> new FeaturesDialog(FeaturesDialog.Tab.INSTALLED).open();
            case "revert" -> new FeaturesDialog(FeaturesDialog.Tab.HISTORY).open();
            case "about" -> Dialogs.tell(text("about.title"), text("about.text", Release.version()));
            default -> {
                if (window.getActivePage().getActiveEditor() instanceof ModelEditor editor) {
                    execute(name, editor);
                }
            }
        }
        return null;
    }

    private static void execute(String name, ModelEditor editor) {
        OpenModel open = editor.model();
        Pointer pointer = editor.canvas().pointer();
        switch (name) {
            case "save" -> editor.save();
            case "saveAs" -> editor.doSaveAs();
            case "reload" -> editor.reload();
            case "undo" -> open.stack().undo();
            case "redo" -> open.stack().redo();
            case "delete" -> Edits.delete(open);
            case "move" -> Edits.move(open);
            case "replicate" -> Edits.replicate(open);
            case "divide" -> Edits.divide(open);
            case "merge" -> Edits.merge(open);
            case "selectGroup" -> Edits.selectGroup(open);
            case "select" -> pointer.use(Pointer.Tool.SELECT, Optional.empty());
            case "drawMember" -> Edits.draw(open, pointer, Pointer.Tool.MEMBER);
            case "drawShell" -> Edits.draw(open, pointer, Pointer.Tool.SHELL);
            case "section" -> Edits.assignSection(open);
            case "support" -> Edits.assignSupport(open);
            case "releases" -> Edits.assignReleases(open);
            case "load" -> Edits.assignLoad(open).ifPresent(editor.canvas()::showLoads);
            case "group" -> Edits.add(open, new Category(open.model(), ModelPackage.Literals.MODEL__GROUPS));
            case "fit" -> editor.canvas().viewport().fit();
            case "run" -> open.run();
            case "accept" -> open.acceptProposal();
            case "report" -> ReportDialog.open(open, editor.input().file().orElse(Path.of("dovela")));
            case "cancel" -> {
                open.cancel();
                ReportJob.cancelAll();
            }
            default -> throw new IllegalArgumentException("No command " + name);
        }
    }

    private static void preferences() {
        var form = new Form(text("preferences.title"));
        List<String> languages = List.of("", "es", "en");
        List<String> themes = List.of("", "light", "dark");
        Supplier<String> language = form.choice(
                text("preferences.language"),
                languages,
                key -> Words.of(text("choice." + key)),
                languages.indexOf(Settings.get(Settings.LANGUAGE)));
        Supplier<String> theme = form.choice(
                text("preferences.theme"),
                themes,
                key -> Words.of(text("choice." + key)),
                themes.indexOf(Settings.get(Settings.THEME)));
        form.note(text("preferences.restart"));
        form.run(() -> {
            Settings.put(Settings.LANGUAGE, language.get());
            Settings.put(Settings.THEME, theme.get());
            return Optional.empty();
        });
    }
}
