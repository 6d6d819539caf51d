package io.github.bfojava.problems.port.kit;

import io.github.bfojava.api.Problem;
import java.util.function.Function;

/**
 * A problem as the provider lists it.
 *
 * @param id the id, suite included
 * @param description one line for listings
 * @param definition completes a builder that holds only the name
 */
public record Entry(String id, String description, Function<Problem.Builder, Problem> definition) {
    /** A number of at least two digits, so that ids sort as text. */
    public static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
