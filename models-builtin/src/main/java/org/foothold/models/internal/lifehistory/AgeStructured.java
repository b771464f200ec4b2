package org.foothold.models.internal.lifehistory;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.foothold.api.AnnualCycle;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.DataTable;
import org.foothold.api.Individual;
import org.foothold.api.LifeHistory;
import org.foothold.api.LifeTable;
import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.Sex;
import org.foothold.api.Year;

/** Two sexes with rates by age, in the order of events that population viability analyses commonly have. */
@Model(name = "age-structured", summary = "Two sexes that breed once a year, with survival and breeding by age.")
public record AgeStructured(
        @Param(
                doc = "Chance of living from age 0 to 1, from 1 to 2, and so on; the last repeats",
                atLeast = 0,
                atMost = 1,
                example = "[0.35, 0.7, 0.8]")
        List<Double> survival,

        @Param(doc = "The same for males, if it differs", atLeast = 0, atMost = 1)
        List<Double> maleSurvival,

        @Param(doc = "A table of survival by age, in place of the two lists")
        Optional<DataTable> lifeTable,

        @Param(doc = "Its columns, by role: age, and survival, mortality or survivorship, each also with male_")
        Map<String, String> lifeTableColumns,

        @Param(
                doc = "Standard deviation of each survival rate between years; the last repeats",
                atLeast = 0,
                atMost = 1,
                byDefault = "[0]")
        List<Double> survivalSd,

        @Param(doc = "First age of breeding", atLeast = 1, example = "2")
        int firstBreeding,

        @Param(doc = "Last age of breeding, if it is not max_age", atLeast = 1)
        OptionalInt lastBreeding,

        @Param(doc = "First age of breeding of males, if it differs", atLeast = 1)
        OptionalInt maleFirstBreeding,

        @Param(doc = "Last age of breeding of males, if it differs", atLeast = 1)
        OptionalInt maleLastBreeding,

        @Param(doc = "Largest age", atLeast = 1, atMost = 1000, example = "12")
        int maxAge,

        @Param(doc = "Chance that an adult female tries to breed in a year", atLeast = 0, atMost = 1, byDefault = "1")
        double breedingShare,

        @Param(doc = "Young of a breeding female in one year")
        CountDistribution brood,

        @Param(doc = "Chance that a newborn is female", above = 0, below = 1, byDefault = "0.5")
        double femaleShare,

        @Param(doc = "Who mates with whom", byDefault = "polygynous")
        MatingSystem mating,

        @Param(doc = "Size to which a larger population is thinned", above = 0, mayBeInfinite = true, byDefault = "inf")
        double capacity)
        implements LifeHistory {
    @Override
    public AnnualCycle cycle() {
        Map<Sex, List<Double>> rates = survivalBySex();
        int last = lastBreeding.orElse(maxAge);
        LifeTable table = LifeTable.builder(maxAge, brood)
                .rates(Sex.FEMALE, requireNonNull(rates.get(Sex.FEMALE)), firstBreeding, last)
                .rates(
                        Sex.MALE,
                        requireNonNull(rates.get(Sex.MALE)),
                        maleFirstBreeding.orElse(firstBreeding),
                        maleLastBreeding.orElse(last))
                .breedingShare(breedingShare)
                .femaleShare(femaleShare)
                .monogamous(mating != MatingSystem.POLYGYNOUS)
                .lifelongPairs(mating == MatingSystem.LIFELONG)
                .survivalSd(Sex.FEMALE, survivalSd)
                .survivalSd(Sex.MALE, survivalSd)
                .capacity(capacity)
                .build();
        YearlySurvival years = new YearlySurvival(table);
        return AnnualCycle.of(table, (census, random) -> {
            ToDoubleFunction<Individual> chances = years.draw(random);
            CountTable broods = census.brood();
            return Year.of(
                    mating.couples(census.individuals(), table, random),
                    (couple, stream) -> broods.draw(stream),
                    chances);
        });
    }

    private Map<Sex, List<Double>> survivalBySex() {
        if (lifeTable.isEmpty() == survival.isEmpty() || (lifeTable.isPresent() && !maleSurvival.isEmpty())) {
            throw new IllegalArgumentException(
                    "give survival either as a list, such as 'survival: [0.35, 0.7, 0.8]', or as a file under life_table");
        }
        if (lifeTable.isEmpty() && !lifeTableColumns.isEmpty()) {
            throw new IllegalArgumentException("life_table_columns needs a life_table");
        }
        return lifeTable
                .map(table -> new SurvivalFile(table, lifeTableColumns, maxAge).read())
                .orElse(Map.of(Sex.FEMALE, survival, Sex.MALE, maleSurvival.isEmpty() ? survival : maleSurvival));
    }
}
