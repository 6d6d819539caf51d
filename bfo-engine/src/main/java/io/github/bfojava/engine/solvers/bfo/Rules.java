package io.github.bfojava.engine.solvers.bfo;

import java.util.List;

/** Whose rules settle what the paper leaves open: ours, or those of one of the authors' two releases. */
enum Rules {
    OWN,
    RELEASE_1,
    RELEASE_2;

    /** The values of the parameter, in the order of the constants. */
    static final List<String> NAMES = List.of("own", "1.01", "2.0");

    static Rules named(String name) {
        return values()[NAMES.indexOf(name)];
    }

    /** After a complete poll both releases lead with −Qᵀg, as in equation 6, although the gradient is Qg. */
    boolean transposesGradient() {
        return this != OWN;
    }

    /** Release 2.0 accepts no decrease below ηh² for the step size h. The others accept any, and poll on below ηΔf. */
    boolean forcesDecrease() {
        return this == RELEASE_2;
    }

    /** Release 1.01 starts a subspace with its parent's Δf, so that even its first poll may end early. */
    boolean handsDownDecrease() {
        return this == RELEASE_1;
    }

    /**
     * Release 1.01 knows the values of its last two iterates only, and pays again for any other point. So does 2.0, but
     * ours needs the history in place of that release's memory of subspaces.
     */
    boolean paysAgain() {
        return this == RELEASE_1;
    }

    /** Release 2.0 recurses after each failed poll down to the final step size, whatever the order of the search. */
    boolean recursesAtEachStepSize() {
        return this == RELEASE_2;
    }
}
