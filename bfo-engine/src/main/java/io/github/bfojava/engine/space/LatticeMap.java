package io.github.bfojava.engine.space;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Lattice;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Vectors;
import java.math.BigDecimal;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** Turns counts of a lattice's basis vectors into values of its variables, and back. */
final class LatticeMap {
    /** A basis with a larger condition number is dependent but for rounding errors. */
    private static final double WORST_CONDITION = 1e12;
    /** Keeps a count that meets a bound exactly from being lost to a rounding error. */
    private static final double SLACK = 1e-9;

    private final Point origin;
    private final int[] positions;
    private final double[][] basis;
    private final DMatrixRMaj inverse;

    LatticeMap(Lattice lattice, Point origin) {
        this.origin = origin;
        List<String> names = origin.variables().stream().map(Variable::name).toList();
        positions = lattice.names().stream().mapToInt(names::indexOf).toArray();
        basis = lattice.basis();
        inverse = CommonOps_DDRM.transpose(new DMatrixRMaj(basis), null);
        if (!(NormOps_DDRM.conditionP2(inverse) < WORST_CONDITION) || !CommonOps_DDRM.invert(inverse)) {
            throw new BadInputException(
                    "The basis vectors of the lattice over " + lattice.names() + " are not independent.");
        }
    }

    /** Puts an integer that counts one basis vector, starting at 0, in the place of each variable of the lattice. */
    void substitute(List<Variable> variables, double[] start) {
        for (int k = 0; k < positions.length; k++) {
            double least = 0;
            double most = 0;
            for (int j = 0; j < positions.length; j++) {
                Variable variable = origin.variables().get(positions[j]);
                double weight = inverse.get(k, j);
                if (weight != 0) {
                    double toMin = weight * (variable.min() - origin.get(positions[j]));
                    double toMax = weight * (variable.max() - origin.get(positions[j]));
                    least += Math.min(toMin, toMax);
                    most += Math.max(toMin, toMax);
                }
            }
            String name = variables.get(positions[k]).name();
            variables.set(positions[k], Variable.integer(name).withBounds(least - SLACK, most + SLACK));
            start[positions[k]] = 0;
        }
    }

    /** Replaces the counts by values, in decimal arithmetic. False if one then lies outside its bounds. */
    boolean toValues(double[] entries) {
        double[] counts = Vectors.select(entries, positions);
        for (int j = 0; j < positions.length; j++) {
            BigDecimal sum = BigDecimal.valueOf(origin.get(positions[j]));
            for (int k = 0; k < positions.length; k++) {
                sum = sum.add(BigDecimal.valueOf(basis[k][j]).multiply(BigDecimal.valueOf(counts[k])));
            }
            double value = sum.doubleValue();
            if (origin.variables().get(positions[j]).nearest(value) != value) {
                return false;
            }
            entries[positions[j]] = value;
        }
        return true;
    }

    /** Replaces the values by the nearest whole counts. */
    void toCounts(double[] entries) {
        double[] offset = Vectors.select(Vectors.minus(entries, origin.toArray()), positions);
        for (int k = 0; k < positions.length; k++) {
            double count = 0;
            for (int j = 0; j < positions.length; j++) {
                count += inverse.get(k, j) * offset[j];
            }
            entries[positions[k]] = Math.rint(count);
        }
    }
}
