package org.dovela.tests.analysis;

import static org.dovela.model.InternalForce.M2;
import static org.dovela.model.InternalForce.M3;
import static org.dovela.model.InternalForce.P;
import static org.dovela.model.InternalForce.T;
import static org.dovela.model.InternalForce.V2;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Frames.EA;
import static org.dovela.tests.Frames.EI22;
import static org.dovela.tests.Frames.EI33;
import static org.dovela.tests.Frames.FIXED;
import static org.dovela.tests.Frames.FREE;
import static org.dovela.tests.Frames.GJ;
import static org.dovela.tests.Frames.PINNED;
import static org.dovela.tests.Frames.ROLLER;
import static org.dovela.tests.Frames.beam;
import static org.dovela.tests.Frames.beamEntries;
import static org.dovela.tests.Frames.frame;
import static org.dovela.tests.Frames.onBeam;
import static org.dovela.tests.Frames.onJoint;

import java.util.Arrays;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.ForceTable;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Peak;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One member against the closed forms of beam theory. */
class BeamTest {
    private static final String UNIFORM = onBeam("distributed", "'w':10");
    private static final double W = 10 * KN;

    @Test
    void simpleBeamUnderUniformLoad() throws Exception {
        Solved s = beam(6, PINNED, ROLLER, UNIFORM);
        exact(W * 36 / 8, s.force("P", "B", M3).max().value());
        exact(3, s.force("P", "B", M3).max().station());
        exact(-W * 3, s.force("P", "B", V2).at(0));
        exact(
                -5 * W * 1296 / (384 * EI33),
                s.member("P", "B").displacement(2).peak().value());
        exact(W * 216 / (24 * EI33), s.displacement("P", "I")[4]);
    }

    @Test
    void proppedCantileverPeaksBetweenStations() throws Exception {
        Solved s = beam(7, FIXED, ROLLER, UNIFORM);
        exact(9 * W * 49 / 128, s.force("P", "B", M3).max().value());
        exact(7 * 5.0 / 8, s.force("P", "B", M3).max().station());
        exact(-W * 49 / 8, s.force("P", "B", M3).min().value());
        Peak sag = s.member("P", "B").displacement(2).peak();
        exact(7 * (15 - Math.sqrt(33)) / 16, sag.station());
        exact(-W * 2401 * (39 + 55 * Math.sqrt(33)) / (65536 * EI33), sag.value());
    }

    @Test
    void triangularLoad() throws Exception {
        String load = onBeam("distributed", "'w':0,'wEnd':10");
        Peak moment = beam(6, PINNED, ROLLER, load).force("P", "B", M3).max();
        exact(6 / Math.sqrt(3), moment.station());
        exact(W * 36 / (9 * Math.sqrt(3)), moment.value());
        Diagram held = beam(6, FIXED, FIXED, load).force("P", "B", M3);
        exact(-W * 36 / 30, held.at(0));
        exact(-W * 36 / 20, held.at(6));
    }

    @Test
    void loadOnHalfOfAFixedBeam() throws Exception {
        Solved s = beam(8, FIXED, FIXED, onBeam("distributed", "'w':10,'to':'50%'"));
        exact(-11 * W * 64 / 192, s.force("P", "B", M3).at(0));
        exact(-5 * W * 64 / 192, s.force("P", "B", M3).at(8));
        exact(3 * W * 8 / 32, s.reaction("P", "J")[2]);
    }

    @Test
    void partialTrapezoid() throws Exception {
        // 4 kN/m over 3 m act at 2.5 m; a triangle of 9 kN acts at 3 m.
        Solved s = beam(10, PINNED, ROLLER, onBeam("distributed", "'w':4,'wEnd':10,'from':1,'to':4"));
        exact((12 * 2.5 + 9 * 3) / 10 * KN, s.reaction("P", "J")[2]);
        exact(5.7 * 6 * KN, s.force("P", "B", M3).at(4));
    }

    @Test
    void cantileverWithShearDeformation() throws Exception {
        Solved s = beam("2,'y':0,'z':0", FIXED, FREE, "'section':'T'", onJoint("J", "'fx':7,'fy':3,'fz':-5,'mx':2"));
        double[] tip = s.displacement("P", "J");
        exact(7 * KN * 2 / EA, tip[0]);
        exact(3 * KN * (8 / (3 * EI22) + 2 / 8e7), tip[1]);
        exact(-5 * KN * (8 / (3 * EI33) + 2 / 8e7), tip[2]);
        exact(2 * KN * 2 / GJ, tip[3]);
        exact(7 * KN, s.force("P", "B", P).at(1));
        exact(2 * KN, s.force("P", "B", T).at(1));
        exact(-10 * KN, s.force("P", "B", M3).at(0));
        // Axis 3 is -Y, so a push along +Y stretches the +3 face.
        exact(-6 * KN, s.force("P", "B", M2).at(0));
    }

    @Test
    void shearDeformationMovesTheReactionOfAProppedCantilever() throws Exception {
        Solved s = beam("2,'y':0,'z':0", FIXED, ROLLER, "'section':'T'", UNIFORM);
        exact(W * (16 / (8 * EI33) + 4 / (2 * 8e7)) / (8 / (3 * EI33) + 2 / 8e7), s.reaction("P", "J")[2]);
    }

    @Test
    void modifiersAndRollAngle() throws Exception {
        String tip = onJoint("J", "'fz':-1");
        exact(
                -KN * 27 / (3 * EI22),
                beam("3,'y':0,'z':0", FIXED, FREE, "'section':'S','angle':90", tip)
                        .displacement("P", "J")[2]);
        exact(
                -KN * 27 / (3 * 0.35 * EI33),
                beam("3,'y':0,'z':0", FIXED, FREE, "'section':'S','modifiers':{'I33':0.35}", tip)
                        .displacement("P", "J")[2]);
    }

    @Test
    void aColumnBendsAboutAxis3UnderALoadAlongX() throws Exception {
        Solved s = beam("0,'y':0,'z':3", FIXED, FREE, "'section':'S'", onJoint("J", "'fx':2"));
        exact(2 * KN * 27 / (3 * EI33), s.displacement("P", "J")[0]);
        exact(6 * KN, s.force("P", "B", M3).at(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'w':10                                   |   0 | 50
            'w':10,'projected':true                  |   0 | 40
            'w':10,'direction':'X'                   | -50 |  0
            'w':10,'direction':'X','projected':true  | -30 |  0
            'w':10,'direction':'2'                   |  30 |-40
            'w':10,'direction':'1'                   | -40 |-30
            """)
    void directionsOnAThreeFourFiveRafter(String load, double alongX, double alongZ) throws Exception {
        Solved s = beam("4,'y':0,'z':3", FIXED, FREE, "'section':'S'", onBeam("distributed", load));
        exact(alongX * KN, s.reaction("P", "I")[0]);
        exact(alongZ * KN, s.reaction("P", "I")[2]);
    }

    @Test
    void selfWeight() throws Exception {
        Solved s = frame(beamEntries("5,'y':0,'z':0", PINNED, ROLLER, "'section':'S'")
                + "'patterns':[{'name':'P','selfWeight':1.5}]");
        exact(1.5 * 800 * 25 / 8, s.force("P", "B", M3).max().value());
    }

    @Test
    void temperature() throws Exception {
        String heat = onBeam("temperature", "'change':30,'gradient2':50");
        Solved held = beam(4, FIXED, FIXED, heat);
        exact(-EA * 1e-5 * 30, held.force("P", "B", P).at(1));
        exact(EI33 * 1e-5 * 50, held.force("P", "B", M3).at(1));
        Solved free = beam(4, FIXED, FREE, heat);
        exact(1e-5 * 30 * 4, free.displacement("P", "J")[0]);
        exact(-1e-5 * 50 * 16 / 2, free.displacement("P", "J")[2]);
        exact(0, free.force("P", "B", M3).peak().value());
    }

    @Test
    void settlement() throws Exception {
        Solved s = beam(5, FIXED, FIXED, "{'type':'settlement','joints':['J'],'uz':'-10 mm'}");
        exact(-6 * EI33 * 0.01 / 25, s.force("P", "B", M3).at(0));
        exact(-12 * EI33 * 0.01 / 125, s.reaction("P", "J")[2]);
    }

    @Test
    void aSpringSharesTheLoadAndShowsAsAReaction() throws Exception {
        Solved s = frame(beamEntries("4,'y':0,'z':0", FIXED, FREE, "'section':'S'")
                + "'springs':[{'joint':'J','uz':2000}], 'patterns':[{'name':'P','loads':[" + onJoint("J", "'fz':-10")
                + "]}]");
        exact(10 * KN * 2e6 / (2e6 + 3 * EI33 / 64), s.reaction("P", "J")[2]);
        exact(10 * KN, s.totalReaction("P", 2));
    }

    @Test
    void aShearReleaseSendsAllTheLoadToTheOtherEnd() throws Exception {
        Solved s = beam("6,'y':0,'z':0", FIXED, FIXED, "'section':'S','releaseJ':['V2']", UNIFORM);
        exact(-W * 36 / 3, s.force("P", "B", M3).at(0));
        exact(W * 36 / 6, s.force("P", "B", M3).at(6));
        exact(-W * 1296 / (24 * EI33), s.member("P", "B").displacement(2).at(6));
    }

    @Test
    void anEnvelopeOfSumsKeepsEachExtreme() throws Exception {
        Solved s = frame(beamEntries("4,'y':0,'z':0", PINNED, ROLLER, "'section':'S'")
                + """
                'patterns':[{'name':'D','loads':[%s]}, {'name':'W','loads':[%s]}],
                'combinations':[
                  {'type':'envelope','name':'EITHER','terms':[[1,'W'],[-1,'W']]},
                  {'type':'sum','name':'U','terms':[[0.9,'D'],[2,'EITHER']]}]
                """.formatted(UNIFORM, onBeam("point", "'force':15,'at':2")));
        ForceTable forces = s.result("U").forces(s.model().getMembers().getFirst());
        exact(
                (18 + 30) * KN,
                Arrays.stream(forces.values(M3, LoadingResult.Bound.MAX)).max().orElseThrow());
        exact(
                (18 - 30) * KN,
                Arrays.stream(forces.values(M3, LoadingResult.Bound.MIN)).min().orElseThrow());
    }
}
