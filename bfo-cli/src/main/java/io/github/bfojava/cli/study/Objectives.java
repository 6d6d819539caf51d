package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.expression.Expression;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.keys.Section;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The objectives of a study, in the order in which they were written.
 *
 * @param expressions empty if the program prints bare numbers
 */
record Objectives(List<Sense> senses, List<Expression> expressions) {
    private static final List<String> KEYS = List.of("minimize", "maximize");

    /** Reads the keys {@code minimize}, {@code maximize}, {@code sense} and {@code objectives}. */
    static Objectives read(Section keys, Names names) {
        List<Sense> senses = senses(keys);
        List<Expression> minimized = new ArrayList<>(keys.each("minimize", text -> Expression.number(text, names)));
        List<Expression> maximized = new ArrayList<>(keys.each("maximize", text -> Expression.number(text, names)));
        if (minimized.isEmpty() && maximized.isEmpty()) {
            return new Objectives(senses.isEmpty() ? List.of(Sense.MINIMIZE) : senses, List.of());
        }
        List<Expression> expressions = new ArrayList<>();
        Set<String> texts = new HashSet<>();
        for (Sense sense : senses) {
            Expression next = (sense == Sense.MINIMIZE ? minimized : maximized).remove(0);
            if (!texts.add(next.toString())) {
                throw keys.refuse(Values.word(sense), "The objective '" + next + "' is given twice.");
            }
            expressions.add(next);
        }
        return new Objectives(senses, expressions);
    }

    /** The sense of a study that cannot have several objectives, if it states one. */
    static Optional<Sense> onlySense(Section keys, String kind) {
        List<Sense> senses = senses(keys);
        if (senses.size() > 1) {
            throw keys.refuse(
                    lastKey(keys),
                    kind + " takes one objective. Combine them in one expression, or make all but one a constraint.");
        }
        return senses.stream().findFirst();
    }

    /** The names under which several are shown; empty for the usual ones. */
    List<String> names() {
        return expressions.size() < 2
                ? List.of()
                : expressions.stream().map(Expression::toString).toList();
    }

    /** Empty if no key says anything of them. One stated sense serves all, and a list gives each its own. */
    private static List<Sense> senses(Section keys) {
        List<Sense> stated = keys.each("sense", text -> Values.keyword(text, Sense.class));
        List<Sense> implied = keys.inOrder(KEYS).stream()
                .flatMap(key -> keys.each(key, _ -> Values.keyword(key, Sense.class)).stream())
                .toList();
        int count =
                keys.get("objectives", Objectives::count).orElse(implied.isEmpty() ? stated.size() : implied.size());
        if (count > Problem.MAX_OBJECTIVES) {
            throw keys.refuse(lastKey(keys), "There may be " + Problem.MAX_OBJECTIVES + " objectives at most.");
        }
        if (!implied.isEmpty() && count != implied.size()) {
            throw keys.refuse("objectives", "The expressions to minimize or maximize are " + implied.size() + ".");
        }
        if (stated.isEmpty()) {
            return implied.isEmpty() ? Collections.nCopies(count, Sense.MINIMIZE) : implied;
        }
        List<Sense> senses = stated.size() == 1 ? Collections.nCopies(count, stated.getFirst()) : stated;
        if (senses.size() != count) {
            throw keys.refuse("sense", "Give one sense, or one for each of the " + count + " objectives.");
        }
        for (Sense sense : implied) {
            if (Collections.frequency(senses, sense) < Collections.frequency(implied, sense)) {
                throw keys.refuse("sense", "This contradicts the expression to " + Values.word(sense) + ".");
            }
        }
        return senses;
    }

    private static int count(String text) {
        int count = Values.count(text);
        if (count == 0) {
            throw new BadInputException("There must be an objective.");
        }
        return count;
    }

    private static String lastKey(Section keys) {
        List<String> given = keys.inOrder(KEYS);
        if (!given.isEmpty()) {
            return given.getLast();
        }
        return keys.has("objectives") ? "objectives" : "sense";
    }
}
