package io.github.bfojava.cli.training;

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

    @Override
    public Integer call() {
        Path path = Values.path(file);
        TuningStudy study = TuningStudy.read(path);
        Terminal terminal = surroundings.terminal();
        Session session = new Session(options.over(study.keys(), 1), terminal, List.of(path), Optional.empty());
        study.warnings().forEach(terminal::warn);
        return CtrlC.interrupts(() -> {
            try {
                return session.show(session.run(trainer -> trainer.tune(study.tuning()), true), Optional.empty());
            } finally {
                study.program().close();
            }
        });
    }
}
