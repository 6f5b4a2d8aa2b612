package org.dovela.code.nsr10.concrete;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.design.record.Topic;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something that an item may leave open.
 *
 * @param candidates each sets it, the most economical first
 * @param topics those of the rules that it decides
 */
record Choice(boolean open, List<Runnable> candidates, Set<Topic> topics) {
    static Choice of(EObject item, EStructuralFeature feature, List<?> values, Topic... topics) {
        return new Choice(
                !item.eIsSet(feature),
                values.stream()
                        .<Runnable>map(value -> () -> item.eSet(feature, feature.isMany() ? List.of(value) : value))
                        .toList(),
                Set.of(topics));
    }

    /** Bars from a size up, by their area. */
    static Choice bars(EObject item, EStructuralFeature feature, int smallest, Topic... topics) {
        return of(
                item,
                feature,
                IntStream.rangeClosed(smallest, 8)
                        .boxed()
                        .flatMap(size -> DoubleStream.of(0.3, 0.25, 0.2, 0.175, 0.15, 0.125, 0.1)
                                .mapToObj(spacing -> Bars.spaced(Bar.number(size), spacing)))
                        .sorted(Comparator.comparingDouble(Bars::perMetre))
                        .toList(),
                topics);
    }

    /** Lengths in steps of so many centimetres. */
    static List<Double> lengths(int from, int step, int to) {
        return IntStream.iterate(from, size -> size <= to, size -> size + step)
                .mapToObj(size -> size / 100.0)
                .toList();
    }
}
