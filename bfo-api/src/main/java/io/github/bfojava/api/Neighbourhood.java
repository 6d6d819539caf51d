package io.github.bfojava.api;

import java.io.Serializable;
import java.util.List;

/**
 * Says which changes of category are worth trying. Without one, a point's neighbours are all the other choices of each
 * categorical variable, with everything else unchanged. What these methods throw ends the run and reaches its caller.
 */
@FunctionalInterface
public interface Neighbourhood extends Serializable {
    /**
     * The points to try from this one, made by {@link Point#with(String, String)}. Each changes a category, and may
     * change other values to suit it.
     */
    List<Point> neighbours(Point point);

    /**
     * A numeric variable as it is under the categories of a point: with narrower bounds, or with equal bounds to switch
     * it off. The variable comes without its start, and only the bounds of the answer are used. They may depend on the
     * point's categories only. By default the variable is unchanged.
     */
    default Variable restrict(Variable variable, Point point) {
        return variable;
    }
}
