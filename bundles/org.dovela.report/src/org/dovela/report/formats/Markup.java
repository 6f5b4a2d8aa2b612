package org.dovela.report.formats;

import static java.lang.Math.round;

import java.util.HexFormat;
import org.dovela.drawing.Tone;
import org.dovela.report.document.Document;

/** HTML or XML as it is written. Only {@link #text} and {@link #quoted} take users' words. */
final class Markup {
    private final StringBuilder content = new StringBuilder();

    /** Words as the value of an attribute or the content of an element. */
    static String quoted(String words) {
        return Document.clean(words)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String hex(Tone tone) {
        return HexFormat.of().toHexDigits(tone.colour(false)).substring(2);
    }

    /** Our own markup. A fractional number is rounded to two decimals. */
    Markup raw(Object... parts) {
        for (Object part : parts) {
            content.append(part instanceof Double number ? Double.valueOf(round(100 * number) / 100.0) : part);
        }
        return this;
    }

    Markup text(String words) {
        return raw(quoted(words));
    }

    /** Words in an element, whose tag may have attributes. */
    Markup element(String tag, String words) {
        return raw("<", tag, ">").text(words).raw("</", tag.split(" ", 2)[0], ">");
    }

    @Override
    public String toString() {
        return content.toString();
    }
}
