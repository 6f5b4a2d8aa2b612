package org.dovela.tests.analysis;

import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.INCH;
import static org.dovela.tests.Fixtures.KIP;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Frames.EI22;
import static org.dovela.tests.Frames.EI33;
import static org.dovela.tests.Frames.FIXED;
import static org.dovela.tests.Frames.FREE;
import static org.dovela.tests.Frames.PINNED;
import static org.dovela.tests.Frames.ROLLER;
import static org.dovela.tests.Frames.beamEntries;
import static org.dovela.tests.Frames.frame;
import static org.dovela.tests.Frames.onBeam;
import static org.dovela.tests.Frames.onJoint;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.dovela.analysis.UnstableException;
import org.dovela.model.BucklingCase;
import org.dovela.model.InternalForce;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** P-Delta, buckling, and members and springs that act one way. */
class SecondOrderTest {
    private static final String COLUMN = "0,'y':0,'z':5";
    private static final String GUIDED = "['ux','uy']";

    /** The W14x48 of the AISC Commentary, 336 in long, with no shear deformation. */
    private static Solved benchmark(String atI, String atJ, String loads) throws Exception {
        return Solved.of(model("""
                'units':{'force':'kip','length':'in'}, 'pDelta':true, 'inactive':['uy','rx','rz'],
                'materials':[{'type':'steel','name':'M','E':29000,'poisson':0.3,'unitWeight':0}],
                'sections':[{'type':'general','name':'S','material':'M','A':14.1,'I33':484,'I22':1e4,'J':1}],
                """ + beamEntries("336,'y':0,'z':0", atI, atJ, "'section':'S'")
                + "'patterns':[{'name':'P','loads':[" + loads + "]}]"));
    }

    @ParameterizedTest
    @CsvSource({"150, 268.9, 0.2246", "300, 313.5, 0.2611", "450, 375.4, 0.3116"})
    void aiscPinnedColumn(int force, String moment, String deflection) throws Exception {
        Solved s = benchmark(
                PINNED, ROLLER, onBeam("distributed", "'w':'0.2 kip/ft'") + "," + onJoint("J", "'fx':-" + force));
        printed(moment, s.force("P", "B", InternalForce.M3).max().value() / (KIP * INCH));
        printed(deflection, -s.member("P", "B").displacement(2).min().value() / INCH);
    }

    @ParameterizedTest
    @CsvSource({"100, 469.1, 1.331", "150, 598.7, 1.751", "200, 849.0, 2.565"})
    void aiscCantilever(int force, String moment, String deflection) throws Exception {
        Solved s = benchmark(FIXED, FREE, onJoint("J", "'fz':1,'fx':-" + force));
        printed(moment, s.force("P", "B", InternalForce.M3).at(0) / (KIP * INCH));
        printed(deflection, s.displacement("P", "J")[2] / INCH);
    }

    @Test
    void tensionStiffens() throws Exception {
        Solved s = benchmark(PINNED, ROLLER, onBeam("distributed", "'w':1") + "," + onJoint("J", "'fx':2000"));
        double k = Math.sqrt(2000 / (29000.0 * 484));
        within(
                1e-5,
                (1 - 1 / Math.cosh(168 * k)) / (k * k),
                s.force("P", "B", InternalForce.M3).max().value() / (KIP * INCH));
    }

    /** A kink is the hardest shape for the polynomials inside a member. */
    @ParameterizedTest
    @ValueSource(ints = {-1100, -600, 2000})
    void aPointLoadIsWithinHalfAPercent(int force) throws Exception {
        Solved s = benchmark(
                PINNED, ROLLER, onBeam("point", "'force':1,'at':'50%'") + "," + onJoint("J", "'fx':" + force));
        double u = 168 * Math.sqrt(Math.abs(force) / (29000.0 * 484));
        within(
                0.005,
                84 * (force < 0 ? Math.tan(u) : Math.tanh(u)) / u,
                s.force("P", "B", InternalForce.M3).max().value() / (KIP * INCH));
    }

    @Test
    void beyondTheBucklingLoadThereIsNoAnswer() {
        assertThrows(UnstableException.class, () -> benchmark(FIXED, FREE, onJoint("J", "'fx':-310")));
        assertThrows(UnstableException.class, () -> benchmark(FIXED, "['uz','ry']", onJoint("J", "'fx':-5000")));
    }

    @Test
    void aCombinationIsSolvedWhole() throws Exception {
        Solved s = frame("'pDelta':true," + beamEntries(COLUMN, FIXED, FREE, "'section':'S'")
                + "'patterns':[{'name':'D','loads':[%s]},{'name':'W','loads':[%s]}], 'combinations':[{'name':'U','terms':[[1.2,'D'],[1.6,'W']]}]"
                        .formatted(onJoint("J", "'fz':-500"), onJoint("J", "'fx':10")));
        double k = Math.sqrt(600 * KN / EI33);
        within(
                1e-7,
                16 * KN * Math.tan(5 * k) / k,
                s.force("U", "B", InternalForce.M3).at(0));
        within(
                1e-7,
                16 * KN * Math.sin(3 * k) / (k * Math.cos(5 * k)),
                s.force("U", "B", InternalForce.M3).at(2));
    }

    @Test
    void aPortalBalancesItsLoadsInItsDeflectedShape() throws Exception {
        Solved s = frame("""
                'pDelta':true, 'inactive':['uy','rx','rz'],
                'joints':[{'name':'A','x':0,'y':0,'z':0},{'name':'C','x':0,'y':0,'z':4},{'name':'D','x':6,'y':0,'z':4},{'name':'E','x':6,'y':0,'z':0}],
                'supports':[{'joint':'A','fixed':%1$s},{'joint':'E','fixed':%1$s}],
                'members':[{'name':'L','i':'A','j':'C','section':'T'},{'name':'B','i':'C','j':'D','section':'T'},{'name':'R','i':'E','j':'D','section':'T'}],
                'patterns':[{'name':'P','loads':[%2$s,%3$s]}]
                """.formatted(PINNED, onBeam("distributed", "'w':300"), onJoint("C", "'fx':40")));
        exact(-40 * KN, s.totalReaction("P", 0));
        exact(1800 * KN, s.totalReaction("P", 2));
        double[] base = s.reaction("P", "A");
        within(
                1e-5,
                base[0] * 2.5 - base[2] * s.member("P", "L").displacement(2).at(2.5),
                s.force("P", "L", InternalForce.M3).at(2.5));
    }

    private static double[] factors(String atI, String atJ, String member, String load) throws Exception {
        Solved s = frame(beamEntries(COLUMN, atI, atJ, member) + "'patterns':[{'name':'P','loads':[" + load
                + "]}], 'cases':[{'type':'buckling','name':'K','loads':[[1,'P']]}]");
        return s.results().buckling((BucklingCase) s.model().getCases().getFirst()).stream()
                .mapToDouble(mode -> KN * mode.factor())
                .toArray();
    }

    @Test
    void eulerLoadsWithOneMember() throws Exception {
        String push = onJoint("J", "'fz':-1");
        double euler = Math.PI * Math.PI * EI22 / 25;
        double[] pinned = factors("['ux','uy','uz','rz']", GUIDED, "'section':'S'", push);
        alike(1e-4, new double[] {euler, 2 * euler, 4 * euler, 8 * euler}, pinned);
        within(1e-6, euler / 4, factors(FIXED, FREE, "'section':'S'", push)[0]);
        within(1e-5, 2.045749 * euler, factors(FIXED, GUIDED, "'section':'S'", push)[0]);
        within(1e-4, 4 * euler, factors(FIXED, "['ux','uy','rx','ry']", "'section':'S'", push)[0]);
        within(
                1e-6,
                euler,
                factors(FIXED, "['ux','uy','rx','ry']", "'section':'S','releaseI':['M2'],'releaseJ':['M2']", push)[0]);
        // Engesser's load, with shear deformation.
        within(1e-6, euler / (1 + euler / 8e7), factors("['ux','uy','uz','rz']", GUIDED, "'section':'T'", push)[0]);
        // Greenhill's column under its own weight.
        within(1e-5, 7.837347 * EI22 / 125, factors(FIXED, FREE, "'section':'S'", onBeam("distributed", "'w':1"))[0]);
        // A rigid base zone only shortens a cantilever.
        within(1e-6, euler / 4 * 25 / 16, factors(FIXED, FREE, "'section':'S','endZoneI':1", push)[0]);
        assertEquals(0, factors(FIXED, FREE, "'section':'S'", onJoint("J", "'fz':1")).length);
    }

    private static Solved bracedBay(boolean pDelta, String loads) throws Exception {
        String bar = "'section':'S','releaseI':['M3'],'releaseJ':['M3']";
        return frame("""
                'pDelta':%s, 'inactive':['uy','rx','rz'],
                'joints':[{'name':'A','x':0,'y':0,'z':0},{'name':'C','x':0,'y':0,'z':3},{'name':'D','x':4,'y':0,'z':3},{'name':'E','x':4,'y':0,'z':0}],
                'supports':[{'joint':'A','fixed':%2$s},{'joint':'E','fixed':%2$s}],
                'members':[{'name':'L','i':'A','j':'C',%3$s},{'name':'B','i':'C','j':'D',%3$s},{'name':'R','i':'E','j':'D',%3$s},
                  {'name':'AD','i':'A','j':'D',%3$s,'acts':'tensionOnly'},{'name':'EC','i':'E','j':'C',%3$s,'acts':'tensionOnly'}],
                'patterns':[{'name':'P','loads':[%4$s]}]
                """.formatted(pDelta, PINNED, bar, loads));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tensionOnlyBraces(boolean pDelta) throws Exception {
        String gravity = onBeam("distributed", "'w':100");
        Solved pushed = bracedBay(pDelta, gravity + "," + onJoint("C", "'fx':8"));
        within(
                pDelta ? 0.01 : 1e-6,
                10 * KN,
                pushed.force("P", "AD", InternalForce.P).at(1));
        assertEquals(0, pushed.force("P", "EC", InternalForce.P).at(1), 0.01);
        Solved upright = bracedBay(pDelta, gravity);
        within(1e-3, -200 * KN, upright.force("P", "L", InternalForce.P).at(1));
    }

    private static Solved footing(double moment) throws Exception {
        return frame("'inactive':['ux','uy','rx','rz'],"
                + beamEntries("3,'y':0,'z':0", FREE, FREE, "'section':'S','divisions':120,'modifiers':{'I33':1e5}")
                + """
                'soil':[{'type':'line','members':['B'],'k':1e4,'acts':'compressionOnly'}], 'patterns':[{'name':'P','loads':[%s,%s]}]
                """.formatted(
                                onBeam("point", "'force':300,'at':1.5"),
                                onBeam("couple", "'moment':" + moment + ",'at':1.5,'direction':'3'")));
    }

    @Test
    void aFootingLiftsOffAndThenOverturns() throws Exception {
        // With e = 1 m, the soil bears over 1.5 m and peaks at 400 kN/m.
        within(1e-3, -400 / 1e4, footing(300).displacement("P", "I")[2]);
        within(0.01, -2000 / 1e4, footing(420).displacement("P", "I")[2]);
        mentions(
                english(List.of(assertThrows(UnstableException.class, () -> footing(460))
                        .problem())),
                "overturn");
    }
}
