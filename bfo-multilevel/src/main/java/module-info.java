import org.jspecify.annotations.NullMarked;

/** Min-max and leader-follower problems. */
@NullMarked
@SuppressWarnings("requires-automatic") // EJML has no module descriptor.
module io.github.bfojava.multilevel {
    requires transitive io.github.bfojava.engine;
    requires ejml.core;
    requires ejml.ddense;
    requires org.slf4j;

    exports io.github.bfojava.multilevel;
}
