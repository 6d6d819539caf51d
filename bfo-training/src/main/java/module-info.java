import org.jspecify.annotations.NullMarked;

/** Training of solvers, and tuning of any algorithm. */
@NullMarked
@SuppressWarnings("requires-automatic") // TomlJ has no module descriptor.
module io.github.bfojava.training {
    requires transitive io.github.bfojava.engine;
    requires transitive io.github.bfojava.multilevel;
    requires io.github.bfojava.files;
    requires io.github.bfojava.profiles;
    requires io.github.bfojava.report;
    requires com.google.common;
    requires org.tomlj;

    exports io.github.bfojava.training;
}
