package org.foothold.core.internal.individuals;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.foothold.api.AnnualCycle;
import org.foothold.api.Census;
import org.foothold.api.CountTable;
import org.foothold.api.Couple;
import org.foothold.api.Individual;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;
import org.foothold.api.Year;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Limits;

/** A year of a life history. The model plans it, and this carries the plan out and holds the model to its contract. */
final class LifeHistoryYear implements TimeStep {
    private static final Sex[] MALE_THEN_FEMALE = {Sex.MALE, Sex.FEMALE};

    private final LifeHistoryModels models;
    private final AnnualCycle cycle;
    private final LifeTable table;
    private final List<Settings.Condition> environment;
    private final CountTable conditions;
    private final Broods broods;

    private record LastCensus(int year, List<Individual> individuals, CountTable brood) implements Census {}

    LifeHistoryYear(LifeHistoryModels models, List<Settings.Condition> environment) {
        this.models = models;
        this.environment = environment.stream()
                .filter(condition -> condition.probability() > 0)
                .toList();
        cycle = models.cycle();
        table = models.table();
        conditions = CountTable.ofWeights(this.environment.stream()
                .mapToDouble(Settings.Condition::probability)
                .toArray());
        broods = new Broods(models, this.environment);
    }

    @Override
    public void breedAndSurvive(LivingPopulation population, int time, RandomGenerator random) {
        Roster members = population.members();
        if (members.isEmpty()) {
            return;
        }
        int kind = conditions.largest() == 0 ? 0 : conditions.draw(random);
        double factor = environment.get(kind).survivalTimes();
        Year year = cycle.plan(
                new LastCensus(time, members.asIndividuals(), broods.draw(members.size(), kind, random)), random);
        Roster young = new Roster(members.size());
        for (Couple couple : year.couples().toArray(new Couple[0])) {
            breed(couple, year, factor, population, young, random);
            ForwardLimits.requireBirths(young.size(), time);
        }
        for (int i = 0; i < young.size(); i++) {
            Member child = young.get(i);
            population.addNewborn(child, requireNonNull(child.mother), requireNonNull(child.father), random);
        }
        survive(members, year, factor, random);
    }

    @SuppressWarnings("ShortCircuitBoolean") // A branch on who survives would often be mispredicted.
    private void survive(Roster members, Year year, double factor, RandomGenerator random) {
        // Nobody ages or dies before all chances are known, since the model may read a mate to give one.
        boolean[] survives = new boolean[members.size()];
        for (int i = 0; i < survives.length; i++) {
            Member member = members.get(i);
            survives[i] = happens(survival(year, member) * factor, random) & member.age < table.maxAge();
        }
        for (int i = 0; i < survives.length; i++) {
            members.get(i).alive = survives[i];
            members.get(i).age++;
        }
    }

    /** Adds those of a couple's brood to the young who survive all but their lethals. */
    private void breed(
            Couple couple,
            Year year,
            double survivalFactor,
            LivingPopulation population,
            Roster young,
            RandomGenerator random) {
        Member mother = inCensus(couple.mother());
        Member father = mother.sourceMate;
        int brood = year.drawBrood(couple, random);
        if (brood < 0 || brood > Limits.POPULATION_SIZE) {
            throw broken("it drew a brood of " + brood + ", but that must be from 0 to a million");
        }
        if (father == null) {
            father = inCensus(couple.father());
            mother.mate = father;
            father.mate = mother;
        }
        mother.sourceMate = null;
        double viability = brood == 0 ? 0 : population.viability(mother, father);
        for (int i = 0; i < brood; i++) {
            Member child = new Member(drawSex(random), 0, cycle.drawQuality(random));
            child.mother = mother;
            child.father = father;
            young.appendIf(child, happens(Math.min(1, survival(year, child) * survivalFactor) * viability, random));
        }
    }

    private static boolean happens(double chance, RandomGenerator random) {
        return oneWithChance(chance, random) != 0;
    }

    /** Returns 1 or 0. It is the sign of a difference, so that there is no branch for the processor to mispredict. */
    private static int oneWithChance(double chance, RandomGenerator random) {
        return (int) (Double.doubleToRawLongBits(random.nextDouble() - chance) >>> 63);
    }

    private Member inCensus(Individual parent) {
        if (parent instanceof Member member && member.alive) {
            return member;
        }
        throw broken("one of its couples has a parent who is not in the census");
    }

    private double survival(Year year, Member member) {
        double chance = year.survival(member);
        if (!(chance >= 0 && chance <= 1)) {
            throw broken("it gave an individual of age " + member.age + " the survival " + chance
                    + ", but that must be from 0 to 1");
        }
        return chance;
    }

    private Sex drawSex(RandomGenerator random) {
        return MALE_THEN_FEMALE[oneWithChance(table.femaleShare(), random)];
    }

    @Override
    public Member released(ReleaseGroup group, int index, RandomGenerator random) {
        OptionalInt females = group.females();
        Sex sex = females.isEmpty() ? drawSex(random) : index < females.getAsInt() ? Sex.FEMALE : Sex.MALE;
        Member arrival = new Member(sex, age(group, sex), cycle.drawQuality(random));
        if (group.traits().isMated() && sex == Sex.FEMALE) {
            arrival.sourceMate = new Member(Sex.MALE, table.firstBreeding(Sex.MALE), cycle.drawQuality(random));
        }
        return arrival;
    }

    private int age(ReleaseGroup group, Sex sex) {
        return requireNonNullElse(group.traits().age(), table.firstBreeding(sex));
    }

    @Override
    public void afterArrivals(LivingPopulation population, RandomGenerator random) {
        if (population.members().size() + population.newcomers().size() <= table.capacity()) {
            return;
        }
        int size = population.comingSize();
        if (size > table.capacity()) {
            double room = table.capacity() / size;
            thin(population.members(), room, random);
            thin(population.newcomers(), room, random);
        }
    }

    /** Lets each survive with the same chance. The gaps between those who do not are geometric, which saves draws. */
    private static void thin(List<Member> members, double survival, RandomGenerator random) {
        double meanGap = -1 / Math.log(survival);
        for (double next = Math.floor(random.nextExponential() * meanGap);
                next < members.size();
                next += 1 + Math.floor(random.nextExponential() * meanGap)) {
            members.get((int) next).alive = false;
        }
    }

    @Override
    public boolean isAlive(LivingPopulation.Count count) {
        return count.mated() || (count.females() > 0 && count.females() < count.size());
    }

    @Override
    public void probe(int size) {
        broods.probe(size);
    }

    @Override
    public Optional<String> whyHopeless(List<ReleaseGroup> groups, int target) {
        int all = groups.stream().mapToInt(ReleaseGroup::individuals).sum();
        boolean mated = groups.stream().anyMatch(group -> group.traits().isMated() && has(group, Sex.FEMALE));
        Predicate<Sex> present = sex -> groups.stream().anyMatch(group -> has(group, sex));
        Predicate<Sex> breeds =
                sex -> groups.stream().anyMatch(group -> has(group, sex) && age(group, sex) <= table.lastBreeding(sex));
        if (!mated && (all < 2 || !present.test(Sex.FEMALE) || !present.test(Sex.MALE))) {
            return Optional.of("those released are of one sex");
        }
        boolean anyBrood = breeds.test(Sex.FEMALE) && (mated || breeds.test(Sex.MALE)) && table.breedingShare() > 0;
        return anyBrood || all >= target ? Optional.empty() : Optional.of("those released can never breed");
    }

    private static boolean has(ReleaseGroup group, Sex sex) {
        return group.individuals() > 0 && group.females().orElse(-1) != (sex == Sex.FEMALE ? 0 : group.individuals());
    }

    private BrokenContract broken(String message) {
        return new BrokenContract("life_history", models.lifeHistory(), message);
    }
}
