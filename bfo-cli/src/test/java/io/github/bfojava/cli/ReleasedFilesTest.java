package io.github.bfojava.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import io.github.bfojava.profiles.run.HistoryFiles;
import io.github.bfojava.training.ParameterFiles;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the first release wrote keep working. Nothing here depends on the path that a solver takes. */
class ReleasedFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyTheFiles() throws IOException, URISyntaxException {
        try (Stream<Path> files =
                Files.list(Path.of(getClass().getResource("/release-3dcff3c").toURI()))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"beam,12,12,1", "lab,4,3,1", "saddle,24,24,0", "training,7,7,0", "tuning,8,8,0"})
    void aJournalOpensWhole(String name, int evaluations, int paid, int failures) {
        Journal journal = Journal.read(journal(name));
        assertThat(journal.evaluations()).hasSize(evaluations);
        assertThat(journal.count()).isEqualTo(paid);
        assertThat(journal.failures()).isEqualTo(failures);
        assertThat(Run.bfo("report", journal(name)).status()).isZero();
    }

    @Test
    void aSpentBudgetGivesTheOldResultForNothing() {
        Run run = Run.bfo("solve", file("beam.toml"), "--journal", journal("beam"), "--budget", 12, "--json");
        assertThat(run.number("/point/width")).isEqualTo(1.414241392837983);
        assertThat(run.json("/point/wood")).isEqualTo("pine, dried");
        assertThat(run.number("/value")).isEqualTo(1.41424);
        assertThat(run.number("/constraints/0")).isEqualTo(-7.87172e-5);
        assertThat(run.json("/first_failure/detail")).contains("too many layers");
        assertThat(file("calls")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "bfo", "mads"})
    void aStudyGoesOnWithAnySolver(String solver) throws IOException {
        assertResumes("beam", "solve", file("beam.toml"), "--budget", 20, "--solver", solver);
        assertThat(Files.readAllLines(file("calls"))).hasSize(8);
    }

    @Test
    void aMultilevelStudyGoesOn() throws IOException {
        assertThat(Journal.read(journal("saddle")).best().orElseThrow().point())
                .hasToString("x=0.95, y=0.9500000024319698");
        assertResumes("saddle", "solve", file("saddle.toml"), "--budget", 200);
        assertThat(Files.readAllLines(file("calls")))
                .hasSize((int) Journal.read(journal("saddle")).count() - 24);
    }

    @Test
    void aMultilevelStudyWithItsBudgetSpentKeepsItsAnswer() {
        Run run = Run.bfo("solve", file("saddle.toml"), "--journal", journal("saddle"), "--budget", 24, "--json");
        assertThat(run.out()).contains("\"point\":{\"x\":0.95,\"y\":0.9500000024319698}");
        assertThat(run.json("/checked")).isEqualTo("false");
        assertThat(file("calls")).doesNotExist();
    }

    @Test
    void tuningGoesOn() throws IOException {
        assertResumes("tuning", "tune", file("blocks.toml"), "--budget", 8);
        assertThat(Files.readAllLines(file("calls"))).doesNotContain("100 400", "100 900", "79 400", "79 900");
    }

    @Test
    void trainingGoesOn() {
        assertResumes("training", "train", "cutest/HS5", "--solver", "bfo", "--only", "alpha,beta", "--budget", 8);
    }

    @Test
    void anOpenQuestionCanBeAnswered() {
        Path lab = journal("lab");
        assertThat(Run.bfo("ask", "--journal", lab, "--outstanding").out().lines())
                .containsExactly("4 heat=41.7869158525899 wood=oak");
        assertThat(Run.bfo("tell", "--journal", lab, 4, 13).out()).contains("Best so far: 12", "épicéa");
        List<String> known = points("lab");
        Run asked = Run.bfo("ask", "--var", "heat=20..90", "--var", "wood=oak,épicéa", "--journal", lab, "--json");
        assertThat(asked.json("/id")).isEqualTo("5");
        assertThat(known)
                .contains("55.0 oak")
                .doesNotContain(asked.json("/point/heat") + " " + asked.json("/point/wood"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "auto.toml auto:first-step=0.8,growth=2,cut=0.7,metric-rate=0.1,model-points=1.5,remainder=0.02,"
                        + "doubt=2,precision=1e-12",
                "bfo.toml bfo:preset=AO,alpha=1.5,beta=0.25,gamma=3,delta=2,eta=0.001,inertia=7,"
                        + "search=breadth-first,final-polls=3,bfgs=1"
            })
    void savedParametersGiveTheirSolver(String name, String solver) {
        assertThat(ParameterFiles.read(file(name))).isEqualTo(Solver.parse(solver));
        assertThat(Run.bfo("solve", "--problem", "cutest/HS5", "--parameters", file(name), "--json")
                        .number("/value"))
                .isLessThan(-1.913);
    }

    @Test
    void aHistoryIsAWarmStart() throws IOException {
        Journal journal = Journal.read(journal("beam"));
        List<Evaluation> read = HistoryFiles.read(journal.problem(), file("history.csv"));
        assertThat(read.stream().map(Evaluation::point))
                .containsExactlyElementsOf(
                        journal.evaluations().stream().map(Evaluation::point).toList());
        assertThat(read.get(3).outcome()).isEqualTo(Outcome.of(2.99375).withConstraints(0.207492));
        assertThat(read.get(4).outcome().isFailure()).isTrue();

        Run.bfo("solve", file("beam.toml"), "--warm-start", file("history.csv"), "--budget", 8);
        assertThat(Files.readAllLines(file("calls"))).hasSize(8).doesNotContainAnyElementsOf(points("beam"));
    }

    @Test
    void tracesOpenWhole() {
        assertThat(TraceFiles.read(file("traces.csv")))
                .extracting(Trace::solver, Trace::improvements, trace -> trace.lowestWithin(11))
                .containsExactly(tuple("auto", 11, -1.913018711674705), tuple("bfo", 4, -1.766371247990735));
    }

    /** The command keeps all that the journal holds, adds to it, and evaluates none of its points again. */
    private void assertResumes(String name, Object... command) {
        List<Evaluation> old = Journal.read(journal(name)).evaluations();
        List<String> before = points(name);
        Run run = Run.bfo(Stream.concat(Stream.of(command), Stream.of("--journal", journal(name)))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        List<String> after = points(name);
        assertThat(after).hasSizeGreaterThan(before.size()).startsWith(before.toArray(String[]::new));
        // A run that was cut off early may be repeated with a later cutoff.
        List<String> settled = IntStream.range(0, old.size())
                .filter(i -> old.get(i).outcome().status() != Outcome.Status.CUT_OFF)
                .mapToObj(before::get)
                .toList();
        assertThat(after.subList(before.size(), after.size())).doesNotContainAnyElementsOf(settled);
    }

    /** As the scripts write them to {@code calls}. */
    private List<String> points(String name) {
        return Journal.read(journal(name)).evaluations().stream()
                .map(each -> words(each.point()))
                .toList();
    }

    private static String words(Point point) {
        return String.join(
                " ", IntStream.range(0, point.size()).mapToObj(point::text).toList());
    }

    private Path journal(String name) {
        return file(name + ".jsonl");
    }

    private Path file(String name) {
        return folder.resolve(name);
    }
}
