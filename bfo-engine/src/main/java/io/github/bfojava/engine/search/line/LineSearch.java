package io.github.bfojava.engine.search.line;

/** A search that says which steps it wants next, so that several can share a batch of evaluations. */
public interface LineSearch {
    Line line();

    /** The steps to evaluate now, given that the earlier ones are on the line; none when the search is over. */
    double[] next();
}
