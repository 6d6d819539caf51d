import org.jspecify.annotations.NullMarked;

/** Reads problems in CUTEst's Standard Input Format. As a plug-in, it gives the ids {@code sif/NAME}. */
@NullMarked
module io.github.bfojava.problems.sif {
    requires transitive io.github.bfojava.api;
    requires org.objectweb.asm;

    exports io.github.bfojava.problems.sif;

    provides io.github.bfojava.api.spi.ProblemProvider with
            io.github.bfojava.problems.sif.catalog.SifFolder;
}
