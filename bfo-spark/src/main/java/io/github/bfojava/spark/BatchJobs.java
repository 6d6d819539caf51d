package io.github.bfojava.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * The Spark jobs of a batch, one for each trial. So Spark counts each trial's losses and gives up on it alone, and it
 * starts no speculative copy, which would pay for an evaluation twice.
 */
final class BatchJobs {
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

    /** How Spark says that it gave up on a task for its losses. One loss is never blamed on the trial. */
    private static final Pattern LOST_TOO_OFTEN = Pattern.compile(
            "failed (?!1 )(\\d+) times, most recent failure: .*(?:ExecutorLostFailure|CancellationException)");

    /** How often to look whether a job has broken off. A reply is noticed at once. */
    private static final long POLL_MILLIS = 200;

    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();

    /** By the positions of their trials. */
    private final Map<Integer, SimpleFutureAction<BoxedUnit>> outstanding = new HashMap<>();

    private final ObjIntConsumer<Reply> recipient;

    private static final class Arrival {
        final int position;
        final byte[] reply;

        Arrival(int position, byte[] reply) {
            this.position = position;
            this.reply = reply;
        }
    }

    private BatchJobs(ObjIntConsumer<Reply> recipient) {
        this.recipient = recipient;
    }

    /** Gives each reply with its trial's position, on this thread. If that ends early, the rest is cancelled. */
    static void run(JavaSparkContext spark, List<byte[]> trials, EvaluationTask task, ObjIntConsumer<Reply> recipient)
            throws InterruptedException {
        BatchJobs jobs = new BatchJobs(recipient);
        try {
            for (int position = 0; position < trials.size(); position++) {
                jobs.submit(spark, trials.get(position), task, position);
                jobs.deliverArrived();
            }
            jobs.await();
        } finally {
            jobs.outstanding.values().stream().filter(job -> !job.isCompleted()).forEach(job -> job.cancel());
        }
    }

    private void submit(JavaSparkContext spark, byte[] trial, EvaluationTask task, int position) {
        String usersChoice = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
        spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
        try {
            SimpleFutureAction<BoxedUnit> job = spark.sc()
                    .submitJob(
                            spark.parallelize(List.of(trial), 1).rdd(),
                            task,
                            CollectionConverters.asScala(List.<Object>of(0)).toList(),
                            (_, reply) -> {
                                // This is the scheduler's only thread, which must not wait for a journal.
                                arrivals.add(new Arrival(position, reply));
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT);
            outstanding.put(position, job);
        } catch (IllegalStateException e) {
            throw brokenOff(e);
        } finally {
            spark.setLocalProperty(INTERRUPT_ON_CANCEL, usersChoice);
        }
    }

    private void await() throws InterruptedException {
        List<Integer> ended = List.of();
        try {
            while (!outstanding.isEmpty()) {
                Arrival arrival = arrivals.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (arrival != null) {
                    deliver(arrival);
                    continue;
                }
                // After Ctrl-C, Spark may end a job before this thread is interrupted. So an end waits one round.
                ended.stream().filter(outstanding::containsKey).forEach(this::deliverLoss);
                ended = outstanding.entrySet().stream()
                        .filter(job -> job.getValue().isCompleted())
                        .map(Map.Entry::getKey)
                        .toList();
            }
        } catch (InterruptedException e) {
            deliverArrived();
            throw e;
        }
    }

    private void deliverArrived() {
        for (Arrival arrival = arrivals.poll(); arrival != null; arrival = arrivals.poll()) {
            deliver(arrival);
        }
    }

    private void deliver(Arrival arrival) {
        outstanding.remove(arrival.position);
        Reply reply;
        try {
            reply = Serialization.deserialize(arrival.reply, Reply.class);
        } catch (IOException | ClassNotFoundException e) {
            throw brokenOff(e);
        }
        recipient.accept(reply, arrival.position);
    }

    private void deliverLoss(int position) {
        Throwable cause = Objects.requireNonNull(outstanding.remove(position))
                .value()
                .get()
                .failed()
                .get();
        Matcher lost = LOST_TOO_OFTEN.matcher(String.valueOf(cause.getMessage()));
        if (!lost.find()) {
            throw brokenOff(cause);
        }
        recipient.accept(new Reply.Lost(Integer.parseInt(lost.group(1))), position);
    }

    static UncheckedIOException brokenOff(Throwable cause) {
        String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        return new UncheckedIOException("Spark broke off: " + reason, new IOException(cause));
    }
}
