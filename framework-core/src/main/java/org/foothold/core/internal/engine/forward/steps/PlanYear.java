package org.foothold.core.internal.engine.forward.steps;

import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.api.Census;
import org.foothold.api.CountTable;
import org.foothold.api.Individual;
import org.foothold.api.PopulationDynamics;
import org.foothold.api.Year;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.VitalRates;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Draws the kind of year, and has the life history plan it, unless the site is empty. The plan's broods are the life
 * table's, with the mean that dynamics and environment call for.
 */
final class PlanYear implements Step {
    private static final int CACHED_SIZES = 4096;
    private static final CountTable NONE = CountTable.ofWeights(1);

    private final LifeHistoryModels models;
    private final VitalRates rates;
    private final CountTable usual;
    private final List<Settings.Condition> environment;
    private final CountTable kinds;

    /** By size and kind of year. Threads that race here make equal tables, which are safe to publish. */
    private final @Nullable CountTable[] cache;

    private record LastCensus(int year, List<Individual> individuals, CountTable brood) implements Census {}

    PlanYear(LifeHistoryModels models, List<Settings.Condition> conditions) {
        this.models = models;
        environment = conditions.stream().filter(kind -> kind.probability() > 0).toList();
        kinds = CountTable.ofWeights(environment.stream()
                .mapToDouble(Settings.Condition::probability)
                .toArray());
        rates = VitalRates.of(models.table());
        usual = CountTable.of(models.table().brood());
        cache = new CountTable[CACHED_SIZES * environment.size()];
    }

    @Override
    public void apply(Site site, RandomGenerator random) {
        if (!site.residents.isEmpty()) {
            int kind = kinds.largest() == 0 ? 0 : kinds.draw(random);
            CountTable broods = drawBroods(site.residents.size(), kind, random);
            Census census = new LastCensus(site.time(), site.residents.asIndividuals(), broods);
            Year year = models.cycle().plan(census, random);
            site.plan = new YearPlan(models, year, environment.get(kind).survivalTimes());
        }
    }

    /** Draws any lognormal growth factor of a kind of year, and returns the broods at it. */
    private CountTable drawBroods(int size, int kind, RandomGenerator random) {
        Settings.Condition condition = environment.get(kind);
        while (condition.sd() > 0) {
            double deviations = random.nextGaussian();
            try {
                return broods(size, OneStepLaw.growthFactor(condition, deviations));
            } catch (BrokenContract refused) {
                if (Math.abs(deviations) <= OneStepLaw.REQUIRED_DEVIATIONS) {
                    throw refused;
                }
            }
        }
        int index = (models.dynamics() == null ? 0 : Math.min(size, CACHED_SIZES)) * environment.size() + kind;
        CountTable known = index < cache.length ? cache[index] : null;
        if (known == null) {
            known = broods(size, condition.growthFactor());
            if (index < cache.length) {
                cache[index] = known;
            }
        }
        return known;
    }

    void probe(int size) {
        for (Settings.Condition condition : environment) {
            broods(size, OneStepLaw.growthFactor(condition, OneStepLaw.REQUIRED_DEVIATIONS));
            if (condition.sd() > 0) {
                broods(size, OneStepLaw.growthFactor(condition, -OneStepLaw.REQUIRED_DEVIATIONS));
            }
        }
    }

    private CountTable broods(int size, double growthFactor) {
        ModelSpec<PopulationDynamics> dynamics = models.dynamics();
        if (dynamics == null && growthFactor == 1) {
            return usual;
        }
        double mean = growthFactor
                * (dynamics == null
                        ? rates.meanBrood()
                        : rates.broodForGrowth(OneStepLaw.expectedSize(dynamics, size) / size));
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
}
