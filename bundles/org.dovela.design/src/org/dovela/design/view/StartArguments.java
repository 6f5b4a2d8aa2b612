package org.dovela.design.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The user's arguments. The start script passes them as properties, so that Equinox takes none for its own. */
public final class StartArguments {
    private StartArguments() {}

    public static List<String> get() {
        return Stream.iterate(0, index -> index + 1)
                .map(index -> System.getProperty("dovela.argument." + index))
                .takeWhile(Objects::nonNull)
                .toList();
    }
}
