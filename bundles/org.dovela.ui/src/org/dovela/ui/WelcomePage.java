package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dovela.design.engine.Engine;
import org.dovela.model.edit.Template;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.ui.widgets.Words;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.EditorPart;

/** The first page: templates, examples and recent files. */
public final class WelcomePage extends EditorPart {
    private static final PlainInput INPUT = new PlainInput() {
        @Override
        public String getName() {
            return Words.of(text("welcome.title"));
        }
    };

    private Optional<Composite> page = Optional.empty();

    static void show(IWorkbenchWindow window) {
        INPUT.show(window, "org.dovela.ui.welcome");
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        var body = new Composite(parent, SWT.NONE);
        page = Optional.of(body);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(28, 20)
                .spacing(40, 14)
                .applyTo(body);
        Label heading = Form.label(body, "Dovela");
        heading.setFont(JFaceResources.getHeaderFont());
        GridDataFactory.fillDefaults().span(3, 1).applyTo(heading);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(Form.label(body, Words.of(text("welcome.steps"))));
        Composite templates = column(body, text("welcome.new"));
        for (Template template : Template.values()) {
            link(templates, Words.of(template.title()), () -> NewModelDialog.open(window, template));
        }
        Composite examples = column(body, text("welcome.examples"));
        for (String name : List.of("ramp", "building", "viaduct", "worked/floor-beam")) {
            Path file = Path.of(System.getProperty("dovela.root", ""), "examples", name + ".dovela");
            link(examples, Words.of(text("example." + name)), () -> openCopy(window, file));
        }
        Composite recent = column(body, text("welcome.recent"));
        link(recent, Words.of(text("welcome.open")), () -> Dialogs.open(window));
        Settings.recent()
                .forEach(file -> link(recent, String.valueOf(file.getFileName()), () -> Dialogs.open(window, file))
                        .setToolTipText(file.toString()));
    }

    /** Saving an example asks for a file of the user's own. */
    private static void openCopy(IWorkbenchWindow window, Path file) {
        try {
            ModelInput.unsaved(Engine.installed().files().open(file).model(), Optional.empty())
                    .show(window);
        } catch (InvalidModelException e) {
            Dialogs.tell(text("open.failed"), file, e);
        }
    }

    private static Composite column(Composite parent, Text title) {
        var column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 7).applyTo(column);
        GridDataFactory.fillDefaults().applyTo(column);
        Form.label(column, Words.of(title)).setFont(JFaceResources.getBannerFont());
        return column;
    }

    private static Control link(Composite parent, String words, Runnable action) {
        var link = new org.eclipse.swt.widgets.Link(parent, SWT.NONE);
        link.setText("<a>" + words.replace("&", "&&").replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, _ -> action.run());
        return link;
    }

    @Override
    public void setFocus() {
        page.ifPresent(Control::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }
}
