package org.foothold.core.internal.analysis.fit;

import java.util.concurrent.atomic.AtomicLong;
import org.foothold.core.Progress;
import org.foothold.core.internal.support.Interruption;

/** Reports how far the fit of one model has come. Threads may share it. */
final class Stages {
    /** The units of work that each model counts for. */
    static final int PER_MODEL = 100;

    private final Progress progress;
    private final AtomicLong steps = new AtomicLong();
    private volatile String doing = "";
    private int reported;

    Stages(Progress progress) {
        this.progress = progress;
    }

    /** Starts a stage, with {@code done} of the model's units finished before it. */
    void begin(String stage, int done) {
        doing = stage;
        steps.set(0);
        reach(done);
    }

    synchronized void reach(int done) {
        if (done > reported) {
            progress.advance(done - reported);
            reported = done;
        }
    }

    /** Counts a step of the stage, and stops the work if its thread is interrupted. */
    void step() {
        Interruption.check();
        progress.detail(doing + ", step " + steps.incrementAndGet());
    }
}
