package io.github.bfojava.engine.run;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.run.gate.RunEnded;
import io.github.bfojava.engine.search.Algorithm;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Space;
import java.util.List;
import java.util.Map;

/**
 * A solver with the values that the user has given to its parameters.
 *
 * @param text the solver as the user would type it
 */
public record Method(String text, Algorithm algorithm, Map<String, String> given) {
    /** The parameters, each with its value as its start. */
    public List<Variable> parameters(boolean mixed) {
        return algorithm.parameters(mixed, given).stream()
                .map(declared -> {
                    String value = given.get(declared.name());
                    return value == null ? declared : declared.withStart(value);
                })
                .toList();
    }

    Point values(Space space) {
        return Problem.builder()
                .addAll(parameters(space.isMixed()))
                .minimize(_ -> 0)
                .start();
    }

    /** Evaluates the problem's starts and runs the solver, until it returns or the run ends. */
    RunEnded solve(Problem problem, Task task) {
        try {
            task.gate().checkLimits();
            if (task.gate().allowed(task.space().round(task.space().start())) == null
                    && !RuleStart.broken(problem).isEmpty()) {
                task.gate().evaluate(RuleStart.find(problem));
            }
            List<Point> starts = problem.starts();
            if (starts.size() > 1) {
                task.gate()
                        .evaluateAll(starts.stream()
                                .map(start -> start.equals(starts.getFirst())
                                        ? task.space().start()
                                        : task.space().coordinates(start))
                                .toList());
            }
            algorithm.run(task);
            return new RunEnded(
                    StopReason.CONVERGED,
                    problem.senses().size() > 1
                            ? "Converged: the front has stopped gaining."
                            : "Converged: no small step improves the best point.");
        } catch (RunEnded ended) {
            return ended;
        }
    }
}
