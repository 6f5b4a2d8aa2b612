package org.dovela.tests.analysis;

import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Fixtures.named;
import static org.dovela.tests.Fixtures.read;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.model.ForceUnit;
import org.dovela.model.Joint;
import org.dovela.model.JointLoad;
import org.dovela.model.LengthUnit;
import org.dovela.model.Load;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.TemperatureUnit;
import org.dovela.model.Units;
import org.dovela.model.derived.JointValues;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.tests.RandomFrame;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any frame. */
class InvariantsTest {
    private static final double ROUNDING = 1e-8;

    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    /** Every force and deflection of every member at a few stations. They do not depend on the global axes. */
    private static double[] along(Solved s, boolean forces) {
        return s.model().getMembers().stream()
                .map(member -> s.member("P", member.getName()))
                .flatMap(member -> (forces ? member.forces() : member.displacements()).stream())
                .flatMapToDouble(
                        diagram -> DoubleStream.of(0, 0.31, 0.77, 1).map(part -> diagram.at(part * diagram.length())))
                .toArray();
    }

    private static void assertSameResponse(Solved expected, Solved actual) {
        alike(ROUNDING, along(expected, true), along(actual, true));
        alike(ROUNDING, along(expected, false), along(actual, false));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyJointIsInEquilibrium(long seed) throws Exception {
        Solved s = Solved.of(RandomFrame.of(seed));
        Map<Joint, double[]> sums = new HashMap<>();
        s.model().getJoints().forEach(joint -> sums.put(joint, s.reaction("P", joint.getName())));
        for (Load load : s.model().getPatterns().getFirst().getLoads()) {
            if (load instanceof JointLoad forces) {
                double[] sum = sums.get(forces.getJoints().getFirst());
                Arrays.setAll(sum, dof -> sum[dof] + JointValues.of(forces)[dof]);
            }
        }
        for (Member member : s.model().getMembers()) {
            MemberResponse response = s.member("P", member.getName());
            addEnd(response, 0, 1, sums.get(member.getI()));
            addEnd(response, response.length(), -1, sums.get(member.getJ()));
        }
        sums.values().forEach(sum -> assertArrayEquals(new double[6], sum, 1e-4));
    }

    private static void addEnd(MemberResponse response, double station, double sign, double[] sum) {
        double[] f = response.forces().stream()
                .mapToDouble(force -> sign * force.at(station))
                .toArray();
        response.axes().toGlobal(new Vector3(f[0], f[1], f[2])).addTo(sum, 0);
        response.axes().toGlobal(new Vector3(f[3], -f[4], f[5])).addTo(sum, 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRigidRotationChangesNothing(long seed) throws Exception {
        Model original = RandomFrame.of(seed);
        Model turned = RandomFrame.of(seed);
        LocalAxes rotation = LocalAxes.along(new Vector3(Math.sin(seed), 0.4, Math.cos(seed)).unit(), Vector3.Y);
        for (Joint joint : turned.getJoints()) {
            Vector3 point = rotation.toGlobal(Vector3.of(joint));
            joint.setX(point.x() + 1000);
            joint.setY(point.y());
            joint.setZ(point.z());
        }
        for (Member member : turned.getMembers()) {
            Vector3 wanted = rotation.toGlobal(
                    LocalAxes.of(named(original.getMembers(), member.getName())).axis2());
            member.setAngle(0);
            Vector3 local = LocalAxes.of(member).toLocal(wanted);
            member.setAngle(Math.atan2(local.z(), local.y()));
        }
        for (Load load : turned.getPatterns().getFirst().getLoads()) {
            if (load instanceof JointLoad forces) {
                double[] values = new double[6];
                rotation.toGlobal(Vector3.of(JointValues.of(forces), 0)).addTo(values, 0);
                rotation.toGlobal(Vector3.of(JointValues.of(forces), 3)).addTo(values, 3);
                IntStream.range(0, 6)
                        .forEach(dof ->
                                forces.eSet(forces.eClass().getEAttributes().get(dof), values[dof]));
            }
        }
        assertSameResponse(Solved.of(original), Solved.of(turned));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void jointsAlongTheMembersChangeNothing(long seed) throws Exception {
        Model divided = RandomFrame.of(seed);
        for (Member member : divided.getMembers()) {
            Vector3 point = Vector3.of(member.getI())
                    .times(0.55)
                    .plus(Vector3.of(member.getJ()).times(0.45));
            Joint joint = ModelFactory.eINSTANCE.createJoint();
            joint.setName("on " + member.getName());
            joint.setX(point.x());
            joint.setY(point.y());
            joint.setZ(point.z());
            divided.getJoints().add(joint);
        }
        assertSameResponse(Solved.of(RandomFrame.of(seed)), Solved.of(divided));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void savingInOtherUnitsChangesNothing(long seed) throws Exception {
        Model model = RandomFrame.of(seed);
        Units units = ModelFactory.eINSTANCE.createUnits();
        units.setForce(ForceUnit.get((int) seed % ForceUnit.VALUES.size()));
        units.setLength(LengthUnit.get((int) seed % LengthUnit.VALUES.size()));
        units.setTemperature(TemperatureUnit.get((int) seed % 2));
        model.setUnits(units);
        String text = saved(model);
        Model reloaded = read(".dovela", text).model();
        assertSameResponse(Solved.of(model), Solved.of(reloaded));
        assertEquals(text, saved(reloaded));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noStationExceedsTheReportedExtremes(long seed) throws Exception {
        Solved s = Solved.of(RandomFrame.of(seed));
        for (Member member : s.model().getMembers()) {
            MemberResponse response = s.member("P", member.getName());
            for (Diagram diagram : Stream.concat(response.forces().stream(), response.displacements().stream())
                    .toList()) {
                var sampled = IntStream.rangeClosed(0, 400)
                        .mapToDouble(i -> diagram.at(diagram.length() * i / 400))
                        .summaryStatistics();
                double slack = 1e-10 * Math.abs(diagram.peak().value());
                assertTrue(sampled.getMax() <= diagram.max().value() + slack
                        && sampled.getMin() >= diagram.min().value() - slack);
            }
        }
    }

    @Test
    void resultsKnowWhenTheModelHasChanged() throws Exception {
        Solved s = Solved.of(RandomFrame.of(1));
        assertTrue(s.results().isCurrentFor(s.model()));
        s.model().getMembers().getLast().setAngle(0.1);
        assertFalse(s.results().isCurrentFor(s.model()));
    }
}
