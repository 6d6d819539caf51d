package io.github.bfojava.engine.numeric.quadratic;

import io.github.bfojava.engine.numeric.Cholesky;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Minimizes a quadratic in a ball around 0 and within walls. If it is not convex, the minimum is a local one. */
public final class ActiveSet {
    private final Quadratic q;
    private final List<HalfSpace> walls;
    private final double radius;
    private final List<Integer> active = new ArrayList<>();
    private final double[] multipliers;
    private Flat flat;
    private double[] z;
    private double[] best;

    private ActiveSet(Quadratic q, List<HalfSpace> walls, double radius, double[] start) {
        this.q = q;
        this.walls = walls;
        this.radius = radius;
        multipliers = new double[walls.size()];
        flat = Flat.whole(start.length);
        z = start;
        best = start;
    }

    /** Solves from a start that lies in the ball and within the walls. */
    public static ActiveSet solve(Quadratic q, List<HalfSpace> walls, double radius, double[] start) {
        ActiveSet set = new ActiveSet(q, walls, radius, start);
        double[] gradient = q.gradientAt(start);
        for (int k = 0; k < walls.size(); k++) {
            HalfSpace wall = walls.get(k);
            if (wall.slack(start) <= 1e-12 * radius && Vectors.dot(wall.normal(), gradient) < 0) {
                set.activate(k);
            }
        }
        int moves = 2 * start.length + 6;
        while (moves > 0 && set.move()) {
            moves--;
        }
        return set;
    }

    public double[] z() {
        return best;
    }

    /** The rate at which the minimum would fall if a wall moved outward. */
    public double multiplier(int wall) {
        return Math.max(0, multipliers[wall]);
    }

    /** Goes toward the minimizer on the active walls, and then adds or releases one. False when none is left to. */
    private boolean move() {
        double room = flat.radiusWithin(radius);
        BallStep step = room > 0 && flat.dimension() > 0 ? BallStep.of(q.on(flat), room) : null;
        double[] direction = Vectors.minus(step == null ? z : flat.point(step.z()), z);
        double share = 1;
        int blocking = -1;
        double negligible = Flat.PARALLEL * Vectors.norm(direction);
        for (int k = 0; k < walls.size(); k++) {
            double rate = Vectors.dot(walls.get(k).normal(), direction);
            if (rate > negligible && walls.get(k).slack(z) < share * rate && !active.contains(k)) {
                share = Math.max(0, walls.get(k).slack(z) / rate);
                blocking = k;
            }
        }
        z = Vectors.plus(z, share, direction);
        if (q.changeAt(z) < q.changeAt(best)) {
            best = z;
        }
        return blocking >= 0 ? activate(blocking) : release(step == null ? 0 : step.multiplier());
    }

    private boolean activate(int wall) {
        double[] normal = walls.get(wall).normal();
        Flat smaller = flat.cut(normal, Vectors.dot(normal, z));
        if (smaller.dimension() == flat.dimension()) {
            return false;
        }
        flat = smaller;
        return active.add(wall);
    }

    private boolean release(double ballMultiplier) {
        double[][] normals = active.stream().map(k -> walls.get(k).normal()).toArray(double[][]::new);
        Cholesky gram = active.isEmpty() ? null : Cholesky.of(Matrices.timesTransposed(normals, normals));
        Arrays.fill(multipliers, 0);
        if (gram == null) {
            return false;
        }
        double[] gradient = Vectors.plus(q.gradientAt(z), ballMultiplier, z);
        double[] pulls = gram.solve(Matrices.times(normals, gradient));
        int weakest = 0;
        for (int a = 0; a < pulls.length; a++) {
            multipliers[active.get(a)] = -pulls[a];
            weakest = pulls[a] > pulls[weakest] ? a : weakest;
        }
        if (!(pulls[weakest] > 1e-9 * Vectors.norm(gradient))) {
            return false;
        }
        active.remove(/* index */ weakest);
        List<Integer> kept = List.copyOf(active);
        active.clear();
        flat = Flat.whole(z.length);
        kept.forEach(this::activate);
        return true;
    }
}
