package io.github.bfojava.multilevel;

import io.github.bfojava.api.Result;
import java.util.List;

/** The answer to a multilevel problem, and how far its inner levels were checked. */
public final class MultilevelResult {
    private final Result result;
    private final List<Check> checks;
    private final int corrections;

    MultilevelResult(Result result, List<Check> checks, int corrections) {
        this.result = result;
        this.checks = checks;
        this.corrections = corrections;
    }

    /**
     * The best outer point whose inner problems were solved, with their replies and the value of the problem's
     * objective there. Its counts are those of all levels, and its message says what was checked.
     */
    public Result result() {
        return result;
    }

    /** Whether restarts at the result's point found no better reply of an inner level. */
    public boolean isChecked() {
        return !checks.isEmpty();
    }

    /** The checks that the result has passed, outermost level first; none if the run ended before them. */
    public List<Check> checks() {
        return checks;
    }

    /** How often a check found a better inner reply, after which the search went on. */
    public int corrections() {
        return corrections;
    }

    @Override
    public String toString() {
        return result.toString();
    }
}
