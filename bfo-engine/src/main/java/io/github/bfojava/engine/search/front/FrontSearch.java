package io.github.bfojava.engine.search.front;

import io.github.bfojava.api.internal.pareto.Front;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Opening;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import java.util.List;
import java.util.stream.Stream;

/** Widens and fills a front by random steps from its points. */
public final class FrontSearch {
    private static final int PATIENCE = 50;

    private FrontSearch() {}

    public static void run(Task task) {
        Front<Sample> front = new Front<>(Sample::objectives);
        Opening.firstSuccess(task);
        long seen = 0;
        for (int idle = 0; idle < PATIENCE || task.convergence().reached(); idle++) {
            for (Sample sample : task.gate().history().since(seen)) {
                idle = sample.isFeasible()
                                && front.offer(sample)
                                && front.values().size() < PATIENCE
                        ? 0
                        : idle;
            }
            seen = task.gate().history().end();
            List<Sample> centres = front.values().isEmpty() ? List.of(task.best()) : front.items();
            task.gate()
                    .evaluateRound(Stream.generate(() -> near(task, centres))
                            .limit(task.batchSize())
                            .toList());
        }
    }

    private static double[] near(Task task, List<Sample> centres) {
        double[] x = centres.get((int) (task.rng().uniform() * centres.size())).x();
        double[] far = new Scales(task.space()).farFrom(x, Scales.FAR, task.rng());
        return Vectors.plus(x, task.rng().uniform() * task.rng().uniform(), Vectors.minus(far, x));
    }
}
