package org.dovela.io.etabs;

import java.util.List;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.io.ModelFormat;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.validation.InvalidModelException;
import org.osgi.service.component.annotations.Component;

/** ETABS's text format: a keyword, some names and then pairs of key and value on each line. */
@Component(service = ModelFormat.class)
public final class EtabsFormat implements ModelFormat {
    @Override
    public List<String> endings() {
        return List.of(".e2k", ".$et");
    }

    @Override
    public LoadedModel read(String source) throws InvalidModelException {
        try {
            var in = new Building(new Script(source));
            var properties = new FrameProperties(in);
            var frames = new Frames(in, properties);
            frames.read();
            var areas = new Areas(in, new AreaProperties(in, properties));
            areas.read();
            frames.connect();
            var points = new Points(in);
            points.read();
            var loads = new Loads(in, frames, areas);
            loads.read();
            new Masses(in, loads).read();
            areas.addMembranes(points.addDiaphragms(areas.all()));
            new Groups(in, frames, areas).read();
            new Cases(in, loads).read();
            new Design(in, properties).read();
            return in.finish();
        } catch (Refusal refusal) {
            throw new InvalidModelException(refusal.problem());
        }
    }
}
