package io.github.bfojava.cli.command;

import java.util.Objects;

/** The release that this command belongs to. */
public final class Version {
    private Version() {}

    /** As the jar's manifest has it. */
    public static String text() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
