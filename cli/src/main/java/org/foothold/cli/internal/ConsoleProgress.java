package org.foothold.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.foothold.core.internal.run.Progress;
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left. It is redrawn in place on a terminal, and is a line now and then in a log. */
final class ConsoleProgress implements Progress {
    private static final int WIDTH = 79;
    private static final Duration ON_TERMINAL = Duration.ofMillis(250);
    private static final Duration IN_LOG = Duration.ofSeconds(30);

    private final PrintWriter err;
    private final boolean terminal;
    private volatile @Nullable ProgressBar bar;

    ConsoleProgress(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public void note(String message) {
        err.println("note: " + message);
    }

    @Override
    public void start(long work) {
        if (work > 0) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(work)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis((int) (terminal ? ON_TERMINAL : IN_LOG).toMillis())
                    .setConsumer(new Line())
                    .build();
        }
    }

    @Override
    public void advance(long work) {
        ProgressBar shown = bar;
        if (shown != null) {
            shown.stepBy(work);
        }
    }

    @Override
    public void stop() {
        ProgressBar shown = bar;
        if (shown != null) {
            shown.close();
        }
    }

    private final class Line implements ProgressBarConsumer {
        private boolean ended;

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public void accept(String rendered) {
            // A run that is over at once would log its end twice.
            if (!terminal && ended) {
                return;
            }
            ended = rendered.contains("100%");
            err.print(terminal ? "\r" + rendered : rendered + System.lineSeparator());
            err.flush();
        }

        @Override
        public void close() {
            if (terminal) {
                err.println();
            }
        }
    }
}
