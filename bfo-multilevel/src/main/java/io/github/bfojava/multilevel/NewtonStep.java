package io.github.bfojava.multilevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Places a follower's smooth optimum more exactly than a comparison of values can. Near an optimum, values agree to all
 * digits while the point is still off in the seventh, and the leader's solver would take that error for noise.
 */
final class NewtonStep {
    /** Long enough for differences to rise far above rounding errors, and short enough for a parabola to fit. */
    private static final double SPACING = 1e-4;

    /** The Hessian takes evaluations in proportion to the square of this. */
    private static final int MOST_VARIABLES = 10;

    private static final double ROUNDING = 1e-14;

    private final Search search;
    private final Reply centre;
    private final int[] free;

    private NewtonStep(Search search, Reply centre) {
        this.search = search;
        this.centre = centre;
        free = search.domain().interior(centre.values(), SPACING);
    }

    /** The optimum of a quadratic through nearby points, if it is as good as the given reply; else that reply. */
    static Reply from(Search search, Reply optimum) {
        NewtonStep newton = new NewtonStep(search, optimum);
        int n = newton.free.length;
        return optimum.isSolved() && n > 0 && n <= MOST_VARIABLES ? newton.take() : optimum;
    }

    private Reply take() {
        int n = free.length;
        List<double[]> stencil = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            stencil.add(at(unit(i, -1)));
            stencil.add(at(unit(i, 1)));
            for (int j = 0; j < i; j++) {
                double[] diagonal = unit(i, 1);
                diagonal[j] = 1;
                stencil.add(at(diagonal));
            }
        }
        Iterator<Reply> replies = search.tryAll(stencil).iterator();
        double[] ahead = new double[n];
        DMatrixRMaj descent = new DMatrixRMaj(n, 1);
        DMatrixRMaj hessian = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            double behind = replies.next().cost() - centre.cost();
            ahead[i] = replies.next().cost() - centre.cost();
            descent.set(i, (behind - ahead[i]) / 2);
            hessian.set(i, i, behind + ahead[i]);
            for (int j = 0; j < i; j++) {
                hessian.set(i, j, replies.next().cost() - centre.cost() - ahead[i] - ahead[j]);
                hessian.set(j, i, hessian.get(i, j));
            }
        }
        DMatrixRMaj step = new DMatrixRMaj(n, 1);
        if (!CommonOps_DDRM.solveSPD(hessian, descent, step)
                || !Arrays.stream(step.getData()).allMatch(length -> Math.abs(length) < 1)) {
            return centre;
        }
        Reply reply = search.at(at(step.getData()));
        // At a kink the quadratic is wrong, which shows in the value.
        return reply.cost() <= centre.cost() + ROUNDING * Math.abs(centre.cost()) ? reply : centre;
    }

    private double[] unit(int i, double length) {
        double[] step = new double[free.length];
        step[i] = length;
        return step;
    }

    private double[] at(double[] step) {
        double[] point = search.domain().nearest(centre.values());
        for (int i = 0; i < free.length; i++) {
            point = step[i] == 0 ? point : search.domain().shifted(point, free[i], SPACING * step[i]);
        }
        return point;
    }
}
