package io.github.bfojava.cli.terminal;

import java.time.Duration;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;

/**
 * Progress on standard error: a bar that is redrawn on a screen, plain lines otherwise. An update only stores the
 * state, which a timer shows, so it is cheap and may come from any thread.
 */
public final class ProgressDisplay implements AutoCloseable {
    private static final long BAR_PERIOD_MILLIS = 100;
    private static final long LINE_PERIOD_MILLIS = 2000;
    private static final int BAR_WIDTH = 16;
    private static final int MARKER_WIDTH = 3;
    private static final String ERASE_LINE = "\r\033[K";

    private final Terminal terminal;
    private final String unit;
    private final long total;
    private final long startNanos = System.nanoTime();
    private final Timer timer = new Timer("bfo-progress", true);
    private long done;
    private boolean begun;
    private boolean changed;
    private Supplier<String> note = () -> "";
    private boolean closed;

    private ProgressDisplay(Terminal terminal, String unit, long total) {
        this.terminal = terminal;
        this.unit = unit;
        this.total = total;
    }

    /**
     * Starts to show progress.
     *
     * @param unit what is counted, in the plural
     * @param total the count at the end; 0 if it is not known
     */
    public static ProgressDisplay start(Terminal terminal, String unit, long total) {
        ProgressDisplay display = new ProgressDisplay(terminal, unit, total);
        long period = display.onScreen() ? BAR_PERIOD_MILLIS : LINE_PERIOD_MILLIS;
        TimerTask show = new TimerTask() {
            @Override
            public void run() {
                display.show();
            }
        };
        display.timer.schedule(show, period, period);
        return display;
    }

    /** Sets the count so far, and a note that is only worked out when it is shown. */
    public synchronized void update(long done, Supplier<String> note) {
        this.done = done;
        this.note = note;
        changed = true;
        if (!begun && !onScreen()) {
            begun = true;
            show();
        }
    }

    /** Prints a warning above the bar. */
    public synchronized void warn(String message) {
        erase();
        terminal.warn(message);
    }

    /** Removes the bar, or prints the last plain line. */
    @Override
    public synchronized void close() {
        timer.cancel();
        show();
        erase();
        closed = true;
    }

    private synchronized void show() {
        if (closed) {
            return;
        }
        if (onScreen()) {
            String line = bar() + " " + status();
            // A line that wraps cannot be erased.
            terminal.err().print(ERASE_LINE + line.substring(0, Math.min(line.length(), terminal.columns() - 1)));
            terminal.err().flush();
        } else if (changed) {
            changed = false;
            terminal.err().println(status());
        }
    }

    private void erase() {
        if (onScreen()) {
            terminal.err().print(ERASE_LINE);
            terminal.err().flush();
        }
    }

    private boolean onScreen() {
        return terminal.columns() > 0;
    }

    private String bar() {
        if (total > 0) {
            int filled = (int) (BAR_WIDTH * Math.min(1, (double) done / total));
            return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "]";
        }
        int room = BAR_WIDTH - MARKER_WIDTH;
        int before = (int) Math.abs(elapsed().toMillis() / BAR_PERIOD_MILLIS % (2L * room) - room);
        return "[" + "-".repeat(before) + "#".repeat(MARKER_WIDTH) + "-".repeat(room - before) + "]";
    }

    private String status() {
        Duration time = elapsed();
        String clock =
                String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
        String text = note.get();
        String count = total > 0
                ? done + "/" + total + " " + unit
                : done + " " + (done == 1 ? unit.replaceFirst("s$", "") : unit);
        return clock + "  " + count + (text.isEmpty() ? "" : ", " + text);
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    Terminal terminal() {
        return terminal;
    }
}
