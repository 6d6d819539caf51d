package io.github.bfojava.engine.search.line;

/** A thorough search along a direction of descent that was costly to find. It looks forward only. */
public final class DescentSearch implements LineSearch {
    private static final int EVALUATIONS = 24;
    private static final int REFINEMENTS = 3;
    private static final double ACCURACY = 1e-3;
    private static final double GOLDEN = 0.382;

    /** The furthest extrapolation, in multiples of the best step. */
    private static final double LONGEST_LEAP = 100;

    private final Line line;
    private int refinements;

    public DescentSearch(Line line) {
        this.line = line;
    }

    @Override
    public Line line() {
        return line;
    }

    @Override
    public double[] next() {
        double step = line.size() > EVALUATIONS ? Double.NaN : line.fresh(choose());
        return Double.isNaN(step) ? new double[0] : new double[] {step};
    }

    private double choose() {
        int best = line.best();
        if (line.size() == 1) {
            return 1;
        }
        if (best == 0) {
            return line.value(1) - line.value(0) > 4 * Math.ulp(line.value(0)) || line.size() < 3
                    ? line.step(1) / 5
                    : Double.NaN;
        }
        double at = line.bestStep();
        double vertex = line.size() < 3 ? Double.NaN : line.vertex(line.middleFor(best));
        if (Math.abs(vertex - at) < ACCURACY * at && refinements > 0) {
            return Double.NaN;
        }
        if (best == line.size() - 1) {
            refinements = Double.isNaN(vertex) ? 0 : 1;
            return Double.isNaN(vertex) ? 3 * at : Math.min(vertex, LONGEST_LEAP * at);
        }
        if (refinements++ >= REFINEMENTS) {
            return Double.NaN;
        }
        return Double.isNaN(vertex) ? at + GOLDEN * (line.step(best + 1) - at) : vertex;
    }
}
