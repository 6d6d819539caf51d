package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reasons to doubt the gains that were measured. */
final class Warnings {
    private Warnings() {}

    static List<String> about(Subject subject, Gain training, Optional<Gain> validation) {
        if (training.failuresAfter() == training.runs()) {
            return List.of("No parameters were found that work on any training instance. " + firstCause(training));
        }
        List<String> warnings = new ArrayList<>();
        if (subject.instances().validation().isEmpty()) {
            warnings.add("There are no validation instances, so the gain may not hold on others.");
        }
        if (training.failuresBefore() == training.runs()) {
            warnings.add("The start fails on every training instance, so there is no true figure before, and the"
                    + " gain says little.");
        } else {
            subject.doubt(training.runsBefore).ifPresent(warnings::add);
        }
        validation
                .filter(gain -> gain.share() < 0)
                .ifPresent(gain -> warnings.add("The new parameters are worse on the validation instances, by "
                        + Gain.percent(-gain.share()) + ". Keep the old ones, or learn from more instances."));
        failures(training, "training").ifPresent(warnings::add);
        validation.flatMap(gain -> failures(gain, "validation")).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    private static Optional<String> failures(Gain gain, String set) {
        if (gain.failuresAfter() <= gain.failuresBefore() && gain.failuresAfter() < gain.runs()) {
            return Optional.empty();
        }
        return Optional.of("The new parameters fail in " + gain.failuresAfter() + " of " + gain.runs() + " " + set
                + " runs, the old ones in " + gain.failuresBefore() + ". " + firstCause(gain));
    }

    private static String firstCause(Gain gain) {
        Outcome first =
                gain.runsAfter.stream().filter(Outcome::isFailure).findFirst().orElseThrow();
        return "The first cause: " + first.cause() + ".";
    }
}
