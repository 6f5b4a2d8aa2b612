package org.dovela.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.dovela.analysis.BucklingMode;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Results;
import org.dovela.model.BucklingCase;
import org.dovela.model.LoadCase;
import org.dovela.model.ModalCase;

/** The modal and buckling cases in the JSON of {@code analyze}. */
record ModesJson(Results results) {
    private static final double TONNE = 1000;

    void write(JsonGenerator json) throws IOException {
        List<ModalCase> modal = cases(results, ModalCase.class);
        json.writeObjectFieldStart(ResultPart.MODES.key());
        for (ModalCase loadCase : modal) {
            json.writeArrayFieldStart(loadCase.getName());
            for (Modes.Mode mode : results.modes(loadCase).modes()) {
                json.writeStartObject();
                json.writeNumberField("period", mode.period());
                ResultsJson.array(json, "massRatio", mode.massRatio(), 1);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
        if (!modal.isEmpty()) {
            json.writeObjectFieldStart("mass");
            ResultsJson.array(json, "total", results.modes(modal.getFirst()).totalMass(), TONNE);
            ResultsJson.array(json, "free", results.modes(modal.getFirst()).freeMass(), TONNE);
            json.writeEndObject();
        }
        json.writeObjectFieldStart("buckling");
        for (BucklingCase loadCase : cases(results, BucklingCase.class)) {
            json.writeArrayFieldStart(loadCase.getName());
            for (BucklingMode mode : results.buckling(loadCase)) {
                json.writeStartObject();
                json.writeNumberField("factor", mode.factor());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    static <T extends LoadCase> List<T> cases(Results results, Class<T> kind) {
        return results.cases().stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
