package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What each solver spent to solve each problem, such as evaluations or seconds. Immutable. */
public final class CostTable {
    private final Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
    private final List<String> solvers;

    private CostTable(Builder builder) {
        builder.rows.forEach((problem, row) -> rows.put(problem, Map.copyOf(row)));
        solvers = List.copyOf(builder.solvers);
    }

    /** Starts an empty table. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Reads CSV with the solvers' names in the header and a row for each problem, also as spreadsheets save it. A
     * failure is {@code inf}, {@code nan}, {@code fail} or {@code -}; an empty cell is a run that was not made.
     *
     * @throws BadInputException if the file is damaged or ambiguous, or is no such table
     */
    public static CostTable read(Path file) {
        return CostReader.read(file)
                .orElseThrow(() -> new BadInputException(file
                        + ": found no header. A table of costs has one such as problem,A,B with two or more solvers;"
                        + " traces have " + String.join(",", TraceFiles.HEADER) + "."));
    }

    /** The problems, in the order given. */
    public List<String> problems() {
        return List.copyOf(rows.keySet());
    }

    /** The solvers, in the order given. */
    public List<String> solvers() {
        return solvers;
    }

    /** The cost; infinite if the solver failed or was not run. */
    public double cost(String problem, String solver) {
        return rows.getOrDefault(problem, Map.of()).getOrDefault(solver, Double.POSITIVE_INFINITY);
    }

    /** The problems on which a solver was not run. They count as unsolved. */
    List<String> missing(String solver) {
        return rows.keySet().stream().filter(problem -> !has(problem, solver)).toList();
    }

    /** The share of problems solved within a multiple of the least cost of any solver (Dolan and Moré). */
    public Profile performanceProfile(String solver) {
        requireKnown(solver);
        return new Profile(rows.keySet().stream()
                .mapToDouble(problem -> ratio(problem, solver))
                .toArray());
    }

    /** The share of problems solved within a cost (Moré and Wild). */
    public Profile dataProfile(String solver) {
        requireKnown(solver);
        return new Profile(rows.keySet().stream()
                .mapToDouble(problem -> cost(problem, solver))
                .toArray());
    }

    boolean has(String problem, String solver) {
        return rows.getOrDefault(problem, Map.of()).containsKey(solver);
    }

    double least(String problem) {
        return rows.getOrDefault(problem, Map.of()).values().stream().reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private double ratio(String problem, String solver) {
        double cost = cost(problem, solver);
        return Double.isInfinite(cost) ? cost : cost / least(problem);
    }

    private void requireKnown(String solver) {
        if (!solvers.contains(solver)) {
            throw new BadInputException(
                    "There is no solver '" + solver + "'. The solvers are " + String.join(", ", solvers) + ".");
        }
    }

    /** Collects costs. */
    public static final class Builder {
        private final Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        private final Set<String> solvers = new LinkedHashSet<>();

        private Builder() {}

        /** Adds a cost, which is positive; infinity or NaN means that the solver failed. */
        public Builder cost(String problem, String solver, double cost) {
            if (cost <= 0) {
                throw new BadInputException("The cost of '" + solver + "' on " + problem + " must be positive, not "
                        + Numbers.format(cost) + ", since profiles divide by it. A failure is inf.");
            }
            Map<String, Double> row = rows.computeIfAbsent(problem, _ -> new HashMap<>());
            if (row.putIfAbsent(solver, Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost) != null) {
                throw new BadInputException("The cost of '" + solver + "' on " + problem + " is given twice.");
            }
            return solver(solver);
        }

        Builder solver(String solver) {
            solvers.add(solver);
            return this;
        }

        /** The table. */
        public CostTable build() {
            return new CostTable(this);
        }
    }
}
