package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Engine;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;

/** Runs one command, and turns every way in which it can end into an exit status. */
public final class CommandLine {
    private final Supplier<Engine> engine;
    private final String version;
    private final PrintStream out;
    private final PrintStream err;

    public CommandLine(Supplier<Engine> engine, String version, PrintStream out, PrintStream err) {
        this.engine = engine;
        this.version = version;
        this.out = out;
        this.err = err;
    }

    /** @param locale the language to use where the arguments ask for none */
    public int run(List<String> words, Locale locale) {
        var terminal = new Terminal(out, err, locale);
        try {
            Arguments arguments = Arguments.parse(words);
            terminal = new Terminal(out, err, language(arguments, locale));
            return run(arguments, terminal);
        } catch (UsageException e) {
            terminal.message(text("message.usage", e.reason()));
            return ExitStatus.BAD_INPUT;
        } catch (OutOfMemoryError e) {
            terminal.message(text("message.memory", Runtime.getRuntime().maxMemory() >> 20));
            return ExitStatus.FAULT;
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            terminal.message(text("message.fault"));
            e.printStackTrace(err);
            return ExitStatus.FAULT;
        } finally {
            out.flush();
        }
    }

    private static Locale language(Arguments arguments, Locale fallback) throws UsageException {
        Optional<String> language = arguments.value(Option.LANG);
        if (language.isPresent() && !List.of("es", "en").contains(language.get())) {
            throw new UsageException(text("usage.language", language.get()));
        }
        return language.map(Locale::of).orElse(fallback);
    }

    private int run(Arguments arguments, Terminal terminal) throws UsageException {
        if (arguments.value(Option.VERSION).isPresent()) {
            terminal.print("Dovela " + version);
            return ExitStatus.DONE;
        }
        String name = arguments.words().isEmpty() ? "" : arguments.words().getFirst();
        if (arguments.value(Option.HELP).isPresent() || name.equals("help")) {
            terminal.print(text("help"));
            return ExitStatus.DONE;
        }
        if (name.equals("features")) {
            return new FeaturesCommand(arguments, terminal).run();
        }
        Command command = switch (name) {
            case "analyze" -> new AnalyzeCommand(arguments, terminal);
            case "check" -> new CheckCommand(arguments, terminal);
            case "report" -> new ReportCommand(arguments, terminal, version);
            case "design" -> new DesignCommand(arguments, terminal);
            case "convert" -> new ConvertCommand(arguments, terminal);
            default -> throw new UsageException(text("usage.unknownCommand", name));
        };
        return run(command, arguments.words().get(1), terminal);
    }

    private int run(Command command, String file, Terminal terminal) throws UsageException {
        Engine installed = engine.get();
        LoadedModel loaded;
        try {
            loaded = installed.files().open(Arguments.path(file));
        } catch (InvalidModelException e) {
            terminal.report(file, e.problems());
            return ExitStatus.BAD_INPUT;
        }
        terminal.warn(file, command.givesAccount() && loaded.account().isPresent() ? List.of() : loaded.warnings());
        try {
            return command.run(installed, loaded, warnings -> terminal.warn(file, loaded.locate(warnings)));
        } catch (InvalidModelException e) {
            terminal.report(file, loaded.locate(e.problems()));
            return ExitStatus.BAD_INPUT;
        } catch (UnstableException e) {
            terminal.report(file, List.of(loaded.locate(e.problem())));
            return ExitStatus.UNSTABLE;
        }
    }
}
