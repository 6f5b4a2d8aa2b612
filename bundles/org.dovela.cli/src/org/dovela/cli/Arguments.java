package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A command line as its options and its other words. */
record Arguments(List<String> words, Map<Option, String> options) {
    /** Takes {@code --json FILE} and {@code --json=FILE}; after {@code --} nothing is an option. */
    static Arguments parse(List<String> arguments) throws UsageException {
        List<String> words = new ArrayList<>();
        Map<Option, String> options = new EnumMap<>(Option.class);
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (argument.equals("--")) {
                rest.forEachRemaining(words::add);
            } else if (argument.startsWith("-") && argument.length() > 1) {
                String[] parts = argument.split("=", 2);
                Option option = option(
                        switch (parts[0]) {
                            case "-h" -> Option.HELP.flag();
                            case "-o" -> Option.OUTPUT.flag();
                            default -> parts[0];
                        });
                if (option.takesValue() && parts.length == 1 && !rest.hasNext()) {
                    throw new UsageException(text("usage.noValue", option.flag()));
                }
                if (!option.takesValue() && parts.length == 2) {
                    throw new UsageException(text("usage.value", option.flag()));
                }
                String value = parts.length == 2 ? parts[1] : option.takesValue() ? rest.next() : "";
                if (options.put(option, value) != null) {
                    throw new UsageException(text("usage.twice", option.flag()));
                }
            } else {
                words.add(argument);
            }
        }
        return new Arguments(words, options);
    }

    private static Option option(String flag) throws UsageException {
        for (Option option : Option.values()) {
            if (option.flag().equals(flag)) {
                return option;
            }
        }
        throw new UsageException(text("usage.unknownOption", flag));
    }

    Optional<String> value(Option option) {
        return Optional.ofNullable(options.get(option));
    }

    /** Refuses any option but those given and the language. */
    void allow(Option... allowed) throws UsageException {
        for (Option option : options.keySet()) {
            if (option != Option.LANG && !List.of(allowed).contains(option)) {
                throw new UsageException(text("usage.notHere", option.flag(), words.getFirst()));
            }
        }
    }

    /** Refuses other options, and any other number of files. */
    void require(int files, Option... allowed) throws UsageException {
        allow(allowed);
        if (words.size() != files + 1) {
            throw new UsageException(text(files == 1 ? "usage.oneFile" : "usage.twoFiles", words.getFirst()));
        }
    }

    static Path path(String name) throws UsageException {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new UsageException(text("usage.badPath", name));
        }
    }

    /** Refuses, before a long run, a file that could never be written. */
    static void requireWritable(Path file) throws UsageException {
        if (Files.isDirectory(file) || !Files.isDirectory(file.toAbsolutePath().getParent())) {
            throw new UsageException(text("usage.cannotWrite", file));
        }
    }
}
