package io.github.bfojava.problems.sif.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The terms of a sum that depend on the same variables, as a function of those alone. */
public final class Part {
    private final int[] variables;
    private final List<Term> terms = new ArrayList<>();

    private Part(int[] variables) {
        this.variables = variables;
    }

    /** The finest parts of a sum of groups: one without a function of its own falls into its entries and elements. */
    public static List<Part> of(List<Term> groups) {
        Map<String, Part> parts = new LinkedHashMap<>();
        double constant = 0;
        for (Term group : groups) {
            constant -= group.outer() == null ? group.factor() * group.constant() : 0;
            for (Term term : group.outer() == null ? group.split(group.factor()) : List.of(group)) {
                int[] variables = term.variables();
                if (variables.length == 0) {
                    constant += term.value(new double[0]);
                } else {
                    parts.computeIfAbsent(Arrays.toString(variables), _ -> new Part(variables))
                            .add(term);
                }
            }
        }
        List<Part> all = parts.isEmpty() ? List.of(new Part(new int[0])) : List.copyOf(parts.values());
        all.getFirst().add(new Term(null, new SparseVector(), List.of(), -constant, 1));
        return all;
    }

    /** The indices of its variables in the problem, in ascending order. */
    public int[] variables() {
        return variables.clone();
    }

    /** The value, given those of its own variables. */
    public double value(double[] own) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.value(own);
        }
        return sum;
    }

    private void add(Term term) {
        SparseVector linear = new SparseVector();
        for (int k = 0; k < term.linear().size(); k++) {
            linear.add(position(term.linear().index(k)), term.linear().value(k));
        }
        List<Term.Weighted> elements = new ArrayList<>();
        for (Term.Weighted part : term.elements()) {
            NonlinearElement element = part.element();
            int[] own = Arrays.stream(element.variables).map(this::position).toArray();
            elements.add(
                    new Term.Weighted(new NonlinearElement(element.function, own, element.parameters), part.weight()));
        }
        terms.add(new Term(term.outer(), linear, elements, term.constant(), term.factor()));
    }

    private int position(int variable) {
        return Arrays.binarySearch(variables, variable);
    }
}
