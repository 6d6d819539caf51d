import org.jspecify.annotations.NullMarked;

/** The explanation of a run, and its page. */
@NullMarked
@SuppressWarnings("module") // The sibling modules are built after this one.
module io.github.bfojava.report {
    requires transitive io.github.bfojava.api;
    requires io.github.bfojava.files;

    exports io.github.bfojava.report.internal.page to
            io.github.bfojava.profiles,
            io.github.bfojava.training;
}
