package io.github.bfojava.examples.reproduce.lab;

/** The experiments of one paper. */
public interface Experiment {
    /** The name on the command line. */
    String name();

    /** The authors, year and subject. */
    String paper();

    /** Computes everything anew, and says what it found. */
    void run(Lab lab, Report report);
}
