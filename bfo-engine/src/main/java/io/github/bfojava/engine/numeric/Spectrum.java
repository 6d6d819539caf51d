package io.github.bfojava.engine.numeric;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues and orthonormal eigenvectors of a symmetric matrix. */
public final class Spectrum {
    private final double[] values;
    private final double[][] vectors;

    private Spectrum(double[] values, double[][] vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    /** Empty if the matrix is not finite, or the iteration fails. */
    public static Optional<Spectrum> of(double[][] matrix) {
        int size = matrix.length;
        double norm = Matrices.norm(matrix);
        if (size == 0 || norm == 0) {
            return Optional.of(new Spectrum(new double[size], Matrices.identity(size)));
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!Double.isFinite(norm) || !eigen.decompose(new DMatrixRMaj(Matrices.times(1 / norm, matrix)))) {
            return Optional.empty();
        }
        double[] values = new double[size];
        double[][] vectors = new double[size][];
        for (int j = 0; j < size; j++) {
            values[j] = norm * eigen.getEigenvalue(j).real;
            vectors[j] = eigen.getEigenVector(j).data;
        }
        return Optional.of(new Spectrum(values, vectors));
    }

    public double value(int j) {
        return values[j];
    }

    public double[] vector(int j) {
        return vectors[j];
    }
}
