package io.github.bfojava.examples.reproduce.lab;

/** The experiments of one paper. */
public interface Experiment {
    /** The name on the command line. */
    String name();

    /** The authors, year and subject. */
    String paper();

    /** Plans its jobs, and says what they found. */
    void run(Lab lab, Report report);
}
