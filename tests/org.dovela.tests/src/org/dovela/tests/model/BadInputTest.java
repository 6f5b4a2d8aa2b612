package org.dovela.tests.model;

import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Fixtures.example;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.read;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault in a file is refused with its line and its cause. */
class BadInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "section": "IPE270"   | "section": "IPE720"    | model:21 | "IPE720" is not defined
            "name": "IPE270",     | "name": "IPE270", "shape": "IPE275", | model:10 | no shape "IPE275"
            "x": 5.4              | "x": 0                 | model:21 | member B1: zero length
            {"name": "L",         | {"name": "D"}, {"name": "L", | model:27 | duplicate name
            "w": 11.1             | "w": NaN               | model:28 | not a finite number
            "w": 11.1             | "w": "NaN"             | model:28 | not a finite number
            "w": 11.1             | "w": 1e999             | model:28 | not a finite number
            "w": 11.1             | "w": "11 kN"           | model:28 | wrong kind of unit
            "w": 11.1             | "w": 11.1, "to": 6     | model:28 | beyond the end of member B1
            "w": 11.1             | "w": 11.1, "w": 2      | model:28 | given twice
            "dovela": 1           | "dovela": 99           | model:2  | format version 99
            "poisson"             | "poison"               | model:7  | Did you mean "poisson"?
            "E": "200 GPa"        | "E": -1                | model:7  | must be greater than 0
            "nature": "live"      | "nature": "alive"      | model:27 | is not one of
            "x": 5.4,             | "x": 5.4               | model:14 | not valid JSON
            """)
    void aFaultIsPlaced(String good, String bad, String place, String cause) throws Exception {
        String text = Files.readString(example("worked/floor-beam")).replace(good, bad);
        mentions(
                english(assertThrows(InvalidModelException.class, () -> read(".dovela", text))
                        .problems()),
                place + ":",
                cause);
    }

    @Test
    void aFileCutAnywhereIsRefused() throws Exception {
        String text = Files.readString(example("worked/floor-beam")).strip();
        for (int length = 0; length < text.length(); length += 7) {
            String cut = text.substring(0, length);
            assertFalse(english(assertThrows(InvalidModelException.class, () -> read(".dovela", cut))
                            .problems())
                    .isEmpty());
        }
    }

    @Test
    void combinationsInACircleAreNamed() {
        String circle =
                "'combinations':[{'type':'sum','name':'A','terms':[[1,'B']]},{'type':'sum','name':'B','terms':[[1,'A']]}]";
        mentions(
                english(assertThrows(InvalidModelException.class, () -> model(circle))
                        .problems()),
                "A → B → A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'cover': 0", "'middleSpacing': 0", "'along2': 1", "'legs2': 1", "'legs2': 61"})
    void barsOutOfTheirBoundsAreRefused(String entry) {
        String bars = "'reinforcement': [{'type': 'column', 'bars': [8, 'N6'], 'ties': ['N3', 0.1], " + entry + "}]";
        mentions(
                english(assertThrows(InvalidModelException.class, () -> Fixtures.model(bars))
                        .problems()),
                entry.split("'")[1],
                "must be");
    }
}
