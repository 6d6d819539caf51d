package io.github.bfojava.cli.catalog;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Subcommand;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bfo problems}. */
@Command(
        name = "problems",
        description = "List the built-in problems and those of plug-ins.",
        footerHeading = "%nExamples:%n",
        footer = {"  bfo problems cutest/", "  bfo problems --plugin mine.jar"})
public final class ProblemsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "PREFIX", description = "List only the ids that start with this.")
    String prefix = "";

    @Override
    public Integer call() {
        ProblemCatalog catalog = surroundings.catalog();
        List<String> ids =
                catalog.ids().stream().filter(id -> id.startsWith(prefix)).toList();
        if (ids.isEmpty()) {
            throw new BadInputException("No problem has an id that starts with '" + prefix + "'.");
        }
        int width = ids.stream().mapToInt(String::length).max().orElseThrow();
        for (String id : ids) {
            String description = catalog.description(id).replaceAll("\\s+", " ");
            String line = id + " ".repeat(width - id.length() + 2) + description;
            surroundings.terminal().out().println(line.stripTrailing());
        }
        return ExitStatus.OK;
    }
}
