package org.dovela.tests.design;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.example;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.named;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.design.record.Line;
import org.dovela.design.record.Verdict;
import org.dovela.model.InternalForce;
import org.dovela.model.Model;
import org.dovela.model.edit.Template;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Text;
import org.dovela.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of a real report on a semi-viaduct, and hand calculations of the clauses that it leaves out. */
class BridgeTest {
    private static final String C21 =
            "'materials': [{'type':'concrete','name':'C','E':'21996 MPa','poisson':0.2,'unitWeight':24,'fc':'21 MPa'}],"
                    + "'sections': [{'type':'circle','name':'D','material':'C','diameter':1.4},{'type':'rectangle','name':'R','material':'C','depth':0.8,'width':0.5}],";
    private static final String SITE = "'PGA':0.25,'Ss':0.6,'S1':0.3,'soil':'D','bars':'A615'";
    private static final String PIER =
            "'section':'D','height':3,'column':{'cover':0.075,'ties':['N5',0.1],'bars':[32,'N8'],'spiral':true}";
    private static final String BEAM =
            "'section':'R','beam':{'cover':0.05,'ties':['N4',0.15],'top':[2,'N5'],'bottom':[5,'N8'],'sides':[2,'N5']}";
    private static final double ROOT = 1e6 * sqrt(21);
    private static final double N8 = Bar.number(8).area();
    private static final double N4 = Bar.number(4).area();

    /** To the centre of the five bottom bars. */
    private static final double D = 0.8 - 0.05 - 0.0127 - 0.0127;

    private static Findings typed(String section, String forces, String settings) throws Exception {
        return Findings.of(C21 + "'items': [{'type':'ccp14:section','name':'S'," + section + ",'forces':[" + forces
                + "]}], 'codes': [{'type':'ccp14:bridge'," + SITE + settings + "}]");
    }

    private static String span(String rest) {
        return C21
                + "'joints': [{'name':'A','x':0,'y':0,'z':0},{'name':'B','x':15,'y':0,'z':0}], 'supports': [{'joint':'A','fixed':['ux','uy','uz','rx']},{'joint':'B','fixed':['uy','uz','rx']}],"
                + "'members': [{'name':'G','i':'A','j':'B','section':'R','divisions':4}], 'lanes': [{'name':'L','members':['G']}],"
                + "'patterns': ["
                + Stream.of("DC", "DW", "EV")
                        .map(name -> "{'name':'" + name
                                + "','nature':'dead','loads':[{'type':'distributed','members':['G'],'w':"
                                + (name.equals("DC") ? 10 : name.equals("DW") ? 2 : 4) + "}]}")
                        .collect(Collectors.joining(","))
                + "]," + rest;
    }

    private static double most(Results results, String loading, ToDoubleFunction<Response> value) {
        return results.of(named(results.loadings(), loading)).alternatives().stream()
                        .mapToDouble(value)
                        .max()
                        .orElseThrow()
                / KN;
    }

    @Test
    void theSimpleSpanHasItsMomentsAndShear() throws Exception {
        Model model = ENGINE.files().open(example("worked/span-15m")).model();
        Results results = ENGINE.analyze(model, Progress.NONE).results();
        Function<Response, MemberResponse> span =
                response -> response.member(model.getMembers().getFirst());
        Map.of("Truck", "920.0", "Tandem", "862.5", "Lane", "289.7", "LL+IM", "1513.3", "m(LL+IM)", "1815.9")
                .forEach((name, moment) -> printed(
                        moment,
                        most(
                                results,
                                name,
                                response -> span.apply(response)
                                        .force(InternalForce.M3)
                                        .at(7.5))));
        printed(
                "932.3",
                most(
                        results,
                        "Truck",
                        response -> span.apply(response)
                                .force(InternalForce.M3)
                                .max()
                                .value()));
        printed(
                "464.5",
                most(
                        results,
                        "LL+IM",
                        response -> span.apply(response)
                                .force(InternalForce.V2)
                                .max()
                                .value()));
    }

    @ParameterizedTest
    @CsvSource({"truck, 108.00", "tandem, 75.00", "truck and lane, 30.87", "tandem and lane, 24.27"})
    void eachBrakingForceIsTheReports(String vehicle, String force) throws Exception {
        Model model = model(span("'cases': [{'type':'moving','name':'B','standard':['CC-14 braking " + vehicle
                + "'],'presence':[1.2],'direction':'along','reversible':true}],"
                + "'codes': [{'type':'ccp14:bridge','radius':100,'speed':'15 m/s'}]"));
        Results results = ENGINE.analyze(model, Progress.NONE).results();
        printed(force, most(results, "B", response -> response.baseReaction()[0]));
        exact(108, most(results, "CC-14 BR", response -> -response.baseReaction()[0]));
        exact(
                108 * 1.8 / 15,
                most(
                        results,
                        "CC-14 BR",
                        response -> response.reaction(model.getJoints().getLast())[2]));
        exact(
                1.2 * 360 * 4 / 3 * 15 * 15 / (9.80665 * 100),
                most(results, "CC-14 CE", response -> response.baseReaction()[1]));
    }

    @Test
    void theCombinationsHaveTheirFactors() throws Exception {
        Results results = ENGINE.analyze(
                        model(span("'codes': [{'type':'ccp14:bridge','eta':1.05," + SITE + "}]")), Progress.NONE)
                .results();
        ToDoubleFunction<Response> weight = response -> response.baseReaction()[2];
        double live = 1.2 * (1.33 * 360 + 154.5);
        double heavy = 1.25 * 150 + 1.5 * 30 + 1.35 * 60;
        Map.of(
                        "Strength I",
                        1.05 * (heavy + 1.75 * live),
                        "Strength II",
                        1.05 * (heavy + 1.35 * live),
                        "Strength III",
                        1.05 * heavy,
                        "Strength IV",
                        1.05 * (heavy + 0.25 * 150),
                        "Extreme Event I",
                        heavy + 0.5 * live,
                        "Service I",
                        240 + live,
                        "Service II",
                        240 + 1.3 * live,
                        "Service III",
                        240 + 0.8 * live,
                        "Service IV",
                        240.0,
                        "Fatigue I",
                        1.5 * 1.15 * 360)
                .forEach((name, total) -> within(1e-7, total, most(results, name, weight)));
        within(1e-7, 0.75 * 1.15 * 360, most(results, "Fatigue II", weight));
        within(
                1e-7,
                -(0.9 * 150 + 0.65 * 30 + 60) / 1.05,
                most(results, "Strength envelope", response -> -weight.applyAsDouble(response)));
        ToDoubleFunction<Response> sideways = response -> response.baseReaction()[1];
        within(1e-6, most(results, "3.10-Y", sideways) / 1.5, most(results, "Extreme Event I", sideways));
    }

    @Test
    void theSpectrumIsTheReports() throws Exception {
        Findings found = Findings.of(span(
                "'items': [{'type':'ccp14:seat','name':'N','provided':0.35,'deck':30,'height':8,'skew':20}], 'codes': [{'type':'ccp14:bridge',"
                        + SITE + "}]"));
        Map.of("Fpga", "1.30", "Fa", "1.32", "Fv", "1.80", "As", "0.325", "SDS", "0.792", "SD1", "0.540", "Ts", "0.682")
                .forEach((symbol, value) -> printed(value, found.step("CCP-14", "earthquake", symbol)));
        assertTrue(found.check("CCP-14", "earthquake").working().stream()
                .anyMatch(line -> line instanceof Line.Note(Text words)
                        && words.in(Locale.ENGLISH).contains("zone 4")));
        exact(
                1.5 * (0.2 + 0.051 + 0.0536) * 1.05,
                found.rated("N", "seat-length").demand());
        assertEquals(List.of("N seat-length"), found.ids(Verdict.FAIL));
    }

    /** The report defines DW, EV and an earthquake, and combines none of them. */
    @Test
    void aLoadThatIsLeftOutOfTheCombinationsIsNamed() throws Exception {
        String own =
                "'cases': [{'type':'moving','name':'LL','standard':['CC-14 truck and lane']}], 'combinations': [{'name':'U','terms':[[1.25,'DC'],[1.75,'LL']]}],";
        Findings report =
                Findings.of(span(own + "'codes': [{'type':'ccp14:bridge','combinations':false," + SITE + "}]"));
        mentions(report.notPassed(), "holds DW, EV");
        mentions(report.notPassed(), "zone 4, and no combination is an Extreme Event I");
        Findings taken = Findings.of(span("'codes': [{'type':'ccp14:bridge','kinds':[['none','DW']]}]"));
        mentions(taken.notPassed(), "holds DW,");
        mentions(taken.notPassed(), "state PGA");
        mentions(english(taken.checked().warnings()), "DW");
    }

    /** The report takes fr from 28 MPa, and the γ3 of A706 bars. */
    @Test
    void thePierHasTheReportsLeastSteelAndShear() throws Exception {
        Findings found = typed(PIER, "{'N':1000,'V2':600,'V3':800,'M3':5115}", "");
        within(1e-3, 6803e3, found.step("S", "minimum-flexure", "M133"));
        within(1e-3, 820e3, found.rated("S", "minimum-flexure").demand());
        double dv = 0.9 * (0.7 + (1.4 - 0.15 - 2 * 0.015875 - 0.0254) / PI);
        exact(1000e3, found.rated("S", "shear").demand());
        exact(
                0.9 * (0.083 * 2 * ROOT * 1.4 * dv + 2 * Bar.number(5).area() * 420e6 * dv / 0.1),
                found.rated("S", "shear").capacity());
        assertEquals(Verdict.FAIL, found.check("S", "axial-flexure").verdict());
        exact(0.12 * 21 / 420, typed(PIER, "{'N':1}", "").step("S", "confinement", "ρsE"));
        assertEquals(
                Verdict.FAIL,
                typed(PIER.replace("0.1]", "0.11]"), "{'N':1}", "")
                        .check("S", "confinement")
                        .verdict());
    }

    @Test
    void aHingeInTensionHasNoShareFromItsConcreteAndASlenderPierIsMagnified() throws Exception {
        exact(0, typed(PIER, "{'N':-100,'V2':600,'earthquake':true}", "").step("S", "shear", "Vc"));
        double euler = PI * PI * 4800 * ROOT * PI * pow(1.4, 4) / 64 / 5 / pow(2.1 * 10, 2);
        Findings tall = typed(PIER.replace(":3,", ":10,"), "{'N':4000,'M3':1000}", "");
        within(1e-4, 1000e3 / (1 - 4000e3 / (0.75 * euler)), tall.step("S", "axial-flexure", "Mc3"));
        assertEquals(
                Verdict.FAIL,
                typed(PIER.replace(":3,", ":14,"), "{'N':9000}", "")
                        .check("S", "axial-flexure")
                        .verdict());
    }

    @Test
    void aBeamHasTheStrengthsOfAHandCalculation() throws Exception {
        Findings found = typed(
                BEAM.replace(",'sides':[2,'N5']", ""),
                "{'V2':400,'M3':500},{'M3':350,'service':true}",
                ",'shear':'general','exposure':0.75");
        double pull = 5 * N8 * 420e6;
        within(
                0.01,
                0.9 * pull * (D - pull / (1.7 * 21e6 * 0.5)),
                found.rated("S", "flexure").capacity());
        double dv = 0.9 * D;
        double strain = (500e3 / dv + 400e3) / (200e9 * 5 * N8);
        double cot = 1 / tan(toRadians(29 + 3500 * strain));
        double ties = 2 * N4 * 420e6 * dv * cot / 0.15;
        exact(
                0.9 * (0.083 * 4.8 / (1 + 750 * strain) * ROOT * 0.5 * dv + ties),
                found.rated("S", "shear").capacity());
        exact(
                500e3 / (0.9 * dv) + (400e3 / 0.9 - 0.5 * min(ties, 400e3 / 0.9)) * cot,
                found.rated("S", "longitudinal-tension").demand());
        double share = 200e9 / (4800 * ROOT) * 5 * N8 / (0.5 * D);
        within(
                0.005,
                350e3 / (5 * N8 * D * (1 - (sqrt(share * share + 2 * share) - share) / 3)),
                found.rated("S", "crack-control").demand());
        within(
                1e-9,
                min(252e6, 0.75 * 123_000e6 / ((1 + 75.4 / (0.7 * 724.6)) * ((500 - 2 * 75.4) / 4 + 2 * 75.4))),
                found.rated("S", "crack-control").capacity());
        exact(0.75 * 500 * 800 / (2 * 1300 * 420) / 1000, found.step("S", "shrinkage-steel", "asmin"));
        assertEquals(Verdict.FAIL, found.check("S", "shrinkage-steel").verdict());
    }

    @Test
    void torsionAddsToTheOuterLegs() throws Exception {
        Findings found = typed(BEAM, "{'V2':400,'T':60,'M3':100}", "");
        double flow = 0.85 * (0.4 - 0.0127) * (0.7 - 0.0127);
        double dv = found.step("S", "torsion", "dv");
        exact(
                0.15 / 420e6 * (60e3 / (0.9 * 2 * flow) + (400e3 / 0.9 - 0.166 * ROOT * 0.5 * dv) / dv / 2),
                found.rated("S", "torsion").demand());
        exact(
                0.25 * 0.9 * 0.328 * ROOT * 0.16 / 2.6,
                typed(BEAM, "{'T':10}", "").rated("S", "torsion").capacity());
    }

    @Test
    void aCorbelNeedsItsTieAndItsClosedStirrups() throws Exception {
        Findings found = typed(BEAM + ",'corbel':true", "{'V2':700,'M3':140}", "");
        exact(0.7 * 0.2 * 21e6 * 0.5 * D, found.step("S", "corbel", "Vr"));
        exact((2.0 / 3 * 700e3 / 1.4 + 140e3) / (0.7 * 420e6), found.step("S", "corbel", "Asreq"));
        assertEquals(Verdict.PASS, found.check("S", "corbel").verdict());
        assertEquals(
                Verdict.FAIL,
                typed(BEAM.replace("[2,'N5']}", "[1,'N4']}") + ",'corbel':true", "{'V2':700,'M3':140}", "")
                        .check("S", "corbel")
                        .verdict());
    }

    @Test
    void theFatigueTruckSetsTheRangeOfTheBars() throws Exception {
        Findings found = Findings.of(
                span(
                        "'reinforcement': [{'type':'beam','members':['G'],'cover':0.05,'ties':['N4',0.15],'top':[2,'N2'],'bottom':[5,'N8']}], 'codes': [{'type':'ccp14:bridge'}]"));
        double share = 200e9 / (4800 * ROOT) * 5 * N8 / (0.5 * D);
        double modulus = 5 * N8 * D * (1 - (sqrt(share * share + 2 * share) - share) / 3);
        double x = found.rated("G", "fatigue").station().orElseThrow();
        double near = min(x, 15 - x);
        double moment = max(
                160e3 * (15 - near) * near / 15 + 40e3 * (15 - near - 4.3) * near / 15,
                160e3 * near * (15 - near + max(0, 6 - near)) / 15 + 40e3 * max(0, near - 4.3) * (15 - near) / 15);
        within(0.005, 1.5 * 1.15 * moment / modulus, found.rated("G", "fatigue").demand());
        within(
                0.005,
                166e6 - 0.33 * 16e3 * x * (15 - x) / 2 / modulus,
                found.rated("G", "fatigue").capacity());
    }

    @Test
    void theViaductPassesWithItsReportsLoads() throws Exception {
        Findings found = Findings.of(ENGINE.files().open(example("viaduct")).model());
        assertEquals("", found.notPassed());
        exact(1.8e3, found.step("Road", "loads", "DW"));
        exact(7.6e3, found.step("Road", "loads", "EV"));
        printed("21996", found.step("Cap 1", "crack-control", "Ec") / 1e6);
        mentions(found.rated("Pier 1", "axial-flexure").combination(), "Extreme Event I");
        double ka = pow(tan(toRadians(29)), 2);
        exact(
                15 * ka * 19 * 9 / 2,
                most(found.checked().results(), "EH Slope", response -> response.baseReaction()[1]));
        exact(
                15 * 3 * ka * 19 * 1.05,
                most(found.checked().results(), "LS Slope", response -> response.baseReaction()[1]));
        exact(
                0.4 * 2500e3 * PI * 0.49 + 0.45 * PI * 1.4 * (4 * 40e3 + 5 * 120e3),
                found.rated("Drilled piers", "axial-resistance").capacity());
    }

    @Test
    void withASiteTheTemplateLacksOnlyItsSoilReport() throws Exception {
        Model model = Template.VIADUCT.build();
        model.getCodes().addAll(ENGINE.settingsFor(model));
        Model sited = Fixtures.read(
                        ".dovela",
                        saved(model)
                                .replace(
                                        "\"ccp14:bridge\"",
                                        "\"ccp14:bridge\", \"PGA\": 0.15, \"Ss\": 0.35, \"S1\": 0.15, \"soil\": \"C\""))
                .model();
        assertEquals(
                Collections.nCopies(8, "axial-resistance"),
                Findings.of(sited).checked().checks().stream()
                        .filter(check -> check.verdict() != Verdict.PASS)
                        .map(check -> check.topic().id())
                        .toList());
    }
}
