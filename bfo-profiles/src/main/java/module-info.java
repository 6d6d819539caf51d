import org.jspecify.annotations.NullMarked;

/** Benchmarks, performance and data profiles, and their plots. */
@NullMarked
@SuppressWarnings("module") // The sibling modules are built after this one.
module io.github.bfojava.profiles {
    requires transitive io.github.bfojava.api;
    requires io.github.bfojava.files;
    requires io.github.bfojava.report;
    requires com.github.weisj.jsvg;
    requires java.desktop;
    requires de.siegmar.fastcsv;

    exports io.github.bfojava.profiles;
    exports io.github.bfojava.profiles.run;
    exports io.github.bfojava.profiles.internal.chart to
            io.github.bfojava.training;
}
