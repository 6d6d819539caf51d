package io.github.bfojava.engine.solvers.mads;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.space.Box;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.List;
import java.util.stream.Stream;

/** The points of the search step that look at the whole space (section 4.4). */
final class Sampling {
    /** Where bounds do not say how far to look, the samples reach this many first steps from the centre. */
    private static final double REACH = 4;

    /** Bounds that are more first steps apart than this stand for none. */
    private static final double WIDEST_BOX = 1e6;

    private Sampling() {}

    /** Points that have, in each coordinate, one value in each of as many equal slices (McKay and others, 1979). */
    static List<double[]> latinHypercube(Space space, double[] centre, int count, Rng rng) {
        if (count == 0) {
            return List.of();
        }
        Scales scales = new Scales(space);
        Box box = space.box();
        List<double[]> points = Stream.generate(centre::clone).limit(count).toList();
        for (int i : space.where(j -> !(space.isCategorical(j) && space.hasNeighbourhood()))) {
            double reach = box.width(i) < WIDEST_BOX * scales.step(i) ? box.width(i) : REACH * scales.step(i);
            double margin = space.spacing(i, centre[i]) / 2;
            double low = box.clip(i, centre[i] - reach) - margin;
            double high = box.clip(i, centre[i] + reach) + margin;
            int[] slices = rng.permutation(count);
            for (int k = 0; k < count; k++) {
                points.get(k)[i] = low + (high - low) * (slices[k] + rng.uniform()) / count;
            }
        }
        return points;
    }

    /** Independent uniform points. */
    static List<double[]> random(Space space, double[] centre, int count, Rng rng) {
        return Stream.generate(() -> latinHypercube(space, centre, 1, rng).get(0))
                .limit(count)
                .toList();
    }
}
