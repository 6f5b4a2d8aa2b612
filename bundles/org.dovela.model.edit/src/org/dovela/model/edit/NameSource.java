package org.dovela.model.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dovela.model.Combination;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Named;
import org.dovela.model.Shell;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Hands out names that no object of a list has. */
final class NameSource {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> last = new HashMap<>();

    NameSource(List<? extends EObject> objects) {
        objects.stream().filter(Named.class::isInstance).forEach(object -> taken.add(((Named) object).getName()));
    }

    /** Joints are numbered. Other kinds take letters that keep cases, combinations and patterns apart. */
    static String prefix(EClass kind) {
        return switch (EcoreUtil.create(kind)) {
            case Joint _ -> "";
            case Member _ -> "M";
            case Shell _ -> "A";
            case LoadPattern _ -> "P";
            case Combination _ -> "COMB";
            default -> kind.getName().substring(0, 3).toUpperCase(Locale.ROOT);
        };
    }

    String next(String prefix) {
        while (true) {
            String name = prefix + last.merge(prefix, 1, Integer::sum);
            if (taken.add(name)) {
                return name;
            }
        }
    }
}
