package io.github.bfojava.profiles.run;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.profiles.internal.chart.Axis;
import io.github.bfojava.profiles.internal.chart.Chart;
import io.github.bfojava.profiles.internal.chart.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The plots of a run in which something succeeded. */
final class RunPlots {
    /** Values this many times as far from the best as nine in ten are would flatten all the others. */
    private static final double OUTLIER = 3;

    /** Positive values whose ends are this many times apart get a logarithmic axis. */
    private static final double WIDE_RANGE = 1e3;

    private final List<Evaluation> all;
    private final List<Evaluation> feasible;
    private final List<Evaluation> infeasible;
    private final List<Evaluation> failed;
    private final Evaluation best;
    private final int sign;
    private final Axis values;
    private boolean clipped;

    RunPlots(List<Evaluation> all, Evaluation best, Sense sense) {
        this.all = all;
        this.best = best;
        sign = sense.sign();
        feasible = select(one -> one.outcome().isFeasible());
        infeasible = select(one -> RunReport.succeeded(one) && !one.outcome().isFeasible());
        failed = select(one -> one.outcome().isFailure());
        values = valueAxis();
    }

    /** Whether some values lie beyond the axis, and so are drawn on its end. */
    boolean isClipped() {
        return clipped;
    }

    /** All values with the best so far, and how far that was from the last best. */
    List<String> convergence() {
        long last = all.stream().mapToLong(Evaluation::number).max().orElseThrow();
        Axis numbers = Axis.whole("Evaluation", 1, (double) last);
        List<Evaluation> records = new ArrayList<>();
        for (Evaluation one : feasible) {
            if (records.isEmpty() || sign * value(one) < sign * value(records.get(records.size() - 1))) {
                records.add(one);
            }
        }
        double[] xs = new double[records.isEmpty() ? 0 : records.size() + 1];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = (double) (i < records.size() ? records.get(i).number() : last);
            ys[i] = value(records.get(Math.min(i, records.size() - 1)));
        }
        Chart chart = new Chart("Values", numbers, values, 480, 280);
        chart.steps(xs.length == 0 ? "" : "best so far", Style.REFERENCE, xs, ys);
        List<String> plots = new ArrayList<>(List.of(scatter(chart, one -> (double) one.number(), one -> true, true)));
        if (records.size() > 2) {
            plots.add(gaps(numbers, xs, ys));
        }
        return plots;
    }

    /** Whether a variable was ever active. */
    boolean hasValuesOf(int index) {
        return all.stream().anyMatch(one -> one.point().isActive(index));
    }

    /** The values against one variable, where it was active. */
    String variable(int index, Variable variable) {
        ToDoubleFunction<Evaluation> position = one -> one.point().get(index);
        Predicate<Evaluation> shown = one -> one.point().isActive(index);
        DoubleSummaryStatistics seen =
                all.stream().filter(shown).mapToDouble(position).summaryStatistics();
        Axis axis;
        if (variable.type() == Variable.Type.CATEGORICAL) {
            axis = Axis.categories(variable.name(), variable.choices());
        } else if (variable.isLogScaled() && seen.getMin() > 0) {
            axis = Axis.logarithmic(variable.name(), seen.getMin(), seen.getMax(), 10);
        } else if (variable.type() == Variable.Type.INTEGER) {
            axis = Axis.whole(variable.name(), seen.getMin(), seen.getMax());
        } else {
            axis = Axis.linear(variable.name(), seen.getMin(), seen.getMax());
        }
        return scatter(new Chart(variable.name(), axis, values, 280, 190), position, shown, false);
    }

    private String gaps(Axis numbers, double[] xs, double[] ys) {
        double[] gaps = Arrays.stream(ys)
                .map(y -> Math.min(Double.MAX_VALUE, Math.abs(y - ys[ys.length - 1])))
                .toArray();
        // The last two entries are the final best itself.
        Axis axis = Axis.logarithmic("Distance to the last best value", gaps[gaps.length - 3], gaps[0], 10);
        return new Chart("Convergence", numbers, axis, 360, 280)
                .steps("", Style.of(0).plain(), xs, gaps)
                .svg();
    }

    private String scatter(
            Chart chart, ToDoubleFunction<Evaluation> position, Predicate<Evaluation> shown, boolean legend) {
        Function<List<Evaluation>, double[]> xs = some -> column(some, shown, position);
        Function<List<Evaluation>, double[]> ys = some ->
                column(some, shown, one -> one.outcome().isFailure() ? sign * Double.POSITIVE_INFINITY : value(one));
        return chart.dots(legend ? "best" : "", Style.REFERENCE, 9, xs.apply(List.of(best)), ys.apply(List.of(best)))
                .dots(legend ? "failed" : "", Style.of(1), 4, xs.apply(failed), ys.apply(failed))
                .dots(legend ? "succeeded" : "", Style.of(5), 4, xs.apply(feasible), ys.apply(feasible))
                .dots(legend ? "infeasible" : "", Style.FAINT, 3, xs.apply(infeasible), ys.apply(infeasible))
                .svg();
    }

    private Axis valueAxis() {
        // Feasible values that are all equal span no axis.
        boolean spread = feasible.stream().anyMatch(one -> value(one) != value(feasible.get(0)));
        double[] sorted = (spread ? feasible : select(RunReport::succeeded))
                .stream().mapToDouble(one -> sign * value(one)).sorted().toArray();
        double first = sorted.length == 0 ? sign * value(best) : sorted[0];
        double worst = sorted.length == 0 ? first : sorted[sorted.length - 1];
        if (sign > 0 && first > 0 && worst > WIDE_RANGE * first) {
            return Axis.logarithmic("Objective", first, worst, 10);
        }
        // Converged runs crowd at the best value, so the start is always kept in view.
        double usual = sorted.length == 0 ? first : sorted[(int) (0.9 * (sorted.length - 1))];
        double start = feasible.isEmpty() ? usual : sign * value(feasible.get(0));
        double reach = Math.max(OUTLIER * (usual - first), 1.5 * (start - first));
        double end = reach > 0 ? Math.min(worst, first + reach) : worst;
        clipped = end < worst
                || infeasible.stream().anyMatch(one -> sign * value(one) < first || sign * value(one) > end);
        // Failures get a lane of their own beyond the worst value.
        double lane = failed.isEmpty() ? end : Math.min(Double.MAX_VALUE, end + 0.06 * (end - first));
        return Axis.linear("Objective", Math.min(sign * first, sign * lane), Math.max(sign * first, sign * lane));
    }

    private List<Evaluation> select(Predicate<Evaluation> test) {
        return all.stream().filter(test).toList();
    }

    private static double[] column(
            List<Evaluation> evaluations, Predicate<Evaluation> shown, ToDoubleFunction<Evaluation> part) {
        return evaluations.stream().filter(shown).mapToDouble(part).toArray();
    }

    private static double value(Evaluation evaluation) {
        return evaluation.outcome().value();
    }
}
