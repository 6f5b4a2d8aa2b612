package org.dovela.tests.design;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.named;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.code.nsr10.loads.DesignSpectrum;
import org.dovela.code.nsr10.loads.settings.SiteSettings;
import org.dovela.design.record.Verdict;
import org.dovela.design.record.Working;
import org.dovela.model.units.Unit;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Frames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The earthquake and the wind on a building whose floors do not bend, so that each storey is a spring. */
class SiteLoadsTest {
    private static final String CALI = "'municipality':'cali','soil':'D','group':'II',";
    private static final String EQUIVALENT =
            "'earthquake':{'system':'framesDES','method':'equivalent','redundant':true}";

    /** Of four columns with I = 0.002 m⁴ and 3 m of height. */
    private static final double STIFFNESS = 4 * 12 * 25e9 * 0.002 / 27;

    /** Storeys of 10 by 6 m and 3 m high, each with 600 kN of dead load and 200 of live. */
    private static String building(int storeys, double inertia, String site, String more) {
        List<String> joints = new ArrayList<>();
        List<String> members = new ArrayList<>();
        List<String> supports = new ArrayList<>();
        List<String> floors = new ArrayList<>();
        for (int k = 0; k < 4 * (storeys + 1); k++) {
            joints.add("{'name':'%d','x':%d,'y':%d,'z':%d}".formatted(k, k % 2 * 10, k % 4 / 2 * 6, k / 4 * 3));
            supports.add("{'joint':'%d','fixed':%s}".formatted(k, k < 4 ? Frames.FIXED : "['rx','ry']"));
            if (k >= 4) {
                members.add("{'name':'C%d','i':'%d','j':'%d','section':'%s'}"
                        .formatted(k, k - 4, k, k % 2 == 0 ? "S" : "T"));
            }
            if (k >= 4 && k % 4 == 0) {
                floors.add("{'type':'diaphragm','name':'F%d','joints':[%d,%d,%d,%d]}"
                        .formatted(k, k, k + 1, k + 2, k + 3));
            }
        }
        String upper = IntStream.range(4, 4 * storeys + 4).boxed().toList().toString();
        return Findings.C28 + """
                'sections': [{'type':'general','name':'S','material':'C','A':1,'I33':0.002,'I22':0.002,'J':1e-9},
                  {'type':'general','name':'T','material':'C','A':1,'I33':%s,'I22':%<s,'J':1e-9}],
                'joints': %s, 'members': %s, 'supports': %s, 'constraints': %s,
                'patterns': [{'name':'D','nature':'dead','loads':[{'type':'joint','joints':%s,'fz':-150}]},
                  {'name':'L','nature':'live','loads':[{'type':'joint','joints':%<s,'fz':-50}]}],
                %s 'codes': [{'type':'nsr10:site',%s}]
                """.formatted(inertia, joints, members, supports, floors, upper, more, site);
    }

    private static Response response(Findings findings, String name) {
        Results results = findings.checked().results();
        return results.of(named(results.loadings(), name)).alternatives().getFirst();
    }

    private static DesignSpectrum spectrum(String site) throws InvalidModelException {
        return DesignSpectrum.of(
                        (SiteSettings) model("'codes':[{'type':'nsr10:site'," + site + "}]")
                                .getCodes()
                                .getFirst(),
                        _ -> {})
                .orElseThrow();
    }

    @Test
    void aMicrozoneOfBogotaGivesThePublishedSpectrum() throws Exception {
        DesignSpectrum spectrum = spectrum("'microzone':'Aluvial-200','group':'III'");
        printed("0.492", spectrum.at(0.5, Working.NONE));
        printed("0.315", spectrum.at(2, Working.NONE));
        printed("0.138", spectrum.at(4, Working.NONE));
    }

    @Test
    void aMunicipalityTakesItsSoilFactorsBetweenTheColumnsOfTheTables() throws Exception {
        DesignSpectrum spectrum = spectrum("'municipality':'POPAYAN','soil':'E','group':'IV'");
        exact(2.5 * 0.25 * 1.45 * 1.5, spectrum.at(0, Working.NONE));
        exact(1.2 * 0.2 * 3.2 * 1.5 / 2, spectrum.at(2, Working.NONE));
        exact(1.2 * 0.2 * 3.2 * 7.68 * 1.5 / 100, spectrum.at(10, Working.NONE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'municipality':'Armenia','soil':'C','group':'I' | Armenia, Quindío",
                "'municipality':'Macondo','soil':'C','group':'I' | is not among",
                "'municipality':'Bogotá','soil':'C','group':'I' | microzone",
                "'municipality':'Cali','group':'I' | soil",
                "'municipality':'Cali','soil':'C' | group",
                "'Aa':0.2,'soil':'C','group':'I' | both Aa and Av"
            })
    void aSiteThatIsNotClearIsRefused(String site, String words) {
        mentions(
                english(assertThrows(InvalidModelException.class, () -> spectrum(site))
                        .problems()),
                words);
    }

    @Test
    void thePeriodIsHeldToCuTa() throws Exception {
        Findings f = Findings.of(
                building(6, 0.002, "'microzone':'Aluvial-200','group':'III','earthquake':{'system':'wallsDMO'}", ""));
        printed("0.428", f.step("NSR-10", "base-shear-x", "Ta"));
        printed("1.246", f.step("NSR-10", "base-shear-x", "Cu"));
        printed("0.534", f.step("NSR-10", "base-shear-x", "T"));
        // The first frequency of n equal masses on equal springs.
        within(
                1e-6,
                PI / sqrt(STIFFNESS / (600e3 / Unit.GRAVITY)) / sin(PI / 26),
                f.step("NSR-10", "base-shear-x", "Tmodal"));
    }

    @Test
    void theForceOnAPartIsThatOfTheRampsReport() throws Exception {
        Findings f = Findings.of("""
                'items': [{'type':'nsr10:part','name':'P','weight':9.80665,'hx':15.255,'hn':18,'R0':1.5,'strength':3},
                  {'type':'nsr10:part','name':'Q','weight':10,'hx':0,'hn':18,'Rp':6}],
                'codes': [{'type':'nsr10:site','microzone':'Aluvial-200','group':'III'}]""");
        printed("3.64", f.step("P", "part-force", "aF"));
        assertEquals(List.of("P part-force"), f.ids(Verdict.FAIL));
        exact(10e3 * 0.15 * 1.25 / 2, f.step("Q", "part-force", "Fp"));
        assertEquals(List.of("Q part-force"), f.ids(Verdict.NOT_CHECKED));
    }

    @Test
    void equivalentForcesGiveTheShearTorqueDriftAndIndexOfAHandCalculation() throws Exception {
        Findings f = Findings.of(building(3, 0.002, CALI + EQUIVALENT, ""));
        double shear = 2.5 * 0.25 * 1.3 * 1.1 * 1800e3;
        exact(shear / 2, f.step("NSR-10", "base-shear-x", "F3"));
        double[] reaction = response(f, "A.4-X+e").baseReaction();
        within(1e-8, -shear, reaction[0]);
        within(1e-8, shear * (3 - 0.05 * 6), reaction[5]);
        within(1e-6, shear / STIFFNESS / 3 / 1.1, f.rated("NSR-10", "drift-x").demand());
        within(1e-6, 2400e3 / STIFFNESS / 3, f.rated("NSR-10", "stability-y").demand());
        within(1e-8, shear / 7, abs(response(f, "B.2.4-5.1").baseReaction()[0]));
        assertTrue(f.checked().results().isCurrentFor(f.model()));
        assertEquals(2, f.model().getPatterns().size());
    }

    @Test
    void modesAreScaledToTheEquivalentShear() throws Exception {
        Findings f = Findings.of(
                building(12, 0.002, CALI + "'earthquake':{'system':'wallsDES','irregularities':['2P','4A']}", ""));
        double period = 1.2 * 0.049 * pow(36, 0.75);
        double shear = 1.2 * 0.25 * 1.9 * 1.1 / period * 12 * 600e3;
        within(1e-5, 0.9 * shear, response(f, "A.5-Y").baseReaction()[1]);
        exact(5 * 0.9 * 0.8 * 0.75, f.step("NSR-10", "system-x", "R"));
        assertTrue(f.ids(Verdict.FAIL).contains("NSR-10 drift-x"));
    }

    @Test
    void aStiffSideIsFoundAsATorsionalIrregularity() throws Exception {
        Findings f = Findings.of(building(1, 0.006, CALI + EQUIVALENT, ""));
        // In springs of one soft column: 8 in all, centred at x = 7.5 m, with a polar stiffness of 222.
        double turn = (7.5 - 4.5) / (2 * 7.5 * 7.5 + 6 * 2.5 * 2.5 + 8 * 3 * 3);
        double ratio = (1 / 8.0 + 7.5 * turn) / (1 / 8.0 + 2.5 * turn);
        within(1e-6, ratio, f.step("NSR-10", "system-y", "ηT"));
        exact(7 * 0.8, f.step("NSR-10", "system-y", "R"));
        within(1e-6, 0.05 * pow(ratio / 1.2, 2), f.step("NSR-10", "system-y", "e"));
    }

    @Test
    void aSystemThatTheHazardBarsFails() throws Exception {
        assertTrue(Findings.of(building(2, 0.002, CALI + "'earthquake':{'system':'framesDMO'}", ""))
                .ids(Verdict.FAIL)
                .contains("NSR-10 system-x"));
    }

    @Test
    void floorLoadsReachTheSupportsAndTheMass() throws Exception {
        String floor = """
                'floors': [{'name':'F','joints':[4,5,7,6]}],
                'items': [{'type':'nsr10:floorLoad','name':'Store','floors':['F'],'use':'lightStorage','occupancy':'store','dead':[[0.5,'Ducts']],'slab':2.5}],""";
        String beams = IntStream.range(0, 4)
                .mapToObj(k -> "{'name':'B%d','i':%d,'j':%d,'section':'S'},"
                        .formatted(
                                k,
                                List.of(4, 5, 7, 6).get(k),
                                List.of(5, 7, 6, 4).get(k)))
                .collect(Collectors.joining());
        Findings f = Findings.of(
                building(1, 0.002, CALI + EQUIVALENT, floor).replace("'members': [", "'members': [" + beams));
        within(1e-8, 6e3 * 60, response(f, "B.3").baseReaction()[2]);
        within(1e-8, 600e3 + 6e3 * 60 + 0.25 * 6e3 * 60, f.step("NSR-10", "base-shear-x", "W"));
    }

    @Test
    void theWindIsThatOfAHandCalculation() throws Exception {
        Findings f = Findings.of(building(2, 0.002, "'group':'II','wind':{'V':'144 km/h','exposure':'C'}", ""));
        DoubleUnaryOperator pressure = z -> 0.613 * 2.01 * pow(z / 274.3, 2 / 9.5) * 0.85 * 40 * 40;
        double roof = pressure.applyAsDouble(6);
        double force = 0.85 * 10 * ((0.8 * pressure.applyAsDouble(4.5) + 0.5 * roof) * 3 + 1.3 * roof * 1.5);
        within(1e-8, -force, response(f, "B.6-1Y").baseReaction()[1]);
        within(1e-8, -0.75 * force * (5 + 1.5), response(f, "B.6-2Y+").baseReaction()[5]);
        assertEquals(Verdict.PASS, f.check("NSR-10", "wind-x").verdict());
    }

    @Test
    void theGustFactorOfAFlexibleTowerGrowsAsItsDampingFalls() throws Exception {
        DoubleFunction<String> site =
                damping -> "'group':'II','wind':{'V':40,'exposure':'B','frequency':0.2,'damping':" + damping + "}";
        Findings loose = Findings.of(building(10, 0.002, site.apply(0.01), ""));
        Findings damped = Findings.of(building(10, 0.002, site.apply(0.04), ""));
        exact(2 * damped.step("NSR-10", "wind-x", "R"), loose.step("NSR-10", "wind-x", "R"));
        printed("3.787", loose.step("NSR-10", "wind-x", "gR"));
        assertTrue(loose.step("NSR-10", "wind-x", "G") > damped.step("NSR-10", "wind-x", "G"));
    }
}
