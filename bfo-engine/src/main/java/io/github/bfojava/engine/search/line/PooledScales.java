package io.github.bfojava.engine.search.line;

import io.github.bfojava.engine.space.Box;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The first steps of many variables. Of many starts some are near 0 by chance, which {@link Scales} takes for a sign of
 * a small scale. So variables with the same finite bounds, and no scale from the user, share their largest step.
 */
public final class PooledScales {
    private PooledScales() {}

    /** A step for each coordinate. */
    public static double[] of(Space space) {

        Box box = space.box();
        double[] steps = new Scales(space).steps();
        int[] pooled =
                space.where(i -> Double.isFinite(box.width(i)) && space.scale(i).isEmpty());
        IntFunction<List<Object>> kind =
                i -> List.of(box.lower(i), box.upper(i), space.isContinuous(i), space.isLogScaled(i));
        Map<List<Object>, Double> largest = new HashMap<>();
        for (int i : pooled) {
            largest.merge(kind.apply(i), steps[i], Math::max);
        }
        for (int i : pooled) {
            steps[i] = largest.getOrDefault(kind.apply(i), steps[i]);
        }
        return steps;
    }
}
