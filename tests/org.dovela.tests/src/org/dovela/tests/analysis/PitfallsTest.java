package org.dovela.tests.analysis;

import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Frames.EA;
import static org.dovela.tests.Frames.EI33;
import static org.dovela.tests.Frames.FIXED;
import static org.dovela.tests.Frames.FREE;
import static org.dovela.tests.Frames.PINNED;
import static org.dovela.tests.Frames.ROLLER;
import static org.dovela.tests.Frames.beam;
import static org.dovela.tests.Frames.frame;
import static org.dovela.tests.Frames.onBeam;
import static org.dovela.tests.Frames.onJoint;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.Callable;
import org.dovela.analysis.UnstableException;
import org.dovela.model.InternalForce;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases that other frame programs have got wrong. */
class PitfallsTest {
    private static String refusal(Callable<Solved> run) {
        return english(List.of(assertThrows(UnstableException.class, run::call).problem()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",'releaseI':['M3']"})
    void aHingeBetweenAPinAndARollerIsAMechanism(String second) {
        mentions(refusal(() -> frame("""
                'joints':[{'name':'A','x':0,'y':0,'z':0},{'name':'HINGE','x':1,'y':0,'z':0},{'name':'C','x':2,'y':0,'z':0}],
                'supports':[{'joint':'A','fixed':%s},{'joint':'C','fixed':%s}],
                'members':[{'name':'B','i':'A','j':'HINGE','section':'S','releaseJ':['M3']},{'name':'B2','i':'HINGE','j':'C','section':'S'%s}],
                'patterns':[{'name':'P','loads':[{'type':'distributed','members':['B','B2'],'w':10}]}]
                """.formatted(PINNED, ROLLER, second))), "joint HINGE", "(uz)");
    }

    @Test
    void aMemberWithNoSupports() {
        mentions(refusal(() -> beam(5, FREE, FREE, onBeam("distributed", "'w':10"))), "joint ", "free to move");
    }

    @Test
    void aMechanismIsRefusedThoughNothingLoadsIt() {
        mentions(refusal(() -> beam(5, "['uy','uz','rx']", ROLLER, onBeam("distributed", "'w':10"))), "(ux)");
    }

    @Test
    void aBeamFreeToSpinUnderATorque() throws Exception {
        mentions(refusal(() -> beam(5, "['ux','uy','uz']", ROLLER, onJoint("J", "'mx':1"))), "rotate about X");
        exact(
                25 * KN,
                beam(5, "['ux','uy','uz']", ROLLER, onBeam("distributed", "'w':10"))
                        .reaction("P", "I")[2]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",'T'"})
    void theIdleRotationsOfATrussNeedNoSupports(String torsion) throws Exception {
        String bar = "'section':'S','releaseI':['M2','M3'],'releaseJ':['M2','M3'" + torsion + "]";
        Solved s = frame("""
                'joints':[{'name':'A','x':0,'y':0,'z':0},{'name':'B','x':8,'y':0,'z':0},{'name':'C','x':4,'y':0,'z':3}],
                'supports':[{'joint':'A','fixed':['ux','uy','uz']},{'joint':'B','fixed':['uy','uz']},{'joint':'C','fixed':['uy']}],
                'members':[{'name':'AB','i':'A','j':'B',%1$s},{'name':'AC','i':'A','j':'C',%1$s},{'name':'BC','i':'B','j':'C',%1$s}],
                'patterns':[{'name':'P','loads':[%2$s]}]
                """.formatted(bar, onJoint("C", "'fz':-60")));
        exact(40 * KN, s.force("P", "AB", InternalForce.P).at(1));
        exact(-50 * KN, s.force("P", "AC", InternalForce.P).at(1));
        exact(-(2 * 2500 * 5 + 1600 * 8) * KN / 60 / EA, s.displacement("P", "C")[2]);
    }

    @Test
    void aPointLoadOnABeamReleasedAtBothEnds() throws Exception {
        Solved s = beam(
                "10,'y':0,'z':0",
                FIXED,
                FIXED,
                "'section':'S','releaseI':['M3'],'releaseJ':['M3']",
                onBeam("point", "'force':100,'at':2"));
        exact(-80 * KN, s.force("P", "B", InternalForce.V2).at(0));
        exact(20 * KN, s.force("P", "B", InternalForce.V2).at(10));
        exact(0, s.force("P", "B", InternalForce.M3).at(0));
        exact(0, s.force("P", "B", InternalForce.M3).at(10));
        exact(160 * KN, s.force("P", "B", InternalForce.M3).max().value());
    }

    @Test
    void aCoupleAtMidspan() throws Exception {
        Solved s = beam(5, PINNED, ROLLER, onBeam("couple", "'moment':10,'at':'50%','direction':'3'"));
        exact(2 * KN, s.reaction("P", "I")[2]);
        exact(-2 * KN, s.reaction("P", "J")[2]);
        exact(5 * KN, s.force("P", "B", InternalForce.M3).max().value());
        exact(-5 * KN, s.force("P", "B", InternalForce.M3).min().value());
    }

    @Test
    void aLoadAlongABarHeldAtBothEnds() throws Exception {
        Solved s = beam(5, FIXED, FIXED, onBeam("distributed", "'w':10,'direction':'1'"));
        exact(-25 * KN, s.reaction("P", "I")[0]);
        exact(-25 * KN, s.reaction("P", "J")[0]);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 17, 45, 90, 133, 180, 270, 359})
    void aBeamTurnedInPlan(double degrees) throws Exception {
        String end = 5 * Math.cos(Math.toRadians(degrees)) + ",'z':0,'y':" + 5 * Math.sin(Math.toRadians(degrees));
        Solved s = beam(end, "['ux','uy','uz']", "['ux','uy','uz']", "'section':'S'", onBeam("distributed", "'w':10"));
        exact(
                -5 * 10 * KN * 625 / (384 * EI33),
                s.member("P", "B").displacementAt(2.5).z());
    }

    @Test
    void aVeryStiffArmIsNoMechanism() throws Exception {
        Solved s = frame("""
                'joints':[{'name':'A','x':0,'y':0,'z':0},{'name':'B','x':10,'y':0,'z':0},{'name':'C','x':10.1,'y':0,'z':0}],
                'supports':[{'joint':'A','fixed':%s}],
                'members':[{'name':'1','i':'A','j':'B','section':'S'},
                  {'name':'2','i':'B','j':'C','section':'S','modifiers':{'A':1e6,'I33':1e6,'I22':1e6,'J':1e6}}],
                'patterns':[{'name':'P','loads':[%s]}]
                """.formatted(FIXED, onJoint("C", "'fz':-1")));
        within(1e-6, -KN * (1000 / 3.0 + 0.1 * 100 / 2) / EI33, s.displacement("P", "B")[2]);
    }

    @Test
    void aJointAlongAMemberCarriesIt() throws Exception {
        Solved s = frame("""
                'joints':[{'name':'I','x':0,'y':0,'z':0},{'name':'K','x':4,'y':0,'z':0},{'name':'J','x':8,'y':0,'z':0}],
                'supports':[{'joint':'I','fixed':%s},{'joint':'K','fixed':['uz']},{'joint':'J','fixed':%s}],
                'members':[{'name':'B','i':'I','j':'J','section':'S'}], 'patterns':[{'name':'P','loads':[%s]}]
                """.formatted(PINNED, ROLLER, onBeam("distributed", "'w':10")));
        exact(1.25 * 40 * KN, s.reaction("P", "K")[2]);
    }
}
