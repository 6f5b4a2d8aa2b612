package org.dovela.design.engine;

import java.util.List;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.design.Extension;
import org.dovela.design.internal.Services;
import org.dovela.model.CodeSettings;
import org.dovela.model.Model;
import org.dovela.model.io.ModelFiles;
import org.dovela.model.io.ModelFormat;
import org.dovela.model.validation.InvalidModelException;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Opens, analyses and checks models with a set of formats and codes. */
public final class Engine {
    private final List<Extension> extensions;
    private final ModelFiles files;

    /** An engine with the given foreign formats, combination rules and design codes. It needs no OSGi. */
    public Engine(List<? extends ModelFormat> formats, List<? extends Extension> extensions) {
        this.extensions = List.copyOf(extensions);
        files = new ModelFiles(formats, codePackages());
    }

    /** An engine with all that is installed in the running product. */
    public static Engine installed() {
        return new Engine(Services.all(ModelFormat.class), Services.all(Extension.class));
    }

    /** The Ecore packages of the codes' settings. */
    public List<EPackage> codePackages() {
        return extensions.stream()
                .map(each -> each.settingsType().getEPackage())
                .distinct()
                .toList();
    }

    /** Settings for a new model: of the rules and codes that suit it, or else of the defaults. */
    public List<CodeSettings> settingsFor(Model model) {
        boolean suited = extensions.stream().anyMatch(each -> each.suits(model));
        return extensions.stream()
                .filter(each -> suited ? each.suits(model) : each.isDefault())
                .map(Extension::settingsType)
                .distinct()
                .map(type -> (CodeSettings) EcoreUtil.create(type))
                .toList();
    }

    /** Opens and saves models. */
    public ModelFiles files() {
        return files;
    }

    /** Runs the model's cases and combinations, and those of the combination rules that it names. */
    public Analysed analyze(Model model, Progress progress) throws InvalidModelException, UnstableException {
        return new Run(model, extensions, progress).analyze();
    }

    /** A view of the model with the loads and combinations that its codes generate, for a format that knows no code. */
    public Model expanded(Model model, Progress progress) throws InvalidModelException, UnstableException {
        return new Run(model, extensions, progress).expand();
    }

    /** Analyses the model and checks every member. Where the model names no rule or no code, the defaults apply. */
    public Checked check(Model model, Progress progress) throws InvalidModelException, UnstableException {
        Checked checked = new Run(model, extensions, progress).check();
        return checked.proposal().sections().isEmpty()
                ? checked
                : new Resizing(model, extensions, progress).settle(checked);
    }
}
