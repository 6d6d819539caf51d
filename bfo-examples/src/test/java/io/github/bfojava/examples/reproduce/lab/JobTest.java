package io.github.bfojava.examples.reproduce.lab;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
    @Test
    void trialsFromAJournalSayNothingOfThePace(@TempDir Path folder) {
        Training training = new SelfTuning(Solver.parse("bfo"), 1e-2, 100)
                .training(Lab.suite("cutest").subList(0, 1))
                .build();
        Job first = new Job("training", 8, _ -> new Figures(), Optional.of(folder.resolve("runs.jsonl")));
        first.follow(Trainer.builder().trials(4)).train(training);
        assertThat(first.secondsDone()).isEqualTo(8);

        Job resumed = new Job("training", 8, _ -> new Figures(), Optional.of(folder.resolve("runs.jsonl")));
        resumed.follow(Trainer.builder().trials(8)).train(training);
        assertThat(resumed.secondsDone()).isEqualTo(4);
        assertThat(resumed.secondsLeft()).isZero();
    }
}
