package io.github.bfojava.cli.serve;

import io.github.bfojava.cli.command.Subcommand;
import picocli.CommandLine.Command;

/** {@code bfo serve}. */
@Command(
        name = "serve",
        description = "Answer requests in JSON, a line each, until the input ends.",
        footer = {
            "%nIt lets a program in any language ask and tell through one process, and opens no socket.",
            "%nExample of its input:",
            "  {\"op\":\"open\",\"variable\":[{\"name\":\"x\",\"min\":0,\"max\":2}],\"run\":{\"budget\":20}}",
            "  {\"op\":\"ask\",\"study\":1}",
            "  {\"op\":\"tell\",\"study\":1,\"id\":1,\"answer\":0.25}",
            "  {\"op\":\"close\",\"study\":1}"
        })
public final class ServeCommand extends Subcommand {
    @Override
    public Integer call() {
        return new Server(surroundings.terminal()).serve();
    }
}
