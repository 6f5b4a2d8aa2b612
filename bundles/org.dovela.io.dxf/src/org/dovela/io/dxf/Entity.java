package org.dovela.io.dxf;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.dovela.io.dxf.Texts.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.io.foreign.Refusal;

/** The groups from one of code 0 up to the next. */
record Entity(String type, int line, List<Pair> pairs) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    /** A group, with the line of its value. */
    record Pair(int code, String value, int line) {
        double number() {
            double number = Ledger.number(value);
            if (!Double.isFinite(number)) {
                throw new Refusal(line, text("group.number", value));
            }
            return number;
        }
    }

    static List<Entity> parse(String source) {
        if (source.startsWith("AutoCAD Binary DXF")) {
            throw new Refusal(1, text("file.binary"));
        }
        List<Entity> entities = new ArrayList<>(List.of(new Entity("", 1, new ArrayList<>())));
        int line = 0;
        for (Iterator<String> lines = source.lines().map(String::strip).iterator(); lines.hasNext(); ) {
            String code = lines.next();
            line++;
            if (code.isEmpty() || !lines.hasNext()) {
                continue;
            }
            if (code.length() > 4 || !code.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
                throw new Refusal(line, text("group.code", code));
            }
            var pair = new Pair(Integer.parseInt(code), lines.next(), ++line);
            if (pair.code != 0) {
                entities.getLast().pairs.add(pair);
            } else if (pair.value.equalsIgnoreCase("EOF")) {
                return entities;
            } else {
                entities.add(new Entity(pair.value.toUpperCase(Locale.ROOT), line, new ArrayList<>()));
            }
        }
        throw new Refusal(max(1, line), text("file.cutShort"));
    }

    Optional<Pair> find(int code) {
        return pairs.stream().filter(pair -> pair.code == code).findFirst();
    }

    String word(int code) {
        return ESCAPE.matcher(find(code).map(Pair::value).orElse(""))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    double number(int code) {
        return find(code).map(Pair::number).orElse(0.0);
    }

    boolean hasFlag(int bits) {
        return ((int) number(70) & bits) != 0;
    }

    /** The point whose X has a code. */
    Vector3 point(int code) {
        if (find(code).isEmpty() || find(code + 10).isEmpty()) {
            throw new Refusal(line, text("group.missing", type, find(code).isEmpty() ? code : code + 10));
        }
        return new Vector3(number(code), number(code + 10), number(code + 20));
    }

    /** The axes of a flat entity, by DXF's arbitrary axis algorithm. */
    LocalAxes plane() {
        Vector3 normal = find(210).isPresent() ? point(210).unit() : Vector3.axis(2);
        Vector3 x = Vector3.axis(abs(normal.x()) < 1.0 / 64 && abs(normal.y()) < 1.0 / 64 ? 1 : 2)
                .cross(normal)
                .unit();
        return new LocalAxes(x, normal.cross(x), normal);
    }
}
