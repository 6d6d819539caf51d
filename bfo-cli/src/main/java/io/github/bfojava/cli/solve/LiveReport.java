package io.github.bfojava.cli.solve;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Progress;
import io.github.bfojava.report.internal.view.RunPage;
import io.github.bfojava.report.internal.view.Timeline;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Rewrites the report while a run goes on, on a thread of its own, and keeps the timeline for the last one. */
public final class LiveReport implements Listener, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LiveReport.class);

    /** Also the time before the first page, so that a quick run writes only its last. */
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(500);

    /** Without news, the page is still rewritten this often, so that its running trials grow. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    /** A pause is so many times the processor time of the writing, which thus takes little from the evaluations. */
    private static final int PAUSE_PER_WORK = 6;

    private final Optional<Path> file;
    private final Supplier<RunRecord> soFar;
    private final Timeline timeline = new Timeline();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread writer = new Thread(this::keepWriting, "bfo-report");
    private volatile boolean hasNews;

    /** The supplier is called on another thread. A pipe or a device gets only the last page. */
    public LiveReport(Optional<Path> report, Supplier<RunRecord> soFar) {
        file = report.filter(path -> !Files.exists(path) || Files.isRegularFile(path));
        this.soFar = soFar;
        writer.setDaemon(true);
    }

    public Timeline timeline() {
        return timeline;
    }

    @Override
    public void started(Trial trial) {
        if (file.isPresent()) {
            timeline.started(trial);
            hasNews = true;
            // Not before, since a run that is refused must leave an earlier report as it is.
            if (writer.getState() == Thread.State.NEW) {
                writer.start();
            }
        }
    }

    @Override
    public void ended(Evaluation evaluation) {
        timeline.ended(evaluation);
        hasNews = true;
    }

    @Override
    public void evaluated(Progress progress) {
        hasNews = true;
    }

    /** Waits for a page that is being written, which would otherwise replace the last one. */
    @Override
    public void close() {
        closed.countDown();
        Uninterruptibles.joinUninterruptibly(writer);
    }

    private void keepWriting() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long pause = SHORTEST_PAUSE.toNanos();
        long written = System.nanoTime();
        while (!Uninterruptibles.awaitUninterruptibly(closed, Duration.ofNanos(pause))) {
            long start = threads.getCurrentThreadCpuTime();
            if (hasNews || (timeline.isBusy() && System.nanoTime() - written > HEARTBEAT.toNanos())) {
                hasNews = false;
                write();
                written = System.nanoTime();
            }
            pause = Math.max(SHORTEST_PAUSE.toNanos(), PAUSE_PER_WORK * (threads.getCurrentThreadCpuTime() - start));
        }
    }

    private void write() {
        try {
            RunPage.of(soFar.get().summary(), timeline).write(file.orElseThrow());
        } catch (BadInputException e) {
            // The run goes on. If the fault lasts, the last page reports it.
            LOG.debug("The report could not be rewritten.", e);
        }
    }
}
