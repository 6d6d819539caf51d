package org.example;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.ProfileReport;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import io.github.bfojava.profiles.run.HistoryFiles;
import io.github.bfojava.profiles.run.RunReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Compares two solvers without the engine, through CSV, HTML and PNG, which calls on all the libraries. */
public final class Main {
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        check(Trace.class.getModule().isNamed() == args[0].equals("module-path"), "not on the " + args[0]);
        check(Main.class.getResource("/io/github/bfojava/engine/Bfo.class") == null, "the engine came along");
        Path folder = Files.createTempDirectory(Path.of("."), args[0]);
        Path traces = folder.resolve("traces.csv");
        TraceFiles.write(List.of(trace("quick", 0), trace("stuck", 9)), traces);
        Comparison comparison = Comparison.builder().add(TraceFiles.read(traces)).build();
        check(comparison.dataProfile("quick").at(10) == 1, "quick solves the problem");
        check(comparison.dataProfile("stuck").at(10) == 0, "stuck does not");

        ProfileReport report = ProfileReport.of(comparison);
        Path page = folder.resolve("report.html");
        report.write(page);
        check(Files.readString(page).contains("<svg"), page);
        Path plot = folder.resolve("plot.png");
        report.plots().get(0).write(plot);
        check(ImageIO.read(plot.toFile()).getWidth() > 100, plot);

        reportByTheReleasedNames(folder);
    }

    /** These classes forward to other modules, which this one does not name. */
    private static void reportByTheReleasedNames(Path folder) throws IOException {
        Problem problem = Problem.builder().add(Variable.real("x", 0, 20)).minimize(point -> point.get(0));
        List<Evaluation> history = IntStream.range(0, 20)
                .mapToObj(k -> Evaluation.of(k + 1, problem.point(k), Outcome.of(k)))
                .toList();
        Path csv = folder.resolve("history.csv");
        HistoryFiles.write(problem.variables(), history, csv);
        check(HistoryFiles.read(problem, csv).equals(history), csv);

        Path page = folder.resolve("run.html");
        RunReport.of("", problem.sense(), problem.variables(), history).write(page);
        check(Files.readString(page).contains("<td>100%</td>"), page);
    }

    private static Trace trace(String solver, double lowest) {
        return Trace.builder("mine/bowl", solver, 2).add(1, 10).add(6, lowest).build();
    }

    private static void check(boolean holds, Object what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }
}
