package io.github.bfojava.engine.search.front;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.gaussian.Regressor;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.space.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Fits a Gaussian process to each objective and constraint in a scene, and keeps what it learns of their kernels. */
final class Forecaster {
    // The steps of learning in a kernel's first fit, and the fits that have one each before only every third has.
    private static final int FIRST_LESSONS = 8;
    private static final int EAGER_FITS = 25;
    private static final int FITS_PER_LESSON = 3;

    /** With more coordinates, a hundred points cannot tell how a kernel should mix them. */
    private static final int MOST_MIXED = 12;

    /** So many constraints have a model each, and the others share one of their largest. */
    private static final int MOST_CONSTRAINTS = 8;

    /** Programs report failure by numbers such as 1e20: so many times farther from the best than most values are. */
    private static final double SENTINEL = 1e10;

    /** No random search hits an equality. It has only to come within this share of its values; descents do the rest. */
    private static final double EQUALITY_BLUR = 0.05;

    // The outputs that are no objective and no single constraint.
    private static final int FAILURE = -1;
    private static final int OTHER_CONSTRAINTS = -2;

    private final Gate gate;
    private final Chart chart;
    private final Map<Integer, Regressor> regressors = new HashMap<>();
    private final Map<Integer, Integer> fits = new HashMap<>();

    Forecaster(Gate gate, Chart chart) {
        this.gate = gate;
        this.chart = chart;
    }

    /** Without learning, this changes nothing here. */
    Forecast in(Scene scene, boolean learns) {
        List<Sample> good = usable(scene.sites());
        List<Optional<Surface>> objectives = IntStream.range(0, gate.objectives())
                .mapToObj(k -> fit(k, scene, good, sample -> sample.objectives()[k], learns))
                .toList();
        List<Forecast.Limit> limits = new ArrayList<>();
        fit(FAILURE, scene, scene.sites(), sample -> good.contains(sample) ? -1 : 1, learns)
                .ifPresent(fit -> limits.add(new Forecast.Limit(fit, 0)));
        List<Integer> broken = IntStream.range(0, scene.centre().constraints().length)
                .filter(j -> breaches(j, good) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(j -> -breaches(j, good)))
                .toList();
        for (int j : broken.subList(0, Math.min(broken.size(), MOST_CONSTRAINTS))) {
            limit(gate.objectives() + j, scene, good, learns, j).ifPresent(limits::add);
        }
        if (broken.size() > MOST_CONSTRAINTS) {
            int[] others =
                    broken.stream().skip(MOST_CONSTRAINTS).mapToInt(j -> j).toArray();
            limit(OTHER_CONSTRAINTS, scene, good, learns, others).ifPresent(limits::add);
        }
        return new Forecast(scene, objectives, limits);
    }

    /** The model of the largest of some constraints, in their own units. */
    private Optional<Forecast.Limit> limit(int output, Scene scene, List<Sample> good, boolean learns, int... which) {
        ToDoubleFunction<Sample> largest =
                sample -> Doubles.max(Vectors.select(gate.units().scaled(sample.constraints()), which));
        boolean narrow =
                Arrays.stream(which).anyMatch(j -> Double.isFinite(gate.units().width(j)));
        double usual =
                good.stream().mapToDouble(largest).map(Math::abs).average().orElseThrow();
        return fit(output, scene, good, largest, learns)
                .map(surface -> new Forecast.Limit(surface, narrow ? EQUALITY_BLUR * usual : 0));
    }

    private Optional<Surface> fit(
            int output, Scene scene, List<Sample> samples, ToDoubleFunction<Sample> value, boolean learns) {
        double[] values = samples.stream().mapToDouble(value).toArray();
        if (Arrays.stream(values).allMatch(each -> each == values[0])) {
            return Optional.empty();
        }
        double[][] places =
                samples.stream().map(sample -> scene.place(sample.x())).toArray(double[][]::new);
        double[] noises = new double[values.length];
        Arrays.fill(noises, gate.isNoisy() ? 1 : 0);
        Regressor regressor = regressors.computeIfAbsent(
                output, _ -> new Regressor(chart.dimension(), chart.ordered() <= MOST_MIXED ? chart.ordered() : 0));
        return regressor
                .fit(places, values, noises, learns ? lessons(fits.merge(output, 1, Integer::sum)) : 0)
                .map(fit -> new Surface(fit, gate.isNoisy() ? List.of() : List.of(places), values));
    }

    private static int lessons(int fit) {
        return fit == 1 ? FIRST_LESSONS : fit <= EAGER_FITS || fit % FITS_PER_LESSON == 0 ? 1 : 0;
    }

    private List<Sample> usable(List<Sample> sites) {
        List<Sample> good = new ArrayList<>(sites);
        good.removeIf(sample -> !sample.succeeded() || !Vectors.isFinite(sample.constraints()));
        for (int k : IntStream.range(0, gate.objectives()).toArray()) {
            double[] values =
                    good.stream().mapToDouble(sample -> sample.objectives()[k]).toArray();
            double least = Arrays.stream(values).min().orElse(0);

            double usual = Vectors.median(values) - least;
            good.removeIf(sample -> usual > 0 && sample.objectives()[k] - least > SENTINEL * usual);
        }
        return good;
    }

    private static long breaches(int j, List<Sample> good) {
        return good.stream().filter(sample -> sample.constraints()[j] > 0).count();
    }
}
