package org.foothold.core.internal.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.foothold.api.PopulationDynamics;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ExpectedGrowth;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.ParameterTable;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** Says each part of a cell's model in a biologist's words. */
final class AssumptionWording {
    private static final int DIGITS = 3;
    private static final int MOST_LISTED = 6;

    /** The fastest growth is sought among sizes that differ by this factor. */
    private static final double SIZE_STEP = 1.02;

    /** Where growth never ends, the fastest is sought up to this size. */
    private static final double LARGEST_SIZE = 1e6;

    private AssumptionWording() {}

    /** The dynamics, and the mean factor by which the environment multiplies them. */
    record Growth(ModelSpec<PopulationDynamics> dynamics, double meanFactor, boolean inYears) {
        static Growth of(Cell cell) {
            return new Growth(
                    cell.models().dynamics(),
                    ExpectedGrowth.of(cell).meanFactor(),
                    cell.models().inYears());
        }
    }

    static String founders(Founders founders) {
        if (founders instanceof Founders.Drawn drawn) {
            return "Their number is left to chance, with a mean of "
                    + number(drawn.table().mean()) + ". " + model(drawn.distribution());
        }
        int count = ((Founders.Fixed) founders).count();
        return founders(count, count);
    }

    static String founders(int fewest, int most) {
        return (fewest < most ? "From " + Numbers.grouped(fewest) + " to " : "") + Numbers.counted(most, "individual")
                + ", released at the start.";
    }

    static String releases(List<Settings.Release> releases) {
        List<String> each = releases.stream()
                .filter(release -> release.individuals() > 0)
                .sorted(Comparator.comparingInt(Settings.Release::time))
                .map(release -> Numbers.counted(release.individuals(), "individual")
                        + (release.year() == null ? " in generation " : " in year ")
                        + release.time()
                        + inBrackets(release))
                .toList();
        return each.isEmpty() ? "None." : listed(each) + ".";
    }

    static String survival(double survival) {
        return survival == 1
                ? "Every individual survives its release."
                : "Each individual survives its release with a chance of " + percent(survival) + ".";
    }

    /** Returns what a release says of its own individuals. */
    private static String inBrackets(Settings.Release release) {
        List<String> own = traits(release.femaleShare(), release.age(), release.mated());
        if (release.survival() != null) {
            own.add(percent(release.survival()) + " survive");
        }
        return own.isEmpty() ? "" : " (" + String.join(", ", own) + ")";
    }

    private static List<String> traits(@Nullable Double femaleShare, @Nullable Integer age, @Nullable Boolean mated) {
        List<String> traits = new ArrayList<>();
        if (femaleShare != null) {
            traits.add(percent(femaleShare) + " female");
        }
        if (age != null) {
            traits.add("aged " + age);
        }
        if (mated != null) {
            traits.add(mated ? "females mated" : "females unmated");
        }
        return traits;
    }

    static String sexesAndAges(Optional<Settings.Released> released) {
        return released.map(all -> (all.femaleShare() == null
                                ? "Sexes fall by chance"
                                : percent(all.femaleShare()) + " are female")
                        + ". All are " + (all.age() == null ? "just old enough to breed" : "aged " + all.age()) + "."
                        + (all.isMated() ? " Females arrive mated." : ""))
                .orElse("They are not modelled.");
    }

    static String growth(Growth growth) {
        PopulationDynamics expected =
                size -> growth.meanFactor() * growth.dynamics().model().expectedSize(size);
        if (growth.inYears()) {
            return "With enough mates and no inbreeding, the population " + course(expected, "year") + ". "
                    + (growth.dynamics().type().kind() == Kind.DYNAMICS
                            ? model(growth.dynamics())
                            : "This follows from the life history.");
        }
        return (growth.meanFactor() == 1 ? "The" : "In the average environment, the") + " population "
                + course(expected, "generation") + ". " + model(growth.dynamics());
    }

    private static String course(PopulationDynamics expected, String unit) {
        GrowthProfile profile = GrowthProfile.of(expected);
        double end = profile.equilibrium().orElse(LARGEST_SIZE);
        double fastest = DoubleStream.iterate(1, size -> size <= end, size -> size * SIZE_STEP)
                .map(size -> GrowthProfile.offspringPerIndividual(expected, size))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (fastest <= 1) {
            return "is not expected to grow at any size";
        }
        String growing = "by up to " + Numbers.rounded(100 * (fastest - 1), 2) + "% a " + unit + ", "
                + (profile.equilibrium().isPresent() ? "levelling off at " + size(end) : "without a limit");
        return profile.criticalSize().isPresent()
                ? "is expected to decline below a critical size of "
                        + size(profile.criticalSize().getAsDouble()) + " (an Allee effect), and above it to grow "
                        + growing
                : "has no critical size, and is expected to grow " + growing;
    }

    static String summary(ModelSpec<?> model) {
        return model.type().summary() + " " + model(model);
    }

    /** Returns what no cell has, or not every cell. */
    static String leftOut(boolean discreteGenerations, boolean noDepression) {
        return (discreteGenerations
                        ? "Without a life history, generations are discrete: adults breed once and are replaced, so a generation need not be a year. "
                        : "")
                + (noDepression
                        ? "There is no inbreeding depression, so where inbreeding does harm, the chance of success is lower than given here. "
                        : "")
                + "Nothing adapts, and there is one population in one place.";
    }

    static String years(List<Settings.Condition> environment) {
        List<String> kinds = environment.stream()
                .filter(condition -> condition.probability() > 0)
                .map(condition -> "broods are multiplied by " + factor(condition) + " and survival by "
                        + Numbers.rounded(condition.survivalTimes(), 6) + " in " + percent(condition.probability())
                        + " of years")
                .toList();
        return environment.equals(List.of(Settings.Condition.NEUTRAL))
                ? "Years differ only as far as the life history says."
                : "Years come independently: "
                        + String.join("; ", kinds.subList(0, Math.min(kinds.size(), MOST_LISTED)))
                        + (kinds.size() > MOST_LISTED ? "; and so on." : ".");
    }

    static String rescaling(Settings.Rescale rescale) {
        return rescale == Settings.Rescale.NONE
                ? "None."
                : "A Poisson model of effective sizes stands in for the model of mating.";
    }

    static String environment(List<Settings.Condition> environment) {
        List<Settings.Condition> possible = environment.stream()
                .filter(condition -> condition.probability() > 0)
                .toList();
        if (possible.size() > 1) {
            List<String> kinds = possible.stream()
                    .map(condition -> "by " + factor(condition) + " in " + percent(condition.probability()))
                    .toList();
            return "Good and bad generations come independently. The expected size is multiplied " + listed(kinds)
                    + " of them.";
        }
        Settings.Condition only = possible.get(0);
        if (only.sd() > 0) {
            return "It varies independently between generations. The expected size is multiplied by " + factor(only)
                    + ".";
        }
        return only.growthFactor() == 1
                ? "Constant: there are no good or bad generations."
                : "Constant. The expected size is multiplied by " + factor(only) + " in every generation.";
    }

    private static String factor(Settings.Condition condition) {
        String mean = Numbers.rounded(condition.growthFactor(), 6);
        return condition.sd() == 0
                ? mean
                : "a lognormal factor (mean " + mean + ", standard deviation of its logarithm "
                        + Numbers.rounded(condition.sd(), 6) + ")";
    }

    static String site(double suitable) {
        return suitable == 1
                ? "It is certain to suit the species."
                : "It suits the species with a chance of " + percent(suitable) + "; otherwise the release fails.";
    }

    static String source(Optional<Integer> size) {
        return size.map(count -> "Those released are a random sample from a population of "
                        + Numbers.counted(count, "individual") + ".")
                .orElse(
                        "None is modelled: those released are unrelated, and not inbred unless they come from selfing.");
    }

    static String sample(Settings.SampleSize sample) {
        return sample.isAll()
                ? "The whole population."
                : Numbers.counted(sample.most(), "individual") + ", drawn at random.";
    }

    static String sourceSample(int individuals) {
        return individuals == 0
                ? "None."
                : Numbers.counted(individuals, "individual") + ", drawn at random at the same time.";
    }

    private static String model(ModelSpec<?> model) {
        String parameters = model.parameters().entrySet().stream()
                .map(entry -> entry.getKey().replace('_', ' ').replace('.', ' ') + " " + entry.getValue())
                .collect(Collectors.joining(", "));
        return "Model: " + model.type().name() + (parameters.isEmpty() ? "" : " (" + parameters + ")") + ".";
    }

    private static String listed(List<String> items) {
        List<String> shown = new ArrayList<>(items.subList(0, Math.min(items.size(), MOST_LISTED)));
        if (shown.size() < items.size()) {
            shown.add("so on for " + (items.size() - shown.size()) + " more");
        }
        String last = shown.remove(shown.size() - 1);
        return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
    }

    private static String size(double size) {
        return size < 100 ? number(size) : Numbers.grouped(Math.round(size));
    }

    private static String percent(double share) {
        return Numbers.rounded(100 * share, 6) + "%";
    }

    private static String number(double value) {
        return Numbers.rounded(value, DIGITS);
    }

    static String uncertainty(Optional<ParameterTable> uncertainty) {
        return uncertainty
                .filter(table -> !table.keys().isEmpty())
                .map(table -> "Results are averaged over "
                        + Numbers.counted(table.sets().size(), "set") + " of "
                        + String.join(", ", table.keys()) + " from " + table.name()
                        + ". The assumptions below and the figure of growth show the set in the middle, which is on line "
                        + table.central().place().line() + ".")
                .orElse("None: every value is taken as known.");
    }
}
