import org.jspecify.annotations.NullMarked;

/** The optimizer and its solvers. */
@NullMarked
@SuppressWarnings("requires-automatic") // EJML has no module descriptor.
module io.github.bfojava.engine {
    requires transitive io.github.bfojava.api;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires ejml.core;
    requires ejml.ddense;
    requires org.slf4j;

    exports io.github.bfojava.engine;
}
