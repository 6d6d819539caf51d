package io.github.bfojava.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Scores parameters on one set of instances, and stops as soon as they cannot win. */
final class Scorer {
    /** Keeps rounding errors from cutting off a run just short of its limit. */
    private static final double SLACK = 1 + 1e-9;

    private static final Settings.Window RATIOS = new Settings.Window(1, 20);

    private final Subject subject;
    private final Runs runs;
    private final List<String> given;

    /** The costliest at the start come first, so that no worker is left with a long run at the end of a trial. */
    private final List<String> instances;

    private final Subject.Phase phase;
    private final int sign;

    private final Charge charge;
    private final boolean charges;
    private final Loss loss;

    /** A partial sum is a bound only if no cost is negative. */
    private boolean stopsEarly;

    /** Runs the start on all the instances. */
    Scorer(Subject subject, Runs runs, Settings settings, List<String> given, Subject.Phase phase)
            throws InterruptedException {
        this.subject = subject;
        this.runs = runs;
        this.given = given;
        this.phase = phase;
        sign = subject.runs().sense().sign();

        List<Outcome> unsorted = outcomes(subject.start());
        List<Integer> order = IntStream.range(0, given.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -uncharged(unsorted.get(i))))
                .toList();
        instances = order.stream().map(given::get).toList();
        List<Outcome> atStart = order.stream().map(unsorted::get).toList();
        charge = subject.charge(instances, atStart, phase);
        charges = !settings.strategy().isProfile();
        stopsEarly = settings.earlyStops() && sign > 0 && atStart.stream().noneMatch(run -> run.value() < 0);
        if (!charges && (sign < 0 || atStart.stream().anyMatch(run -> run.value() <= 0))) {
            throw new BadInputException("The strategy " + settings.strategy()
                    + " needs positive costs that are minimized. Use the strategy average.");
        }
        loss = switch (settings.strategy()) {
            case AVERAGE, ROBUST, RACE -> new Loss.Mean(sign);
            case DATA_PROFILE ->
                new Loss.DataProfile(
                        settings.window().orElseGet(() -> new Settings.Window(0, subject.horizon(atStart))),
                        instances.stream().map(subject::scale).toList());
            case PERFORMANCE_PROFILE ->
                new Loss.PerformanceProfile(
                        settings.window().orElse(RATIOS),
                        atStart.stream().map(Scorer::uncharged).toList());
        };
    }

    /** The cost of a run; infinite if it failed. */
    static double uncharged(Outcome run) {
        return run.isFailure() ? Double.POSITIVE_INFINITY : run.value();
    }

    boolean allows(Point parameters) {
        return subject.rules().stream().allMatch(rule -> rule.violation(parameters) == 0);
    }

    Loss loss() {
        return loss;
    }

    /** The outcomes of whole runs on all the instances, in the order given. */
    List<Outcome> outcomes(Point parameters) throws InterruptedException {
        return runs.all(requests(parameters, given));
    }

    /**
     * The mean loss, or empty as soon as it is known to lie above the cutoff. Runs end in any order, but are added up
     * in that of the instances, and a run that started early only had more room. So workers change nothing.
     */
    OptionalDouble mean(Point parameters, double cutoff) throws InterruptedException {
        int count = instances.size();
        double room = cutoff * count
                + (SLACK - 1) * Math.abs(cutoff * count)
                - IntStream.range(0, count).mapToDouble(i -> loss.of(i, 0)).sum();
        List<Point> requests = requests(parameters, instances);
        AtomicInteger ahead = new AtomicInteger();
        try {
            List<Outcome> ended = new ArrayList<>();
            double sum = 0;

            for (int i = 0; i < count; i++) {
                double left = room;
                ahead.accumulateAndGet(i + 1, Math::max);
                Outcome run = runs.outcome(new Runs.Run(requests.get(i), limit(i, left)), () -> {
                    int k = ahead.getAndIncrement();
                    return k < count ? new Runs.Run(requests.get(k), limit(k, left)) : null;
                });
                ended.add(run);
                double term = loss.of(i, cost(i, run)) + surcharge(ended) - surcharge(ended.subList(0, i));
                sum += term;
                room -= term - loss.of(i, 0);
                if (stopsEarly && run.value() < 0) {
                    stopsEarly = false;
                    runs.cancel();
                    return mean(parameters, cutoff);
                }
                // A run that was cut off although room is left has reached the end of its window.
                if (stopsEarly && room < 0) {
                    return OptionalDouble.empty();
                }
            }
            return OptionalDouble.of(sum / count);
        } finally {
            runs.cancel();
        }
    }

    /** The costs of whole runs on all the instances, with the charges, in one order for all parameters. */
    double[] costs(Point parameters) throws InterruptedException {
        List<Outcome> ended = runs.all(requests(parameters, instances));
        return IntStream.range(0, ended.size())
                .mapToDouble(i -> cost(i, ended.get(i)))
                .toArray();
    }

    /** Whether all runs of some parameters are known to have failed. */
    boolean failedEverywhere(Point parameters) {
        return requests(parameters, instances).stream()
                .allMatch(request ->
                        runs.known(request).filter(Outcome::isFailure).isPresent());
    }

    private double cost(int instance, Outcome run) {
        return charges && run.isFailure() ? charge.of(instance, run) : sign * uncharged(run);
    }

    private double surcharge(List<Outcome> firstRuns) {
        return charges ? charge.surcharge(firstRuns) : 0;
    }

    private double limit(int instance, double room) {
        double limit = SLACK * loss.limit(instance, Math.max(0, room)) + Double.MIN_NORMAL;
        // Beyond the charge, a run that goes on to fail would cost less than it seemed to when it was cut off.
        return stopsEarly && !(charges && limit > charge.least()) ? limit : Double.POSITIVE_INFINITY;
    }

    private List<Point> requests(Point parameters, List<String> names) {
        return names.stream()
                .map(instance -> subject.request(parameters, instance, phase))
                .toList();
    }
}
