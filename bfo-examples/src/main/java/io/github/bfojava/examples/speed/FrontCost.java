package io.github.bfojava.examples.speed;

import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.engine.Optimizer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;

/** The processor time that {@code auto} itself needs for an evaluation with several objectives, as a run grows long. */
public final class FrontCost {
    private static final int PERIOD = 1000;

    private FrontCost() {}

    /** Takes a problem's id and a budget; by default {@code front/DTLZ2-3} and 10,000. */
    public static void main(String[] args) {
        String id = args.length > 0 ? args[0] : "front/DTLZ2-3";
        long budget = args.length > 1 ? Long.parseLong(args[1]) : 10 * PERIOD;
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long[] before = {clock.getCurrentThreadCpuTime()};
        System.out.println("evaluations  front  ms each");
        Optimizer.builder()
                .budget(budget)
                .listener(progress -> {
                    if (progress.evaluations() % PERIOD == 0) {
                        long now = clock.getCurrentThreadCpuTime();
                        System.out.printf(
                                Locale.ROOT,
                                "%11d %6d %8.2f%n",
                                progress.evaluations(),
                                progress.front().size(),
                                (now - before[0]) / 1e6 / PERIOD);
                        before[0] = now;
                    }
                })
                .build()
                .solve(ProblemCatalog.load().problem(id));
    }
}
