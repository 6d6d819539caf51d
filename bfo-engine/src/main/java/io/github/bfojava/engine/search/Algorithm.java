package io.github.bfojava.engine.search;

import io.github.bfojava.api.Variable;
import java.util.List;
import java.util.Map;

/** A solver: sequential code that minimizes through the gate, and knows nothing of files, threads or budgets. */
public interface Algorithm {
    /**
     * The parameters, each declared as a variable whose start is its default.
     *
     * @param mixed whether the problem has a discrete variable
     * @param given the values that the user has set, on which the defaults of others may depend
     */
    List<Variable> parameters(boolean mixed, Map<String, String> given);

    /** The final step size, unless the user sets one. */
    double defaultTolerance(boolean hasBudget);

    /** Whether what is left of a budget after convergence goes to restarts, unless the user says otherwise. */
    boolean restartsByDefault();

    /** Whether it takes several objectives. */
    default boolean findsFronts() {
        return false;
    }

    /** Runs until it has converged and may not restart, or until the gate ends the run. */
    void run(Task task);
}
