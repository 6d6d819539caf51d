package io.github.bfojava.problems.sif.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A shape with what is regular in its columns. Most files index variables in even steps and repeat their coefficients,
 * and then the loop reads no table at all, like one written by hand. Equal plans can share their compiled loop.
 *
 * @param strides the step from row to row of each column of indices, or {@link #UNEVEN}
 */
public record LoopPlan(Shape shape, List<Integer> strides, List<Pattern> patterns) {
    static final int UNEVEN = Integer.MIN_VALUE;

    /** What a column of numbers holds. */
    public enum Pattern {
        ZEROS,
        ONES,
        UNIFORM,
        VARIED
    }

    /** The plan for columns of two rows or more. Each regular one is replaced by its first entry. */
    public static LoopPlan compress(Shape shape, int[][] indices, double[][] numbers) {
        List<Integer> strides = new ArrayList<>();
        for (int c = 0; c < indices.length; c++) {
            strides.add(stride(indices[c]));
            if (strides.get(c) != UNEVEN) {
                indices[c] = Arrays.copyOf(indices[c], 1);
            }
        }
        List<Pattern> patterns = new ArrayList<>();
        for (int c = 0; c < numbers.length; c++) {
            patterns.add(pattern(numbers[c]));
            if (patterns.get(c) != Pattern.VARIED) {
                numbers[c] = Arrays.copyOf(numbers[c], 1);
            }
        }
        return new LoopPlan(shape, strides, patterns);
    }

    /** Generates the loop. */
    public Loop compile() {
        return new LoopWriter(this).write();
    }

    private static int stride(int[] column) {
        int stride = column[1] - column[0];
        for (int row = 2; row < column.length; row++) {
            if (column[row] - column[row - 1] != stride) {
                return UNEVEN;
            }
        }
        return stride;
    }

    private static Pattern pattern(double[] column) {
        for (double number : column) {
            if (number != column[0]) {
                return Pattern.VARIED;
            }
        }
        return column[0] == 0 ? Pattern.ZEROS : column[0] == 1 ? Pattern.ONES : Pattern.UNIFORM;
    }
}
