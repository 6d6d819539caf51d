import org.jspecify.annotations.NullMarked;

/** Benchmarks, performance and data profiles, and reports. */
@NullMarked
module io.github.bfojava.profiles {
    requires transitive io.github.bfojava.api;
    requires de.siegmar.fastcsv;

    exports io.github.bfojava.profiles;
}
