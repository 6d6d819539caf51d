import org.jspecify.annotations.NullMarked;

/** Min-max and leader-follower problems. */
@NullMarked
module io.github.bfojava.multilevel {
    requires transitive io.github.bfojava.engine;
    requires org.slf4j;

    exports io.github.bfojava.multilevel;
}
