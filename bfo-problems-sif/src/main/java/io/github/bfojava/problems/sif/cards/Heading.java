package io.github.bfojava.problems.sif.cards;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The keywords that begin in column 1, each with its synonyms. */
@SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
public enum Heading {
    NAME("NAME"),
    GROUPS("GROUPS", "ROWS", "CONSTRAINTS"),
    VARIABLES("VARIABLES", "COLUMNS"),
    CONSTANTS("CONSTANTS", "RHS", "RHS'"),
    RANGES("RANGES"),
    BOUNDS("BOUNDS"),
    START_POINT("START POINT"),
    QUADRATIC("QUADRATIC", "HESSIAN", "QUADS", "QUADOBJ", "QSECTION", "QMATRIX"),
    ELEMENT_TYPE("ELEMENT TYPE", "ELEMENT TYPES"),
    ELEMENT_USES("ELEMENT USES"),
    GROUP_TYPE("GROUP TYPE", "GROUP TYPES"),
    GROUP_USES("GROUP USES"),
    OBJECT_BOUND("OBJECT BOUND", "OBJECT BOUNDS"),
    ELEMENTS("ELEMENTS"),
    TEMPORARIES("TEMPORARIES"),
    GLOBALS("GLOBALS"),
    INDIVIDUALS("INDIVIDUALS"),
    FREE_FORMAT("FREE FORMAT"),
    FIXED_FORMAT("FIXED FORMAT"),
    ENDATA("ENDATA");

    private final List<String> spellings;

    Heading(String... spellings) {
        this.spellings = List.of(spellings);
    }

    static Optional<Heading> atStartOf(String line) {
        for (Heading heading : values()) {
            for (String word : heading.spellings) {
                if (line.startsWith(word) && (line.length() == word.length() || line.charAt(word.length()) <= ' ')) {
                    return Optional.of(heading);
                }
            }
        }
        return Optional.empty();
    }

    static List<String> keywords() {
        return Arrays.stream(values()).map(Heading::toString).toList();
    }

    @Override
    public String toString() {
        return spellings.getFirst();
    }
}
