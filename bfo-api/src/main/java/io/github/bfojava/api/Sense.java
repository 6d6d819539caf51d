package io.github.bfojava.api;

/** Whether low or high values of the objective are wanted. */
public enum Sense {
    /** Lower is better. */
    MINIMIZE,
    /** Higher is better. */
    MAXIMIZE;

    /** The factor, 1 or -1, that turns a value into one to minimize, and back. */
    public int sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
