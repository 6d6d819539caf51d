package io.github.bfojava.problems.sif.cards;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file's three parts: the data, the element functions and the group functions. Each ends with ENDATA. */
public final class Deck {
    private static final Pattern FREE_STRING = Pattern.compile("_|[^\\s_]+");
    private static final int LONGEST_QUOTED = 30;

    private final String file;
    private final List<Section> data = new ArrayList<>();
    private final List<Section> elementFunctions = new ArrayList<>();
    private final List<Section> groupFunctions = new ArrayList<>();
    private @Nullable List<Section> open;
    private String name = "";
    private boolean freeFormat;
    private int line;

    /** Splits the text of a file, whose name is for messages. */
    public Deck(String file, String text) {
        this.file = file;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            line++;
            String next = lines.next();
            if (!next.isBlank() && !next.startsWith("*") && !next.startsWith("%")) {
                read(next);
            }
        }
        if (data.isEmpty()) {
            throw new BadInputException(file + ": this is not a SIF file: it has no NAME line.");
        }
        if (open != null) {
            throw here().error("the file ends without ENDATA");
        }
    }

    /** The word after NAME; may be empty. */
    public String name() {
        return name;
    }

    /** The sections from NAME on. */
    public List<Section> data() {
        return data;
    }

    /** The sections from ELEMENTS on. */
    public List<Section> elementFunctions() {
        return elementFunctions;
    }

    /** The sections from the second GROUPS on. */
    public List<Section> groupFunctions() {
        return groupFunctions;
    }

    private void read(String text) {
        if (open == null) {
            beginPart(text);
        } else if (freeFormat) {
            readFree(text);
        } else if (text.charAt(0) <= ' ') {
            Card card = Card.fixed(file, line, text);
            if (!card.code().isEmpty() || card.has(2) || card.has(3) || card.has(4)) {
                add(card);
            }
        } else {
            begin(Heading.atStartOf(text).orElseThrow(() -> unknownHeading(text)));
        }
    }

    /** Other text after an ENDATA is Fortran source. It is skipped here, and a call to it is refused. */
    private void beginPart(String text) {
        Heading heading = Heading.atStartOf(text).orElse(Heading.ENDATA);
        if (data.isEmpty()) {
            if (heading != Heading.NAME) {
                throw here().error("a SIF file begins with NAME in column 1, not with '" + quote(text) + "'");
            }
            name = text.substring("NAME".length()).strip().replaceFirst("[\\s$].*", "");
            open = data;
        } else if (heading == Heading.ELEMENTS || heading == Heading.GROUPS) {
            open = heading == Heading.ELEMENTS ? elementFunctions : groupFunctions;
        } else if (heading != Heading.ENDATA) {
            throw here().error(heading + " comes after ENDATA, where only ELEMENTS or GROUPS may begin");
        }
        begin(heading);
    }

    private void begin(Heading heading) {
        if (heading == Heading.ENDATA) {
            open = null;
            freeFormat = false;
        } else if (heading == Heading.FREE_FORMAT || heading == Heading.FIXED_FORMAT) {
            freeFormat = heading == Heading.FREE_FORMAT;
        } else if (open != null) {
            open.add(new Section(heading, here(), new ArrayList<>()));
        }
    }

    private void readFree(String text) {
        int comment = text.indexOf('$');
        for (String piece : (comment < 0 ? text : text.substring(0, comment)).split(";", -1)) {
            Optional<Heading> heading = Heading.atStartOf(piece.strip());
            if (heading.isPresent()) {
                begin(heading.get());
            } else if (!piece.isBlank()) {
                List<String> strings = new ArrayList<>();
                for (Matcher string = FREE_STRING.matcher(piece); string.find(); ) {
                    strings.add(string.group().replace("_", ""));
                }
                add(Card.free(file, line, strings, text.contains("$-PARAMETER")));
            }
        }
    }

    private void add(Card card) {
        if (open != null) {
            open.getLast().cards().add(card);
        }
    }

    private BadInputException unknownHeading(String text) {
        String nearest = Spelling.nearest(text.strip(), Heading.keywords()).orElseThrow();
        return here().error("'" + quote(text) + "' begins in column 1 but is not a heading. The nearest is " + nearest
                + "; a data line begins with a space, and a comment with *");
    }

    private static String quote(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_QUOTED))
                .strip()
                .replaceAll("\\p{Cc}", "?");
    }

    private Card here() {
        return new Card(file, line);
    }
}
