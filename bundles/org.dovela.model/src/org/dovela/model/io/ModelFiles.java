package org.dovela.model.io;

import static org.dovela.model.internal.Texts.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.dovela.model.CodeSettings;
import org.dovela.model.Model;
import org.dovela.model.UninstalledCode;
import org.dovela.model.internal.TextFiles;
import org.dovela.model.internal.file.DovelaFormat;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.model.validation.Validation;
import org.eclipse.emf.ecore.EPackage;

/** Opens and saves models in whichever format a file's ending names. */
public final class ModelFiles {
    private final List<ModelFormat> formats = new ArrayList<>();

    /**
     * Files in Dovela's own format and in the given foreign ones.
     *
     * @param codePackages the Ecore packages of the installed codes' settings
     */
    public ModelFiles(List<? extends ModelFormat> foreign, List<EPackage> codePackages) {
        formats.add(new DovelaFormat(codePackages));
        formats.addAll(foreign);
    }

    /** The endings of the files that can be opened. */
    public List<String> endings() {
        return formats.stream().flatMap(format -> format.endings().stream()).toList();
    }

    /** Reads and validates a model. */
    public LoadedModel open(Path file) throws InvalidModelException {
        LoadedModel loaded = read(file);
        InvalidModelException.throwIfAny(loaded.locate(Validation.errors(loaded.model())));
        return loaded;
    }

    /** Reads a model that may be unfinished, to be edited. */
    public LoadedModel read(Path file) throws InvalidModelException {
        LoadedModel loaded = formatOf(file).read(TextFiles.read(file));
        // An importer knows no code, and so names one as a file would.
        List<CodeSettings> codes = loaded.model().getCodes();
        for (int k = 0; loaded.account().isPresent() && k < codes.size(); k++) {
            if (codes.get(k) instanceof UninstalledCode code) {
                codes.set(
                        k,
                        formats.getFirst()
                                .read("{\"dovela\": 1, \"codes\": [" + code.getJson() + "]}")
                                .model()
                                .getCodes()
                                .getFirst());
            }
        }
        return loaded;
    }

    /** Whether a file's ending names Dovela's own format. */
    public boolean isOwn(Path file) throws InvalidModelException {
        return formatOf(file) == formats.getFirst();
    }

    /** Writes a model, all or nothing. A file that it replaces is kept with {@code .bak} after its name.
     *
     * @return what its format could not hold
     */
    public List<Problem> save(Model model, Path file) throws InvalidModelException {
        String content = formatOf(file)
                .write(model)
                .orElseThrow(() -> new InvalidModelException(Problem.general(text("file.readOnlyFormat"))));
        byte[] bytes = content.getBytes(formatOf(file).charset());
        try {
            if (Files.isRegularFile(file)) {
                TextFiles.replace(Path.of(file + ".bak"), stream -> Files.copy(file, stream));
            }
            TextFiles.replace(file, stream -> stream.write(bytes));
            return formatOf(file).unwritten(model);
        } catch (IOException e) {
            throw new InvalidModelException(Problem.general(TextFiles.cannotWrite(e)));
        }
    }

    /** The SHA-256 of a model as a {@code .dovela} file, in hexadecimal. */
    public String digest(Model model) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(formats.getFirst()
                                    .write(model)
                                    .orElseThrow()
                                    .getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private ModelFormat formatOf(Path file) throws InvalidModelException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (ModelFormat format : formats) {
            if (format.endings().stream().anyMatch(name::endsWith)) {
                return format;
            }
        }
        throw new InvalidModelException(Problem.general(text("file.unknownEnding", String.join(", ", endings()))));
    }
}
