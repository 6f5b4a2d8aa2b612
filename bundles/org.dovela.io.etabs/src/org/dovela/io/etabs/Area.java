package org.dovela.io.etabs;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.Floor;
import org.dovela.model.Shell;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;

/** An area at one storey, and what it became. */
final class Area {
    final Fields fields;
    final Outline outline;
    final List<Shell> shells = new ArrayList<>();

    /** Where it takes its load to beams without bending. */
    final List<Floor> floors = new ArrayList<>();

    Optional<AreaProperties.Property> property = Optional.empty();

    Area(Fields fields, Outline outline) {
        this.fields = fields;
        this.outline = outline;
    }

    boolean isWall() {
        return abs(outline.area().unit().z()) < 1e-3;
    }

    boolean isInPlane(Vector3 point) {
        return abs(point.minus(outline.corner(0)).dot(outline.area().unit())) <= 2 * JointIndex.TOLERANCE;
    }

    /** Whether a point is inside it or on its edge, whatever its shape. */
    boolean covers(Vector3 point) {
        return isInPlane(point)
                && Stream.concat(floors.stream(), shells.stream())
                        .anyMatch(piece -> Outline.of(piece).surrounds(point, 2 * JointIndex.TOLERANCE));
    }

    String storey() {
        return Entry.keyOf(fields.first.word(1));
    }

    /** Whether its extent in plan meets that of an outline. */
    boolean isNear(Outline other) {
        return IntStream.range(0, 2).allMatch(axis -> {
            DoubleSummaryStatistics own = outline.corners().stream()
                    .mapToDouble(corner -> corner.get(axis))
                    .summaryStatistics();
            return other.corners().stream().anyMatch(corner -> corner.get(axis) >= own.getMin() - JointIndex.TOLERANCE)
                    && other.corners().stream()
                            .anyMatch(corner -> corner.get(axis) <= own.getMax() + JointIndex.TOLERANCE);
        });
    }
}
