package io.github.bfojava.engine.auto;

import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.auto.continuous.FirstSteps;
import io.github.bfojava.engine.auto.continuous.Sizing;
import io.github.bfojava.engine.auto.parameter.Parameter;
import io.github.bfojava.engine.auto.parameter.Part;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.large.LargeSearch;
import io.github.bfojava.engine.large.SumSearch;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Algorithm;
import io.github.bfojava.engine.solver.Opening;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.structured.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The solver {@code auto}. */
public final class AutoAlgorithm implements Algorithm {
    /** With more variables the full model costs more than it saves; docs/large-problems.md has the measurement. */
    private static final int MOST_MODELLED = 20;

    private static final int MOST_MODELLED_WITH_CONSTRAINTS = 50;

    @Override
    public List<Variable> parameters(boolean mixed, Map<String, String> given) {
        return Stream.concat(
                        Arrays.stream(Parameter.values()).map(Parameter::declaration), Stream.of(Part.declaration()))
                .toList();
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
        Optional<Structure> structure = Structure.of(task);
        if (task.space().dimension() == 0) {
            Opening.firstSuccess(task);
        } else if (structure.isPresent()) {
            SumSearch.run(task, structure.get());
        } else if (isLarge(task)) {
            LargeSearch.run(task);
        } else {
            runModels(task);
        }
    }

    private static boolean isLarge(Task task) {
        int dimension = task.space().dimension();
        if (dimension <= MOST_MODELLED) {
            return false;
        }
        return dimension > MOST_MODELLED_WITH_CONSTRAINTS
                || Opening.firstSuccess(task).constraints().length == 0;
    }

    private static void runModels(Task task) {
        Scales scales = new Scales(task.space());
        int[] continuous = task.space().continuous();
        if (task.batchSize() > 2
                && task.gate().history().end() == 0
                && continuous.length == task.space().dimension()) {
            // The start would leave all workers but one idle.
            double[] start = task.space().start();
            FirstSteps.take(
                    new Slice(task, continuous, start),
                    start,
                    Vectors.times(Parameter.FIRST_STEP.of(task), scales.steps(continuous)));
        }
        boolean informed = task.gate().history().end() > 2L * task.space().dimension();
        Sample first = Opening.firstSuccess(task);
        Scales sized =
                Part.SIZING.isIn(task) && !task.noisy() ? scales.with(Sizing.steps(task, first, scales)) : scales;
        if (NoisyCampaign.suits(task, first)) {
            new NoisyCampaign(task, sized).run(first);
        } else {
            new Campaign(task, sized).run(first, informed);
        }
    }
}
