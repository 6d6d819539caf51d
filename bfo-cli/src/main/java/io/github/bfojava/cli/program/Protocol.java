package io.github.bfojava.cli.program;

/** How a program gets a point. */
public enum Protocol {
    /** Each {@code {name}} in the command is replaced by the value. */
    ARGUMENTS,
    /** The last argument names a file with the values on one line. */
    FILE,
    /** The program stays running, and reads a line of values for each point. */
    LINES
}
