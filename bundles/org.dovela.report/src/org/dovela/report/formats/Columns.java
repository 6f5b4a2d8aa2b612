package org.dovela.report.formats;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.drawing.Lettering;
import org.dovela.drawing.Picture;
import org.dovela.drawing.Ruler;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.dovela.report.document.Typeface;

/**
 * The widths of a table's columns. Each gets its longest word, and the rest goes to those that would wrap.
 *
 * @param numeric whether each holds numbers, which are set to the right
 */
record Columns(double[] widths, boolean[] numeric, Lettering lettering) {
    /** On each side of a cell's content. */
    static final double PADDING = 3;

    /** A longer word is broken. */
    private static final double LONGEST_WORD = 110;

    static Columns of(Block.Table table, Ruler ruler, double room) {
        int count = table.heads().size();
        double[] least = new double[count];
        double[] most = new double[count];
        boolean[] numeric = new boolean[count];
        ObjIntConsumer<Cell> take = (cell, k) -> {
            Lettering type =
                    cell instanceof Cell.Words words && words.alarm() ? Typeface.SMALL.strong() : Typeface.SMALL;
            double whole =
                    cell instanceof Cell.Sketch(Picture picture) ? picture.width() : ruler.width(cell.text(), type);
            double word = cell instanceof Cell.Words && whole > least[k]
                    ? Stream.of(cell.text().split("\\s"))
                            .mapToDouble(each -> min(LONGEST_WORD, ruler.width(each, type)))
                            .max()
                            .orElse(0)
                    : whole;
            least[k] = max(least[k], word);
            most[k] = max(most[k], whole);
            numeric[k] |= cell instanceof Cell.Amount;
        };
        IntStream.range(0, count)
                .forEach(k -> take.accept(new Cell.Words(table.heads().get(k), true), k));
        // A head may wrap, and asks for no more than that.
        System.arraycopy(least, 0, most, 0, count);
        table.rows().forEach(row -> IntStream.range(0, count).forEach(k -> take.accept(row.get(k), k)));
        double free = room - count * (2 * PADDING + 0.2);
        double shrink = min(1, free / DoubleStream.of(least).sum());
        double[] widths = DoubleStream.of(least).map(width -> shrink * width).toArray();
        // Short columns are filled first, so that names do not wrap beside a long explanation.
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> most[k] - least[k]))
                .toList();
        for (int turn = 0; turn < count; turn++) {
            int k = order.get(turn);
            widths[k] +=
                    min(most[k] - widths[k], (free - DoubleStream.of(widths).sum()) / (count - turn));
        }
        double spare = (room - DoubleStream.of(widths).sum()) / count;
        return new Columns(
                DoubleStream.of(widths).map(width -> width + spare).toArray(),
                numeric,
                Typeface.SMALL.times(max(shrink, 0.7)));
    }
}
