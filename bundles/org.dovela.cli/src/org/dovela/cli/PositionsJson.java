package org.dovela.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Influences;
import org.dovela.analysis.LoadingResult.Bound;
import org.dovela.analysis.Peak;
import org.dovela.analysis.Placing;
import org.dovela.analysis.Response;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;

/** For each member, where the traffic of a moving case stands for each extreme, and the forces that then act together. */
record PositionsJson(JsonGenerator json, Influences influences, Bound bound) {
    private static final double KILO = 1000;
    private static final double ROUND_OFF = 1e-6;

    void write(List<Member> members, Response side) throws IOException {
        json.writeObjectFieldStart(ResultPart.POSITIONS.key());
        for (Member member : members) {
            json.writeObjectFieldStart(member.getName());
            for (InternalForce force : InternalForce.VALUES) {
                Diagram envelope = side.member(member).force(force);
                Peak peak = bound == Bound.MAX ? envelope.max() : envelope.min();
                if (Math.abs(peak.value()) > ROUND_OFF) {
                    json.writeObjectFieldStart(force.getLiteral());
                    write(member, peak.station(), force);
                    json.writeEndObject();
                }
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void write(Member member, double station, InternalForce leading) throws IOException {
        Placing placing = influences.force(member, station, leading).extreme(bound);
        json.writeNumberField("x", station);
        ResultsJson.array(
                json,
                "forces",
                InternalForce.VALUES.stream()
                        .mapToDouble(force ->
                                influences.force(member, station, force).under(placing))
                        .toArray(),
                KILO);
        json.writeNumberField("presence", placing.presence());
        json.writeObjectFieldStart("lanes");
        for (Placing.Position position : placing.positions()) {
            json.writeObjectFieldStart(position.lane().getName());
            json.writeStringField("vehicle", position.vehicle().getName());
            json.writeNumberField("aside", position.aside());
            ResultsJson.array(
                    json,
                    "axleStations",
                    position.axles().stream().mapToDouble(Placing.Axle::station).toArray(),
                    1);
            ResultsJson.array(
                    json,
                    "axleLoads",
                    position.axles().stream().mapToDouble(Placing.Axle::load).toArray(),
                    KILO);
            json.writeNumberField("laneLoad", position.laneLoad() / KILO);
            ResultsJson.array(
                    json,
                    "loaded",
                    position.loaded().stream()
                            .flatMapToDouble(stretch -> DoubleStream.of(stretch.from(), stretch.to()))
                            .toArray(),
                    1);
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
