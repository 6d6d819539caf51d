package io.github.bfojava.training;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.util.List;
import java.util.stream.IntStream;

/** The parameters as the searching solver sees them: with steps that suit their ranges. */
final class SearchSpace {
    /** The first steps are a tenth of the range, as in section 3.2 of the BFO paper. */
    private static final int STEPS_PER_RANGE = 10;

    /** An integer with more values is searched as a real and rounded, since steps of 1 would get nowhere. */
    private static final int MOST_SINGLE_STEPS = 20;

    private SearchSpace() {}

    /** The variables to search over, which start at the given point with that multiple of the usual first steps. */
    static List<Variable> around(Point start, double stretch) {
        return IntStream.range(0, start.size())
                .mapToObj(i -> searched(start.variables().get(i), stretch).withStart(start.get(i)))
                .toList();
    }

    /** The allowed parameters nearest to a point of the search. */
    static Point parameters(Point searched, List<Variable> declared) {
        return Point.of(
                declared,
                IntStream.range(0, searched.size())
                        .mapToDouble(i -> declared.get(i).nearest(searched.get(i)))
                        .toArray());
    }

    private static Variable searched(Variable declared, double stretch) {
        double range = declared.max() - declared.min();
        boolean discrete =
                declared.type() != Variable.Type.REAL || declared.step().isPresent();
        if (declared.type() == Variable.Type.CATEGORICAL
                || range == 0
                || Double.isInfinite(range)
                || (discrete && range <= MOST_SINGLE_STEPS * declared.step().orElse(1))) {
            return declared;
        }
        Variable real = Variable.real(declared.name(), declared.min(), declared.max());
        double span = declared.isLogScaled() ? StrictMath.log(declared.max() / declared.min()) : range;
        return (declared.isLogScaled() ? real.withLogScale() : real)
                .withScale(stretch * declared.scale().orElse(span / STEPS_PER_RANGE));
    }
}
