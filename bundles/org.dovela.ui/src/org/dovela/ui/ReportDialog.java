package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.model.Chapter;
import org.dovela.model.ModelFactory;
import org.dovela.model.ModelPackage;
import org.dovela.model.Passage;
import org.dovela.model.ReportLanguage;
import org.dovela.model.ReportSettings;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.report.ReportFormat;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;

/** Asks what the report is to hold and where it goes. The choices are saved in the model, as one edit. */
final class ReportDialog extends Form {
    private static final List<EAttribute> COVER = List.of(
            ModelPackage.Literals.REPORT_SETTINGS__PROJECT,
            ModelPackage.Literals.REPORT_SETTINGS__CLIENT,
            ModelPackage.Literals.REPORT_SETTINGS__PLACE,
            ModelPackage.Literals.REPORT_SETTINGS__ENGINEER,
            ModelPackage.Literals.REPORT_SETTINGS__LICENCE,
            ModelPackage.Literals.REPORT_SETTINGS__DATE,
            ModelPackage.Literals.REPORT_SETTINGS__LOGO);

    private final OpenModel open;
    private final Path folder;
    private final ReportSettings settings;
    private String target;

    private ReportDialog(OpenModel open, Path file) {
        super(text("report.title"));
        this.open = open;
        folder = file.toAbsolutePath().getParent();
        target = folder.resolve(file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ReportFormat.PDF.ending())
                .toString();
        settings = open.model().getReport() == null
                ? ModelFactory.eINSTANCE.createReportSettings()
                : EcoreUtil.copy(open.model().getReport());
    }

    /** @param file the model's, or one that stands for it */
    static void open(OpenModel open, Path file) {
        var dialog = new ReportDialog(open, file);
        dialog.run(dialog::accept);
    }

    private static Composite column(Composite parent, int columns) {
        var column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        return column;
    }

    @Override
    void fill(Composite area) {
        Composite left = column(area, 3);
        for (EAttribute feature : COVER) {
            org.eclipse.swt.widgets.Text entry = entry(
                    left,
                    Labels.of(feature),
                    Objects.toString(settings.eGet(feature), ""),
                    words -> settings.eSet(feature, words.isBlank() ? null : words));
            if (feature == ModelPackage.Literals.REPORT_SETTINGS__LOGO) {
                browse(
                        entry,
                        SWT.OPEN,
                        "*.png;*.jpg;*.jpeg",
                        chosen -> chosen.startsWith(folder) ? folder.relativize(chosen) : chosen);
            }
        }
        Stream.of(
                        ModelPackage.Literals.REPORT_SETTINGS__LANGUAGE,
                        ModelPackage.Literals.REPORT_SETTINGS__PAPER,
                        ModelPackage.Literals.REPORT_SETTINGS__DEPTH)
                .forEach(feature -> choices(left, feature));
        Composite right = column(area, 2);
        for (Chapter chapter : Chapter.VALUES) {
            var box = new Button(right, SWT.CHECK);
            box.setText(Words.of(Labels.of(ModelPackage.Literals.CHAPTER, chapter)));
            box.setSelection(!settings.getOmit().contains(chapter));
            box.addListener(SWT.Selection, _ -> {
                if (box.getSelection()) {
                    settings.getOmit().remove(chapter);
                } else {
                    settings.getOmit().add(chapter);
                }
            });
        }
        label(right, Words.of(text("report.summary"))).setEnabled(false);
        passages(right);
        Composite bottom = column(area, 4);
        ((GridData) bottom.getLayoutData()).horizontalSpan = 2;
        org.eclipse.swt.widgets.Text file = entry(bottom, text("report.file"), target, words -> target = words);
        browse(
                file,
                SWT.SAVE,
                Stream.of(ReportFormat.values())
                        .map(format -> "*" + format.ending())
                        .collect(Collectors.joining(";")),
                chosen -> chosen);
        list(
                bottom,
                Stream.of(ReportFormat.values())
                        .map(format -> text("report." + format.name().toLowerCase(Locale.ROOT))),
                0,
                1,
                index -> file.setText(
                        file.getText().replaceFirst("\\.\\w+$", "") + ReportFormat.values()[index].ending()));
    }

    private static org.eclipse.swt.widgets.Text entry(
            Composite parent, Text name, String words, Consumer<String> changed) {
        label(parent, Words.of(name));
        var entry = new org.eclipse.swt.widgets.Text(parent, SWT.BORDER);
        entry.setText(words);
        entry.addListener(SWT.Modify, _ -> changed.accept(entry.getText()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(200, SWT.DEFAULT)
                .applyTo(entry);
        return entry;
    }

    private void browse(org.eclipse.swt.widgets.Text entry, int style, String filter, UnaryOperator<Path> shown) {
        ((GridData) entry.getLayoutData()).horizontalSpan = 1;
        var button = new Button(entry.getParent(), SWT.PUSH);
        button.setText("…");
        button.addListener(SWT.Selection, _ -> {
            var dialog = new FileDialog(getShell(), style);
            dialog.setFilterExtensions(filter);
            dialog.setFilterPath(folder.toString());
            Optional.ofNullable(dialog.open())
                    .ifPresent(name -> entry.setText(shown.apply(Path.of(name)).toString()));
        });
    }

    private static void list(Composite parent, Stream<Text> names, int chosen, int span, IntConsumer changed) {
        var list = new Combo(parent, SWT.READ_ONLY);
        list.setItems(names.map(Words::of).toArray(String[]::new));
        list.select(chosen);
        list.addListener(SWT.Selection, _ -> changed.accept(list.getSelectionIndex()));
        GridDataFactory.fillDefaults().span(span, 1).applyTo(list);
    }

    private void choices(Composite parent, EAttribute feature) {
        List<EEnumLiteral> choices = ((EEnum) feature.getEType()).getELiterals();
        label(parent, Words.of(Labels.of(feature)));
        int chosen = feature.isUnsettable() && !settings.eIsSet(feature)
                ? Locale.getDefault().getLanguage().equals("es") ? ReportLanguage.ES_VALUE : ReportLanguage.EN_VALUE
                : ((Enumerator) settings.eGet(feature)).getValue();
        list(
                parent,
                choices.stream().map(Labels::of),
                chosen,
                2,
                index -> settings.eSet(feature, choices.get(index).getInstance()));
    }

    /** It edits the first text of each chapter. Any others stay as they are. */
    private void passages(Composite parent) {
        Chapter[] chapter = {Chapter.INTRODUCTION};
        Supplier<Optional<Passage>> first = () -> settings.getTexts().stream()
                .filter(each -> each.getChapter() == chapter[0])
                .findFirst();
        label(parent, Words.of(text("report.text")));
        Composite holder = column(parent, 1);
        var words = new org.eclipse.swt.widgets.Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(300, 110)
                .applyTo(words);
        words.setText(first.get().map(Passage::getText).orElse(""));
        list(
                holder,
                Chapter.VALUES.stream().map(each -> Labels.of(ModelPackage.Literals.CHAPTER, each)),
                0,
                1,
                index -> {
                    chapter[0] = Chapter.get(index);
                    words.setText(first.get().map(Passage::getText).orElse(""));
                });
        words.addListener(SWT.Modify, _ -> {
            Passage passage = first.get().orElseGet(ModelFactory.eINSTANCE::createPassage);
            passage.setChapter(chapter[0]);
            passage.setText(words.getText().replace("\r\n", "\n"));
            settings.getTexts().add(passage);
        });
    }

    private Optional<Text> accept() {
        Path file;
        try {
            file = folder.resolve(target.strip());
        } catch (InvalidPathException e) {
            return Optional.of(text("report.noFolder"));
        }
        Optional<ReportFormat> format = ReportFormat.of(file);
        if (format.isEmpty() || !Files.isDirectory(file.getParent())) {
            return Optional.of(format.isEmpty() ? text("report.ending") : text("report.noFolder"));
        }
        if (Files.exists(file)
                && Dialogs.ask(
                                text("report.title"),
                                text("save.replace", file),
                                text("button.replace"),
                                text("button.cancel"))
                        != 0) {
            return Optional.of(Text.plain(""));
        }
        settings.getTexts().removeIf(passage -> passage.getText().isBlank() && passage.getHeading() == null);
        if (!EcoreUtil.equals(
                settings,
                Objects.requireNonNullElseGet(
                        open.model().getReport(), ModelFactory.eINSTANCE::createReportSettings))) {
            open.edit(() -> open.model().setReport(EcoreUtil.copy(settings)));
        }
        new ReportJob(EcoreUtil.copy(open.model()), open.importWarnings(), folder, format.get(), file).schedule();
        return Optional.empty();
    }
}
