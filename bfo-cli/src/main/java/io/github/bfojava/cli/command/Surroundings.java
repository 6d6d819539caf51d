package io.github.bfojava.cli.command;

import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.List;

/** What a {@link Subcommand} works with. */
public interface Surroundings {
    /** The standard streams. */
    Terminal terminal();

    /** The built-in problems, and those of every {@code --plugin}. */
    ProblemCatalog catalog();

    /** The jars and class folders of every {@code --plugin}. */
    List<Path> plugins();
}
