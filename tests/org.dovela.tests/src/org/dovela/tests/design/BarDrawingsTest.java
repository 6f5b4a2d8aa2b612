package org.dovela.tests.design;

import static java.lang.Math.abs;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.bars.Piece;
import org.dovela.design.record.Figure;
import org.dovela.mechanics.bars.Bond;
import org.dovela.mechanics.bars.MatDrawing;
import org.dovela.mechanics.bars.Schedule;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Text;
import org.dovela.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lengths and counts are worked by hand from NSR-10 C.7 and C.12, and CCP-14 5.11. */
class BarDrawingsTest {
    private static final Pattern START =
            Pattern.compile("\\[(\\d+)] (\\d+) (\\w+), L = ([\\d.]+) m, x = (-?[\\d.]+) m");

    private static Findings frame(double turn, int pieces, String more) throws Exception {
        return Findings.of(more + ConcreteFrameTest.frame(turn, pieces, 20, 50, ConcreteFrameTest.BARS, "DES"));
    }

    private static BarDrawing of(Findings found, String name) {
        return found.checked().drawings().get().stream()
                .filter(drawing -> drawing.subjects().stream()
                        .anyMatch(subject -> subject.getName().equals(name)))
                .findFirst()
                .orElseThrow();
    }

    private static double metres(BarDrawing drawing, String size) {
        return drawing.pieces().stream()
                .filter(piece -> piece.size().designation().equals(size))
                .mapToDouble(piece -> piece.count() * piece.length())
                .sum();
    }

    private static String words(BarDrawing drawing) {
        return Stream.of(
                        drawing.views().stream()
                                .flatMap(view -> view.marks().stream())
                                .flatMap(mark -> switch (mark) {
                                    case Figure.Label label -> Stream.of(label.words());
                                    case Figure.Key key -> Stream.of(key.words());
                                    case Figure.Dimension dimension -> dimension.words().stream();
                                    default -> Stream.<Text>empty();
                                }),
                        drawing.notes().stream(),
                        drawing.warnings().stream())
                .flatMap(each -> each)
                .map(text -> text.in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }

    /** The stretch of each main bar along its drawing, and how many there are. */
    private static List<double[]> runs(BarDrawing drawing) {
        return START.matcher(words(drawing))
                .results()
                .map(found -> {
                    double from = Double.parseDouble(found.group(5));
                    return new double[] {
                        from,
                        from
                                + Collections.max(drawing.pieces()
                                        .get(Integer.parseInt(found.group(1)) - 1)
                                        .legs()),
                        Integer.parseInt(found.group(2))
                    };
                })
                .toList();
    }

    /** Over 12.35 m with two hooks of 0.31 m: laps of 1.3 × 572 mm on top and 1.3 × 440 mm below, and added bars to ℓn/3. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0.7, 1", "2.5, 2", "4, 3"})
    void aContinuousBeamHasItsHooksLapsAndAddedBarsHoweverItIsDrawn(double turn, int pieces) throws Exception {
        BarDrawing beam = of(frame(turn, pieces, ""), "B01");
        assertEquals(3 * (12.97 + 0.75) + 3 * (12.97 + 0.6) + 2 * 2.56 + 4.15, metres(beam, "N6"), 0.035);
        assertEquals(new BarDrawing.Copies(2, 0), beam.extent());
        printed("1.60", beam.pieces().get(0).length());
        printed("0.64", beam.pieces().get(1).length());
        mentions(words(beam), "11 @ 0.1 m (1 m)", "Laps of 0.75 m", "Laps of 0.6 m");
        assertEquals(List.of(), beam.warnings());
    }

    @Test
    void atAnyStockLengthNoBarIsMissingTooLongOrLappedAtAHinge() throws Exception {
        var random = new Random(8);
        for (int trial = 0; trial < 6; trial++) {
            double stock = 6 + random.nextInt(12) / 2.0;
            Findings found = frame(0, 1, "'stock': " + stock + ",");
            found.checked()
                    .drawings()
                    .get()
                    .forEach(drawing -> drawing.pieces().forEach(piece -> assertTrue(piece.length() <= stock)));
            List<double[]> runs = runs(of(found, "B01"));
            for (double x = 0.105; x < 12.35; x += 0.1) {
                double clear = (x + 5.55) % 6;
                double at = x;
                int bars = runs.stream()
                        .filter(run -> run[0] < at && at < run[1])
                        .mapToInt(run -> (int) run[2])
                        .sum();
                int checked = clear < 1.85 || clear > 3.7 ? 7 : 6;
                assertTrue(
                        clear < 0.98 || clear > 4.57 ? bars == checked : bars >= checked,
                        bars + " bars at " + x + " of stock " + stock);
            }
        }
    }

    /** The storeys are clear from 0 to 2.75 m and from 3.25 to 5.75 m. */
    @Test
    void aColumnIsLappedAtMidHeightWithinCloseTies() throws Exception {
        BarDrawing column = of(frame(0, 1, "'stock': 6,"), "C01");
        List<double[]> runs = runs(column);
        assertEquals(2, runs.size());
        assertEquals(4.5, (runs.getFirst()[1] + runs.getLast()[0]) / 2, 0.011);
        assertEquals(0.6, runs.getFirst()[1] - runs.getLast()[0], 0.011);
        // ℓdh = 0.24 × 0.7 × 420 × 19.05 / √28 = 254 mm.
        assertEquals(-0.3, runs.getFirst()[0]);
        assertEquals(4 * column.pieces().get(0).count(), column.pieces().get(1).count());
        mentions(words(column), "depth of the foundation is not known");
    }

    @Test
    void aFootingTooThinForItsColumnsHooksIsFlagged() throws Exception {
        Findings found = frame(
                0,
                1,
                "'items': [{'type':'nsr10:footing','name':'Z','material':'C','allowable':300,'joints':['0-0','2-0'],'length2':2,'length3':1.5,'thickness':0.3,'bars2':['N4',0.2],'bars3':['N4',0.15]}],");
        mentions(of(found, "C01").warnings().getFirst().in(Locale.ENGLISH), "0.254 m", "0.2 m");
        BarDrawing footing = of(found, "Z");
        assertEquals(List.of(8, 14), footing.pieces().stream().map(Piece::count).toList());
        // Hooks of 180°, since 16 diameters do not fit. N4 weighs 0.994 kg/m (table C.3.5.3-2).
        within(0.002, 0.994 * (8 * (1.85 + 0.44) + 14 * (1.35 + 0.44)), footing.mass());
        assertEquals(2, ((BarDrawing.Copies) footing.extent()).count());
        printed("0.900", ((BarDrawing.Copies) footing.extent()).concrete());
    }

    @Test
    void barsThatAreOnlyProposedAreDrawnAsTheyWillBeAccepted() throws Exception {
        Findings open = Findings.of(ConcreteFrameTest.frame(0, 1, 20, 50, "", "DMO"));
        List<List<Piece>> proposed =
                open.checked().drawings().get().stream().map(BarDrawing::pieces).toList();
        assertFalse(proposed.getFirst().isEmpty());
        assertEquals(
                proposed,
                open.accepted().checked().drawings().get().stream()
                        .map(BarDrawing::pieces)
                        .toList());
    }

    /** An L of 4 m by 4 m, less a corner of 2 m by 2 m. */
    @Test
    void theBarsOfAPanelFollowItsOutline() throws Exception {
        var schedule = new Schedule(Fixtures.model("'title': 'L'"));
        Bond bond = new Bond() {
            @Override
            public double lap(Bar bar, double confinement, boolean top) {
                return 0.5;
            }

            @Override
            public double hook(Bar bar) {
                return 0.2;
            }
        };
        List<Figure> views = new MatDrawing(
                        schedule,
                        bond,
                        List.of(
                                Figure.points(0, 0, 2, 0, 2, 2, 0, 2),
                                Figure.points(2, 0, 4, 0, 4, 2, 2, 2),
                                Figure.points(0, 2, 2, 2, 2, 4, 0, 4)),
                        0.4,
                        0.05,
                        Collections.nCopies(4, MatDrawing.Edge.HOOKED))
                .draw(List.of(new MatDrawing.Mat(Bars.spaced(Bar.number(4), 0.3), 0, false, 0.05)));
        mentions(
                words(schedule.drawing(Text.plain(""), List.of(), new BarDrawing.Copies(1, 0), views)),
                "7 N4 @ 0.3 m, L = 4.32 m",
                "7 N4 @ 0.3 m, L = 2.32 m");
    }

    /** A pier 14 m long under a cap that runs on into a smaller corbel. Class C laps of N7: 1.7 × 1.4 × 711 mm. */
    @Test
    void aBridgesBarsAreCoupledInItsPiersAndStayWithinItsConcrete() throws Exception {
        Findings found = Findings.of("""
                'materials': [{'type':'concrete','name':'C','E':'22000 MPa','poisson':0.2,'unitWeight':24,'fc':'21 MPa'}],
                'sections': [{'type':'circle','name':'P','material':'C','diameter':1.2}, {'type':'rectangle','name':'V','material':'C','depth':1,'width':1.2}, {'type':'rectangle','name':'M','material':'C','depth':0.8,'width':0.6}],
                'joints': [{'name':'1','x':0,'y':0,'z':0}, {'name':'2','x':0,'y':0,'z':14}, {'name':'3','x':-2,'y':0,'z':14}, {'name':'4','x':3,'y':0,'z':14}, {'name':'5','x':3.7,'y':0,'z':14}],
                'supports': [{'joint':'1','fixed':['ux','uy','uz','rx','ry','rz']}],
                'members': [{'name':'P','i':'1','j':'2','section':'P'}, {'name':'V','i':'3','j':'4','section':'V'}, {'name':'M','i':'4','j':'5','section':'M'}],
                'patterns': [{'name':'DC','nature':'dead','selfWeight':1}],
                'reinforcement': [{'type':'column','members':['P'],'cover':0.05,'ties':['N5',0.075],'bars':[25,'N8'],'spiral':true},
                    {'type':'beam','members':['V','M'],'cover':0.05,'ties':['N4',0.15],'top':[5,'N7'],'bottom':[5,'N7']}],
                'codes': [{'type':'ccp14:bridge','PGA':0.25,'Ss':0.6,'S1':0.3,'soil':'C'}]
                """);
        assertEquals(
                List.of(12.0, 12.0, 13.0, 13.0),
                runs(of(found, "P")).stream().map(run -> run[2]).sorted().toList());
        assertEquals(
                0.6, abs(runs(of(found, "P")).get(0)[1] - runs(of(found, "P")).get(2)[1]), 0.011);
        runs(of(found, "V")).forEach(run -> assertArrayEquals(new double[] {0.05, 4.95, 5}, run, 1e-9));
        assertArrayEquals(new double[] {-1.7, 0.65, 5}, runs(of(found, "M")).getFirst(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beam",
                "column-ties",
                "corbel",
                "footing",
                "joist",
                "retaining-wall",
                "shear-wall",
                "slab",
                "stair"
            })
    void everyWorkedItemOfConcreteIsDrawnWithALikelyWeightOfBars(String name) throws Exception {
        List<BarDrawing> drawings = Findings.worked(name).checked().drawings().get();
        assertFalse(drawings.isEmpty());
        for (BarDrawing drawing : drawings) {
            double concrete = drawing.extent() instanceof BarDrawing.Sample sample
                    ? sample.concrete()
                    : ((BarDrawing.Copies) drawing.extent()).concrete();
            assertTrue(
                    drawing.mass() > 15 * concrete && drawing.mass() < 450 * concrete,
                    drawing.mass() + " kg in " + concrete + " m³: " + words(drawing));
        }
    }
}
