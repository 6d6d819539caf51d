package io.github.bfojava.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** One Spark job with a task for each trial. Unlike {@code collect}, it hands on each reply as it arrives. */
final class Job {
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

    /** How often to look whether the job has broken off. A reply is noticed at once. */
    private static final long POLL_MILLIS = 200;

    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final SimpleFutureAction<BoxedUnit> future;
    private int outstanding;

    private static final class Arrival {
        final int position;
        final byte[] reply;

        Arrival(int position, byte[] reply) {
            this.position = position;
            this.reply = reply;
        }
    }

    private static final class OnlyItem implements Function1<Iterator<byte[]>, byte[]>, Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public byte[] apply(Iterator<byte[]> partition) {
            return partition.next();
        }
    }

    /** Submits the job. */
    Job(JavaSparkContext spark, List<byte[]> trials, EvaluationTask task) {
        outstanding = trials.size();
        List<Object> partitions =
                IntStream.range(0, trials.size()).<Object>mapToObj(i -> i).toList();
        String usersChoice = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
        spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
        try {
            future = spark.sc()
                    .submitJob(
                            spark.parallelize(trials, trials.size()).map(task).rdd(),
                            new OnlyItem(),
                            CollectionConverters.asScala(partitions).toList(),
                            (position, reply) -> {
                                // This is the scheduler's only thread, which must not wait for a journal.
                                arrivals.add(new Arrival((Integer) position, reply));
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT);
        } finally {
            spark.setLocalProperty(INTERRUPT_ON_CANCEL, usersChoice);
        }
    }

    /** Gives each reply with its trial's position, on this thread. If that ends early, the rest is cancelled. */
    void await(ObjIntConsumer<Reply> recipient) throws InterruptedException {
        try {
            while (outstanding > 0) {
                // After Ctrl-C, Spark may end the job before this thread is interrupted. So an end waits one round.
                boolean ended = future.isCompleted();
                Arrival arrival = arrivals.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (arrival != null) {
                    deliver(arrival, recipient);
                } else if (ended) {
                    throw brokenOff(future.value().get().failed().get());
                }
            }
        } catch (InterruptedException e) {
            for (Arrival arrival = arrivals.poll(); arrival != null; arrival = arrivals.poll()) {
                deliver(arrival, recipient);
            }
            throw e;
        } finally {
            if (outstanding > 0 && !future.isCompleted()) {
                future.cancel();
            }
        }
    }

    private void deliver(Arrival arrival, ObjIntConsumer<Reply> recipient) {
        outstanding--;
        Reply reply;
        try {
            reply = Serialization.deserialize(arrival.reply, Reply.class);
        } catch (IOException | ClassNotFoundException e) {
            throw brokenOff(e);
        }
        recipient.accept(reply, arrival.position);
    }

    static UncheckedIOException brokenOff(Throwable cause) {
        String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        return new UncheckedIOException("Spark broke off: " + reason, new IOException(cause));
    }
}
