package io.github.bfojava.engine.auto.continuous;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What an objective looks like from very close, as told by four evaluations on a short line. */
enum Texture {
    /** Differences give slopes, so what stalled the models is a kink, or a valley too narrow for them. */
    SMOOTH_PIECES,
    /** Noise or plateaus: differences mean nothing. */
    ROUGH;

    static Texture near(Slice slice, Sample sample, double[] scales) {
        Rng rng = slice.task().rng();
        double[] x = slice.of(sample);
        double[] direction = Vectors.product(rng.direction(x.length), scales);
        for (int k = 0; k < x.length; k++) {
            direction[k] *= slice.box().contains(k, x[k] + 1e-3 * direction[k]) ? 1 : -1;
        }
        List<Sample> line = slice.evaluateAll(IntStream.range(0, 4)
                .mapToObj(i -> Vectors.plus(x, 1e-4 + i * 1e-7, direction))
                .toList());
        double[] first = new double[3];
        Arrays.setAll(first, i -> line.get(i + 1).value() - line.get(i).value());
        double second = Math.max(Math.abs(first[1] - first[0]), Math.abs(first[2] - first[1]));
        return second < 0.01 * Math.abs(first[1]) ? SMOOTH_PIECES : ROUGH;
    }
}
