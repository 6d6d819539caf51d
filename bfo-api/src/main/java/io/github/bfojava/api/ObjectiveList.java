package io.github.bfojava.api;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The objectives of a problem.
 *
 * @param givenNames empty if they have the usual names
 */
record ObjectiveList(List<Sense> senses, List<String> givenNames) implements Serializable {
    ObjectiveList {
        int count = senses.size();
        if (count < 1 || count > Problem.MAX_OBJECTIVES) {
            throw new BadInputException(
                    "A problem has 1 to " + Problem.MAX_OBJECTIVES + " objectives, not " + count + ".");
        }
        if (!givenNames.isEmpty()
                && (givenNames.size() != count || Set.copyOf(givenNames).size() != count)) {
            throw new BadInputException("Each of the " + count + " objectives needs a name of its own, but the names"
                    + " are " + String.join(", ", givenNames) + ".");
        }
    }

    List<String> names() {
        if (!givenNames.isEmpty()) {
            return givenNames;
        }
        return IntStream.rangeClosed(1, senses.size())
                .mapToObj(k -> senses.size() == 1 ? "value" : "value" + k)
                .toList();
    }

    /** The outcome, or a failure if it has too few values or too many. */
    Outcome checked(Outcome outcome) {
        int given = outcome.objectives().length;
        return outcome.isFailure() || given == senses.size()
                ? outcome
                : Outcome.failed("wrong number of objectives", "expected " + senses.size() + ", got " + given)
                        .withOutputs(outcome.outputs());
    }
}
