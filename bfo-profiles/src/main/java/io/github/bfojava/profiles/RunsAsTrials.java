package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.Evaluator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Puts a benchmark to an evaluator as a problem whose point is the number of a run, and whose terms are its trace. */
final class RunsAsTrials {
    private final List<Job> jobs;
    private final Consumer<Trace> results;
    private final Map<Integer, Outcome> waiting = new HashMap<>();
    private int delivered;

    RunsAsTrials(List<Job> jobs, Consumer<Trace> results) {
        this.jobs = jobs;
        this.results = results;
    }

    void runOn(Evaluator evaluator) throws InterruptedException {
        Job[] all = jobs.toArray(Job[]::new);
        Problem runs = Problem.builder()
                .add(Variable.integer("run"))
                .build(Sense.MINIMIZE, trial -> encode(all[trial.point().integer("run")].run()));
        List<Trial> trials = IntStream.range(0, all.length)
                .mapToObj(run -> Trial.of(run + 1L, runs.point(run)))
                .toList();
        evaluator.evaluate(runs, trials, this::receive);
    }

    private synchronized void receive(Trial trial, Outcome outcome) {
        waiting.put(trial.point().integer("run"), outcome);
        for (Outcome next = waiting.remove(delivered); next != null; next = waiting.remove(delivered)) {
            results.accept(decode(jobs.get(delivered++), next));
        }
    }

    /** An improvement is its evaluation and the two halves of each value's bits, since terms must have a finite sum. */
    private static Outcome encode(Trace trace) throws InterruptedException {
        // An interrupted solver returns as if it were done, but its trace is cut short.
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        DoubleStream.Builder terms = DoubleStream.builder();
        for (int i = 0; i < trace.improvements(); i++) {
            terms.add((double) trace.evaluation(i));
            for (double value : trace.values(i)) {
                long bits = Double.doubleToLongBits(value);
                terms.add((int) (bits >> Integer.SIZE)).add((int) bits);
            }
        }
        return Outcome.ofTerms(terms.build().toArray());
    }

    private static Trace decode(Job job, Outcome outcome) {
        if (outcome.cause().equals(BadInputException.class.getName())) {
            throw new BadInputException(job + ": " + outcome.detail());
        }
        if (outcome.isFailure()) {
            throw new IllegalStateException("The run of " + job + " broke off: " + outcome);
        }
        Trace.Builder trace = job.emptyTrace();
        PrimitiveIterator.OfDouble terms = DoubleStream.of(outcome.terms()).iterator();
        while (terms.hasNext()) {
            long evaluation = (long) terms.nextDouble();
            double[] values = new double[job.problem().senses().size()];
            for (int k = 0; k < values.length; k++) {
                long high = (long) terms.nextDouble() << Integer.SIZE;
                values[k] = Double.longBitsToDouble(high | Integer.toUnsignedLong((int) terms.nextDouble()));
            }
            trace.add(evaluation, values);
        }
        return trace.build();
    }
}
