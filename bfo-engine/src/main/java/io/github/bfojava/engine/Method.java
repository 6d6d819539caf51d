package io.github.bfojava.engine;

import io.github.bfojava.api.Result;

/** A way to solve a problem that is made of several runs, such as a multilevel solve. */
@FunctionalInterface
public interface Method {
    /**
     * Evaluates through the given run, and keeps its {@link SharedRun#answer} up to date. It must be deterministic to
     * be resumed. When a limit is reached, the run throws an unchecked exception, which this must let pass.
     *
     * @return why the method has ended; only the stop reason and the message are used
     */
    Result run(SharedRun run);
}
