package org.dovela.report.formats;

import static org.dovela.report.internal.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.dovela.drawing.Lettering;
import org.dovela.drawing.Ruler;
import org.dovela.drawing.Tone;
import org.dovela.drawing.Trace;
import org.dovela.report.document.Block;
import org.dovela.report.document.Document;
import org.dovela.report.document.Typeface;

/** A document on its pages: the cover, the contents, and the rest with running heads and page numbers. */
public final class Pages {
    /** Where a heading is. Pages count from 0. */
    record Place(Block.Heading heading, int page, double y) {}

    /** A line of the contents, and the heading that it leads to. */
    record Link(Place at, double height) {}

    private static final double MARGIN = Document.MARGIN;

    private final Document document;
    private final Ruler ruler;
    private final Galley galley;
    private final List<List<Trace>> pages = new ArrayList<>();
    private final Map<Block.Heading, Place> places = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private double y;

    public Pages(Document document, Ruler ruler, DoubleConsumer done) {
        this.document = document;
        this.ruler = ruler;
        galley = new Galley(ruler, document.column());
        cover();
        contents();
        List<Galley.Strip> strips = new ArrayList<>();
        for (int k = 0; k < document.blocks().size(); k++) {
            done.accept((double) k / document.blocks().size());
            strips.addAll(galley.set(document.blocks().get(k)));
        }
        turn();
        flow(strips);
        for (Link link : links) {
            pages.get(link.at.page)
                    .add(galley.words(
                            String.valueOf(places.get(link.at.heading).page + 1),
                            Typeface.BODY,
                            Tone.INK,
                            MARGIN + document.column(),
                            link.at.y + Typeface.BODY.above(),
                            1));
        }
        IntStream.range(1, pages.size()).forEach(this::frame);
    }

    /** The traces of each page. */
    public List<List<Trace>> pages() {
        return pages;
    }

    Map<Block.Heading, Place> places() {
        return places;
    }

    List<Link> links() {
        return links;
    }

    private void turn() {
        pages.add(new ArrayList<>());
        y = MARGIN;
    }

    private double left() {
        return document.height() - MARGIN - y;
    }

    private void flow(List<Galley.Strip> strips) {
        for (int k = 0; k < strips.size(); k++) {
            Galley.Strip strip = strips.get(k);
            double needed =
                    strip.starts().filter(heading -> heading.level() == 1).isPresent() ? 90 : 0;
            for (int next = k;
                    next < strips.size() && (next == k || strips.get(next - 1).kept());
                    next++) {
                needed += strips.get(next).before() + strips.get(next).height();
            }
            boolean first = k == 0 || !strips.get(k - 1).kept();
            if (y > MARGIN
                    && !(strip.traces().isEmpty() && !strip.kept())
                    && (first ? needed : strip.before() + strip.height()) > left()) {
                turn();
                strip.head().forEach(this::put);
            }
            put(strip);
        }
    }

    private void put(Galley.Strip strip) {
        y += y > MARGIN ? strip.before() : 0;
        strip.starts().ifPresent(heading -> places.put(heading, new Place(heading, pages.size() - 1, y)));
        strip.traces().forEach(trace -> pages.getLast().add(trace.moved(MARGIN, y)));
        y += strip.height();
    }

    private void cover() {
        Document.Cover cover = document.cover();
        turn();
        y = 200;
        List<Galley.Strip> strips =
                new ArrayList<>(galley.lines(cover.title(), Lettering.plain(14), Tone.QUIET, 0, false));
        strips.addAll(galley.lines(
                cover.project(),
                Lettering.plain(cover.project().length() > 120 ? 14 : 22).strong(),
                Tone.INK,
                8,
                false));
        strips.add(
                new Galley.Strip(10, 12, List.of(new Trace.Stroke(Tone.INK, 1.2, 0, 0, document.column(), 0)), false));
        for (Document.Fact fact : cover.facts()) {
            strips.addAll(galley.lines(fact.name(), Typeface.SMALL, Tone.QUIET, 6, true));
            strips.addAll(galley.lines(fact.value(), Lettering.plain(10), Tone.INK, 0, false));
        }
        strips.add(new Galley.Strip(10, 0, List.of(), false));
        strips.addAll(galley.paragraph(cover.verdict()));
        strips.add(new Galley.Strip(60, 3, List.of(new Trace.Stroke(Tone.INK, 0.5, 0, 0, 220, 0)), true));
        cover.signature().forEach(line -> strips.addAll(galley.lines(line, Typeface.BODY, Tone.INK, 0, false)));
        flow(strips);
    }

    private void contents() {
        turn();
        galley.lines(text("contents").in(document.locale()), Typeface.heading(1), Tone.INK, 0, false)
                .forEach(this::put);
        for (Block.Heading heading : document.contents()) {
            boolean chapter = heading.level() == 1;
            Lettering type = chapter ? Typeface.BODY.strong() : Typeface.BODY;
            double indent = chapter ? 0 : 14;
            y += chapter ? 5 : 0;
            if (left() < type.pitch()) {
                turn();
            }
            Trace.Words title = galley.words(
                    shortened(heading.text(), type, document.column() - 50), type, Tone.INK, indent, type.above(), 0);
            links.add(new Link(new Place(heading, pages.size() - 1, y), type.pitch()));
            put(new Galley.Strip(
                    0,
                    type.pitch(),
                    List.of(
                            title,
                            new Trace.Stroke(
                                    Tone.GRID,
                                    0.4,
                                    indent + title.width() + 4,
                                    type.above(),
                                    document.column() - 24,
                                    type.above())),
                    false));
        }
    }

    private String shortened(String words, Lettering type, double room) {
        List<String> lines = ruler.wrap(words.replace('\n', ' '), type, room - type.size());
        return lines.getFirst() + (lines.size() > 1 ? "…" : "");
    }

    private void frame(int page) {
        double right = MARGIN + document.column();
        double foot = document.height() - MARGIN + 22;
        pages.get(page)
                .addAll(List.of(
                        galley.words(
                                shortened(document.cover().project(), Typeface.SMALL, document.column() - 110),
                                Typeface.SMALL,
                                Tone.QUIET,
                                MARGIN,
                                MARGIN - 18,
                                0),
                        galley.words(document.cover().title(), Typeface.SMALL, Tone.QUIET, right, MARGIN - 18, 1),
                        new Trace.Stroke(Tone.GRID, 0.5, MARGIN, MARGIN - 13, right, MARGIN - 13),
                        galley.words(document.stamp(), Typeface.SMALL, Tone.QUIET, MARGIN, foot, 0),
                        galley.words(
                                text("page", page + 1, pages.size()).in(document.locale()),
                                Typeface.SMALL,
                                Tone.QUIET,
                                right,
                                foot,
                                1)));
    }
}
