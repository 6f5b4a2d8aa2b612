package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovela.analysis.Response;
import org.dovela.code.nsr10.concrete.frames.Frame;
import org.dovela.code.nsr10.concrete.items.Footing;
import org.dovela.code.nsr10.concrete.items.StripFooting;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.Member;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/**
 * What stands on a footing, and the forces that it puts on its top.
 *
 * @param c2 the side of the column or wall along axis 2
 * @param endless whether it is one metre of a long wall
 */
record FootingLoads(double c2, double c3, boolean wall, boolean endless, List<Forces> service, List<Forces> factored) {
    static FootingLoads of(Footing footing, Frame frame) {
        Collection<Joint> joints = Selections.joints(footing);
        List<double[]> sides = (joints.isEmpty()
                        ? Stream.of(Optional.<Member>empty())
                        : joints.stream().map(joint -> frame.column(joint, false)))
                .map(column -> SectionDesigns.sides(
                        footing.isSetC2(), footing.getC2(), footing.isSetC3(), footing.getC3(), column, frame))
                .toList();
        for (Joint joint : joints) {
            if (frame.held(joint).isEmpty() || frame.isOnWall(joint)) {
                throw new OutOfScopeException(text("footing.notSupport", joint.getName()));
            }
        }
        Function<LimitState, List<Forces>> forces = state -> Stream.concat(
                        frame.analysed.typed(state, footing.getForces()).stream(),
                        joints.stream()
                                .flatMap(joint -> frame
                                        .analysed
                                        .resultants(
                                                state,
                                                response -> on(
                                                        response,
                                                        List.of(joint),
                                                        Vector3.of(joint),
                                                        axis2(joint, frame)))
                                        .stream()
                                        .map(f -> joints.size() == 1 ? f : f.from(joint.getName()))))
                .toList();
        return new FootingLoads(
                sides.stream().mapToDouble(each -> each[0]).min().orElseThrow(),
                sides.stream().mapToDouble(each -> each[1]).min().orElseThrow(),
                false,
                false,
                forces.apply(LimitState.SERVICE),
                forces.apply(LimitState.STRENGTH));
    }

    /** In plan: that of the column on a joint, or X. */
    static Vector3 axis2(Joint joint, Frame frame) {
        return frame.column(joint, false)
                .map(column -> LocalAxes.of(column).axis2().across(Vector3.Z).unit())
                .orElse(Vector3.X);
    }

    /** Under shells, it takes every reaction along their foot, those of columns at their ends included. */
    static FootingLoads of(StripFooting strip, Frame frame) {
        if (Selections.shells(strip).isEmpty()) {
            if (!strip.isSetWall()) {
                throw new OutOfScopeException(text("footing.noWall"));
            }
            return new FootingLoads(
                    1,
                    strip.getWall(),
                    true,
                    true,
                    frame.analysed.typed(LimitState.SERVICE, strip.getForces()),
                    frame.analysed.typed(LimitState.STRENGTH, strip.getForces()));
        }
        Pier pier = Pier.of(Selections.shells(strip));
        List<Joint> joints = frame.analysed.results().groundedJoints().stream()
                .filter(joint ->
                        pier.holds(joint) && abs(joint.getZ() - pier.centre().z()) < 0.01)
                .toList();
        if (joints.isEmpty()) {
            throw new OutOfScopeException(text("footing.notSupport", strip.getName()));
        }
        Function<LimitState, List<Forces>> forces = state -> Stream.concat(
                        frame.analysed.typed(state, strip.getForces()).stream(),
                        frame
                                .analysed
                                .resultants(state, response -> on(response, joints, pier.centre(), pier.along()))
                                .stream())
                .toList();
        return new FootingLoads(
                pier.length(),
                pier.section().getThickness(),
                true,
                false,
                forces.apply(LimitState.SERVICE),
                forces.apply(LimitState.STRENGTH));
    }

    /** The reactions of some joints about a point, as the forces at the foot of a column. */
    static double[] on(Response response, List<Joint> joints, Vector3 centre, Vector3 axis2) {
        Vector3 force = Vector3.ZERO;
        Vector3 moment = Vector3.ZERO;
        for (Joint joint : joints) {
            double[] reaction = response.reaction(joint);
            force = force.minus(Vector3.of(reaction, 0));
            moment = moment.minus(Vector3.of(reaction, 3))
                    .minus(Vector3.of(joint).minus(centre).cross(Vector3.of(reaction, 0)));
        }
        Vector3 axis3 = Vector3.Z.cross(axis2);
        return new double[] {
            force.z(), force.dot(axis2), force.dot(axis3), moment.z(), -moment.dot(axis2), moment.dot(axis3)
        };
    }
}
