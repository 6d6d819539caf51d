package io.github.bfojava.cli.terminal;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import java.util.HashSet;
import java.util.Set;

/** Shows the first failure of each cause in full, for the first few causes. */
public final class FirstFailures {
    private static final int MOST_CAUSES = 5;

    private final ProgressDisplay display;
    private final Set<String> causes = new HashSet<>();

    public FirstFailures(ProgressDisplay display) {
        this.display = display;
    }

    /** Shows a failure if its cause is new. The subject starts a sentence, as "Evaluation 3" does. */
    public void show(String subject, Point point, Outcome failure) {
        if (causes.size() < MOST_CAUSES && causes.add(failure.cause())) {
            display.warn(subject + " failed: " + failure.cause() + ". Further failures like it are only counted.\n"
                    + ("point: " + point + "\n" + failure.detail())
                            .stripTrailing()
                            .concat(display.terminal().whereThrown(failure))
                            .indent(2)
                            .stripTrailing());
        }
    }
}
