package io.github.bfojava.engine.search.front;

/** The ways in which the next point is chosen. */
enum Move {
    /** The largest gain that models of the whole box expect, if values far beyond the front's ends count. */
    WIDEN(1),
    /** The largest gain that those models expect between the ends. */
    FILL(1),
    /** The same by models of the neighbours of one point, which see finer detail. */
    REFINE(1),
    /** A step of a {@link Descent}. */
    DESCEND(0.7),
    /** One of the {@link Jumps}, which need no model. */
    JUMP(0.5);

    /** Its share of the turns beside another move that gains as much. */
    final double weight;

    Move(double weight) {
        this.weight = weight;
    }
}
