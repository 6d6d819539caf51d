package io.github.bfojava.cli.terminal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntSupplier;

/** Turns Ctrl-C, or a request to terminate, into an interrupt, and gives the work time to say what it has found. */
public final class CtrlC {
    /** An objective in a plug-in may ignore the interrupt; the process must still end. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private CtrlC() {}

    /** Runs work on this thread, and returns its exit status. After a signal, the JVM ends when the work has. */
    public static int interrupts(IntSupplier work) {
        Thread worker = Thread.currentThread();
        CountDownLatch finished = new CountDownLatch(1);
        Thread hook = new Thread(() -> {
            worker.interrupt();
            if (!Uninterruptibles.awaitUninterruptibly(finished, PATIENCE)) {
                System.err.println("bfo: The work did not stop when asked, so it is abandoned.");
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.getAsInt();
        } finally {
            finished.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException _) {
                // The JVM is already on its way out.
            }
        }
    }
}
