package io.github.bfojava.integration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.spi.ProblemProvider;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs bfo.jar, alone in a folder, with the jar that the template has built. */
class PluginIT {
    private static final String SERVICES = "META-INF/services/" + ProblemProvider.class.getName();

    @TempDir
    Path folder;

    private record Answer(int status, String out, String err) {}

    @BeforeEach
    void copyJars() throws IOException {
        Files.copy(Path.of("../bfo-cli/target/bfo.jar"), folder.resolve("bfo.jar"));
        Files.copy(Path.of("target/plug-in/target/decay-problems.jar"), folder.resolve("decay.jar"));
    }

    @Test
    void problemsAreListedBesideTheBuiltInOnes() throws Exception {
        assertThat(succeed("problems"))
                .contains("cutest/HS5", "decay/training/slow", "decay/validation/medium", "A decay at the rate 0.9");
    }

    @Test
    void problemsAreBenchmarked() throws Exception {
        succeed("bench --suite decay --solver bfo --gradients 20 --traces traces.csv");
        assertThat(Files.readString(folder.resolve("traces.csv")))
                .contains("decay/training/slow", "decay/training/fast", "decay/validation/medium");
    }

    @Test
    void problemsAreTrainedOn() throws Exception {
        assertThat(succeed("train --suite decay --solver bfo --budget 5 --out trained.toml"))
                .containsIgnoringCase("validation");
        assertThat(Files.readString(folder.resolve("trained.toml"))).contains("solver = \"bfo\"", "[parameters]");
    }

    @Test
    void missingProviderClassNamesItsJar() throws Exception {
        pack("org.example.Missing");
        assertThat(refusal()).contains("other one.jar", "org.example.Missing").doesNotContain("decay.jar");
    }

    @Test
    void providerThatCannotStartNamesItsJar() throws Exception {
        packProvider("public Other() { throw new IllegalStateException(\"no licence\"); }", "other/a");
        assertThat(refusal()).contains("other one.jar", "no licence").doesNotContain("decay.jar");
    }

    @Test
    void duplicateIdNamesBothJars() throws Exception {
        packProvider("", "decay/training/slow");
        assertThat(refusal()).contains("'decay/training/slow'", "decay.jar", "other one.jar");
    }

    @Test
    void duplicateProviderClassNamesBothJars() throws Exception {
        Files.copy(folder.resolve("decay.jar"), folder.resolve("other one.jar"));
        assertThat(refusal()).contains("org.example.decay.DecayProblems", "decay.jar", "other one.jar");
    }

    private void packProvider(String constructor, String id) throws IOException {
        Path source = Files.writeString(folder.resolve("Other.java"), """
                public class Other implements io.github.bfojava.api.spi.ProblemProvider {
                    %s
                    public java.util.List<String> ids() { return java.util.List.of("%s"); }
                    public io.github.bfojava.api.Problem problem(String id) { return null; }
                }
                """.formatted(constructor, id));
        String[] arguments = {"-proc:none", "-cp", folder.resolve("bfo.jar").toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        pack("Other", "Other.class");
    }

    private void pack(String provider, String... files) throws IOException {
        Path jar = folder.resolve("other one.jar");
        try (FileSystem content = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Files.createDirectories(content.getPath(SERVICES).getParent());
            Files.writeString(content.getPath(SERVICES), provider);
            for (String file : files) {
                Files.copy(folder.resolve(file), content.getPath(file));
            }
        }
    }

    private String succeed(String command) throws Exception {
        Answer answer = bfo(command.split(" "));
        assertThat(answer.status()).as(answer.err()).isZero();
        return answer.out();
    }

    private String refusal() throws Exception {
        Answer answer = bfo("problems", "--plugin", "other one.jar");
        assertThat(answer.status()).as(answer.err()).isEqualTo(2);
        assertThat(answer.err()).doesNotContain("\tat ");
        return answer.err();
    }

    private Answer bfo(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-jar", "bfo.jar"));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--plugin", "decay.jar"));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Answer(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
