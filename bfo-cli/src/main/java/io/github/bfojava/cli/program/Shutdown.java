package io.github.bfojava.cli.program;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Ends the running programs when the JVM is told to end, and lets an evaluation find out that this happened. */
final class Shutdown {
    private static final CountDownLatch BEGUN = new CountDownLatch(1);
    private static final Set<ProcessTree> RUNNING = new HashSet<>();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::endAll, "bfo-shutdown"));
        } catch (IllegalStateException _) {
            BEGUN.countDown();
        }
    }

    private Shutdown() {}

    /** Throws if this thread is interrupted or the JVM begins to end, now or within the given time. */
    static void check(Duration wait) throws InterruptedException {
        if (BEGUN.await(wait.toNanos(), TimeUnit.NANOSECONDS)) {
            throw new InterruptedException();
        }
    }

    static synchronized void watch(ProcessTree tree) {
        RUNNING.add(tree);
    }

    static synchronized void forget(ProcessTree tree) {
        RUNNING.remove(tree);
    }

    private static synchronized List<ProcessTree> running() {
        return List.copyOf(RUNNING);
    }

    private static void endAll() {
        BEGUN.countDown();
        List<Thread> enders =
                running().stream().map(tree -> new Thread(tree::end)).toList();
        enders.forEach(Thread::start);
        enders.forEach(Uninterruptibles::joinUninterruptibly);
    }
}
