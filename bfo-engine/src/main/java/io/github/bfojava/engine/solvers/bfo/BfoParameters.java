package io.github.bfojava.engine.solvers.bfo;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The seven parameters of Table 1, and the two options of section 2.3 and 2.4.
 *
 * @param alpha the factor by which steps grow
 * @param beta the factor by which steps shrink
 * @param gamma the largest step
 * @param delta the first step
 * @param eta the decrease that ends a poll early, as a share of the last complete poll's or of the step size squared
 * @param inertia the number of accepted steps that make the progress direction
 * @param finalPolls the number of failed polls at the final step size that end the run
 * @param bfgs the step size below which the BFGS finish is used
 */
record BfoParameters(
        double alpha,
        double beta,
        double gamma,
        double delta,
        double eta,
        int inertia,
        Search search,
        int finalPolls,
        double bfgs,
        Rules rules) {

    private static final String RELEASE = "1.01";
    private static final List<String> SEARCHES = List.of("breadth-first", "depth-first", "none");

    /** The order in which the tree of discrete subspaces is explored (section 2.2). */
    enum Search {
        BREADTH_FIRST,
        DEPTH_FIRST,
        NONE
    }

    /** The seven values that a preset gives. */
    private record Preset(
            double alpha, double beta, double gamma, double delta, double eta, int inertia, Search search) {}

    /** The declarations, with the ranges of Table 3. */
    static List<Variable> declare(boolean mixed, Map<String, String> given) {
        Rules rules = Rules.named(given.getOrDefault("rules", Rules.NAMES.getFirst()));
        Preset defaults = preset(mixed, given.getOrDefault("preset", RELEASE), rules);
        return List.of(
                Variable.categorical("preset", RELEASE, "p0", "AO", "RO").withStart(RELEASE),
                Variable.real("alpha", 1, 2).withStart(defaults.alpha),
                Variable.real("beta", 0.01, 0.95).withStart(defaults.beta),
                Variable.real("gamma", 1, 10).withStart(defaults.gamma),
                Variable.real("delta", 0.25, 10).withStart(defaults.delta),
                Variable.real("eta", 1e-5, 0.5).withStart(defaults.eta),
                Variable.integer("inertia", 5, 30).withStart(defaults.inertia),
                Variable.categorical("search", SEARCHES).withStart(name(defaults.search)),
                Variable.integer("final-polls", 1, 1000).withStart(5),
                Variable.real("bfgs", 0, 10).withStart(0),
                Variable.categorical("rules", Rules.NAMES).withStart(Rules.NAMES.getFirst()));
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
                values.real("bfgs"),
                Rules.named(values.choice("rules")));
    }

    /**
     * Tables 3 and 4. Release 1.01 has the rows RO with their two values of eta swapped. Release 2.0 has an eta of its
     * own, and its recorded runs take the continuous row on mixed problems too.
     */
    private static Preset preset(boolean mixed, String name, Rules rules) {
        Search depth = Search.DEPTH_FIRST;
        boolean released = name.equals(RELEASE);
        if (released && rules == Rules.RELEASE_2) {
            return new Preset(1.4248, 0.1997, 2.3599, 1.0368, 1e-4, 11, depth);
        }
        double eta = mixed == released ? 0.4528 : 1e-5;
        return switch (name) {
            case "p0" -> new Preset(2, 0.5, 5, 1, 1e-3, 10, Search.BREADTH_FIRST);
            case "AO" ->
                mixed
                        ? new Preset(2, 0.0448, 5, 1, 0.1190, 10, depth)
                        : new Preset(1.6366, 0.3426, 4.4507, 8.5744, 0.1142, 13, depth);
            default ->
                mixed
                        ? new Preset(2, 0.3135, 5, 3.6030, eta, 10, depth)
                        : new Preset(1.4248, 0.1997, 2.3599, 1.0368, eta, 11, depth);
        };
    }

    private static String name(Search search) {
        return search.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
