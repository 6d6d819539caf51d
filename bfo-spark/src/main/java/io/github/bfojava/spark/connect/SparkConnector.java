package io.github.bfojava.spark.connect;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.internal.cluster.Connection;
import io.github.bfojava.api.internal.cluster.Connector;
import io.github.bfojava.spark.SparkEvaluator;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;

/** Starts a Spark context for the command. Each setting here yields to the user's own spark.* property. */
public final class SparkConnector implements Connector {
    private static final int REGISTRATION_SECONDS = 20;

    @Override
    public Connection connect(String master, OptionalInt workers, List<Path> plugins) throws InterruptedException {
        SparkConf conf = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "bfo")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        boolean standalone = master.startsWith(Masters.STANDALONE);
        if (standalone || master.startsWith("local")) {
            InetAddress address = standalone ? Masters.reach(master) : InetAddress.getLoopbackAddress();
            // Nothing on another machine has any business with the driver of a master on this one's loopback.
            if (address.isLoopbackAddress()) {
                conf.setIfMissing("spark.driver.host", address.getHostAddress());
            }
        }
        if (standalone && workers.orElse(0) > 0) {
            limitCores(conf, workers.getAsInt());
        }
        JavaSparkContext spark = start(conf, master, standalone ? REGISTRATION_SECONDS : Long.MAX_VALUE);
        Open open = new Open(spark, SparkEvaluator.on(spark));
        try {
            if (!spark.isLocal() && System.getProperty("SPARK_SUBMIT") == null) {
                List.of(JavaSparkContext.jarOfClass(SparkConnector.class)).forEach(spark::addJar);
            }
            plugins.forEach(plugin -> spark.addJar(Jars.copy(plugin).toUri().toString()));
        } catch (RuntimeException e) {
            open.close();
            throw e;
        }
        return open;
    }

    /** Asks a standalone master for just enough whole executors to run so many tasks at once. */
    static void limitCores(SparkConf conf, int tasks) {
        int perTask = cores(conf, "spark.task.cpus", 1);
        int perExecutor = cores(conf, "spark.executor.cores", perTask);
        if (perTask > 1) {
            // The master might otherwise spread the cores so thinly that no executor has enough for a task.
            conf.setIfMissing("spark.executor.cores", Integer.toString(perExecutor));
        }
        long executors = (tasks - 1) / Math.max(1, perExecutor / perTask) + 1L;
        conf.setIfMissing("spark.cores.max", Long.toString(executors * perExecutor));
    }

    private static int cores(SparkConf conf, String property, int otherwise) {
        String given = conf.get(property, Integer.toString(otherwise)).strip();
        if (!given.matches("[1-9]\\d{0,4}")) {
            throw new BadInputException(property + ": expected a number of cores, not '" + given + "'.");
        }
        return Integer.parseInt(given);
    }

    /** On a thread of its own, because Spark's wait for the master can be neither shortened nor interrupted cleanly. */
    private static JavaSparkContext start(SparkConf conf, String master, long seconds) throws InterruptedException {
        FutureTask<JavaSparkContext> starting = new FutureTask<>(() -> new JavaSparkContext(conf));
        Thread thread = new Thread(starting, "bfo-spark-start");
        thread.setDaemon(true);
        thread.start();
        try {
            // On a busy machine Spark is slow to load, which is no fault of the master.
            while (!starting.isDone() && SparkEnv.get() == null) {
                Thread.sleep(50);
            }
            return starting.get(seconds, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new BadInputException(
                    "No Spark master answered at " + master + " within " + seconds + " seconds. Check that this is its"
                            + " own port, not that of its web page, and that it runs the same version of Spark.",
                    e);
        } catch (ExecutionException e) {
            String reason =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            throw new BadInputException(
                    "Spark cannot start with the master '" + master + "': "
                            + reason.lines().findFirst().orElse(""),
                    e);
        }
    }

    private record Open(JavaSparkContext spark, SparkEvaluator evaluator) implements Connection {
        @Override
        public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results)
                throws InterruptedException {
            evaluator.evaluate(problem, trials, results);
        }

        @Override
        public boolean isLocal() {
            return spark.isLocal();
        }

        @Override
        public void close() {
            boolean interrupted = Thread.interrupted();
            spark.stop();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
