package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code --only} can ask for. */
enum ResultPart {
    DISPLACEMENTS,
    REACTIONS,
    MEMBERS,
    MODES,
    DRIFTS,
    LINKS,
    SHELLS,
    CUTS,
    POSITIONS;

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The parts of a list with commas; where there is no list, all but the positions, which take long to find. */
    static Set<ResultPart> parse(Optional<String> list) throws UsageException {
        if (list.isEmpty()) {
            return EnumSet.complementOf(EnumSet.of(POSITIONS));
        }
        Set<ResultPart> parts = EnumSet.noneOf(ResultPart.class);
        for (String word : list.get().split(",", -1)) {
            parts.add(Stream.of(values())
                    .filter(part -> part.key().equals(word.strip()))
                    .findFirst()
                    .orElseThrow(() -> new UsageException(text(
                            "usage.unknownPart",
                            word,
                            Stream.of(values()).map(ResultPart::key).collect(Collectors.joining(", "))))));
        }
        return parts;
    }
}
