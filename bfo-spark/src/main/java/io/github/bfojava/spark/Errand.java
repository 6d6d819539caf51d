package io.github.bfojava.spark;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** The work of one task on an executor: from a packed trial to a packed {@link Reply}. */
final class Errand implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1L;

    /** An executor unpacks a problem once, so that what it starts or caches serves all of its evaluations. */
    private static final Map<byte[], Problem> UNPACKED = new WeakHashMap<>();

    private final Broadcast<byte[]> problem;
    private final int attempts;

    /** An errand that evaluates in at most so many of Spark's attempts. */
    Errand(Broadcast<byte[]> problem, int attempts) {
        this.problem = problem;
        this.attempts = attempts;
    }

    @Override
    public byte[] call(byte[] trial) throws InterruptedException {
        boolean spent = TaskContext.get().attemptNumber() >= attempts;
        return Parcels.pack(spent ? new Reply.Lost() : reply(problem.value(), trial));
    }

    private static Reply reply(byte[] problem, byte[] trial) throws InterruptedException {
        try {
            Outcome outcome = evaluate(unpacked(problem), Parcels.unpack(trial, Trial.class));
            // The task was cancelled or its executor is ending. Spark decides whether to try again.
            if (outcome.isFailure() && Thread.interrupted()) {
                throw new InterruptedException("The evaluation was interrupted.");
            }
            return new Reply.Evaluated(outcome);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            return new Reply.Unusable("it cannot load a class (" + e.getMessage() + "). Give Spark its jar.");
        } catch (BadInputException e) {
            return new Reply.Unusable(String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | LinkageError e) {
            return new Reply.Unusable(e.toString());
        }
    }

    private static Outcome evaluate(Problem problem, Trial trial) {
        try {
            return problem.evaluate(trial);
        } catch (LinkageError e) {
            throw e;
        } catch (Error e) {
            // Spark would end the executor, and with it the evaluations of other points.
            return Outcome.failed(e.getClass().getName(), Objects.requireNonNullElse(e.getMessage(), ""));
        }
    }

    private static synchronized Problem unpacked(byte[] parcel) throws IOException, ClassNotFoundException {
        Problem problem = UNPACKED.get(parcel);
        if (problem == null) {
            problem = Parcels.unpack(parcel, Problem.class);
            UNPACKED.put(parcel, problem);
        }
        return problem;
    }
}
