import org.jspecify.annotations.NullMarked;

/** The explanation of a run, and its page. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"}) // EJML has no descriptor, and siblings are built later.
module io.github.bfojava.report {
    requires transitive io.github.bfojava.api;
    requires io.github.bfojava.files;
    requires tools.jackson.core;
    requires ejml.core;
    requires ejml.ddense;

    exports io.github.bfojava.report;
    exports io.github.bfojava.report.internal.page to
            io.github.bfojava.profiles,
            io.github.bfojava.training;
}
