package org.dovela.code.nsr10.concrete;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.Axis;
import org.dovela.model.Joint;
import org.dovela.model.ModelFactory;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.ShellSection;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Numbers;

/**
 * Upright shells that make one straight wall of one section, the same in plan all the way up.
 *
 * @param centre of its foot
 * @param along the unit direction of its length
 * @param lifts its shells, by the heights of their lower and upper edges
 */
record Pier(ShellSection section, Vector3 centre, Vector3 along, double length, Map<List<Double>, List<Shell>> lifts) {
    private static final double SAME = 0.005;

    static Pier of(Collection<Shell> shells) {
        Shell first = shells.iterator().next();
        Vector3 normal = LocalAxes.of(first).axis3();
        List<Vector3> corners = shells.stream()
                .flatMap(shell -> shell.getJoints().stream())
                .map(Vector3::of)
                .toList();
        if (abs(normal.z()) > 1e-3
                || shells.stream().anyMatch(shell -> shell.getSection() != first.getSection())
                || corners.stream()
                        .anyMatch(corner -> abs(corner.minus(corners.getFirst()).dot(normal)) > SAME)) {
            throw new OutOfScopeException(text("wall.notPlane"));
        }
        Vector3 along = Vector3.Z.cross(normal).unit();
        DoubleSummaryStatistics reach = corners.stream().mapToDouble(along::dot).summaryStatistics();
        double length = reach.getMax() - reach.getMin();
        Map<List<Double>, List<Shell>> lifts = shells.stream()
                .collect(Collectors.groupingBy(
                        shell -> {
                            DoubleSummaryStatistics heights = shell.getJoints().stream()
                                    .mapToDouble(Joint::getZ)
                                    .summaryStatistics();
                            return List.of(
                                    Math.round(heights.getMin() * 1e4) / 1e4, Math.round(heights.getMax() * 1e4) / 1e4);
                        },
                        LinkedHashMap::new,
                        Collectors.toList()));
        lifts.forEach((edges, own) -> {
            double height = edges.getLast() - edges.getFirst();
            if (abs(own.stream()
                                    .mapToDouble(
                                            shell -> Outline.of(shell).area().length())
                                    .sum()
                            - length * height)
                    > SAME * (length + height)) {
                throw new OutOfScopeException(text("wall.openings"));
            }
        });
        Vector3 foot = Collections.min(corners, Comparator.comparingDouble(Vector3::z));
        return new Pier(
                first.getSection(),
                foot.plus(along.times(reach.getMin() + length / 2 - foot.dot(along))),
                along,
                length,
                lifts);
    }

    /** Through the lower and the upper edge of each lift, with axis 2 along the wall. */
    List<SectionCut> cuts(String name) {
        List<SectionCut> cuts = new ArrayList<>();
        lifts.forEach((edges, shells) -> edges.forEach(z -> {
            SectionCut cut = ModelFactory.eINSTANCE.createSectionCut();
            cut.setName(name + " [" + (cuts.size() + 1) + "] z = " + Numbers.significant(z) + " m");
            cut.getShells().addAll(shells);
            cut.setX(centre.x());
            cut.setY(centre.y());
            cut.setZ(z);
            cut.setNormal(Axis.Z);
            cut.setAngle(atan2(along.y(), along.x()));
            cuts.add(cut);
        }));
        return cuts;
    }

    /** Whether a joint lies in the wall's plane and within its length. */
    boolean holds(Joint joint) {
        Vector3 offset = Vector3.of(joint).minus(centre);
        return abs(offset.dot(Vector3.Z.cross(along))) <= SAME && abs(offset.dot(along)) <= length / 2 + SAME;
    }
}
