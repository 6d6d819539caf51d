package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.gaussian.Posterior;
import io.github.bfojava.engine.numeric.gaussian.Regressor;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.History;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Chart;
import io.github.bfojava.engine.space.Scales;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A model of all evaluations, at a bounded cost. It keeps its survey and its kernels from one forecast to the next. */
final class GlobalModel {
    /** A new survey begins with so many of the latest samples. */
    private static final int REMEMBERED = 1500;

    // A fit's time grows with the cube of its sites. Noise needs more of them.
    private static final int MOST_SITES = 120;
    private static final int SITES = 30;
    private static final int SITES_PER_COORDINATE = 8;
    private static final double SITES_FOR_NOISE = 1.7;

    /** The kernel's unit as a share of the reach. Sites more units away in each coordinate are used only if few. */
    private static final double UNIT = 0.5;

    private static final double FARTHEST = 2.5;
    private static final int FEW_PER_COORDINATE = 4;

    /** What a survey has merged cannot be parted again, so it starts anew when the reach changes by this factor. */
    private static final double RESURVEY = 1.8;

    private static final int FIRST_LESSONS = 8;

    private final Gate gate;
    private final Chart chart;
    private final Regressor values;
    private final Regressor excesses;
    private final int capacity;

    private Survey survey;
    private double surveyed;
    private long seen;

    GlobalModel(Task task, Scales scales) {
        gate = task.gate();

        chart = new Chart(task.space(), scales);
        values = new Regressor(chart.dimension(), chart.ordered());
        excesses = new Regressor(chart.dimension(), chart.ordered());
        int usual = SITES + SITES_PER_COORDINATE * task.space().dimension();
        capacity = (int) Math.min(MOST_SITES, (gate.isNoisy() ? SITES_FOR_NOISE : 1) * usual);
        survey = new Survey(capacity, gate.isNoisy());
    }

    /** The forecast in a window; empty if the values are all alike. */
    Optional<Forecast> in(Window window) {
        double[] origin = chart.place(window.centre());
        double unit = UNIT * window.reach();
        int lessons = seen == 0 ? FIRST_LESSONS : gate.history().end() - seen > 1 ? 2 : 1;
        catchUp(origin, unit * Math.sqrt(origin.length));
        UnaryOperator<double[]> frame = place -> {
            double[] offset = Vectors.minus(place, origin);
            IntStream.range(0, chart.ordered()).forEach(k -> offset[k] /= unit);
            return offset;
        };
        List<Site> sites = near(frame);
        List<Site> good = sites.stream().filter(site -> !site.failed()).toList();
        return fit(values, good, Site::value, lessons)
                .map(fit -> new Forecast(
                        fit,
                        new Feasibility(sites, gate.units(), excess -> fit(excesses, good, excess, lessons)),
                        x -> frame.apply(chart.place(x)),
                        good.stream().map(Site::sample).toList()));
    }

    private Optional<Posterior> fit(Regressor regressor, List<Site> sites, ToDoubleFunction<Site> output, int lessons) {
        return regressor.fit(
                sites.stream().map(Site::place).toArray(double[][]::new),
                sites.stream().mapToDouble(output).toArray(),
                sites.stream()
                        .mapToDouble(site -> gate.isNoisy() ? 1.0 / site.draws() : 0)
                        .toArray(),
                lessons);
    }

    private List<Site> near(UnaryOperator<double[]> frame) {
        double[] origin = new double[chart.dimension()];
        List<Site> sites = survey.sites().stream()
                .map(site -> site.at(frame.apply(site.place())))
                .sorted(Comparator.comparingDouble(site -> site.squaredDistance(origin)))
                .toList();
        long within = sites.stream()
                .filter(site -> site.squaredDistance(origin) < FARTHEST * FARTHEST * origin.length)
                .count();
        return sites.stream()
                .limit(Math.max(within, FEW_PER_COORDINATE * (gate.space().dimension() + 1L)))
                .toList();
    }

    private void catchUp(double[] origin, double reach) {
        History history = gate.history();
        if (reach < surveyed / RESURVEY || reach > RESURVEY * surveyed) {
            survey = new Survey(capacity, gate.isNoisy());
            surveyed = reach;
            seen = 0;
        }
        survey.focusOn(origin, reach);
        if (seen < history.end() - REMEMBERED) {
            seen = history.end() - REMEMBERED;
            gate.standing().best().ifPresent(best -> survey.add(Site.of(best, chart)));
        }
        history.since(seen).forEach(sample -> survey.add(Site.of(sample, chart)));
        seen = history.end();
    }
}
