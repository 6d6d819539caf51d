package io.github.bfojava.cli.cluster;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.cluster.Connection;
import io.github.bfojava.api.internal.cluster.Connector;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Surroundings;
import io.github.bfojava.cli.program.Luggage;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.study.RunSettings;
import io.github.bfojava.cli.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --spark}. Spark is on the class path only if the launcher or spark-submit put it there. */
public final class SparkOption {
    private static final String NO_SPARK =
            "--spark needs Spark. Use ./bfo from the checkout, or give bfo-spark/target/bfo-spark.jar to spark-submit.";

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark: spark://HOST:PORT, or local[4] to try it.")
    @Nullable
    String master = System.getProperty("SPARK_SUBMIT") == null ? null : System.getProperty("spark.master");

    /** Connects to the cluster; null if none was asked for. */
    public @Nullable Connection connect(Surroundings surroundings, OptionalInt workers) throws InterruptedException {
        if (master == null) {
            return null;
        }
        try {
            return ServiceLoader.load(Connector.class)
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(NO_SPARK))
                    .connect(master, workers, surroundings.plugins());
        } catch (ServiceConfigurationError | NoClassDefFoundError e) {
            throw new BadInputException(NO_SPARK + " (" + e + ")", e);
        }
    }

    /**
     * Does work with the optimizer of the settings, which evaluates on the cluster if there is one.
     *
     * @param folder that of the study's file, if it has one
     */
    public int optimize(
            Surroundings surroundings, Study study, Optional<Path> folder, RunSettings settings, IntSupplier work) {
        try (Connection cluster = connect(surroundings, OptionalInt.of(settings.workers()))) {
            if (cluster != null) {
                if (settings.workers() == 1) {
                    surroundings.terminal().warn("Spark gets one evaluation at a time. Ask for more with --workers.");
                }
                if (!cluster.isLocal()) {
                    pack(study.programs(), folder, settings, surroundings);
                }
                settings.optimizer().evaluator(cluster);
            }
            return work.getAsInt();
        } catch (InterruptedException e) {
            return ExitStatus.INTERRUPTED;
        }
    }

    private static void pack(List<Program> programs, Optional<Path> folder, RunSettings settings, Surroundings place) {
        Luggage luggage = new Luggage(StudyFiles.choose(
                programs.stream().map(Program::command).toList(),
                folder,
                settings.files().journal().stream().toList(),
                place.terminal()::warn));
        programs.forEach(program -> program.carry(luggage));
    }
}
