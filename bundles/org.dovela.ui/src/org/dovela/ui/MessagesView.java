package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.Optional;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The errors and warnings of the last run. */
public final class MessagesView extends ModelView {
    public static final String ID = "org.dovela.ui.messages";

    @Override
    Content createContent(Composite parent) {
        var page = new Page(parent);
        return new Content() {
            @Override
            public Control control() {
                return page.control();
            }

            @Override
            public void show(Optional<OpenModel> model) {
                page.clear();
                model.map(OpenModel::snapshot).ifPresent(snapshot -> {
                    snapshot.errors().forEach(error -> write(page, text("messages.error"), error));
                    snapshot.warnings().forEach(warning -> write(page, text("messages.warning"), warning));
                    if (snapshot.errors().isEmpty() && snapshot.warnings().isEmpty()) {
                        page.line(Words.of(text("messages.none")), Page.Style.QUIET);
                    }
                });
                page.show();
            }
        };
    }

    private static void write(Page page, Text kind, Problem problem) {
        page.write(
                Words.of(problem.line() > 0 ? text("messages.atLine", kind, problem.line()) : kind) + ": ",
                Page.Style.STRONG);
        page.line(Words.of(problem.message()), Page.Style.PLAIN);
    }
}
