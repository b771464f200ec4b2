package org.foothold.models.internal.offspring;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.Mating;
import org.foothold.api.ModelNotes;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Reproduction;

/** An offspring model in which children come in families of full siblings. Its source follows {@link SourceLaw}. */
interface FamilyModel extends OffspringModel, ModelNotes {
    /** Returns the distribution of family sizes that the user gave. */
    CountDistribution family();

    /** Returns the family sizes in a large population that is expected to replace itself. */
    FamilySizes equilibrium();

    /** Returns the law of the number of families among {@code adults} adults who are expected to replace themselves. */
    IntegerDistribution numberOfFamilies(int adults);

    /**
     * Returns who mates with whom in the source.
     *
     * @param families the number of families: one value, or its law given that the source keeps its size
     */
    SourceMating sourceMating(int adults, ShiftedCounts families);

    /** Returns the moments of an adult's gametes in a large population that is expected to replace itself. */
    GameteMoments gametes();

    /** Returns the sizes of the families of {@code adults} adults who are expected to replace themselves. */
    default CountTable familyAtReplacement(int adults) {
        return equilibrium().table();
    }

    /** Returns how many adults it takes, on average, to have one father among them. */
    default double adultsPerFather() {
        return 1;
    }

    @Override
    default Reproduction sourceReproduction(int size) {
        return SourceLaw.of(this, size).reproduction();
    }

    @Override
    default PairChances sourcePairChances(int size) {
        return SourceLaw.of(this, size).pairChances();
    }

    /**
     * A mating system of the source.
     *
     * @param pairChances given the chance that two children are full siblings
     */
    record SourceMating(Mating mating, DoubleFunction<PairChances> pairChances) {}
}
