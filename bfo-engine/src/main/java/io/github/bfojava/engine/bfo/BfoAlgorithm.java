package io.github.bfojava.engine.bfo;

import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.line.Incumbent;
import io.github.bfojava.engine.solver.Algorithm;
import io.github.bfojava.engine.solver.Merit;
import io.github.bfojava.engine.solver.Opening;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.structured.Structure;
import io.github.bfojava.engine.structured.StructuredPoll;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The solver {@code bfo}. */
public final class BfoAlgorithm implements Algorithm {
    @Override
    public List<Variable> parameters(boolean mixed, Map<String, String> given) {
        return BfoParameters.declare(mixed, given.getOrDefault("preset", ""));
    }

    /** The authors' default, or the value of the paper's experiments if there is a budget to spend. */
    @Override
    public double defaultTolerance(boolean hasBudget) {
        return hasBudget ? 1e-13 : 1e-4;
    }

    @Override
    public boolean restartsByDefault() {
        return false;
    }

    @Override
    public void run(Task task) {
        BfoParameters parameters = BfoParameters.of(task.parameters());
        Sample start = Opening.firstSuccess(task);
        Optional<Structure> structure = Structure.of(task);
        while (true) {
            if (structure.isPresent() && start.succeeded()) {
                pollByBlocks(new Incumbent(task, Sample::value, start), structure.get(), parameters);
            } else {
                Merit.inTwoPhases(task, start, (from, merit) -> new Recursion(task, parameters, merit).solve(from));
            }
            if (!task.convergence().reached()) {
                return;
            }
            double[] best = task.gate().best().orElseThrow().x();
            start = task.gate().evaluate(new Scales(task.space()).farFrom(best, 2, task.rng()));
        }
    }

    private static void pollByBlocks(Incumbent incumbent, Structure structure, BfoParameters parameters) {
        double[] scales = new double[incumbent.x().length];
        Arrays.fill(scales, 1);
        StructuredPoll poll = new StructuredPoll(incumbent, structure, scales, parameters.delta(), parameters.beta());
        boolean going = true;
        while (going) {
            going = poll.sweep();
        }
    }
}
