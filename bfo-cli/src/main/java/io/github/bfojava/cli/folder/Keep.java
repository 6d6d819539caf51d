package io.github.bfojava.cli.folder;

/** Which evaluations' folders stay. */
public enum Keep {
    NONE,
    BEST,
    FAILED,
    ALL
}
