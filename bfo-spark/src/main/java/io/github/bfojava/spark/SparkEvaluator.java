package io.github.bfojava.spark;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * Runs each evaluation as a Spark job with one task. The context stays the caller's to stop, and there is nothing else
 * to close. Several runs may share one evaluator, also at the same time.
 *
 * <p>A problem is serialized when it is first evaluated, and each executor keeps one copy of it.
 */
public final class SparkEvaluator implements Evaluator {
    private final JavaSparkContext spark;

    /** When a problem is no longer in use, Spark's cleaner removes its broadcast. */
    private final Map<Problem, Broadcast<byte[]>> sent = new WeakHashMap<>();

    private @Nullable Broadcast<byte[]> latest;

    private SparkEvaluator(JavaSparkContext spark) {
        this.spark = spark;
    }

    /** An evaluator on a context. For a {@code SparkSession}, give its {@code sparkContext()}. */
    public static SparkEvaluator on(SparkContext context) {
        return on(JavaSparkContext.fromSparkContext(context));
    }

    /** An evaluator on a context. */
    public static SparkEvaluator on(JavaSparkContext context) {
        return new SparkEvaluator(context);
    }

    /**
     * {@inheritDoc}
     *
     * @throws BadInputException if the problem cannot be serialized, or an executor cannot load it
     * @throws UncheckedIOException if Spark gives up, as when its context is stopped
     */
    @Override
    public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results)
            throws InterruptedException {
        if (trials.isEmpty()) {
            return;
        }
        List<Trial> lost = new ArrayList<>();
        List<byte[]> serialized = trials.stream().map(Serialization::serialize).toList();
        BatchJobs.run(spark, serialized, task(problem), (reply, position) -> {
            switch (reply) {
                case Reply.Evaluated(Outcome outcome) -> results.accept(trials.get(position), outcome);
                case Reply.Unusable(String reason) ->
                    throw new BadInputException("A Spark executor cannot evaluate the problem: " + reason);
                case Reply.Lost loss
                when trials.size() == 1 ->
                    results.accept(
                            trials.getFirst(),
                            Outcome.failed("executor lost", "all " + loss.attempts() + " attempts were lost"));
                default -> lost.add(trials.get(position));
            }
        });
        // A point that crashes its executor takes the others there with it, so each is judged alone.
        for (Trial trial : lost) {
            evaluate(problem, List.of(trial), results);
        }
    }

    private EvaluationTask task(Problem problem) {
        try {
            return new EvaluationTask(broadcast(problem));
        } catch (IllegalStateException e) {
            throw BatchJobs.brokenOff(e);
        }
    }

    private synchronized Broadcast<byte[]> broadcast(Problem problem) {
        return sent.computeIfAbsent(problem, _ -> {
            byte[] bytes = Serialization.serialize(problem);
            // A caller may wrap the same problem anew for each batch, as a run with a timeout does.
            if (latest == null || !Arrays.equals(latest.value(), bytes)) {
                latest = spark.broadcast(bytes);
            }
            return latest;
        });
    }
}
