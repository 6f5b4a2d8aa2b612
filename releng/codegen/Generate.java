import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Writes BUNDLE/src-gen from the Ecore file in BUNDLE/model, with no Eclipse running. */
final class Generate {
    private static final Pattern OTHER_BUNDLE = Pattern.compile("\\.\\./\\.\\./([\\w.]+)/model/");

    private final Map<Path, GenModel> models = new HashMap<>();

    private final ResourceSet resources = new ResourceSetImpl();

    void main(String[] arguments) throws IOException {
        Path bundle = Path.of(arguments[0]).toAbsolutePath().normalize();
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());

        GenModel model = generatorModel(bundle);
        // The generator merges into old files, which would keep the classes that the model has dropped.
        delete(bundle.resolve("src-gen"));
        var generator = new Generator();
        generator.setInput(model);
        Diagnostic outcome = generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(outcome.toString());
        }
    }

    private GenModel generatorModel(Path bundle) throws IOException {
        if (models.containsKey(bundle)) {
            return models.get(bundle);
        }
        String name = bundle.getFileName().toString();
        EcorePlugin.getPlatformResourceMap().put(name, URI.createFileURI(bundle + "/"));
        String file = bundle.resolve("model").toFile().list((_, entry) -> entry.endsWith(".ecore"))[0];
        Set<GenModel> used = new LinkedHashSet<>();
        for (Matcher other = OTHER_BUNDLE.matcher(
                        Files.readString(bundle.resolve("model").resolve(file)));
                other.find(); ) {
            used.add(generatorModel(bundle.resolveSibling(other.group(1))));
        }
        URI ecore = URI.createPlatformResourceURI(name + "/model/" + file, true);
        var ePackage =
                (EPackage) resources.getResource(ecore, true).getContents().getFirst();

        GenModel model = GenModelFactory.eINSTANCE.createGenModel();
        resources.createResource(ecore.appendFileExtension("gen")).getContents().add(model);
        model.setModelDirectory("/" + name + "/src-gen");
        model.setComplianceLevel(GenJDKLevel.JDK210_LITERAL);
        model.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
        model.setUpdateClasspath(false);
        used.forEach(other -> model.getUsedGenPackages().addAll(other.getGenPackages()));
        model.initialize(List.of(ePackage));
        var generated = model.getGenPackages().getFirst();
        generated.setBasePackage(EcoreUtil.getAnnotation(ePackage, "dovela", "basePackage"));
        generated.setAdapterFactory(false);
        // A large package would otherwise lose its constants, and parse its Ecore file at every start.
        generated.setLiteralsInterface(true);
        generated.setLoadInitialization(false);
        model.setCanGenerate(true);
        models.put(bundle, model);
        return model;
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (var files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }
}
