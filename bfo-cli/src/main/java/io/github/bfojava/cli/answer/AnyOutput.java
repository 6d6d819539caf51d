package io.github.bfojava.cli.answer;

import io.github.bfojava.api.Outcome;

/** For a program that is only timed. */
public record AnyOutput() implements AnswerFormat, AnswerFormat.Reading {
    @Override
    public boolean needsOutput() {
        return false;
    }

    @Override
    public Reading begin() {
        return this;
    }

    @Override
    public void accept(String line) {}

    @Override
    public Answer answer(double seconds) {
        return Answer.of(Outcome.of(0));
    }
}
