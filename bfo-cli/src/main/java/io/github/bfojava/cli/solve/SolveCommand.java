package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.cli.cluster.ProgramsToShip;
import io.github.bfojava.cli.cluster.SparkOption;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.cli.settings.OutputOptions;
import io.github.bfojava.cli.settings.RunOptions;
import io.github.bfojava.cli.settings.RunSettings;
import io.github.bfojava.cli.settings.WarmStart;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.study.StudyOptions;
import io.github.bfojava.cli.terminal.CtrlC;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.multilevel.MultilevelResult;
import io.github.bfojava.report.internal.view.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bfo solve}. */
@Command(
        name = "solve",
        description = "Optimize a program or a built-in problem.",
        sortOptions = false,
        customSynopsis = {
            "bfo solve STUDY [OPTIONS]",
            "       bfo solve --var VARIABLE... [OPTIONS] -- COMMAND...",
            "       bfo solve FILE.SIF [--sif-parameter NAME=VALUE]... [OPTIONS]",
            "       bfo solve --problem ID [OPTIONS]"
        },
        footer = {
            "%nThe program gets each {name} in its command replaced by the value, or else a file with the values"
                    + " as its last argument. It prints the objective on its last line. With --min, --max or"
                    + " --subject-to, it prints its outputs as name = value, name: value or JSON.",
            "%nExit status: 0 a usable result, 1 nothing succeeded or nothing was feasible, 2 bad input,"
                    + " 74 the run could not go on, 130 interrupted.",
            "%nExamples:",
            "  bfo solve --problem cutest/HS5",
            "  bfo solve examples/insulation/study.toml --workers 4 --journal run.jsonl",
            "  bfo solve param.txt",
            "  bfo solve study.toml --warm-start earlier.csv --report run.html",
            "  bfo solve --var x=0..2 --var n:int=1..8 -- python3 sim.py {x} {n}",
            "  bfo solve --var d=1..9 --template in.txt=in.tmpl --min mass --subject-to 'stress <= 200' -- ./sim",
            "  bfo solve --var level:int=1..9 --min size --min seconds --front front.csv -- ./pack {level}",
            "  bfo solve --var rate:log=1e-5..1 --maximize --timeout 5m -- ./train {rate}"
        })
public final class SolveCommand extends Subcommand {
    @Mixin
    StudyOptions studyOptions = new StudyOptions();

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Mixin
    SparkOption spark = new SparkOption();

    @Mixin
    OutputOptions outputs = new OutputOptions();

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    @Override
    public Integer call() {
        Study study = studyOptions.read(surroundings);
        RunSettings settings = runOptions.over(outputs.over(study.run()));
        settings.files().checkOutputs(studyOptions.files());
        study.setup().accept(settings);
        study.warnings().forEach(surroundings.terminal()::warn);
        return CtrlC.interrupts(() -> {
            try (study) {
                study.keptFolders().open(settings.files().journal());
                ProgramsToShip toShip = new ProgramsToShip(
                        study.programs(),
                        studyOptions.studyFiles(),
                        List.of(),
                        settings.files().journal());
                return spark.around(
                        surroundings,
                        settings.workers(),
                        toShip,
                        settings.optimizer()::evaluator,
                        () -> solve(study, settings));
            }
        });
    }

    private int solve(Study study, RunSettings settings) {
        Terminal terminal = surroundings.terminal();
        List<Evaluation> given = WarmStart.load(study.problem(), settings, terminal);
        if (settings.files().journal().isEmpty() && !study.programs().isEmpty()) {
            terminal.warn("No journal is kept. With --journal run.jsonl, a run that is cut off can be resumed.");
        }
        try (Reporting reporting = new Reporting(study, settings, given)) {
            Summary summary = run(study, settings, reporting);
            Result result = summary.run().result();
            // After Ctrl-C the report is still written, and the flag would close its file.
            Thread.interrupted();
            return reporting.write(summary, terminal)
                    ? ExitStatus.of(result.stopReason(), result.isFeasible())
                    : ExitStatus.BROKEN_OFF;
        }
    }

    private Summary run(Study study, RunSettings settings, Reporting reporting) {
        Terminal terminal = surroundings.terminal();
        Optional<MultilevelResult> answer;
        Result result;
        long resumed;
        BestFolder best = new BestFolder(study);
        try (ProgressDisplay display = ProgressDisplay.start(terminal, "evaluations", settings.budget())) {
            RunDisplay listener =
                    new RunDisplay(display, settings.files(), study.problem().senses());
            Optimizer optimizer =
                    settings.optimizer().listener(listener).listener(best).build();
            answer = study.levels().map(levels -> levels.solve(optimizer));
            result = answer.map(MultilevelResult::result).orElseGet(() -> optimizer.solve(study.problem()));
            resumed = listener.resumed();
        }
        Optional<Path> folder = best.after(result);
        Summary summary = reporting.explain(result);
        terminal.out().println(json ? ResultJson.of(summary, answer, folder) : ResultText.of(summary, folder));
        nextStep(result, settings.files().journal(), resumed).ifPresent(terminal::warn);
        return summary;
    }

    private static Optional<String> nextStep(Result result, Optional<Path> journal, long resumed) {
        StopReason stop = result.stopReason();
        if (journal.isEmpty()) {
            return stop == StopReason.INTERRUPTED
                    ? Optional.of("This run cannot be resumed, because it had no --journal.")
                    : Optional.empty();
        }
        if (stop == StopReason.BUDGET && result.evaluations() <= resumed) {
            return Optional.of("What " + journal.get() + " holds counts against the budget. Raise it to go on.");
        }
        return stop == StopReason.INTERRUPTED || stop == StopReason.TIME || stop == StopReason.ERROR
                ? Optional.of("To resume from " + journal.get() + ", run the same command again.")
                : Optional.empty();
    }
}
