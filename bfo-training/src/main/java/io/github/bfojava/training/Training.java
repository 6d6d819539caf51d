package io.github.bfojava.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** A solver, some of its parameters, and the problems on which it is to need fewer evaluations. Immutable. */
public final class Training {
    /** A positive parameter whose bounds are this many times apart is searched by ratios. */
    private static final double WIDE_RANGE = 200;

    /** The play-off adds seeds until it has this many fresh runs, but no more than a few. */
    private static final int FRESH_RUNS = 40;

    private static final int MOST_FRESH_SEEDS = 4;
    private static final int MOST_SEEDS = 1000;

    final Point start;
    final Instances instances;
    final SolverRun run;
    final OptionalDouble accuracy;

    private Training(Builder builder) {
        Instances plain =
                new Instances(names(builder.training), names(builder.validation), builder.surrogate, List.of());
        int count = builder.training.size();
        int seeds = builder.seeds;
        int fresh = Math.min(MOST_FRESH_SEEDS, (FRESH_RUNS + count - 1) / count);
        Map<String, SolverRun.Case> cases = new HashMap<>();
        List<String> all = new ArrayList<>();
        for (int seed = 0; seed < seeds + fresh; seed++) {
            for (Problem problem : builder.training) {
                String name = seed == 0 ? problem.name() : problem.name() + "#" + seed;
                all.add(name);
                cases.put(name, new SolverRun.Case(problem, seed));
            }
        }
        builder.validation.forEach(problem -> cases.put(problem.name(), new SolverRun.Case(problem, 0)));
        instances = new Instances(all.subList(0, seeds * count), plain.validation(), plain.surrogate(), all);
        List<Variable> chosen = builder.solver.parameters(builder.training.get(0)).stream()
                .filter(one -> builder.parameters.isEmpty() || builder.parameters.contains(one.name()))
                .map(one -> one.min() > 0 && one.max() >= WIDE_RANGE * one.min() ? one.withLogScale() : one)
                .toList();
        start = Point.of(
                chosen,
                chosen.stream().mapToDouble(one -> one.start().orElseThrow()).toArray());
        run = new SolverRun(builder.solver.toString(), start, cases, builder.tolerance, builder.budget);
        accuracy = builder.accuracy;
    }

    /** Starts the training of a solver from the values that it has. */
    public static Builder builder(Solver solver) {
        return new Builder(solver);
    }

    /** The solver with the parameters of {@link TrainingResult#point()}. Those that have not changed are left unset. */
    public Solver solver(Point parameters) {
        return run.solver(parameters);
    }

    private static List<String> names(List<Problem> problems) {
        return problems.stream().map(Problem::name).toList();
    }

    /** Collects the parts of a training. Each problem needs a name of its own, which no solver sees. */
    public static final class Builder {
        private final Solver solver;
        private final List<Problem> training = new ArrayList<>();
        private final List<Problem> validation = new ArrayList<>();
        private final List<String> surrogate = new ArrayList<>();
        private final Set<String> parameters = new HashSet<>();
        private double tolerance;
        private int seeds = 1;
        private long budget = 10_000;
        private OptionalDouble accuracy = OptionalDouble.empty();

        private Builder(Solver solver) {
            this.solver = solver;
        }

        /** Adds problems to learn from. */
        public Builder instances(Collection<Problem> problems) {
            training.addAll(problems);
            return this;
        }

        /** Adds other problems, on which the gain is checked. */
        public Builder validation(Collection<Problem> problems) {
            validation.addAll(problems);
            return this;
        }

        /** Names cheap problems among those learned from, to guide the search. */
        public Builder surrogate(Collection<String> names) {
            surrogate.addAll(names);
            return this;
        }

        /** Adds to the parameters to train. If none is given, all are trained. */
        public Builder parameters(String... names) {
            List<String> declared =
                    solver.parameters().stream().map(Variable::name).toList();
            for (String name : names) {
                String key = name.strip().toLowerCase(Locale.ROOT);
                if (!declared.contains(key)) {
                    throw new BadInputException("Solver '" + solver.name() + "' has no parameter '" + name
                            + "'. It has " + String.join(", ", declared) + ".");
                }
                parameters.add(key);
            }
            return this;
        }

        /** Runs each problem to learn from with the seeds 0 to {@code count - 1}; by default with seed 0 alone. */
        public Builder seeds(int count) {
            if (count < 1 || count > MOST_SEEDS) {
                throw new BadInputException(
                        "The number of seeds must be from 1 to " + MOST_SEEDS + ", not " + count + ".");
            }
            seeds = count;
            return this;
        }

        /** The step size at which each run has converged; by default that of a run without a budget. */
        public Builder tolerance(double tolerance) {
            Optimizer.builder().tolerance(tolerance);
            this.tolerance = tolerance;
            return this;
        }

        /** The most evaluations of one run; 10,000 by default. */
        public Builder runBudget(long evaluations) {
            if (evaluations < 1) {
                throw new BadInputException("The budget of a run must be at least 1, not " + evaluations + ".");
            }
            budget = evaluations;
            return this;
        }

        /**
         * The χ of the cut-off f* + χ(f(x0) − f*), which a run must reach to count. By default it is 1e-4 for the
         * strategies of profiles, and 1e-6 for the others, where stopping early would otherwise pay.
         */
        public Builder accuracy(double chi) {
            if (!(chi >= 0 && chi < 1)) {
                throw new BadInputException(
                        "The accuracy must be at least 0 and below 1, not " + Numbers.format(chi) + ".");
            }
            accuracy = OptionalDouble.of(chi);
            return this;
        }

        /** The training. */
        public Training build() {
            return new Training(this);
        }
    }
}
