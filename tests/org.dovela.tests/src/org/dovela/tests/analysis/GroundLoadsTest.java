package org.dovela.tests.analysis;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.analysis.Analysis;
import org.dovela.analysis.Response;
import org.dovela.analysis.ShellForce;
import org.dovela.model.Model;
import org.dovela.model.validation.InvalidModelException;
import org.junit.jupiter.api.Test;

class GroundLoadsTest {
    private static final String CONCRETE =
            "'materials': [{'type':'concrete','name':'C','E':'25000 MPa','poisson':0,'unitWeight':0,'expansion':1e-5}],";

    private static Response solve(Model model) throws Exception {
        return Analysis.run(model).of(model.getPatterns().getFirst()).single();
    }

    private static String pile(String layers) {
        return CONCRETE
                + "'sections': [{'type':'circle','name':'P','material':'C','diameter':0.8,'As2':0,'As3':0}], 'joints': [{'name':'T','x':0,'y':0,'z':-30},{'name':'H','x':0,'y':0,'z':0}],"
                + "'members': [{'name':'P','i':'T','j':'H','section':'P'}], 'patterns': [{'name':'H','loads':[{'type':'joint','joints':['H'],'fy':100,'fz':-500}]}],"
                + "'soil': [{'type':'profile','members':['P'],'ground':0,'tip':1e5,'layers':" + layers + "}]";
    }

    /** Hetényi's semi-infinite beam, loaded some way above the soil. */
    @Test
    void aPileInLayersDeflectsAsABeamOnAnElasticFoundation() throws Exception {
        Model model = model(pile("[[2.1,0],[10,30000],[20,30000]]"));
        double rigidity = 25e9 * PI * pow(0.8, 4) / 64;
        double arm = 2.1 * pow(30e6 * 0.8 / (4 * rigidity), 0.25);
        double[] head = solve(model).displacement(model.getJoints().getLast());
        within(0.005, 100e3 * (pow(1 + arm, 3) + 0.5) / (3 * rigidity * pow(arm / 2.1, 3)), head[1]);
        exact(-500e3 / (PI * 0.16) * (1 / 1e8 + 30 / 25e9), head[2]);
        mentions(
                english(assertThrows(InvalidModelException.class, () -> solve(model(pile("[[20,30000]]"))))
                        .problems()),
                "below the last layer");
    }

    private static Model wall(String held, String load) throws Exception {
        return model(CONCRETE
                + "'shellSections': [{'name':'S','material':'C','thickness':0.3}], 'joints': [{'name':'A','x':0,'y':0,'z':0},{'name':'B','x':2,'y':0,'z':0},{'name':'C','x':2,'y':0,'z':4},{'name':'D','x':0,'y':0,'z':4}],"
                + "'supports': ["
                + Stream.of(held.split(""))
                        .map(joint -> "{'joint':'" + joint + "','fixed':['ux','uy','uz','rx','ry','rz']}")
                        .collect(Collectors.joining(","))
                + "],"
                + "'shells': [{'name':'W','joints':['A','B','C','D'],'section':'S','meshSize':0.25,'supportEdges':true}], 'cuts': [{'name':'K','x':1,'y':0,'z':2,'normal':'Z'}],"
                + "'patterns': [{'name':'P','loads':[{'shells':['W']," + load + "}]}]");
    }

    @Test
    void aPressureGrowsBelowItsLevel() throws Exception {
        double[] base = solve(wall("AB", "'type':'area','direction':'Y','q':5,'level':3.1,'perDepth':10"))
                .baseReaction();
        exact(-2 * (5e3 * 3.1 + 10e3 * 3.1 * 3.1 / 2), base[1]);
        within(0.005, 2 * (5e3 * 3.1 * 3.1 / 2 + 10e3 * pow(3.1, 3) / 6), base[3]);
    }

    @Test
    void aHeatedShellIsStressedOnlyWhereItIsHeld() throws Exception {
        String heat = "'type':'shellTemperature','change':20";
        Model free = wall("A", heat);
        within(1e-6, 4 * 2e-4, solve(free).displacement(free.getJoints().get(2))[2]);
        assertEquals(
                0,
                DoubleStream.of(solve(free).shell(free.getShells().getFirst()))
                        .map(Math::abs)
                        .max()
                        .orElseThrow(),
                1);
        Model held = wall("ABCD", heat);
        within(
                1e-6,
                -25e9 * 0.3 * 2e-4,
                ShellForce.F11.in(solve(held).shell(held.getShells().getFirst()))[20]);
        within(1e-6, -25e9 * 0.3 * 2e-4 * 2, solve(held).cut(held.getCuts().getFirst())[0]);
    }
}
