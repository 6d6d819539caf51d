package io.github.bfojava.cli.program;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A process and those it started. They are remembered, because one whose parent has ended cannot be traced. */
final class ProcessTree {
    private static final Duration TIME_TO_TIDY_UP = Duration.ofSeconds(1);
    private static final Duration PAUSE = Duration.ofMillis(5);

    /** Parents come first, so that they are ended before they can react to the end of a child. */
    private final Set<ProcessHandle> members = new LinkedHashSet<>();

    ProcessTree(ProcessHandle root) {
        members.add(root);
    }

    /** Takes note of new descendants. */
    synchronized void survey() {
        members.removeIf(member -> !member.isAlive());
        for (ProcessHandle member : List.copyOf(members)) {
            if (member.parent().filter(members::contains).isEmpty()) {
                member.descendants().forEach(members::add);
            }
        }
    }

    /** Asks all to terminate, and kills those that do not. */
    synchronized void end() {
        survey();
        members.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + TIME_TO_TIDY_UP.toNanos();
        while (members.stream().anyMatch(ProcessHandle::isAlive) && System.nanoTime() - deadline < 0) {
            Uninterruptibles.sleepUninterruptibly(PAUSE);
        }
        survey();
        members.forEach(ProcessHandle::destroyForcibly);
        members.clear();
    }
}
