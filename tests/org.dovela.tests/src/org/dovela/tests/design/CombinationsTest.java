package org.dovela.tests.design;

import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Frames.FIXED;
import static org.dovela.tests.Frames.FREE;
import static org.dovela.tests.Frames.SECTIONS;
import static org.dovela.tests.Frames.beamEntries;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dovela.analysis.Progress;
import org.dovela.design.engine.Analysed;
import org.dovela.model.Combination;
import org.dovela.model.LinearCombination;
import org.dovela.model.text.Numbers;
import org.junit.jupiter.api.Test;

/** NSR-10 B.2.3 and B.2.4, against the equations as the regulation prints them. */
class CombinationsTest {
    private static final String GRAVITY = "{'name':'D','nature':'dead'},{'name':'L','nature':'live'}";

    private static Analysed analysed(String patterns, String settings) throws Exception {
        String entries = SECTIONS + beamEntries("3,'y':0,'z':0", FIXED, FREE, "'section':'S'") + "'patterns':["
                + patterns + "], 'codes':[{'type':'nsr10:combinations'" + settings + "}]";
        return ENGINE.analyze(model(entries), Progress.NONE);
    }

    /** Each sum whose name starts with a prefix, such as "1.2D 1.6L". */
    private static List<String> sums(Analysed analysed, String prefix) {
        return analysed.results().loadings().stream()
                .filter(loading -> loading instanceof LinearCombination
                        && loading.getName().startsWith(prefix))
                .map(loading -> ((Combination) loading)
                        .getTerms().stream()
                                .map(term -> Numbers.significant(term.getFactor())
                                        + term.getLoading().getName())
                                .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void anAbsentLoadHasNoCombination() throws Exception {
        Analysed gravity = analysed(GRAVITY, "");
        assertEquals(List.of("1.4D", "1.2D 1.6L"), sums(gravity, "B.2.4"));
        assertEquals(List.of("1D", "1D 1L"), sums(gravity, "B.2.3"));
    }

    @Test
    void windInBothEditions() throws Exception {
        String patterns = GRAVITY + ",{'name':'Lr','nature':'roofLive'},{'name':'W','nature':'wind'}";
        Analysed amended = analysed(patterns, "");
        assertEquals(List.of("1.2D 1.6Lr 1L", "1.2D 1.6Lr 0.5W", "1.2D 1.6Lr -0.5W"), sums(amended, "B.2.4-3"));
        assertEquals(List.of("1.2D 1W 1L 0.5Lr", "1.2D -1W 1L 0.5Lr"), sums(amended, "B.2.4-4"));
        assertEquals(List.of("0.9D 1W", "0.9D -1W"), sums(amended, "B.2.4-6"));
        Analysed original = analysed(patterns, ",'wind':'2010','reverseWind':false");
        assertEquals(List.of("1.2D 1.6Lr 1L", "1.2D 1.6Lr 0.8W"), sums(original, "B.2.4-3"));
        assertEquals(List.of("0.9D 1.6W"), sums(original, "B.2.4-6"));
        assertEquals(List.of("1D 0.75W 0.75L 0.75Lr"), sums(original, "B.2.3-7"));
    }

    @Test
    void earthquakeInEverySignOverR() throws Exception {
        Analysed seismic = analysed(
                GRAVITY
                        + ",{'name':'X','nature':'earthquake','direction':'X'},{'name':'Y','nature':'earthquake','direction':'Y'}",
                ",'R':5");
        Set<String> expected = new HashSet<>();
        for (String main : List.of("0.2", "-0.2")) {
            for (String other : List.of("0.06", "-0.06")) {
                expected.add("1.2D " + main + "X " + other + "Y 1L");
                expected.add("1.2D " + main + "Y " + other + "X 1L");
            }
        }
        assertEquals(expected, Set.copyOf(sums(seismic, "B.2.4-5.")));
        assertEquals(8, sums(seismic, "B.2.4-7.").size());
        assertEquals(List.of("0.6D 0.14X 0.042Y"), sums(seismic, "B.2.3-10.1"));
    }

    @Test
    void aPatternThatNoCombinationUsesIsReported() throws Exception {
        mentions(english(analysed(GRAVITY + ",{'name':'CRANE'}", "").warnings()), "pattern CRANE");
    }
}
