package io.github.bfojava.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names of the instances, by their use.
 *
 * @param surrogate cheap ones among those of the training
 * @param playOff those on which the best few trials meet again, to tell merit from luck; empty if there is no luck
 */
record Instances(List<String> training, List<String> validation, List<String> surrogate, List<String> playOff) {
    /** The variable of a run that says which instance it is on. */
    static final String VARIABLE = "instance";

    Instances {
        training = List.copyOf(training);
        validation = List.copyOf(validation);
        surrogate = surrogate.stream().distinct().toList();
        if (training.isEmpty()) {
            throw new BadInputException("There is no instance to learn from.");
        }
        Set<String> learned = distinct(training);
        for (String name : distinct(validation)) {
            if (learned.contains(name)) {
                throw new BadInputException("The instance '" + name + "' is both learned from and used for validation,"
                        + " which would then prove nothing.");
            }
        }
        for (String name : surrogate) {
            if (!learned.contains(name)) {
                throw new BadInputException("The surrogate's instance '" + name + "' is not among those learned from.");
            }
        }
    }

    Variable variable() {
        return Variable.categorical(
                VARIABLE,
                Stream.of(training, validation, playOff)
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
    }

    private static Set<String> distinct(List<String> names) {
        Set<String> seen = new LinkedHashSet<>();
        for (String name : names) {
            if (name.isBlank()) {
                throw new BadInputException("An instance needs a name.");
            }
            if (!seen.add(name)) {
                throw new BadInputException("The instance '" + name + "' is given twice.");
            }
        }
        return seen;
    }
}
