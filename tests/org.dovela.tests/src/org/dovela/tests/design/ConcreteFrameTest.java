package org.dovela.tests.design;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.example;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.Proposal;
import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.dovela.model.Model;
import org.dovela.model.edit.History;
import org.dovela.model.sections.Bar;
import org.dovela.tests.Frames;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class ConcreteFrameTest {
    private static final double N6 = Bar.number(6).area();
    private static final double ROOT = sqrt(28) * 1e6;

    /** Of a beam 500 mm deep with N6 bars in N3 stirrups. */
    private static final double D = 0.5 - 0.04 - 0.009525 * 2;

    static final String BARS = """
            'reinforcement': [{'type':'beam','sections':['V'],'top':[3,'N6'],'bottom':[3,'N6'],'topI':[1,'N6'],'topJ':[1,'N6'],'ties':['N3',0.1],'middleSpacing':0.2,'legs':3},
              {'type':'column','sections':['K'],'bars':[12,'N6'],'ties':['N4',0.1],'legs2':4,'legs3':4}],""";
    private static final String SECTIONS = Findings.C28
            + "'sections': [{'type':'rectangle','name':'V','material':'C','depth':0.5,'width':0.35,'As2':0}, {'type':'rectangle','name':'K','material':'C','depth':0.45,'width':0.45}],";

    /** Two storeys of 3 m and two bays of 6 m, turned in plan, with each beam in some members of alternate senses. */
    static String frame(double turn, int pieces, double dead, double push, String bars, String level) {
        Set<String> joints = new LinkedHashSet<>();
        BiFunction<Integer, Integer, String> joint = (place, storey) -> {
            joints.add("{'name':'%d-%d','x':%s,'y':%s,'z':%d}"
                    .formatted(
                            place,
                            storey,
                            6.0 * place / pieces * cos(turn),
                            6.0 * place / pieces * sin(turn),
                            3 * storey));
            return "'" + place + "-" + storey + "'";
        };
        List<String> members = new ArrayList<>();
        List<String> beams = new ArrayList<>();
        for (int storey = 1; storey <= 2; storey++) {
            for (int line = 0; line < 3; line++) {
                members.add("{'name':'C%d%d','i':%s,'j':%s,'section':'K','angle':%s}"
                        .formatted(
                                line,
                                storey,
                                joint.apply(line * pieces, storey - 1),
                                joint.apply(line * pieces, storey),
                                toDegrees(turn)));
            }
            for (int k = 0; k < 2 * pieces; k++) {
                beams.add("'B%d%d'".formatted(k, storey));
                members.add("{'name':%s,'i':%s,'j':%s,'section':'V'}"
                        .formatted(
                                beams.getLast(),
                                joint.apply(k + k % pieces % 2, storey),
                                joint.apply(k + 1 - k % pieces % 2, storey)));
            }
        }
        return SECTIONS
                + bars
                + """
                'joints': %s, 'members': %s, 'supports': %s,
                'patterns': [{'name':'D','nature':'dead','loads':[{'type':'distributed','members':%s,'w':%s}]},
                  {'name':'L','nature':'live','loads':[{'type':'distributed','members':%s,'w':8}]},
                  {'name':'E','nature':'earthquake','direction':'X','loads':[{'type':'joint','joints':['0-2'],'fx':%s,'fy':%s}]}],
                'codes': [{'type':'nsr10:combinations','R':1}, {'type':'nsr10:concrete','braced':true%s}]
                """.formatted(
                        joints,
                        members,
                        IntStream.range(0, 3)
                                .mapToObj(line -> "{'joint':'%d-0','fixed':%s}".formatted(line * pieces, Frames.FIXED))
                                .toList(),
                        beams,
                        dead,
                        beams,
                        push * cos(turn),
                        push * sin(turn),
                        level.isEmpty() ? "" : ",'dissipation':'" + level + "'");
    }

    private static double moment(int bars, double stress) {
        return bars * N6 * stress * (D - bars * N6 * stress / (1.7 * 28e6 * 0.35));
    }

    @Test
    void aSpecialFrameIsCheckedForTheShearsThatItsBarsCanDevelop() throws Exception {
        Findings f = Findings.of(frame(0, 1, 20, 60, BARS, "DES"));
        assertEquals("", f.notPassed());
        double probable = moment(4, 525e6) + moment(3, 525e6);
        within(1e-9, probable / 5.55, f.step("B01", "capacity-shear", "VE"));
        within(
                1e-6,
                probable / 5.55 + 32e3 * (5.55 / 2 - 1),
                f.rated("B01", "capacity-shear").demand());
        within(
                1e-9,
                1.2 * (moment(4, 420e6) + moment(3, 420e6)),
                f.rated("C11", "strong-column").demand());
        within(
                1e-9,
                7 * N6 * 525e6 - probable / 3,
                f.rated("C11", "joint-shear").demand());
        within(
                1e-9,
                0.85 * 1.2 * ROOT * 0.45 * 0.45,
                f.rated("C11", "joint-shear").capacity());
        within(
                1e-9,
                0.85 * 1.0 * ROOT * 0.45 * 0.45,
                f.rated("C01", "joint-shear").capacity());
        within(1e-9, 0.019050 * 420e6 / (5.4 * ROOT), f.step("B01", "development", "ldh"));
    }

    @Test
    void aModerateFrameTakesNominalMomentsAndHasNoCheckOfItsJoints() throws Exception {
        Findings f = Findings.of(frame(0, 1, 20, 60, BARS, "DMO"));
        within(1e-9, (moment(4, 420e6) + moment(3, 420e6)) / 5.55, f.step("B01", "capacity-shear", "VE"));
        within(1e-9, 0.2 * 0.1 * 0.37 * 28 / 420 * (pow(0.45 / 0.37, 2) - 1), f.step("C11", "confinement", "Ash1"));
        assertFalse(f.ids(Verdict.PASS).contains("C11 joint-shear"));
    }

    @Test
    void heavyBeamsOnLightColumnsFail() throws Exception {
        Findings f = Findings.of(frame(0, 1, 20, 60, BARS.replace("[3,'N6']", "[4,'N9']"), "DES"));
        assertTrue(
                f.ids(Verdict.FAIL).containsAll(List.of("C11 strong-column", "C11 joint-shear", "B01 development")),
                f.notPassed());
    }

    @Test
    void anEarthquakeWithNoStatedDissipationIsNotChecked() throws Exception {
        assertTrue(Findings.of(frame(0, 1, 20, 60, BARS, ""))
                .ids(Verdict.NOT_CHECKED)
                .containsAll(List.of("B01 dissipation", "C01 dissipation")));
    }

    @Test
    void turningTheFrameOrDividingItsBeamsChangesNoRatio() throws Exception {
        Findings plain = Findings.of(frame(0, 1, 20, 60, BARS, "DES"));
        Findings other = Findings.of(frame(0.6, 3, 20, 60, BARS, "DES"));
        for (Check check : plain.checked().checks()) {
            for (String element : check.element().equals("B01")
                    ? List.of("B01", "B11", "B21")
                    : check.element().startsWith("C") ? List.of(check.element()) : List.<String>of()) {
                assertEquals(
                        check.rated().orElseThrow().ratio(),
                        other.rated(element, check.topic().id()).ratio(),
                        2e-3,
                        element + " " + check.topic().id());
            }
        }
    }

    @Test
    void aProposalIsNotAPassUntilItIsAcceptedAndThenEveryCheckPasses() throws Exception {
        var random = new Random(11);
        for (int k = 0; k < 12; k++) {
            Findings open = Findings.of(frame(
                    random.nextDouble(3),
                    1 + k % 2,
                    random.nextDouble(5, 28),
                    random.nextDouble(10, 110),
                    "",
                    List.of("DES", "DMO", "DMI").get(k % 3)));
            assertEquals(
                    open.model().getMembers().size(),
                    open.ids(Verdict.NOT_CHECKED).size(),
                    open.notPassed());
            Findings accepted = open.accepted();
            assertEquals("", accepted.notPassed());
            assertTrue(accepted.checked().proposal().isEmpty());
        }
    }

    @Test
    void whatNoBarsCanMendIsNotProposed() throws Exception {
        Findings f = Findings.of(frame(0, 1, 300, 60, "", "DMI"));
        mentions(f.notPassed(), "B01 reinforcement : the model leaves this open and no proposal passes");
        assertTrue(f.accepted().ids(Verdict.NOT_CHECKED).contains("B01 reinforcement"));
    }

    @Test
    void acceptingIsOneEditOfTheModelThatWasCopied() throws Exception {
        Model model = model(frame(
                0,
                1,
                20,
                60,
                "'items': [{'type':'nsr10:footing','name':'Z','material':'C','joints':['1-0'],'allowable':200,'tied':true}],",
                "DES"));
        String before = saved(model);
        var copier = new EcoreUtil.Copier();
        Model copy = (Model) copier.copy(model);
        copier.copyReferences();
        Map<EObject, EObject> originals = new HashMap<>();
        copier.forEach((original, twin) -> originals.put(twin, original));
        var history = new History(model);
        Proposal proposal = Findings.of(copy).checked().proposal();
        history.edit(() -> proposal.applyTo(model, originals::get));
        assertEquals("", Findings.of(model).notPassed());
        history.stack().undo();
        assertEquals(before, saved(model));
    }

    private static Findings single(String end, String atI, String atJ, String section, String loads, String more)
            throws Exception {
        return Findings.of(SECTIONS + BARS + Frames.beamEntries(end, atI, atJ, "'section':'" + section + "'")
                + "'patterns': [{'name':'D','nature':'dead','loads':[" + loads + "]}]" + more);
    }

    @Test
    void aSimpleBeamDeflectsWithBransonsInertia() throws Exception {
        Findings f =
                single("6,'y':0,'z':0", Frames.PINNED, Frames.ROLLER, "V", Frames.onBeam("distributed", "'w':18"), "");
        within(1e-9, 1.4 * 81e3, f.rated("B", "flexure").demand());
        within(1e-9, 0.9 * moment(3, 420e6), f.rated("B", "flexure").capacity());
        double steel = 3 * N6;
        double axis = (sqrt(pow(15 * steel, 2) + 0.7 * steel * (8 * D + 7 * (0.5 - D))) - 15 * steel) / 0.35;
        double cracked = 0.35 * pow(axis, 3) / 3 + 8 * steel * pow(D - axis, 2) + 7 * steel * pow(axis - 0.5 + D, 2);
        double gross = 0.35 * 0.125 / 12;
        double part = pow(0.62 * ROOT * gross / 0.25 / 81e3, 3);
        double sag = 5 * 18e3 * 1296 / (384 * 25e9 * (part * gross + (1 - part) * cracked));
        within(
                1e-8,
                sag * 2 / (1 + 50 * steel / (0.35 * D)),
                f.rated("B", "deflection").demand());
    }

    @Test
    void aCantileverHogsAndIsMeasuredFromItsRoot() throws Exception {
        Findings f = single("3,'y':0,'z':0", Frames.FIXED, Frames.FREE, "V", Frames.onBeam("distributed", "'w':6"), "");
        within(1e-8, 1.4 * 27e3, f.step("B", "deflection", "MD") * 1.4);
        within(1e-8, 6e3 * 81 / (8 * 25e9 * 0.35 * 0.125 / 12), f.step("B", "deflection", "ΔD"));
        within(1e-9, 3 / 8.0, f.step("B", "deflection", "hmin"));
    }

    @Test
    void aTorqueTakesStirrupsAndBarsAlongTheSides() throws Exception {
        Findings f =
                single("3,'y':0,'z':0", Frames.FIXED, Frames.FREE, "V", Frames.onJoint("J", "'mx':15,'fz':-10"), "");
        double inset = 2 * 0.04 + 0.009525;
        double legs = 21e3 / (0.75 * 1.7 * (0.35 - inset) * (0.5 - inset) * 420e6);
        within(1e-8, legs, f.step("B", "torsion", "at"));
        within(1e-8, legs * (1.7 - 4 * inset), f.step("B", "axial-flexure", "Al"));
        assertEquals("C.11.5.6.2", f.check("B", "longitudinal-steel").clause());
        assertEquals(Verdict.FAIL, f.check("B", "longitudinal-steel").verdict());
    }

    @Test
    void aSlenderBracedColumnHasItsLeastMomentMagnified() throws Exception {
        Findings f = single(
                "0,'y':0,'z':7",
                "['ux','uy','uz','rz']",
                "['ux','uy']",
                "K",
                Frames.onJoint("J", "'fz':-500"),
                ",'codes':[{'type':'nsr10:concrete','braced':true}]");
        double critical = PI * PI * 0.4 * 25e9 * pow(0.45, 4) / 12 / 2 / 49;
        double magnifier = 1 / (1 - 700e3 / (0.75 * critical));
        within(1e-8, magnifier * 700e3 * (0.015 + 0.03 * 0.45), abs(f.step("B", "axial-flexure", "Mu3")));
        within(1e-8, magnifier - 1, f.rated("B", "slenderness").demand());
        within(
                1e-9,
                0.75 * 0.65 * (23.8e6 * (0.2025 - 12 * N6) + 420e6 * 12 * N6),
                f.step("B", "axial-flexure", "φPnmax"));
    }

    @Test
    void aFlagpoleThatSwaysTooMuchIsNeverPassed() throws Exception {
        Findings f = single("0,'y':0,'z':7", Frames.FIXED, Frames.FREE, "K", Frames.onJoint("J", "'fz':-500"), "");
        mentions(f.notPassed(), "B axial-flexure", "P-Delta");
    }

    @Test
    void aSecondaryBeamSpansBetweenItsGirders() throws Exception {
        String grid = IntStream.range(0, 3)
                .mapToObj(k ->
                        "{'name':'A%d','x':%d,'y':-2,'z':0},{'name':'M%d','x':%d,'y':0,'z':0},{'name':'Z%d','x':%d,'y':2,'z':0}"
                                .formatted(k, 5 * k, k, 5 * k, k, 5 * k))
                .collect(Collectors.joining(","));
        Findings f = Findings.of(
                SECTIONS + BARS + "'joints': [" + grid + "], 'supports': "
                        + Stream.of("A0", "A1", "A2", "Z0", "Z1", "Z2")
                                .map(joint -> "{'joint':'%s','fixed':['ux','uy','uz']}".formatted(joint))
                                .toList()
                        + ", 'members': "
                        + Stream.of("G0 A0 Z0", "G1 A1 Z1", "G2 A2 Z2", "S M0 M2")
                                .map(words -> "{'name':'%s','i':'%s','j':'%s','section':'V'}"
                                        .formatted((Object[]) words.split(" ")))
                                .toList()
                        + ", 'patterns': [{'name':'D','nature':'dead','loads':[{'type':'distributed','members':['S'],'w':20}]}]");
        exact(5, f.step("S", "deflection", "l"));
        exact(5 / 18.5, f.step("S", "deflection", "hmin"));
        exact(4, f.step("G1", "deflection", "l"));
    }

    @Test
    void theBuildingPassesAndItsBarsAreThoseThatDovelaWouldPropose() throws Exception {
        Model building = ENGINE.files().open(example("building")).model();
        assertEquals(Files.readString(example("building")), saved(building));
        building.getReinforcement().clear();
        Findings accepted = Findings.of(building).accepted();
        assertEquals("", accepted.notPassed());
        assertEquals(Files.readString(example("building")), saved(accepted.model()));
    }
}
