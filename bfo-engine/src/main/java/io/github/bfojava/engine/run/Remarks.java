package io.github.bfojava.engine.run;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.run.gate.Tally;
import java.util.Arrays;
import java.util.Optional;

/** What a result's message says besides why the run has ended. */
final class Remarks {
    private static final int LONGEST_DETAIL = 200;

    /** Two constraints are opposite if they cancel to this share of their size at all of the latest points. */
    private static final double CANCELLED = 1e-9;

    private static final int POINTS_COMPARED = 30;
    private static final int MOST_CONSTRAINTS_COMPARED = 200;

    private Remarks() {}

    static String on(Optional<Evaluation> best, boolean isMean, Gate gate, Tally tally) {
        if (best.isEmpty()) {
            return tally.failures() < tally.evaluations()
                    ? " No known point lies in the new range. Raise the budget to search it."
                    : " No evaluation succeeded."
                            + tally.firstFailure()
                                    .map(first -> " The first cause: " + inBrief(first.outcome()))
                                    .orElse("");
        }
        String remarks = "";
        if (!best.get().outcome().isFeasible()) {
            remarks += isMean
                    ? " This point violates the constraints on average."
                    : " No feasible point was found; this one violates the constraints least.";
        }
        if (gate.standing().isLevel() && gate.history().end() - tally.failures() > 2) {
            remarks += best.get().outcome().isFeasible() ? " All values were equal." : " All violations were equal.";
        }
        if (gate.isNoisy() && !isMean) {
            remarks += gate.objectives() > 1
                    ? " The values are the best single draws, and so probably too good."
                    : " The value is the best single draw, and so probably too good.";
        }
        return remarks + oppositeConstraints(gate);
    }

    private static String oppositeConstraints(Gate gate) {
        double[][] rows = gate.history().latest(POINTS_COMPARED).stream()
                .filter(Sample::succeeded)
                .map(sample -> sample.evaluation().outcome().constraints())
                .toArray(double[][]::new);
        int count = rows.length < 3 ? 0 : Math.min(rows[0].length, MOST_CONSTRAINTS_COMPARED);
        double[][] columns = Matrices.transposed(rows, count);
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < j; i++) {
                double[] sum =
                        Vectors.plus(columns[i], Vectors.norm(columns[i]) / Vectors.norm(columns[j]), columns[j]);
                if (Vectors.norm(sum) < CANCELLED * Vectors.norm(columns[i]) && varies(columns[i])) {
                    return " Constraints " + (i + 1) + " and " + (j + 1) + " make an equality, which only luck meets"
                            + " exactly. Declare it as an equality, which has a tolerance.";
                }
            }
        }
        return "";
    }

    private static boolean varies(double[] values) {
        return Arrays.stream(values).distinct().count() > 2;
    }

    /** A failure as the end of a sentence. A detail of several lines, such as a program's output, is left out. */
    private static String inBrief(Outcome failure) {
        boolean isBrief =
                failure.detail().length() <= LONGEST_DETAIL && !failure.detail().contains("\n");
        String text = isBrief ? failure.toString() : failure.cause();
        return text.endsWith(".") ? text : text + ".";
    }
}
