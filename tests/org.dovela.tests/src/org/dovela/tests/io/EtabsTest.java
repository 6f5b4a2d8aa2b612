package org.dovela.tests.io;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Progress;
import org.dovela.model.InternalForce;
import org.dovela.model.LimitState;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.units.Unit;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Fixtures;
import org.dovela.tests.Solved;
import org.dovela.tests.cli.Console;
import org.junit.jupiter.api.Test;

class EtabsTest {
    private static final double TONF = 9806.65;

    /** Four columns of 3 m under a bay of 6 by 4 m, weightless, with a membrane slab in a rigid diaphragm. */
    static final String BAY = """
            $ PROGRAM INFORMATION
              PROGRAM "ETABS" VERSION "20.2.0"
              UNITS "KN" "M" "C"
              STORY "Piso ñ" HEIGHT 3
              STORY "Base" ELEV 0
              GRID "G1" LABEL "A" DIR "X" COORD 0
              DIAPHRAGM "D1" TYPE RIGID
              MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 0
              MATERIAL "C" SYMTYPE "Isotropic" E 2.5E+07 U 0.2
              MATERIAL "C" FC 28000
              FRAMESECTION "S" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.4 B 0.4
              FRAMESECTION "S" A2MOD 1E+09 A3MOD 1E+09
              SHELLPROP "L" PROPTYPE "Slab" MATERIAL "C" MODELINGTYPE "Membrane" SLABTYPE "Slab" SLABTHICKNESS 0.1
              SHELLPROP "W" PROPTYPE "Wall" MATERIAL "C" MODELINGTYPE "ShellThin" WALLTHICKNESS 0.2
              POINT "1" 0 0
              POINT "2" 6 0
              POINT "3" 6 4
              POINT "4" 0 4
              LINE "C1" COLUMN "1" "1" 1
              LINE "C2" COLUMN "2" "2" 1
              LINE "C3" COLUMN "3" "3" 1
              LINE "C4" COLUMN "4" "4" 1
              LINE "B1" BEAM "1" "2" 0
              LINE "B2" BEAM "2" "3" 0
              LINE "B3" BEAM "4" "3" 0
              LINE "B4" BEAM "1" "4" 0
              AREA "F1" FLOOR 4 "1" "2" "3" "4" 0 0 0 0
              POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
              POINTASSIGN "2" "Base" RESTRAINT "UX UY UZ RX RY RZ"
              POINTASSIGN "3" "Base" RESTRAINT "UX UY UZ RX RY RZ"
              POINTASSIGN "4" "Base" RESTRAINT "UX UY UZ RX RY RZ"
              LINEASSIGN "C1" "Piso ñ" SECTION "S"
              LINEASSIGN "C2" "Piso ñ" SECTION "S"
              LINEASSIGN "C3" "Piso ñ" SECTION "S"
              LINEASSIGN "C4" "Piso ñ" SECTION "S"
              LINEASSIGN "B1" "Piso ñ" SECTION "S" RELEASE "TI M2I M2J M3I M3J"LENGTHOFFI 0 LENGTHOFFJ 0
              LINEASSIGN "B2" "Piso ñ" SECTION "S" RELEASE "PINNED" LENGTHOFFI 0 LENGTHOFFJ 0
              LINEASSIGN "B3" "Piso ñ" SECTION "S" RELEASE "PINNED" LENGTHOFFI 0 LENGTHOFFJ 0
              LINEASSIGN "B4" "Piso ñ" SECTION "S" RELEASE "PINNED" LENGTHOFFI 0 LENGTHOFFJ 0
              AREAASSIGN "F1" "Piso ñ" SECTION "L" DIAPH "D1"
              LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1
              LOADPATTERN "E" TYPE "Seismic" SELFWEIGHT 0
              SEISMIC "E" "User Coefficient" DIR "X" TOPSTORY "Piso ñ" BOTTOMSTORY "Base" SHEARCOEFF 0.1 HEIGHTEXPONENT 1
              AREALOAD "F1" "Piso ñ" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL 5
              MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDELOADS "Yes" INCLUDEVERTICALMASS "No" ISDEFAULT "Yes"
              MASSSOURCELOAD "M" "D" 1
              FUNCTION "F" FUNCTYPE "SPECTRUM" DAMPRATIO 0.05 SPECTYPE "USER"
              FUNCTION "F" TIMEVAL "0 0.5 9 0.5"
              LOADCASE "Modal" TYPE "Modal - Eigen" INITCOND "PRESET"
              LOADCASE "Modal" MAXMODES 3 MINMODES 1
              LOADCASE "D" TYPE "Linear Static" INITCOND "PRESET"
              LOADCASE "D" LOADPAT "D" SF 1
              LOADCASE "E" TYPE "Linear Static" INITCOND "PRESET"
              LOADCASE "E" LOADPAT "E" SF 1
              LOADCASE "R" TYPE "Response Spectrum" MODALCASE "Modal"
              LOADCASE "R" ACCEL "U1" FUNC "F" SF 9.80665
              COMBO "U" TYPE "Linear Add"
              COMBO "U" LOADCASE "D" SF 1.2
              COMBO "U" LOADCASE "E" SF 1
            """;

    /** Of four cantilevers under a tenth of 120 kN. */
    private static final double SWAY = 12e3 * 27 / (4 * 3 * 25e9 * pow(0.4, 4) / 12);

    private static Solved solve(String text) throws Exception {
        return Solved.of(Fixtures.read(".$et", text + "\nEND\n").model());
    }

    private static String refusal(String text) {
        return english(
                assertThrows(InvalidModelException.class, () -> solve(text)).problems());
    }

    @Test
    void aBayGivesItsClosedForms() throws Exception {
        Solved s = solve(BAY);
        exact(144e3, s.totalReaction("U", 2));
        exact(-12e3, s.totalReaction("E", 0));
        within(1e-6, SWAY, s.displacement("E", "3@Piso ñ")[0]);
        // A triangle of 10 kN/m at its peak, on 4 m.
        exact(10e3 * 16 / 12, s.force("D", "B2@Piso ñ", InternalForce.M3).at(2));
        within(1e-6, 5 * SWAY, s.displacement("R", "3@Piso ñ")[0]);
    }

    @Test
    void commasCaseBlankLinesAndUnitsThatChange() throws Exception {
        String text = BAY.replace("AREALOAD", "UNITS \"N\" \"MM\" \"C\"\nAREALOAD")
                .replace("FVAL 5", "FVAL 0.005")
                .replace("SF 9.80665", "SF 9806.65");
        Solved s = solve(text.replaceAll("(?<=\\d)\\.(?=\\d)", ",")
                .replace("\n", "\r\n\r\n")
                .toLowerCase(Locale.ROOT));
        within(1e-6, 5 * SWAY, s.displacement("r", "3@piso ñ")[0]);
    }

    @Test
    void anOpeningTakesItsLoadAway() throws Exception {
        exact(5e3 * (24 - 2), solve(BAY + """
                POINT "5" 1 1
                POINT "6" 3 1
                POINT "7" 3 2
                POINT "8" 1 2
                AREA "A1" AREA 4 "5" "6" "7" "8" 0 0 0 0
                AREAASSIGN "A1" "Piso ñ" OPENING "Yes"
                """).totalReaction("D", 2));
    }

    @Test
    void aPierCarriesWhatStandsOnIt() throws Exception {
        Solved s = solve(BAY + """
                POINT "5" 10 0
                POINT "6" 12 0
                AREA "W1" PANEL 4 "5" "6" "6" "5" 1 1 0 0
                AREAASSIGN "W1" "Piso ñ" SECTION "W" PIER "P1"
                POINTASSIGN "5" "Base" RESTRAINT "UX UY UZ RX RY RZ"
                POINTASSIGN "6" "Base" RESTRAINT "UX UY UZ RX RY RZ"
                POINTLOAD "5" "Piso ñ" TYPE "FORCE" LC "D" FX 7 FZ -50
                """);
        double[] forces = s.result("D")
                .alternatives()
                .getFirst()
                .cut(Fixtures.named(s.model().getCuts(), "P1@Piso ñ"));
        exact(50e3, abs(forces[0]));
        exact(7e3, abs(forces[1]));
        exact(50e3 * 1 - 7e3 * 3, abs(forces[5]));
    }

    @Test
    void theSpectrumOfNsr10() throws Exception {
        String text = BAY.replace("FUNCTION \"F\" TIMEVAL \"0 0.5 9 0.5\"", "")
                .replace("\"USER\"", "\"COLOMBIA NSR-10\" AA 0.25 AV 0.25 FA 1.3 FV 1.9 GROUPOFUSE 2");
        within(1e-6, 2.5 * 0.25 * 1.3 * 1.1 * 10 * SWAY, solve(text).displacement("R", "3@Piso ñ")[0]);
    }

    @Test
    void versionNine() throws Exception {
        String text = BAY.replace("20.2.0", "9.7.4")
                        .replaceAll("(?m)^ *(LOADCASE|COMBO|MASSSOURCE|SHELLPROP|MATERIAL).*", "")
                        .replace("LOADPATTERN", "LOADCASE")
                        .replace("Concrete Rect", "Rect")
                + """
                MATERIAL "C" M 0 W 0 TYPE "ISOTROPIC" E 2.5E+07 U 0.2 A 0.0000099
                MATERIAL "C" DESIGNTYPE "CONCRETE" FY 420000 FC 28000 FYS 420000
                SHELLPROP "L" MATERIAL "C" PROPTYPE "SLAB" TYPE "MEMBRANE" PLATETYPE "THIN" TM 0.1 TB 0.1
                DIMENSIONLINE XI 0 YI 0
                DYNAMICS MODES 3 MODETYPE "EIGEN"
                MASSOPTIONS GRAVITY 9.80665 SOURCE "LOADS" LATERALONLY "YES" STORYLEVELONLY "YES"
                MASSOPTIONS LOAD "D" FACTOR 1
                RSCASE "R" DAMP 0.05 DIRCOMBO "SRSS" FUNC1 "F" SF1 9.80665 MODECOMBO "CQC"
                COMBO "U" TYPE "ADD" DESIGN "CONCRETE" DESIGN "STEELDEFLECTION"
                COMBO "U" LOAD "D" SF 1.2
                """;
        Solved s = solve(text);
        exact(144e3, s.totalReaction("U", 2));
        assertEquals(LimitState.STRENGTH, s.model().getCombinations().getFirst().getLimitState());
        within(1e-6, 5 * SWAY, s.displacement("R", "3@Piso ñ")[0]);
    }

    @Test
    void whatDependsOnALoadThatIsLeftOutIsNeitherSolvedNorPassed() throws Exception {
        LoadedModel loaded = Fixtures.read(".e2k", BAY.replace("\"User Coefficient\"", "\"ASCE 7-16\"") + "END");
        mentions(english(loaded.account().orElseThrow().leftOut()), "model:43:", "SEISMIC ASCE 7-16");
        Model reopened =
                Fixtures.read(".dovela", Fixtures.saved(loaded.model())).model();
        assertEquals(
                List.of("D", "R"),
                Solved.of(reopened).results().loadings().stream()
                        .map(Named::getName)
                        .toList());
        var elements = Fixtures.ENGINE.check(reopened, Progress.NONE).elements();
        assertFalse(elements.isEmpty());
        assertTrue(elements.stream()
                .noneMatch(element -> element.checks().stream()
                        .noneMatch(check -> check.topic().id().equals("unsolved"))));
    }

    @Test
    void refusalsNameTheirCause() {
        mentions(refusal(BAY.replace("Concrete Rectangular", "SD Section")), "model:11:", "SHAPE SD Section");
        mentions(refusal(BAY + "POINTASSIGN \"1\" \"Piso ñ\" PANELZONE \"Z\""), "PANELZONE Z");
        mentions(refusal(BAY + "LINKASSIGN \"K1\""), "LINKASSIGN");
        mentions(refusal(BAY.replace("FVAL 5", "FVAL 1,234.5")), "model:44:", "1,234.5");
        mentions(refusal(BAY + "COMBO \"V\" LOADCOMBO \"U\" SF 1\nCOMBO \"U\" LOADCOMBO \"V\" SF 1"), "U", "V");
        mentions(
                english(assertThrows(InvalidModelException.class, () -> Fixtures.read(".e2k", BAY))
                        .problems()),
                "cut short");
    }

    /** The periods and forces that ETABS 19 gave, which come with the sample. */
    @Test
    void theTableAgreesWithEtabs() throws Exception {
        Solved s = Solved.of(Fixtures.shared("e2k/table.e2k"));
        double[] periods = {0.34337, 0.34337, 0.28756};
        IntStream.range(0, 3)
                .forEach(k -> within(
                        0.02,
                        periods[k],
                        s.results()
                                .modes((ModalCase) Fixtures.named(s.model().getCases(), "Modal"))
                                .modes()
                                .get(k)
                                .period()));
        Map<String, String> known =
                new Console(0, Files.readString(Fixtures.shared("e2k/table.frame-forces.json")), "").json();
        for (String loading : List.of("Dead", "Live", "SCP", "UDCon1", "UDCon2")) {
            for (InternalForce force : InternalForce.VALUES) {
                double peak = 0;
                double worst = 0;
                for (int id = 1; id <= 8; id++) {
                    String own = "/by_element/" + loading + "/" + id + "/";
                    Diagram diagram = s.force(loading, (id <= 4 ? "C" + id : "B" + (id - 4)) + "@Story1", force);
                    double[] stations = IntStream.range(0, 99)
                            .mapToObj(k -> known.get(own + "stations/" + k))
                            .filter(Objects::nonNull)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    for (int k = 0; k < stations.length; k++) {
                        double at = stations[k];
                        // A station that is listed twice has the values before it and after it.
                        double side = k + 1 == stations.length || stations[k + 1] - at < 1e-6 ? -1e-6 : 1e-6;
                        double expected = TONF * Double.parseDouble(known.get(own + force.getLiteral() + "/" + k));
                        peak = max(peak, abs(expected));
                        worst = max(worst, abs(diagram.at(at + side) - expected));
                    }
                }

                assertTrue(worst <= 0.05 * peak, loading + " " + force + ": " + worst / peak);
            }
        }
    }

    @Test
    void theTenStoreysBalanceAndTheirBaseShearIsATenthOfTheWeightAboveTheBase() throws Exception {
        Model model = Fixtures.ENGINE
                .files()
                .open(Fixtures.shared("e2k/ten-storey.e2k"))
                .model();
        model.getCombinations().clear();
        Solved s = Solved.of(model);
        assertTrue(s.results().imbalance() < 1e-6);
        double base = s.results().joints().stream()
                .filter(joint -> joint.getZ() == 0)
                .mapToDouble(joint -> s.results().massAt(joint)[0])
                .sum();
        within(1e-6, -0.1 * (s.totalReaction("DEAD", 2) - Unit.GRAVITY * base), s.totalReaction("FHEX", 0));
    }

    @Test
    void aPlaneFrameKeepsItsDiaphragm() throws Exception {
        within(1e-6, SWAY, solve(BAY + "ACTIVEDOF \"UX UZ RY\"").displacement("E", "3@Piso ñ")[0]);
    }

    @Test
    void aFilledDeckWeighsItsRibsAndSpansOneWay() throws Exception {
        Solved s = solve(BAY.replace("SECTION \"L\"", "SECTION \"K\"") + """
            MATERIAL "H" TYPE "Concrete" WEIGHTPERVOLUME 24 E 2.5E+07 U 0.2
            SHELLPROP "K" PROPTYPE "Deck" DECKTYPE "Filled" CONCMATERIAL "H" DECKMATERIAL "C" DECKSLABDEPTH 0.1
            SHELLPROP "K" DECKRIBDEPTH 0.05 DECKRIBWIDTHTOP 0.2 DECKRIBWIDTHBOTTOM 0.1 DECKRIBSPACING 0.3
            SHELLPROP "K" DECKSHEARTHICKNESS 0.001 DECKUNITWEIGHT 0.1 SHEARSTUDDIAM 0.019
            """);
        exact(
                (5e3 + 24e3 * 0.125 + 100) * 3 * 16 / 8,
                s.force("D", "B2@Piso ñ", InternalForce.M3).at(2));
    }

    /** The mesh of a membrane has nodes with no vertical freedom, which P-Delta must not load. */
    @Test
    void aMembraneWithNoDiaphragmBalancesUnderPDelta() throws Exception {
        Solved s = solve(BAY.replace("DIAPH \"D1\"", "") + """
            POINT "5" 2 0
            POINT "6" 6 1
            POINTLOAD "5" "Piso ñ" TYPE "FORCE" LC "D" FY 90 FZ -50
            POINTLOAD "6" "Piso ñ" TYPE "FORCE" LC "D" FX 90 FZ -50
            PDELTA METHOD "ITERATIVE"
            PDELTA LOAD "D" FACTOR 1
            """);
        exact(220e3, s.totalReaction("D", 2));
    }

    @Test
    void aPatternWithSeveralEccentricitiesGivesTheirEnvelope() throws Exception {
        Solved s = solve(BAY.replace("DIR \"X\" TOP", "DIR \"X X+ECC X-ECC\" ECC 0.05 TOP"));
        // The moment about the origin of 12 kN at Y = 2 m, moved by 5 % of 4 m.
        alike(
                1e-9,
                new double[] {1.8 * 12e3, 2 * 12e3, 2.2 * 12e3},
                s.result("U").alternatives().stream()
                        .mapToDouble(response -> response.baseReaction()[5])
                        .sorted()
                        .toArray());
    }
}
