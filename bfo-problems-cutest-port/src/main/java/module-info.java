import org.jspecify.annotations.NullMarked;

/** Benchmark problems, as a plug-in. It exports nothing: ask the problem catalog for them by id. */
@NullMarked
module io.github.bfojava.problems.port {
    requires io.github.bfojava.api;

    provides io.github.bfojava.api.spi.ProblemProvider with
            io.github.bfojava.problems.port.BenchmarkProblems;
}
