package io.github.bfojava.cli.asktell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.cli.Run;
import io.github.bfojava.engine.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AskTellCommandsTest {
    private Path study;
    private Path journal;

    @BeforeEach
    void writeAStudyWithoutACommand(@TempDir Path folder) throws IOException {
        journal = folder.resolve("run.jsonl");
        study = Files.writeString(folder.resolve("study.toml"), """
                [[variable]]
                name = "heat"
                min = 20
                max = 90
                [[variable]]
                name = "salt"
                choices = ["sea salt", "rock,fine"]
                [run]
                budget = 30
                journal = "run.jsonl"
                """);
    }

    @Test
    void inactiveVariablesOutputsAndNamesPassThroughAskTellAndTheJournal() throws IOException {
        Files.writeString(study, """
                [objective]
                maximize = "yield"
                subject-to = ["purity >= 0.5"]
                [[variable]]
                name = "heat"
                values = [20, 60]
                when = 'salt == "rock"'
                [[variable]]
                name = "salt"
                choices = ["sea", "rock"]
                [run]
                journal = "run.jsonl"
                """);
        assertThat(Run.bfo("ask", study).out().strip()).isEqualTo("1 salt=sea");
        Run.bfo("ask", "--journal", journal).assertRefused("Name its study");
        assertThat(Run.bfo("tell", "--journal", journal, 1, "yield=7", "purity=0.75")
                        .status())
                .isZero();
        Run.bfo("tell", study, "--point", "salt=rock", "yield=1", "purity=1").assertRefused("no value for heat");
        assertThat(Run.bfo("tell", study, "--point", "heat=60,salt=rock", "yield=9", "purity=0")
                        .out())
                .contains("Best so far: 7", "purity = 0.75")
                .doesNotContain("heat");
        assertThat(Run.bfo("report", journal, "--json").out())
                .contains(
                        "\"point\":{\"heat\":null,\"salt\":\"sea\"}",
                        "\"constraint_names\":[\"purity >= 0.5\"]",
                        "\"outputs\":{\"yield\":7.0,\"purity\":0.75}");
    }

    @Test
    void aLoopOfAskAndTellFindsTheOptimum() {
        Run asked = Run.bfo("ask", study, "--json");
        for (; asked.status() == 0; asked = Run.bfo("ask", study, "--json")) {
            double value = Math.pow(asked.number("/point/heat") - 61, 2)
                    - (asked.json("/point/salt").equals("rock,fine") ? 500 : 0);
            assertThat(Run.bfo("tell", study, asked.json("/id"), value).status())
                    .isZero();
        }
        assertThat(asked.status()).isEqualTo(3);
        assertThat(asked.number("/value")).isCloseTo(-500, within(1.0));
        assertThat(asked.json("/evaluations")).isEqualTo("30");
    }

    @Test
    void pointsAreToldInAnyOrderAndMayFail() {
        assertThat(Run.bfo("ask", study, "--count", 5, "--budget", 3).out().lines())
                .hasSize(3)
                .startsWith("1 heat=55.0 'salt=sea salt'");
        assertThat(Run.bfo("ask", study, "--budget", 3).status()).isEqualTo(4);
        Run.bfo("tell", "--journal", journal, 3, "failed", "flask", "broke");
        assertThat(Run.bfo("tell", study, 1, "-2.5D-01").out()).contains("Outstanding: 1", "Best so far: -0.25");
        assertThat(Run.bfo("ask", study, "--outstanding").out()).startsWith("2 heat=");
        assertThat(Run.bfo("tell", study, "--point", "salt=rock,fine,heat=30", -9)
                        .out())
                .contains("Best so far: -9", "salt = rock,fine");
        Run.bfo("tell", study, 2, "nan");
        Run ended = Run.bfo("ask", study, "--budget", 3, "--json");
        assertThat(ended.number("/value")).isEqualTo(-9);
        assertThat(ended.json("/failures")).isEqualTo("2");
        assertThat(Journal.read(journal).evaluations())
                .anyMatch(each -> each.outcome().cause().equals("flask broke"));
    }

    @Test
    void aSlipIsRefusedAndRecordsNothing() {
        Run.bfo("tell", study, 1, 2).assertRefused("no such journal");
        Run.bfo("ask", "--var", "x=0..1").assertRefused("--journal");
        Run.bfo("ask", study);
        Run.bfo("tell", study, 1).assertRefused("ID", "value");
        Run.bfo("tell", study, 1, "2,5").assertRefused("'2,5'", "not a number");
        Run.bfo("tell", study, 1, 2, 3).assertRefused("wrong number of values");
        Run.bfo("tell", study, 1, 2, "--jornal").assertRefused("no option '--jornal'");
        Run.bfo("tell", study, 2, 2).assertRefused("never asked for");
        Run.bfo("tell", study, "--point", "heat=3", 2).assertRefused("no value for salt");
        assertThat(Journal.read(journal).evaluations()).isEmpty();
    }

    @Test
    void theJournalAloneKnowsOfResidualsAndNoise() {
        Run.bfo("ask", "--journal", journal).assertRefused("no such journal", "--var");
        Run.bfo("ask", "--var", "a=0..1", "--residuals", 3, "--noisy", "--journal", journal);
        Run.bfo("tell", "--journal", journal, 1, 0.5).assertRefused("3 values");
        assertThat(Run.bfo("tell", "--journal", journal, 1, 1, -2, "-2e0").out())
                .contains("Best so far: 9");
        assertThat(Run.bfo("ask", "--journal", journal).out()).startsWith("2 a=");
        assertThat(Journal.read(journal).problem().isNoisy()).isTrue();
    }

    @Test
    void theJournalAloneOffersNoChoiceThatWasDropped() {
        Run.bfo("ask", "--var", "wood=elm,oak,ash", "--journal", journal);
        Run.bfo("tell", "--journal", journal, 1, 5);
        Run.bfo("ask", "--var", "wood=oak,ash", "--journal", journal);
        Run.bfo("tell", "--journal", journal, 2, 7);
        Run.bfo("ask", "--journal", journal);
        assertThat(Journal.read(journal).problem().variables().get(0).choices()).containsExactly("oak", "ash");
    }
}
