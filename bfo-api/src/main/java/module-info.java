import org.jspecify.annotations.NullMarked;

/** Problems, evaluations and results, and the interfaces for plug-ins. Holds no algorithm. */
@NullMarked
@SuppressWarnings("module") // The sibling modules are built after this one.
module io.github.bfojava.api {
    requires transitive org.jspecify;

    exports io.github.bfojava.api;
    exports io.github.bfojava.api.spi;
    exports io.github.bfojava.api.internal.io to
            io.github.bfojava.engine,
            io.github.bfojava.files,
            io.github.bfojava.profiles,
            io.github.bfojava.training,
            io.github.bfojava.problems.sif;
    exports io.github.bfojava.api.internal.text to
            io.github.bfojava.engine,
            io.github.bfojava.report,
            io.github.bfojava.files,
            io.github.bfojava.profiles,
            io.github.bfojava.training,
            io.github.bfojava.problems.sif;
    exports io.github.bfojava.api.internal.pareto to
            io.github.bfojava.report,
            io.github.bfojava.engine,
            io.github.bfojava.profiles;
    exports io.github.bfojava.api.internal.origin to
            io.github.bfojava.spark;
    exports io.github.bfojava.api.internal.cluster to
            io.github.bfojava.spark;

    uses io.github.bfojava.api.spi.ProblemProvider;
}
