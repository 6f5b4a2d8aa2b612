package org.dovela.design.record;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** The lines of a working, recorded when they are first read. Most checks of a large model are never looked at. */
final class Deferred extends AbstractList<Line> {
    private final Supplier<List<Line>> source;
    private volatile @Nullable List<Line> lines;

    Deferred(Supplier<List<Line>> source) {
        this.source = source;
    }

    private List<Line> lines() {
        List<Line> known = lines;
        if (known == null) {
            known = source.get();
            lines = known;
        }
        return known;
    }

    @Override
    public Line get(int index) {
        return lines().get(index);
    }

    @Override
    public int size() {
        return lines().size();
    }
}
