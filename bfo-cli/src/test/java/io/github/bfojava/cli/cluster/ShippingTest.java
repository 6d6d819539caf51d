package io.github.bfojava.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.Run;
import io.github.bfojava.cli.answer.BareNumbers;
import io.github.bfojava.cli.nomad.NomadStudy;
import io.github.bfojava.cli.program.CommandTemplate;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.Protocol;
import io.github.bfojava.cli.program.ShippedFiles;
import io.github.bfojava.cli.study.StudyOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShippingTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void writeStudy() throws IOException {
        study = folder.resolve("project/study");
        for (String name : List.of("data/value", ".git/config", ".env", "run.jsonl", "deck", "../unrelated")) {
            MoreFiles.createParentDirectories(study.resolve(name));
            Files.writeString(study.resolve(name), "42\n");
        }
        Path script = Files.writeString(study.resolve("../sim"), "#!/bin/sh\ncat data/value\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    private CommandTemplate command(String... words) {
        return new CommandTemplate(List.of(words), study.toFile());
    }

    private Set<Path> choose(boolean ownFolder, CommandTemplate command) {
        return FileSelection.choose(
                List.of(command),
                ownFolder ? List.of(study) : List.of(),
                List.of(study.resolve("run.jsonl")),
                warnings::add);
    }

    private List<String> files(boolean ownFolder, String... words) {
        return choose(ownFolder, command(words)).stream()
                .filter(Files::isRegularFile)
                .map(path -> study.relativize(path).toString())
                .toList();
    }

    @Test
    void aStudyTakesItsFolderAndACommandOnlyWhatItNames() {
        assertThat(files(true, "../sim")).containsExactlyInAnyOrder("../sim", "data/value", "deck");
        assertThat(files(false, "../sim", "--in=deck", ".env", "{x}", ""))
                .containsExactlyInAnyOrder("../sim", "deck", ".env");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLargeFolderIsNotSentWhole() throws IOException {
        try (RandomAccessFile large = new RandomAccessFile(study.resolve("mesh").toFile(), "rw")) {
            large.setLength(101L << 20);
        }
        assertThat(files(true, "../sim")).containsExactly("../sim");
        assertThat(warnings).singleElement().asString().contains("only what the command names");
        assertThatThrownBy(() -> files(true, "../sim", "mesh")).hasMessageContaining("too much to send");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCopyRunsWithoutTheOriginalFiles(boolean absolute)
            throws IOException, ClassNotFoundException, InterruptedException {
        Path script = Files.writeString(study.resolve("run.sh"), "cat data/value");
        CommandTemplate command = absolute ? command("sh", script.toString()) : command("../sim");
        Program program = new Program(command, Protocol.FILE, new BareNumbers(0, 0), Program.FOREVER);
        assertThat(evaluateElsewhere(program)).isEqualTo(Outcome.of(42));
    }

    @Test
    void templatesAndCopiesTravel() throws Exception {
        Files.writeString(study.resolve("run.tmpl"), "echo {{x + 1}}$(cat data/value)");
        Path file = Files.writeString(study.resolve("study.toml"), """
                variable = [{ name = "x" }]
                objective = { command = ["sh", "run"], templates = { run = "run.tmpl" }, copy = ["data"] }
                """);
        assertThat(evaluateElsewhere(StudyOptions.readProgram(file).programs().get(0)))
                .isEqualTo(Outcome.of(142));
    }

    @Test
    void theRelativePathsOfANomadFileTravel() throws Exception {
        Files.writeString(study.resolve("../sim"), "#!/bin/sh\ncat \"$1\"\n");
        Path file = Files.writeString(study.resolve("param.txt"), "DIMENSION 1\nBB_EXE '../sim data/value'");
        NomadStudy nomad = new NomadStudy(file, Program.FOREVER, false, Optional.empty());
        assertThat(evaluateElsewhere(nomad.programs().get(0))).isEqualTo(Outcome.of(42));
    }

    @Test
    void anInterpreterThatStaysBehindIsRefused() throws IOException {
        Path shell = Files.createSymbolicLink(study.resolve("../shell"), Path.of("/bin/sh"));
        Files.writeString(study.resolve("../sim"), "#!" + shell + "\necho 1\n");
        Program program = new Program(command("../sim"), Protocol.FILE, new BareNumbers(0, 0), Program.FOREVER);
        assertThatThrownBy(() -> evaluateElsewhere(program)).hasMessageContaining("the interpreter '" + shell);
    }

    /** Evaluates a serialized copy after the original files are gone. */
    private Outcome evaluateElsewhere(Program program)
            throws IOException, ClassNotFoundException, InterruptedException {
        program.shipWith(new ShippedFiles(choose(true, program.command())));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(program);
        MoreFiles.deleteRecursively(study.getParent(), RecursiveDeleteOption.ALLOW_INSECURE);
        try (Program copy =
                (Program) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject()) {
            return copy.evaluate(Trial.of(1, Point.of(List.of(Variable.real("x")), 0)));
        }
    }

    @Test
    void theJarWithoutSparkSaysWhereToGetIt() {
        Run.bfo("solve", "--problem", "cutest/HS5", "--spark", "local").assertRefused("--spark needs Spark");
    }
}
