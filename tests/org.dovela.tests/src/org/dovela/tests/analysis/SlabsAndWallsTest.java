package org.dovela.tests.analysis;

import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.named;
import static org.dovela.tests.Frames.FIXED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.ShellForce;
import org.dovela.model.BucklingCase;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.ModalCase;
import org.dovela.model.Shell;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shells as an engineer draws them, meshed by Dovela. */
class SlabsAndWallsTest {
    private static final double RIGIDITY = 2e10 * 0.008 / (12 * (1 - 0.09));

    private static final String CONCRETE = """
            'materials':[{'type':'general','name':'M','E':2e7,'poisson':%s,'unitWeight':25}],
            'sections':[{'type':'rectangle','name':'R','material':'M','depth':0.5,'width':0.3}],
            'shellSections':[{'name':'S','material':'M','thickness':0.2,'behaviour':'%s'}],
            """;

    private static final String SQUARE =
            "'joints':[{'name':'1','x':0,'y':0,'z':0},{'name':'2','x':6,'y':0,'z':0},{'name':'3','x':6,'y':6,'z':0},{'name':'4','x':0,'y':6,'z':0},{'name':'C','x':3,'y':3,'z':0}],";

    private static String supports(String fixed, String... joints) {
        return Stream.of(joints)
                .map(joint -> "{'joint':'" + joint + "','fixed':" + fixed + "}")
                .collect(Collectors.joining(",", "'supports':[", "],"));
    }

    private static double at(Solved s, ShellForce force, double x, double y) {
        Shell shell = s.model().getShells().getFirst();
        List<Joint> joints = s.results().meshOf(shell).joints();
        int index = IntStream.range(0, joints.size())
                .filter(k -> Math.hypot(joints.get(k).getX() - x, joints.get(k).getY() - y) < 1e-6)
                .findFirst()
                .orElseThrow();
        return force.in(s.result("P").single().shell(shell))[index];
    }

    private static double[] cut(Solved s, String name) {
        return s.result("P").single().cut(named(s.model().getCuts(), name));
    }

    /** Navier's series, as Timoshenko and Woinowsky-Krieger tabulate it. */
    @Test
    void aSimplySupportedSlab() throws Exception {
        Solved s = Solved.of(model(
                CONCRETE.formatted(0.3, "thin") + SQUARE + supports("['ux','uy','uz']", "1", "2", "3", "4") + """
                'shells':[{'name':'A','joints':['1','2','3','4'],'section':'S','meshSize':0.25,'supportEdges':true}],
                'patterns':[{'name':'P','selfWeight':1,'loads':[{'type':'area','shells':['A'],'q':5}]}]
                """));
        within(0.003, -0.004062 * 10 * KN * 1296 / RIGIDITY, s.displacement("P", "C")[2]);
        within(0.005, 0.0479 * 10 * KN * 36, at(s, ShellForce.M11, 3, 3));
        within(0.01, -0.1364 * 10 * KN * 6, at(s, ShellForce.V13, 1.5, 3));
        exact(360 * KN, s.totalReaction("P", 2));
    }

    @Test
    void aPlateBucklesAndVibratesAsTheoryHasIt() throws Exception {
        Solved s = Solved.of(model(CONCRETE.formatted(0.3, "thin") + SQUARE + """
                'supports':[{'joint':'1','fixed':['ux','uy','uz']},{'joint':'2','fixed':['ux','uz']},{'joint':'3','fixed':['ux','uz']},{'joint':'4','fixed':['ux','uz']}],
                'shells':[{'name':'A','joints':['1','2','3','4'],'section':'S','meshSize':0.25,'supportEdges':true}],
                'patterns':[{'name':'P','loads':[{'type':'settlement','joints':['2','3'],'ux':-0.001}]}],
                'cases':[{'type':'modal','name':'M','modes':1},{'type':'buckling','name':'K','modes':1,'loads':[[1,'P']]}]
                """));
        within(
                0.003,
                36 / Math.PI * Math.sqrt(5000 / 9.80665 / RIGIDITY),
                s.results()
                        .modes((ModalCase) s.model().getCases().getFirst())
                        .modes()
                        .getFirst()
                        .period());
        within(
                0.005,
                4 * Math.PI * Math.PI * RIGIDITY / 36,
                -at(s, ShellForce.F11, 3, 3)
                        * s.results()
                                .buckling((BucklingCase) s.model().getCases().getLast())
                                .getFirst()
                                .factor());
    }

    @Test
    void aThickStripAndItsCuts() throws Exception {
        Solved s = Solved.of(model(CONCRETE.formatted(0, "thick") + SQUARE + supports(FIXED, "1", "4") + """
                'shells':[{'name':'A','joints':['1','2','3','4'],'section':'S','meshSize':0.25,'supportEdges':true}],
                'patterns':[{'name':'P','loads':[{'type':'area','shells':['A'],'q':5}]}],
                'cuts':[{'name':'ALL','x':2,'y':3,'z':0,'normal':'X'},{'name':'OFF','x':2.1,'y':3,'z':0,'normal':'X'},{'name':'STRIP','x':2,'y':3,'z':0,'normal':'X','width':1.2}]
                """));
        within(1e-3, -5 * KN * (1296 / (8 * 2e10 * 0.008 / 12) + 18 * 1.2 / (1e10 * 0.2)), s.displacement("P", "2")[2]);
        alike(1e-7, new double[] {0, -120 * KN, 0, 0, 0, -240 * KN}, cut(s, "ALL"));
        within(1e-7, -117 * KN, cut(s, "OFF")[1]);
        within(1e-3, -15 * 3.9 * 3.9 * KN, cut(s, "OFF")[5]);
        within(1e-3, -48 * KN, cut(s, "STRIP")[5]);
    }

    @Test
    void aRaftOnSoilSinksEvenly() throws Exception {
        Solved s = Solved.of(model("'inactive':['ux','uy','rz']," + CONCRETE.formatted(0.2, "thick") + SQUARE + """
                'shells':[{'name':'A','joints':['1','2','3'],'section':'S'},{'name':'B','joints':['1','3','4'],'section':'S','meshSize':0.7}],
                'soil':[{'type':'area','shells':['A','B'],'k':20000,'acts':'compressionOnly'}], 'patterns':[{'name':'P','selfWeight':1}]
                """));
        s.results()
                .joints()
                .forEach(joint ->
                        within(1e-7, -5 / 20000.0, s.result("P").single().displacement(joint)[2]));
    }

    /** Any gap or overlap in the mesh would disturb a uniform stress. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void unlikeNeighboursStayConnected(long seed) throws Exception {
        var random = new SplittableRandom(seed);
        Supplier<String> mesh = () -> random.nextBoolean()
                ? "'meshSize':" + random.nextDouble(0.4, 2)
                : "'divisions1':%d,'divisions2':%d".formatted(random.nextInt(1, 7), random.nextInt(1, 7));
        Solved s = Solved.of(model("'inactive':['uz','rx','ry']," + CONCRETE.formatted(0, "membrane")
                + """
                'joints':[{'name':'1','x':0,'y':0,'z':0},{'name':'2','x':3,'y':0,'z':0},{'name':'3','x':3,'y':6,'z':0},{'name':'4','x':0,'y':6,'z':0},
                  {'name':'5','x':7,'y':0,'z':0},{'name':'6','x':7,'y':%s,'z':0},{'name':'7','x':3,'y':%s,'z':0},{'name':'8','x':7,'y':6,'z':0},{'name':'9','x':%s,'y':%s,'z':0}],
                """.formatted(
                        random.nextDouble(1, 5), random.nextDouble(1, 5), random.nextDouble(3), random.nextDouble(6))
                + supports("['ux','uy']", "1", "4")
                        .replace(
                                "]}],",
                                "]},{'joint':'5','fixed':['ux']},{'joint':'6','fixed':['ux']},{'joint':'8','fixed':['ux']}],")
                + """
                'shells':[{'name':'A','joints':['1','2','3','4'],'section':'S','supportEdges':true,%s},{'name':'B','joints':['2','5','6','7'],'section':'S','supportEdges':true,%s},
                  {'name':'C','joints':['7','6','8'],'section':'S','supportEdges':true,%s},{'name':'D','joints':['7','8','3'],'section':'S',%s}],
                'patterns':[{'name':'P','loads':[{'type':'settlement','joints':['5','6','8'],'ux':0.007}]}]
                """.formatted(mesh.get(), mesh.get(), mesh.get(), mesh.get())));
        s.results()
                .joints()
                .forEach(joint ->
                        assertEquals(joint.getX() / 1000, s.result("P").single().displacement(joint)[0], 1e-9));
    }

    @Test
    void aWallCarriesASlabThatAColumnPiercesAndABeamCrosses() throws Exception {
        Solved s = Solved.of(model(CONCRETE.formatted(0.2, "thin") + """
                'joints':[{'name':'1','x':0,'y':0,'z':3},{'name':'2','x':6,'y':0,'z':3},{'name':'3','x':6,'y':6,'z':3},{'name':'4','x':0,'y':6,'z':3},
                  {'name':'W1','x':1.3,'y':1,'z':0},{'name':'W2','x':1.3,'y':4.7,'z':0},{'name':'W3','x':1.3,'y':4.7,'z':3},{'name':'W4','x':1.3,'y':1,'z':3},
                  {'name':'F','x':5.1,'y':2.2,'z':0},{'name':'T','x':5.1,'y':2.2,'z':5}],
                """ + supports(FIXED, "W1", "W2", "F") + """
                'members':[{'name':'COLUMN','i':'F','j':'T','section':'R'},{'name':'BEAM','i':'2','j':'W3','section':'R','insertion':'top'}],
                'shells':[{'name':'SLAB','joints':['1','2','3','4'],'section':'S'},{'name':'WALL','joints':['W1','W2','W3','W4'],'section':'S','supportEdges':true}],
                'patterns':[{'name':'P','loads':[{'type':'area','shells':['SLAB'],'q':5},{'type':'joint','joints':['3'],'fy':50}]}],
                'cuts':[{'name':'STOREY','x':3,'y':3,'z':1,'normal':'Z'},{'name':'PIER','shells':['WALL'],'x':1.3,'y':2.85,'z':3,'normal':'Z','angle':90}]
                """));
        alike(1e-7, new double[] {-180 * KN, 0, 50 * KN, 150 * KN, 100 * KN, 0}, cut(s, "STOREY"));
        within(
                1e-7,
                -180 * KN,
                cut(s, "PIER")[0] + s.force("P", "COLUMN", InternalForce.P).at(1));
        assertTrue(s.force("P", "COLUMN", InternalForce.P).at(1) < -50 * KN);
        assertTrue(s.results().jointsOf(named(s.model().getMembers(), "BEAM")).size() > 8);
    }

    @Test
    void aMeshPastTheLimitIsRefused() {
        String fine = CONCRETE.formatted(0.2, "thin") + SQUARE
                + "'shells':[{'name':'A','joints':['1','2','3','4'],'section':'S','meshSize':1e-5}]";
        mentions(
                english(assertThrows(InvalidModelException.class, () -> Solved.of(model(fine)))
                        .problems()),
                "shell A",
                "500000");
    }
}
