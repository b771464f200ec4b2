package org.foothold.core.internal.forward;

import java.util.random.RandomGenerator;
import org.foothold.api.CountTable;
import org.foothold.api.Generation;
import org.foothold.core.internal.chain.BirthRow;
import org.foothold.core.internal.chain.Chain;
import org.foothold.core.internal.chain.Stage;
import org.foothold.core.internal.population.LifeCycle;
import org.jspecify.annotations.Nullable;

/** Draws a generation with the chances P(n, m) h(m) / h(n): Doob's h-transform. Threads may share it. */
public final class ConditionedSteps {
    /** From this chance of success on, it is quicker to redraw a step than to search its whole row. */
    private static final double LIKELY = 0.1;

    private final Chain chain;
    private final LifeCycle lifeCycle;
    private final Stage open;

    /** The steps of the open stage, by size. Threads that race here make equal tables, which are safe to publish. */
    private final @Nullable CountTable[] openSteps;

    /** What the steps depend on. */
    public record Key(Chain.Key chain) {}

    public ConditionedSteps(Chain chain) {
        this.chain = chain;
        lifeCycle = chain.lifeCycle();
        open = chain.stages().open();
        openSteps = new CountTable[lifeCycle.target()];
    }

    Chain chain() {
        return chain;
    }

    Generation drawBirths(Stage stage, int parents, RandomGenerator random) {
        int born = drawNumber(stage, parents, random);
        if (born == 0) {
            return Generation.empty();
        }
        Generation births =
                lifeCycle.law(parents, drawCondition(parents, born, random)).drawGivenSize(born, random);
        if (births.size() != born) {
            throw lifeCycle.broken("asked for a generation of " + born + " children from " + parents
                    + " parents, it gave one of " + births.size());
        }
        return births;
    }

    private int drawNumber(Stage stage, int parents, RandomGenerator random) {
        if (stage.equals(open)) {
            CountTable table = openSteps[parents];
            if (table == null) {
                table = tabulate(stage, parents);
                openSteps[parents] = table;
            }
            return table.draw(random);
        }
        // The other stages are too many to keep a table for each size.
        if (chain.success(stage, parents) < LIKELY) {
            return tabulate(stage, parents).draw(random);
        }
        CountTable unconditioned = chain.births().from(parents).chances();
        int born;
        do {
            born = unconditioned.draw(random);
        } while (random.nextDouble() >= chain.successAfter(stage, born));
        return born;
    }

    private CountTable tabulate(Stage stage, int parents) {
        BirthRow row = chain.births().from(parents);
        double[] weights = new double[row.last() + 1];
        for (int born = row.first(); born < weights.length; born++) {
            weights[born] = row.chances().probability(born) * chain.successAfter(stage, born);
        }
        return CountTable.ofWeights(weights);
    }

    /** Given the number of births, success says nothing more about the environment in which they happened. */
    private int drawCondition(int parents, int born, RandomGenerator random) {
        CountTable conditions = lifeCycle.conditions();
        int chosen = 0;
        double total = 0;
        for (int condition = 0; conditions.largest() > 0 && condition <= conditions.largest(); condition++) {
            double weight = conditions.probability(condition)
                    * lifeCycle.law(parents, condition).probability(born);
            total += weight;
            if (random.nextDouble() * total < weight) {
                chosen = condition;
            }
        }
        return chosen;
    }
}
