package org.foothold.core.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.api.CountTable;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.OffspringModel;
import org.foothold.api.PopulationDynamics;
import org.foothold.api.Reproduction;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** How a population of any size has its next generation, by its dynamics, offspring model and environment. */
public final class OneStepLaw {
    /**
     * A model must serve the growth factors within this number of standard deviations. If it refuses one beyond, which comes
     * once in a billion generations, that one is left out.
     */
    public static final double REQUIRED_DEVIATIONS = 6;

    /** Reproductions are kept for sizes below this. */
    private static final int KEPT_SIZES = 4096;

    /** Chance alone can take a population to about this size, whatever is expected of it. */
    private static final int SMALL_SIZES = 100;

    /** An expected size above this would exhaust the memory or an int. */
    private static final double LARGEST_EXPECTED_SIZE = 100.0 * Limits.POPULATION_SIZE;

    /** A law has ended once it has been negligible for its longest gap, and for this many numbers more. */
    public static final int SHORTEST_TAIL = 32;

    private final Parameters parameters;
    private final CountTable conditions;

    /** Filled on demand. Threads that race here make equal entries, and their final fields make that safe. */
    private final @Nullable Kept[] kept = new Kept[KEPT_SIZES];

    private record Kept(List<Reproduction> byCondition) {}

    /** All that the law depends on. Cells that differ in nothing else share one. */
    public record Parameters(
            ModelSpec<PopulationDynamics> dynamics,
            ModelSpec<OffspringModel> offspring,
            Scale scale,
            List<Settings.Condition> environment) {
        public static Parameters of(Cell cell) {
            List<Settings.Condition> possible = cell.settings().environment().stream()
                    .filter(condition -> condition.probability() > 0)
                    .toList();
            return new Parameters(
                    cell.models().dynamics(), cell.models().effectiveOffspring(), Scale.of(cell), possible);
        }
    }

    public OneStepLaw(Parameters parameters) {
        this.parameters = parameters;
        conditions = CountTable.ofWeights(parameters.environment().stream()
                .mapToDouble(Settings.Condition::probability)
                .toArray());
    }

    public Parameters parameters() {
        return parameters;
    }

    /** Returns the chances of the kinds of generation in {@link Parameters#environment}. */
    public CountTable conditions() {
        return conditions;
    }

    /** Tells whether some growth factor is lognormal, so that the environment has infinitely many states. */
    public boolean isContinuous() {
        return parameters.environment().stream().anyMatch(condition -> condition.sd() > 0);
    }

    /** Returns how {@code parents} individuals reproduce in each kind of generation, at its mean growth factor. */
    public List<Reproduction> reproductions(int parents) {
        Kept known = parents < KEPT_SIZES ? kept[parents] : null;
        if (known == null) {
            known = new Kept(parameters.environment().stream()
                    .map(condition -> reproduction(parents, condition.growthFactor()))
                    .toList());
            if (parents < KEPT_SIZES) {
                kept[parents] = known;
            }
        }
        return known.byCondition();
    }

    /** Asks the models for all that a run needs of them at one size, so that they can refuse it now. */
    public void probe(int parents) {
        reproductions(parents);
        for (Settings.Condition condition : parameters.environment()) {
            if (condition.sd() > 0) {
                reproduction(parents, growthFactor(condition, -REQUIRED_DEVIATIONS));
                reproduction(parents, growthFactor(condition, REQUIRED_DEVIATIONS));
            }
        }
    }

    /** Returns the growth factor whose logarithm lies {@code deviations} standard deviations above the mean logarithm. */
    public static double growthFactor(Settings.Condition condition, double deviations) {
        return condition.growthFactor() * Math.exp(condition.sd() * (deviations - condition.sd() / 2));
    }

    /** Returns the reproduction at such a growth factor, or nothing if the model refuses a far tail. */
    public Optional<Reproduction> reproduction(int parents, Settings.Condition condition, double deviations) {
        try {
            return Optional.of(reproduction(parents, growthFactor(condition, deviations)));
        } catch (BrokenContract refused) {
            if (Math.abs(deviations) <= REQUIRED_DEVIATIONS) {
                throw refused;
            }
            return Optional.empty();
        }
    }

    /** Returns a reproduction of a model that has an exact law as such. */
    public ExactReproduction exact(Reproduction reproduction, int parents) {
        if (reproduction instanceof ExactReproduction law) {
            return law;
        }
        throw broken("it gives an exact law at some sizes, but none at size " + parents);
    }

    /** Tells whether the offspring model has an exact law, as far as the smallest and the largest size show. */
    public boolean isExactUpTo(int largest) {
        return isExactAt(1) && isExactAt(Math.max(1, largest)) && isExactAt(firstFertileSize(largest));
    }

    private boolean isExactAt(int parents) {
        return reproductions(parents).stream().allMatch(ExactReproduction.class::isInstance);
    }

    /** The offspring model is not asked where no children are expected, so such sizes say nothing about it. */
    private int firstFertileSize(int largest) {
        int size = 1;
        while (size < Math.max(largest, SMALL_SIZES) && expectedSize(size) < Double.MIN_NORMAL) {
            size++;
        }
        return size;
    }

    /** Tells whether {@code parents} individuals are known to have no children, in any kind of generation. */
    public boolean isBarren(int parents) {
        return reproductions(parents).stream()
                .allMatch(reproduction -> reproduction instanceof ExactReproduction law
                        && law.probability(0) > 1 - 1e-12
                        && IntStream.rangeClosed(1, SHORTEST_TAIL + law.longestGap())
                                .allMatch(children -> law.probability(children) == 0));
    }

    /** Draws the environment and then the next generation's births, not conditioned on anything. */
    public Generation drawBirths(int parents, RandomGenerator random) {
        int kind = conditions.largest() == 0 ? 0 : conditions.draw(random);
        Settings.Condition condition = parameters.environment().get(kind);
        if (condition.sd() == 0) {
            return reproductions(parents).get(kind).draw(random);
        }
        Optional<Reproduction> reproduction = Optional.empty();
        while (reproduction.isEmpty()) {
            reproduction = reproduction(parents, condition, random.nextGaussian());
        }
        return reproduction.get().draw(random);
    }

    /** Returns the failure for an answer of the offspring model that its interface rules out. */
    public BrokenContract broken(String message) {
        return new BrokenContract("offspring", parameters.offspring(), message);
    }

    private Reproduction reproduction(int parents, double growthFactor) {
        double expected = expectedSize(parents) * growthFactor;
        if (expected < Double.MIN_NORMAL) {
            return Childless.INSTANCE;
        }
        if (expected > LARGEST_EXPECTED_SIZE) {
            throw new BrokenContract(
                    "dynamics",
                    parameters.dynamics(),
                    "at size " + parents + " the next generation is expected to have " + Numbers.rounded(expected, 3)
                            + " individuals" + inEnvironment(growthFactor) + ", beyond the limit of "
                            + Numbers.grouped((long) LARGEST_EXPECTED_SIZE)
                            + ". Lower the growth rate or the capacity");
        }
        try {
            return requireNonNull(
                    parameters.offspring().model().reproduction(parents, expected), "the reproduction is null");
        } catch (IllegalArgumentException e) {
            throw broken("at size " + parents + " it cannot give the expected " + Numbers.rounded(expected, 6)
                    + " children" + inEnvironment(growthFactor) + ": " + e.getMessage());
        }
    }

    private String inEnvironment(double growthFactor) {
        return growthFactor == 1
                ? ""
                : " (at a growth factor of " + Numbers.rounded(growthFactor, 3)
                        + (isContinuous() ? ", which environment.sd allows" : "") + ")";
    }

    /** Returns what the dynamics expect of the next generation, before the environment acts. */
    public double expectedSize(int parents) {
        if (parents == 0) {
            return 0;
        }
        double divisor = parameters.scale().divisor();
        return expectedSize(parameters.dynamics(), parents * divisor) / divisor;
    }

    /** Returns what dynamics expect at a size, and holds them to their contract. */
    public static double expectedSize(ModelSpec<PopulationDynamics> dynamics, double size) {
        double expected = dynamics.model().expectedSize(size);
        if (!(expected >= 0 && expected < Double.POSITIVE_INFINITY)) {
            throw new BrokenContract(
                    "dynamics",
                    dynamics,
                    "at size " + Numbers.full(size) + " its expected size is " + expected
                            + ", but must be a finite number, 0 or more");
        }
        return expected;
    }
}
