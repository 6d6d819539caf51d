package io.github.bfojava.cli.serve;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.answer.BareNumbers;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.JsonLine;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.study.NamedPoint;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads the points and the outcomes that a client tells. An answer is read as if a program had printed it. */
record Told(Problem problem, AnswerFormat format) {
    /** These hold the user's names, which are no keys. */
    static final Set<String> VERBATIM = Set.of("point", "answer");

    private static final AnswerFormat ONE_NUMBER = new BareNumbers(0, 0);

    /** An evaluation that the client brings. */
    Evaluation evaluation(Section keys) {
        keys.allow(List.of("point", "answer", "seconds", "failed", "detail"));
        return Evaluation.of(0, point(keys), outcome(keys));
    }

    Point point(Section keys) {
        return keys.get("point", text -> NamedPoint.read(problem, JsonLine.names(text)))
                .orElseThrow(() -> keys.refuse("point", "This needs the key 'point'."));
    }

    Outcome outcome(Section keys) {
        if (keys.has("answer") == keys.has("failed")) {
            throw keys.refuse("failed", "Give one of the keys 'answer' and 'failed'.");
        }
        if (keys.has("failed")) {
            String detail = keys.get("detail", text -> text).orElse("");
            return keys.get("failed", cause -> Outcome.failed(cause, detail)).orElseThrow();
        }
        double seconds = problem.goal().isEmpty()
                ? Double.NaN
                : keys.get("seconds", Values::number).orElse(Double.NaN);
        return keys.get("answer", text -> answer(text, seconds)).orElseThrow();
    }

    private Outcome answer(String text, double seconds) {
        if (text.startsWith("{") && problem.goal().isEmpty()) {
            throw new BadInputException("These are named outputs, so the study must say what to minimize or maximize.");
        }
        // The usual answer is one number, and a failure needs no more than that.
        OptionalDouble alone = Numbers.parse(text);
        if (alone.isPresent() && (format.equals(ONE_NUMBER) || !Double.isFinite(alone.getAsDouble()))) {
            return Outcome.of(alone.getAsDouble());
        }
        if (format.equals(ONE_NUMBER) && text.startsWith("[") && text.contains(",")) {
            throw new BadInputException("These are several numbers, so the study must say how many are objectives,"
                    + " residuals, constraints or equalities.");
        }
        return format.parse(asLine(text), seconds);
    }

    /** Plain JSON has no NaN, so most languages write null for it. */
    private static String asLine(String answer) {
        return answer.startsWith("[") && answer.endsWith("]")
                ? answer.substring(1, answer.length() - 1)
                        .replace(',', ' ')
                        .replace('"', ' ')
                        .replace("null", "nan")
                : answer;
    }
}
