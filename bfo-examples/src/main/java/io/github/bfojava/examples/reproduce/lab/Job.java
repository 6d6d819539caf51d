package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.TrainingListener;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** A part of an experiment that runs in one thread, and is not repeated once its figures are in the notes. */
public final class Job {
    final String name;
    final double estimate;
    private final Function<Job, Figures> work;
    private final Optional<Path> journal;
    private volatile double share;

    /** The share that a journal has given back, which took no time. */
    private volatile double replayed;

    Job(String name, double estimate, Function<Job, Figures> work, Optional<Path> journal) {
        this.name = name;
        this.estimate = estimate;
        this.work = work;
        this.journal = journal;
    }

    /** The trainer for a job that is one long search, which then shows its progress and resumes from its last run. */
    public Trainer follow(Trainer.Builder trainer) {
        int trials = trainer.build().trials();
        journal.ifPresent(trainer::journal);
        return trainer.listener(new TrainingListener() {
                    private volatile boolean running;

                    @Override
                    public void ran(Point parameters, String instance, Outcome outcome) {
                        running = true;
                    }

                    @Override
                    public void tried(int tried, double gain) {
                        reached((double) tried / trials);
                        replayed = running ? replayed : share;
                    }
                })
                .build();
    }

    /** Says what share of the job is done. */
    public void reached(double done) {
        share = Math.min(1, done);
    }

    Figures run() {
        Figures figures = work.apply(this);
        reached(1);
        return figures;
    }

    double secondsDone() {
        return (share - replayed) * estimate;
    }

    double secondsLeft() {
        return (1 - share) * estimate;
    }
}
