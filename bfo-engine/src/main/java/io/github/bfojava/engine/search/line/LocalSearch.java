package io.github.bfojava.engine.search.line;

/** The local line search: a first step, its mirror image, and then parabolas until one of them gains. */
public final class LocalSearch implements LineSearch {
    /** The paper's limit on the evaluations of one search. */
    public static final int EVALUATIONS = 6;

    /** The furthest extrapolation, in multiples of the span of the known steps. */
    private static final double LONGEST_LEAP = 100;
    /** A bracket whose sides differ by this factor is narrowed before a parabola is trusted. */
    private static final double LOPSIDED = 10;

    private final Line line;
    private final double firstStep;
    private final int evaluations;
    private double vertex = Double.NaN;

    public LocalSearch(Line line, double firstStep, int evaluations) {
        this.line = line;
        this.firstStep = firstStep;
        this.evaluations = evaluations;
    }

    @Override
    public Line line() {
        return line;
    }

    @Override
    public double[] next() {
        boolean over = line.size() > evaluations || line.bestStep() == vertex || (line.size() > 2 && line.isFlat());
        double step = over ? Double.NaN : choose();
        return Double.isNaN(step) ? new double[0] : new double[] {step};
    }

    private double choose() {
        int best = line.best();
        if (line.size() == 1) {
            return either(firstStep, -firstStep);
        }
        if (line.size() == 2) {
            return either(2 * line.bestStep() - line.step(1 - best), (line.step(0) + line.step(1)) / 2);
        }
        return best == 0 || best == line.size() - 1 ? fromEnd(best) : inBracket(best);
    }

    private double fromEnd(int best) {
        double span = line.bestStep() - line.step(line.size() - 1 - best);
        double leap = (line.vertex(line.middleFor(best)) - line.bestStep()) / span;
        if (leap <= LONGEST_LEAP) {
            return toVertex(best);
        }
        return line.fresh(line.bestStep() + span * (Double.isNaN(leap) ? 2 : LONGEST_LEAP));
    }

    private double inBracket(int best) {
        double left = line.bestStep() - line.step(best - 1);
        double right = line.step(best + 1) - line.bestStep();
        if (line.size() >= 5) {
            double kink = either(line.kink(best - 1), line.kink(best));
            if (!Double.isNaN(kink)) {
                return kink;
            }
            if (left > LOPSIDED * right || right > LOPSIDED * left) {
                return line.fresh(line.bestStep() + Math.copySign(Math.sqrt(left * right), right - left));
            }
        }
        boolean failsLeft = line.value(best - 1) == Double.POSITIVE_INFINITY;
        boolean failsRight = line.value(best + 1) == Double.POSITIVE_INFINITY;
        if (failsLeft || failsRight) {
            return line.fresh(line.bestStep() + (failsLeft && (!failsRight || left > right) ? -left : right) / 3);
        }
        return toVertex(best);
    }

    private double toVertex(int best) {
        double step = line.vertex(line.middleFor(best));
        double distance = step - line.bestStep();
        boolean measurable = line.curvature() * distance * distance > Math.ulp(line.value(best));
        vertex = measurable ? line.fresh(step) : Double.NaN;
        return vertex;
    }

    private double either(double step, double otherwise) {
        double fresh = line.fresh(step);
        return Double.isNaN(fresh) ? line.fresh(otherwise) : fresh;
    }
}
