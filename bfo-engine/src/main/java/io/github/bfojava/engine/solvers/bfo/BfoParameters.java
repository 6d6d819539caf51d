package io.github.bfojava.engine.solvers.bfo;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.util.List;
import java.util.Locale;

/**
 * The seven parameters of Table 1, and the two options of section 2.3 and 2.4.
 *
 * @param alpha the factor by which steps grow
 * @param beta the factor by which steps shrink
 * @param gamma the largest step
 * @param delta the first step
 * @param eta the share of the last complete poll's decrease that ends a poll early
 * @param inertia the number of accepted steps that make the progress direction
 * @param finalPolls the number of failed polls at the final step size that end the run
 * @param bfgs the step size below which the BFGS finish is used
 */
public record BfoParameters(
        double alpha,
        double beta,
        double gamma,
        double delta,
        double eta,
        int inertia,
        Search search,
        int finalPolls,
        double bfgs) {

    private static final String RELEASE = "1.01";
    private static final List<String> SEARCHES = List.of("breadth-first", "depth-first", "none");

    /** The order in which the tree of discrete subspaces is explored (section 2.2). */
    public enum Search {
        BREADTH_FIRST,
        DEPTH_FIRST,
        NONE
    }

    /** The declarations, with the ranges of Table 3. */
    static List<Variable> declare(boolean mixed, String preset) {
        BfoParameters defaults = preset(mixed, preset);
        return List.of(
                Variable.categorical("preset", RELEASE, "p0", "AO", "RO").withStart(RELEASE),
                Variable.real("alpha", 1, 2).withStart(defaults.alpha),
                Variable.real("beta", 0.01, 0.95).withStart(defaults.beta),
                Variable.real("gamma", 1, 10).withStart(defaults.gamma),
                Variable.real("delta", 0.25, 10).withStart(defaults.delta),
                Variable.real("eta", 1e-5, 0.5).withStart(defaults.eta),
                Variable.integer("inertia", 5, 30).withStart(defaults.inertia),
                Variable.categorical("search", SEARCHES).withStart(name(defaults.search)),
                Variable.integer("final-polls", 1, 1000).withStart(defaults.finalPolls),
                Variable.real("bfgs", 0, 10).withStart(defaults.bfgs));
    }

    static BfoParameters of(Point values) {
        return new BfoParameters(
                values.real("alpha"),
                values.real("beta"),
                values.real("gamma"),
                values.real("delta"),
                values.real("eta"),
                values.integer("inertia"),
                Search.values()[SEARCHES.indexOf(values.choice("search"))],
                values.integer("final-polls"),
                values.real("bfgs"));
    }

    /** Tables 3 and 4. The authors' release 1.01 has the rows RO with their two values of eta swapped. */
    private static BfoParameters preset(boolean mixed, String name) {
        Search depth = Search.DEPTH_FIRST;
        boolean swapped = !name.equals("RO");
        double eta = mixed == swapped ? 0.4528 : 1e-5;
        return switch (name) {
            case "p0" -> new BfoParameters(2, 0.5, 5, 1, 1e-3, 10, Search.BREADTH_FIRST, 5, 0);
            case "AO" ->
                mixed
                        ? new BfoParameters(2, 0.0448, 5, 1, 0.1190, 10, depth, 5, 0)
                        : new BfoParameters(1.6366, 0.3426, 4.4507, 8.5744, 0.1142, 13, depth, 5, 0);
            default ->
                mixed
                        ? new BfoParameters(2, 0.3135, 5, 3.6030, eta, 10, depth, 5, 0)
                        : new BfoParameters(1.4248, 0.1997, 2.3599, 1.0368, eta, 11, depth, 5, 0);
        };
    }

    private static String name(Search search) {
        return search.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
