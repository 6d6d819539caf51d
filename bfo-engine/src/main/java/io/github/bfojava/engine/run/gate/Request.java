package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.run.dispatch.Outcomes;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.space.Space;
import org.jspecify.annotations.Nullable;

/** A point that somebody waits for, or that a free worker may take. */
public final class Request {
    final String function;
    final Problem problem;
    final Point point;

    /** The point in the coordinates of the gate that asks. */
    final Space space;

    final double[] x;

    /** In the user's sense, as a trial has it. */
    final double cutoff;

    /** That of its trial; 0 while none is running. */
    long number;

    /** True from the moment its evaluation has ended, which may be long before the gate has made the sample. */
    boolean isAnswered;

    @Nullable
    Sample sample;

    Request(String function, Problem problem, Space space, Point point, double[] x, double cutoff) {
        this.space = space;
        this.function = function;
        this.problem = problem;
        this.point = point;
        this.x = x;
        this.cutoff = cutoff;
    }

    /** For a point that is not allowed, which is answered from the start. */
    static Request rejected(Point any, Problem problem, Space space, double[] x) {
        Request request = new Request("", problem, space, any, x, Double.NaN);
        request.sample = Sample.rejected(x);
        return request;
    }

    Trial trial(long trialNumber) {
        return Trial.of(trialNumber, point).withCutoff(cutoff);
    }

    boolean isAnsweredBy(Entry entry) {
        return !isAnswered
                && point.equals(entry.point())
                && function.equals(entry.function())
                && (entry.outcome().status() != Outcome.Status.CUT_OFF
                        || Outcomes.answers(trial(0), entry.outcome(), problem.sense()));
    }
}
