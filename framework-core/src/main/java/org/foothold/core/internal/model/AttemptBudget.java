package org.foothold.core.internal.model;

import org.foothold.core.internal.support.FailureKind;
import org.foothold.core.internal.support.Interruption;
import org.foothold.core.internal.support.Numbers;

/** The limits within which rejection must find one population that succeeds. docs/limits.md states them for users. */
public final class AttemptBudget {
    /** Generations or years for which one population may stay below its target. */
    private static final int LONGEST = 100_000;

    /** Attempts that take longer than this on average run out sooner. */
    private static final int STEPS_PER_ATTEMPT = 100;

    private final long maxAttempts;
    private final String remedy;
    private long attempts;
    private long stepsLeft;

    public AttemptBudget(long maxAttempts, String remedy) {
        this.maxAttempts = maxAttempts;
        this.remedy = remedy;
        stepsLeft = STEPS_PER_ATTEMPT * Math.max(maxAttempts, LONGEST);
    }

    /** Counts an attempt, or throws {@link NoResult} if none is left. */
    public void startAttempt() {
        if (attempts == maxAttempts || stepsLeft < 0) {
            throw new NoResult(
                    FailureKind.OUT_OF_ATTEMPTS,
                    "rejection gave up at attempt " + attempts + " for one success (" + remedy + ")");
        }
        attempts++;
        Interruption.check();
    }

    /** Counts a generation or a year, and throws {@link NoResult} if the population has stayed below its target too long. */
    public void startStep(int time, boolean belowTarget, String units) {
        if (belowTarget && time > LONGEST) {
            throw new NoResult("a population was still below the target after the limit of " + Numbers.grouped(LONGEST)
                    + " " + units + " (is the target far above the capacity?)");
        }
        stepsLeft--;
        Interruption.check();
    }
}
