package org.dovela.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.dovela.design.record.Check;
import org.dovela.design.record.Line;
import org.dovela.design.record.Outcome;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.model.units.UnitSystem;

/** The JSON of {@code check}. Every value stands beside its unit, which is built from kN and m, or is MPa. */
record ChecksJson(List<Check> checks, Locale locale) {
    void write(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("checks");
        for (Check check : checks) {
            json.writeStartObject();
            json.writeStringField("element", check.element());
            json.writeStringField("code", check.topic().code());
            json.writeStringField("clause", check.clause());
            json.writeStringField("id", check.topic().id());
            json.writeStringField("title", check.topic().title().in(locale));
            switch (check.outcome()) {
                case Outcome.Rated rated -> write(json, rated);
                case Outcome.NotChecked(Text reason) -> {
                    for (String field : List.of("combination", "demand", "capacity", "unit", "ratio")) {
                        json.writeNullField(field);
                    }
                    json.writeStringField("reason", reason.in(locale));
                }
            }
            json.writeStringField("status", check.verdict().id());
            write(json, check.working());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static Unit unit(Measure measure) {
        return measure == Measure.STRESS ? UnitSystem.SI.display(measure) : UnitSystem.SI.plain(measure);
    }

    private static void write(JsonGenerator json, Outcome.Rated rated) throws IOException {
        Unit unit = unit(rated.measure());
        json.writeStringField("combination", rated.combination());
        if (rated.station().isPresent()) {
            json.writeNumberField("station", rated.station().getAsDouble());
        }
        json.writeNumberField("demand", unit.fromSi(rated.demand()));
        json.writeNumberField("capacity", unit.fromSi(rated.capacity()));
        json.writeStringField("unit", unit.symbol());
        json.writeNumberField("ratio", rated.ratio());
        if (rated.parts().isPresent()) {
            json.writeObjectFieldStart("parts");
            json.writeNumberField("axial", rated.parts().get().axial());
            json.writeNumberField("major", rated.parts().get().major());
            json.writeNumberField("minor", rated.parts().get().minor());
            json.writeEndObject();
        }
    }

    private void write(JsonGenerator json, List<Line> working) throws IOException {
        json.writeArrayFieldStart("steps");
        for (Line line : working) {
            if (line instanceof Line.Step step) {
                write(json, step);
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("notes");
        for (Line line : working) {
            if (line instanceof Line.Note(Text words)) {
                json.writeString(words.in(locale));
            }
        }
        json.writeEndArray();
    }

    private static void write(JsonGenerator json, Line.Step step) throws IOException {
        Unit unit = unit(step.result().measure());
        json.writeStartObject();
        json.writeStringField("symbol", step.symbol());
        if (Double.isFinite(step.result().value())) {
            json.writeNumberField("value", unit.fromSi(step.result().value()));
        } else {
            json.writeNullField("value");
        }
        json.writeStringField("unit", unit.symbol());
        if (!step.formula().isEmpty()) {
            json.writeStringField("formula", step.symbolic());
            json.writeStringField("substituted", step.substituted(UnitSystem.SI));
        }
        if (!step.clause().isEmpty()) {
            json.writeStringField("clause", step.clause());
        }
        json.writeEndObject();
    }
}
