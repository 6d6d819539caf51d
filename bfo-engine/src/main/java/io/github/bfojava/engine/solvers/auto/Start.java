package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;

/**
 * How a local search begins.
 *
 * @param radius in scales
 * @param opens whether it takes first steps, as it must if too few points are known nearby
 * @param since the index of the history from which its models take their points
 */
record Start(Sample sample, double radius, boolean opens, long since) {
    /** For a restart that has found nothing worth a search. */
    static Start none(Task task) {
        return afresh(task, Sample.rejected(task.best().x()), 0);
    }

    /** A start that owes nothing to earlier points, which would draw it back to a known minimum. */
    static Start afresh(Task task, Sample sample, double radius) {
        return new Start(sample, radius, true, task.gate().history().end());
    }
}
