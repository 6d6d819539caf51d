package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;

/**
 * A point that has been handed to a worker. The journal holds those of ask/tell.
 *
 * @param function as that of an {@link Entry}
 */
public record Question(long number, Point point, Origin origin, String function) {
    public Trial trial() {
        return Trial.of(number, point);
    }
}
