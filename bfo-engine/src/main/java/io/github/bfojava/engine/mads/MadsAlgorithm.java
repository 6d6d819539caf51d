package io.github.bfojava.engine.mads;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.solver.Algorithm;
import io.github.bfojava.engine.solver.Opening;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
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
        Sample start = firstIterate(task, parameters);
        while (true) {
            Sample end = new Iterations(task, parameters, start).run();
            Optional<Sample> further =
                    end.isFeasible() || !end.succeeded() ? Optional.empty() : Opening.lessViolated(task, end);
            if (further.isEmpty() && !task.convergence().reached()) {
                return;
            }
            double[] best = task.gate().best().orElseThrow().x();
            start = further.orElseGet(
                    () -> task.gate().evaluate(new Scales(task.space()).farFrom(best, Scales.FAR, task.rng())));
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
        return task.gate().best().orElseThrow();
    }
}
