package io.github.bfojava.cli.study;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.util.Optional;

/** Evaluations that the user brings. */
public final class WarmStart {
    private WarmStart() {}

    /** Why a solver would never evaluate a point, if that is so. */
    public static Optional<String> unusable(Point point) {
        for (int i = 0; i < point.size(); i++) {
            Variable variable = point.variables().get(i);
            if (variable.nearest(point.get(i)) != point.get(i)) {
                boolean inside = point.get(i) >= variable.min() && point.get(i) <= variable.max();
                return Optional.of(variable.name() + "=" + point.text(i)
                        + (inside ? " is not an allowed value" : " lies outside the bounds"));
            }
        }
        return Optional.empty();
    }
}
