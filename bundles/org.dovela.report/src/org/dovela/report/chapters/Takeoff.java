package org.dovela.report.chapters;

import static org.dovela.report.internal.Texts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.bars.Piece;
import org.dovela.design.engine.Checked;
import org.dovela.model.Concrete;
import org.dovela.model.Material;
import org.dovela.model.Member;
import org.dovela.model.Named;
import org.dovela.model.Section;
import org.dovela.model.Shell;
import org.dovela.model.ShellSection;
import org.dovela.model.Steel;
import org.dovela.model.derived.Outline;
import org.dovela.model.query.Materials;
import org.dovela.model.query.Members;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.text.Text;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.eclipse.emf.ecore.EObject;

/** The quantities of concrete, bars and steel. They are in cubic metres and kilograms, as they are bought. */
record Takeoff(Manuscript out, Checked checked) {
    /** @param extent the length of members, or the area of shells */
    private record Sum(int count, double extent, double volume) {
        Sum plus(Sum other) {
            return new Sum(count + other.count, extent + other.extent, volume + other.volume);
        }
    }

    void write() {
        Map<Named, Sum> concrete = new LinkedHashMap<>();
        Map<Named, Sum> others = new LinkedHashMap<>();
        for (Member member : checked.model().getMembers()) {
            double length = Members.length(member);
            (member.getSection().getMaterial() instanceof Concrete ? concrete : others)
                    .merge(
                            member.getSection(),
                            new Sum(
                                    1,
                                    length,
                                    length
                                            * CrossSection.of(member.getSection())
                                                    .properties()
                                                    .area()),
                            Sum::plus);
        }
        for (Shell shell : checked.model().getShells()) {
            double area = Outline.of(shell).area().length();
            (shell.getSection().getMaterial() instanceof Concrete ? concrete : others)
                    .merge(
                            shell.getSection(),
                            new Sum(1, area, area * shell.getSection().getThickness()),
                            Sum::plus);
        }
        List<BarDrawing> drawings = checked.drawings().get();
        out.part(2, text("quantities.concrete"), () -> concrete(concrete, drawings));
        out.part(2, text("quantities.bars"), () -> bars(drawings));
        out.part(
                2,
                text("quantities.samples"),
                () -> out.table(
                        List.of(text("head.name"), Text.plain(""), text("head.volume"), text("head.mass")),
                        drawings.stream()
                                .filter(drawing -> drawing.extent() instanceof BarDrawing.Sample)
                                .map(drawing -> {
                                    var sample = (BarDrawing.Sample) drawing.extent();
                                    return List.of(
                                            out.words(Details.title(drawing)),
                                            out.words(sample.of()),
                                            Manuscript.fixed(sample.concrete(), 3),
                                            Manuscript.fixed(drawing.mass(), 1));
                                })
                                .toList()));
        out.part(2, text("quantities.steel"), () -> steel(others));
    }

    private static Material material(Named section) {
        return section instanceof Section frame ? frame.getMaterial() : ((ShellSection) section).getMaterial();
    }

    private List<Cell> row(Named section, Sum sum, Cell last) {
        Cell extent = Manuscript.fixed(sum.extent, 2);
        return List.of(
                out.words(section.getName()),
                out.words(material(section).getName()),
                Manuscript.fixed(sum.count, 0),
                section instanceof Section ? extent : out.words(""),
                section instanceof Section ? out.words("") : extent,
                last);
    }

    /** With the sum of its last column. */
    private void table(List<Text> heads, List<List<Cell>> rows, int decimals, Text note) {
        if (!rows.isEmpty()) {
            double total = rows.stream()
                    .mapToDouble(row -> ((Cell.Amount) row.getLast()).value())
                    .sum();
            List<Cell> last = IntStream.range(0, heads.size())
                    .mapToObj(k -> k == heads.size() - 1
                            ? Manuscript.fixed(total, decimals)
                            : out.words(k == 0 ? text("quantities.total") : Text.plain("")))
                    .toList();
            out.table(heads, Manuscript.join(rows, Stream.of(last)));
            out.write(Block.Style.QUIET, note);
        }
    }

    private static List<Text> heads(Text last) {
        return List.of(
                text("head.name"),
                text("head.material"),
                text("head.count"),
                text("head.metres"),
                text("head.area"),
                last);
    }

    private void concrete(Map<Named, Sum> sums, List<BarDrawing> drawings) {
        List<List<Cell>> rows = new ArrayList<>();
        sums.forEach((section, sum) -> rows.add(row(section, sum, Manuscript.fixed(sum.volume, 2))));
        for (BarDrawing drawing : drawings) {
            if (drawing.extent() instanceof BarDrawing.Copies(int count, double volume) && volume > 0) {
                rows.add(List.of(
                        out.words(Details.title(drawing)),
                        out.words(""),
                        Manuscript.fixed(count, 0),
                        out.words(""),
                        out.words(""),
                        Manuscript.fixed(count * volume, 2)));
            }
        }
        table(heads(text("head.volume")), rows, 2, text("quantities.concreteNote"));
    }

    private void bars(List<BarDrawing> drawings) {
        Map<Bar, double[]> sizes =
                new TreeMap<>(Comparator.comparingDouble(Bar::diameter).thenComparing(Bar::designation));
        for (BarDrawing drawing : drawings) {
            if (drawing.extent() instanceof BarDrawing.Copies copies) {
                for (Piece piece : drawing.pieces()) {
                    double[] sum = sizes.computeIfAbsent(piece.size(), _ -> new double[2]);
                    sum[0] += copies.count() * piece.count() * piece.length();
                    sum[1] += copies.count() * piece.mass();
                }
            }
        }
        table(
                List.of(text("head.bar"), text("head.metres"), text("head.mass")),
                sizes.entrySet().stream()
                        .map(size -> List.of(
                                out.words(size.getKey().designation()),
                                Manuscript.fixed(size.getValue()[0], 1),
                                Manuscript.fixed(size.getValue()[1], 0)))
                        .toList(),
                0,
                text("quantities.barsNote"));
        Set<EObject> drawn = drawings.stream()
                .filter(drawing -> !drawing.pieces().isEmpty())
                .flatMap(drawing -> drawing.subjects().stream())
                .collect(Collectors.toCollection(HashSet::new));
        checked.elements().stream()
                .filter(element -> drawn.contains(element.subjects().getFirst()))
                .toList()
                .forEach(element -> drawn.addAll(element.subjects()));
        List<String> missing = Stream.<Stream<? extends Named>>of(
                        checked.model().getMembers().stream()
                                .filter(member -> member.getSection().getMaterial() instanceof Concrete),
                        checked.model().getShells().stream()
                                .filter(shell -> shell.getSection().getMaterial() instanceof Concrete),
                        drawings.stream().flatMap(drawing -> drawing.subjects().stream()))
                .<Named>flatMap(each -> each)
                .distinct()
                .filter(each -> !drawn.contains(each))
                .map(Named::getName)
                .toList();
        if (!missing.isEmpty()) {
            out.write(Block.Style.ALARM, text("quantities.missing", Text.names(missing)));
        }
    }

    private void steel(Map<Named, Sum> sums) {
        List<List<Cell>> rows = new ArrayList<>();
        // A steel may be given no weight, only to keep it out of an analysis.
        sums.forEach((section, sum) -> rows.add(row(
                section,
                sum,
                Manuscript.fixed(
                        sum.volume * (material(section) instanceof Steel ? 7850 : Materials.density(material(section))),
                        0))));
        table(heads(text("head.mass")), rows, 0, text("quantities.steelNote"));
    }
}
