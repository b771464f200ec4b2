package org.foothold.core.internal.engine;

import jakarta.inject.Inject;
import java.util.Optional;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.GenealogySampler;
import org.foothold.core.Progress;
import org.foothold.core.internal.engine.markov.Accuracy;
import org.foothold.core.internal.engine.markov.SizeChain;
import org.foothold.core.internal.engine.markov.SuccessfulStarts;
import org.foothold.core.internal.engine.markov.TransitionRows;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ExpectedSizes;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** The transition rows and size chains of cells, on which both the exact method and exact conditioning rest. */
public final class Chains {
    /** Up to this target, rows with their whole tails cost too little to try a coarser cut first. */
    private static final int SMALL_TARGET = 300;

    private final SharedParts shared;
    private final Progress progress;

    @Inject
    Chains(SharedParts shared, Progress progress) {
        this.shared = shared;
        this.progress = progress;
    }

    /** Returns why a cell has no chain, as {@link Engine#obstacle} does. */
    Optional<String> obstacle(Cell cell) {
        PopulationProcess process = shared.process(cell);
        if (cell.has(Feature.TARGET) && process.target() > Limits.EXACT_TARGET) {
            return Optional.of("target_size is above its limit of " + Numbers.grouped(Limits.EXACT_TARGET));
        }
        int largest = cell.has(Feature.HORIZON)
                ? (int) Math.min(ExpectedSizes.of(cell).peak(), TransitionRows.LARGEST_SIZE)
                : process.target() - 1;
        return process.step().isExactUpTo(largest)
                ? Optional.empty()
                : Optional.of(cell.models().effectiveOffspring().type() + " gives no exact one-step law");
    }

    /** Returns a cell's rows. They have pair chances if its genealogy model does, so that both methods share them. */
    TransitionRows rows(Cell cell, Accuracy accuracy) {
        PopulationProcess process = shared.process(cell);
        boolean sampledAtTarget = cell.endpoint().endsAtTarget();
        if (!sampledAtTarget
                && ExpectedSizes.of(cell).peak()
                        > TransitionRows.LARGEST_SIZE * process.scale().divisor()) {
            throw TransitionRows.tooManyIndividuals();
        }
        ModelSpec<GenealogySampler> genealogy = cell.models().genealogy();
        TransitionRows.Identity identity = new TransitionRows.Identity(
                process.parameters().step(),
                accuracy,
                sampledAtTarget ? process.target() : Integer.MAX_VALUE,
                genealogy.model() instanceof ExactGenealogySampler ? genealogy : null);
        return shared.get(
                identity, TransitionRows.class, () -> new TransitionRows(process.step(), identity, progress::detail));
    }

    /** Returns the starts of a cell without a horizon, on a chain that is accurate enough for its chance of success. */
    SuccessfulStarts starts(Cell cell) {
        PopulationProcess process = shared.process(cell);
        Founding founding = new Founding(cell, process);
        founding.requirePossible(process);
        boolean small = process.target() <= SMALL_TARGET
                && process.sampleAfter() == 0
                && !process.step().isContinuous();
        for (Accuracy accuracy = small ? Accuracy.FINEST : Accuracy.first(process.step()); ; ) {
            TransitionRows rows = rows(cell, accuracy);
            SizeChain.Identity identity = SizeChain.Identity.of(process, rows, founding);
            SizeChain chain =
                    shared.get(identity, SizeChain.class, () -> new SizeChain(process, rows, identity.largestStart()));
            Accuracy needed = SuccessfulStarts.accuracyNeeded(chain, founding);
            if (needed.equals(accuracy)) {
                return new SuccessfulStarts(chain, founding);
            }
            accuracy = needed;
        }
    }
}
