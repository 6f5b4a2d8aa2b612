package org.dovela.design.engine;

import java.util.List;
import java.util.Map;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.design.Extension;
import org.dovela.design.internal.Fault;
import org.dovela.design.internal.Services;
import org.dovela.model.CodeSettings;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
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
        // A model that names one of the others is told that it is not installed.
        this.extensions = extensions.stream()
                .filter(Engine::isUsable)
                .map(Extension.class::cast)
                .toList();
        files = new ModelFiles(formats, codePackages());
    }

    private static boolean isUsable(Extension extension) {
        return Fault.guard(
                () -> {
                    extension.isDefault();
                    Map.copyOf(extension.terms());
                    return !extension.name().isBlank()
                            && ModelPackage.Literals.CODE_SETTINGS.isSuperTypeOf(extension.settingsType());
                },
                _ -> false);
    }

    /** An engine with every code and format of the running product; without OSGi, of the jars on the class path. */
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
        List<Extension> suited = extensions.stream()
                .filter(each -> Fault.guard(() -> each.suits(model), _ -> false))
                .toList();
        return extensions.stream()
                .filter(each -> suited.isEmpty() ? each.isDefault() : suited.contains(each))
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
