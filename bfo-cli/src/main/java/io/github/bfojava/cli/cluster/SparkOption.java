package io.github.bfojava.cli.cluster;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.cluster.Connection;
import io.github.bfojava.api.internal.cluster.Connector;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Surroundings;
import java.util.OptionalInt;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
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
            description = {"Run on Apache Spark, with a master such as", "spark://HOST:PORT or local[4]."})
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
     * Does work that returns an exit status, while the cluster is open if there is one.
     *
     * @param user is first given the cluster's evaluator
     */
    public int around(
            Surroundings surroundings, int workers, ProgramsToShip toShip, Consumer<Evaluator> user, IntSupplier work) {
        try (Connection cluster = connect(surroundings, OptionalInt.of(workers))) {
            if (cluster != null) {
                if (workers == 1) {
                    surroundings.terminal().warn("Spark gets one evaluation at a time. Ask for more with --workers.");
                }
                if (!cluster.isLocal()) {
                    toShip.attachFiles(surroundings.terminal()::warn);
                }
                user.accept(cluster);
            }
            return work.getAsInt();
        } catch (InterruptedException _) {
            return ExitStatus.INTERRUPTED;
        }
    }
}
