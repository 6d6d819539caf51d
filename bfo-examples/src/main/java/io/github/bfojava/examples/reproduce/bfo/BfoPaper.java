package io.github.bfojava.examples.reproduce.bfo;

import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;

/** Sections 3 to 5 of the paper. */
public final class BfoPaper implements Experiment {
    @Override
    public String name() {
        return "bfo";
    }

    @Override
    public String paper() {
        return "Porcelli and Toint (2017), BFO, a trainable derivative-free brute force optimizer";
    }

    @Override
    public void run(Lab lab, Report report) {
        new Comparisons(lab, report).run();
        TunedPresets.run(lab, report);
        Families.run(lab, report);
        MultilevelExamples.run(lab, report);
    }
}
