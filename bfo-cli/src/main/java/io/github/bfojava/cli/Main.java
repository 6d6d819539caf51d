package io.github.bfojava.cli;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.cli.asktell.AskCommand;
import io.github.bfojava.cli.asktell.TellCommand;
import io.github.bfojava.cli.benchmark.BenchCommand;
import io.github.bfojava.cli.benchmark.ProfileCommand;
import io.github.bfojava.cli.catalog.EvalCommand;
import io.github.bfojava.cli.catalog.ProblemsCommand;
import io.github.bfojava.cli.check.CheckCommand;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Surroundings;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.command.Version;
import io.github.bfojava.cli.serve.ServeCommand;
import io.github.bfojava.cli.serve.Server;
import io.github.bfojava.cli.solve.ReportCommand;
import io.github.bfojava.cli.solve.SolveCommand;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.cli.training.TrainCommand;
import io.github.bfojava.cli.training.TuneCommand;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code bfo} command: picks the subcommand, and turns what goes wrong into a message and an exit status. */
@Command(
        name = "bfo",
        description = "Optimizes a costly function or program without derivatives.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            SolveCommand.class,
            CheckCommand.class,
            AskCommand.class,
            TellCommand.class,
            ServeCommand.class,
            BenchCommand.class,
            ProfileCommand.class,
            TrainCommand.class,
            TuneCommand.class,
            ReportCommand.class,
            ProblemsCommand.class,
            EvalCommand.class,
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  bfo solve --problem cutest/HS5",
            "  bfo solve examples/insulation/study.toml",
            "  bfo solve --var x=0..2 --var n:int=1..8 -- python3 sim.py {x} {n}",
            "  bfo solve --help"
        })
public final class Main implements Callable<Integer>, Surroundings {
    private Terminal terminal;
    private final Set<Path> plugins = new LinkedHashSet<>();
    private ClassLoader loader = Main.class.getClassLoader();
    private @Nullable ProblemCatalog catalog;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs the command and ends the process. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = Terminal.system();
        // What a plug-in prints must not mix with results.
        System.setOut(System.err);
        System.exit(run(terminal, args));
    }

    /** Runs the command and returns its exit status. */
    public static int run(Terminal terminal, String... args) {
        // A client waits for its first point, and setting up the parser of options would be much of that wait.
        if (args.length == 1 && args[0].equals("serve")) {
            return new Server(terminal).serve();
        }
        Main main = new Main(terminal);
        CommandLine line = new CommandLine(main)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((e, _) -> main.refuse(e))
                .setExecutionExceptionHandler((e, _, _) -> main.report(e))
                .setExecutionStrategy(main::execute);
        readValuesAsKeys(line);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().usageMessage().abbreviateSynopsis(true));
        line.getCommandSpec().version("bfo " + Version.text());
        int status = line.execute(args);
        terminal.out().flush();
        terminal.err().flush();
        return status;
    }

    /** So an option of any type takes what a key of a study file does, and is refused in the same words. */
    private static void readValuesAsKeys(CommandLine line) {
        line.registerConverter(int.class, Values::count)
                .registerConverter(Integer.class, Values::count)
                .registerConverter(Long.class, Values::whole)
                .registerConverter(Double.class, Values::number)
                .registerConverter(Path.class, Values::path);
    }

    /** A setter, because picocli starts a new list after the subcommand's name. */
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            scope = ScopeType.INHERIT,
            description = "Add the problems of a jar or class folder. May be repeated.")
    void addPlugins(List<Path> given) {
        plugins.addAll(given);
    }

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the trace of what a plug-in throws.")
    void debug(boolean wanted) {
        terminal = wanted ? terminal.debugging() : terminal;
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    @Override
    public ProblemCatalog catalog() {
        if (catalog == null) {
            catalog = ProblemCatalog.load(loader);
        }
        return catalog;
    }

    @Override
    public List<Path> plugins() {
        return List.copyOf(plugins);
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(terminal.err());
        return ExitStatus.BAD_INPUT;
    }

    private int execute(CommandLine.ParseResult parsed) {
        try {
            parsed.originalArgs().forEach(Main::refuseGarbled);
            loader = Plugins.loader(plugins);
            return new CommandLine.RunLast().execute(parsed);
        } catch (BadInputException e) {
            return report(e);
        } catch (LinkageError e) {
            terminal.warn("A class cannot be loaded: " + e + "\n" + terminal.whereThrown(e)
                    + "\nGive each library of a plug-in with a further --plugin.");
            return ExitStatus.BROKEN_OFF;
        } catch (OutOfMemoryError _) {
            terminal.warn("Java has run out of its " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory. Give it more, as with JAVA_OPTS=-Xmx4g.");
            return ExitStatus.BROKEN_OFF;
        }
    }

    /** Java reads arguments in the locale's encoding, and puts this mark for the bytes that are not in it. */
    private static void refuseGarbled(String argument) {
        if (argument.contains("\uFFFD")) {
            throw new BadInputException("The argument '" + argument + "' is not in the locale's encoding."
                    + " Use an installed UTF-8 locale, as with LC_ALL=C.UTF-8.");
        }
    }

    private int refuse(ParameterException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        String message = String.valueOf(e.getMessage());
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            message = word.startsWith("-")
                    ? unknown("option", word, command.optionsMap().keySet())
                    : command.subcommands().isEmpty()
                            ? "The argument '" + word + "' is not expected."
                            : unknown("command", word, command.subcommands().keySet());
        } else if (e.getCause() instanceof BadInputException cause && e.getArgSpec() != null) {
            String name = e.getArgSpec() instanceof CommandLine.Model.OptionSpec option
                    ? option.longestName()
                    : e.getArgSpec().paramLabel();
            message = name + ": " + cause.getMessage();
        }
        terminal.warn(message);
        terminal.err().println("See '" + command.qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    private static String unknown(String kind, String word, Collection<String> known) {
        return "There is no " + kind + " '" + word + "'. The nearest is '"
                + Spelling.nearest(word.replaceFirst("=.*", ""), known).orElseThrow() + "'.";
    }

    private int report(Exception e) {
        if (e instanceof BadInputException) {
            terminal.warn(String.valueOf(e.getMessage()));
            if (terminal.debug()) {
                e.printStackTrace(terminal.err());
            }
            return ExitStatus.BAD_INPUT;
        }
        if (e instanceof UncheckedIOException) {
            terminal.warn(String.valueOf(e.getMessage()));
            return ExitStatus.BROKEN_OFF;
        }
        if (e instanceof InterruptedException) {
            terminal.warn("Interrupted.");
            return ExitStatus.INTERRUPTED;
        }
        terminal.warn("This is a fault in bfo itself. Please report it with the lines below.");
        e.printStackTrace(terminal.err());
        return ExitStatus.INTERNAL_ERROR;
    }
}
