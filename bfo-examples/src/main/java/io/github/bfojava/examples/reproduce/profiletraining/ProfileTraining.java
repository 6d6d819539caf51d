package io.github.bfojava.examples.reproduce.profiletraining;

import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;

/** Section 4 of the note. */
public final class ProfileTraining implements Experiment {
    @Override
    public String name() {
        return "profile-training";
    }

    @Override
    public String paper() {
        return "Porcelli and Toint (2017), A note on using performance and data profiles for training algorithms";
    }

    @Override
    public void run(Lab lab, Report report) {
        Trainings trainings = new Trainings(lab);
        report.size(trainings.size());
        report.section(
                "Method",
                "Six parameters of bfo:rules=2.0 are trained from q0 on the 55 CUTEst problems, on the plain count of"
                        + " evaluations and with the cut-offs of q0. A run has a tolerance of 1e-12 and 10000"
                        + " evaluations. Training sees the solver with its seed 0. The seeds of a claim about a"
                        + " training are those of its search. Our lower bound on η is 1e-5, and the note's 1e-4.");
        new Gains(trainings).describe(report);
        new Profiles(lab, trainings).describe(report);
    }
}
