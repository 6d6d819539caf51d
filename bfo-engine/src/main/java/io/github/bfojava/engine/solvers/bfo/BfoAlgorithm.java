package io.github.bfojava.engine.solvers.bfo;

import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Algorithm;
import io.github.bfojava.engine.search.Merit;
import io.github.bfojava.engine.search.Opening;
import io.github.bfojava.engine.search.Restarts;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.search.sum.Structure;
import io.github.bfojava.engine.search.sum.StructuredPoll;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The solver {@code bfo}. */
public final class BfoAlgorithm implements Algorithm {
    @Override
    public List<Variable> parameters(boolean mixed, Map<String, String> given) {
        return BfoParameters.declare(mixed, given);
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
        Sample first = Opening.firstSuccess(task);
        Optional<Structure> structure = Structure.of(task).filter(_ -> first.constraints().length == 0);
        Consumer<Sample> converge = structure.isPresent()
                ? start -> pollByBlocks(new Incumbent(task, Sample::value, start), structure.get(), parameters)
                : start -> Merit.inTwoPhases(
                        task, start, (from, merit) -> new Recursion(task, parameters, merit).solve(from));
        Restarts.run(task, first, Search.of(converge, () -> Restarts.far(task)));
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
