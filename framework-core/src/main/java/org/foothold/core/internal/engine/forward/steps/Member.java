package org.foothold.core.internal.engine.forward.steps;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.foothold.api.Individual;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;
import org.foothold.core.internal.engine.forward.genetics.Organism;
import org.jspecify.annotations.Nullable;

/** One individual at a site. */
public final class Member extends Organism implements Individual {
    private static final Sex[] MALE_THEN_FEMALE = {Sex.MALE, Sex.FEMALE};

    private final Sex sex;
    private final double quality;
    int age;

    /** Whether it is in the latest census, or has survived so far in the year after it. */
    boolean alive;

    /** What {@link Survive} has decided, until it has decided for all. */
    boolean survives;

    @Nullable
    Member mate;

    @Nullable
    Member sourceMate;

    Member(Sex sex, int age, double quality) {
        this.sex = sex;
        this.age = age;
        this.quality = quality;
    }

    static Sex drawSex(LifeTable table, RandomGenerator random) {
        return MALE_THEN_FEMALE[YearPlan.oneWithChance(table.femaleShare(), random)];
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
