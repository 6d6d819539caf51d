package io.github.bfojava.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Variables, and a function of them with one objective or several, each to minimize or maximize. */
public final class Problem implements Serializable {
    /** The most variables that a problem may have. */
    public static final int MAX_VARIABLES = 1_000_000;

    /** The most objectives that a problem may have. With more, nearly every point is on the front. */
    public static final int MAX_OBJECTIVES = 6;

    private static final long serialVersionUID = 1L;

    private final String name;
    private final VariableList variables;

    private final ObjectiveList objectives;
    private final BlackBox blackBox;
    private final ConstraintList constraints;
    private final Rule[] rules;
    private final @Nullable Goal goal;
    private final Element[] constraintElements;
    private final int residuals;
    private final boolean noisy;
    private final @Nullable Lattice lattice;
    private final @Nullable Neighbourhood neighbourhood;
    private final @Nullable FeasibilityTest feasibilityTest;
    private final @Nullable BlackBox surrogate;
    private final boolean surrogateHasConstraints;
    private final Point[] furtherStarts;

    private Problem(Builder builder, List<Sense> senses, BlackBox blackBox) {
        if (builder.variables.isEmpty()) {
            throw new BadInputException("A problem needs at least one variable.");
        }
        name = builder.name;
        variables = VariableList.of(builder.variables);
        objectives = new ObjectiveList(List.copyOf(senses), builder.objectiveNames);
        this.blackBox = Objects.requireNonNull(blackBox, "blackBox");
        constraints = builder.constraints;
        rules = builder.rules.toArray(Rule[]::new);
        goal = builder.goal;
        constraintElements = builder.constraintElements.toArray(Element[]::new);
        residuals = builder.residuals;
        noisy = builder.noisy;
        lattice = builder.lattice;
        neighbourhood = builder.neighbourhood;
        feasibilityTest = builder.feasibilityTest;
        surrogate = builder.surrogate;
        surrogateHasConstraints = builder.surrogateHasConstraints;
        furtherStarts = builder.furtherStarts.stream().map(variables::start).toArray(Point[]::new);
        builder.rules.forEach(rule -> rule.check(variables));
        if (lattice != null) {
            lattice.check(variables);
        }
        if (senses.size() > 1 && residuals > 0) {
            throw new BadInputException("Residuals make up one objective, but the problem has " + senses.size() + ".");
        }
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * A builder with everything but this problem's senses and function, to make a variant of it. To keep those too, end
     * with {@code build(problem.senses(), problem::evaluate)}, or for a sum with its {@link #elements}.
     */
    public Builder toBuilder() {
        Builder builder = builder()
                .name(name)
                .addAll(variables)
                .objectiveNames(objectives.givenNames())
                .rules(rules())
                .residuals(residuals)
                .noisy(noisy);
        builder.constraintElements.addAll(List.of(constraintElements));
        builder.constraints = constraints;
        builder.goal = goal;
        builder.lattice = lattice;
        builder.neighbourhood = neighbourhood;
        builder.feasibilityTest = feasibilityTest;
        builder.surrogate = surrogate;
        builder.surrogateHasConstraints = surrogateHasConstraints;
        Stream.of(furtherStarts).forEach(start -> builder.addStart(start.toArray()));
        return builder;
    }

    /** The name for journals and reports; may be empty. No solver sees it. */
    public String name() {
        return name;
    }

    /** The variables, in order. */
    public List<Variable> variables() {
        return variables;
    }

    /** Whether the value, or that of the first objective, is minimized or maximized. */
    public Sense sense() {
        return senses().get(0);
    }

    /** The sense of each objective. */
    public List<Sense> senses() {
        return objectives.senses();
    }

    /** The name of each objective. Unless they were given, one is "value", and several are "value1", "value2", ... */
    public List<String> objectiveNames() {
        return objectives.names();
    }

    /** The number of constraint values in each outcome, those of equalities included. */
    public int constraints() {
        return constraints.size();
    }

    /** The name and the kind of each of those values. */
    public List<Constraint> constraintList() {
        return constraints;
    }

    /** The constraints on the variables alone. */
    public List<Rule> rules() {
        return List.of(rules);
    }

    /** What derives the value and the constraints from named outputs, if that was given. */
    public Optional<Goal> goal() {
        return Optional.ofNullable(goal);
    }

    /** The number of residuals that was {@linkplain Builder#residuals declared}, or else 0. */
    public int residuals() {
        return residuals;
    }

    /** Whether the same point may give different values. */
    public boolean isNoisy() {
        return noisy;
    }

    /** The elements, if the function was given as their sum; else empty. Each outcome then has a term for each. */
    public List<Element> elements() {
        return blackBox instanceof ElementSum sum ? sum.elements() : List.of();
    }

    /** The {@linkplain Builder#addConstraint constraints} of a sum of elements; else empty. */
    public List<Element> constraintElements() {
        return blackBox instanceof ElementSum ? List.of(constraintElements) : List.of();
    }

    /** The lattice, if one was given. */
    public Optional<Lattice> lattice() {
        return Optional.ofNullable(lattice);
    }

    /** The neighbourhood of the categories, if one was given. */
    public Optional<Neighbourhood> neighbourhood() {
        return Optional.ofNullable(neighbourhood);
    }

    /** The test that rules points out at no cost, if one was given. */
    public Optional<FeasibilityTest> feasibilityTest() {
        return Optional.ofNullable(feasibilityTest);
    }

    /** This problem with its surrogate in the place of its function, if a surrogate was given. */
    public Optional<Problem> surrogate() {
        if (surrogate == null) {
            return Optional.empty();
        }
        Builder builder = toBuilder().noisy(false).constraints(surrogateHasConstraints ? constraints : List.of());
        builder.surrogate = null;
        return Optional.of(builder.build(senses(), surrogate));
    }

    /** The points that a run evaluates first: {@link #start}, and those of {@link Builder#addStart}. */
    public List<Point> starts() {
        return Stream.concat(Stream.of(start()), Stream.of(furtherStarts)).toList();
    }

    /**
     * The first point of a run. A variable without a start takes the middle of its range, or its first choice, or else
     * a modest value inside its one bound, or 0.
     */
    public Point start() {
        return point(variables.stream().mapToDouble(Variable::firstValue).toArray());
    }

    /** A point of this problem; see {@link Point#of}. */
    public Point point(double... values) {
        return Point.of(variables, values);
    }

    /** Evaluates one point outside any run; see {@link #evaluate(Trial)}. */
    public Outcome evaluate(Point point) {
        return evaluate(Trial.of(1, point));
    }

    /**
     * Calls the function once, and {@linkplain #assess assesses} what it gives. An exception gives a failed outcome. An
     * {@link InterruptedException} also sets the interrupt flag again, which tells it from a failure of the point.
     */
    public Outcome evaluate(Trial trial) {
        Outcome outcome;
        try {
            outcome = Objects.requireNonNull(blackBox.evaluate(trial), "the black box returned no outcome");
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            return Outcome.failed("interrupted");
        } catch (Exception | AssertionError | StackOverflowError e) {
            return Outcome.thrown(e, e.getMessage());
        }
        return assess(trial.point(), outcome);
    }

    /**
     * An outcome from anywhere as one of this problem. The {@link Goal} derives it anew from its outputs, and it learns
     * the names and kinds of its constraints. The wrong number of them, or of objectives, makes a failure. Doing it
     * twice is safe.
     */
    public Outcome assess(Point point, Outcome outcome) {
        return constraints.mark(objectives.checked(goal == null ? outcome : outcome.derived(goal, point)));
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "" : name + ": ") + (senses().size() == 1 ? sense() : senses()) + " over " + variables;
    }

    /** Collects the parts of a problem. The function comes last and ends the chain. */
    public static final class Builder {
        private final List<Variable> variables = new ArrayList<>();
        private final List<Element> constraintElements = new ArrayList<>();
        private String name = "";
        private List<String> objectiveNames = List.of();
        private ConstraintList constraints = ConstraintList.NONE;
        private List<Rule> rules = new ArrayList<>();
        private @Nullable Goal goal;
        private int residuals;
        private boolean noisy;
        private @Nullable Lattice lattice;
        private @Nullable Neighbourhood neighbourhood;
        private @Nullable FeasibilityTest feasibilityTest;
        private @Nullable BlackBox surrogate;
        private boolean surrogateHasConstraints;
        private final List<double[]> furtherStarts = new ArrayList<>();

        private Builder() {}

        /** Names the problem, so that a journal of another one is refused. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Names the objectives, for tables and plots. */
        public Builder objectiveNames(List<String> names) {
            objectiveNames = List.copyOf(names);
            return this;
        }

        /** Adds a variable. */
        public Builder add(Variable variable) {
            if (variables.size() == MAX_VARIABLES) {
                throw new BadInputException("A problem may have at most " + MAX_VARIABLES + " variables.");
            }
            variables.add(variable);
            return this;
        }

        /** Adds variables. */
        public Builder addAll(Iterable<Variable> variables) {
            variables.forEach(this::add);
            return this;
        }

        /**
         * Declares how many inequalities each outcome has. The function is then given to {@link #build}, and
         * returns them by {@link Outcome#withConstraints}.
         */
        public Builder constraints(int count) {
            constraints = constraints.withInequalities(count);
            return this;
        }

        /** Declares how many equalities follow the inequalities. Each holds when its value is that near to 0. */
        public Builder equalities(int count, double tolerance) {
            constraints = constraints.withEqualities(count, tolerance);
            return this;
        }

        /** Declares all constraints by name, in the order of their values, in place of the two counts. */
        public Builder constraints(List<Constraint> constraints) {
            this.constraints = ConstraintList.named(constraints);
            return this;
        }

        /** Adds a constraint on the variables alone. */
        public Builder add(Rule rule) {
            rules.add(rule);
            return this;
        }

        /** Sets all rules, in place of those that were added. */
        public Builder rules(List<Rule> rules) {
            this.rules = new ArrayList<>(rules);
            return this;
        }

        /** Derives the value and the constraints from what the function returns by {@link Outcome#ofOutputs}. */
        public Builder goal(Goal goal) {
            this.goal = goal;
            return this;
        }

        /**
         * Declares how many residuals make up a value, so that the journal can say what {@code bfo tell} expects.
         * Solvers use the residuals of an outcome without it too.
         */
        public Builder residuals(int count) {
            if (count < 0) {
                throw new BadInputException("The number of residuals cannot be " + count + ".");
            }
            residuals = count;
            return this;
        }

        /** Declares that the same point may give different values, so that repeating one can pay. */
        public Builder noisy(boolean noisy) {
            this.noisy = noisy;
            return this;
        }

        /** Adds a constraint to a {@linkplain #minimizeSum sum}. It holds where the element's value is at most 0. */
        public Builder addConstraint(Element constraint) {
            constraintElements.add(constraint);
            return constraints(constraintElements.size());
        }

        /** Restricts some variables to a lattice. */
        public Builder lattice(Lattice lattice) {
            this.lattice = lattice;
            return this;
        }

        /** Says which changes of category are worth trying. */
        public Builder neighbourhood(Neighbourhood neighbourhood) {
            this.neighbourhood = neighbourhood;
            return this;
        }

        /** Adds a start besides that of the variables, with values as in {@link Point#of}. The best start is used. */
        public Builder addStart(double... values) {
            furtherStarts.add(values.clone());
            return this;
        }

        /** Rules out, at no cost, the points that a cheap test rejects. */
        public Builder feasibleIf(FeasibilityTest test) {
            feasibilityTest = test;
            return this;
        }

        /**
         * Gives a cheap function that ranks points much as the objective does. Solvers use it to choose what to
         * evaluate. Its calls cost no budget, and its values are never a result.
         */
        public Builder surrogate(Objective surrogate) {
            this.surrogate = asBlackBox(surrogate);
            surrogateHasConstraints = false;
            return this;
        }

        /** Gives a {@link #surrogate} that also estimates each of the problem's constraints. */
        public Builder surrogateBlackBox(BlackBox surrogate) {
            this.surrogate = surrogate;
            surrogateHasConstraints = true;
            return this;
        }

        /** The problem of minimizing a function. */
        public Problem minimize(Objective objective) {
            return build(Sense.MINIMIZE, asBlackBox(objective));
        }

        /** The problem of maximizing a function. */
        public Problem maximize(Objective objective) {
            return build(Sense.MAXIMIZE, asBlackBox(objective));
        }

        /**
         * The problem of minimizing a sum of elements, each of a few variables.
         *
         * @throws BadInputException if there is no element, one uses a variable that was not added, or a constraint
         *     was declared by its count, and not by {@link #addConstraint}
         */
        public Problem minimizeSum(List<Element> elements) {
            return build(Sense.MINIMIZE, asBlackBox(elements));
        }

        /** The problem of maximizing a sum of elements; see {@link #minimizeSum}. */
        public Problem maximizeSum(List<Element> elements) {
            return build(Sense.MAXIMIZE, asBlackBox(elements));
        }

        /**
         * The problem of optimizing a black box.
         *
         * @throws BadInputException if there is no variable, a name is unknown or used twice, or conditions cycle
         */
        public Problem build(Sense sense, BlackBox blackBox) {
            return build(List.of(Objects.requireNonNull(sense, "sense")), blackBox);
        }

        /**
         * The problem of finding the {@linkplain Result#front front} of up to {@link #MAX_OBJECTIVES} objectives, which
         * the black box returns by {@link Outcome#ofObjectives}.
         */
        public Problem build(List<Sense> senses, BlackBox blackBox) {
            return new Problem(this, senses, blackBox);
        }

        private BlackBox asBlackBox(List<Element> elements) {
            if (constraints.size() != constraintElements.size()) {
                throw new BadInputException("A sum of elements cannot have constraints that it cannot compute."
                        + " Give each by addConstraint.");
            }
            return new ElementSum(elements, constraintElements, variables.size());
        }

        private static BlackBox asBlackBox(Objective objective) {
            // Later, a null would only show as a failure of each evaluation.
            Objects.requireNonNull(objective, "objective");
            return trial -> Outcome.of(objective.value(trial.point()));
        }
    }
}
