package org.foothold.core.internal.engine.markov;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.GenealogySampler;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.support.Interruption;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The rows of the transition matrix P(n, m), each made when it is first needed. Threads and cells may share it. */
public final class TransitionRows {
    /** The most parents that can have a row. */
    public static final int LARGEST_SIZE = 10_000;

    private final OneStepLaw step;
    private final Identity identity;
    private final Consumer<String> activity;
    private final Map<Integer, TransitionRow> rows = new ConcurrentHashMap<>();

    /**
     * All that the rows depend on.
     *
     * @param target the size at which the population is sampled at once, or the largest int if there is none
     * @param genealogy whose pair chances the rows hold, if any
     */
    public record Identity(
            OneStepLaw.Parameters step,
            Accuracy accuracy,
            int target,
            @Nullable ModelSpec<GenealogySampler> genealogy) {}

    /** {@code activity} is told which row is being made, since many rows take long. */
    public TransitionRows(OneStepLaw step, Identity identity, Consumer<String> activity) {
        this.step = step;
        this.identity = identity;
        this.activity = activity;
    }

    public Identity identity() {
        return identity;
    }

    public Accuracy accuracy() {
        return identity.accuracy();
    }

    /** Reports what a long computation with these rows is doing, and stops it if its thread is interrupted. */
    public void report(String doing) {
        Interruption.check();
        activity.accept(doing);
    }

    public TransitionRow from(int parents) {
        TransitionRow row = rows.get(parents);
        return row != null ? row : rows.computeIfAbsent(parents, this::build);
    }

    private TransitionRow build(int parents) {
        if (parents > LARGEST_SIZE) {
            throw tooManyIndividuals();
        }
        report("tabulating size " + parents);
        ModelSpec<GenealogySampler> genealogy = identity.genealogy();
        return new RowBuilder(step, parents, genealogy == null ? null : (ExactGenealogySampler) genealogy.model())
                .build(accuracy(), identity.target());
    }

    public static TooLarge tooManyIndividuals() {
        return new TooLarge("the population can pass the limit of " + Numbers.grouped(LARGEST_SIZE) + " individuals");
    }

    /** Returns the most births that any size below the given one can have. */
    int most(int sizes) {
        RowBudget budget = new RowBudget();
        return IntStream.range(0, sizes)
                .map(size -> budget.use(from(size)).last())
                .max()
                .orElse(0);
    }

    /** Takes weights on the sizes, and returns the weights on the numbers of births one generation on. */
    double[] spread(double[] bySize) {
        double[] byBirths = new double[most(bySize.length) + 1];
        for (int size = 0; size < bySize.length; size++) {
            if (bySize[size] > 0) {
                from(size).addTo(byBirths, bySize[size]);
            }
        }
        return byBirths;
    }
}
