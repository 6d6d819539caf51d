package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.command.SifOptions;
import io.github.bfojava.cli.command.Surroundings;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.keys.TomlFile;
import io.github.bfojava.cli.nomad.NomadStudy;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.settings.RunOptions;
import io.github.bfojava.cli.settings.TrainingJournals;
import io.github.bfojava.engine.Journal;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to solve. This is the one place that picks a reader. */
public final class StudyOptions {
    @Parameters(
            paramLabel = "STUDY | -- COMMAND",
            hideParamSyntax = true,
            description =
                    "A study file, a NOMAD parameter file or a SIF file. With --var, the program and its arguments.")
    List<String> words = new ArrayList<>();

    @Option(names = "--problem", paramLabel = "ID", description = "A problem from 'bfo problems'.")
    @Nullable
    String problem;

    @Option(
            names = "--var",
            paramLabel = "VARIABLE",
            description = {
                "A variable of the program. May be repeated.",
                "  width=0.1..2        real; a bound may be left out",
                "  layers:int=1..8     integer",
                "  material=steel,oak  categorical",
                "  C:values=1,1.5,2.2  one of these numbers",
                "  rate:log=1e-6..1    searched by ratios",
                "  gap=0..5,step=0.5,start=2"
            })
    List<String> vars = new ArrayList<>();

    @Option(
            names = "--when",
            paramLabel = "NAME: CONDITION",
            description = "The variable counts only where this holds, as in 'depth: model == \"tree\"'.")
    List<String> conditions = new ArrayList<>();

    @Mixin
    ObjectiveOptions objective = new ObjectiveOptions();

    @Mixin
    SifOptions sif = new SifOptions();

    private enum Use {
        SOLVE,
        CHECK,
        ASK_AND_TELL
    }

    /** Reads the study. */
    public Study read(Surroundings surroundings) {
        return read(surroundings, Use.SOLVE);
    }

    /** Reads the study. That of a tuning becomes that of a run on its first instance. */
    public Study readForCheck(Surroundings surroundings) {
        return read(surroundings, Use.CHECK);
    }

    /** Reads a study file of any kind, with no option. */
    public static Study read(Path file, Surroundings surroundings) {
        StudyOptions options = new StudyOptions();
        options.words.add(file.toString());
        return options.read(surroundings);
    }

    /** Reads a TOML study file, with no option. */
    public static Study readProgram(Path file) {
        return new StudyOptions().fromToml(file, Use.SOLVE);
    }

    /** Reads the tables of a study without levels, whose points the user evaluates. */
    public static Study readForServe(Section tables) {
        if (tables.has("level")) {
            throw tables.refuse("level", "A study with levels needs 'bfo solve', or 'bfo ask' and 'bfo tell'.");
        }
        return ProgramStudy.read(tables, new File("").getAbsoluteFile(), false);
    }

    /** Whether a file is one of saved parameters, which may lie among study files. */
    public static boolean holdsParameters(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")
                && ProgramStudy.holdsParameters(TomlFile.read(file));
    }

    /** Whether the arguments say what to solve. */
    public boolean isGiven() {
        return problem != null || !vars.isEmpty() || !words.isEmpty();
    }

    /** Reads a study whose points the user evaluates, so that it needs no command. Its journal can stand for it. */
    public Study readForAskTell(Surroundings surroundings, RunOptions run) {
        if (isGiven()) {
            return read(surroundings, Use.ASK_AND_TELL);
        }
        Path journal = run.over(new Section("")).files().requireJournal();
        if (!Files.exists(journal)) {
            throw new BadInputException(journal + ": there is no such journal. To begin one, say what to solve:"
                    + " one study file, or --problem ID, or a --var for each variable.");
        }
        return fromJournal(journal);
    }

    /** The files that the arguments name, which no output may replace. */
    public List<Path> files() {
        return words.stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    /** The study's file, if it has one. Unlike a command's files, it makes its folder part of the study. */
    public List<Path> studyFiles() {
        return vars.isEmpty() ? files() : List.of();
    }

    /** Takes away the arguments that are not the study file, which only the first can be. */
    public List<String> takeArguments(Predicate<String> isArgument) {
        int files = problem != null || !vars.isEmpty() || words.isEmpty() || isArgument.test(words.getFirst()) ? 0 : 1;
        List<String> arguments = List.copyOf(words.subList(files, words.size()));
        words = words.subList(0, files);
        return arguments;
    }

    private Study read(Surroundings surroundings, Use use) {
        boolean runsHere = use != Use.ASK_AND_TELL;
        Optional<Problem> fromSif =
                vars.isEmpty() ? sif.readWithStructure(problem, words) : sif.readWithStructure(null, List.of());
        if (fromSif.isPresent()) {
            only(List.of(), "This option is for programs, not for SIF files.");
            return Study.of(fromSif.get());
        }
        if (problem != null) {
            if (!vars.isEmpty() || !words.isEmpty()) {
                throw new BadInputException("--problem cannot be combined with a study file, --var or a command.");
            }
            only(List.of(), "This option is for programs, not for --problem.");
            return Study.of(surroundings.catalog().problem(problem));
        }
        if (!vars.isEmpty()) {
            if (words.isEmpty()
                    ? runsHere
                    : words.getFirst().toLowerCase(Locale.ROOT).endsWith(".toml")) {
                throw new BadInputException("--var takes the place of a study file, and needs a command after --,"
                        + " as in: --var x=0..1 -- python3 sim.py {x}");
            }
            return fromTables(tables(), new File("").getAbsoluteFile(), runsHere);
        }
        if (words.size() != 1) {
            throw new BadInputException("Say what to solve: one study file, or --problem ID,"
                    + " or a --var for each variable and a command after --.");
        }
        Path file = Values.path(words.getFirst());
        return NomadStudy.recognizes(file) ? fromNomad(file, runsHere) : fromToml(file, use);
    }

    private Study fromToml(Path file, Use use) {
        Section tables = ProgramStudy.tables(file);
        Path home = file.toAbsolutePath().resolveSibling("");
        return fromTables(
                use == Use.CHECK && tables.has("tuning") ? TuningStudy.firstRun(tables, home) : tables,
                home.toFile(),
                use != Use.ASK_AND_TELL);
    }

    private Study fromJournal(Path file) {
        Journal journal = Journal.read(file);
        if (TrainingJournals.recognizes(journal)) {
            throw new BadInputException(file + ": this journal holds the runs of 'bfo train' or 'bfo tune'.");
        }
        Problem known = journal.problem();
        Section keys = objective.over(new Section(""), new File("")).section("objective");
        // Journals of the first release do not say these two.
        return Study.of(known.toBuilder()
                .residuals(keys.has("residuals") ? Statement.count(keys, "residuals") : known.residuals())
                .noisy(objective.noisy || known.isNoisy())
                .build(known.senses(), Study.EVALUATED_ELSEWHERE));
    }

    private Study fromNomad(Path file, boolean runsHere) {
        Section keys = only(List.of("timeout", "noisy"), "This option is not for NOMAD parameter files.");
        NomadStudy nomad = new NomadStudy(
                file,
                keys.get("timeout", Values::time).orElse(Program.FOREVER),
                objective.noisy,
                runsHere ? Optional.empty() : Optional.of(Study.EVALUATED_ELSEWHERE));
        Section run = new Section("");
        nomad.putRunKeys(run::put);
        return new Study(
                nomad.problem(),
                run,
                nomad.programs(),
                nomad.warnings(),
                settings -> nomad.prepare(settings.optimizer(), settings.budget()),
                Optional.empty());
    }

    private Study fromTables(Section tables, File home, boolean runsHere) {
        return ProgramStudy.read(objective.over(WhenOption.over(tables, conditions), home), home, runsHere);
    }

    /** What a study file with these variables and this command would hold. */
    private Section tables() {
        Section command = new Section("");
        command.putOptions("command", words, "");
        Section tables = new Section("");
        tables.put("objective", command, "");
        tables.put("variable", vars.stream().map(VarOption::parse).toList(), "--var");
        return tables;
    }

    /** Refuses the options of a program's study, but for those of some keys, which it gives. */
    private Section only(List<String> keys, String reason) {
        if (!conditions.isEmpty()) {
            throw new BadInputException("--when: " + reason);
        }
        return objective.only(keys, reason);
    }
}
