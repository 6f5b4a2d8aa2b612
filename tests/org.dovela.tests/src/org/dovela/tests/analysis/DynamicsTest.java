package org.dovela.tests.analysis;

import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.named;
import static org.dovela.tests.Frames.EI22;
import static org.dovela.tests.Frames.EI33;
import static org.dovela.tests.Frames.FIXED;
import static org.dovela.tests.Frames.FREE;
import static org.dovela.tests.Frames.PINNED;
import static org.dovela.tests.Frames.ROLLER;
import static org.dovela.tests.Frames.SECTIONS;
import static org.dovela.tests.Frames.beamEntries;
import static org.dovela.tests.Frames.frame;
import static org.dovela.tests.Frames.onBeam;
import static org.dovela.tests.Frames.onJoint;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Response;
import org.dovela.model.InternalForce;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicsTest {
    private static final double G = 9.80665;
    private static final String FLAT = "'spectra':[{'name':'S','points':[[0,0.5]]}],";
    private static final String TABLE_MASS =
            "'massSource':{'own':false},'masses':[{'type':'joint','joints':['M'],'ux':20,'uy':20,'rz':90}],";

    private static Modes modes(Solved s) {
        return s.results().modes((ModalCase) named(s.model().getCases(), "MODAL"));
    }

    private static double[] periods(Solved s) {
        return modes(s).modes().stream().mapToDouble(Modes.Mode::period).toArray();
    }

    private static double period(double mass, double stiffness) {
        return 2 * Math.PI * Math.sqrt(mass / stiffness);
    }

    @Test
    void masslessFreedomsGiveNoModes() throws Exception {
        Solved s = frame(ConnectionsTest.table(TABLE_MASS + "'cases':[{'type':'modal','name':'MODAL'}]"));
        alike(
                1e-8,
                new double[] {
                    period(2e4, ConnectionsTest.SWAY_Y),
                    period(2e4, ConnectionsTest.SWAY_X),
                    period(9e4, ConnectionsTest.TWIST)
                },
                periods(s));
        alike(1e-8, new double[] {0, 1, 0, 0, 0, 0}, modes(s).modes().getFirst().massRatio());
        mentions(english(s.results().warnings()), "only 3 modes");
    }

    @Test
    void aSimpleBeamAndTheMassOnItsSupports() throws Exception {
        Solved s = frame("'inactive':['uy','rx','rz'],"
                + beamEntries("10,'y':0,'z':0", PINNED, ROLLER, "'section':'S','divisions':40")
                + "'patterns':[{'name':'L','loads':[" + onBeam("distributed", "'w':8")
                + "]}], 'massSource':{'loads':[[0.25,'L']]}, 'cases':[{'type':'modal','name':'MODAL','modes':2}]");
        double perLength = 2800 / G;
        double first = 200 / Math.PI * Math.sqrt(perLength / EI33);
        alike(1e-6, new double[] {first, first / 4}, periods(s));
        exact(10 * perLength, modes(s).totalMass()[2]);
        exact(9.75 * perLength, modes(s).freeMass()[2]);
        within(
                2e-3,
                8 / (Math.PI * Math.PI) / 0.975,
                modes(s).modes().getFirst().massRatio()[2]);
    }

    @Test
    void everyRepeatedModeIsFound() throws Exception {
        String joints = IntStream.range(0, 20)
                .mapToObj(
                        k -> "{'name':'F%1$d','x':%1$d,'y':0,'z':0},{'name':'T%1$d','x':%1$d,'y':0,'z':3}".formatted(k))
                .collect(Collectors.joining(","));
        String supports = IntStream.range(0, 20)
                .mapToObj(k -> "{'joint':'F%d','fixed':%s}".formatted(k, FIXED))
                .collect(Collectors.joining(","));
        String members = IntStream.range(0, 20)
                .mapToObj(k -> "{'name':'C%1$d','i':'F%1$d','j':'T%1$d','section':'S'}".formatted(k))
                .collect(Collectors.joining(","));
        Solved s = frame(
                "'joints':[%s],'supports':[%s],'members':[%s],'cases':[{'type':'modal','name':'MODAL','modes':23}]"
                        .formatted(joints, supports, members));
        alike(
                1e-9,
                IntStream.range(0, 23)
                        .mapToDouble(k -> period(1200 / G, 3 * (k < 20 ? EI22 : EI33) / 27))
                        .toArray(),
                periods(s));
        exact(1, modes(s).modes().getFirst().massRatio()[1]);
    }

    @Test
    void gravityLengthensThePeriod() throws Exception {
        Solved s = frame(
                beamEntries("0,'y':0,'z':5", FIXED, FREE, "'section':'S'") + """
                'massSource':{'own':false},'masses':[{'type':'joint','joints':['J'],'ux':10}], 'patterns':[{'name':'D','loads':[%s]}],
                'cases':[{'name':'G','theory':'pDelta','loads':[[1,'D']]},{'type':'modal','name':'MODAL','modes':1,'stiffnessOf':'G'}]
                """.formatted(onJoint("J", "'fz':-700")));
        double k = Math.sqrt(700 * KN / EI33);
        within(1e-7, period(1e4, 700 * KN * k / (Math.tan(5 * k) - 5 * k)), periods(s)[0]);
    }

    /** Two storeys of stiffness k with a mass m on each. Their modes are (1, φ) and (1, 1 - φ), with φ the golden ratio. */
    @ParameterizedTest
    @CsvSource({"SRSS, 0", "ABS, 1", "10%, 0", "CQC, 0.008856"})
    void driftIsCombinedModeByMode(String rule, double correlation) throws Exception {
        Solved s = frame("""
                'inactive':['uy','uz','rx','ry','rz'],
                'joints':[{'name':'0','x':0,'y':0,'z':0},{'name':'1','x':0,'y':0,'z':3},{'name':'2','x':0,'y':0,'z':6}], 'supports':[{'joint':'0','fixed':%s}],
                'members':[{'name':'A','i':'0','j':'1','section':'S'},{'name':'B','i':'1','j':'2','section':'S'}],
                'massSource':{'own':false},'masses':[{'type':'joint','joints':['1','2'],'mass':10}], %s
                'cases':[{'type':'modal','name':'MODAL','modes':2},{'type':'spectrum','name':'E','modal':'MODAL','combineModes':'%s','excitations':[{'direction':'X','spectrum':'S'}]}]
                """.formatted(FIXED, FLAT, rule));
        double k = 12 * EI33 / 27;
        double[] shears = DoubleStream.of(1 + Math.sqrt(5), 1 - Math.sqrt(5))
                .map(twice -> twice / 2)
                .map(top -> 1e4 * 0.5 * G * top * (1 + top) / (1 + top * top))
                .toArray();
        double product = shears[0] * shears[1];
        double shear = Math.sqrt(shears[0] * shears[0]
                + shears[1] * shears[1]
                + 2 * correlation * (rule.equals("CQC") ? product : Math.abs(product)));
        within(
                1e-6,
                shear / k,
                s.result("E")
                        .single()
                        .drift(
                                s.model().getJoints().get(1),
                                s.model().getJoints().get(2))[0]);
        within(1e-6, shear, s.force("E", "B", InternalForce.V2).at(1));
        within(1e-6, 1.5 * shear, s.force("E", "B", InternalForce.M3).at(3));
    }

    private static Solved shakenTable(String entries) throws Exception {
        return frame(ConnectionsTest.table(TABLE_MASS + FLAT + """
                'patterns':[{'name':'P','loads':[%s]}],
                'cases':[{'type':'modal','name':'MODAL'},{'type':'spectrum','name':'E','modal':'MODAL',%s}],
                'combinations':[{'name':'U','terms':[[1,'P'],[-0.5,'E']]}]
                """.formatted(onJoint("M", "'fx':10"), entries)));
    }

    @Test
    void accidentalEccentricityAndBothSigns() throws Exception {
        Solved s = shakenTable("'eccentricity':0.05,'excitations':[{'direction':'X','spectrum':'S'}]");
        double force = 2e4 * 0.5 * G;
        within(
                1e-7,
                force / ConnectionsTest.SWAY_X + 2 * 0.05 * 4 * force / ConnectionsTest.TWIST,
                s.displacement("E", "T0")[0]);
        within(1e-7, -10 * KN + force / 2, s.result("U").bound(LoadingResult.Bound.MAX, Response::baseReaction)[0]);
        within(1e-7, -10 * KN - force / 2, s.result("U").bound(LoadingResult.Bound.MIN, Response::baseReaction)[0]);
        assertEquals(8, s.result("U").situations().size());
    }

    @Test
    void directionsAreCombined() throws Exception {
        String both =
                "'excitations':[{'direction':'X','angle':30,'spectrum':'S'},{'direction':'Y','angle':30,'spectrum':'S'}]";
        double force = 2e4 * 0.5 * G;
        within(1e-7, force, shakenTable(both).result("E").single().baseReaction()[0]);
        within(
                1e-7,
                force * (Math.sqrt(0.75) + 0.3 * 0.5),
                shakenTable("'combineDirections':'ABS','orthogonal':0.3," + both)
                        .result("E")
                        .single()
                        .baseReaction()[0]);
    }

    @Test
    void aRunCanBeCancelled() throws Exception {
        Model model = model(SECTIONS + ConnectionsTest.table(TABLE_MASS + "'cases':[{'type':'modal','name':'MODAL'}]"));
        assertThrows(
                CancellationException.class,
                () -> ENGINE.analyze(model, (stage, _) -> {
                    if (stage.in(Locale.ENGLISH).contains("modes")) {
                        throw new CancellationException();
                    }
                }));
    }
}
