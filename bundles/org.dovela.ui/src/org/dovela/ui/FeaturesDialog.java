package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dovela.install.Features;
import org.dovela.install.InstallException;
import org.dovela.install.Offer;
import org.dovela.install.Revision;
import org.dovela.model.text.Text;
import org.dovela.ui.widgets.Words;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Installs, updates, uninstalls and reverts features. p2's own dialogs speak only English. */
final class FeaturesDialog extends org.eclipse.jface.dialogs.Dialog {
    /** Its tabs. */
    enum Tab {
        INSTALL,
        INSTALLED,
        HISTORY
    }

    /** Work that may wait for a site. It returns what the dialog then does. */
    private interface Task {
        Runnable run(Features features) throws InstallException;
    }

    private interface Alteration {
        List<Text> make(Features features) throws InstallException;
    }

    private static final String SITE = "site";
    private static final int RESTART = IDialogConstants.CLIENT_ID;

    private final Tab first;
    private final Display display = Display.getCurrent();
    private final Map<Tab, Table> tables = new EnumMap<>(Tab.class);
    private Supplier<String> site = () -> "";
    private Consumer<Text> say = _ -> {};
    private Optional<Job> working = Optional.empty();

    FeaturesDialog(Tab first) {
        super(Dialogs.parent());
        this.first = first;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Words.of(text("features.title")));
        var area = (Composite) super.createDialogArea(parent);
        siteRow(area);
        var tabs = new TabFolder(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        Composite offered = tab(tabs, Tab.INSTALL, "name", "feature", "version", "category");
        button(offered, "list", this::list);
        button(
                offered,
                "install",
                () -> chosen(
                        Tab.INSTALL,
                        Offer.class,
                        offer -> alter(features -> features.install(offer.id(), offer.site(), this::consent))));
        Composite installed = tab(tabs, Tab.INSTALLED, "name", "feature", "version", "site");
        button(installed, "updateAll", () -> update(""));
        button(installed, "update", () -> chosen(Tab.INSTALLED, Offer.class, offer -> update(offer.id())));
        button(
                installed,
                "uninstall",
                () -> chosen(Tab.INSTALLED, Offer.class, offer -> alter(features -> features.uninstall(offer.id()))));
        Composite history = tab(tabs, Tab.HISTORY, "setup", "date", "change");
        button(history, "undo", () -> alter(features -> features.revert(OptionalInt.empty())));
        button(
                history,
                "revert",
                () -> chosen(
                        Tab.HISTORY,
                        Revision.class,
                        old -> alter(features -> features.revert(OptionalInt.of(old.number())))));
        tabs.setSelection(first.ordinal());
        var status = new org.eclipse.swt.widgets.Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .hint(760, convertHeightInCharsToPixels(4))
                .applyTo(status);
        say = words -> status.setText(Words.of(words));
        display.asyncExec(() -> start(features -> refresh(features, text("features.hint"))));
        return area;
    }

    private void siteRow(Composite area) {
        var row = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
        GridDataFactory.fillDefaults().applyTo(row);
        Form.label(row, Words.of(text("features.site")));
        var entry = new org.eclipse.swt.widgets.Text(row, SWT.BORDER);
        entry.setMessage(Words.of(text("features.siteHint")));
        entry.setText(Settings.get(SITE));
        entry.addListener(SWT.DefaultSelection, _ -> list());
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(entry);
        site = () -> entry.getText().strip();
        Consumer<@Nullable String> take = chosen -> {
            if (chosen != null) {
                entry.setText(chosen);
                list();
            }
        };
        button(row, "folder", () -> take.accept(new DirectoryDialog(getShell()).open()));
        button(row, "zip", () -> {
            var dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setFilterExtensions("*.zip");
            take.accept(dialog.open());
        });
    }

    /** Returns the place for its buttons. */
    private Composite tab(TabFolder tabs, Tab tab, String... columns) {
        var page = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        var item = new TabItem(tabs, SWT.NONE);
        item.setText(Words.of(text("features.tab." + tab.name().toLowerCase(Locale.ROOT))));
        item.setControl(page);
        var table = new Table(page, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 200).applyTo(table);
        for (String column : columns) {
            new TableColumn(table, SWT.NONE).setText(Words.of(text("features." + column)));
        }
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        tables.put(tab, table);
        var buttons = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
        return buttons;
    }

    private static void button(Composite parent, String key, Runnable action) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(Words.of(text("features.do." + key)));
        button.addListener(SWT.Selection, _ -> action.run());
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, RESTART, Words.of(text("features.do.restart")), false)
                .setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, Words.of(text("features.do.close")), false);
    }

    @Override
    protected void buttonPressed(int button) {
        close();
        if (button == RESTART) {
            display.asyncExec(Application::restart);
        }
    }

    @Override
    public boolean close() {
        working.ifPresent(Job::cancel);
        return super.close();
    }

    private <T> void chosen(Tab tab, Class<T> kind, Consumer<T> action) {
        Stream.of(tables.get(tab).getSelection())
                .findFirst()
                .ifPresentOrElse(
                        row -> action.accept(kind.cast(row.getData())), () -> say.accept(text("features.choose")));
    }

    private <T> void fill(Tab tab, List<T> rows, Function<T, List<String>> cells) {
        Table table = tables.get(tab);
        table.removeAll();
        for (T row : rows) {
            var item = new TableItem(table, SWT.NONE);
            item.setText(cells.apply(row).toArray(String[]::new));
            item.setData(row);
        }
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        if (rows.size() == 1) {
            table.setSelection(0);
        }
    }

    private void list() {
        String address = site.get();
        Settings.put(SITE, address);
        start(features -> {
            List<Offer> offers = features.offered(address);
            return () -> {
                fill(
                        Tab.INSTALL,
                        offers,
                        each -> List.of(Words.of(each.name()), each.id(), each.version(), each.category()));
                say.accept(text("features.offered", offers.size()));
            };
        });
    }

    private void update(String id) {
        String address = site.get();
        alter(features -> features.update(id, address, this::consent));
    }

    private void alter(Alteration alteration) {
        start(features -> {
            List<Text> changes = alteration.make(features);
            Runnable refresh = refresh(
                    features,
                    changes.isEmpty()
                            ? text("features.unchanged")
                            : text("features.changed", Text.join("; ", changes)));
            return () -> {
                refresh.run();
                getButton(RESTART).setEnabled(getButton(RESTART).getEnabled() || !changes.isEmpty());
            };
        });
    }

    private Runnable refresh(Features features, Text news) throws InstallException {
        List<Offer> installed = features.installed();
        List<Revision> history = features.history();
        return () -> {
            fill(
                    Tab.INSTALLED,
                    installed,
                    each -> List.of(Words.of(each.name()), each.id(), each.version(), each.site()));
            fill(
                    Tab.HISTORY,
                    history.reversed(),
                    each -> List.of(
                            Integer.toString(each.number()), each.date(), Words.of(Text.join("; ", each.changes()))));
            say.accept(news);
        };
    }

    /** Refusing is the first button, so that a stray Enter installs nothing. */
    private boolean consent(List<Text> doubts) {
        Text list = Text.join("\n", doubts.subList(0, Math.min(doubts.size(), 10)));
        return display.syncCall(() -> isOpen()
                && Dialogs.ask(
                                text("features.trustTitle"),
                                text("features.trust", doubts.size(), list),
                                text("button.cancel"),
                                text("features.do.trust"))
                        == 1);
    }

    private boolean isOpen() {
        return getShell() != null && !getShell().isDisposed();
    }

    private void start(Task task) {
        if (!isOpen() || working.isPresent()) {
            return;
        }
        // Disabling sends the focus to Close, where the next Enter would end the dialog.
        Control focus = Objects.requireNonNullElse(display.getFocusControl(), getDialogArea());
        getDialogArea().setEnabled(false);
        say.accept(text("features.working"));
        working = Optional.of(Job.create(Words.of(text("features.title")), monitor -> {
            Runnable outcome = attempt(task, monitor);
            display.asyncExec(() -> {
                working = Optional.empty();
                if (isOpen()) {
                    getDialogArea().setEnabled(true);
                    (focus.isDisposed() ? getDialogArea() : focus).setFocus();
                    outcome.run();
                }
            });
        }));
        working.get().schedule();
    }

    private Runnable attempt(Task task, IProgressMonitor monitor) {
        try {
            return task.run(new Features(monitor));
        } catch (InstallException e) {
            return () -> say.accept(e.reason());
        } catch (OperationCanceledException e) {
            return () -> say.accept(text("features.hint"));
        } catch (RuntimeException e) {
            ILog.of(FeaturesDialog.class).error("The features could not be changed", e);
            return () -> say.accept(text("status.fault", e));
        }
    }
}
