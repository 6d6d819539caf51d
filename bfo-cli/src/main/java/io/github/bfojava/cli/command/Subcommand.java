package io.github.bfojava.cli.command;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command of {@code bfo}, whose call returns the {@link ExitStatus}. */
public abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    protected Surroundings surroundings;
}
