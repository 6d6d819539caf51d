package io.github.bfojava.problems.sif.compile;

/** A compiled sum over the rows of a table; see {@link LoopPlan}. */
public interface Loop {
    /** The sum, given the columns of variable indices and of numbers. A regular column holds only its first entry. */
    double sum(double[] x, int[][] indices, double[][] numbers, int rows);
}
