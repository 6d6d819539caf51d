package io.github.bfojava.multilevel;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a level wants of an objective, which it may share with other levels.
 *
 * @param from the place of the level's first constraint among the objective's
 * @param constraints the number of the level's own
 */
record Goal(Function function, Sense sense, int from, int constraints) {
    /**
     * An objective with the constraints of all levels that share it.
     *
     * @param owner the number of the outermost of those levels
     */
    record Function(BlackBox blackBox, int owner, int constraints) {
        /** Its name in the journal. That of a follower's says all that one who has only the journal must tell. */
        String name() {
            if (owner == 1) {
                return "";
            }
            String values = constraints == 1 ? " constraint" : " constraints";
            return "level " + owner + (constraints == 0 ? "" : " with " + constraints + values);
        }
    }

    /** The goal of each level, given the problem's objective. */
    static List<Goal> of(List<Level> levels, BlackBox objective) {
        List<BlackBox> objectives = levels.stream()
                .map(level -> level.objective().orElse(objective))
                .toList();
        List<Goal> goals = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            BlackBox own = objectives.get(i);
            if (level.constraints() > 0 && own instanceof Level.Valued) {
                throw new BadInputException("Level " + (i + 1) + " has constraints, but its objective gives only a"
                        + " value. Use a black box, whose outcome has the constraint values.");
            }
            int[] counts = IntStream.range(0, levels.size())
                    .map(k -> objectives.get(k).equals(own) ? levels.get(k).constraints() : 0)
                    .toArray();
            Function function = new Function(
                    own, objectives.indexOf(own) + 1, Arrays.stream(counts).sum());
            goals.add(new Goal(
                    function, level.sense(), Arrays.stream(counts, 0, i).sum(), level.constraints()));
        }
        return List.copyOf(goals);
    }

    boolean isConstrained() {
        return constraints > 0;
    }

    /** An outcome, or a failure if it lacks constraint values, as one that a user has told may. */
    Outcome checked(Outcome outcome) {
        int given = outcome.constraints().length;
        return outcome.status() == Outcome.Status.SUCCEEDED && given != function.constraints()
                ? Outcome.failed("wrong number of constraints", "expected " + function.constraints() + ", got " + given)
                : outcome;
    }

    /** An outcome of the objective without the constraints of other levels. */
    Outcome own(Outcome outcome) {
        return function.constraints() == 0 || outcome.status() != Outcome.Status.SUCCEEDED
                ? outcome
                : outcome.withConstraints(Arrays.copyOfRange(outcome.constraints(), from, from + constraints));
    }

    /** The largest value of the level's own constraints. */
    double tightest(Outcome outcome) {
        return Arrays.stream(own(outcome).constraints()).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** The reverse of {@link #own}: takes the constraints of other levels from another outcome at the same point. */
    Outcome merged(Outcome own, Outcome whole) {
        double[] all = whole.constraints();
        System.arraycopy(own.constraints(), 0, all, from, constraints);
        return Outcome.of(own.value()).withConstraints(all);
    }
}
