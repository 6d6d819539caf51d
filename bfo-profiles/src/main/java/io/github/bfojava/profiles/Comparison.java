package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Solvers compared by their traces, after Moré and Wild. A run has solved its problem at the first value at or below
 * f_L + τ(f(x0) − f_L), where f_L is the lowest value that any of the solvers found within the budget. With several
 * objectives, f is the negated hypervolume, and f(x0) is 0. Immutable.
 */
public final class Comparison {
    private static final List<Double> USUAL_ACCURACIES = List.of(1e-1, 1e-3, 1e-5, 1e-7);

    /** To miss less than a share τ of a front's volume takes about 1 / τ points, or far more. */
    private static final List<Double> FRONT_ACCURACIES = List.of(0.3, 0.1, 0.03, 0.01);

    private final List<Contest> contests;
    private final int gradients;
    private final List<Double> accuracies;
    private final List<CostTable> costs;

    private Comparison(List<Contest> contests, int gradients, List<Double> accuracies) {
        this.contests = contests;
        this.gradients = gradients;
        this.accuracies = accuracies;
        costs = accuracies.stream().map(this::costs).toList();
    }

    /**
     * Starts with the defaults: 100 simplex gradients, and τ = 1e-1, 1e-3, 1e-5 and 1e-7; or 0.3, 0.1, 0.03 and 0.01 if
     * only fronts are compared.
     */
    public static Builder builder() {
        return new Builder();
    }

    /** The solvers that ran on any of the problems, in alphabetical order. */
    public List<String> solvers() {
        return contests.stream()
                .flatMap(contest -> contest.runs.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The suites: the problems' ids up to the first slash. Ids without a slash make up the suite "". */
    public List<String> suites() {
        return contests.stream()
                .map(contest -> suiteOf(contest.problem))
                .distinct()
                .sorted()
                .toList();
    }

    /** The comparison on the problems whose ids start with {@code name/}, at any depth. */
    public Comparison suite(String name) {
        return within(List.of(name));
    }

    /** The simplex gradients, of n + 1 evaluations each, that each solver needed at an accuracy τ. */
    public CostTable costs(double accuracy) {
        checkAccuracy(accuracy);
        CostTable.Builder table = CostTable.builder();
        for (Contest contest : solvable()) {
            contest.runs.forEach((solver, run) ->
                    table.cost(contest.problem, solver, contest.evaluations(run, accuracy) / (contest.dimension + 1)));
        }
        solvers().forEach(table::solver);
        return table.build();
    }

    /** The mean of a solver's data profiles at all the accuracies. */
    public Profile dataProfile(String solver) {
        return Profile.mean(
                costs.stream().map(table -> table.dataProfile(solver)).toList());
    }

    /** The area under {@link #dataProfile} from 0 to the budget, in percent of the most that there can be. */
    public double score(String solver) {
        return score(dataProfile(solver));
    }

    double score(Profile profile) {
        return 100 * profile.area(0, gradients) / gradients;
    }

    Comparison within(List<String> suites) {
        for (String suite : suites) {
            if (contests.stream().noneMatch(contest -> isIn(contest.problem, suite))) {
                throw new BadInputException("The traces have no suite '" + suite + "'. Their suites are "
                        + String.join(", ", suites()) + ".");
            }
        }
        List<Contest> chosen = contests.stream()
                .filter(contest -> suites.stream().anyMatch(suite -> isIn(contest.problem, suite)))
                .toList();
        return new Comparison(chosen, gradients, accuracies);
    }

    List<Contest> contests() {
        return contests;
    }

    /** Without a value from any solver there is no test to pass. */
    List<Contest> solvable() {
        return contests.stream()
                .filter(contest -> Double.isFinite(contest.lowest))
                .toList();
    }

    int gradients() {
        return gradients;
    }

    List<Double> accuracies() {
        return accuracies;
    }

    /** One table for each of the accuracies. */
    List<CostTable> costTables() {
        return costs;
    }

    private static String suiteOf(String problem) {
        return problem.substring(0, Math.max(0, problem.indexOf('/')));
    }

    private static void checkAccuracy(double accuracy) {
        if (!(accuracy >= 0 && accuracy < 1)) {
            throw new BadInputException(
                    "An accuracy must be at least 0 and below 1, not " + Numbers.format(accuracy) + ".");
        }
    }

    private static boolean isIn(String problem, String suite) {
        return suite.isEmpty()
                ? suiteOf(problem).isEmpty()
                : problem.startsWith(suite.endsWith("/") ? suite : suite + "/");
    }

    /** Collects traces and settings. */
    public static final class Builder {
        private final Map<String, Map<String, Trace>> problems = new TreeMap<>();
        private int gradients = 100;
        private List<Double> accuracies = List.of();

        private Builder() {}

        /**
         * Adds traces.
         *
         * @throws BadInputException if a solver has two different runs on a problem, or a problem has two sizes
         */
        public Builder add(Collection<Trace> traces) {
            for (Trace trace : traces) {
                Map<String, Trace> runs = problems.computeIfAbsent(trace.problem(), _ -> new LinkedHashMap<>());
                Trace first = runs.values().stream().findFirst().orElse(trace);
                if (first.dimension() != trace.dimension()) {
                    throw new BadInputException("The problem " + trace.problem() + " has n = " + first.dimension()
                            + " for '" + first.solver() + "', but n = " + trace.dimension() + " for '"
                            + trace.solver() + "'.");
                }
                Trace earlier = runs.putIfAbsent(trace.solver(), trace);
                if (earlier != null && !earlier.equals(trace)) {
                    throw new BadInputException("The solver '" + trace.solver() + "' has two different runs on "
                            + trace.problem() + ". Give each run a solver name of its own.");
                }
            }
            return this;
        }

        /** The budget in simplex gradients. Later evaluations are ignored. */
        public Builder gradients(int gradients) {
            if (gradients < 1) {
                throw new BadInputException("The number of gradients must be at least 1, not " + gradients + ".");
            }
            this.gradients = gradients;
            return this;
        }

        /** The accuracies τ that scores are averaged over. */
        public Builder accuracies(double... accuracies) {
            if (accuracies.length == 0) {
                throw new BadInputException("A comparison needs at least one accuracy.");
            }
            Arrays.stream(accuracies).forEach(Comparison::checkAccuracy);
            this.accuracies = Arrays.stream(accuracies).boxed().toList();
            return this;
        }

        /** The comparison. */
        public Comparison build() {
            List<Contest> contests = new ArrayList<>();
            problems.values().forEach(runs -> contests.add(new Contest(runs.values(), gradients)));
            boolean hasValues =
                    contests.stream().anyMatch(contest -> !contest.hasFront && Double.isFinite(contest.lowest));
            boolean onlyFronts = !hasValues && contests.stream().anyMatch(contest -> contest.hasFront);
            List<Double> usual = onlyFronts ? FRONT_ACCURACIES : USUAL_ACCURACIES;
            return new Comparison(List.copyOf(contests), gradients, accuracies.isEmpty() ? usual : accuracies);
        }
    }
}
