package io.github.bfojava.spark;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;

/** The work of one task on an executor: from a serialized trial to a serialized {@link Reply}. */
final class EvaluationTask implements Function1<Iterator<byte[]>, byte[]>, Serializable {
    private static final long serialVersionUID = 1L;

    /** An executor deserializes a problem once, so that what it starts or caches serves all of its evaluations. */
    @SuppressWarnings("UndefinedEquals") // A broadcast gives the same array each time.
    private static final Map<byte[], Problem> DESERIALIZED = new WeakHashMap<>();

    private final Broadcast<byte[]> problem;

    EvaluationTask(Broadcast<byte[]> problem) {
        this.problem = problem;
    }

    @Override
    public byte[] apply(Iterator<byte[]> partition) {
        Reply reply = reply(problem.value(), partition.next());
        // The task was cancelled or its executor is ending. Spark decides whether to try again.
        if (reply instanceof Reply.Evaluated evaluated && evaluated.outcome().isFailure() && Thread.interrupted()) {
            throw new CancellationException("The evaluation was interrupted.");
        }
        return Serialization.serialize(reply);
    }

    private static Reply reply(byte[] problem, byte[] trial) {
        try {
            return new Reply.Evaluated(evaluate(deserialized(problem), Serialization.deserialize(trial, Trial.class)));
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

    private static synchronized Problem deserialized(byte[] bytes) throws IOException, ClassNotFoundException {
        Problem problem = DESERIALIZED.get(bytes);
        if (problem == null) {
            problem = Serialization.deserialize(bytes, Problem.class);
            DESERIALIZED.put(bytes, problem);
        }
        return problem;
    }
}
