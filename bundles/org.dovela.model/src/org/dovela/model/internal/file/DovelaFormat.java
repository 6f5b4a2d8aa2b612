package org.dovela.model.internal.file;

import static org.dovela.model.internal.Texts.text;

import java.util.List;
import java.util.Optional;
import org.dovela.model.Model;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.io.ModelFormat;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EPackage;

/** Dovela's own file format. */
public final class DovelaFormat implements ModelFormat {
    static final String VERSION_KEY = "dovela";
    static final String TYPE_KEY = "type";
    static final int VERSION = 1;

    private final List<EPackage> codePackages;

    public DovelaFormat(List<EPackage> codePackages) {
        this.codePackages = List.copyOf(codePackages);
    }

    @Override
    public List<String> endings() {
        return List.of(".dovela");
    }

    @Override
    public LoadedModel read(String source) throws InvalidModelException {
        if (!(JsonSyntax.parse(source) instanceof Json.Fields root)) {
            throw new InvalidModelException(Problem.at(1, text("format.noVersion", VERSION)));
        }
        Json version = root.fields().remove(VERSION_KEY);
        if (!(version instanceof Json.Numeral(int line, String digits) && digits.matches("[1-9]\\d*"))) {
            throw new InvalidModelException(
                    Problem.at(version == null ? root.line() : version.line(), text("format.noVersion", VERSION)));
        }
        if (Double.parseDouble(digits) > VERSION) {
            throw new InvalidModelException(Problem.at(line, text("format.newer", digits, VERSION)));
        }
        return new ModelReader(codePackages).read(root);
    }

    @Override
    public Optional<String> write(Model model) {
        return Optional.of(new ModelWriter(model).write());
    }
}
