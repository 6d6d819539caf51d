import org.jspecify.annotations.NullMarked;

/** The optimizer and its solvers. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"}) // EJML has no descriptor, and siblings are built later.
module io.github.bfojava.engine {
    requires transitive io.github.bfojava.api;
    requires tools.jackson.core;
    requires com.google.common;
    requires ejml.core;
    requires ejml.ddense;
    requires org.slf4j;

    exports io.github.bfojava.engine;
    exports io.github.bfojava.engine.run to
            io.github.bfojava.multilevel;
    exports io.github.bfojava.engine.run.dispatch to
            io.github.bfojava.training;
    exports io.github.bfojava.engine.run.gate to
            io.github.bfojava.training;
    exports io.github.bfojava.engine.run.journal to
            io.github.bfojava.training;
    exports io.github.bfojava.engine.numeric to
            io.github.bfojava.multilevel,
            io.github.bfojava.training;
    exports io.github.bfojava.engine.numeric.gaussian to
            io.github.bfojava.training;
    exports io.github.bfojava.engine.space to
            io.github.bfojava.training;
}
