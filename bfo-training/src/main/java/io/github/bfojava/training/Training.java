package io.github.bfojava.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.multilevel.MultilevelProblem;
import io.github.bfojava.training.SolverRun.Case;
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

    /** It says which method is meant, and what eta means, so it is trained only on request. */
    private static final String RULES = "rules";

    final Point start;
    final Instances instances;
    final SolverRun run;
    final OptionalDouble accuracy;
    final Cost cost;

    /** What a run of the solver costs. */
    public enum Cost {
        /** Its evaluations, and a charge if it ends at a worse value than the untrained solver. */
        CHARGED,
        /**
         * Its evaluations alone, as in the papers. There is no play-off either, the cut-offs of a profile stay those of
         * the untrained solver, all parameters are searched on a linear scale, and choices by their numbers.
         */
        EVALUATIONS
    }

    private Training(Builder builder) {
        cost = builder.cost;
        accuracy = builder.accuracy;
        Instances named =
                new Instances(names(builder.training), names(builder.validation), builder.surrogate, List.of());
        int count = builder.training.size();
        int fresh = cost == Cost.EVALUATIONS ? 0 : Math.min(MOST_FRESH_SEEDS, (FRESH_RUNS + count - 1) / count);
        Map<String, Case> cases = new HashMap<>();
        List<String> all = new ArrayList<>();
        for (int seed = 0; seed < builder.seeds + fresh; seed++) {
            for (Case instance : builder.training) {
                String name = instance.problem().name() + (seed == 0 ? "" : "#" + seed);
                all.add(name);
                cases.put(name, instance.withSeed(seed));
            }
        }
        builder.validation.forEach(instance -> cases.put(instance.problem().name(), instance));
        instances = new Instances(
                all.subList(0, builder.seeds * count),
                named.validation(),
                named.surrogate(),
                fresh == 0 ? List.of() : all);
        List<Variable> chosen = builder
                .solver
                .parameters(builder.training.getFirst().problem())
                .stream()
                .filter(one -> builder.parameters.isEmpty()
                        ? !one.name().equals(RULES)
                        : builder.parameters.contains(one.name()))
                .map(this::searched)
                .toList();
        start = Point.of(
                chosen,
                chosen.stream().mapToDouble(one -> one.start().orElseThrow()).toArray());
        run = new SolverRun(builder.solver.toString(), start, cases, builder.tolerance, builder.budget);
    }

    private Variable searched(Variable declared) {
        if (cost == Cost.EVALUATIONS) {
            return declared.type() == Variable.Type.INTEGER ? declared.withScale(1) : declared;
        }
        return declared.min() > 0 && declared.max() >= WIDE_RANGE * declared.min() ? declared.withLogScale() : declared;
    }

    /** Starts the training of a solver from the values that it has. */
    public static Builder builder(Solver solver) {
        return new Builder(solver);
    }

    /** The solver with the parameters of {@link TrainingResult#point()}. Those that have not changed are left unset. */
    public Solver solver(Point parameters) {
        return run.solver(parameters);
    }

    private static List<String> names(List<Case> cases) {
        return cases.stream().map(instance -> instance.problem().name()).toList();
    }

    private static Case of(Problem problem) {
        if (problem.senses().size() > 1) {
            throw new BadInputException("Training takes one objective, but '" + problem.name() + "' has several.");
        }
        return new Case(problem, null, 0);
    }

    private static Case of(String name, MultilevelProblem levels) {
        Problem outline = Problem.builder()
                .name(name)
                .addAll(levels.variables())
                .build(levels.levels().get(0).sense(), _ -> Outcome.failed("only the levels know the value"));
        return new Case(outline, levels, 0);
    }

    /** Collects the parts of a training. Each problem needs a name of its own, which no solver sees. */
    public static final class Builder {
        private final Solver solver;
        private final List<Case> training = new ArrayList<>();
        private final List<Case> validation = new ArrayList<>();
        private final List<String> surrogate = new ArrayList<>();
        private final Set<String> parameters = new HashSet<>();
        private double tolerance;
        private Cost cost = Cost.CHARGED;
        private int seeds = 1;
        private long budget = 10_000;
        private OptionalDouble accuracy = OptionalDouble.empty();

        private Builder(Solver solver) {
            this.solver = solver;
        }

        /** Adds problems to learn from. */
        public Builder instances(Collection<Problem> problems) {
            problems.forEach(problem -> training.add(of(problem)));
            return this;
        }

        /** Adds a multilevel problem to learn from. The solver serves all levels that have none of their own. */
        public Builder instance(String name, MultilevelProblem problem) {
            training.add(of(name, problem));
            return this;
        }

        /** Adds other problems, on which the gain is checked. */
        public Builder validation(Collection<Problem> problems) {
            problems.forEach(problem -> validation.add(of(problem)));
            return this;
        }

        /** Adds a multilevel problem on which the gain is checked. */
        public Builder validation(String name, MultilevelProblem problem) {
            validation.add(of(name, problem));
            return this;
        }

        /** What a run costs; {@link Cost#CHARGED} by default. */
        public Builder cost(Cost cost) {
            this.cost = cost;
            return this;
        }

        /** Names cheap problems among those learned from, to guide the search. */
        public Builder surrogate(Collection<String> names) {
            surrogate.addAll(names);
            return this;
        }

        /** Adds to the parameters to train. If none is given, all but {@code rules} are trained. */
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
