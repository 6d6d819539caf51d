package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * How well the data of a least-squares problem determine its parameters. The covariance is s²(JᵀJ)⁻¹, where s² is the
 * sum of squares per degree of freedom, and the Jacobian J comes from the evaluations. A parameter at a bound is held.
 */
public final class Fit {
    /** A singular value is known if its error is less than this share of it. */
    private static final double KNOWN = 0.1;

    /** With columns of norm 1, a singular value that is not known, but is known to be below this, is 0. */
    private static final double VANISHING = 2e-3;

    /** A parameter with a smaller part in a singular vector is not affected by it. */
    private static final double INVOLVED = 0.02;

    /** Parameters stand in for each other if that widens their errors so many times, and one beyond its value. */
    private static final double INFLATION = 30;

    private final List<Span> parameters;
    private final Slopes slopes;
    private final Point best;

    /** The positions of the parameters among the variables of the slopes. */
    private final int[] positions;

    /** The norms of the columns of J, in the units of the slopes. */
    private final double[] norms;

    private final double[] units;
    private final double[] residuals;
    private final List<Direction> directions = new ArrayList<>();

    /** A right singular vector of J with scaled columns, its singular value, and the error of that. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Direction(double[] vector, double value, double error) {
        boolean isKnown() {
            return error < KNOWN * value;
        }

        boolean vanishes() {
            return !isKnown() && value + error < VANISHING;
        }

        boolean involves(int parameter) {
            return Math.abs(vector[parameter]) > INVOLVED;
        }
    }

    private Fit(Evidence evidence, double[] units, Slopes slopes) {
        this.slopes = slopes;
        this.units = units;
        best = evidence.best().point();
        residuals = evidence.best().outcome().residuals();
        parameters = parameters(evidence);
        positions = parameters.stream().mapToInt(evidence.continuous()::indexOf).toArray();
        norms = Arrays.stream(positions).mapToDouble(columnNorms(slopes)::get).toArray();
        decompose();
    }

    /** Empty unless there are more residuals than parameters, and evaluations around the best point. */
    static Optional<Fit> of(Evidence evidence) {
        int count = parameters(evidence).size();
        int residuals = evidence.best().outcome().residuals().length;
        if (count == 0 || residuals <= count) {
            return Optional.empty();
        }
        Optional<Fit> first = surest(evidence, evidence.units());
        // The spans may be far from the changes that matter, which a first Jacobian shows.
        Optional<Fit> second = first.flatMap(fit -> {
            List<Double> norms = columnNorms(fit.slopes);
            return surest(evidence, Vectors.of(norms.size(), i -> fit.units[i] / norms.get(i)));
        });
        return Stream.concat(first.stream(), second.stream()).min(Comparator.comparingDouble(Fit::doubt));
    }

    private static Optional<Fit> surest(Evidence evidence, double[] units) {
        int count = evidence.best().outcome().residuals().length;
        return Slopes.atAllRadii(
                        evidence, units, one -> Arrays.copyOf(one.outcome().residuals(), count))
                .stream()
                .map(slopes -> new Fit(evidence, units, slopes))
                .filter(fit -> !fit.directions.isEmpty())
                .min(Comparator.comparingDouble(Fit::doubt));
    }

    private static List<Span> parameters(Evidence evidence) {
        return evidence.continuous().stream()
                .filter(span -> span.side(evidence.best().point()) == 0)
                .toList();
    }

    /** A column that is next to nothing beside the others is not blown up. */
    private static List<Double> columnNorms(Slopes slopes) {
        double[][] rows = slopes.gradients;
        double[] norms = Vectors.of(rows[0].length, i -> Vectors.norm(Vectors.of(rows.length, o -> rows[o][i])));
        double least = VANISHING * norms[Vectors.indexOfLargest(norms)];
        return Arrays.stream(norms).map(norm -> Math.max(norm, least)).boxed().toList();
    }

    /** The standard errors by name, without those that the data or the evaluations leave open. */
    public Map<String, Double> standardErrors() {
        long rank =
                directions.stream().filter(direction -> !direction.vanishes()).count();
        double variance = Vectors.dot(residuals, residuals) / (double) (residuals.length - rank);
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int i = 0; i < positions.length; i++) {
            int parameter = i;
            if (directions.stream().allMatch(direction -> direction.isKnown() || !direction.involves(parameter))) {
                errors.put(name(i), Math.sqrt(variance * inverse(i, i)) * units[positions[i]] / norms[i]);
            }
        }
        return errors;
    }

    /** The correlation of each two parameters that have standard errors. */
    public Map<String, Map<String, Double>> correlations() {
        Set<String> known = standardErrors().keySet();
        int[] listed = IntStream.range(0, positions.length)
                .filter(i -> known.contains(name(i)))
                .toArray();
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        for (int i : listed) {
            Map<String, Double> row = new LinkedHashMap<>();
            for (int j : listed) {
                row.put(name(j), inverse(i, j) / Math.sqrt(inverse(i, i) * inverse(j, j)));
            }
            rows.put(name(i), row);
        }
        return rows;
    }

    /** The parameters that can change, alone or making up for each other, without a worse fit. */
    public List<String> undetermined() {
        Map<String, Double> errors = standardErrors();
        IntPredicate isInflated = i -> inverse(i, i) > INFLATION * INFLATION;
        boolean someAreLost = IntStream.range(0, positions.length)
                .filter(isInflated)
                .anyMatch(i -> errors.getOrDefault(name(i), 0.0) > Math.abs(best.get(parameters.get(i).index)));
        return IntStream.range(0, positions.length)
                .filter(i -> directions.stream().anyMatch(direction -> direction.vanishes() && direction.involves(i))
                        || (someAreLost && isInflated.test(i)))
                .mapToObj(this::name)
                .toList();
    }

    private String name(int parameter) {
        return parameters.get(parameter).variable.name();
    }

    /** An entry of the pseudo-inverse of JᵀJ. */
    private double inverse(int i, int j) {
        return directions.stream()
                .filter(Direction::isKnown)
                .mapToDouble(each -> each.vector()[i] * each.vector()[j] / (each.value() * each.value()))
                .sum();
    }

    private double doubt() {
        return directions.stream()
                .mapToDouble(each -> each.error() / Math.max(each.value(), VANISHING))
                .sum();
    }

    /** Leaves no directions if J is not finite. */
    private void decompose() {
        DMatrixRMaj jacobian = new DMatrixRMaj(residuals.length, positions.length);
        for (int o = 0; o < residuals.length; o++) {
            for (int i = 0; i < positions.length; i++) {
                jacobian.set(o, i, slopes.gradients[o][positions[i]] / norms[i]);
            }
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, true);
        if (!Arrays.stream(jacobian.data).allMatch(Double::isFinite) || !svd.decompose(jacobian)) {
            return;
        }
        DMatrixRMaj vectors = svd.getV(null, true);
        for (int k = 0; k < positions.length; k++) {
            double[] vector = CommonOps_DDRM.extractRow(vectors, k, null).data;
            double[] move = new double[units.length];
            for (int i = 0; i < positions.length; i++) {
                move[positions[i]] = vector[i] / norms[i];
            }
            directions.add(new Direction(vector, svd.getSingularValues()[k], slopes.error(move)));
        }
    }
}
