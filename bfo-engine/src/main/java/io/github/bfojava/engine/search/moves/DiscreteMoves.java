package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.space.Space;
import java.util.List;
import java.util.stream.Stream;

/** BFO's poll of the discrete neighbours, then random changes of two variables at once, for coupled ones. */
final class DiscreteMoves implements Move {
    private static final int PAIRS_PER_VARIABLE = 3;
    private static final int RUNS_WITHOUT_GAIN = 5;

    private final Incumbent incumbent;
    private final int[] discrete;
    private int failures;

    DiscreteMoves(Incumbent incumbent) {
        this.incumbent = incumbent;
        Space space = incumbent.task().space();
        discrete = space.discrete();
    }

    @Override
    public void run() {
        double before = incumbent.value();
        incumbent.pollDiscrete();
        int batch = incumbent.task().batchSize();
        for (int tried = 0; tried < PAIRS_PER_VARIABLE * discrete.length; tried += batch) {
            incumbent.tryAll(Stream.generate(() -> neighbour(neighbour(incumbent.x())))
                    .limit(batch)
                    .toList());
        }
        failures = incumbent.value() < before ? 0 : failures + 1;
    }

    @Override
    public boolean isSpent(boolean atSmoothMinimum) {
        return failures >= RUNS_WITHOUT_GAIN;
    }

    private double[] neighbour(double[] x) {
        Task task = incumbent.task();
        List<double[]> neighbours =
                task.space().neighbours(x, discrete[task.rng().index(discrete.length)]);
        return neighbours.isEmpty() ? x : neighbours.get(task.rng().index(neighbours.size()));
    }
}
