package org.dovela.tests.design;

import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.INCH;
import static org.dovela.tests.Fixtures.KIP;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.dovela.design.record.Verdict;
import org.dovela.tests.Frames;
import org.junit.jupiter.api.Test;

/** Connections against AISC's Design Examples (version 14) and calculations by hand, in kip and in. */
class ConnectionsTest {
    private static final String STEELS = """
            'units':{'force':'kip','length':'in'},
            'materials':[{'type':'steel','name':'A992','E':29000,'poisson':0.3,'unitWeight':0,'Fy':50,'Fu':65},
              {'type':'steel','name':'A36','E':29000,'poisson':0.3,'unitWeight':0,'Fy':36,'Fu':58},
              {'type':'steel','name':'A500','E':29000,'poisson':0.3,'unitWeight':0,'Fy':46,'Fu':58},
              {'type':'concrete','name':'C','E':3600,'poisson':0.2,'unitWeight':0,'fc':4}],
            'sections':[{'type':'catalogue','name':'W16X50','material':'A992'},{'type':'catalogue','name':'W14X90','material':'A992'},
              {'type':'tube','name':'8','material':'A500','depth':8,'width':8,'t':0.349,'designWall':true},
              {'type':'tube','name':'6','material':'A500','depth':6,'width':6,'t':0.291,'designWall':true},
              {'type':'tube','name':'5','material':'A500','depth':5,'width':5,'t':0.233,'designWall':true},
              {'type':'tube','name':'thin','material':'A500','depth':8,'width':8,'t':0.174,'designWall':true},
              {'type':'pipe','name':'O8','material':'A500','diameter':8,'t':0.25,'designWall':true},
              {'type':'pipe','name':'O4','material':'A500','diameter':4,'t':0.2,'designWall':true}],
            """;
    private static final String TAB =
            "'section':'W16X50','material':'A36','t':0.25,'weld':0.1875,'bolt':0.75,'pitch':3,'edge':1.5,'rows':4,'a':3,'support':0.71,";
    private static final String BASE =
            "'section':'W14X90','t':2,'length2':22,'length3':22,'anchors':[[-9,-9],[9,-9],[-9,9],[9,9]],'anchor':1,'concrete':'C',";

    private static Findings item(String type, String entries) throws Exception {
        return Findings.of(STEELS + "'items':[{'type':'aisc360:" + type + "','name':'X'," + entries + "}]");
    }

    private static void kips(double expected, Findings found, String id) {
        within(0.005, expected * KIP, found.rated("X", id).capacity());
    }

    /** Example II.A-17, with edges of 1.5 in and the bolts' whole eccentricity. */
    @Test
    void shearTab() throws Exception {
        Findings found = item("shearTab", TAB + "'forces':[{'V2':40}]");
        kips(2.81 * 17.9, found, "bolt-shear");
        kips(0.6 * 36 * 12 * 0.25, found, "plate-shear-yield");
        kips(0.45 * 58 * (12 - 4 * 0.875) * 0.25, found, "plate-shear-rupture");
        kips(0.75 * (0.6 * 36 * 10.5 + 58 * (1.5 - 0.4375)) * 0.25, found, "plate-block-shear");
        kips(2.81 * 0.75 * 1.2 * (1.5 - 0.40625) * 0.25 * 58, found, "bolt-bearing");
        assertEquals("", found.notPassed());
    }

    @Test
    void whatIsNotComputedIsListed() throws Exception {
        assertEquals(
                List.of("X other-forces"),
                item("shearTab", TAB + "'forces':[{'V2':10,'M3':500}]").ids(Verdict.NOT_CHECKED));
        assertEquals(
                List.of("X column-side"),
                item("endPlate", "'section':'W16X50','t':1,'width':8,'bolt':0.75,'forces':[{'M3':500}]")
                        .ids(Verdict.NOT_CHECKED));
        assertEquals(
                List.of("X other-forces"),
                item("splice", "'section':'W16X50','t':0.5,'width':7,'bolt':0.75,'forces':[{'V2':30}]")
                        .ids(Verdict.NOT_CHECKED));
        assertEquals(
                List.of("X prying"),
                item("bolts", "'material':'A36','t':0.5,'bolt':0.75,'forces':[{'N':-10}]")
                        .ids(Verdict.NOT_CHECKED));
        assertEquals(List.of(), item("shearTab", TAB + "'lines':1").ids(Verdict.FAIL));
    }

    /** Examples J.3 and J.4: a 3/4 in A325 bolt. */
    @Test
    void boltsInTensionAndShear() throws Exception {
        Findings found =
                item("bolts", "'material':'A36','t':1,'bolt':0.75,'b':1.5,'slip':'A','forces':[{'N':-93.6,'V2':32}]");
        kips(25.4, found, "bolt-tension");
        kips(0.3 * (1.13 * 28.1 - 23.4), found, "slip");
        within(1e-9, 23.4 * KIP, found.rated("X", "bolt-tension").demand());
    }

    @Test
    void boltsThatAreTooCloseFail() throws Exception {
        assertEquals(
                List.of("X spacing"),
                item("bolts", "'material':'A36','t':0.5,'bolt':0.75,'pitch':1.9,'forces':[{'V2':1}]")
                        .ids(Verdict.FAIL));
        assertEquals(
                List.of("X spacing"),
                item("bolts", "'material':'A36','t':0.5,'bolt':0.75,'edge':0.9,'forces':[{'V2':1}]")
                        .ids(Verdict.FAIL));
    }

    /** Blodgett: two lines of 10 in, 4 in apart, have J = d (3 b² + d²) / 6 and S = d² / 3. */
    @Test
    void weldLines() throws Exception {
        String lines = "'material':'A36','t':0.5,'weld':0.25,'lines':[[-2,-5,-2,5],[2,-5,2,5]],";
        Findings found = item("welds", lines + "'forces':[{'V2':20,'T':100,'M3':50}]");
        double polar = 10 * (3 * 16 + 100) / 6.0;
        within(
                1e-6,
                hypot(hypot(1 + 200 / polar, 500 / polar), 1.5) * KIP / INCH,
                found.rated("X", "weld").demand());
        kips(4 * 1.392 / INCH, found, "weld");
    }

    /** A force along a weld that is off the origin twists nothing when it passes through that weld. */
    @Test
    void weldsAwayFromTheOrigin() throws Exception {
        Findings found =
                item("welds", "'material':'A36','t':0.5,'weld':0.25,'lines':[[3,0,3,10]],'forces':[{'V2':20,'T':-60}]");
        within(1e-6, 2 * KIP / INCH, found.rated("X", "weld").demand());
    }

    @Test
    void aSpliceTakesTensionAndBendingInPlan() throws Exception {
        Findings found = item(
                "splice",
                "'section':'W16X50','t':0.75,'width':7,'bolt':0.875,'gauge':4,'pitch':3,'edge':1.5,'rows':4,'webT':0.25,'slip':'B','forces':[{'N':-100,'M3':-783.5,'M2':40,'V2':5}]");
        // Ff = 50 + 783.5 / 15.67 = 100 kip and Mf = 20 kip·in; A / Z = 4 / b; Ip = 8 × 2² + 4 × (1.5² + 4.5²).
        within(
                0.003,
                (100 + 20 * 4 / 7.0) * KIP,
                found.rated("X", "plate-yield").demand());
        within(
                0.003,
                8 * hypot(12.5 + 20 * 2 / 122.0, 20 * 4.5 / 122) * KIP,
                found.rated("X", "bolt-shear").demand());
        kips(8 * 0.5 * 1.13 * 38.9, found, "slip");
    }

    @Test
    void aFlushPlateOnAColumn() throws Exception {
        Findings found = item(
                "endPlate",
                "'section':'W16X50','column':'W14X90','twoSided':true,'t':0.75,'width':7.5,'bolt':0.75,'gauge':3,'pfi':1.5,'weld':0.3125,'flangeWeld':0.375,'extendedTop':false,'extendedBottom':false,'forces':[{'M3':-500,'V2':10}]");
        double s = sqrt(7.5 * 3) / 2;
        double h = 16.3 - 0.63 - 1.5;
        kips(
                0.9 * 50 * 0.5625 * (3.75 * h * (1 / 1.5 + 1 / s) + 2 / 3.0 * h * (1.5 + s)) / 1.25 * INCH,
                found,
                "plate-flexure-top");
        kips(0.75 * 2 * 90 * 0.4418 * (h - 0.315) * INCH, found, "bolt-tension-top");
        kips(0.9 * 0.6 * 50 * 14 * 0.44, found, "panel-zone");
        within(0.003, 2 * 500 / 15.67 * KIP, found.rated("X", "panel-zone").demand());
        assertEquals("", found.notPassed());
    }

    /** Design Guide 1: fp = P / A, and a cantilever of n = (B − 0.8 bf) / 2. */
    @Test
    void aCompressedBasePlate() throws Exception {
        Findings found =
                item("basePlate", BASE + "'hef':12,'pedestal2':24,'pedestal3':24,'depth':24,'forces':[{'N':900}]");
        kips(0.65 * 0.85 * 4 * 24 / 22 / (INCH * INCH), found, "concrete-bearing");
        within(
                0.003,
                900 / 484.0 * 5.2 * 5.2 / 2 * KIP,
                found.rated("X", "plate-flexure").demand());
    }

    /** ACI 318-08 Appendix D in its own units, whose constants differ from those in SI by up to 2.5 %. */
    @Test
    void anchorsFarFromEveryEdgeButOne() throws Exception {
        Findings found = item(
                "basePlate",
                BASE + "'hef':12,'pedestal2':100,'pedestal3':200,'offset2':37,'depth':40,'forces':[{'N':-40,'V2':4}]");
        double root = sqrt(4000) / 1000;
        within(
                0.01,
                0.7 * (54 * 40) / 1296.0 * (0.7 + 0.3 * 4 / 18) * 24 * root * pow(12, 1.5) * KIP,
                found.rated("X", "anchor-breakout").capacity());
        kips(0.7 * 8 * 1.5 * 4, found, "anchor-pullout");
        within(
                0.025,
                0.7 * (1 + 18 / 24.0) * 160 * 4 * sqrt(1.5) * root * KIP,
                found.rated("X", "anchor-blowout").capacity());
        within(0.001, 20 * KIP, found.rated("X", "anchor-blowout").demand());
        // Each of the two front anchors has a cone of its own, and they take half of the shear.
        within(
                0.035,
                0.7 * 2 * 7 * pow(8, 0.2) * root * 8 * KIP,
                found.rated("X", "anchor-shear-breakout").capacity());
        within(0.001, 2 * KIP, found.rated("X", "anchor-shear-breakout").demand());
    }

    @Test
    void brittleAnchorsLoseStrengthInADuctileStructure() throws Exception {
        String plate = STEELS + "'items':[{'type':'aisc360:basePlate','name':'X'," + BASE
                + "'hef':6,'pedestal2':100,'pedestal3':100,'depth':40,'forces':[{'N':-20,'earthquake':true}]}]";
        double plain = Findings.of(plate).rated("X", "anchor-interaction").ratio();
        exact(
                plain / 0.75 / 0.4,
                Findings.of(plate + ",'codes':[{'type':'nsr10:concrete','dissipation':'DMO'}]")
                        .rated("X", "anchor-interaction")
                        .ratio());
    }

    private static Findings node(String chord, String branches, String more) throws Exception {
        return item("tubeJoint", "'chord':'" + chord + "','branches':[" + branches + "]" + more);
    }

    private static String branch(String section, double angle, double force) {
        return "{'section':'%s','angle':%s,'N':%s}".formatted(section, angle, force);
    }

    @Test
    void rectangularJointsAreToldApartByWhatBalancesThem() throws Exception {
        double wall = 46 * 0.349 * 0.349;
        double sine = sqrt(0.5);
        double single = wall * (2 * 0.625 / sine / 0.375 + 4 / sqrt(0.375)) / sine;
        double paired = 0.9 * wall * 9.8 * 0.625 * sqrt(8 / 0.698) / sine;
        within(
                1e-6,
                50 / single,
                node("8", branch("5", 45, 50), "").rated("X", "tube-joint").ratio());
        within(
                1e-6,
                50 / paired,
                node("8", branch("5", 45, 50) + "," + branch("5", 135, -50), ",'gap':2")
                        .rated("X", "tube-joint")
                        .ratio());
        within(
                1e-6,
                30 / paired + 20 / single,
                node("8", branch("5", 45, 50) + "," + branch("5", 135, -30), ",'gap':2")
                        .rated("X", "tube-joint")
                        .ratio());
        within(
                1e-6,
                80 / single,
                node("8", branch("5", 45, 50) + "," + branch("5", 135, 30), ",'gap':2")
                        .rated("X", "tube-joint")
                        .ratio());
    }

    @Test
    void aCompressedChordIsWeaker() throws Exception {
        Findings found = node("8", branch("5", 90, 50), ",'N':400,'weld':0.25");
        double use = found.step("X", "tube-joint", "U");
        within(0.03, 400 / (46 * 10.4), use);
        within(
                1e-6,
                46 * 0.349 * 0.349 * (1.25 / 0.375 + 4 / sqrt(0.375)) * (1.3 - 0.4 * use / 0.625) * KIP,
                found.step("X", "tube-joint", "φPY"));
    }

    @Test
    void overlappedAndMatchedBranches() throws Exception {
        // Half of the 5 in branch lies on the 6 in one.
        Findings found = node("8", branch("5", 45, -150) + "," + branch("6", 135, 150), ",'gap':" + -2.5 * sqrt(2));
        double heel = 10 * 0.349 / 8 * 0.349 / 0.233 * 5;
        double toe = 10 * 0.291 / 6 * 0.291 / 0.233 * 5;
        within(1e-6, 0.95 * 46 * 0.233 * (10 - 4 * 0.233 + heel + toe) * KIP, found.step("X", "tube-joint", "φPi"));
        Findings cross = node("8", branch("8", 90, 100) + "," + branch("8", 270, 100), "");
        within(
                1e-6,
                100 / (0.9 * 48 * pow(0.349, 3) / (8 - 1.047) * sqrt(29000 * 46)),
                cross.rated("X", "tube-joint").ratio());
    }

    @Test
    void roundJoints() throws Exception {
        double wall = 0.9 * 46 * 0.0625;
        within(
                1e-6,
                20 / (wall * 7 * pow(16, 0.2)),
                node("O8", branch("O4", 90, 20), "").rated("X", "tube-joint").ratio());
        within(
                1e-6,
                20 / (wall * 5.7 / 0.595),
                node("O8", branch("O4", 90, 20) + "," + branch("O4", 270, 20), "")
                        .rated("X", "tube-joint")
                        .ratio());
        double near = pow(16, 0.2) * (1 + 0.024 * pow(16, 1.2) / (exp(2 - 1.33) + 1));
        within(
                1e-6,
                20 * sqrt(0.5) / (wall * 7.665 * near),
                node("O8", branch("O4", 45, 20) + "," + branch("O4", 135, -20), ",'gap':1")
                        .rated("X", "tube-joint")
                        .ratio());
    }

    @Test
    void aJointOutsideTheTablesIsNotChecked() throws Exception {
        mentions(node("thin", branch("5", 90, 1), "").notPassed(), "B/t", "35");
        mentions(node("8", branch("5", 20, 1), "").notPassed(), "θ", "30");
        mentions(
                node("8", branch("5", 40, 1) + "," + branch("5", 90, 1) + "," + branch("5", 140, 1), "")
                        .notPassed(),
                "three branches");
    }

    /** A cantilever of 100 in: its root takes 10 kip and 1000 kip·in, and its tip no moment. */
    @Test
    void forcesComeFromTheMemberWhereTheItemIs() throws Exception {
        String model =
                STEELS + Frames.beamEntries("100,'y':0,'z':0", Frames.FIXED, Frames.FREE, "'section':'W16X50'") + """
                'patterns':[{'name':'P','loads':[{'type':'joint','joints':['J'],'fz':-10}]}],
                'combinations':[{'type':'sum','name':'U','limitState':'strength','terms':[[1,'P']]},{'type':'sum','name':'up','limitState':'strength','terms':[[-0.5,'P']]}],
                'items':[{'type':'aisc360:endPlate','name':'X','members':['B'],'t':1,'width':8,'bolt':0.75,'spliced':true%s}]""";
        Findings ends = Findings.of(model.formatted(""));
        exact(1000 * KIP * INCH, ends.rated("X", "bolt-tension-top").demand());
        exact(500 * KIP * INCH, ends.rated("X", "bolt-tension-bottom").demand());
        assertEquals("up (B, I)", ends.rated("X", "bolt-tension-bottom").combination());
        exact(
                250 * KIP * INCH,
                Findings.of(model.formatted(",'at':'75%'"))
                        .rated("X", "bolt-tension-top")
                        .demand());
        mentions(Findings.of(model.formatted(",'at':101")).notPassed(), "not within the member B");
    }
}
