package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.training.SolverRun.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A solver in training. A run costs its evaluations: until it stops by itself under the average and robust strategies,
 * and until it reaches the cut-off under those of profiles. A run that ends above the cut-off has failed, unless
 * the cost is plain.
 */
final class SolverSubject implements Subject {
    private static final double ROUNDING = 1e-14;
    private static final double GRADIENTS = 2000;

    /**
     * The search for the least mean pushes a solver to the very edge of the accuracy, which other instances then miss.
     * So it has to reach this share of χ.
     */
    private static final double MARGIN = 0.1;

    /** Where a run ends is partly luck, so it need only do as well as the worst of so many untrained ones. */
    private static final int UNTRAINED_RUNS = 3;

    private final Training training;
    private final boolean profiles;
    private final boolean plain;
    private final double accuracy;
    private final double searchAccuracy;
    private final Problem runs;
    private final Map<String, Double> firstValues = new HashMap<>();

    /** The f* of each instance; infinite while none is known. */
    private final Map<String, Double> bestKnown = new HashMap<>();

    SolverSubject(Training training, Strategy strategy) {
        this.training = training;
        profiles = strategy.isProfile();
        plain = training.cost == Training.Cost.EVALUATIONS;
        accuracy = training.accuracy.orElse(profiles ? 1e-4 : 1e-6);
        searchAccuracy = strategy.isPlainMean() ? MARGIN * accuracy : accuracy;
        runs = Problem.builder()
                .name("Training of " + training.run)
                .addAll(training.start.variables())
                .add(training.instances.variable())
                .add(Variable.categorical(
                        SolverRun.MEASURE,
                        Stream.of(Measure.values()).map(Measure::toString).toList()))
                .add(Variable.real(SolverRun.CUT_OFF))
                .constraints(1)
                .build(Sense.MINIMIZE, training.run);
    }

    @Override
    public Point start() {
        return training.start;
    }

    @Override
    public Instances instances() {
        return training.instances;
    }

    @Override
    public String unit() {
        return "evaluations";
    }

    @Override
    public Problem runs() {
        return runs;
    }

    @Override
    public void prepare(Runs done, List<String> instances) throws InterruptedException {
        if (plain && !profiles) {
            // Without a best known value there is no cut-off to miss.
            return;
        }
        List<Double> first = measure(done, start(), instances, Measure.FIRST_VALUE, 0);
        List<List<Double>> ends = new ArrayList<>();
        for (int repetition = 0; repetition < (profiles ? 1 : UNTRAINED_RUNS); repetition++) {
            ends.add(measure(done, start(), instances, Measure.LOWEST_VALUE, repetition));
        }
        for (int i = 0; i < instances.size(); i++) {
            int instance = i;
            firstValues.putIfAbsent(instances.get(i), first.get(i));
            bestKnown.putIfAbsent(
                    instances.get(i),
                    ends.stream()
                            .mapToDouble(lowest -> lowest.get(instance))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(Double.POSITIVE_INFINITY));
        }
    }

    @Override
    public Point request(Point parameters, String instance, Phase phase) {
        return request(
                parameters,
                instance,
                profiles ? Measure.EVALUATIONS_TO_THE_CUT_OFF : Measure.EVALUATIONS_TO_THE_END,
                cutOff(instance, bestKnown(instance), phase));
    }

    @Override
    public Charge charge(List<String> instances, List<Outcome> atStart, Phase phase) {
        if (plain) {
            return new Charge() {
                @Override
                public double of(int instance, Outcome failure) {
                    return training.run.evaluations(failure);
                }

                @Override
                public double least() {
                    return Double.POSITIVE_INFINITY;
                }
            };
        }
        return new MissCharge(training.run, atStart, (i, run) -> outdoesStart(instances.get(i), run, phase));
    }

    /**
     * Whether a run ended so low that the untrained solver would miss the cut-off that it sets. That one has no margin,
     * or a gain in the search could be a loss in the figures.
     */
    private boolean outdoesStart(String instance, Outcome run, Phase phase) {
        double known = bestKnown(instance);
        return run.isFeasible()
                && Double.isFinite(known)
                && cutOff(instance, cutOff(instance, known, phase) + run.constraints()[0], Phase.FIGURES) < known;
    }

    /** A lower value counts only if the best known one would miss the cut-off that it sets. */
    @Override
    public boolean learn(Runs done, Point parameters, List<String> instances) throws InterruptedException {
        if (!profiles || plain) {
            return false;
        }
        List<Double> lowest = measure(done, parameters, instances, Measure.LOWEST_VALUE, 0);
        boolean changed = false;
        for (int i = 0; i < instances.size(); i++) {
            String instance = instances.get(i);
            if (cutOff(instance, lowest.get(i), Phase.FIGURES) < bestKnown(instance)
                    && Double.isFinite(lowest.get(i))) {
                bestKnown.put(instance, lowest.get(i));
                changed = true;
            }
        }
        return changed;
    }

    @Override
    public Optional<String> doubt(List<Outcome> atStart) {
        long budget = training.run.budget();
        long stopped = atStart.stream()
                .filter(run -> training.run.evaluations(run) >= budget)
                .count();
        return profiles || 2 * stopped <= atStart.size()
                ? Optional.empty()
                : Optional.of("The untrained solver was stopped after " + Words.count(budget, "evaluation") + " in "
                        + stopped + " of " + atStart.size() + " runs, so it was not seen to converge."
                        + " Allow a run more evaluations, or train for a profile.");
    }

    /** As in section 3.2 of the BFO paper. */
    @Override
    public boolean numbersChoices() {
        return plain;
    }

    @Override
    public double scale(String instance) {
        return training.run.problem(instance).variables().size() + 1;
    }

    @Override
    public double horizon(List<Outcome> atStart) {
        return GRADIENTS;
    }

    private double bestKnown(String instance) {
        return bestKnown.getOrDefault(instance, Double.POSITIVE_INFINITY);
    }

    /** Equation 6 of the note on training. Where the untrained solver found nothing, any feasible value will do. */
    private double cutOff(String instance, double lowest, Phase phase) {
        double chi = phase == Phase.FIGURES ? accuracy : searchAccuracy;
        double first = firstValues.getOrDefault(instance, Double.POSITIVE_INFINITY);
        double cutOff = lowest + Math.max(chi * (first - lowest), ROUNDING * Math.abs(lowest));
        return Double.isFinite(cutOff) ? cutOff : Double.MAX_VALUE;
    }

    private List<Double> measure(Runs done, Point parameters, List<String> instances, Measure measure, int repetition)
            throws InterruptedException {
        return done
                .all(instances.stream()
                        .map(instance -> request(parameters, instance, measure, repetition))
                        .toList())
                .stream()
                .map(Scorer::uncharged)
                .toList();
    }

    private Point request(Point parameters, String instance, Measure measure, double cutOff) {
        int count = parameters.size();
        double[] values = Arrays.copyOf(parameters.toArray(), count + 3);
        values[count] = runs.variables().get(count).parse(instance);
        values[count + 1] = runs.variables().get(count + 1).parse(measure.toString());
        values[count + 2] = cutOff;
        return runs.point(values);
    }
}
