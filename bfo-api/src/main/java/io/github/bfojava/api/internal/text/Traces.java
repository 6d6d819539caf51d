package io.github.bfojava.api.internal.text;

import java.util.stream.Stream;

/** What to tell a user of an exception in their own code. */
public final class Traces {
    private Traces() {}

    /** The innermost place outside the JDK, as "at Beam.load(Beam.java:12)". */
    public static String place(Throwable thrown) {
        return Stream.of(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(javax?|jdk|sun)\\..*"))
                .findFirst()
                .map(frame -> "at " + frame)
                .orElse("at an unknown place");
    }
}
