package org.foothold.cli.internal;

import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.foothold.core.Progress;

/** A progress bar with the time left. It is redrawn in place on a terminal, and is a line now and then in a log. */
final class ConsoleProgress implements Progress {
    private static final int BAR_WIDTH = 20;

    /** Leaves room for the ^C that a terminal echoes. */
    private static final int LINE_WIDTH = Terminal.WIDTH - 3;

    private static final Duration ON_TERMINAL = Duration.ofMillis(250);
    private static final Duration IN_LOG = Duration.ofSeconds(10);

    private final PrintWriter err;
    private final boolean terminal;
    private final boolean quiet;
    private volatile boolean started;
    private String activity = "";
    private long total;
    private long done;
    private long doneBefore;
    private long startNanos;
    private long drawnNanos;
    private long drawnDone;

    /** A quiet one shows only warnings. */
    ConsoleProgress(PrintWriter err, boolean terminal, boolean quiet) {
        this.err = err;
        this.terminal = terminal;
        this.quiet = quiet;
    }

    boolean hasStarted() {
        return started;
    }

    @Override
    public void note(String message) {
        if (!quiet) {
            err.println("note: " + message);
        }
    }

    @Override
    public void warning(String message) {
        err.println("warning: " + message);
    }

    @Override
    public synchronized void start(long finished, long work) {
        started = true;
        total = quiet || finished == work ? 0 : work;
        done = finished;
        doneBefore = finished;
        startNanos = System.nanoTime();
        if (total > 0) {
            draw();
        }
    }

    @Override
    public synchronized void advance(long work) {
        done = Math.min(total, done + work);
        activity = "";
        drawIfDue();
    }

    @Override
    public synchronized void detail(String activity) {
        this.activity = activity;
        drawIfDue();
    }

    private void drawIfDue() {
        if (total > 0 && System.nanoTime() - drawnNanos >= (terminal ? ON_TERMINAL : IN_LOG).toNanos()) {
            draw();
        }
    }

    @Override
    public synchronized void stop() {
        if (total > 0) {
            if (drawnDone != done) {
                draw();
            }
            if (terminal) {
                err.println();
            }
            total = 0;
        }
    }

    private void draw() {
        drawnNanos = System.nanoTime();
        drawnDone = done;
        double share = (double) done / total;
        double seconds = (drawnNanos - startNanos) / 1e9;
        int filled = (int) (share * BAR_WIDTH);
        String bar = "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled);
        String left = done == doneBefore ? "starting" : clock(seconds * (total - done) / (done - doneBefore)) + " left";
        String state = activity.isEmpty() ? left : activity;
        String line = String.format(Locale.ROOT, "%3d%% [%s] %s, %s", (int) (100 * share), bar, clock(seconds), state);
        synchronized (err) {
            // On a terminal, the spaces cover the end of a longer line. One that wrapped could not be redrawn.
            err.print(
                    terminal
                            ? "\r" + Strings.padEnd(line, LINE_WIDTH, ' ').substring(0, LINE_WIDTH)
                            : line + System.lineSeparator());
            err.flush();
        }
    }

    private static String clock(double seconds) {
        Duration time = Duration.ofSeconds(Math.round(seconds));
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }
}
