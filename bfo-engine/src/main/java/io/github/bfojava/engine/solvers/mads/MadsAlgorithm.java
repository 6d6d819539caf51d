package io.github.bfojava.engine.solvers.mads;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Algorithm;
import io.github.bfojava.engine.search.Opening;
import io.github.bfojava.engine.search.Restarts;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Task;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The solver {@code mads}. */
public final class MadsAlgorithm implements Algorithm {
    /** A poll holds 2n points of n numbers. */
    private static final int MOST_VARIABLES = 2000;

    @Override
    public List<Variable> parameters(boolean mixed, Map<String, String> given) {
        return MadsParameters.declare();
    }

    @Override
    public double defaultTolerance(boolean hasBudget) {
        return hasBudget ? 1e-13 : 1e-5;
    }

    @Override
    public boolean restartsByDefault() {
        return false;
    }

    @Override
    public void run(Task task) {
        int dimension = task.space().dimension();
        if (dimension > MOST_VARIABLES) {
            throw new BadInputException("Solver 'mads' takes at most " + MOST_VARIABLES + " free variables, not "
                    + dimension + ". Solver 'auto' takes more.");
        }
        MadsParameters parameters = MadsParameters.of(task.parameters());
        Restarts.run(
                task,
                firstIterate(task, parameters),
                Search.of(start -> converge(task, parameters, start), () -> Restarts.far(task)));
    }

    private static void converge(Task task, MadsParameters parameters, Sample start) {
        Optional<Sample> next = Optional.of(start);
        while (next.isPresent()) {
            Sample end = new Iterations(task, parameters, next.get()).run();
            next = end.isFeasible() ? Optional.empty() : Opening.lessViolated(task, end);
        }
    }

    /** Step 0, with the surrogate's optimum among the initial guesses (section 4.4). */
    private static Sample firstIterate(Task task, MadsParameters parameters) {
        Opening.firstSuccess(task);
        if (parameters.surrogateStart() > 0) {
            task.surrogate()
                    .optimum(parameters.surrogateStart() * (task.space().dimension() + 1L))
                    .ifPresent(task.gate()::evaluate);
        }
        return task.best();
    }
}
