package io.github.bfojava.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Goal;
import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The parameters of any algorithm, its instances, and the cost of one run. The function is given a point with the
 * parameters and one more variable, so that {@code point.choice("instance")} tells the instance. Immutable.
 */
public final class Tuning {
    /** Any program can take it as a 32-bit integer. */
    static final int LARGEST_SEED = Integer.MAX_VALUE - 1;

    private static final String SEED = "seed";

    final AlgorithmRun run;

    /** The first is the one to beat. */
    final List<Point> starts;

    final boolean isStartMoved;
    final boolean seeded;
    final List<Rule> rules;
    final Instances instances;
    final boolean noisy;
    final OptionalDouble penalty;

    private Tuning(Builder builder, Sense sense, BlackBox blackBox, boolean timed) {
        seeded = builder.seeded;
        noisy = timed || seeded || builder.noisy;
        penalty = builder.penalty;
        rules = List.copyOf(builder.rules);
        instances = new Instances(
                builder.training, builder.validation, builder.surrogate, noisy ? builder.training : List.of());
        Problem.Builder space = Problem.builder().addAll(builder.parameters).rules(rules);
        builder.starts.forEach(space::addStart);
        Problem parameters = space.minimize(_ -> 0);
        starts = allowedStarts(parameters);
        isStartMoved = !meetsRules(parameters.start());
        Problem.Builder ofRun =
                Problem.builder().name(builder.name).addAll(builder.parameters).add(instances.variable());
        if (seeded) {
            ofRun.add(Variable.integer(SEED, 1, LARGEST_SEED));
        }
        builder.ofRun.forEach(setting -> setting.accept(ofRun));
        run = new AlgorithmRun(ofRun.build(sense, blackBox), timed, builder.timeout);
    }

    /** A start that breaks a rule gives way to the point at which a solver would begin. */
    private List<Point> allowedStarts(Problem space) {
        Point start = meetsRules(space.start())
                ? space.start()
                : Optimizer.builder()
                        .budget(1)
                        .build()
                        .solve(space)
                        .best()
                        .orElseThrow()
                        .point();
        return Stream.concat(Stream.of(start), space.starts().stream().filter(this::meetsRules))
                .distinct()
                .toList();
    }

    private boolean meetsRules(Point point) {
        return rules.stream().allMatch(rule -> rule.violation(point) == 0);
    }

    /** Starts a tuning. */
    public static Builder builder() {
        return new Builder();
    }

    /** Collects the parts of a tuning. The function comes last and ends the chain. */
    public static final class Builder {
        private final List<Variable> parameters = new ArrayList<>();
        private final List<String> training = new ArrayList<>();
        private final List<String> validation = new ArrayList<>();
        private final List<String> surrogate = new ArrayList<>();
        private final List<Rule> rules = new ArrayList<>();
        private final List<Consumer<Problem.Builder>> ofRun = new ArrayList<>();
        private String name = "";
        private final List<double[]> starts = new ArrayList<>();
        private boolean seeded;
        private boolean noisy;
        private double timeout = Double.POSITIVE_INFINITY;
        private OptionalDouble penalty = OptionalDouble.empty();

        private Builder() {}

        /** Names the algorithm, so that a journal of another one is refused. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Adds a parameter. Its start is what the gain is measured against. */
        public Builder add(Variable parameter) {
            if (parameter.name().equals(Instances.VARIABLE) || parameter.name().equals(AlgorithmSubject.REPEAT)) {
                throw new BadInputException("A parameter cannot be named '" + parameter.name()
                        + "', since each run has a variable of that name.");
            }
            parameters.add(parameter);
            return this;
        }

        /** Adds other parameters to try first; see {@link Problem.Builder#addStart}. */
        public Builder addStart(double... values) {
            starts.add(values.clone());
            return this;
        }

        /** Adds a rule on the parameters. No run breaks it, so a start that does is moved to meet it. */
        public Builder add(Rule rule) {
            rules.add(rule);
            return this;
        }

        /** Adds instances to learn from. */
        public Builder instances(Collection<String> names) {
            training.addAll(names);
            return this;
        }

        /** Adds other instances, on which the gain is checked. */
        public Builder validation(Collection<String> names) {
            validation.addAll(names);
            return this;
        }

        /** Names cheap instances among those learned from, to guide the search. */
        public Builder surrogate(Collection<String> names) {
            surrogate.addAll(names);
            return this;
        }

        /** Declares constraints on each run, such as on the quality of its answer. A run that breaks one has failed. */
        public Builder constraints(int count) {
            ofRun.add(problem -> problem.constraints(count));
            return this;
        }

        /** Declares equalities on each run; see {@link Problem.Builder#equalities}. */
        public Builder equalities(int count, double tolerance) {
            ofRun.add(problem -> problem.equalities(count, tolerance));
            return this;
        }

        /** Declares all constraints on each run by name, in place of the two counts. */
        public Builder constraints(List<Constraint> constraints) {
            List<Constraint> copy = List.copyOf(constraints);
            ofRun.add(problem -> problem.constraints(copy));
            return this;
        }

        /** Derives each run's cost and constraints from its outputs, so that a journal serves another goal too. */
        public Builder goal(Goal goal) {
            ofRun.add(problem -> problem.goal(goal));
            return this;
        }

        /** Declares that costs vary by chance. The gains are then measured by fresh runs. */
        public Builder noisy(boolean noisy) {
            this.noisy = noisy;
            return this;
        }

        /**
         * Gives each run a positive seed, which {@code point.integer("seed")} tells. Parameters are compared on the
         * same pairs of instance and seed.
         */
        public Builder seeded(boolean seeded) {
            this.seeded = seeded;
            return this;
        }

        /** The time for one run, after which its thread is interrupted and it has failed. */
        public Builder timeout(Duration timeout) {
            Optimizer.builder().timeout(timeout);
            this.timeout = AlgorithmRun.seconds(timeout);
            return this;
        }

        /** What a failed run counts as in a mean. By default it is ten times as bad as the worst run at the start. */
        public Builder penalty(double cost) {
            if (!Double.isFinite(cost)) {
                throw new BadInputException("The penalty must be a finite number, not " + cost + ".");
            }
            penalty = OptionalDouble.of(cost);
            return this;
        }

        /** The tuning for a low cost, which the function returns. An exception, NaN or an infinity fails the run. */
        public Tuning minimize(Objective cost) {
            return build(Sense.MINIMIZE, trial -> Outcome.of(cost.value(trial.point())));
        }

        /** The tuning for a short run time in seconds. The outcome only tells whether the run succeeded. */
        public Tuning minimizeTime(BlackBox algorithm) {
            return new Tuning(this, Sense.MINIMIZE, algorithm, true);
        }

        /** The tuning for a low or a high value. The black box may stop at its trial's cutoff. */
        public Tuning build(Sense sense, BlackBox algorithm) {
            return new Tuning(this, sense, algorithm, false);
        }
    }
}
