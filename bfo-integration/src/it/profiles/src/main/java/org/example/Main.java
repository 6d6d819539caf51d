package org.example;

import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.ProfileReport;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
