package io.github.bfojava.report.internal.view;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** When each worker was busy with what. Several threads may use it. */
public final class Timeline {
    /** Only the latest trials are kept, since more could not be told apart on a screen. */
    private static final int MOST_ENDED = 1000;

    private final long origin = System.nanoTime();
    private final Map<Long, Bar> running = new TreeMap<>();
    private final Deque<Bar> ended = new ArrayDeque<>();
    private final BitSet busy = new BitSet();

    /** How a trial stands. */
    enum State {
        RUNNING,
        SUCCEEDED,
        FAILED
    }

    /** A trial on a worker, with times in seconds from the start. */
    record Bar(long number, Point point, int worker, double start, double end, State state) {
        Bar until(double time, State last) {
            return new Bar(number, point, worker, start, time, last);
        }
    }

    /** Gives a trial to the first worker that is free. */
    public synchronized void started(Trial trial) {
        int worker = busy.nextClearBit(0);
        busy.set(worker);
        running.put(trial.number(), new Bar(trial.number(), trial.point(), worker, now(), now(), State.RUNNING));
    }

    public synchronized void ended(Evaluation evaluation) {
        Bar bar = running.remove(evaluation.number());
        if (bar != null) {
            busy.clear(bar.worker());
            ended.add(bar.until(now(), evaluation.outcome().isFailure() ? State.FAILED : State.SUCCEEDED));
        }
        if (ended.size() > MOST_ENDED) {
            ended.remove();
        }
    }

    public synchronized boolean isBusy() {
        return !running.isEmpty();
    }

    /** The trials that have ended, and then those that are running. */
    synchronized List<Bar> bars() {
        double now = now();
        return Stream.concat(ended.stream(), running.values().stream().map(bar -> bar.until(now, State.RUNNING)))
                .toList();
    }

    private double now() {
        return (System.nanoTime() - origin) / 1e9;
    }
}
