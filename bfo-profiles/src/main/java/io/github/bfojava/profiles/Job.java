package io.github.bfojava.profiles;

import io.github.bfojava.api.Problem;
import java.io.Serializable;

/** One run of one solver on one problem. It can be serialized if the problem and the contender can. */
record Job(Problem problem, String solver, Contender contender, long budget, int seed, boolean residuals)
        implements Serializable {

    /** Does the run on this thread. */
    Trace run() {
        Recorder recorder = new Recorder(this);
        contender.solve(recorder.disguised(), budget, seed);
        return recorder.trace();
    }

    Trace.Builder emptyTrace() {
        return Trace.builder(problem.name(), solver, problem.variables().size());
    }

    @Override
    public String toString() {
        return solver + " on " + problem.name();
    }
}
