package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Algorithm;
import io.github.bfojava.engine.search.Opening;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Restarts;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.front.FrontSearch;
import io.github.bfojava.engine.search.local.FirstSteps;
import io.github.bfojava.engine.search.moves.GreedySearch;
import io.github.bfojava.engine.search.moves.NoisyEvolution;
import io.github.bfojava.engine.search.moves.Portfolio;
import io.github.bfojava.engine.search.sum.Structure;
import io.github.bfojava.engine.search.sum.SumDescent;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The solver {@code auto}: what is known of a problem picks its search, and {@link Restarts} runs that. */
public final class AutoAlgorithm implements Algorithm {
    /** With more variables the full model costs more than it saves; docs/figures.md has the measurement. */
    private static final int MOST_MODELLED = 20;

    private static final int MOST_MODELLED_WITH_MORE_OUTPUTS = 50;

    // Near a smooth minimum, shorter steps change only a value's last digits.
    private static final double TOLERANCE = 1e-8;

    @Override
    public void run(Task task) {
        if (task.gate().objectives() > 1) {
            FrontSearch.run(task);
            return;
        }
        Branches branches = new Branches(task.space());
        if (branches.exist()) {
            Restarts.run(task, Opening.firstSuccess(task), new BranchSearch(task, branches, this::run));
            return;
        }
        Optional<Structure> sum = Structure.of(task);
        boolean small = task.space().dimension() <= MOST_MODELLED;
        if (small && sum.isEmpty()) {
            FirstSteps.besideTheStart(task);
        }
        boolean informed = task.gate().history().end() > 2L * task.space().dimension();
        Sample first = Opening.firstSuccess(task);
        if (task.space().dimension() > 0) {
            boolean modelled =
                    small || (task.space().dimension() <= MOST_MODELLED_WITH_MORE_OUTPUTS && hasMoreOutputs(first));
            Restarts.run(task, first, searchFor(task, first, sum, modelled, informed));
        }
    }

    /** Each search takes constraints, residuals, discrete variables and failures. */
    private static Search searchFor(
            Task task, Sample first, Optional<Structure> sum, boolean modelled, boolean informed) {
        if (task.gate().isNoisy()) {
            return modelled ? new NoisyModelSearch(task) : new NoisyEvolution(task, first);
        }
        if (sum.isPresent()) {
            return GreedySearch.of(task, incumbent -> new SumDescent(incumbent, sum.get()));
        }
        return modelled ? new ModelSearch(task, first, informed) : GreedySearch.of(task, Portfolio::new);
    }

    private static boolean hasMoreOutputs(Sample sample) {
        return sample.constraints().length > 0 || sample.residuals().length > 0;
    }

    @Override
    public List<Variable> parameters(boolean mixed, Map<String, String> given) {
        return Parameter.declarations();
    }

    @Override
    public double defaultTolerance(boolean hasBudget) {
        return TOLERANCE;
    }

    @Override
    public boolean findsFronts() {
        return true;
    }

    @Override
    public boolean restartsByDefault() {
        return true;
    }
}
