package org.dovela.model.derived;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovela.model.InertiaLoad;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.MassSource;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.eclipse.emf.ecore.EObject;

/** What cannot be solved because an import left something out of it, or out of what it depends on. */
public final class Omissions {
    private Omissions() {}

    /** Each such pattern, case and combination, with what was left out. */
    public static Map<Loading, String> of(Model model) {
        return of(model, loading -> Optional.ofNullable(loading.getMissing()));
    }

    /** The same, for any cause that a loading may have of its own. */
    public static Map<Loading, String> of(Model model, Function<Loading, Optional<String>> own) {
        List<Loading> all = Stream.of(model.getPatterns(), model.getCases(), model.getCombinations())
                .<Loading>flatMap(List::stream)
                .toList();
        Map<Loading, String> causes = new LinkedHashMap<>();
        all.forEach(loading -> own.apply(loading).ifPresent(cause -> causes.put(loading, cause)));
        MassSource mass = model.getMassSource();
        all.stream()
                .filter(each -> mass != null && mass.getMissing() != null && needsMass(each))
                .forEach(each -> causes.putIfAbsent(each, model.getMassSource().getMissing()));
        if (causes.isEmpty()) {
            return causes;
        }
        Map<Loading, List<Loading>> users = new HashMap<>();
        all.forEach(user -> needs(user, model)
                .forEach(needed ->
                        users.computeIfAbsent(needed, _ -> new ArrayList<>()).add(user)));
        for (Deque<Loading> open = new ArrayDeque<>(causes.keySet()); !open.isEmpty(); ) {
            Loading lost = open.pop();
            users.getOrDefault(lost, List.of()).stream()
                    .filter(user -> causes.putIfAbsent(user, causes.get(lost)) == null)
                    .forEach(open::add);
        }
        return causes;
    }

    private static boolean needsMass(Loading loading) {
        return loading instanceof ModalCase
                || loading instanceof LoadPattern pattern
                        && pattern.getLoads().stream()
                                .anyMatch(load -> load instanceof InertiaLoad inertia && inertia.getWeightOf() == null);
    }

    /** Every loading that it or a part of it refers to. */
    private static Stream<Loading> needs(Loading loading, Model model) {
        Stream<EObject> parts = Stream.concat(Stream.of(loading), loading.eContents().stream());
        Stream<EObject> masses = needsMass(loading) && model.getMassSource() != null
                ? model.getMassSource().eContents().stream()
                : Stream.empty();
        return Stream.concat(parts, masses)
                .flatMap(part -> part.eCrossReferences().stream())
                .filter(Loading.class::isInstance)
                .map(Loading.class::cast);
    }
}
