package io.github.bfojava.engine;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.engine.run.Method;
import io.github.bfojava.engine.search.Algorithm;
import io.github.bfojava.engine.solvers.auto.AutoAlgorithm;
import io.github.bfojava.engine.solvers.bfo.BfoAlgorithm;
import io.github.bfojava.engine.solvers.mads.MadsAlgorithm;
import io.github.bfojava.engine.solvers.vxqr.VxqrAlgorithm;
import io.github.bfojava.engine.space.Space;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One of the solvers, with the values given to its parameters. Immutable. */
public final class Solver {
    private static final Map<String, Algorithm> ALGORITHMS = ImmutableMap.of(
            "auto",
            new AutoAlgorithm(),
            "bfo",
            new BfoAlgorithm(),
            "mads",
            new MadsAlgorithm(),
            "vxqr",
            new VxqrAlgorithm());

    private final String name;
    private final Algorithm algorithm;
    private final Map<String, String> given;

    private Solver(String name, Algorithm algorithm, Map<String, String> given) {
        this.name = name;
        this.algorithm = algorithm;
        this.given = given;
    }

    /** The names of the solvers; the first is the default. */
    public static List<String> names() {
        return List.copyOf(ALGORITHMS.keySet());
    }

    /**
     * A solver by its name, optionally with parameters: {@code auto}, or {@code bfo:preset=AO,alpha=2}.
     *
     * @throws BadInputException if there is no such solver or parameter, or a value is out of range
     */
    public static Solver parse(String text) {
        List<String> parts = Splitter.on(':').limit(2).trimResults().splitToList(text);
        String name = parts.get(0).toLowerCase(Locale.ROOT);
        Algorithm algorithm = ALGORITHMS.get(name);
        if (algorithm == null) {
            throw new BadInputException(
                    "There is no solver '" + parts.get(0) + "'. The solvers are " + String.join(", ", names()) + ".");
        }
        Solver solver = new Solver(name, algorithm, Map.of());
        for (String setting : Splitter.on(',').omitEmptyStrings().split(parts.size() > 1 ? parts.get(1) : "")) {
            List<String> pair = Splitter.on('=').limit(2).trimResults().splitToList(setting);
            if (pair.size() < 2) {
                throw new BadInputException("Solver '" + name + "': '" + setting + "' is not of the form NAME=VALUE.");
            }
            solver = solver.with(pair.get(0), pair.get(1));
        }
        return solver;
    }

    /** This solver with a number for one parameter. */
    public Solver with(String parameter, double value) {
        return with(parameter, Numbers.format(value));
    }

    /** This solver with a value for one parameter, given as text: a choice, or a number. */
    public Solver with(String parameter, String value) {
        Variable declared = declared(parameter);
        String text = declared.choices().stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElse(value);
        double parsed;
        try {
            parsed = declared.parse(text);
        } catch (BadInputException e) {
            throw refusal(declared, value, e);
        }
        if (declared.nearest(parsed) != parsed) {
            throw refusal(declared, value, null);
        }
        Map<String, String> changed = new TreeMap<>(given);
        changed.put(declared.name(), declared.choices().isEmpty() ? Numbers.format(parsed) : text);
        return new Solver(name, algorithm, changed);
    }

    /** The name, without parameters. */
    public String name() {
        return name;
    }

    /** The parameters that have been set, each with its value as text. */
    public Map<String, String> given() {
        return ImmutableMap.copyOf(given);
    }

    /** The parameters with their types and ranges. The start of each is its value on a continuous problem. */
    public List<Variable> parameters() {
        return method().parameters(false);
    }

    /** The parameters with their types and ranges. The start of each is its value on the given problem. */
    public List<Variable> parameters(Problem problem) {
        return method().parameters(new Space(problem).isMixed());
    }

    Method method() {
        return new Method(toString(), algorithm, given);
    }

    private Variable declared(String parameter) {
        // The values given so far change only the starts, and training would parse them again for every run.
        List<Variable> all = algorithm.parameters(false, Map.of());
        List<String> names = all.stream().map(Variable::name).toList();
        int index = names.indexOf(parameter.toLowerCase(Locale.ROOT));
        if (index < 0) {
            String hint = Spelling.nearest(parameter, names)
                    .map(nearest -> " Did you mean '" + nearest + "'? It has " + String.join(", ", names) + ".")
                    .orElse("");
            throw new BadInputException("Solver '" + name + "' has no parameter '" + parameter + "'." + hint);
        }
        return all.get(index);
    }

    private BadInputException refusal(Variable declared, String value, @Nullable Throwable cause) {
        String range = Numbers.format(declared.min()) + " to " + Numbers.format(declared.max());
        String allowed = switch (declared.type()) {
            case CATEGORICAL -> "one of " + String.join(", ", declared.choices());
            case INTEGER -> "an integer from " + range;
            case REAL -> "a number from " + range;
        };
        String message = "Solver '" + name + "': " + declared.name() + " must be " + allowed + ", not '" + value + "'.";
        return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Solver solver && name.equals(solver.name) && given.equals(solver.given);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, given);
    }

    /** Text that {@link #parse} reads back. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",", name + ":", "").setEmptyValue(name);
        given.forEach((parameter, value) -> text.add(parameter + "=" + value));
        return text.toString();
    }
}
