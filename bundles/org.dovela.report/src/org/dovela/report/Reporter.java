package org.dovela.report;

import static org.dovela.report.internal.Texts.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.dovela.analysis.Progress;
import org.dovela.design.engine.Checked;
import org.dovela.model.Model;
import org.dovela.model.ReportSettings;
import org.dovela.model.internal.TextFiles;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.report.chapters.Composer;
import org.dovela.report.document.Document;
import org.dovela.report.document.Logo;
import org.dovela.report.formats.Docx;
import org.dovela.report.formats.Dxf;
import org.dovela.report.formats.Html;
import org.dovela.report.formats.Pdf;
import org.dovela.report.formats.Xlsx;

/**
 * Writes the report of one run.
 *
 * @param warnings those of reading the model's file
 * @param folder the model's, which its logo is looked for from
 * @param hash of the model, as {@code ModelFiles.digest} gives it
 * @param version Dovela's
 */
public record Reporter(Checked checked, List<Problem> warnings, Path folder, String hash, String version) {
    /** The language that a model asks its report to be in, if it does. */
    public static Optional<Locale> language(Model model) {
        return Optional.ofNullable(model.getReport())
                .filter(ReportSettings::isSetLanguage)
                .map(settings -> Locale.of(settings.getLanguage().getLiteral()));
    }

    /** What a format is written from. */
    public Document compose(ReportFormat format, Locale locale, Progress progress) throws InvalidModelException {
        var composer = new Composer(checked, warnings, hash, version, locale);
        return switch (format) {
            case XLSX -> composer.workbook(progress);
            case DXF -> composer.drawings(progress);
            default -> composer.report(Logo.of(checked.model(), folder), progress);
        };
    }

    /** The file is touched only once the whole report is made, so a failure or a cancellation leaves it as it was. */
    public void write(ReportFormat format, Path file, Locale locale, Progress progress)
            throws InvalidModelException, IOException {
        Document document = compose(format, locale, progress);
        Text stage = text("progress.writing");
        DoubleConsumer done = fraction -> progress.report(stage, fraction);
        var bytes = new ByteArrayOutputStream();
        switch (format) {
            case HTML -> new Html(document).write(bytes, done);
            case PDF -> new Pdf(document).write(bytes, done);
            case DOCX -> new Docx(document).write(bytes, done);
            case XLSX -> new Xlsx(document).write(bytes, done);
            case DXF -> new Dxf(document).write(bytes, done);
        }
        done.accept(1);
        TextFiles.replace(file, bytes::writeTo);
    }
}
