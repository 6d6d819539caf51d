package io.github.bfojava.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * A folder that looks like the checkout's root to the code of one page, and takes the files that it writes. Its
 * {@code ./bfo} runs the classes under test, so nothing is built again.
 */
final class Sandbox {
    private static final List<String> COPIED = List.of("examples", "docs", "benchmarks");
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String JAVA =
            "exec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC" + " -Djava.awt.headless=true -ea ";
    private static final int PATIENCE_SECONDS = 180;

    private final Path folder;
    private final Path root;

    Sandbox(Path checkout, Path folder) throws IOException {
        this.folder = folder;
        root = Files.createDirectories(folder.resolve("root"));
        for (String name : COPIED) {
            try (Stream<Path> files = Files.walk(checkout.resolve(name))) {
                for (Path file : files.toList()) {
                    Files.copy(file, root.resolve(checkout.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        Path launcher = root.resolve("bfo");
        Files.writeString(
                launcher, "#!/bin/sh\n" + JAVA + "-cp \"$BFO_CLASSES\" " + Main.class.getName() + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    /** Fails, with the place and the output, unless the block compiles and ends well. */
    void run(String page, Block block) throws IOException, InterruptedException {
        String place = page + ", line " + block.line();
        if (block.isJava()) {
            Path source = Files.writeString(folder.resolve(block.className() + ".java"), block.javaSource());
            ByteArrayOutputStream messages = new ByteArrayOutputStream();
            int status = ToolProvider.getSystemJavaCompiler()
                    .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH, "" + source);
            assertThat(status).as("%s does not compile:%n%s", place, messages).isZero();
        }
        execute(place, block.isJava() ? JAVA + "-cp \"..:$BFO_CLASSES\" " + block.className() : block.code());
    }

    private void execute(String place, String script) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Path file = Files.writeString(folder.resolve("script"), script);
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", file.toString())
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("BFO_CLASSES", CLASS_PATH);
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        assertThat(process.exitValue())
                .as("%s failed or did not end:%n%s", place, Files.readString(output))
                .isZero();
    }
}
