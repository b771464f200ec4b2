package org.foothold.api.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.foothold.api.AnnualCycle;
import org.foothold.api.CountTable;
import org.foothold.api.LifeHistory;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;
import org.foothold.api.Year;
import org.foothold.api.check.TrialPopulation.Brood;
import org.foothold.api.check.TrialPopulation.Outcome;

/** The contract of {@link LifeHistory}, tested on usual and odd populations that live by its plans. */
final class LifeHistoryCheck {
    private static final int ADULTS_OF_A_SEX = 20;
    private static final String USUAL = "From " + ADULTS_OF_A_SEX + " adults of each sex";
    private static final int TRIALS = 20;
    private static final int FEW_YEARS = 3;
    private static final int MANY_YEARS = 100;
    private static final double NEGLIGIBLE = 1e-300;
    private static final CountTable NO_YOUNG = CountTable.ofWeights(1);

    /** Females who pick at random avoid each other's males with a chance below exp(-x), if they are expected to meet x times. */
    private static final double CONVINCING_MEETINGS = 20;

    private final AnnualCycle cycle;
    private final LifeTable table;
    private final CountTable usualBrood;

    private LifeHistoryCheck(AnnualCycle cycle) {
        this.cycle = cycle;
        table = cycle.lifeTable();
        usualBrood = ProbabilityMass.tabulate(table.brood()::probability, NEGLIGIBLE, 0);
    }

    static void run(LifeHistory history, ProblemCollector collector) {
        collector.test("Asked for its cycle and its broods", () -> {
            LifeHistoryCheck check = new LifeHistoryCheck(history.cycle());
            if (collector.test(USUAL, () -> check.requireNoState(new LifeHistoryCheck(history.cycle())))) {
                check.run(collector);
            }
        });
    }

    private void run(ProblemCollector collector) {
        collector.test(USUAL, () -> live(usual(0), usualBrood, MANY_YEARS));
        edgeCases()
                .forEach((setting, arrivals) -> collector.test(setting, () -> {
                    for (int seed = 0; seed < TRIALS; seed++) {
                        live(arrivals.apply(empty(seed)), usualBrood, FEW_YEARS);
                    }
                }));
        collector.test("In a year that calls for no young", this::checkBroodsFollowTheCensus);
        if (!cycle.isModified()) {
            collector.test(USUAL, this::checkMatingSystem);
        }
    }

    /** Returns the first censuses of some trials, by the words that open the sentence which reports a problem. */
    private Map<String, UnaryOperator<TrialPopulation>> edgeCases() {
        Map<String, UnaryOperator<TrialPopulation>> cases = new LinkedHashMap<>();
        cases.put("With every age of both sexes", arrivals -> addEachAge(arrivals, true));
        cases.put("With nobody of breeding age", arrivals -> addEachAge(arrivals, false));
        cases.put("With females only", arrivals -> arrivals.addAdults(5, 0));
        cases.put("With males only", arrivals -> arrivals.addAdults(0, 5));
        cases.put("With one female alone", arrivals -> arrivals.addAdults(1, 0));
        cases.put("With one pair", arrivals -> arrivals.addAdults(1, 1));
        cases.put("With one male among females", arrivals -> arrivals.addAdults(10, 1));
        cases.put("With one female among males", arrivals -> arrivals.addAdults(1, 10));
        cases.put(
                "With a mated female alone",
                arrivals -> arrivals.addAdults(1, 0).mated());
        cases.put(
                "With mated females of every age",
                arrivals -> addEachAge(arrivals, true).mated());
        return cases;
    }

    private TrialPopulation addEachAge(TrialPopulation population, boolean breedersToo) {
        for (Sex sex : Sex.values()) {
            IntStream.rangeClosed(1, table.maxAge())
                    .filter(age -> breedersToo || age < table.firstBreeding(sex) || age > table.lastBreeding(sex))
                    .forEach(age -> population.add(1, sex, age));
        }
        return population;
    }

    private TrialPopulation empty(long seed) {
        return new TrialPopulation(cycle, new SplittableRandom(seed));
    }

    private TrialPopulation usual(long seed) {
        return empty(seed).addAdults(ADULTS_OF_A_SEX, ADULTS_OF_A_SEX);
    }

    /** As in a run, no year is planned for a population that has died out. */
    private static List<Outcome> live(TrialPopulation population, CountTable brood, int years) {
        List<Outcome> outcomes = new ArrayList<>();
        while (outcomes.size() < years && !population.isEmpty()) {
            outcomes.add(population.live(population.plan(brood)));
        }
        return outcomes;
    }

    private Outcome firstYear(long seed, CountTable brood) {
        return live(usual(seed), brood, 1).get(0);
    }

    /** Requires that a year depends on its census and the seed alone, and is not changed by planning another. */
    private void requireNoState(LifeHistoryCheck ofAnotherCycle) {
        for (int seed = 0; seed < TRIALS; seed++) {
            Outcome undisturbed = firstYear(seed, usualBrood);
            if (undisturbed.equals(firstYear(seed, usualBrood))
                    && !undisturbed.equals(firstYearAfterAnotherPlan(seed))) {
                throw new ContractViolation("planning a year changes an earlier plan, so it has state of its own."
                        + " Give each Year its own lists and values");
            }
        }
        DeterminismCheck.requireSameAnswers(seed -> live(usual(seed), usualBrood, FEW_YEARS));
        for (int seed = 0; seed < TRIALS; seed++) {
            if (!firstYear(seed, usualBrood).equals(ofAnotherCycle.firstYear(seed, usualBrood))) {
                throw new ContractViolation("two calls of cycle() give different rules, so it has randomness or state"
                        + " of its own. Draw only from the generator that is passed in");
            }
        }
    }

    private Outcome firstYearAfterAnotherPlan(long seed) {
        TrialPopulation population = usual(seed);
        Year plan = population.plan(usualBrood);
        Year unused = usual(~seed).plan(usualBrood);
        return population.live(plan);
    }

    /** Dynamics and the environment act through the census's brood, so a model that ignores it would ignore them. */
    private void checkBroodsFollowTheCensus() {
        List<Integer> usual = youngOfFirstYears(usualBrood);
        if (youngOfFirstYears(NO_YOUNG).equals(usual)
                && usualBrood.mean() > 0
                && usual.stream().anyMatch(young -> young > 0)) {
            throw new ContractViolation("its broods are those of any other year, so dynamics and growth factors would"
                    + " have no effect. Draw from Census.brood(), and not from the life table's");
        }
    }

    private List<Integer> youngOfFirstYears(CountTable brood) {
        return IntStream.range(0, TRIALS)
                .mapToObj(seed -> firstYear(seed, brood))
                .flatMap(outcome -> outcome.broods().stream())
                .map(Brood::young)
                .toList();
    }

    private void checkMatingSystem() {
        boolean shared = false;
        double expectedMeetings = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            List<Brood> broods = firstYear(seed, usualBrood).broods();
            shared |= broods.stream().map(Brood::father).distinct().count() < broods.size();
            expectedMeetings += broods.size() * (broods.size() - 1.0) / (2 * ADULTS_OF_A_SEX);
        }
        if (shared && table.isMonogamous()) {
            throw new ContractViolation("a male has several broods in one year, but the life table says monogamous."
                    + " Growth and the source's effective size would be derived wrongly");
        }
        if (!shared && !table.isMonogamous() && expectedMeetings > CONVINCING_MEETINGS) {
            throw new ContractViolation("no male ever has two broods in one year, but the life table says that each"
                    + " female picks any male. Build it with monogamous(true)");
        }
    }
}
