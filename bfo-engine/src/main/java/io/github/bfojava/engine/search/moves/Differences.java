package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.line.Incumbent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finite differences around the incumbent, of its merit and of its residuals. */
final class Differences {
    /** The Jacobian is kept only if it has at most this many entries. */
    private static final long LARGEST_JACOBIAN = 4_000_000;

    private final Incumbent incumbent;
    private final Sample centre;
    private final double[] gradient;
    private final double[][] columns;

    /** One-sided differences take the other side where the first leaves the box or fails. */
    Differences(Incumbent incumbent, int[] coordinates, double[] steps, boolean central) {
        this.incumbent = incumbent;
        centre = incumbent.sample();
        int residuals = incumbent.residualsOf(centre).length;
        gradient = new double[coordinates.length];
        boolean keep = residuals > 0 && (long) residuals * coordinates.length <= LARGEST_JACOBIAN;
        columns = new double[keep ? coordinates.length : 0][residuals];
        int batch = incumbent.task().batchSize();
        for (int first = 0; first < coordinates.length; first += batch) {
            int[] group = IntStream.range(first, Math.min(coordinates.length, first + batch))
                    .toArray();
            List<Sample> ahead = probe(group, k -> shifted(coordinates[k], steps[k]));
            int offset = first;
            List<Sample> behind = probe(group, k -> {
                boolean needed = central || ahead.get(k - offset).x()[coordinates[k]] == centre.x()[coordinates[k]];
                return needed ? shifted(coordinates[k], -steps[k]) : null;
            });
            for (int k : group) {
                record(k, coordinates[k], ahead.get(k - first), behind.get(k - first));
            }
        }
    }

    Sample centre() {
        return centre;
    }

    double[] gradient() {
        return gradient;
    }

    /** The derivatives of the residuals by each coordinate; empty if there are none, or too many. */
    double[][] columns() {
        return columns;
    }

    private double[] shifted(int i, double step) {
        return Vectors.with(centre.x(), i, centre.x()[i] + step);
    }

    /** A sample for each index: the centre where no point is wanted, or the point has no finite merit. */
    private List<Sample> probe(int[] group, IntFunction<double @Nullable []> points) {
        List<double[]> wanted = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (int place = 0; place < group.length; place++) {
            double[] point = points.apply(group[place]);
            if (point != null) {
                wanted.add(point);
                places.add(place);
            }
        }
        List<Sample> answers = new ArrayList<>(Collections.nCopies(group.length, centre));
        List<Sample> samples = incumbent.tryAll(wanted);
        for (int k = 0; k < samples.size(); k++) {
            if (Double.isFinite(incumbent.meritOf(samples.get(k)))) {
                answers.set(places.get(k), samples.get(k));
            }
        }
        return answers;
    }

    private void record(int k, int i, Sample ahead, Sample behind) {
        double distance = ahead.x()[i] - behind.x()[i];
        if (distance == 0) {
            return;
        }
        gradient[k] = (incumbent.meritOf(ahead) - incumbent.meritOf(behind)) / distance;
        if (columns.length > 0) {
            double[] to = incumbent.residualsOf(ahead);
            double[] from = incumbent.residualsOf(behind);
            if (to.length == columns[k].length && from.length == to.length) {
                columns[k] = Vectors.times(1 / distance, Vectors.minus(to, from));
            }
        }
    }
}
