package org.dovela.tests.design;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.dovela.model.ForceUnit;
import org.dovela.model.LengthUnit;
import org.dovela.model.sections.Bar;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Frames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcreteItemsTest {
    private static final double ROOT = sqrt(28) * 1e6;
    private static final String DEAD = "'patterns': [{'name':'D','nature':'dead'}, {'name':'L','nature':'live'}],";

    /** A wall 4 m long and 3 m high, turned in plan, under 1000 kN of dead load and an earthquake of 900 kN along it. */
    private static String wall(double turn, String items) {
        return Findings.C28
                + """
                'shellSections': [{'name':'W','material':'C','thickness':0.25}],
                'joints': [{'name':'A','x':0,'y':0,'z':0}, {'name':'B','x':%s,'y':%s,'z':0}, {'name':'C','x':%1$s,'y':%2$s,'z':3}, {'name':'D','x':0,'y':0,'z':3}],
                'supports': [{'joint':'A','fixed':%s}, {'joint':'B','fixed':%<s}],
                'shells': [{'name':'S','joints':['A','B','C','D'],'section':'W','supportEdges':true}],
                'patterns': [{'name':'G','nature':'dead','loads':[{'type':'joint','joints':['C','D'],'fz':-500}]},
                  {'name':'E','nature':'earthquake','direction':'X','loads':[{'type':'joint','joints':['C','D'],'fx':%s,'fy':%s}]}],
                'items': [%s], 'codes': [{'type':'nsr10:combinations','R':1}, {'type':'nsr10:concrete','dissipation':'DES'}]
                """.formatted(4 * cos(turn), 4 * sin(turn), Frames.FIXED, 450 * cos(turn), 450 * sin(turn), items);
    }

    @Test
    void aWallOfShellsTakesTheForcesOfStaticsAndGetsBarsThatPass() throws Exception {
        Findings f = Findings.of(wall(0.7, """
                {'type':'nsr10:wall','name':'W','material':'C','shells':['S'],'storey':3},
                {'type':'nsr10:strip','name':'Z','material':'C','shells':['S'],'allowable':250,'tied':true}""")).accepted();
        assertEquals("", f.notPassed());
        within(1e-6, 900e3, f.rated("W", "seismic-shear").demand());
        exact(0.25, f.step("W", "seismic-shear", "αc"));
        within(1e-6, 1200e3 + 6 * 2700e3 / 4, f.step("W", "boundary-elements", "σ"));
        within(1e-6, 0.7 * 2700e3, f.step("Z", "soil-pressure", "M"));
    }

    @Test
    void aWallWhoseEdgesAreOverstressedNeedsHoops() throws Exception {
        String typed = Findings.C28 + """
                'items': [{'type':'nsr10:wall','name':'W','material':'C','lw':4,'thickness':0.3,'hw':20,'storey':3,%s 'forces':[{'N':4000,'V2':800,'M3':7000}]}],
                'codes': [{'type':'nsr10:concrete','dissipation':'DES'}]""";
        Findings bare = Findings.of(typed.formatted("'vertical':['N5',0.2],'horizontal':['N4',0.2],"));
        assertTrue(bare.ids(Verdict.FAIL).contains("W boundary-elements"));
        exact(0.2 * 28e6, bare.rated("W", "boundary-elements").capacity());
        Findings designed = Findings.of(typed.formatted("")).accepted();
        assertEquals("", designed.notPassed());
        assertTrue(designed.step("W", "boundary-elements", "lbe") >= designed.step("W", "boundary-elements", "c") / 2);
    }

    @Test
    void aShellThatNoItemListsIsNotChecked() throws Exception {
        assertEquals(List.of("S shell"), Findings.of(wall(0, "")).ids(Verdict.NOT_CHECKED));
    }

    private static Findings footing(String forces) throws Exception {
        return Findings.of(Findings.C28 + """
                'items': [{'type':'nsr10:footing','name':'Z','material':'C','allowable':400,'level':0.5,'length2':3,'length3':2,'thickness':0.5,'c2':0.4,'c3':0.4,
                  'bars2':['N6',0.15],'bars3':['N6',0.15],'forces':[%s]}]""".formatted(forces));
    }

    @Test
    void aFootingThatLiftsBearsOnATriangle() throws Exception {
        Findings f = footing("{'service':true,'N':428,'M3':450}, {'N':535.2,'M3':540}");
        within(1e-7, 2 * 500e3 / (3 * 2 * 0.6), f.rated("Z", "soil-pressure").demand());
        double peak = 2 * 600e3 / (3 * 2 * 0.6);
        within(
                1e-7,
                2 * (peak * (1.3 * 1.3 / 2 - pow(1.3, 3) / 6 / 1.8) - 0.9 * 12e3 * 1.3 * 1.3 / 2),
                f.rated("Z", "flexure-2").demand());
        double bearing = 3 * (1.5 - 540 / 621.6);
        double under = 621.6e3 / bearing / bearing * pow(bearing - 1.7, 3) / 6;
        within(
                1e-7,
                2 * (1.2 * 12e3 * 1.3 * 1.3 / 2 - under),
                f.rated("Z", "flexure-top").demand());
    }

    @Test
    void aFootingThatTipsOrIsPulledOutFails() throws Exception {
        assertTrue(footing("{'service':true,'N':100,'M2':300}, {'N':100}")
                .ids(Verdict.FAIL)
                .containsAll(List.of("Z soil-pressure", "Z overturning")));
        assertTrue(footing("{'service':true,'N':100}, {'N':-200}")
                .ids(Verdict.FAIL)
                .containsAll(List.of("Z flexure-2", "Z overturning")));
    }

    @Test
    void aFootingWithNoServiceForcesIsNotChecked() throws Exception {
        assertEquals(List.of("Z soil-pressure"), footing("{'N':300}").ids(Verdict.NOT_CHECKED));
    }

    @Test
    void proposedFootingsPassWhateverTheirLoads() throws Exception {
        var random = new Random(2);
        for (int k = 0; k < 20; k++) {
            double load = random.nextDouble(80, 2500);
            Findings f = Findings.of(Findings.C28
                    + DEAD
                    + """
                    'items': [{'type':'nsr10:footing','name':'Z','material':'C',%s,'c2':0.6,'c3':0.4,'forces':[{'pattern':'D','N':%s,'M3':%s},{'pattern':'L','N':%s,'M2':%s}]}]""".formatted(
                                    k % 2 == 0 ? "'allowable':220" : "'friction':30,'cohesion':5",
                                    load,
                                    random.nextDouble(0.4) * load,
                                    load / 3,
                                    random.nextDouble(0.2) * load));
            assertEquals("", f.accepted().notPassed());
        }
    }

    @Test
    void aMetreOfStripFootingBendsFromTheFaceOfItsWall() throws Exception {
        Findings f = Findings.of(
                        Findings.C28 + DEAD
                                + "'items': [{'type':'nsr10:strip','name':'Z','material':'C','wall':0.2,'length3':1.6,'friction':0,'cohesion':100,'level':0,'thickness':0.3,'forces':[{'pattern':'D','N':200}]}]")
                .accepted();
        within(1e-8, 280e3 / 1.6 * 0.49 / 2, f.rated("Z", "flexure-3").demand());
        within(1e-9, (2 + PI) * 100e3 / 3, f.rated("Z", "bearing-capacity").capacity());
    }

    @Test
    void punchingCarriesAPartOfTheMoment() throws Exception {
        Findings f = Findings.of(Findings.C28 + """
                'items': [{'type':'nsr10:punching','name':'P','material':'C','d':0.2,'c2':0.4,'c3':0.4,'forces':[{'N':500,'M3':80}]},
                  {'type':'nsr10:punching','name':'Q','material':'C','d':0.2,'c2':0.4,'c3':0.4,'place':'edge','forces':[{'N':200}]}]""");
        double polar = 0.2 * pow(0.6, 3) / 6 + 0.6 * pow(0.2, 3) / 6 + 0.2 * pow(0.6, 3) / 2;
        exact(
                (500e3 / (2.4 * 0.2) + 0.4 * 80e3 * 0.3 / polar) / (0.75 * 0.33 * ROOT),
                f.rated("P", "punching-shear").ratio());
        exact(0.75 * 0.33 * ROOT * 1.6 * 0.2, f.rated("Q", "punching-shear").capacity());
        assertTrue(f.rated("Q", "punching-shear").demand() > 200e3);
    }

    @Test
    void aSlabOfShellsThatSpansOneWayHasTheMomentOfABeam() throws Exception {
        Findings f = Findings.of(Findings.C28.replace("0.2,", "0,") + """
                'shellSections': [{'name':'W','material':'C','thickness':0.18}],
                'joints': [{'name':'A','x':0,'y':0,'z':0}, {'name':'B','x':4,'y':0,'z':0}, {'name':'C','x':4,'y':2,'z':0}, {'name':'D','x':0,'y':2,'z':0}],
                'supports': [{'joint':'A','fixed':['ux','uy','uz']}, {'joint':'D','fixed':['ux','uy','uz']}, {'joint':'B','fixed':['uz']}, {'joint':'C','fixed':['uz']}],
                'shells': [{'name':'S','joints':['A','D','C','B'],'section':'W','divisions1':1,'divisions2':20}],
                'patterns': [{'name':'G','nature':'dead','loads':[{'type':'area','shells':['S'],'q':10}]}],
                'items': [{'type':'nsr10:panel','name':'P','shells':['S'],'span':4}]""").accepted();
        assertEquals("", f.notPassed());
        within(0.005, 14e3 * 2, f.rated("P", "flexure-bottom1").demand());
        assertEquals(0, f.rated("P", "flexure-top1").demand(), 100);
    }

    @Test
    void aStairWithLandingsHasTheReactionsAndMomentOfStatics() throws Exception {
        Findings f = Findings.of(Findings.C28 + """
                'items': [{'type':'nsr10:floorLoad','name':'F','use':'dwellingStair'},
                  {'type':'nsr10:stair','name':'E','material':'C','loads':'F','span':5,'waist':0.25,'riser':0.18,'tread':0.24,'lowerLanding':1,'upperLanding':1}]""").accepted();
        double flight = 24e3 * (0.25 / 0.8 + 0.09);
        double reaction = 6e3 + 1.5 * flight;
        exact(reaction, f.step("E", "shear", "RD1"));
        exact(
                1.2 * (reaction * 2.5 - 6e3 * 2 - flight * 1.5 * 1.5 / 2) + 1.6 * 3e3 * 25 / 8,
                f.rated("E", "flexure").demand());
    }

    @Test
    void waterAndASurchargePushOnARetainingWall() throws Exception {
        Findings f = Findings.of(Findings.C28 + """
                'items': [{'type':'nsr10:retainingWall','name':'M','material':'C','friction':30,'height':3.6,'stem':0.3,'toe':1,'heel':2,'base':0.4,
                  'fillWeight':20,'fillFriction':30,'surcharge':10,'water':2}]""");
        double buoyed = 0.5 * 9810 * 4;
        exact(20e3 * 16 / 6 + 10e3 * 4 / 3 + buoyed * 2 / 3, f.step("M", "sliding", "ΣH"));
        exact(24e3 * (1.08 + 1.32) + 20e3 * 7.2 - 9810 * 3.3, f.step("M", "sliding", "ΣV"));
        exact(
                1.6 * (20e3 * pow(3.6, 3) / 18 + 10e3 * 3.6 * 3.6 / 6 + 9810 * pow(1.6, 3) / 9),
                f.rated("M", "flexure-stem").demand());
        assertTrue(f.ids(Verdict.FAIL).contains("M sliding"));
        mentions(english(f.checked().warnings()), "no earthquake", "whole slope");
    }

    @Test
    void aSectionOfAnyShapeIsCheckedAndOneThatCrossesItselfIsNot() throws Exception {
        String item =
                "{'type':'nsr10:section','name':'%s','material':'C','outline':%s,'bars':[[0.15,0.06,'N8']],'forces':[{'M3':50}]}";
        Findings f = Findings.of(Findings.C28 + "'items': [" + item.formatted("A", "[[0,0],[0.3,0],[0.3,0.5],[0,0.5]]")
                + "," + item.formatted("X", "[[0,0],[0.3,0],[0,0.5],[0.4,0.5]]") + "]");
        double pull = Bar.number(8).area() * 420e6;
        within(0.002, 0.9 * pull * (0.44 - pull / (1.7 * 28e6 * 0.3)), f.step("A", "axial-flexure", "φMn3"));
        mentions(f.notPassed(), "crosses itself");
    }

    @Test
    void theUnitsOfTheFileChangeNoRatio() throws Exception {
        Findings metric = Findings.worked("retaining-wall");
        metric.model().getUnits().setForce(ForceUnit.KIP);
        metric.model().getUnits().setLength(LengthUnit.INCH);
        Findings customary = metric.accepted();
        for (Check check : metric.checked().checks()) {
            exact(
                    check.rated().orElseThrow().ratio(),
                    customary.rated(check.element(), check.topic().id()).ratio());
        }
    }

    @Test
    void anItemOfAMissingCodeIsKeptAndNotChecked() throws Exception {
        Findings f = Findings.of("'items': [{'type':'ec2:corbel','name':'K','a':[1,2]}]");
        assertEquals(List.of("K member"), f.ids(Verdict.NOT_CHECKED));
        mentions(saved(f.model()), "\"ec2:corbel\"", "\"a\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'items':[{'type':'nsr10:foting','name':'Z'}] | nsr10:footing",
                "'reinforcement':[{'type':'column','bars':[8,'N14'],'ties':['N3',0.1]}] | is not a bar",
                "'reinforcement':[{'type':'column','bars':'8 N6','ties':['N3',0.1]}] | [count, bar]",
                "'reinforcement':[{'type':'column','bars':[0,'N6'],'ties':['N3',0.1]}] | count"
            })
    void badInputNamesItsCause(String entries, String words) {
        mentions(
                english(assertThrows(InvalidModelException.class, () -> model(entries))
                        .problems()),
                words);
    }
}
