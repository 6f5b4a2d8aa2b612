package org.dovela.model.text;

import static org.dovela.model.internal.Texts.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words for a user, put into a language only when they are shown. */
@FunctionalInterface
public interface Text {
    /** The words in Spanish for a Spanish locale, otherwise in English. */
    String in(Locale locale);

    /** Words that are the same in every language, such as a name. */
    static Text plain(String words) {
        return _ -> words;
    }

    /** The parts one after another, with a separator between them. */
    static Text join(String separator, List<? extends Text> parts) {
        List<Text> copy = List.copyOf(parts);
        return locale -> copy.stream().map(part -> part.in(locale)).collect(Collectors.joining(separator));
    }

    /** A list of names that stays short however many there are. */
    static Text names(Collection<String> names) {
        int shown = 8;
        String first = names.stream().limit(shown).collect(Collectors.joining(", "));
        return names.size() <= shown ? plain(first) : text("list.more", first, names.size() - shown);
    }
}
