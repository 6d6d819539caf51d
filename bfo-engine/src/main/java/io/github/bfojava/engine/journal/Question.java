package io.github.bfojava.engine.journal;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;

/** A point that ask/tell has handed out. */
public record Question(long number, Point point, Origin origin) {
    public Trial trial() {
        return Trial.of(number, point);
    }
}
