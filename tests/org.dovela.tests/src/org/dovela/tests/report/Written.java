package org.dovela.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dovela.report.ReportFormat;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads reports back. All but PDF are read with the JDK alone. */
final class Written {
    private Written() {}

    /** What a reader sees, with a line break after each paragraph or cell. */
    static String words(Path file) throws Exception {
        return switch (ReportFormat.of(file).orElseThrow()) {
            case HTML ->
                Files.readString(file)
                        .replaceAll("</(p|td|h.|dd|div)>", "\n")
                        .replaceAll("<[^>]*>", "")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&amp;", "&");
            case DOCX ->
                within(part(file, "word/document.xml"), "w:p").stream()
                        .map(paragraph -> within(paragraph, "*").stream()
                                .map(each -> each.getTagName().equals("w:br")
                                        ? "\n"
                                        : each.getTagName().equals("w:t") ? each.getTextContent() : "")
                                .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n"))
                        .replace('\u00A0', ' ');
            case XLSX ->
                Stream.of(1, 2)
                        .flatMap(number -> sheet(file, number).stream())
                        .flatMap(row -> row.values().stream())
                        .map(String::valueOf)
                        .collect(Collectors.joining("\n"));
            case DXF ->
                dxf(file).stream()
                        .filter(pair -> pair.getKey() == 1)
                        .map(Map.Entry::getValue)
                        .collect(Collectors.joining("\n"));
            case PDF -> {
                try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                    yield new PDFTextStripper().getText(pdf);
                }
            }
        };
    }

    /** Its group codes and their values. */
    static List<Map.Entry<Integer, String>> dxf(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file, Charset.forName("windows-1252"));
        return IntStream.range(0, lines.size() / 2)
                .mapToObj(k -> Map.entry(Integer.valueOf(lines.get(2 * k)), lines.get(2 * k + 1)))
                .toList();
    }

    /** Each row's numbers and words, by the letter of their column. A formula fails it. */
    static List<Map<Character, Object>> sheet(Path file, int number) {
        Element sheet = part(file, "xl/worksheets/sheet" + number + ".xml");
        assertEquals(List.of(), within(sheet, "f"));
        return within(sheet, "row").stream()
                .map(row -> within(row, "c").stream()
                        .collect(Collectors.<Element, Character, Object>toMap(
                                cell -> cell.getAttribute("r").charAt(0),
                                cell -> cell.getAttribute("t").equals("n")
                                        ? Double.valueOf(cell.getTextContent())
                                        : cell.getTextContent())))
                .toList();
    }

    static Element part(Path file, String name) {
        try (var zip = new ZipFile(file.toFile())) {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(zip.getEntry(name)))
                    .getDocumentElement();
        } catch (Exception e) {
            throw new AssertionError(name, e);
        }
    }

    static List<Element> within(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(k -> (Element) found.item(k))
                .toList();
    }
}
