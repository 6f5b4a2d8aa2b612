package org.dovela.tests.design;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.FOOT;
import static org.dovela.tests.Fixtures.INCH;
import static org.dovela.tests.Fixtures.KIP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dovela.design.record.Verdict;
import org.dovela.tests.Frames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stability, sizing, composite beams, vibration and supports, against closed forms and published answers. */
class SteelSystemsTest {
    private static final String KIPS = """
            'units':{'force':'kip','length':'in'},
            'materials':[{'type':'steel','name':'M','E':29000,'poisson':0.3,'unitWeight':0,'Fy':50,'Fu':65},
              {'type':'concrete','name':'C','E':3492,'poisson':0.2,'unitWeight':0,'fc':4}],
            'sections':[{'type':'catalogue','name':'W14X48','material':'M','As2':0,'As3':0},{'type':'catalogue','name':'W21X50','material':'M'},
              {'type':'catalogue','name':'W18X50','material':'M'},{'type':'catalogue','name':'W18X35','material':'M'},{'type':'catalogue','name':'W24X55','material':'M'}],
            """;
    private static final String ONCE =
            "'combinations':[{'type':'sum','name':'U','limitState':'strength','terms':[[1,'P']]}],";
    private static final String SLAB =
            "'type':'aisc360:composite','name':'X','material':'C','slab':4.5,'deck':3,'rib':6,'spacing':120,'stud':0.75,'studLength':4.5,'studFu':65,'studSpacing':12.03,'camber':2,";

    private static String beam(double length, String section) {
        return KIPS
                + Frames.beamEntries(
                        length + ",'y':0,'z':0", Frames.PINNED, "['uy','uz','rx']", "'section':'" + section + "'");
    }

    private static Findings column(double axial, double lateral) throws Exception {
        return Findings.of(
                KIPS + "'inactive':['uy','rx','rz'],"
                        + Frames.beamEntries(
                                "0,'y':0,'z':336", Frames.FIXED, Frames.FREE, "'section':'W14X48','divisions':4")
                        + "'patterns':[{'name':'P','loads':[{'type':'joint','joints':['J'],'fz':" + -axial + ",'fx':"
                        + lateral + "}]}]," + ONCE
                        + "'design':[{'members':['B'],'Lminor':48,'Ltorsion':48,'LbTop':0,'LbBottom':0}],'codes':[{'type':'aisc360:steel','method':'direct'}]");
    }

    /** The Commentary's cantilever: M = H tan(kL) / k, here with 0.8 EI and a notional load of 0.002 P. */
    @ParameterizedTest
    @CsvSource({"150, 1", "150, 0", "100, -1"})
    void theDirectAnalysisSoftensAndLeans(double axial, double lateral) throws Exception {
        Findings found = column(axial, lateral);
        double k = sqrt(axial / (0.8 * 29000 * 484));
        within(
                0.005,
                (abs(lateral) + 0.002 * axial) * tan(336 * k) / k * KIP * INCH,
                found.rated("B", "flexure-major").demand());
        double elastic = PI * PI * 29000 / pow(336 / 5.85, 2);
        within(
                0.005,
                0.9 * pow(0.658, 50 / elastic) * 50 * 14.1 * KIP,
                found.rated("B", "compression").capacity());
    }

    /** It would stand at its whole stiffness, up to 307 kip. */
    @Test
    void aFrameThatBucklesWhenSoftenedDoesNotPass() throws Exception {
        Findings found = column(270, 0);
        assertFalse(found.checked().passes());
        mentions(found.notPassed(), "direct analysis");
    }

    @Test
    void aBucklingCaseGivesTheEffectiveLength() throws Exception {
        Findings found = Findings.of(KIPS
                + Frames.beamEntries("0,'y':0,'z':100", Frames.FIXED, Frames.FREE, "'section':'W14X48','divisions':4")
                + "'patterns':[{'name':'P','loads':[{'type':'joint','joints':['J'],'fz':-10}]}],'cases':[{'type':'buckling','name':'b','loads':[[1,'P']]}],"
                + ONCE + "'design':[{'members':['B'],'buckling':'b'}]");
        within(0.002, 200 * INCH, found.step("B", "compression", "KLy"));
    }

    /** Example F.1: Mu = 266 kip·ft. W18X35 gives 249, W14X48 294 and W18X50 379. */
    @Test
    void theLightestSectionThatPassesIsProposed() throws Exception {
        Findings found = Findings.of(
                        beam(420, "W24X55")
                                + "'patterns':[{'name':'P','loads':[{'type':'distributed','members':['B'],'w':0.145}]}],"
                                + ONCE
                                + "'design':[{'members':['B'],'LbTop':0}],'codes':[{'type':'aisc360:steel','sizing':[{'members':['B'],'sections':['W24X55','W18X35','W18X50','W14X48']}]}]")
                .accepted();
        assertEquals(
                "W14X48", found.model().getMembers().getFirst().getSection().getName());
        assertTrue(found.checked().passes() && found.checked().proposal().isEmpty());
    }

    /** Example I.1: W21X50 over 45 ft, with ΣQn = 386 kip. */
    @Test
    void aCompositeBeamIsTheSameTypedOrAnalysed() throws Exception {
        Findings typed = Findings.of(KIPS + "'items':[{" + SLAB
                + "'section':'W21X50','span':540,'wetLoad':0.0692,'dead':0.00833,'live':0.0833}]");
        within(0.005, 17.2 * KIP, typed.step("X", "studs", "Qn"));
        within(0.005, 386 * KIP, typed.step("X", "studs", "ΣQn"));
        within(0.01, 2520 * pow(INCH, 4), typed.step("X", "composite-deflection", "ILB"));
        within(0.01, 1.26 * INCH, typed.step("X", "composite-deflection", "ΔL"));
        within(0.005, 413 * KIP * FOOT, typed.rated("X", "construction").capacity());
        // At midspan it has 769 kip·ft for 687. Nearer the ends there are fewer studs, which the example leaves out.
        double ratio = typed.rated("X", "composite-flexure").ratio();
        assertTrue(ratio > 687 / 769.0 && ratio < 1.04 * 687 / 769, "" + ratio);
        Findings analysed = Findings.of(beam(540, "W21X50") + """
                'patterns':[{'name':'D','nature':'dead','loads':[{'type':'distributed','members':['B'],'w':0.0692}]},
                  {'name':'SD','nature':'dead','loads':[{'type':'distributed','members':['B'],'w':0.00833}]},
                  {'name':'L','nature':'live','loads':[{'type':'distributed','members':['B'],'w':0.0833}]}],
                'items':[{""" + SLAB + "'members':['B'],'wet':['D']}]");
        within(0.002, ratio, analysed.rated("B", "interaction").ratio());
        within(
                1e-6,
                typed.rated("X", "construction").ratio(),
                analysed.rated("B", "construction").ratio());
        within(
                1e-4,
                typed.rated("X", "composite-deflection").ratio(),
                analysed.rated("B", "composite-deflection").ratio());
    }

    private static final String SPAN = """
            'materials':[{'type':'steel','name':'M','E':'200 GPa','poisson':0.3,'unitWeight':1000,'Fy':'345 MPa','Fu':'450 MPa'}],
            'sections':[{'type':'rectangle','name':'S','material':'M','depth':0.3,'width':0.1,'As2':0,'As3':0}],
            'joints':[{'name':'I','x':0,'y':0,'z':0},{'name':'J','x':6,'y':0,'z':0}],
            'members':[{'name':'B','i':'I','j':'J','section':'S','divisions':20}],
            'patterns':[{'name':'D','nature':'dead','selfWeight':1}],
            """;
    private static final String SIMPLE =
            "'supports':[{'joint':'I','fixed':['ux','uy','uz','rx']},{'joint':'J','fixed':[%s'uy','uz']}],";
    private static final String SITE =
            "'codes':[{'type':'nsr10:site','microzone':'Aluvial-200','group':'III','carried':{'hx':13.5,'hn':18}},{'type':'nsr10:combinations'}]";

    /** f = π/2 √(EI g / w L⁴). The lower mode is the lateral one, and the effective weight is the whole weight. */
    @Test
    void theModesOfASimpleSpan() throws Exception {
        Findings found = Findings.of(
                SPAN + SIMPLE.formatted("")
                        + "'cases':[{'type':'modal','name':'m'}],'items':[{'type':'aisc360:frequency','name':'F','modal':'m','lateral':2},{'type':'aisc360:walking','name':'W','modal':'m'}]");
        double vertical = PI / 2 * sqrt(200e9 * 2.25e-4 * 9.80665 / (30e3 * 1296));
        within(0.001, vertical, found.rated("F", "frequency-vertical").capacity());
        within(0.001, vertical / 3, found.rated("F", "frequency-lateral").capacity());
        assertEquals(Verdict.FAIL, found.check("F", "frequency-lateral").verdict());
        within(
                0.002,
                410 * exp(-0.35 * vertical) / (0.01 * 180e3),
                found.rated("W", "walking-modes").demand());
    }

    @Test
    void aCarriedSpanTakesItsWeightSideways() throws Exception {
        Findings found = Findings.of(SPAN + SIMPLE.formatted("") + SITE);
        within(
                0.002,
                0.492 / 1.5 * 30e3 * 36 / 8,
                found.rated("B", "flexure-minor").demand());
        within(
                0.002,
                0.492 / 1.5 * 180e3,
                found.rated("NSR-10", "carried-force").capacity());
        assertEquals(
                List.of("NSR-10 relative-movement"),
                Findings.of(SPAN + SIMPLE.formatted("'ux',") + SITE).ids(Verdict.NOT_CHECKED));
    }

    @Test
    void aPadIsASpringOnASeat() throws Exception {
        Findings found = Findings.of(SPAN + """
                'supports':[{'joint':'I','fixed':['ux','uy','uz','rx']}],
                'springs':[{'joint':'J','pad':{'lengthX':0.2,'lengthY':0.2,'layers':4,'t':0.01,'G':'1 MPa','slidesX':true}}],
                'items':[{'type':'nsr10:seat','name':'X','joints':['J'],'length':0.4,'bearing':0.2}],""" + SITE);
        // Two buildings at 1 % of 13.5 m; the span's own stretch is some microns.
        within(0.001, 0.47, found.rated("X", "seat-length").demand());
        assertEquals(List.of("X seat-gap"), found.ids(Verdict.NOT_CHECKED));
        within(0.001, 1.25 * 5e6, found.rated("X", "pad-pressure").capacity());
        within(0.001, 90e3 / 0.04, found.rated("X", "pad-pressure").demand());
        // G A / h = 1000 kN/m, under 0.7 of the earthquake.
        within(
                0.002,
                0.7 * 0.492 / 1.5 * 90e3 / 1e6,
                found.rated("X", "pad-shear").demand());
    }

    @Test
    void aLongOrLiftedCorbel() throws Exception {
        String corbel = "{"
                + "'type':'nsr10:corbel','name':'X','material':'C','width':0.4,'depth':0.4,'length':0.9,'behind':0.6,'plate':0.2,'main':[4,'N6'],'crossBar':true,'a':%s,'forces':[{'N':%s},{'N':10,'service':true}]}";
        Findings slender = Findings.of(Findings.C28 + "'items':[" + corbel.formatted(0.75, 50) + "]");
        assertEquals(List.of("X strut-angle", "X corbel-details"), slender.ids(Verdict.FAIL));
        assertEquals(
                List.of("X corbel-uplift"),
                Findings.of(Findings.C28 + "'items':[" + corbel.formatted(0.2, -50) + "]")
                        .ids(Verdict.NOT_CHECKED));
    }
}
