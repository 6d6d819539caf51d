package io.github.bfojava.examples.racing;

import java.io.IOException;
import java.util.Locale;

/** Prints the validation cost that a tuner reaches with each seed. */
public final class AgainstIrace {
    private AgainstIrace() {}

    /** Runs one scenario. */
    public static void main(String[] args) throws IOException {
        Scenario scenario = Scenario.valueOf(args[0].toUpperCase(Locale.ROOT));
        for (int seed = 1; seed <= 5; seed++) {
            Setting best = Irace.tune(scenario, Scenario.RUNS, seed);
            System.out.println(scenario + " " + seed + " " + scenario.validate(best) + " " + best);
        }
    }
}
