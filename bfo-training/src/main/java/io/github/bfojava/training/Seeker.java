package io.github.bfojava.training;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.StopReason;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A way to look for good parameters on the training instances. One object serves one search. */
interface Seeker {
    /** See the methods of {@link TrainingResult}. */
    record Found(Point point, List<Finalist> finalists, Map<String, Double> changes) {}

    /** Searches, and says why it has ended. */
    StopReason seek() throws InterruptedException;

    /** What is known so far, also after an interrupt. */
    Found found();

    /** The gain on the training instances, if it is to be taken from the search's own runs. */
    default Optional<Gain> ownGain() {
        return Optional.empty();
    }
}
