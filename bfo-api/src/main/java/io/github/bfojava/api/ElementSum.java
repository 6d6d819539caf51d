package io.github.bfojava.api;

import java.util.List;
import java.util.Objects;

/** The black box of a sum of elements. It goes on past an element that fails, so that a solver learns which did. */
final class ElementSum implements BlackBox {
    private static final long serialVersionUID = 1L;

    private final Element[] elements;
    private final Element[] constraints;

    ElementSum(List<Element> elements, List<Element> constraints, int variables) {
        if (elements.isEmpty()) {
            throw new BadInputException("A sum needs at least one element.");
        }
        this.elements = checked("Element", elements, variables);
        this.constraints = checked("Constraint", constraints, variables);
    }

    private static Element[] checked(String kind, List<Element> elements, int variables) {
        Element[] checked = elements.toArray(Element[]::new);
        for (int k = 0; k < checked.length; k++) {
            for (int position : checked[k].positions()) {
                if (position < 0 || position >= variables) {
                    throw new BadInputException(kind + " " + k + " uses the variable at position " + position
                            + ", but the problem has " + variables + " variables, counted from 0.");
                }
            }
        }
        return checked;
    }

    List<Element> elements() {
        return List.of(elements);
    }

    @Override
    public Outcome evaluate(Trial trial) throws Exception {
        double[] terms = new double[elements.length];
        int firstFailed = -1;
        Exception thrown = null;
        for (int k = 0; k < terms.length; k++) {
            try {
                terms[k] = elements[k].value(trial.point());
            } catch (InterruptedException e) {
                throw e;
            } catch (Exception e) {
                terms[k] = Double.NaN;
                thrown = firstFailed < 0 ? e : thrown;
            }
            if (firstFailed < 0 && !Double.isFinite(terms[k])) {
                firstFailed = k;
            }
        }
        if (firstFailed < 0) {
            double[] values = new double[constraints.length];
            for (int j = 0; j < values.length; j++) {
                values[j] = constraints[j].value(trial.point());
            }
            return Outcome.ofTerms(terms).withConstraints(values);
        }
        String element = "element " + firstFailed;
        return thrown == null
                ? Outcome.failed("a term is " + terms[firstFailed], element, terms)
                : Outcome.thrown(thrown, element + ": " + Objects.requireNonNullElse(thrown.getMessage(), ""), terms);
    }
}
