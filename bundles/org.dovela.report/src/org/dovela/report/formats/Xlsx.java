package org.dovela.report.formats;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.dovela.report.document.Document;

/** Writes the tables of a document as a workbook, with a sheet for each chapter. Numbers keep all their digits. */
public final class Xlsx {
    private static final SpreadsheetVersion LIMITS = SpreadsheetVersion.EXCEL2007;
    private static final int WIDEST = 70;

    private final Document document;
    private final SXSSFWorkbook book = new SXSSFWorkbook();
    private final Map<Integer, CellStyle> decimals = new HashMap<>();
    private final CellStyle plain = style(false, IndexedColors.BLACK);
    private final CellStyle alarm = style(true, IndexedColors.DARK_RED);
    private final CellStyle head = style(true, IndexedColors.BLACK);
    private final CellStyle title = style(true, IndexedColors.BLACK);
    private final List<Integer> widths = new ArrayList<>();
    private String name = "";
    private int next;

    public Xlsx(Document document) {
        this.document = document;
        head.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
        head.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        title.setWrapText(false);
    }

    /** The prefix keeps words as words even when the cell is edited. */
    private CellStyle style(boolean bold, IndexedColors colour) {
        Font font = book.createFont();
        font.setBold(bold);
        font.setColor(colour.getIndex());
        CellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setQuotePrefixed(true);
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        return style;
    }

    public void write(OutputStream out, DoubleConsumer done) throws IOException {
        try (book) {
            for (int k = 0; k < document.blocks().size(); k++) {
                double fraction = (double) k / document.blocks().size();
                switch (document.blocks().get(k)) {
                    case Block.Heading heading when heading.level() == 1 -> start(heading.title());
                    case Block.Heading heading -> line(heading.title());
                    case Block.Paragraph paragraph -> line(paragraph.text());
                    case Block.Table table -> table(table, () -> done.accept(fraction));
                    default -> throw new IllegalArgumentException("A workbook holds only words and tables");
                }
            }
            finish();
            book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator(document.stamp());
            book.write(out);
        }
    }

    private Sheet sheet() {
        return book.getSheetAt(book.getNumberOfSheets() - 1);
    }

    private void start(String wanted) {
        finish();
        name = wanted;
        String free = WorkbookUtil.createSafeSheetName(wanted);
        for (int copy = 2; book.getSheet(free) != null; copy++) {
            free = WorkbookUtil.createSafeSheetName(copy + " " + wanted);
        }
        book.createSheet(free).getPrintSetup().setLandscape(true);
        sheet().setFitToPage(true);
        sheet().getPrintSetup().setFitHeight((short) 0);
        next = 0;
    }

    private void finish() {
        IntStream.range(0, widths.size()).forEach(k -> sheet().setColumnWidth(k, 256 * (3 + widths.get(k))));
        widths.clear();
    }

    private void line(String words) {
        next += next > 0 ? 1 : 0;
        put(sheet().createRow(next++), 0, words, title);
    }

    /** A spreadsheet would read _x0041_ as a letter. */
    private static void put(Row row, int column, String words, CellStyle style) {
        org.apache.poi.ss.usermodel.Cell cell = row.createCell(column);
        String escaped = words.contains("_x") ? words.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : words;
        cell.setCellValue(
                escaped.length() > LIMITS.getMaxTextLength()
                        ? escaped.substring(0, LIMITS.getMaxTextLength() - 1) + "…"
                        : escaped);
        cell.setCellStyle(style);
    }

    private void table(Block.Table table, Runnable alive) {
        boolean alone = next == 0;
        heads(table);
        for (List<Cell> cells : table.rows()) {
            alive.run();
            if (next >= LIMITS.getMaxRows() - 4) {
                start(name);
                heads(table);
            }
            Row row = sheet().createRow(next++);
            for (int k = 0; k < cells.size(); k++) {
                Cell cell = cells.get(k);
                widths.set(k, clamp(cell.text().length(), widths.get(k), WIDEST));
                if (cell instanceof Cell.Amount(double value, String text) && Double.isFinite(value)) {
                    row.createCell(k).setCellValue(value);
                    row.getCell(k).setCellStyle(number(text));
                } else if (!cell.text().isEmpty()) {
                    put(row, k, cell.text(), cell instanceof Cell.Words words && words.alarm() ? alarm : plain);
                }
            }
        }
        if (alone) {
            sheet().createFreezePane(0, 1);
            sheet().setAutoFilter(
                            new CellRangeAddress(0, next - 1, 0, table.heads().size() - 1));
        }
    }

    private void heads(Block.Table table) {
        Row row = sheet().createRow(next++);
        for (int k = 0; k < table.heads().size(); k++) {
            put(row, k, table.heads().get(k), head);
            if (k == widths.size()) {
                widths.add(8);
            }
            widths.set(k, max(widths.get(k), min(16, table.heads().get(k).length())));
        }
    }

    /** Shown with the decimals that the report prints. */
    private CellStyle number(String printed) {
        return decimals.computeIfAbsent(
                printed.contains("×") ? -1 : printed.contains(".") ? printed.length() - printed.indexOf('.') - 1 : 0,
                count -> {
                    CellStyle style = book.createCellStyle();
                    style.setVerticalAlignment(VerticalAlignment.TOP);
                    style.setDataFormat(book.createDataFormat()
                            .getFormat(count < 0 ? "0.000E+00" : count == 0 ? "0" : "0." + "0".repeat(count)));
                    return style;
                });
    }
}
