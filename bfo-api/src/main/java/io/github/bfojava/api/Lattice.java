package io.github.bfojava.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/** Restricts some variables to their start plus whole multiples of basis vectors, within their bounds. */
public final class Lattice implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String[] names;
    private final double[][] basis;

    private Lattice(String[] names, double[][] basis) {
        this.names = names;
        this.basis = basis;
    }

    /** A lattice over the named variables, with as many independent basis vectors, each with an entry for each name. */
    public static Lattice of(List<String> names, double[]... basis) {
        if (names.isEmpty() || new HashSet<>(names).size() != names.size()) {
            throw new BadInputException("A lattice needs distinct variables, not " + names + ".");
        }
        boolean square = basis.length == names.size() && Arrays.stream(basis).allMatch(v -> v.length == basis.length);
        if (!square || !Arrays.stream(basis).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new BadInputException("The lattice over " + names + " needs " + names.size() + " basis vectors of "
                    + names.size() + " finite entries each.");
        }
        return new Lattice(names.toArray(String[]::new), copy(basis));
    }

    /** The names of the variables. */
    public List<String> names() {
        return List.of(names);
    }

    /** A copy of the basis vectors. */
    public double[][] basis() {
        return copy(basis);
    }

    void check(VariableList variables) {
        for (int i = 0; i < names.length; i++) {
            Variable variable = variables.get(variables.position(names[i]));
            if (variable.type() == Variable.Type.CATEGORICAL || variable.step().isPresent() || variable.isLogScaled()) {
                throw variable.refusal("a variable on a lattice cannot be categorical, stepped or log-scaled");
            }
            if (variable.isOrdered() || !variable.dependsOn().isEmpty()) {
                throw variable.refusal("a variable on a lattice cannot be ordered or conditional");
            }
            for (double[] vector : basis) {
                if (variable.type() == Variable.Type.INTEGER && vector[i] != Math.rint(vector[i])) {
                    throw variable.refusal("an integer needs whole entries in the lattice basis");
                }
            }
        }
    }

    private static double[][] copy(double[][] vectors) {
        return Arrays.stream(vectors).map(double[]::clone).toArray(double[][]::new);
    }
}
