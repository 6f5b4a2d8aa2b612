package org.dovela.tests.design;

import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.example;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.read;
import static org.dovela.tests.Frames.FIXED;
import static org.dovela.tests.Frames.FREE;
import static org.dovela.tests.Frames.beamEntries;
import static org.dovela.tests.Frames.onBeam;
import static org.dovela.tests.Frames.onJoint;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.SplittableRandom;
import org.dovela.analysis.Progress;
import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each branch of the clauses. The expected values, in kip and kip-ft, were worked out apart from Dovela. */
class SteelClausesTest {
    private static final String UNIFORM = onBeam("distributed", "'w':0.01");
    private static final String SIDEWAYS = onBeam("distributed", "'w':0.01,'direction':'3'");
    private static final String PUSH = onJoint("J", "'fx':-1");
    private static final String GIRDER = "'type':'I','depth':50,'width':14,'tf':1,'tw':";
    private static final String THIN_PIPE = "'type':'pipe','diameter':16,'t':0.2,'designWall':true";

    @Test
    void tensionYieldsOrRuptures() throws Exception {
        String pull = onJoint("J", "'fx':1");
        exact(0.9 * 50 * 6.16, new SteelBar("W8X21", 25).strength("tension", pull));
        exact(
                0.75 * 65 * 0.7 * 6.16,
                new SteelBar("W8X21", 25).designed("'netArea':0.7").strength("tension", pull));
    }

    @Test
    void torsionalBuckling() throws Exception {
        printed(
                "838.27",
                new SteelBar("W14X90", 30).designed("'Lminor':90,'Lmajor':180").strength("compression", PUSH));
    }

    @Test
    void flexuralTorsionalBucklingOfAChannel() throws Exception {
        // From the tabulated ro = 5.94 in and H = 0.920, which allow for the taper of the flanges.
        within(
                0.005,
                213.76,
                new SteelBar("C15X33.9", 20)
                        .yielding(36)
                        .designed("'Lminor':20")
                        .strength("compression", PUSH));
    }

    @Test
    void slenderElementsInCompression() throws Exception {
        printed("254.68", new SteelBar("W16X26", 5).strength("compression", PUSH));
        printed("173.37", new SteelBar("HSS12X8X3/16", 18).strength("compression", PUSH));
        printed("333.45", new SteelBar(THIN_PIPE, 20).yielding(42).strength("compression", PUSH));
    }

    @Test
    void elasticLateralBuckling() throws Exception {
        printed("94.163", new SteelBar("W18X50", 35).strength("flexure-major", UNIFORM));
        printed("86.462", new SteelBar("C15X33.9", 15).yielding(36).strength("flexure-major", UNIFORM));
    }

    @Test
    void aDeckDoesNotBraceTheBottomFlangeUnderUplift() throws Exception {
        printed(
                "94.163",
                new SteelBar("W18X50", 35)
                        .designed("'LbTop':0")
                        .strength("flexure-major", onBeam("distributed", "'w':-0.01")));
    }

    @Test
    void noncompactAndSlenderWebs() throws Exception {
        printed("3208.3", new SteelBar(GIRDER + 0.4, 30).designed("'LbTop':0").strength("flexure-major", UNIFORM));
        printed("2774.7", new SteelBar(GIRDER + 0.25, 30).designed("'LbTop':0").strength("flexure-major", UNIFORM));
        printed("164.21", new SteelBar(GIRDER + 0.4, 30).strength("shear-major", UNIFORM));
    }

    @Test
    void minorAxisWithANoncompactFlange() throws Exception {
        printed("272.68", new SteelBar("W14X90", 10).strength("flexure-minor", SIDEWAYS));
    }

    @Test
    void tubesInFlexureShearAndTorsion() throws Exception {
        printed("57.006", new SteelBar("HSS10X6X3/16", 21).yielding(46).strength("flexure-major", UNIFORM));
        printed("144.11", new SteelBar(THIN_PIPE, 20).yielding(42).strength("flexure-major", UNIFORM));
        SteelBar tube = new SteelBar("HSS6X4X1/4", 5).yielding(46).cantilever();
        printed("61.361", tube.strength("shear-major", UNIFORM));
        printed("20.855", tube.strength("torsion", onJoint("J", "'mx':10")));
    }

    @Test
    void aLargeTorqueJoinsTheInteraction() throws Exception {
        Check check = new SteelBar("HSS6X4X1/4", 5)
                .yielding(46)
                .cantilever()
                .check("torsion-interaction", onJoint("J", "'mx':120,'fz':-2"));
        within(
                1e-4,
                10 / (0.9 * 46 * 8.53 / 12) + Math.pow(2 / 61.361 + 10 / 20.855, 2),
                check.rated().orElseThrow().ratio());
    }

    @ParameterizedTest
    @CsvSource({"400, 0.62729", "100, 0.30759"})
    void interactionWithAmplifiedMoment(int force, String ratio) throws Exception {
        String loads = onBeam("distributed", "'w':0.5") + "," + onJoint("J", "'fx':-" + force);
        printed(
                ratio,
                new SteelBar("W14X90", 14)
                        .check("interaction", loads)
                        .rated()
                        .orElseThrow()
                        .ratio());
    }

    @Test
    void deflectionIsCheckedOnItsMagnitude() throws Exception {
        String beam = Files.readString(example("worked/floor-beam")).replace("\"w\": 11.1", "\"w\": -22.2");
        Check check = SteelBar.find(
                ENGINE.check(read(".dovela", beam).model(), Progress.NONE).checks(), "deflection");
        assertEquals(Verdict.FAIL, check.verdict());
    }

    @Test
    void whatIsOutsideTheClausesIsNotPassed() throws Exception {
        assertEquals(
                Verdict.NOT_CHECKED,
                new SteelBar("W18X50", 10)
                        .cantilever()
                        .check("torsion", onJoint("J", "'mx':20"))
                        .verdict());
        assertEquals(
                Verdict.NOT_CHECKED,
                new SteelBar(GIRDER + 0.15, 30).check("flexure-major", UNIFORM).verdict());
        String general = "'type':'general','A':10,'J':1,'I22':10,'I33':100";
        assertEquals(
                Verdict.NOT_CHECKED,
                new SteelBar(general, 10).check("member", UNIFORM).verdict());
    }

    @Test
    void everyRecordedFormulaGivesItsRecordedValue() throws Exception {
        var random = new SplittableRandom(7);
        for (int trial = 0; trial < 150; trial++) {
            double thin = random.nextDouble(0.08, 0.6);
            String section = switch (trial % 5) {
                case 0, 1 ->
                    "'type':'I','depth':30,'width':14,'tw':%s,'tf':%s,'rolled':%s"
                            .formatted(thin, random.nextDouble(0.2, 1), trial % 5 == 0);
                case 2 -> "'type':'tube','depth':14,'width':8,'t':" + thin / 2;
                case 3 -> "'type':'pipe','diameter':14,'t':" + thin / 2;
                default -> "'type':'channel','depth':12,'width':3,'tf':0.5,'tw':" + thin;
            };
            String tip = onJoint(
                    "J",
                    "'fx':%s,'fy':0.2,'fz':1,'mx':%s".formatted(random.nextDouble(-30, 10), random.nextDouble(300)));
            // Each check is recomputed as it is made.
            assertTrue(new SteelBar(section, random.nextDouble(2, 30))
                            .cantilever()
                            .checks(tip)
                            .size()
                    >= 5);
        }
    }

    private static Check column(String entries) throws Exception {
        String steel =
                "'materials':[{'type':'steel','name':'M','E':2e8,'poisson':0.3,'unitWeight':0,'Fy':345e3,'Fu':450e3}],'sections':[{'type':'catalogue','name':'HEB300','material':'M'}],";
        return SteelBar.find(
                ENGINE.check(
                                model(steel
                                        + beamEntries("0,'y':0,'z':4", FIXED, FREE, "'section':'HEB300'")
                                        + entries),
                                Progress.NONE)
                        .checks(),
                "interaction");
    }

    @Test
    void aSecondOrderMomentIsNotAmplifiedAgain() throws Exception {
        Check check = column("'pDelta':true,'patterns':[{'name':'D','nature':'dead','loads':["
                + onJoint("J", "'fz':-500,'fx':10") + "]}]");
        assertEquals(1, SteelBar.step(check, "Bx"));
        assertTrue(SteelBar.step(check, "Mux") > 1.05 * 14 * KN * 4);
    }

    @Test
    void aSpectrumAddsToEachMomentWhateverItsSign() throws Exception {
        Check check = column("""
                'masses':[{'type':'joint','joints':['J'],'ux':2,'uy':2}], 'spectra':[{'name':'S','points':[[0,1]]}],
                'patterns':[{'name':'D','loads':[%s]}],
                'cases':[{'type':'modal','name':'M'},{'type':'spectrum','name':'E','modal':'M','excitations':[{'direction':'X','spectrum':'S'},{'direction':'Y','spectrum':'S'}]}],
                'combinations':[{'name':'U','limitState':'strength','terms':[[1,'D'],[1,'E']]}]
                """.formatted(onJoint("J", "'fx':10,'fy':-5")));
        within(1e-7, 4 * (10 + 2 * 9.80665) * KN, SteelBar.step(check, "Mux"));
        within(1e-7, 4 * (5 + 2 * 9.80665) * KN, SteelBar.step(check, "Muy"));
    }
}
