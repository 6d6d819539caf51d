package io.github.bfojava.cli.answer;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Reads the numbers on the last line that is not empty. */
final class LastLine implements AnswerFormat.Reading {
    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

    private final String expected;
    private final Function<double[], Optional<Outcome>> meaning;
    private volatile String last = "";

    /**
     * Starts to read.
     *
     * @param expected says what the line should hold
     * @param meaning empty for the wrong number of values
     */
    LastLine(String expected, Function<double[], Optional<Outcome>> meaning) {
        this.expected = "expected a line with " + expected;
        this.meaning = meaning;
    }

    @Override
    public void accept(String line) {
        if (!line.isBlank()) {
            last = line;
        }
    }

    @Override
    public Answer answer(double seconds) {
        List<OptionalDouble> numbers =
                WORDS.splitToStream(last).map(Numbers::parse).toList();
        if (numbers.isEmpty()) {
            return Answer.unusable("no answer", expected);
        }
        if (numbers.stream().anyMatch(OptionalDouble::isEmpty)) {
            return Answer.unusable("the answer is not a number", expected);
        }
        return meaning.apply(numbers.stream()
                        .mapToDouble(OptionalDouble::orElseThrow)
                        .toArray())
                .map(Answer::of)
                .orElseGet(() -> Answer.unusable("wrong number of values", expected + "; got " + numbers.size()));
    }
}
