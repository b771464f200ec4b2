package org.foothold.core.internal.individuals;

import java.util.Optional;
import org.foothold.api.Individual;
import org.foothold.api.Sex;
import org.jspecify.annotations.Nullable;

/** One individual of a simulated population. */
final class Member implements Individual {
    private final Sex sex;
    private final double quality;
    int age;

    /** Its parents, until it is entered in the pedigree and any kinships. Those of an arrival are not known. */
    @Nullable
    Member mother;

    @Nullable
    Member father;

    /** Its number in the pedigree, once it has one. */
    int id;

    /** Its column in the table of kinships, if one is kept. */
    int slot;

    /** Whether it is in the latest census, or has survived so far in the year after it. */
    boolean alive;

    /** For an arrival, the inbreeding coefficient that selfing in the source gave it. */
    float inbreedingOnArrival;

    Lethals lethals = Lethals.NONE;

    @Nullable
    Member mate;

    @Nullable
    Member sourceMate;

    Member(Sex sex, int age, double quality) {
        this.sex = sex;
        this.age = age;
        this.quality = quality;
    }

    @Override
    public Sex sex() {
        return sex;
    }

    @Override
    public int age() {
        return age;
    }

    @Override
    public double quality() {
        return quality;
    }

    @Override
    public Optional<Individual> mate() {
        return mate != null && mate.alive ? Optional.of(mate) : Optional.empty();
    }

    @Override
    public Optional<Individual> sourceMate() {
        return Optional.ofNullable(sourceMate);
    }
}
