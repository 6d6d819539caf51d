package io.github.bfojava.cli.training;

import io.github.bfojava.cli.cluster.Cargo;
import io.github.bfojava.cli.cluster.SparkOption;
import io.github.bfojava.cli.command.Surroundings;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.study.TrainerOptions;
import io.github.bfojava.cli.study.TuningStudy;
import io.github.bfojava.cli.terminal.CtrlC;
import io.github.bfojava.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code bfo tune}. */
@Command(
        name = "tune",
        description = "Tune the parameters of any program over a set of instances.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  bfo tune examples/relaxation/tuning.toml --workers 2 --report tuning.html")
public final class TuneCommand implements Callable<Integer> {
    @ParentCommand
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    Surroundings surroundings;

    @Parameters(paramLabel = "STUDY", description = "A study file with a table [tuning].")
    String file = "";

    @Mixin
    TrainerOptions options = new TrainerOptions();

    @Mixin
    SparkOption spark = new SparkOption();

    @Override
    public Integer call() {
        Path path = Values.path(file);
        TuningStudy study = TuningStudy.read(path);
        Terminal terminal = surroundings.terminal();
        TrainerOptions.Settings settings = options.over(study.keys(), 1);
        Cargo cargo = new Cargo(List.of(study.program()), List.of(path), study.instanceFiles(), settings.journal());
        Session session = new Session(settings, terminal, List.of(path), Optional.empty());
        study.warnings().forEach(terminal::warn);
        return CtrlC.interrupts(() -> {
            try {
                return spark.around(
                        surroundings,
                        settings.workers(),
                        cargo,
                        settings.trainer()::evaluator,
                        () -> session.show(
                                session.run(trainer -> trainer.tune(study.tuning()), true), Optional.empty()));
            } finally {
                study.program().close();
            }
        });
    }
}
