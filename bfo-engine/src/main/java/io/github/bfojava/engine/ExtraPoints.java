package io.github.bfojava.engine;

import io.github.bfojava.api.FeasibilityTest;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.journal.Contents;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds points for ask/tell to hand out when all that the solver waits for is already outstanding. */
final class ExtraPoints {
    private static final int ATTEMPTS = 200;
    private static final int ATTEMPTS_NEARBY = 20;

    private final Space space;
    private final Scales scales;
    private final FeasibilityTest test;
    private final Set<Point> taken = new HashSet<>();

    ExtraPoints(Problem problem, Contents contents) {
        space = new Space(problem);
        scales = new Scales(space);
        test = problem.feasibilityTest().orElse(point -> true);
        contents.all().forEach(entry -> contents.header().adopt(entry.point()).ifPresent(taken::add));
        contents.open().forEach(question -> taken.add(question.point()));
    }

    /**
     * A new point in a random direction from the best one, as far away as the solver's own step, where it adds most to
     * a local model. Without a best point, or without room there, it lies anywhere.
     */
    Optional<Point> next(Optional<Point> best, Point awaited, Rng rng) {
        double[] centre = space.coordinates(best.orElse(awaited));
        double[] step = space.coordinates(awaited);
        int[] numeric = space.numeric();
        double radius = Math.sqrt(Arrays.stream(numeric)
                .mapToDouble(i -> (step[i] - centre[i]) / scales.step(i))
                .map(length -> length * length)
                .average()
                .orElse(0));
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double[] x = centre.clone();
            if (radius > 0 && attempt < ATTEMPTS_NEARBY) {
                for (int i : numeric) {
                    x[i] += (1 + attempt / 4.0) * radius * scales.step(i) * rng.normal();
                }
            } else {
                x = scales.farFrom(centre, Scales.FAR, rng);
            }
            Point point = Vectors.isFinite(x) ? space.point(space.round(x)) : null;
            if (point != null && taken.add(point) && test.accepts(point)) {
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }
}
