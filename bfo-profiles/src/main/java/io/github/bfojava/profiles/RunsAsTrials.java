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
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Puts a benchmark to an evaluator as a problem whose point is the number of a run, and whose terms are its trace. */
final class RunsAsTrials {
    /** An improvement is its evaluation and the two halves of its value's bits, since terms must have a finite sum. */
    private static final int TERMS_EACH = 3;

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

    private static Outcome encode(Trace trace) throws InterruptedException {
        // An interrupted solver returns as if it were done, but its trace is cut short.
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        double[] terms = new double[TERMS_EACH * trace.improvements()];
        for (int i = 0; i < trace.improvements(); i++) {
            long bits = Double.doubleToLongBits(trace.value(i));
            terms[TERMS_EACH * i] = (double) trace.evaluation(i);
            terms[TERMS_EACH * i + 1] = (int) (bits >> Integer.SIZE);
            terms[TERMS_EACH * i + 2] = (int) bits;
        }
        return Outcome.ofTerms(terms);
    }

    private static Trace decode(Job job, Outcome outcome) {
        if (outcome.cause().equals(BadInputException.class.getName())) {
            throw new BadInputException(job + ": " + outcome.detail());
        }
        if (outcome.isFailure()) {
            throw new IllegalStateException("The run of " + job + " broke off: " + outcome);
        }
        Trace.Builder trace = job.emptyTrace();
        double[] terms = outcome.terms();
        for (int k = 0; k < terms.length; k += TERMS_EACH) {
            long bits = (long) terms[k + 1] << Integer.SIZE | Integer.toUnsignedLong((int) terms[k + 2]);
            trace.add((long) terms[k], Double.longBitsToDouble(bits));
        }
        return trace.build();
    }
}
