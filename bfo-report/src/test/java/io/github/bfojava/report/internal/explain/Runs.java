package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Real runs, for explanations that are held against known answers. */
final class Runs {
    private Runs() {}

    static Run of(Problem problem, Optimizer.Builder optimizer) {
        List<Evaluation> history = new ArrayList<>();
        Result result = optimizer
                .listener(progress -> history.add(progress.latest()))
                .build()
                .solve(problem);
        return Run.soFar(problem, history).endedWith(result);
    }

    static Explanation explain(Problem problem, int budget, long seed) {
        return Explanation.of(of(problem, Optimizer.builder().budget(budget).seed(seed)));
    }

    /** Variables x0, x1 and so on. */
    static Problem.Builder box(int count, double min, double max) {
        return Problem.builder()
                .addAll(IntStream.range(0, count)
                        .mapToObj(i -> Variable.real("x" + i, min, max))
                        .toList());
    }
}
