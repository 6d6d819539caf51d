package io.github.bfojava.problems.sif.functions;

import io.github.bfojava.problems.sif.cards.Card;
import java.util.ArrayList;
import java.util.List;

/** A card with its expression, which includes that of its continuation cards. */
record Statement(Card card, String expression) {
    static List<Statement> join(List<Card> cards) {
        List<Statement> statements = new ArrayList<>();
        int next = 0;
        while (next < cards.size()) {
            Card first = cards.get(next++);
            if (first.code().endsWith("+")) {
                throw first.error("this line continues nothing");
            }
            StringBuilder expression = new StringBuilder(first.field(7));
            while (next < cards.size() && cards.get(next).code().endsWith("+")) {
                Card more = cards.get(next++);
                if (!more.code().equals(first.code() + "+")) {
                    throw more.error(more.code() + " cannot continue a line with the code '" + first.code() + "'");
                }
                expression.append(more.field(7));
            }
            statements.add(new Statement(first, expression.toString()));
        }
        return statements;
    }
}
