package io.github.bfojava.problems.sif.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Costly elements that are used more than once. Each is evaluated first, and then stands as one more variable. */
final class SharedElements {
    private final List<NonlinearElement> elements = new ArrayList<>();
    private final Map<NonlinearElement, Integer> positions = new HashMap<>();

    SharedElements(List<Term> terms, int size) {
        Map<TypeFunction, Boolean> costly = new HashMap<>();
        Set<NonlinearElement> seen = new HashSet<>();
        for (Term term : terms) {
            for (Term.Weighted part : term.elements()) {
                NonlinearElement element = part.element();
                if (costly.computeIfAbsent(
                                element.function, key -> key.routine().isCostly())
                        && !seen.add(element)
                        && positions.putIfAbsent(element, size + elements.size()) == null) {
                    elements.add(element);
                }
            }
        }
    }

    /** The same term as a function of an extended point. */
    Term substitute(Term term) {
        if (elements.isEmpty()) {
            return term;
        }
        SparseVector linear = new SparseVector();
        for (int k = 0; k < term.linear().size(); k++) {
            linear.add(term.linear().index(k), term.linear().value(k));
        }
        List<Term.Weighted> others = new ArrayList<>();
        for (Term.Weighted part : term.elements()) {
            Integer position = positions.get(part.element());
            if (position == null) {
                others.add(part);
            } else {
                linear.add(position, part.weight());
            }
        }
        return new Term(term.outer(), linear, others, term.constant(), term.factor());
    }

    /** A point followed by the values of the shared elements there. */
    double[] extend(double[] x) {
        if (elements.isEmpty()) {
            return x;
        }
        double[] extended = Arrays.copyOf(x, x.length + elements.size());
        for (int i = 0; i < elements.size(); i++) {
            extended[x.length + i] = elements.get(i).value(x);
        }
        return extended;
    }
}
