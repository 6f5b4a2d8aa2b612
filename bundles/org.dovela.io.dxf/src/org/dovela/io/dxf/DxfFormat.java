package org.dovela.io.dxf;

import java.util.List;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.io.ModelFormat;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.validation.InvalidModelException;
import org.osgi.service.component.annotations.Component;

/** AutoCAD's text format: pairs of lines, with a group code and its value. */
@Component(service = ModelFormat.class)
public final class DxfFormat implements ModelFormat {
    @Override
    public List<String> endings() {
        return List.of(".dxf");
    }

    @Override
    public LoadedModel read(String source) throws InvalidModelException {
        try {
            return new Drawing(Entity.parse(source)).read();
        } catch (Refusal refusal) {
            throw new InvalidModelException(refusal.problem());
        }
    }
}
