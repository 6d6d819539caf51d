package io.github.bfojava.engine.auto;

import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.auto.parameter.Parameter;
import io.github.bfojava.engine.solver.Algorithm;
import io.github.bfojava.engine.solver.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The solver {@code auto}. */
public final class AutoAlgorithm implements Algorithm {
    @Override
    public List<Variable> parameters(boolean mixed, Map<String, String> given) {
        return Arrays.stream(Parameter.values()).map(Parameter::declaration).toList();
    }

    @Override
    public double defaultTolerance(boolean hasBudget) {
        return 1e-8;
    }

    @Override
    public boolean restartsByDefault() {
        return true;
    }

    @Override
    public void run(Task task) {
        new Campaign(task).run();
    }
}
