package io.github.bfojava.engine.auto;

import io.github.bfojava.engine.auto.continuous.FirstSteps;
import io.github.bfojava.engine.auto.discrete.DiscreteSearch;
import io.github.bfojava.engine.auto.model.Metric;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.auto.parameter.Parameter;
import io.github.bfojava.engine.auto.rough.Averaging;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
import org.jspecify.annotations.Nullable;

/** Local searches for an objective that gives different values at the same point. */
final class NoisyCampaign {
    private final Task task;
    private final Gate gate;
    private final Scales scales;
    private final int[] continuous;
    private @Nullable Averaging leader;

    NoisyCampaign(Task task, Scales scales) {
        this.task = task;
        this.scales = scales;
        gate = task.gate();
        continuous = task.space().continuous();
    }

    /** Whether a run has something to smooth. */
    static boolean suits(Task task, Sample first) {
        return task.noisy() && task.space().continuous().length > 0 && first.constraints().length == 0;
    }

    /** Restarts take turns between going on with the best search, which averages further, and a far point. */
    void run(Sample first) {
        local(first, 0);
        for (int restart = 0; task.convergence().reached(); restart++) {
            Averaging best = leader;
            if (best == null) {
                return;
            }
            long since = gate.history().end();
            if (restart % 2 == 1) {
                follow(best);
            } else {
                local(gate.evaluate(scales.farFrom(best.centre().x(), 2, task.rng())), since);
            }
        }
    }

    private void local(Sample start, long since) {
        if (!start.succeeded()) {
            return;
        }
        double radius = Parameter.FIRST_STEP.of(task);
        double[] steps = scales.steps(continuous);
        Sample opened = continuous.length < task.space().dimension()
                ? discrete(start, radius, since)
                : FirstSteps.take(new Slice(task, continuous, start.x()), start.x(), Vectors.times(radius, steps));
        follow(new Averaging(
                new Slice(task, continuous, opened.x()), new Region(new Metric(steps), radius), opened, since));
    }

    private Sample discrete(Sample start, double radius, long since) {
        DiscreteSearch search = new DiscreteSearch(task, scales, start, radius, DiscreteSearch.NONE_HELD, since);
        search.open(leader == null);
        return search.run(start);
    }

    private void follow(Averaging search) {
        boolean going = true;
        while (going) {
            going = search.round(() -> {
                if (leader == null || search.level() + search.noise() < leader.level()) {
                    leader = search;
                }
                task.convergence().favour(leader.centre());
            });
        }
    }
}
