package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * How far one variable can move from the best point, alone, while the objective stays near its best.
 *
 * @param values the choices, or the two ends of a range of numbers
 * @param isWhole whether that is all that was tried
 */
public record Leeway(List<Double> values, boolean isWhole) {
    /** The walk away from the best point starts with this share of the span, and each step is longer by the other. */
    private static final double FIRST_STEP = 1e-4;

    private static final double GROWTH = 1.25;
    private static final int HALVINGS = 6;

    /** Empty if the landscape is too uncertain along the variable, or the variable is inactive. */
    static Optional<Leeway> of(Landscape landscape, Span span, Point best) {
        int i = landscape.spans.indexOf(span);
        if (!best.isActive(span.index)) {
            return Optional.empty();
        }
        DoublePredicate isNear =
                at -> Math.abs(landscape.rise(Vectors.with(landscape.best(), i, at))) <= landscape.nearHeight();
        DoublePredicate isSure = at -> {
            double[] point = Vectors.with(landscape.best(), i, at);
            return landscape.height.doubt(point, landscape.best())
                    <= Math.max(landscape.nearHeight(), Math.abs(landscape.rise(point)) / 2);
        };
        double[] tried = span.tried();
        if (span.isChoice()) {
            List<Double> near = Arrays.stream(tried).filter(isNear).boxed().toList();
            return Optional.of(new Leeway(near, near.size() == tried.length))
                    .filter(_ -> Arrays.stream(tried).allMatch(isSure));
        }
        double low = edge(landscape.best()[i], 0, isNear);
        double high = edge(landscape.best()[i], 1, isNear);
        double centre = best.get(span.index);
        List<Double> ends = List.of(inward(span, span.value(low), centre), inward(span, span.value(high), centre));
        return Optional.of(new Leeway(ends, low == 0 && high == 1)).filter(_ -> isSure.test(low) && isSure.test(high));
    }

    /** The last coordinate that is near, on the way from one to another. */
    private static double edge(double from, double to, DoublePredicate isNear) {
        double inside = from;
        double outside = from;
        for (double step = FIRST_STEP; inside == outside && inside != to; step *= GROWTH) {
            outside = step < Math.abs(to - from) ? from + Math.copySign(step, to - from) : to;
            inside = isNear.test(outside) ? outside : inside;
        }
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (inside + outside) / 2;
            if (isNear.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    /** The allowed value nearest to an edge that is not beyond it. */
    private static double inward(Span span, double edge, double centre) {
        double allowed = span.variable.nearest(edge);
        // Each step is as long as the nearest allowed value lay beyond the edge, and so doubles until it leaves that.
        for (double at = edge; Math.abs(allowed - centre) > Math.abs(edge - centre); ) {
            at += (at - allowed);
            allowed = Math.abs(at - edge) < Math.abs(centre - edge) ? span.variable.nearest(at) : centre;
        }
        return allowed;
    }
}
