package io.github.bfojava.cli.program;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The end of a time limit that several waits share. */
record Deadline(long startNanos, Duration limit) {
    static Deadline after(Duration limit) {
        return new Deadline(System.nanoTime(), limit);
    }

    /** This deadline, or an earlier one if it is further off than the given time. */
    Deadline within(Duration most) {
        return nanosLeft() <= most.toNanos() ? this : after(most);
    }

    long nanosLeft() {
        return Math.max(0, limit.toNanos() - (System.nanoTime() - startNanos));
    }

    /** Since its start, to the microsecond. */
    double secondsUsed() {
        return TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - startNanos) / 1e6;
    }

    boolean hasPassed() {
        return nanosLeft() == 0;
    }
}
