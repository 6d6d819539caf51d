import org.jspecify.annotations.NullMarked;

/** Benchmarks, performance and data profiles, and reports. */
@NullMarked
module io.github.bfojava.profiles {
    requires transitive io.github.bfojava.api;
    requires com.github.weisj.jsvg;
    requires java.desktop;
    requires de.siegmar.fastcsv;

    exports io.github.bfojava.profiles;
    exports io.github.bfojava.profiles.run;
}
