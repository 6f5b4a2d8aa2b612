package org.dovela.io.sap2000;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.dovela.model.Material;
import org.dovela.model.Model;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.io.ModelFormat;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.osgi.service.component.annotations.Component;

/** SAP2000's text format: tables of rows of {@code Field=value}. */
@Component(service = ModelFormat.class)
public final class Sap2000Format implements ModelFormat {
    @Override
    public List<String> endings() {
        return List.of(".s2k", ".$2k", ".b2k");
    }

    @Override
    public LoadedModel read(String source) throws InvalidModelException {
        try {
            var in = new Import(new Tables(source));
            new ProgramTables(in).read();
            Names<Material> materials = new MaterialTables(in).read();
            var sections = new SectionTables(in, materials);
            sections.read();
            new JointTables(in).read();
            new FrameTables(in, sections).read();
            new AreaTables(in, materials).read();
            new LinkTables(in).read();
            new ConstraintTables(in).read();
            new SoilTables(in).read();
            new GroupTables(in).read();
            new CutTables(in).read();
            new GridTables(in).read();
            in.tables.excuse(in::leaveOut);
            new LoadTables(in).read();
            new MassTables(in).read();
            new CaseTables(in).read();
            new DesignTables(in).read();
            new ConcreteTables(in, sections).read();
            return in.finish();
        } catch (Refusal refusal) {
            throw new InvalidModelException(refusal.problem());
        }
    }

    @Override
    public Optional<String> write(Model model) {
        return Optional.of(new Export(model).write().toString());
    }

    @Override
    public List<Problem> unwritten(Model model) {
        return new Export(model).write().losses();
    }

    /** That of SAP2000 on a Spanish or an English Windows. */
    @Override
    public Charset charset() {
        return Export.CHARSET;
    }
}
