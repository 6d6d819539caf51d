package io.github.bfojava.report.internal.explain;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;

/** A positive definite matrix as L Lᵀ. */
final class Factored {
    private final LinearSolverChol_DDRM solver;
    private final DMatrixRMaj lower;

    private Factored(LinearSolverChol_DDRM solver, DMatrixRMaj lower) {
        this.solver = solver;
        this.lower = lower;
    }

    /** The entries of a symmetric matrix. */
    interface Entries {
        double at(int row, int column);
    }

    /** Empty unless the matrix is positive definite. */
    static Optional<Factored> of(int size, Entries entries) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double entry = entries.at(row, column);
                matrix.set(row, column, entry);
                matrix.set(column, row, entry);
            }
        }
        CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
        LinearSolverChol_DDRM solver = new LinearSolverChol_DDRM(cholesky);
        return Optional.of(solver)
                .filter(each -> each.setA(matrix))
                .map(each -> new Factored(each, cholesky.getT()))
                .filter(factored -> Double.isFinite(factored.logDeterminant()));
    }

    /** L⁻¹ times a vector. */
    double[] whiten(double[] vector) {
        double[] white = vector.clone();
        TriangularSolver_DDRM.solveL(lower.data, white, white.length);
        return white;
    }

    /** The inverse times a vector. */
    double[] solve(double[] vector) {
        double[] solution = whiten(vector);
        TriangularSolver_DDRM.solveTranL(lower.data, solution, solution.length);
        return solution;
    }

    DMatrixRMaj inverse() {
        DMatrixRMaj inverse = lower.createLike();
        solver.invert(inverse);
        return inverse;
    }

    double logDeterminant() {
        return IntStream.range(0, lower.numRows)
                .mapToDouble(i -> 2 * Math.log(lower.get(i, i)))
                .sum();
    }
}
