package io.github.bfojava.engine.search.planes;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.Metric;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.space.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The pieces of the objective that are known near the centre. */
final class Bundle {
    // No more than n + 1 pieces meet in a point, but some are kept for the next.
    private static final double PIECES_PER_COORDINATE = 2.5;
    private static final int EXTRA_PIECES = 6;

    // How long a concavity is remembered, and the share of it by which far pieces are lowered.
    private static final double MEMORY = 0.7;
    private static final double DISCOUNT = 0.35;

    private final List<Piece> pieces = new ArrayList<>();

    /** The most by which pieces have lately passed above the objective, over their squared distance. */
    private double concavity;

    boolean isEmpty() {
        return pieces.isEmpty();
    }

    /** Adds a plane to the piece that it touches. True if it starts a new one. */
    boolean add(Plane plane, Slice slice, Metric metric) {
        concavity = Math.max(concavity, overshoot(plane.x(), plane.sample().value(), metric));
        Optional<Piece> same = pieces.stream()
                .filter(piece -> piece.strangeness(plane, metric) < 1)
                .min(Comparator.comparingDouble(piece -> piece.strangeness(plane, metric)))
                .filter(piece -> Part.PIECES.isIn(slice.task()) && piece.touches(plane, slice, metric));
        if (same.isPresent()) {
            same.get().absorb(plane, metric);
            return false;
        }
        if (pieces.size() >= PIECES_PER_COORDINATE * plane.x().length + EXTRA_PIECES) {
            pieces.remove(Collections.max(pieces, Comparator.comparingInt(Piece::idle)));
        }
        return pieces.add(new Piece(plane));
    }

    private double overshoot(double[] x, double value, Metric metric) {
        return pieces.stream()
                .mapToDouble(piece -> piece.overshoot(x, value, metric))
                .max()
                .orElse(0);
    }

    /** The best step from x within a region and the box. */
    MinimaxStep step(double[] x, double value, Region region, Box box) {
        double[][] axes = new double[x.length][];
        Arrays.setAll(axes, j -> Vectors.times(region.radius(), region.metric().axis(j)));
        // The concavity that some pieces show discounts all that were seen far away.
        concavity = Math.max(MEMORY * concavity, overshoot(x, value, region.metric()));
        double gamma = DISCOUNT * concavity;
        MinimaxStep step = MinimaxStep.of(
                pieces.stream()
                        .map(piece -> piece.around(x, value, axes, gamma * piece.squaredDistance(x, region.metric())))
                        .toList(),
                region.walls(box, x));
        for (int j = 0; j < pieces.size(); j++) {
            pieces.get(j).age(step.isActive(j));
        }
        return step;
    }
}
