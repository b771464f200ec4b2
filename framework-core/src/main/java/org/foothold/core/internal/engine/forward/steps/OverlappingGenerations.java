package org.foothold.core.internal.engine.forward.steps;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.foothold.api.AnnualCycle;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;
import org.foothold.core.internal.model.Settings;

/** The years of a life history. The model plans each, and the steps carry the plan out and hold the model to its contract. */
record OverlappingGenerations(AnnualCycle cycle, LifeTable table, PlanYear planYear) implements LifeCycle {
    /** The plan names its couples from the last census, so nobody may die before they have bred. */
    @Override
    public List<Step> steps(Settings settings) {
        return List.of(
                planYear,
                new Breed(cycle),
                new Survive(),
                new Age(table.maxAge()),
                Release.of(this, settings),
                new Thin(table.capacity()));
    }

    @Override
    public Member arrival(Release.Group group, int index, RandomGenerator random) {
        OptionalInt females = group.females();
        Sex sex =
                females.isEmpty() ? Member.drawSex(table, random) : index < females.getAsInt() ? Sex.FEMALE : Sex.MALE;
        Member arrival = new Member(sex, age(group, sex), cycle.drawQuality(random));
        if (group.released().isMated() && sex == Sex.FEMALE) {
            arrival.sourceMate = new Member(Sex.MALE, table.firstBreeding(Sex.MALE), cycle.drawQuality(random));
        }
        return arrival;
    }

    private int age(Release.Group group, Sex sex) {
        return requireNonNullElse(group.released().age(), table.firstBreeding(sex));
    }

    @Override
    public boolean isAlive(Site.Count count) {
        return count.mated() || (count.females() > 0 && count.females() < count.size());
    }

    @Override
    public void probe(int size) {
        planYear.probe(size);
    }

    @Override
    public Optional<String> whyUnreachable(List<Release.Group> groups, int target) {
        int all = groups.stream().mapToInt(Release.Group::individuals).sum();
        boolean mated = groups.stream().anyMatch(group -> group.released().isMated() && has(group, Sex.FEMALE));
        Predicate<Sex> present = sex -> groups.stream().anyMatch(group -> has(group, sex));
        Predicate<Sex> breeds =
                sex -> groups.stream().anyMatch(group -> has(group, sex) && age(group, sex) <= table.lastBreeding(sex));
        if (!mated && (all < 2 || !present.test(Sex.FEMALE) || !present.test(Sex.MALE))) {
            return Optional.of("those released are of one sex");
        }
        boolean anyBrood = breeds.test(Sex.FEMALE) && (mated || breeds.test(Sex.MALE)) && table.breedingShare() > 0;
        return anyBrood || all >= target ? Optional.empty() : Optional.of("those released can never breed");
    }

    private static boolean has(Release.Group group, Sex sex) {
        return group.individuals() > 0 && group.females().orElse(-1) != (sex == Sex.FEMALE ? 0 : group.individuals());
    }
}
