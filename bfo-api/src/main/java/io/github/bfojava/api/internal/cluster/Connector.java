package io.github.bfojava.api.internal.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** Opens a cluster for the command, which finds this through {@link java.util.ServiceLoader}. */
public interface Connector {
    /**
     * Connects to a master.
     *
     * @param workers the most cores that the run can use, if that is known
     * @param plugins the jars and class folders that evaluations need
     * @throws InterruptedException if the thread is interrupted while it waits for the master
     */
    Connection connect(String master, OptionalInt workers, List<Path> plugins) throws InterruptedException;
}
