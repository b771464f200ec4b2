package org.foothold.core.internal.individuals;

import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.api.CountTable;
import org.foothold.api.PopulationDynamics;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.VitalRates;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The distribution of broods in a year: the life table's, with the mean that dynamics and environment call for. */
final class Broods {
    private static final int KEPT_SIZES = 4096;
    private static final CountTable NONE = CountTable.ofWeights(1);

    private final LifeHistoryModels models;
    private final VitalRates rates;
    private final CountTable usual;
    private final List<Settings.Condition> environment;

    /** By size and kind of year. Threads that race here make equal tables, which are safe to publish. */
    private final @Nullable CountTable[] kept;

    Broods(LifeHistoryModels models, List<Settings.Condition> environment) {
        this.models = models;
        this.environment = environment;
        rates = VitalRates.of(models.table());
        usual = CountTable.of(models.table().brood());
        kept = new CountTable[KEPT_SIZES * environment.size()];
    }

    /** Draws any lognormal growth factor of a kind of year, and returns the broods at it. */
    CountTable draw(int size, int kind, RandomGenerator random) {
        Settings.Condition condition = environment.get(kind);
        while (condition.sd() > 0) {
            double deviations = random.nextGaussian();
            try {
                return at(size, OneStepLaw.growthFactor(condition, deviations));
            } catch (BrokenContract refused) {
                if (Math.abs(deviations) <= OneStepLaw.REQUIRED_DEVIATIONS) {
                    throw refused;
                }
            }
        }
        int index = (models.dynamics() == null ? 0 : Math.min(size, KEPT_SIZES)) * environment.size() + kind;
        CountTable known = index < kept.length ? kept[index] : null;
        if (known == null) {
            known = at(size, condition.growthFactor());
            if (index < kept.length) {
                kept[index] = known;
            }
        }
        return known;
    }

    void probe(int size) {
        for (Settings.Condition condition : environment) {
            at(size, OneStepLaw.growthFactor(condition, OneStepLaw.REQUIRED_DEVIATIONS));
            if (condition.sd() > 0) {
                at(size, OneStepLaw.growthFactor(condition, -OneStepLaw.REQUIRED_DEVIATIONS));
            }
        }
    }

    private CountTable at(int size, double growthFactor) {
        ModelSpec<PopulationDynamics> dynamics = models.dynamics();
        if (dynamics == null && growthFactor == 1) {
            return usual;
        }
        double mean =
                growthFactor * (dynamics == null ? rates.meanBrood() : rates.broodForGrowth(growth(dynamics, size)));
        if (!(mean >= Double.MIN_NORMAL) || Double.isInfinite(mean)) {
            // An infinite brood would be needed only where no female ever breeds.
            return NONE;
        }
        try {
            return CountTable.of(models.table().brood().withMean(mean));
        } catch (IllegalArgumentException e) {
            throw new BrokenContract(
                    "life_history",
                    models.lifeHistory(),
                    "its broods would need a mean of " + Numbers.rounded(mean, 4)
                            + (dynamics == null ? "" : " to follow the dynamics at size " + size)
                            + (growthFactor == 1 ? "" : " at a growth factor of " + Numbers.rounded(growthFactor, 3))
                            + ", but " + e.getMessage()
                            + ". Give brood a distribution with a wider range, such as poisson");
        }
    }

    private static double growth(ModelSpec<PopulationDynamics> dynamics, int size) {
        return OneStepLaw.expectedSize(dynamics, size) / size;
    }
}
