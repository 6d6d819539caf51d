package io.github.bfojava.spark;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.ProblemCatalog;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Times batches of a function that costs nothing. "cluster-check overhead" runs it with a master and our jar. */
public final class Overhead {
    private static final int WARM_UP = 100;
    private static final int BATCHES = 30;

    private Overhead() {}

    public static void main(String[] args) throws InterruptedException {
        long began = System.nanoTime();
        SparkConf conf = new SparkConf()
                .setMaster(args[0])
                .setAppName("overhead")
                .set("spark.jars", args[1])
                .set("spark.ui.enabled", "false");
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            SparkEvaluator evaluator = SparkEvaluator.on(spark);
            Problem problem = ProblemCatalog.load().problem("cutest/HS5");
            millis(evaluator, problem, 4, 1);
            System.out.printf(Locale.ROOT, "Start and first batch: %.1f s%n", (System.nanoTime() - began) / 1e9);
            millis(evaluator, problem, 4, WARM_UP);
            for (int size : List.of(1, 4, 32)) {
                double median = millis(evaluator, problem, size, BATCHES)[BATCHES / 2];
                System.out.printf(Locale.ROOT, "A batch of %d: %.0f ms%n", size, median);
            }
        }
    }

    /** The times of some batches, in ascending order. */
    private static double[] millis(SparkEvaluator evaluator, Problem problem, int size, int batches)
            throws InterruptedException {
        List<Trial> trials = IntStream.rangeClosed(1, size)
                .mapToObj(number -> Trial.of(number, problem.start()))
                .toList();
        double[] millis = new double[batches];
        for (int i = 0; i < batches; i++) {
            long began = System.nanoTime();
            evaluator.evaluate(problem, trials, (_, _) -> {});
            millis[i] = (System.nanoTime() - began) / 1e6;
        }
        Arrays.sort(millis);
        return millis;
    }
}
