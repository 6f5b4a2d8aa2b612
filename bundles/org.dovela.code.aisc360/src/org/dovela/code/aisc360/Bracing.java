package org.dovela.code.aisc360;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dovela.design.DesignMember;
import org.dovela.design.Span;
import org.dovela.design.Span.Hold;
import org.dovela.design.record.Working;
import org.dovela.model.MemberDesign;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.sections.Shape;
import org.dovela.model.units.Distance;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A member's lengths against buckling: those that the model states, and otherwise those that its framing gives.
 *
 * @param derivation records how they were found, where a calculation found them
 */
record Bracing(Column major, Column minor, Column twist, List<Segment> segments, Consumer<Working> derivation) {
    /** The design value of K for a column fixed at its base and free at its top (Commentary, Table C-A-7.1). */
    private static final double CANTILEVER_K = 2.1;

    /** A stated length divides a span if it does so within this part of one segment. */
    private static final double DIVIDES = 0.02;

    /**
     * An unbraced length and its effective length factor.
     *
     * @param span the longest that the framing gives
     * @param assumed whether K is 1 only because nothing was stated
     */
    record Column(double k, double length, Span span, boolean assumed) {}

    /**
     * A length of one flange between lateral braces.
     *
     * @param sign of the M3 that compresses that flange
     * @param lb 0 where it is braced throughout
     * @param uniform whether Cb has to be taken as 1: on a cantilever, or where the braces' places are not known
     */
    record Segment(int sign, double from, double to, double lb, boolean uniform) {}

    static Bracing of(DesignMember member, MemberDesign stated, Consumer<Working> derivation) {
        Column major = column(member, Hold.ALONG_2, stated.getLmajor(), stated.isSetKmajor(), stated.getKmajor());
        Column minor = column(member, Hold.ALONG_3, stated.getLminor(), stated.isSetKminor(), stated.getKminor());
        // A stated length that outruns the framing says that the framing does not brace; a shorter one may be for
        // braces that hold the centroid without keeping the section from twisting.
        Distance lateral = minor.length > minor.span.length() ? stated.getLminor() : null;
        Column twist = column(
                member,
                Hold.ALONG_3,
                either(stated.getLtorsion(), lateral),
                stated.isSetKtorsion(),
                stated.getKtorsion());
        List<Segment> segments = new ArrayList<>(segments(member, 1, either(stated.getLbTop(), lateral)));
        segments.addAll(segments(member, -1, either(stated.getLbBottom(), lateral)));
        if (member.section().shape() instanceof Shape.Angle) {
            // Neither principal axis is that of a brace, so the longer length holds for both.
            Column longer = major.k * major.length > minor.k * minor.length ? major : minor;
            return new Bracing(longer, longer, twist, segments, derivation);
        }
        return new Bracing(major, minor, twist, segments, derivation);
    }

    private static @Nullable Distance either(@Nullable Distance first, @Nullable Distance second) {
        return first == null ? second : first;
    }

    private static Column column(DesignMember member, Hold hold, @Nullable Distance length, boolean statesK, double k) {
        Span span =
                Collections.max(member.spans(hold), Comparator.comparingDouble(each -> each.length() * defaultK(each)));
        double unbraced = length == null ? span.length() : length.along(member.length());
        // Braces that are stated along a cantilever make it no cantilever.
        double fallback = unbraced < (1 - DIVIDES) * span.length() ? 1 : defaultK(span);
        return new Column(statesK ? k : fallback, unbraced, span, !statesK && fallback == 1 && unbraced > 0);
    }

    private static double defaultK(Span span) {
        return span.isCantilever() ? CANTILEVER_K : 1;
    }

    private static List<Segment> segments(DesignMember member, int sign, @Nullable Distance stated) {
        List<Span> spans = member.spans(Hold.ALONG_3);
        if (stated == null) {
            return spans.stream()
                    .map(span -> new Segment(sign, span.from(), span.to(), span.length(), span.isCantilever()))
                    .toList();
        }
        double length = member.length();
        double lb = stated.along(length);
        boolean cantilever = spans.stream().anyMatch(Span::isCantilever);
        double from = spans.getFirst().from();
        double whole = spans.getLast().to() - from;
        boolean dividesLine = divides(lb, whole);
        if (cantilever || !dividesLine && !divides(lb, length)) {
            return List.of(new Segment(sign, 0, length, lb, true));
        }
        double start = dividesLine ? from : 0;
        double extent = dividesLine ? whole : length;
        int count = (int) Math.round(extent / lb);
        return IntStream.range(0, count)
                .mapToObj(
                        i -> new Segment(sign, start + extent * i / count, start + extent * (i + 1) / count, lb, false))
                .filter(segment -> segment.to > JointIndex.TOLERANCE && segment.from < length - JointIndex.TOLERANCE)
                .toList();
    }

    /** Past a hundred segments Cb is 1 to all purposes. */
    private static boolean divides(double part, double whole) {
        double count = whole / part;
        return count > 0.5 && count < 100 && Math.abs(count - Math.round(count)) < DIVIDES;
    }
}
