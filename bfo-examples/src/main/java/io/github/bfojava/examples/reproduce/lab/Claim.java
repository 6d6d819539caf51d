package io.github.bfojava.examples.reproduce.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;

/** Something that a paper says, as a test that can fail, and what became of it. */
public final class Claim {
    final String statement;
    final String paper;
    private final List<String> reasons = new ArrayList<>();
    private String ours = "–";
    private Verdict verdict = Verdict.NOT_TESTABLE;

    enum Verdict {
        HELD,
        NOT_HELD,
        NOT_TESTABLE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    Claim(String statement, String paper) {
        this.statement = statement;
        this.paper = paper;
    }

    /** Settles the claim by a figure that luck does not move. */
    public Claim ours(String figure, boolean held) {
        ours = figure;
        verdict = held ? Verdict.HELD : Verdict.NOT_HELD;
        return this;
    }

    /** Settles the claim by the mean over seeds. A paper reports one run, so a seed that agrees with it shows luck. */
    public Claim bySeed(Spread spread, DoubleFunction<String> format, DoublePredicate test) {
        long agreeing = spread.count(test);
        return ours(spread.text(format), test.test(spread.mean()))
                .because(
                        agreeing > 0,
                        "Luck: it holds with " + agreeing + " of "
                                + spread.values().size() + " seeds, and the paper reports one run.");
    }

    /** Adds a cause of failure, which the page gives only if this run has shown it. */
    public Claim because(boolean shown, String cause) {
        if (shown && verdict == Verdict.NOT_HELD) {
            reasons.add(cause);
        }
        return this;
    }

    /** As {@link #because}, unless a cause has been shown already. */
    public Claim orBecause(boolean shown, String cause) {
        return because(shown && reasons.isEmpty(), cause);
    }

    /** Says what a test would need. A figure of ours stays on the page. */
    public void needs(String missing) {
        verdict = Verdict.NOT_TESTABLE;
        reasons.clear();
        reasons.add("It needs " + missing + ".");
    }

    Verdict verdict() {
        return verdict;
    }

    String figure() {
        return ours;
    }

    /** Empty if the claim held. */
    String reason() {
        return verdict == Verdict.NOT_HELD && reasons.isEmpty()
                ? "No experiment of this run shows the cause."
                : String.join(" ", reasons);
    }
}
