package io.github.bfojava.engine.gate;

import io.github.bfojava.api.StopReason;

/**
 * The stopping rules of a run.
 *
 * @param budget the most evaluations to pay for
 * @param budgetIsGiven false if the budget is only the guard against a run that never converges
 * @param target the value to reach, as a minimum; negative infinity for none
 * @param nanos the time for the run
 */
public record Limits(long budget, boolean budgetIsGiven, double target, long nanos) {
    public RunEnded budgetSpent() {
        return new RunEnded(
                StopReason.BUDGET,
                budgetIsGiven
                        ? "The budget of " + budget + (budget == 1 ? " evaluation" : " evaluations") + " is spent."
                        : "No convergence in " + budget + " evaluations, the limit of a run without a budget.");
    }
}
