package org.dovela.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dovela.code.aisc360.Aisc360;
import org.dovela.code.ccp14.Ccp14Combinations;
import org.dovela.code.ccp14.Ccp14Concrete;
import org.dovela.code.ccp14.Ccp14Loads;
import org.dovela.code.nsr10.concrete.Nsr10Concrete;
import org.dovela.code.nsr10.loads.Nsr10Combinations;
import org.dovela.code.nsr10.loads.Nsr10Loads;
import org.dovela.design.engine.Engine;
import org.dovela.io.dxf.DxfFormat;
import org.dovela.io.etabs.EtabsFormat;
import org.dovela.io.sap2000.Sap2000Format;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;

/** Models and files for tests. In the text of a model, an apostrophe stands for a double quote. */
public final class Fixtures {
    public static final Path ROOT = Path.of(System.getProperty("dovela.root"));
    public static final Engine ENGINE = new Engine(
            List.of(new Sap2000Format(), new EtabsFormat(), new DxfFormat()),
            List.of(
                    new Nsr10Loads(),
                    new Nsr10Combinations(),
                    new Aisc360(),
                    new Nsr10Concrete(),
                    new Ccp14Loads(),
                    new Ccp14Combinations(),
                    new Ccp14Concrete()));

    public static final double KN = 1000;
    public static final double INCH = 0.0254;
    public static final double FOOT = 12 * INCH;
    public static final double KIP = 4448.2216152605;

    private Fixtures() {}

    /** Reads the entries of a model, given without their braces and format version. */
    public static Model model(String entries) throws InvalidModelException {
        return read(".dovela", "{\"dovela\": 1, " + entries.replace('\'', '"') + "}")
                .model();
    }

    /** Opens some text as a file with the given ending. */
    public static LoadedModel read(String ending, String content) throws InvalidModelException {
        try {
            Path file = Files.writeString(Files.createTempFile("dovela", ending), content);
            try {
                return ENGINE.files().open(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text that a model is saved as. */
    public static String saved(Model model) throws IOException, InvalidModelException {
        Path folder = Files.createTempDirectory("dovela");
        Path file = folder.resolve("saved.dovela");
        try {
            ENGINE.files().save(model, file);
            return Files.readString(file);
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
    }

    /** One of the project's examples. */
    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name + ".dovela");
    }

    /** One of the SAP2000 models that are kept beside the project. Without it, the test is skipped. */
    public static Path sample(String name) {
        return shared("s2k/" + name + ".s2k");
    }

    /** Any of the samples, by its path among them. */
    public static Path shared(String path) {
        Path file = ROOT.resolveSibling("shared/samples").resolve(path);
        assumeTrue(Files.exists(file), "The sample " + file + " is absent");
        return file;
    }

    /** The object with a name. */
    public static <T extends Named> T named(List<T> objects, String name) {
        return objects.stream()
                .filter(object -> object.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
