package org.dovela.model.query;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dovela.model.Member;
import org.dovela.model.Modifiers;
import org.dovela.model.SpanLoad;
import org.dovela.model.geometry.Vector3;

/** Facts about members. */
public final class Members {
    private Members() {}

    /** The distance between a member's ends. */
    public static double length(Member member) {
        return Vector3.of(member.getJ()).minus(Vector3.of(member.getI())).length();
    }

    /** Where a span load starts on a member of the given length. */
    public static double start(SpanLoad load, double length) {
        return load.getFrom() == null ? 0 : load.getFrom().along(length);
    }

    /** Where a span load ends on a member of the given length. */
    public static double end(SpanLoad load, double length) {
        return load.getTo() == null ? length : load.getTo().along(length);
    }

    /** One of a member's modifiers, times that of its section. */
    public static double modifier(Member member, ToDoubleFunction<Modifiers> which) {
        return Stream.of(member.getModifiers(), member.getSection().getModifiers())
                .filter(Objects::nonNull)
                .mapToDouble(which)
                .reduce(1, (a, b) -> a * b);
    }
}
