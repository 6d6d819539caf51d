package io.github.bfojava.engine.search.front;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.space.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The samples to which models are fitted, and the frame in which those see them. Their number is bounded. */
final class Scene {
    private static final int MOST_SITES = 100;

    // The sites of a scene of the whole box, and of one near a point: a number, and more for each coordinate.
    private static final int WHOLE_SITES = 40;
    private static final int WHOLE_SITES_EACH = 6;
    private static final int NEAR_SITES = 15;
    private static final int NEAR_SITES_EACH = 5;

    /** Half of a box is so many scales wide. */
    private static final double WHOLE_UNIT = 2;

    // A sample's weight halves at this depth behind the front, but has a least value.
    private static final double SHALLOW = 0.05;
    private static final double LEAST_WEIGHT = 0.1;

    // The latest sample counts so many times more, lest its mistake be repeated, and each earlier one by a factor less.
    private static final double LATEST = 10;
    private static final double AGEING = 0.85;

    /** The reach of a near scene holds this share of its sites. */
    private static final double WITHIN_REACH = 0.6;

    /** Places that are nearer than this, in units, only repeat each other. */
    private static final double LEAST_GAP = 1e-3;

    private final Chart chart;
    private final Sample centre;
    private final double[] origin;
    private final double unit;
    private final double reach;
    private final List<Sample> sites = new ArrayList<>();

    private Scene(Chart chart, Sample centre, double[] origin, double unit, double reach) {
        this.chart = chart;
        this.centre = centre;
        this.origin = origin;
        this.unit = unit;
        this.reach = reach;
    }

    /** The whole box, in most detail near the front. The known samples come oldest first. */
    static Scene whole(Chart chart, List<Sample> known, Sample centre, Vicinity vicinity) {
        List<Sample> front = vicinity.samples().isEmpty() ? List.of(centre) : vicinity.samples();
        double[] middle = new double[chart.dimension()];
        front.forEach(sample -> Vectors.add(middle, 1.0 / front.size(), chart.place(sample.x())));
        double[] weights = new double[known.size()];
        double freshness = LATEST;
        for (int i = weights.length - 1; i >= 0; i--, freshness *= AGEING) {
            Sample sample = known.get(i);
            double depth = sample.succeeded() ? Math.max(0, vicinity.depth(vicinity.shares(sample))) : 0;
            weights[i] = (1 + freshness) * (LEAST_WEIGHT + SHALLOW / (SHALLOW + depth));
        }
        return new Scene(chart, centre, middle, WHOLE_UNIT, Double.POSITIVE_INFINITY)
                .spread(known, weights, WHOLE_SITES + WHOLE_SITES_EACH * centre.x().length);
    }

    /** The neighbours of a sample. */
    static Scene near(Chart chart, List<Sample> known, Sample centre) {
        double[] origin = chart.place(centre.x());
        double[] distances = known.stream()
                .mapToDouble(sample -> Vectors.distance(chart.place(sample.x()), origin))
                .toArray();
        int count = Math.min(MOST_SITES, NEAR_SITES + NEAR_SITES_EACH * centre.x().length);
        double reach = Arrays.stream(distances)
                .filter(distance -> distance > 0)
                .sorted()
                .limit((long) (WITHIN_REACH * count))
                .max()
                .orElse(1);
        double[] weights = Arrays.stream(distances)
                .map(distance -> 1 / (1 + (distance / reach) * (distance / reach)))
                .map(nearness -> nearness * nearness * nearness)
                .toArray();
        return new Scene(chart, centre, origin, reach / Math.sqrt(centre.x().length), reach)
                .spread(known, weights, count);
    }

    /** From the centre on, takes the sample whose squared distance from those taken, times its weight, is largest. */
    private Scene spread(List<Sample> known, double[] weights, int count) {
        List<double[]> places = known.stream().map(sample -> place(sample.x())).toList();

        double[] gaps = new double[weights.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        int next = Math.max(0, known.indexOf(centre));
        while (sites.size() < Math.min(count, MOST_SITES) && gaps[next] > LEAST_GAP * LEAST_GAP) {
            sites.add(known.get(next));
            double[] taken = places.get(next);
            Arrays.setAll(gaps, i -> Math.min(gaps[i], Vectors.squaredDistance(places.get(i), taken)));
            for (int i = 0; i < gaps.length; i++) {
                next = gaps[i] * weights[i] > gaps[next] * weights[next] ? i : next;
            }
        }
        return this;
    }

    List<Sample> sites() {
        return sites;
    }

    Sample centre() {
        return centre;
    }

    boolean isWhole() {
        return reach == Double.POSITIVE_INFINITY;
    }

    /** The size of the scene in each coordinate, in scales. */
    double unit() {
        return unit;
    }

    /** Where the models see a point. Categories are equally far apart in any scene. */
    double[] place(double[] x) {
        double[] place = Vectors.minus(chart.place(x), origin);
        for (int k = 0; k < chart.ordered(); k++) {
            place[k] /= unit;
        }
        return place;
    }

    /** The distance of a point from the centre, as a share of the scene's reach. */
    double remoteness(double[] x) {
        return isWhole() ? 0 : Vectors.distance(chart.place(x), origin) / reach;
    }
}
