package org.dovela.analysis.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A list that is worked out when it is first read. */
public final class Later<T> extends AbstractList<T> {
    private final int size;
    private final Supplier<List<T>> source;
    private volatile Optional<List<T>> known = Optional.empty();

    public Later(int size, Supplier<List<T>> source) {
        this.size = size;
        this.source = source;
    }

    /** Unlike computeIfAbsent, it holds no lock while the work, which may itself be parallel, is done. */
    public static <K, V> V cached(Map<K, V> cache, K key, Supplier<V> work) {
        V value = cache.get(key);
        if (value == null) {
            value = work.get();
            cache.put(key, value);
        }
        return value;
    }

    @Override
    public T get(int index) {
        if (known.isEmpty()) {
            known = Optional.of(source.get());
        }
        return known.orElseThrow().get(index);
    }

    @Override
    public int size() {
        return size;
    }
}
