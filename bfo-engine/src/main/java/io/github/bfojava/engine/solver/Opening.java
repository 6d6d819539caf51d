package io.github.bfojava.engine.solver;

import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.RunEnded;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.List;

/** Finds a first point with a value, so that a start that fails does not end the search. */
public final class Opening {
    private Opening() {}

    /** The best known point, else the start, else the first success at ever more varied distances from it. */
    public static Sample firstSuccess(Task task) {
        Gate gate = task.gate();
        Space space = task.space();
        double[] start = space.start();
        if (gate.best().isEmpty()) {
            gate.evaluate(start);
        }
        Scales scales = new Scales(space);
        int attempts = Math.min(40 + 20 * space.dimension(), 500);
        for (int attempt = 0; gate.best().isEmpty(); ) {
            if (attempt >= attempts) {
                throw new RunEnded(StopReason.FAILED, "The search for a point that has a value was given up.");
            }
            List<double[]> batch = new ArrayList<>();
            while (batch.size() < task.batchSize()) {
                double distance = StrictMath.exp(task.rng().normal() * Math.min(2.5, 0.2 * attempt));
                double[] far = scales.farFrom(start, 2 * distance, task.rng());
                // A start often fails only because it is special, such as zero, so look close by as well.
                boolean near = attempt++ % 3 == 0 && !space.hasNeighbourhood();
                batch.add(near ? Vectors.plus(start, Math.min(1, 0.2 * distance), Vectors.minus(far, start)) : far);
            }
            gate.evaluateAll(batch);
        }
        return gate.best().orElseThrow();
    }
}
