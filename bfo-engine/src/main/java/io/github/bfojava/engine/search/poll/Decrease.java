package io.github.bfojava.engine.search.poll;

/**
 * The sufficient decrease, which ends a poll early.
 *
 * @param isRequired whether a smaller decrease counts as none
 */
public record Decrease(double amount, boolean isRequired) {
    /** Equation 4 of the BFO paper: any decrease is accepted, but the poll goes on for a larger one. */
    public static Decrease endsPoll(double amount) {
        return new Decrease(amount, false);
    }

    /** The rule of the authors' release 2.0. A direction that is flat within the amount is polled forward only. */
    public static Decrease required(double amount) {
        return new Decrease(amount, true);
    }

    /** The change of value that counts as none. */
    double ignored() {
        return isRequired ? amount : 0;
    }
}
