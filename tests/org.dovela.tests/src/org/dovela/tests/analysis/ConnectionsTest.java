package org.dovela.tests.analysis;

import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Frames.EI22;
import static org.dovela.tests.Frames.EI33;
import static org.dovela.tests.Frames.FIXED;
import static org.dovela.tests.Frames.FREE;
import static org.dovela.tests.Frames.GJ;
import static org.dovela.tests.Frames.beam;
import static org.dovela.tests.Frames.beamEntries;
import static org.dovela.tests.Frames.frame;
import static org.dovela.tests.Frames.onBeam;
import static org.dovela.tests.Frames.onJoint;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.StringJoiner;
import org.dovela.model.InternalForce;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** End zones, insertion points, constraints, links, soil and floors. */
class ConnectionsTest {
    private static final String UNIFORM = onBeam("distributed", "'w':10");

    @Test
    void rigidEndZones() throws Exception {
        Solved held =
                beam("6,'y':0,'z':0", FIXED, FIXED, "'section':'S','endZoneI':1,'endZoneJ':1,'rigidZone':0.5", UNIFORM);
        exact(10 * KN * 25 / 24, held.force("P", "B", InternalForce.M3).at(3));
        exact(
                -10 * KN * (25.0 / 12 + 2.5 * 0.5 + 0.125),
                held.force("P", "B", InternalForce.M3).at(0));
        Solved tip =
                beam("6,'y':0,'z':0", FIXED, FREE, "'section':'S','endZoneI':1,'endZoneJ':2", onJoint("J", "'fz':-1"));
        exact(-KN * (125 - 8) / (3 * EI33), tip.displacement("P", "J")[2]);
        Solved hinged = beam(
                "6,'y':0,'z':0",
                FIXED,
                FIXED,
                "'section':'S','endZoneI':1,'endZoneJ':1,'rigidZone':0,'releaseI':['M3'],'releaseJ':['M3']",
                UNIFORM);
        exact(10 * KN * 16 / 8, hinged.force("P", "B", InternalForce.M3).at(3));
        exact(25 * KN, hinged.reaction("P", "J")[4]);
    }

    @Test
    void aBeamInsertedByItsTopBendsUnderAPullOnItsJoint() throws Exception {
        Solved s =
                Solved.of(model("""
                'materials':[{'type':'general','name':'M','E':2e7,'poisson':0.2,'unitWeight':0}],
                'sections':[{'type':'rectangle','name':'S','material':'M','depth':0.6,'width':0.2}],
                """ + beamEntries("4,'y':0,'z':0", FIXED, FREE, "'section':'S','insertion':'topLeft'")
                        + "'patterns':[{'name':'P','loads':[" + onJoint("J", "'fx':100") + "]}]"));
        exact(-30 * KN, s.force("P", "B", InternalForce.M3).at(2));
        exact(-10 * KN, s.force("P", "B", InternalForce.M2).at(2));
        exact(7 * 100 * KN * 4 / (2e10 * 0.12), s.displacement("P", "J")[0]);
        exact(0, s.reaction("P", "I")[4]);
    }

    /** Four cantilever columns of 3 m at the corners of 6 m by 4 m, and a joint M above their middle. */
    static String table(String rest) {
        var joints = new StringJoiner(",");
        var supports = new StringJoiner(",");
        var members = new StringJoiner(",");
        for (int k = 0; k < 4; k++) {
            joints.add("{'name':'F%1$d','x':%2$d,'y':%3$d,'z':0},{'name':'T%1$d','x':%2$d,'y':%3$d,'z':3}"
                    .formatted(k, k % 2 * 6, k / 2 * 4));
            supports.add("{'joint':'F%d','fixed':%s}".formatted(k, FIXED));
            members.add("{'name':'C%1$d','i':'F%1$d','j':'T%1$d','section':'S'}".formatted(k));
        }
        return "'joints':[{'name':'M','x':3,'y':2,'z':3},%s],'supports':[%s],'members':[%s],"
                        .formatted(joints, supports, members)
                + "'constraints':[{'type':'diaphragm','name':'D','joints':['M','T0','T1','T2','T3']}]," + rest;
    }

    static final double SWAY_X = 4 * 3 * EI33 / 27;
    static final double SWAY_Y = 4 * 3 * EI22 / 27;
    static final double TWIST = 4 * SWAY_X + 9 * SWAY_Y + 4 * GJ / 3;

    @Test
    void aDiaphragmSharesForceAndTorque() throws Exception {
        Solved s = frame(table("'patterns':[{'name':'P','loads':[" + onJoint("M", "'fx':10,'mz':20") + "]}]"));
        exact(20 * KN / TWIST, s.displacement("P", "M")[5]);
        exact(10 * KN / SWAY_X - 2 * 20 * KN / TWIST, s.displacement("P", "T3")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'I','J'", "'J','I'"})
    void bodiesMayShareJointsAndHoldSupports(String order) throws Exception {
        Solved s = frame("""
                'joints':[{'name':'G','x':-1,'y':0,'z':0},{'name':'I','x':0,'y':0,'z':0},{'name':'K','x':0,'y':2,'z':0},{'name':'J','x':0,'y':1,'z':0},{'name':'E','x':3,'y':2,'z':0}],
                'supports':[{'joint':'G','fixed':%s}], 'members':[{'name':'B','i':'K','j':'E','section':'S'}],
                'constraints':[{'type':'body','name':'1','joints':['K','J']},{'type':'body','name':'2','joints':[%s]},{'type':'body','name':'3','joints':['I','G']}],
                'patterns':[{'name':'P','loads':[%s,{'type':'settlement','joints':['G'],'rx':0.001}]}]
                """.formatted(FIXED, order, onJoint("E", "'fz':-1")));
        exact(0.002 - KN * 27 / (3 * EI33), s.displacement("P", "E")[2]);
        alike(1e-9, new double[] {0, 0, KN, 2 * KN, -4 * KN, 0}, s.reaction("P", "G"));
    }

    @Test
    void aBearing() throws Exception {
        Solved s = frame("""
                'joints':[{'name':'I','x':0,'y':0,'z':0},{'name':'J','x':0,'y':0,'z':0.2}], 'supports':[{'joint':'I','fixed':%s}],
                'links':[{'name':'N','i':'I','j':'J','u1':1e6,'u2':2e3,'u3':3e3,'r1':10,'r2':400,'r3':500}],
                'patterns':[{'name':'P','loads':[%s]}]
                """.formatted(FIXED, onJoint("J", "'fx':10,'fy':6,'fz':-100")));
        exact(10 / 2e3 + 10 * 0.01 / 500, s.displacement("P", "J")[0]);
        exact(-1e-4, s.displacement("P", "J")[2]);
        alike(
                1e-9,
                new double[] {-100 * KN, 10 * KN, 6 * KN, 0, 0.6 * KN, KN},
                s.result("P").single().link(s.model().getLinks().getFirst()));
    }

    @Test
    void aLongBeamOnSoilMatchesHetenyi() throws Exception {
        Solved s =
                frame("'inactive':['ux','uy','rx','rz']," + beamEntries("30,'y':0,'z':0", FREE, FREE, "'section':'S'")
                        + "'soil':[{'type':'line','members':['B'],'k':5000}], 'patterns':[{'name':'P','loads':["
                        + onBeam("point", "'force':100,'at':15") + "]}]");
        double beta = Math.pow(5e6 / (4 * EI33), 0.25);
        within(
                1e-3,
                -100 * KN * beta / (2 * 5e6),
                s.member("P", "B").displacement(2).at(15));
        within(2e-3, 100 * KN / (4 * beta), s.force("P", "B", InternalForce.M3).at(15));
        exact(100 * KN, s.totalReaction("P", 2));
    }

    private static Solved floor(String floor, String joist) throws Exception {
        String simple = "'section':'S','releaseI':['M3'],'releaseJ':['M3','T']";
        return frame("""
                'joints':[{'name':'1','x':0,'y':0,'z':0},{'name':'2','x':6,'y':0,'z':0},{'name':'3','x':6,'y':4,'z':0},{'name':'4','x':0,'y':4,'z':0},
                  {'name':'5','x':2,'y':0,'z':0},{'name':'6','x':2,'y':4,'z':0}],
                'supports':[{'joint':'1','fixed':%1$s},{'joint':'2','fixed':%1$s},{'joint':'3','fixed':%1$s},{'joint':'4','fixed':%1$s}],
                'members':[{'name':'S','i':'1','j':'2',%2$s},{'name':'E','i':'3','j':'2',%2$s},{'name':'N','i':'4','j':'3',%2$s},{'name':'W','i':'1','j':'4',%2$s}%3$s],
                'floors':[{'name':'F','joints':['1','2','3','4'],%4$s}], 'patterns':[{'name':'P','loads':[{'type':'area','floors':['F'],'q':5}]}]
                """.formatted(
                        FIXED, simple, joist.isEmpty() ? "" : ",{'name':'JOIST'," + joist + "," + simple + "}", floor));
    }

    @Test
    void floorsReachTheirBeams() throws Exception {
        Solved twoWay = floor("'spanning':'twoWay'", "");
        exact(10 * KN * 16 / 12, twoWay.force("P", "E", InternalForce.M3).max().value());
        exact(
                10 * KN * (3 * 36 - 4 * 4) / 24,
                twoWay.force("P", "S", InternalForce.M3).max().value());
        Solved oneWay = floor("'spanning':'oneWay'", "'i':'5','j':'6'");
        exact(
                15 * KN * 16 / 8,
                oneWay.force("P", "JOIST", InternalForce.M3).max().value());
        exact(5 * KN * 16 / 8, oneWay.force("P", "W", InternalForce.M3).max().value());
        for (String way : List.of("'spanning':'oneWay','angle':33", "'spanning':'twoWay'")) {
            exact(120 * KN, floor(way, "'i':'5','j':'3'").totalReaction("P", 2));
        }
        // Strips in any direction keep the load's moment too.
        exact(
                120 * KN * 2,
                floor("'spanning':'oneWay','angle':33", "'i':'5','j':'3'")
                        .result("P")
                        .single()
                        .baseReaction()[3]);
        mentions(
                english(assertThrows(InvalidModelException.class, () -> floor("'members':['S','N','E']", ""))
                        .problems()),
                "floor F",
                "no beam");
    }
}
