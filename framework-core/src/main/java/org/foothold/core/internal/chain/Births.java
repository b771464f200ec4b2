package org.foothold.core.internal.chain;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.foothold.core.internal.population.LifeCycle;

/** The rows of P(n, m), each made when it is first needed. Threads may share it. */
public final class Births {
    private final LifeCycle lifeCycle;
    private final Map<Integer, BirthRow> rows = new ConcurrentHashMap<>();

    private final double negligible;

    /** A row's tail is cut where it falls below the given share of the row's chance of reaching the target. */
    Births(LifeCycle lifeCycle, double negligible) {
        this.negligible = negligible;
        this.lifeCycle = lifeCycle;
    }

    public BirthRow from(int parents) {
        BirthRow row = rows.get(parents);
        return row != null ? row : rows.computeIfAbsent(parents, size -> BirthRow.of(lifeCycle, size, negligible));
    }

    /** Returns the most births that any size below the given one can have. */
    int most(int sizes) {
        return IntStream.range(0, sizes).map(size -> from(size).last()).max().orElse(0);
    }

    /** Takes weights on the sizes one generation on, and returns the weights on the numbers of births. */
    double[] spread(double[] bySize) {
        double[] byBirths = new double[most(bySize.length) + 1];
        for (int size = 0; size < bySize.length; size++) {
            BirthRow row = from(size);
            for (int births = row.first(); bySize[size] > 0 && births <= row.last(); births++) {
                byBirths[births] += bySize[size] * row.chances().probability(births);
            }
        }
        return byBirths;
    }
}
