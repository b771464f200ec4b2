package org.foothold.core.internal.model;

import java.util.List;
import java.util.Optional;
import org.foothold.api.AnnualCycle;
import org.foothold.api.LifeHistory;
import org.foothold.api.LifeTable;
import org.foothold.api.PopulationDynamics;
import org.jspecify.annotations.Nullable;

/**
 * A life history, and any dynamics that set its broods.
 *
 * @param cycle the rules that the life history gave
 */
public record LifeHistoryModels(
        ModelSpec<LifeHistory> lifeHistory,
        AnnualCycle cycle,
        @Nullable ModelSpec<PopulationDynamics> dynamics) implements Breeding {
    public LifeTable table() {
        return cycle.lifeTable();
    }

    @Override
    public List<ModelSpec<?>> named() {
        return dynamics == null ? List.of(lifeHistory) : List.of(dynamics, lifeHistory);
    }

    /** Returns the population of constant size that has this life table, or nothing if nobody in it can breed. */
    public Optional<StationaryPopulation> stationary() {
        return StationaryPopulation.of(table(), dynamics != null);
    }

    /** Returns the rates that the mean size follows in an environment. */
    public VitalRates ratesIn(List<Settings.Condition> environment) {
        return VitalRates.of(
                table(),
                environment.stream()
                        .map(year ->
                                new VitalRates.YearKind(year.probability(), year.growthFactor(), year.survivalTimes()))
                        .toList());
    }

    /**
     * Returns the growth of the mean size of a large population in its stable age distribution, without inbreeding.
     * It serves to describe a cell and to foresee its size. No result is computed from it.
     */
    public ModelSpec<PopulationDynamics> impliedGrowth(List<Settings.Condition> environment) {
        VitalRates rates = ratesIn(environment);
        double capacity = table().capacity();
        if (dynamics == null) {
            double growth = rates.growth();
            return lifeHistory.implying(PopulationDynamics.class, size -> Math.min(capacity, growth * size));
        }
        PopulationDynamics wanted = dynamics.model();
        VitalRates usual = VitalRates.of(table());
        boolean neutral = usual.withBrood(1).growthWithYearlyPairs() > 0
                && environment.stream().allMatch(year -> year.growthFactor() == 1 && year.survivalTimes() == 1);
        // Taken at a constant size, which keeps the critical size and the equilibrium exact.
        double pairing = rates.shareOfYearlyBroods(1);
        return dynamics.implying(PopulationDynamics.class, size -> {
            double expected = wanted.expectedSize(size);
            return Math.min(
                    capacity,
                    neutral && pairing == 1 && !usual.lacksMales(expected / size)
                            ? expected
                            : size
                                    * rates.withBrood(pairing * usual.broodForGrowth(expected / size))
                                            .growthWithYearlyPairs());
        });
    }

    /** The factors of broods and of survival in an average year. That of broods is weighted by survival, so that the recruits are right. */
    public record MeanYear(double broods, double survival) {
        public static MeanYear of(List<Settings.Condition> environment) {
            double chances = 0;
            double survivors = 0;
            double recruits = 0;
            for (Settings.Condition condition : environment) {
                chances += condition.probability();
                survivors += condition.probability() * condition.survivalTimes();
                recruits += condition.probability() * condition.survivalTimes() * condition.growthFactor();
            }
            return new MeanYear(survivors == 0 ? 0 : recruits / survivors, survivors / chances);
        }

        public boolean isNeutral() {
            return broods == 1 && survival == 1;
        }
    }
}
