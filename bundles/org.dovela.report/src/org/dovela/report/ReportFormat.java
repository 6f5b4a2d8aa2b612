package org.dovela.report;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a report is written as. */
public enum ReportFormat {
    PDF,
    HTML,
    DOCX,
    XLSX,
    DXF;

    /** The one that a file's ending names. */
    public static Optional<ReportFormat> of(Path file) {
        return Stream.of(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.ending()))
                .findFirst();
    }

    /** With its dot. */
    public String ending() {
        return "." + name().toLowerCase(Locale.ROOT);
    }
}
