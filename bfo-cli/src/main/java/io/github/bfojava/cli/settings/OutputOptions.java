package io.github.bfojava.cli.settings;

import io.github.bfojava.cli.keys.Section;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override those keys of {@code [run]} which name what is written about a run. */
public final class OutputOptions {
    @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML page about the run.")
    @Nullable
    String report;

    @Option(names = "--history", paramLabel = "FILE", description = "Write all evaluations as CSV.")
    @Nullable
    String history;

    @Option(names = "--front", paramLabel = "FILE", description = "Write the front of several objectives as CSV.")
    @Nullable
    String front;

    /** The given keys, with these options in their place. */
    public Section over(Section run) {
        Section section = new Section("");
        section.putOption("report", report);
        section.putOption("history", history);
        section.putOption("front", front);
        return run.overriddenBy(section);
    }
}
