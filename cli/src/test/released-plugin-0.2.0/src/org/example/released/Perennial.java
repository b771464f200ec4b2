package org.example.released;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.foothold.api.AnnualCycle;
import org.foothold.api.Census;
import org.foothold.api.CountDistribution;
import org.foothold.api.Couple;
import org.foothold.api.DataTable;
import org.foothold.api.Individual;
import org.foothold.api.LifeHistory;
import org.foothold.api.LifeTable;
import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.Sex;
import org.foothold.api.Year;

/** A life history with a list, an enum, optional parameters and one that may be infinite. */
@Model(name = "perennial", summary = "From age 1, each female breeds every year.")
public record Perennial(
        @Param(doc = "Survival by age", atLeast = 0, atMost = 1, example = "[0.5, 0.7]")
        List<Double> survival,

        @Param(doc = "Table with the survival of males by age")
        Optional<DataTable> maleTable,

        @Param(doc = "Largest age", atLeast = 1, atMost = 100)
        OptionalInt maxAge,

        @Param(doc = "Who sires the broods", byDefault = "any-male")
        Sire sire,

        @Param(doc = "Young of a female in one year") CountDistribution brood,

        @Param(doc = "Size to which a larger population is thinned", above = 0, mayBeInfinite = true, byDefault = "inf")
        double capacity)
        implements LifeHistory {
    /** Who sires the broods of a year. */
    public enum Sire {
        ANY_MALE,
        ONE_MALE
    }

    @Override
    public AnnualCycle cycle() {
        List<Double> ofMales = new ArrayList<>();
        maleTable.ifPresent(file -> file.forEachRow(
                List.of("survival"), row -> ofMales.add(row.number("survival").orElseThrow())));
        int last = maxAge.orElse(5);
        LifeTable table = LifeTable.builder(last, brood)
                .rates(Sex.FEMALE, survival, 1, last)
                .rates(Sex.MALE, ofMales.isEmpty() ? survival : ofMales, 1, last)
                .capacity(capacity)
                .build();
        return AnnualCycle.of(
                table,
                (census, random) -> Year.of(
                        couples(census, random),
                        (couple, generator) -> census.brood().draw(generator),
                        individual -> table.survival(individual.sex(), individual.age())));
    }

    private List<Couple> couples(Census census, RandomGenerator random) {
        List<Individual> males = census.individuals().stream()
                .filter(one -> one.sex() == Sex.MALE)
                .toList();
        int dominant = random.nextInt(Math.max(1, males.size()));
        List<Couple> couples = new ArrayList<>();
        for (Individual one : census.individuals()) {
            if (one.sourceMate().isPresent()) {
                couples.add(new Couple(one, one.sourceMate().get()));
            } else if (one.sex() == Sex.FEMALE && !males.isEmpty()) {
                couples.add(
                        new Couple(one, males.get(sire == Sire.ONE_MALE ? dominant : random.nextInt(males.size()))));
            }
        }
        return couples;
    }
}
