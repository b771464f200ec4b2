package org.foothold.core.internal.engine.forward.genetics;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.random.RandomGenerator;
import org.foothold.core.internal.support.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LethalsTest {
    private static final int CHILDREN = 20_000;

    private final RandomGenerator random = new RandomStream(1);

    /** The loci lie within a block, across the ends of blocks, and in blocks that the other parent lacks. */
    @ParameterizedTest
    @CsvSource({"0, 3, 3, 2, 0", "60, 8, 62, 4, 4", "126, 70, 50, 78, 2", "0, 0, 640, 5, 0", "5, 3, 69, 3, 0"})
    void followMendelsRules(int firstOfMother, int ofMother, int firstOfFather, int ofFather, int shared) {
        Lethals mother = Lethals.consecutive(firstOfMother, ofMother);
        Lethals father = Lethals.consecutive(firstOfFather, ofFather);
        int viable = 0;
        double carried = 0;
        for (int i = 0; i < CHILDREN; i++) {
            Lethals child = Lethals.inherited(mother, father, random);
            if (child != null) {
                viable++;
                carried += child.count();
            }
        }
        double chance = Math.pow(0.75, shared);
        assertThat((double) viable / CHILDREN)
                .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / CHILDREN)));
        int single = ofMother + ofFather - 2 * shared;
        assertThat(carried / viable)
                .isCloseTo(
                        single / 2.0 + shared * 2 / 3.0,
                        within(4 * Math.sqrt((single / 4.0 + shared * 2 / 9.0) / viable)));
    }

    @Test
    void keepTheirLociInAChild() {
        Lethals father = Lethals.consecutive(700, 1);
        int dead = 0;
        for (int i = 0; i < CHILDREN; i++) {
            Lethals daughter = requireNonNull(Lethals.inherited(Lethals.consecutive(62, 4), father, random));
            dead += Lethals.inherited(daughter, father, random) == null ? 1 : 0;
        }
        assertThat((double) dead / CHILDREN).isCloseTo(1 / 8.0, within(4 * Math.sqrt(7 / 64.0 / CHILDREN)));
    }
}
