import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Six girders over ten spans of 27 m, with a cross member every 1.5 m: 1985 members and three lanes. */
final class Grillage {
    private static final int GIRDERS = 6;
    private static final int BAYS = 180;
    private static final int SPAN = 18;
    private static final int ROW = BAYS + 1;

    private Grillage() {}

    private static String list(int count, IntFunction<String> entry) {
        return IntStream.range(0, count).mapToObj(entry).collect(Collectors.joining(",\n"));
    }

    private static String member(String section, int i, int j) {
        return "{'name': '" + section + i + "', 'i': 'J" + i + "', 'j': 'J" + j + "', 'section': '" + section + "'}";
    }

    static String text(boolean traffic) {
        int supports = BAYS / SPAN + 1;
        String structure = """
                {'dovela': 1, 'materials': [{'type': 'concrete', 'name': 'C', 'E': '25000 MPa', 'poisson': 0.2, 'unitWeight': 24}],
                'sections': [{'type': 'rectangle', 'name': 'G', 'material': 'C', 'depth': 1.6, 'width': 0.5},
                             {'type': 'rectangle', 'name': 'T', 'material': 'C', 'depth': 0.25, 'width': 1.5}],
                'patterns': [{'name': 'DC', 'nature': 'dead', 'selfWeight': 1}],
                'joints': [%s], 'supports': [%s], 'members': [%s, %s]
                """.formatted(
                        list(
                                GIRDERS * ROW,
                                k -> "{'name': 'J" + k + "', 'x': " + 1.5 * (k % ROW) + ", 'y': " + 1.8 * (k / ROW)
                                        + ", 'z': 0}"),
                        list(
                                GIRDERS * supports,
                                k -> "{'joint': 'J" + (k / supports * ROW + k % supports * SPAN)
                                        + "', 'fixed': ['uy', 'uz'" + (k % supports == 0 ? ", 'ux']}" : "]}")),
                        list(GIRDERS * BAYS, k -> member("G", k + k / BAYS, k + k / BAYS + 1)),
                        list((GIRDERS - 1) * ROW, k -> member("T", k, k + ROW)));
        String lanes = """
                , 'lanes': [%s], 'codes': [{'type': 'ccp14:bridge', 'combinations': false}],
                'cases': [{'type': 'moving', 'name': 'LL', 'impact': 0.33, 'presence': [1.2, 1, 0.85],
                           'standard': ['CC-14 truck and lane', 'CC-14 tandem and lane', 'CC-14 two trucks and lane']}]
                """.formatted(list(
                3,
                lane -> "{'name': 'L" + lane + "', 'eccentricity': 0.9, 'members': ["
                        + list(BAYS, k -> "'G" + (2 * lane * ROW + k) + "'") + "]}"));
        return (structure + (traffic ? lanes : "") + "}").replace('\'', '"');
    }
}
