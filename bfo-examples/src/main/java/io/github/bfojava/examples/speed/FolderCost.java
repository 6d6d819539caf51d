package io.github.bfojava.examples.speed;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.study.StudyOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The time of an evaluation of /bin/true with a template, a folder and named outputs, beside that of only starting it.
 * The two take turns, so that both meet the same load.
 */
public final class FolderCost {
    private static final int ROUNDS = 5;
    private static final int TURNS = 2000;
    private static final int TEMPLATE_LINES = 50;

    private FolderCost() {}

    /** Prints a line for each round. The first also warms up the JVM. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("bfo-cost-");
        Files.writeString(
                folder.resolve("in.tmpl"),
                "R{{n}} a b {{2 * x:%.6g}}\n".repeat(5) + "* text\n".repeat(TEMPLATE_LINES - 5));
        Path file = Files.writeString(folder.resolve("study.toml"), """
                variable = [{ name = "x", start = 0.3 }, { name = "n", type = "integer" }]
                [objective]
                command = ["/bin/true"]
                templates = { "in.txt" = "in.tmpl" }
                minimize = "x + seconds"
                """);
        try (Study study = StudyOptions.readProgram(file)) {
            System.out.println("start (us)  evaluation (us)  bfo's own time, in starts");
            for (int round = 0; round < ROUNDS; round++) {
                measure(study.problem());
            }
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    private static void measure(Problem problem) throws IOException, InterruptedException {
        double bare = 0;
        double whole = 0;
        for (int turn = 0; turn < TURNS; turn++) {
            long before = System.nanoTime();
            int status = new ProcessBuilder("/bin/true").start().waitFor();
            long between = System.nanoTime();
            Outcome outcome = problem.evaluate(problem.start());
            whole += (System.nanoTime() - between) / 1e3 / TURNS;
            bare += (between - before) / 1e3 / TURNS;
            if (status != 0 || outcome.isFailure()) {
                throw new IllegalStateException(outcome.toString());
            }
        }
        System.out.printf(Locale.ROOT, "%10.0f  %15.0f  %25.2f%n", bare, whole, (whole - bare) / bare);
    }
}
