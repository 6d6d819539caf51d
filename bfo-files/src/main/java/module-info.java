import org.jspecify.annotations.NullMarked;

/** Histories and warm starts as CSV. */
@NullMarked
@SuppressWarnings("module") // The sibling modules are built after this one.
module io.github.bfojava.files {
    requires transitive io.github.bfojava.api;
    requires de.siegmar.fastcsv;

    exports io.github.bfojava.files;
    exports io.github.bfojava.files.internal to
            io.github.bfojava.report,
            io.github.bfojava.profiles,
            io.github.bfojava.training;
}
