package io.github.bfojava.api;

import java.util.List;
import java.util.Objects;

/** The black box of a sum of elements. It goes on past an element that fails, so that a solver learns which did. */
final class ElementSum implements BlackBox {
    private static final long serialVersionUID = 1L;

    private final Element[] elements;

    ElementSum(List<Element> elements, int variables) {
        if (elements.isEmpty()) {
            throw new BadInputException("A sum needs at least one element.");
        }
        this.elements = elements.toArray(Element[]::new);
        for (int k = 0; k < this.elements.length; k++) {
            for (int position : this.elements[k].positions()) {
                if (position < 0 || position >= variables) {
                    throw new BadInputException("Element " + k + " uses the variable at position " + position
                            + ", but the problem has " + variables + " variables, counted from 0.");
                }
            }
        }
    }

    List<Element> elements() {
        return List.of(elements);
    }

    @Override
    public Outcome evaluate(Trial trial) throws InterruptedException {
        double[] terms = new double[elements.length];
        String cause = null;
        String detail = "";
        for (int k = 0; k < terms.length; k++) {
            try {
                terms[k] = elements[k].value(trial.point());
                if (cause == null && !Double.isFinite(terms[k])) {
                    cause = "a term is " + terms[k];
                    detail = "element " + k;
                }
            } catch (InterruptedException e) {
                throw e;
            } catch (Exception e) {
                terms[k] = Double.NaN;
                if (cause == null) {
                    cause = e.getClass().getName();
                    detail = "element " + k + ": " + Objects.requireNonNullElse(e.getMessage(), "");
                }
            }
        }
        return cause == null ? Outcome.ofTerms(terms) : Outcome.failed(cause, detail, terms);
    }
}
