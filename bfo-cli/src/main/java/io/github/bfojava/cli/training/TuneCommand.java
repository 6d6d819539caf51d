package io.github.bfojava.cli.training;

import io.github.bfojava.cli.cluster.ProgramsToShip;
import io.github.bfojava.cli.cluster.SparkOption;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.irace.Scenario;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.settings.TrainerOptions;
import io.github.bfojava.cli.study.TuningStudy;
import io.github.bfojava.cli.terminal.CtrlC;
import io.github.bfojava.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bfo tune}. */
@Command(
        name = "tune",
        description = "Tune the parameters of any program over a set of instances.",
        sortOptions = false,
        footer = {
            "%nThe study's variables are the parameters, and their starts are what the gain is measured against."
                    + " Its command gets {instance}, and [tuning] lists the instances, as in"
                    + " instances = [\"cases/*.txt\"]. The cost of a run is what it prints, or with cost = \"time\""
                    + " its seconds. A program that draws random numbers also gets {seed}.",
            "%nExamples:",
            "  bfo tune examples/annealer/scenario.txt --journal runs.jsonl",
            "  bfo tune examples/relaxation/tuning.toml --workers 2 --report tuning.html"
        })
public final class TuneCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "A study file with a table [tuning], or a scenario of irace.")
    String file = "";

    @Option(names = "--solver", paramLabel = "NAME", description = "The solver that searches (default bfo).")
    @Nullable
    String solver;

    @Mixin
    TrainerOptions options = new TrainerOptions();

    @Mixin
    SparkOption spark = new SparkOption();

    @Override
    public Integer call() {
        Path path = Values.path(file);
        TuningStudy study = Scenario.recognizes(path) ? Scenario.read(path) : TuningStudy.read(path);
        Terminal terminal = surroundings.terminal();
        Section own = new Section("");
        own.putOption("solver", solver);
        TrainerOptions.Settings settings = options.over(study.keys().overriddenBy(own), 1);
        settings.checkOutputs(
                Optional.empty(),
                Stream.concat(Stream.of(path), study.files().stream()).toList());
        ProgramsToShip toShip =
                new ProgramsToShip(List.of(study.program()), List.of(path), study.files(), settings.journal());
        TrainerRun run = new TrainerRun(settings, terminal);
        study.warnings().forEach(terminal::warn);
        return CtrlC.interrupts(() -> {
            try {
                study.program().keptFolders().open(settings.journal());
                return spark.around(surroundings, settings.workers(), toShip, settings.trainer()::evaluator, () -> {
                    Findings findings = run.search(trainer -> trainer.tune(study.tuning()), true);
                    run.show(findings, Optional.empty());
                    if (!findings.isCutShort()) {
                        study.program().keptFolders().won(findings.result().point());
                    }
                    return run.finish(findings);
                });
            } finally {
                study.program().close();
            }
        });
    }
}
