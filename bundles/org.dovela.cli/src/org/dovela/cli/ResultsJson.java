package org.dovela.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.dovela.analysis.ForceTable;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.LoadingResult.Bound;
import org.dovela.analysis.Results;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.Model;

/** The JSON of {@code analyze}, in kN, m, s and rad. */
record ResultsJson(Model model, Results results, Set<ResultPart> parts) {
    private static final double KILO = 1000;

    void write(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("cases");
        for (Loading loading : results.loadings()) {
            LoadingResult result = results.of(loading);
            json.writeObjectFieldStart(loading.getName());
            if (result.isEnvelope()) {
                for (Bound bound : Bound.values()) {
                    json.writeObjectFieldStart(bound.name().toLowerCase(Locale.ROOT));
                    write(json, result, bound);
                    json.writeEndObject();
                }
            } else {
                write(json, result, Bound.MAX);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        if (parts.contains(ResultPart.MODES)) {
            json.writeObjectFieldStart(ResultPart.MODES.key());
            json.writeEndObject();
        }
        json.writeNumberField("imbalance", results.imbalance());
    }

    private void write(JsonGenerator json, LoadingResult result, Bound bound) throws IOException {
        if (parts.contains(ResultPart.DISPLACEMENTS)) {
            json.writeObjectFieldStart(ResultPart.DISPLACEMENTS.key());
            for (Joint joint : model.getJoints()) {
                array(json, joint.getName(), result.bound(bound, response -> response.displacement(joint)), 1);
            }
            json.writeEndObject();
        }
        if (parts.contains(ResultPart.REACTIONS)) {
            json.writeObjectFieldStart(ResultPart.REACTIONS.key());
            for (Joint joint : results.groundedJoints()) {
                array(json, joint.getName(), result.bound(bound, response -> response.reaction(joint)), KILO);
            }
            json.writeEndObject();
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

    private static void array(JsonGenerator json, String name, double[] values, double unit) throws IOException {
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
