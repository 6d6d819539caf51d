package io.github.bfojava.api.internal.cluster;

import io.github.bfojava.api.spi.Evaluator;

/** An open cluster. */
public interface Connection extends Evaluator, AutoCloseable {
    /** Whether evaluations run in this very JVM, and so see its files. */
    boolean isLocal();

    @Override
    void close();
}
