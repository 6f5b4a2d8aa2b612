package org.dovela.tests.analysis;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.dovela.tests.Expect.english;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.Fixtures.named;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.analysis.Analysis;
import org.dovela.analysis.Influence;
import org.dovela.analysis.Influences;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Placing;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.SectionForces;
import org.dovela.analysis.UnstableException;
import org.dovela.model.Axis;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.MovingCase;
import org.dovela.model.derived.LaneLine;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovingLoadTest {
    private static final String CONCRETE =
            "'materials': [{'type':'concrete','name':'C','E':'25000 MPa','poisson':0,'unitWeight':0,'fc':'28 MPa'}], 'sections': [{'type':'rectangle','name':'R','material':'C','depth':1.2,'width':0.6,'As2':0,'As3':0}],";
    private static final String TRUCK =
            "'vehicles': [{'name':'V','axles':[[40,0],[160,4.3],[160,4.3]],'longestGap':9,'laneLoad':10.3}],";
    private static final String CASE = "'cases': [{'type':'moving','name':'M','vehicles':['V'],'impact':0.33}]";

    /** A continuous beam, some of whose members run against the lane. */
    static String beam(double... supports) {
        var text = new StringBuilder(CONCRETE);
        text.append(list("joints", supports.length, k -> "{'name':'J" + k + "','x':" + supports[k] + ",'y':0,'z':0}"));
        text.append(list(
                "supports",
                supports.length,
                k -> "{'joint':'J" + k + "','fixed':['uy','uz','rx'" + (k == 0 ? ",'ux']}" : "]}")));
        text.append(list(
                "members",
                supports.length - 1,
                k -> "{'name':'B" + k + "','i':'J" + (k + k % 2) + "','j':'J" + (k + 1 - k % 2) + "','section':'R'}"));
        return text + "'groups': [{'name':'G'," + list("members", supports.length - 1, k -> "'B" + k + "'")
                + "'joints':[]}],";
    }

    static String list(String key, int count, IntFunction<String> entry) {
        return IntStream.range(0, count).mapToObj(entry).collect(Collectors.joining(",", "'" + key + "': [", "],"));
    }

    static Influences influences(Model model) throws Exception {
        Results results = ENGINE.analyze(model, Progress.NONE).results();
        return results.influences((MovingCase) results.cases().getFirst());
    }

    /** A sloped, curved frame with rigid ends, an offset, a hinge and a cut, under an eccentric lane. */
    @ParameterizedTest
    @ValueSource(strings = {"gravity", "along", "across"})
    void theConcurrentForcesAreThoseOfTheSameLoadsStandingStill(String direction) throws Exception {
        Model model = model(CONCRETE.replace(",'As2':0,'As3':0", "") + TRUCK + """
                'joints': [{'name':'A','x':0,'y':0,'z':0},{'name':'B','x':12,'y':1,'z':0.6},{'name':'C','x':21,'y':4,'z':0.9},{'name':'F','x':12,'y':1,'z':-6}],
                'supports': [{'joint':'A','fixed':['ux','uy','uz','rx']},{'joint':'F','fixed':['ux','uy','uz','rx','ry','rz']}], 'springs': [{'joint':'C','uy':5e4,'uz':1e5}],
                'members': [{'name':'1','i':'A','j':'B','section':'R','endZoneJ':0.8,'insertion':'top','divisions':2},{'name':'2','i':'C','j':'B','section':'R','angle':20,'releaseI':['M3']},{'name':'P','i':'F','j':'B','section':'R'}],
                'cuts': [{'name':'K','x':4,'y':0,'z':0,'normal':'X'}], 'lanes': [{'name':'L','members':['1','2'],'eccentricity':0.7,'width':3.6}],
                """
                + CASE.replace("}]", ",'height':1.8,'direction':'" + direction + "'}]"));
        Results results = Analysis.run(model);
        Influences found = results.influences((MovingCase) model.getCases().getFirst());
        for (Member member : model.getMembers()) {
            for (InternalForce leading : InternalForce.VALUES) {
                Placing placing = found.force(member, 3.3, leading)
                        .extreme(leading.getValue() % 2 == 0 ? LoadingResult.Bound.MAX : LoadingResult.Bound.MIN);
                Model still = standing(model, placing, direction);
                Response response =
                        Analysis.run(still).of(still.getPatterns().getFirst()).single();
                double[] expected = SectionForces.of(response.member(named(still.getMembers(), member.getName())), 3.3)
                        .values();
                assertArrayEquals(
                        expected,
                        InternalForce.VALUES.stream()
                                .mapToDouble(
                                        force -> found.force(member, 3.3, force).under(placing))
                                .toArray(),
                        1);
                assertEquals(expected[leading.getValue()], placing.value(), 1);
                assertEquals(
                        response.reaction(still.getJoints().get(2))[2],
                        found.reaction(model.getJoints().get(2), Dof.UZ).under(placing),
                        1);
                LoadingResult envelope = results.of(model.getCases().getFirst());
                for (int k = 0; k < 6; k++) {
                    assertTrue(response.cut(still.getCuts().getFirst())[k]
                            <= envelope.alternatives()
                                            .getFirst()
                                            .cut(model.getCuts().getFirst())[k]
                                    + 1);
                    assertTrue(response.cut(still.getCuts().getFirst())[k]
                            >= envelope.alternatives()
                                            .getLast()
                                            .cut(model.getCuts().getFirst())[k]
                                    - 1);
                }
            }
        }
    }

    /** A copy of a model with the loads of a placing as a static pattern. */
    private static Model standing(Model model, Placing placing, String direction) throws Exception {
        List<String> loads = new ArrayList<>();
        for (Placing.Position position : placing.positions()) {
            for (LaneLine.Leg leg : LaneLine.of(position.lane()).legs()) {
                Member member = leg.member().orElseThrow();
                Vector3 force = direction.equals("gravity")
                        ? Vector3.Z.times(-1)
                        : direction.equals("across") ? leg.left() : leg.left().cross(Vector3.Z);
                Vector3 centroid =
                        LocalAxes.of(member).axis2().times(member.getName().equals("1") ? -0.6 : 0);
                Vector3 moment = leg.left()
                        .times(position.aside())
                        .plus(Vector3.Z.times(1.8))
                        .minus(centroid)
                        .cross(force);
                DoubleUnaryOperator local =
                        station -> member.getName().equals("1") ? station : leg.station() + leg.length() - station;
                for (int k = 0; k < 6; k++) {
                    String start = "{'members':['" + member.getName() + "'],'direction':'" + Axis.get(k % 3) + "',";
                    double share = (k < 3 ? force : moment).get(k % 3) / KN;
                    boolean isForce = k < 3;
                    position.axles().stream()
                            .filter(axle ->
                                    axle.station() >= leg.station() && axle.station() < leg.station() + leg.length())
                            .forEach(axle -> loads.add(start
                                    + (isForce ? "'type':'point','force':" : "'type':'couple','moment':")
                                    + share * axle.load() + ",'at':" + local.applyAsDouble(axle.station()) + "}"));
                    for (Placing.Stretch stretch : position.loaded()) {
                        double[] ends = DoubleStream.of(stretch.from(), stretch.to())
                                .map(end -> max(
                                        0,
                                        local.applyAsDouble(clamp(end, leg.station(), leg.station() + leg.length()))))
                                .sorted()
                                .toArray();
                        if (ends[1] - ends[0] > 1e-6) {
                            loads.add(start
                                    + (isForce ? "'type':'distributed','w':" : "'type':'distributedMoment','m':")
                                    + share * position.laneLoad() + ",'from':" + ends[0] + ",'to':" + ends[1] + "}");
                        }
                    }
                }
            }
        }
        return Fixtures.read(
                        ".dovela",
                        saved(model)
                                .replace(
                                        "\"lanes\"",
                                        ("'patterns': [{'name':'S','loads':" + loads + "}], 'lanes'")
                                                .replace('\'', '"')))
                .model();
    }

    @Test
    void theWorstSetOfLanesGovernsWithItsPresence() throws Exception {
        Model model = model(beam(0, 10)
                + "'vehicles': [{'name':'V','axles':[[100,0]]}], 'lanes': [{'name':'L1','groups':['G'],'eccentricity':5},{'name':'L2','groups':['G'],'eccentricity':0.5},{'name':'L3','groups':['G'],'eccentricity':-3}],"
                + "'cases': [{'type':'moving','name':'M','vehicles':['V'],'presence':[1.2,1,0.85]}]");
        Influences found = influences(model);
        exact(
                0.85 * 3 * 250e3,
                found.force(model.getMembers().getFirst(), 5, InternalForce.M3)
                        .extreme(LoadingResult.Bound.MAX)
                        .value());
        // One lane twists it by 1.2 × 5, and two by only 5.5.
        Placing twisted = found.reaction(model.getJoints().getFirst(), Dof.RX).extreme(LoadingResult.Bound.MAX);
        exact(1.2 * 500e3, twisted.value());
        assertEquals(
                List.of("L1"),
                twisted.positions().stream()
                        .map(position -> position.lane().getName())
                        .toList());
    }

    @Test
    void envelopesHoldThePeakBetweenStationsAndTheDeflection() throws Exception {
        Model model = model(
                beam(0, 15)
                        + "'vehicles': [{'name':'V','axles':[[125,0],[125,1.2]]},{'name':'W','axles':[[100,0]]}], 'lanes': [{'name':'L','groups':['G']}],"
                        + "'patterns': [{'name':'D','loads':[{'type':'distributed','members':['B0'],'w':8}]}], 'combinations': [{'name':'U','terms':[[1,'D'],[-2,'N']]}],"
                        + "'cases': [{'type':'moving','name':'M','vehicles':['V']},{'type':'moving','name':'N','vehicles':['W']}]");
        Results results = Analysis.run(model);
        Member beam = model.getMembers().getFirst();
        exact(
                250e3 * 7.2 * 7.2 / 15,
                results.of(model.getCases().getFirst())
                        .alternatives()
                        .getFirst()
                        .member(beam)
                        .force(InternalForce.M3)
                        .max()
                        .value());
        exact(
                -100e3 * pow(15, 3) / (48 * 25e9 * 0.0864),
                results.of(model.getCases().getLast())
                        .alternatives()
                        .getLast()
                        .member(beam)
                        .displacement(2)
                        .at(7.5));
        List<Response> sides = results.of(model.getCombinations().getFirst()).alternatives();
        exact(225e3, sides.getFirst().member(beam).force(InternalForce.M3).at(7.5));
        exact(
                225e3 - 750e3,
                sides.getLast().member(beam).force(InternalForce.M3).at(7.5));
        within(
                1e-8,
                225e3 - 750e3,
                sides.getLast().sections(beam, new double[] {7.5}).stream()
                        .mapToDouble(each -> each.values()[5])
                        .min()
                        .orElseThrow());
        assertFalse(sides.getFirst().isSeismic());
    }

    private static String slab(String lane) {
        return CONCRETE + TRUCK + "'shellSections': [{'name':'S','material':'C','thickness':0.5}],"
                + "'joints': [{'name':'A','x':0,'y':-2,'z':0},{'name':'B','x':15,'y':-2,'z':0},{'name':'C','x':15,'y':3,'z':0},{'name':'D','x':0,'y':3,'z':0}],"
                + list("supports", 4, k -> "{'joint':'" + "ABCD".charAt(k) + "','fixed':['ux','uy','uz']}")
                        .replace(
                                "'ux','uy','uz']},{'joint':'C','fixed':['ux','uy','uz'",
                                "'uz']},{'joint':'C','fixed':['uz'")
                + "'shells': [{'name':'S','joints':['A','B','C','D'],'section':'S','divisions1':20,'divisions2':7}], 'cuts': [{'name':'K','x':7.5,'y':0,'z':0,'normal':'X'}],"
                + "'lanes': [{'name':'L','shells':['S'],'path':['A','B']," + lane + "}]," + CASE;
    }

    /** Whatever the slab does across its width, statics gives the moment over its whole middle. */
    @Test
    void aLaneOverShellsBendsThemAsItDoesABeam() throws Exception {
        Model model = model(slab("'eccentricity':2.2,'width':3.6"));
        Results results = Analysis.run(model);
        Response most = results.of(model.getCases().getFirst()).alternatives().getFirst();
        within(
                1e-6,
                1.33 * 920e3 + 10.3e3 * 15 * 15 / 8,
                most.cut(model.getCuts().getFirst())[5]);
        within(1e-6, 1.33 * 360e3 + 10.3e3 * 15, most.baseReaction()[2]);
        within(1e-6, (1.33 * 360e3 + 10.3e3 * 15) * 0.5, most.baseReaction()[3]);
        Influence reaction = results.influences((MovingCase) model.getCases().getFirst())
                .reaction(model.getJoints().getFirst(), Dof.UZ);
        assertTrue(reaction.surface().size() > 100);
        assertTrue(reaction.surface().entrySet().stream()
                .allMatch(each -> each.getKey().getX() > 1 || each.getKey().getY() > 0 || each.getValue() > 0.5));
    }

    private static String refusal(String entries) {
        return english(assertThrows(InvalidModelException.class, () -> Analysis.run(model(entries)))
                .problems());
    }

    @Test
    void aLoadThatWouldBeLostIsRefused() {
        mentions(refusal(slab("'eccentricity':0.5")), "none of its shells");
        mentions(
                refusal(beam(0, 5, 10, 15) + TRUCK + "'lanes': [{'name':'L','members':['B0','B2']}]," + CASE),
                "B2 is not in line");
        mentions(refusal(beam(0, 5) + TRUCK + CASE), "needs a lane");
        mentions(
                refusal(
                        beam(0, 5)
                                + "'lanes': [{'name':'L','groups':['G']}], 'cases': [{'type':'moving','name':'M','standard':['HL-93']}]"),
                "HL-93");
        mentions(
                refusal(beam(0, 5) + TRUCK.replace("'longestGap':9", "'longestGap':3")
                        + "'lanes': [{'name':'L','groups':['G']}]," + CASE),
                "longestGap");
        assertThrows(
                UnstableException.class,
                () -> Analysis.run(model(beam(0, 5).replace(",'rx'", "") + TRUCK
                        + "'lanes': [{'name':'L','groups':['G'],'eccentricity':1}]," + CASE)));
    }
}
