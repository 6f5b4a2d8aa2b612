package org.dovela.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import org.dovela.analysis.ForceTable;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.LoadingResult.Bound;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.ShellForce;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.MovingCase;
import org.dovela.model.Named;
import org.dovela.model.Shell;
import org.dovela.model.geometry.LocalAxes;

/** The JSON of {@code analyze}, in kN, m, s and rad. */
record ResultsJson(Model model, Results results, Set<ResultPart> parts) {
    private static final double KILO = 1000;

    void write(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("cases");
        for (Loading loading : results.loadings()) {
            LoadingResult result = results.of(loading);
            json.writeObjectFieldStart(loading.getName());
            if (loading instanceof MovingCase) {
                search(result.alternatives().getFirst());
            }
            if (result.isEnvelope()) {
                for (Bound bound : Bound.values()) {
                    json.writeObjectFieldStart(bound.name().toLowerCase(Locale.ROOT));
                    write(json, result, bound);
                    if (loading instanceof MovingCase moving && parts.contains(ResultPart.POSITIONS)) {
                        new PositionsJson(json, results.influences(moving), bound)
                                .write(model.getMembers(), result.alternatives().get(bound.ordinal()));
                    }
                    json.writeEndObject();
                }
            } else {
                write(json, result, Bound.MAX);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        if (parts.contains(ResultPart.MODES)) {
            new ModesJson(results).write(json);
        }
        List<Joint> added = results.joints()
                .subList(model.getJoints().size(), results.joints().size());
        if (!added.isEmpty()
                && !Collections.disjoint(
                        parts, Set.of(ResultPart.DISPLACEMENTS, ResultPart.REACTIONS, ResultPart.SHELLS))) {
            json.writeObjectFieldStart("addedJoints");
            for (Joint joint : added) {
                array(json, joint.getName(), new double[] {joint.getX(), joint.getY(), joint.getZ()}, 1);
            }
            json.writeEndObject();
        }
        json.writeNumberField("imbalance", results.imbalance());
    }

    /** A moving case remembers its extremes, so they can be found on every core before they are written. */
    private void search(Response moving) {
        if (parts.contains(ResultPart.MEMBERS)) {
            List.copyOf(model.getMembers()).parallelStream().forEach(moving::member);
        }
        if (parts.contains(ResultPart.DISPLACEMENTS)) {
            results.joints().parallelStream().forEach(moving::displacement);
        }
    }

    private void write(JsonGenerator json, LoadingResult result, Bound bound) throws IOException {
        var values = new Values(json, result, bound);
        if (parts.contains(ResultPart.DISPLACEMENTS)) {
            values.write(ResultPart.DISPLACEMENTS, results.joints(), Response::displacement, 1);
        }
        if (parts.contains(ResultPart.REACTIONS)) {
            values.write(ResultPart.REACTIONS, results.groundedJoints(), Response::reaction, KILO);
            array(json, "baseReaction", result.bound(bound, Response::baseReaction), KILO);
        }
        if (parts.contains(ResultPart.DRIFTS)) {
            values.write(
                    ResultPart.DRIFTS,
                    model.getMembers().stream()
                            .filter(member ->
                                    LocalAxes.isVertical(LocalAxes.of(member).axis1()))
                            .toList(),
                    ResultsJson::drift,
                    1);
        }
        if (parts.contains(ResultPart.LINKS) && !model.getLinks().isEmpty()) {
            values.write(ResultPart.LINKS, model.getLinks(), Response::link, KILO);
        }
        if (parts.contains(ResultPart.CUTS) && !model.getCuts().isEmpty()) {
            values.write(ResultPart.CUTS, model.getCuts(), Response::cut, KILO);
        }
        if (parts.contains(ResultPart.SHELLS) && !model.getShells().isEmpty()) {
            writeShells(json, result, bound);
        }
        if (parts.contains(ResultPart.MEMBERS)) {
            json.writeObjectFieldStart(ResultPart.MEMBERS.key());
            for (Member member : model.getMembers()) {
                json.writeObjectFieldStart(member.getName());
                write(json, result.forces(member), bound);
                json.writeEndObject();
            }
            json.writeEndObject();
        }
    }

    /** One side of one result, being written. */
    private record Values(JsonGenerator json, LoadingResult result, Bound bound) {
        <T extends Named> void write(
                ResultPart part, List<T> objects, BiFunction<Response, T, double[]> values, double unit)
                throws IOException {
            json.writeObjectFieldStart(part.key());
            for (T object : objects) {
                array(json, object.getName(), result.bound(bound, response -> values.apply(response, object)), unit);
            }
            json.writeEndObject();
        }
    }

    private static double[] drift(Response response, Member column) {
        return column.getI().getZ() < column.getJ().getZ()
                ? response.drift(column.getI(), column.getJ())
                : response.drift(column.getJ(), column.getI());
    }

    private void writeShells(JsonGenerator json, LoadingResult result, Bound bound) throws IOException {
        json.writeObjectFieldStart(ResultPart.SHELLS.key());
        for (Shell shell : model.getShells()) {
            json.writeObjectFieldStart(shell.getName());
            json.writeArrayFieldStart("joints");
            for (Joint joint : results.meshOf(shell).joints()) {
                json.writeString(joint.getName());
            }
            json.writeEndArray();
            double[] forces = result.bound(bound, response -> response.shell(shell));
            for (ShellForce force : ShellForce.values()) {
                array(json, force.name(), force.in(forces), KILO);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, ForceTable forces, Bound bound) throws IOException {
        double[] stations = forces.stations();
        // The two sides of a jump are listed at one station.
        for (int i = stations.length - 2; i >= 0; i--) {
            stations[i] = stations[i + 1] - stations[i] < 1e-14 * stations[i + 1] ? stations[i + 1] : stations[i];
        }
        array(json, "x", stations, 1);
        for (InternalForce force : InternalForce.VALUES) {
            array(json, force.getLiteral(), forces.values(force, bound), KILO);
        }
    }

    static void array(JsonGenerator json, String name, double[] values, double unit) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values) {
            if (value == 0) {
                json.writeNumber(0);
            } else {
                json.writeNumber(value / unit);
            }
        }
        json.writeEndArray();
    }
}
