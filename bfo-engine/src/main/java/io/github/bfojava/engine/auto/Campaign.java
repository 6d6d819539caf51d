package io.github.bfojava.engine.auto;

import io.github.bfojava.engine.auto.continuous.FinalPoll;
import io.github.bfojava.engine.auto.continuous.FirstSteps;
import io.github.bfojava.engine.auto.continuous.Refinement;
import io.github.bfojava.engine.auto.discrete.DiscreteSearch;
import io.github.bfojava.engine.auto.model.Metric;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.auto.parameter.Parameter;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Opening;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Local searches, one after another. */
final class Campaign {
    private final Task task;
    private final Gate gate;
    private final Scales scales;
    private final int[] continuous;
    private final boolean mixed;
    private @Nullable Refinement leader;

    Campaign(Task task) {
        this.task = task;
        gate = task.gate();
        scales = new Scales(task.space());
        continuous = task.space().continuous();
        mixed = continuous.length < task.space().dimension();
    }

    void run() {
        double radius = Parameter.FIRST_STEP.of(task);
        if (!mixed && gate.history().end() == 0 && task.batchSize() > 2) {
            double[] start = task.space().start();
            FirstSteps.take(new Slice(task, continuous, start), start, Vectors.times(radius, scales.steps(continuous)));
        }
        Sample first = Opening.firstSuccess(task);
        if (NoisyCampaign.suits(task, first)) {
            new NoisyCampaign(task).run(first);
            return;
        }
        local(first, radius, 0);
        confirm();
        for (int restart = 0; task.convergence().reached(); restart++) {
            if (leader != null && restart % 2 == 0) {
                leader.offer(best());
                leader.smooth();
            }
            long since = gate.history().end();
            Sample start = restart % 2 == 1 ? best() : gate.evaluate(far());
            if (start.succeeded()) {
                local(start, StrictMath.exp(task.rng().normal()), since);
            }
        }
    }

    /** Searches on from where a poll finds a gain that the models have missed. */
    private void confirm() {
        for (int attempt = 0; attempt < 5; attempt++) {
            Sample before = best();
            FinalPoll.from(task, before);
            if (!best().isFeasible() && best().violation() > 0.999 * before.violation()) {
                Opening.lessViolated(task, best());
            }
            if (before.isFeasible()
                    ? before.value() - best().value() <= 1e-5 * (Math.abs(before.value()) + 1e-6)
                    : best().violation() > (1 - 1e-6) * before.violation()) {
                return;
            }
            local(best(), 0.3, gate.history().end());
        }
    }

    /** A random point, or the most promising of several if the user has a surrogate. */
    private double[] far() {
        return task.surrogate()
                .order(Stream.generate(() -> scales.farFrom(best().x(), 2, task.rng()))
                        .limit(task.surrogate().isPresent() ? 10 : 1)
                        .toList())
                .get(0);
    }

    private Sample best() {
        return gate.best().orElseThrow();
    }

    private void local(Sample start, double radius, long since) {
        Sample incumbent = best();
        if (mixed) {
            new DiscreteSearch(task, start, radius, since).run(incumbent);
            return;
        }
        Slice slice = new Slice(task, continuous, start.x());
        double[] steps = scales.steps(continuous);
        boolean informed = gate.history().end() - since > 2L * continuous.length;
        Sample opened = informed ? start : FirstSteps.take(slice, start.x(), Vectors.times(radius, steps));
        Refinement refinement = new Refinement(slice, new Region(new Metric(steps), radius), opened, since);
        if (refinement.advance(Long.MAX_VALUE, incumbent, 10)
                && (!incumbent.isBetterThan(refinement.best()) || refinement.hasKinks())) {
            refinement.finish();
            leader = incumbent.isBetterThan(refinement.best()) ? leader : refinement;
        }
    }
}
