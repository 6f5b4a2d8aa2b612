package org.dovela.code.ccp14;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.code.ccp14.bridge.Designation;
import org.dovela.code.ccp14.bridge.LoadKind;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Nature;

/** Which of the code's loads each pattern is: as the settings say, or as its name starts, or by its nature. */
record Kinds(Model model, BridgeSettings settings) {
    LoadKind of(LoadPattern pattern) {
        Optional<LoadKind> stated = settings.getKinds().reversed().stream()
                .filter(each -> each.getPattern() == pattern)
                .map(Designation::getKind)
                .findFirst();
        // "ES 1" with the nature of a live load may well be a stair's.
        return stated.or(() -> Optional.ofNullable(LoadKind.get(
                                pattern.getName().split("[^\\p{L}]", 2)[0].toUpperCase(Locale.ROOT)))
                        .filter(named -> pattern.getNature() == Nature.OTHER
                                || natures(named).contains(pattern.getNature())))
                .or(() -> LoadKind.VALUES.stream()
                        .filter(kind -> natures(kind).getFirst() == pattern.getNature())
                        .findFirst())
                .orElse(LoadKind.NONE);
    }

    /** The natures that a load may have. The first load whose first is a nature stands for that nature. */
    static List<Nature> natures(LoadKind kind) {
        return switch (kind) {
            case DC, DW -> List.of(Nature.DEAD);
            case EV, ES -> List.of(Nature.DEAD, Nature.EARTH_PRESSURE);
            case EH -> List.of(Nature.EARTH_PRESSURE);
            case LL, PL, BR, CE, CT -> List.of(Nature.LIVE);
            case LS -> List.of(Nature.LIVE, Nature.EARTH_PRESSURE);
            case TU, SH, SE -> List.of(Nature.SELF_STRAINING);
            case WA -> List.of(Nature.FLUID);
            case WS, WL -> List.of(Nature.WIND);
            case EQ -> List.of(Nature.EARTHQUAKE);
            case AE -> List.of(Nature.EARTHQUAKE, Nature.EARTH_PRESSURE);
            case NONE -> List.of(Nature.OTHER);
        };
    }

    List<LoadPattern> patterns(LoadKind... kinds) {
        return model.getPatterns().stream()
                .filter(pattern -> List.of(kinds).contains(of(pattern)))
                .toList();
    }

    /** Adds a pattern whose name tells its kind. */
    LoadPattern add(LoadKind kind, String source) {
        LoadPattern pattern = ModelFactory.eINSTANCE.createLoadPattern();
        pattern.setName(kind.getLiteral() + " " + source);
        pattern.setNature(
                natures(kind).getLast() == Nature.EARTH_PRESSURE && kind != LoadKind.EV
                        ? Nature.EARTH_PRESSURE
                        : natures(kind).getFirst());
        model.getPatterns().add(pattern);
        return pattern;
    }
}
