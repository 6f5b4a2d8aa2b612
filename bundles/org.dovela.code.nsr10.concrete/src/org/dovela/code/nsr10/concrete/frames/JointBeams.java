package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.model.geometry.Vector3;

/**
 * The beams that frame into a joint in one vertical plane, in the sense of sway that strains it most.
 *
 * @param pull the force of their bars at 1.25 fy
 * @param width of the narrowest
 * @param eccentricity of the farthest from the column's axis
 * @param confining how many faces of the joint in this plane they cover to three quarters
 */
record JointBeams(double nominal, double probable, double pull, double width, double eccentricity, int confining) {
    /** One end of a beam: the way that it leaves the joint, and its faces there. */
    record End(Vector3 leaving, BeamSection.Face hogging, BeamSection.Face sagging, double eccentricity) {}

    /** @param face the width of the column across that plane */
    static Optional<JointBeams> of(List<End> ends, Vector3 direction, double face) {
        List<End> inPlane = ends.stream()
                .filter(end -> abs(end.leaving.dot(direction)) > 0.2)
                .toList();
        if (inPlane.isEmpty()) {
            return Optional.empty();
        }
        ToDoubleFunction<ToDoubleFunction<BeamSection.Face>> sum = value -> DoubleStream.of(1, -1)
                .map(sense -> inPlane.stream()
                        .mapToDouble(end -> abs(end.leaving.dot(direction))
                                * value.applyAsDouble(
                                        sense * end.leaving.dot(direction) > 0 ? end.hogging : end.sagging))
                        .sum())
                .max()
                .orElseThrow();
        int confining = (int) DoubleStream.of(1, -1)
                .filter(side -> inPlane.stream()
                        .anyMatch(end -> side * end.leaving.dot(direction) > 0.9
                                && end.hogging.simple().width() >= 0.75 * face - 1e-9))
                .count();
        return Optional.of(new JointBeams(
                sum.applyAsDouble(BeamSection.Face::nominal),
                sum.applyAsDouble(BeamSection.Face::probable),
                sum.applyAsDouble(each ->
                        1.25 * each.simple().steel() * each.simple().grade().fy()),
                inPlane.stream()
                        .mapToDouble(end -> end.hogging.simple().width())
                        .min()
                        .orElseThrow(),
                inPlane.stream().mapToDouble(End::eccentricity).max().orElseThrow(),
                confining));
    }

    /**
     * The shear of a special frame's joint, by C.21.7.4.
     *
     * @param across how many faces the beams of the other plane confine
     * @param height between the points of inflection of the columns; infinite at a roof
     */
    Outcome.Rated shear(Grade grade, double depth, double face, int across, double height, Working w) {
        grade.know(w);
        w.note(text("joint.hoops"));
        w.know("T", pull, FORCE);
        w.know("ΣMpr", probable, MOMENT);
        double column = Double.isFinite(height)
                ? w.step("Vcol", "ΣMpr/H", probable / w.know("H", height, LENGTH), FORCE, "")
                : w.given("Vcol", 0, FORCE);
        double shear = w.step("Vj", "T - Vcol", pull - column, FORCE, "C.21.7.2.1");
        w.know("h", depth, SECTION_LENGTH);
        w.know("bc", face, SECTION_LENGTH);
        w.know("bw", width, SECTION_LENGTH);
        w.know("e", eccentricity, SECTION_LENGTH);
        double area = w.step(
                "Aj",
                "h*min(bw + h, bc - 2*e)",
                depth * min(width + depth, face - 2 * eccentricity),
                AREA,
                "C.21.7.4.1");
        double factor = w.know("γ", confining + across == 4 ? 1.7 : confining == 2 || across == 2 ? 1.2 : 1, NUMBER);
        return Outcome.Rated.of(
                "C.21.7.4.1",
                "",
                shear,
                w.step("φVn", "0.85*γ*√f'c*Aj", 0.85 * factor * grade.root() * area, FORCE, "C.21.7.4.1"),
                FORCE);
    }
}
