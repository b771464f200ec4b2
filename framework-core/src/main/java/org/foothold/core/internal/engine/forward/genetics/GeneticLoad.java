package org.foothold.core.internal.engine.forward.genetics;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.InbreedingDepression;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** A cell's inbreeding depression at work: it gives arrivals their lethals, and decides which newborns are viable. */
public final class GeneticLoad {
    private static final double MOST_LETHALS = 100;

    private final ModelSpec<InbreedingDepression> model;
    private final CountTable lethalsOfArrival;

    /** Returns the load of a cell, if it has one, or throws {@link BrokenContract} if its model gives impossible values. */
    public static @Nullable GeneticLoad of(Cell cell) {
        ModelSpec<InbreedingDepression> depression = cell.models().depression();
        return depression == null ? null : new GeneticLoad(depression);
    }

    private GeneticLoad(ModelSpec<InbreedingDepression> model) {
        this.model = model;
        double mean = model.model().recessiveLethals();
        if (!(mean >= 0 && mean <= MOST_LETHALS)) {
            throw broken("its mean number of recessive lethals is " + mean + ", but must be from 0 to 100");
        }
        lethalsOfArrival = mean == 0
                ? CountTable.ofWeights(1)
                : CountTable.of(
                        new PoissonDistribution(null, mean, PoissonDistribution.DEFAULT_EPSILON, 1)::probability);
        DoubleStream.of(0, 0.25, 1).forEach(this::survival);
    }

    boolean needsKinship() {
        return model.model().dependsOnInbreeding();
    }

    int drawLethalsOfArrival(RandomGenerator random) {
        return lethalsOfArrival.draw(random);
    }

    /** Returns the factor by which the coefficient {@code inbreeding} lowers a newborn's chance to survive. */
    double survival(double inbreeding) {
        double survival = model.model().survival(inbreeding);
        if (!(survival >= 0 && survival <= 1)) {
            throw broken("at an inbreeding of " + Numbers.rounded(inbreeding, 4) + " its survival is " + survival
                    + ", but must be from 0 to 1");
        }
        return survival;
    }

    private BrokenContract broken(String message) {
        return new BrokenContract("inbreeding_depression", model, message);
    }
}
