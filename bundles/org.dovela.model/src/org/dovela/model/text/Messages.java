package org.dovela.model.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code messages.properties} and {@code messages_es.properties} beside a class. In a message, {0} stands for the
 * first argument; an apostrophe needs no escape.
 */
public final class Messages {
    private static final String ENGLISH = "messages.properties";
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final Class<?> anchor;
    private final Map<String, Properties> files = new ConcurrentHashMap<>();

    /** The messages in the package of the given class. */
    public Messages(Class<?> anchor) {
        this.anchor = anchor;
    }

    /** A message. An argument that is a {@link Text} is translated with it; a double gets four figures. */
    public Text text(String key, Object... arguments) {
        return locale -> ARGUMENT.matcher(template(key, locale)).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            assert index < arguments.length : "Message " + key + " lacks argument " + index;
            return Matcher.quoteReplacement(index < arguments.length ? show(arguments[index], locale) : found.group());
        });
    }

    private static String show(Object argument, Locale locale) {
        return switch (argument) {
            case Text text -> text.in(locale);
            case Double number -> Numbers.significant(number);
            default -> argument.toString();
        };
    }

    /** Whether there is such a message. */
    public boolean has(String key) {
        return files.computeIfAbsent(ENGLISH, this::load).containsKey(key);
    }

    /** A missing message fails a test. For a user, it must not hide the check that it belongs to. */
    private String template(String key, Locale locale) {
        String file = locale.getLanguage().equals("es") ? "messages_es.properties" : ENGLISH;
        String template = files.computeIfAbsent(file, this::load).getProperty(key);
        assert template != null : "No message " + key + " in " + file + " beside " + anchor.getName();
        return Objects.requireNonNullElseGet(
                template, () -> files.computeIfAbsent(ENGLISH, this::load).getProperty(key, key));
    }

    private Properties load(String file) {
        var properties = new Properties();
        try (InputStream stream = anchor.getResourceAsStream(file)) {
            if (stream != null) {
                properties.load(new InputStreamReader(stream, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
