package org.foothold.core.internal.engine.forward.genetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.Cell;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of kinships, whose slots are reused and which grows, against the recursive definition. */
class KinshipTest {
    private final Map<Organism, List<Organism>> parents = new HashMap<>();
    private final Map<Organism, Integer> order = new HashMap<>();
    private final Map<List<Organism>, Double> known = new HashMap<>();

    private double byDefinition(Organism one, Organism other) {
        if (order.get(one) < order.get(other)) {
            return byDefinition(other, one);
        }
        List<Organism> both = parents.get(one);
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

    private Organism individual(Organism... itsParents) {
        Organism member = new Organism();
        order.put(member, order.size());
        parents.put(member, List.of(itsParents));
        if (itsParents.length > 0) {
            member.setParents(itsParents[0], itsParents[1]);
        }
        return member;
    }

    /** Pedigrees have selfing, parents of any age, parents who are in no census, booms, crashes and years with nobody. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void onRandomPedigrees(int seed, @TempDir Path folder) throws IOException {
        Cell cell = Runs.read(
                        folder,
                        Runs.SMALL,
                        "inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 2, lethal_share: 0}")
                .cells()
                .get(0);
        GenePool genes = new GenePool(GeneticLoad.of(cell));
        List<Organism> living = new ArrayList<>();
        Set<Organism> sourceMates = new HashSet<>();
        Random random = new Random(seed);
        double closest = 0;
        for (int year = 0; year < 30; year++) {
            List<Organism> adults = List.copyOf(living);
            double survival = year == 12 ? 0 : random.nextDouble();
            for (int births = adults.isEmpty() || year == 12 || year % 6 == 2 ? 0 : random.nextInt(5 + 3 * year);
                    births > 0;
                    births--) {
                Organism mother = adults.get(random.nextInt(adults.size()));
                Organism child = individual(mother, adults.get(random.nextInt(adults.size())));
                if (genes.inherit(child, random) && random.nextDouble() < 0.9) {
                    genes.enter(child, true);
                    living.add(child);
                }
            }
            for (Organism adult : adults) {
                if (random.nextDouble() >= survival) {
                    genes.leave(adult, !sourceMates.contains(adult));
                    living.remove(adult);
                }
            }
            for (int arrivals = year == 12 ? 0 : random.nextInt(5); arrivals > 0; arrivals--) {
                Organism arrival = individual();
                if (random.nextInt(3) == 0) {
                    sourceMates.add(arrival);
                }
                genes.enter(arrival, !sourceMates.contains(arrival));
                living.add(arrival);
            }
            genes.closeCensus();

            if (year % 3 == 1) {
                // Nobody asks for the kinships of this census, so those of its newcomers who die next year are never
                // entered.
                continue;
            }
            double worst = 0;
            for (Organism one : living) {
                for (Organism other : living) {
                    double kinship = byDefinition(one, other);
                    // This load leaves exp(-F) of a child's survival.
                    worst = Math.max(worst, Math.abs(kinship + Math.log(genes.viability(one, other))));
                    closest = Math.max(closest, kinship);
                }
            }
            assertThat(worst).as("the largest error in year %d", year).isLessThan(1e-6);
        }
        assertThat(closest).as("the kinship of somebody inbred with itself").isGreaterThan(0.6);
    }
}
