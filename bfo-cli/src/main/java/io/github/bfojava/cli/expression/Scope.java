package io.github.bfojava.cli.expression;

import io.github.bfojava.api.Point;
import java.util.function.ToDoubleFunction;

/** What the names in an expression stand for. */
record Scope(Point point, ToDoubleFunction<String> outputs) {
    /** For an expression that names no output. */
    Scope(Point point) {
        this(point, _ -> Double.NaN);
    }
}
