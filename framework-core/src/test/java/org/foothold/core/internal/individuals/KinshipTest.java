package org.foothold.core.internal.individuals;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.foothold.api.InbreedingDepression;
import org.foothold.api.Sex;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.ModelSpec;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of kinships, whose slots are reused and which grows, against the recursive definition. */
class KinshipTest {
    private final Map<Member, List<Member>> parents = new HashMap<>();
    private final Map<Member, Integer> order = new HashMap<>();
    private final Map<List<Member>, Double> known = new HashMap<>();

    private double byDefinition(Member one, Member other) {
        if (order.get(one) < order.get(other)) {
            return byDefinition(other, one);
        }
        List<Member> both = parents.get(one);
        boolean same = order.get(one).equals(order.get(other));
        if (both.isEmpty()) {
            return same ? 0.5 : 0;
        }
        Double kinship = known.get(List.of(one, other));
        if (kinship == null) {
            kinship = same
                    ? (1 + byDefinition(both.get(0), both.get(1))) / 2
                    : (byDefinition(both.get(0), other) + byDefinition(both.get(1), other)) / 2;
            known.put(List.of(one, other), kinship);
        }
        return kinship;
    }

    private Member individual(Member... itsParents) {
        Member member = new Member(Sex.FEMALE, 1, 1);
        order.put(member, order.size());
        parents.put(member, List.of(itsParents));
        return member;
    }

    /** Pedigrees have selfing, parents of any age, mated arrivals, booms, crashes and years with nobody. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void onRandomPedigrees(int seed, @TempDir Path folder) throws IOException {
        ModelSpec<InbreedingDepression> depression = Runs.read(
                        folder,
                        Runs.SMALL,
                        "inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 2, lethal_share: 0}")
                .cells()
                .get(0)
                .models()
                .depression();
        LivingPopulation population = new LivingPopulation(new GeneticLoad(depression));
        Random random = new Random(seed);
        double closest = 0;
        for (int year = 0; year < 30; year++) {
            List<Member> adults = List.copyOf(population.members());
            double survival = year == 12 ? 0 : random.nextDouble();
            for (int births = adults.isEmpty() || year == 12 || year % 6 == 2 ? 0 : random.nextInt(5 + 3 * year);
                    births > 0;
                    births--) {
                Member mother = adults.get(random.nextInt(adults.size()));
                Member father = requireNonNullElse(mother.sourceMate, adults.get(random.nextInt(adults.size())));
                mother.sourceMate = null;
                Member child = individual(mother, father);
                population.addNewborn(child, mother, father, random);
                child.alive = random.nextDouble() < 0.9;
            }
            adults.forEach(adult -> adult.alive = random.nextDouble() < survival);
            for (int arrivals = year == 12 ? 0 : random.nextInt(4); arrivals > 0; arrivals--) {
                Member arrival = individual();
                arrival.sourceMate = random.nextBoolean() ? individual() : null;
                population.addArrival(arrival, random);
            }
            population.takeCensus();

            List<Member> possibleParents = population.members().stream()
                    .flatMap(member -> Stream.concat(Stream.of(member), Stream.ofNullable(member.sourceMate)))
                    .toList();
            if (year % 3 == 1) {
                // Nobody asks for the kinships of this census, so those of its newcomers who die next year are never
                // entered.
                continue;
            }
            double worst = 0;
            for (Member one : possibleParents) {
                for (Member other : possibleParents) {
                    double kinship = byDefinition(one, other);
                    // This load leaves exp(-F) of a child's survival.
                    worst = Math.max(worst, Math.abs(kinship + Math.log(population.viability(one, other))));
                    closest = Math.max(closest, kinship);
                }
            }
            assertThat(worst).as("the largest error in year %d", year).isLessThan(1e-6);
        }
        assertThat(closest).as("the kinship of somebody inbred with itself").isGreaterThan(0.6);
    }
}
