package org.foothold.core.internal.config;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.foothold.api.MarkerModel;
import org.foothold.api.SiteMarkerModel;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.CellModels;
import org.foothold.core.internal.model.Endpoint;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** Checks the keys of a cell against one another, each of which is valid on its own. */
record CellRules(Settings settings, Cell.Origin origin, Problems problems) {
    /** Lets 1/3 be typed as 0.3333333. */
    private static final double SUM_TOLERANCE = 1e-6;

    void check(Founders founders) {
        checkFounders(founders);
        int fixed = founders instanceof Founders.Fixed number ? number.count() : 0;
        checkReleases(fixed <= settings.available() ? fixed : 0);
        if (settings.endpoint() instanceof Endpoint.Target
                && !settings.sampleSize().isAll()
                && settings.sampleSize().most() > Math.max(settings.endpoint().size(), fixed)) {
            add("sample_size (" + settings.sampleSize().most()
                    + ") is larger than the population may be when it reaches target_size ("
                    + settings.endpoint().size()
                    + "). Sample fewer, or write 'sample_size: all'.");
        }
    }

    void checkOptions(ObjectNode canonical) {
        boolean horizon = settings.endpoint() instanceof Endpoint.Horizon;
        double sum = settings.environment().stream()
                .mapToDouble(Settings.Condition::probability)
                .sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            add("environment: the probabilities sum to " + Numbers.rounded(sum, 9) + ", but must sum to 1.");
        }
        if (settings.sourceSampleSize() > requireNonNullElse(settings.sourceSize(), Integer.MAX_VALUE)) {
            add("source_sample_size (" + settings.sourceSampleSize() + ") is larger than source_size ("
                    + settings.sourceSize() + "). Sample fewer.");
        }
        if (horizon && canonical.path("sample_after").asInt() > 0) {
            add("sample_after cannot be used with horizon, which says when the sample is taken. Remove one of them.");
        }
        if (horizon && settings.rescale() != Settings.Rescale.NONE) {
            add(
                    "rescale cannot be used with horizon: its founders are mixed among the populations that reach a target. Remove one of them.");
        }
    }

    /** Checks that each format has what it is to hold. */
    void checkExports(Optional<MarkerModel> markers) {
        boolean sites = markers.filter(SiteMarkerModel.class::isInstance).isPresent();
        for (Settings.ExportFormat format : settings.export()) {
            String name = "export: " + ChoiceShape.word(format);
            if (format.isByIndividual() && markers.isEmpty()) {
                add(name + " holds genotypes. Add markers, such as 'markers: snp'.");
            } else if (!sites && (format == Settings.ExportFormat.MS || format == Settings.ExportFormat.VCF)) {
                add(
                        name
                                + (markers.isEmpty()
                                        ? " holds mutations. Add a mutation_rate, such as 2.5e-5, or 'markers: snp'."
                                        : " holds sites, which these markers do not have. Export them as genepop or structure."));
            }
        }
        boolean genotypesOnly = settings.export().stream().allMatch(Settings.ExportFormat::isByIndividual);
        if (!settings.export().isEmpty()
                && !settings.hasSource()
                && (!genotypesOnly || markers.filter(MarkerModel::needsSource).isPresent())) {
            add("export: genealogies end in the source population. Add its source_size.");
        }
    }

    /** Checks which keys go with a life history. The {@code models} are missing if one of them was refused. */
    void checkLifeHistory(ObjectNode canonical, Optional<CellModels> models) {
        boolean years = canonical.has(Key.LIFE_HISTORY.word());
        checkTimes(years);
        if (!years) {
            refuseSexesAndAges();
        } else if (canonical.has(Key.OFFSPRING.word())) {
            add(
                    "offspring cannot be used with life_history, which takes its place. Remove it, or give it only in scenarios without a life history.");
        }
        models.flatMap(CellModels::lifeHistory)
                .ifPresent(history -> checkAges(history.table().maxAge()));
    }

    private void checkTimes(boolean years) {
        for (Settings.Release release : settings.releases()) {
            if ((years ? release.generation() : release.year()) != null) {
                add(
                        years
                                ? "releases: with a life history, time is counted in years. Write 'year' in place of 'generation'."
                                : "releases: without a life_history, time is counted in generations. Write 'generation' in place of 'year'.");
                return;
            } else if ((years ? release.year() : release.generation()) == null) {
                add("releases." + (years ? "year" : "generation")
                        + " is missing. Add it to each release; the founders arrive in 0.");
                return;
            }
        }
    }

    private void refuseSexesAndAges() {
        String remedy = " female_share, age and mated need a life_history. Add one, or remove them.";
        if (settings.released().needsLifeHistory()) {
            add("released:" + remedy);
        } else if (settings.releases().stream()
                .anyMatch(release -> release.traits(settings.released()).needsLifeHistory())) {
            add("releases:" + remedy);
        }
        if (settings.environment().stream().anyMatch(condition -> condition.survivalTimes() != 1)) {
            add("environment: survival_factor needs a life_history. In discrete generations, use growth_factor.");
        }
    }

    private void checkAges(int maxAge) {
        checkAge("released", settings.released().age(), maxAge);
        settings.releases().stream()
                .map(Settings.Release::age)
                .distinct()
                .forEach(age -> checkAge("releases", age, maxAge));
    }

    private void checkAge(String key, @Nullable Integer age, int maxAge) {
        if (age != null && age > maxAge) {
            add(key + ".age is " + age + ", but nobody passes the largest age of the life history (" + maxAge + ").");
        }
    }

    private void checkFounders(Founders founders) {
        String remedy = ". Take fewer, or enlarge the source.";
        if (founders instanceof Founders.Fixed fixed && fixed.count() > settings.available()) {
            add("founders (" + fixed.count() + ") cannot be more than " + available() + remedy);
        } else if (founders instanceof Founders.Drawn drawn) {
            double beyond = IntStream.rangeClosed(
                            settings.available() + 1, drawn.table().largest())
                    .mapToDouble(drawn.table()::probability)
                    .sum();
            if (beyond > SUM_TOLERANCE) {
                add("founders are more than " + available() + " with chance " + Numbers.rounded(beyond, 2) + remedy);
            }
        }
    }

    private void checkReleases(int founders) {
        List<Settings.Release> releases = settings.releases();
        for (int time : new TreeSet<>(Lists.transform(releases, Settings.Release::time))) {
            int individuals = settings.releasedIn(time) + (time == 0 ? founders : 0);
            if (individuals > settings.available()) {
                String when = (releases.get(0).year() == null ? "generation " : "year ") + time;
                add("releases: the release of " + individuals + " individuals in " + when
                        + (time == 0 ? ", with the founders," : "") + " is larger than " + available()
                        + ". Release fewer.");
            }
        }
    }

    private String available() {
        return Objects.equals(settings.sourceSize(), settings.available())
                ? "source_size (" + settings.sourceSize() + ")"
                : "the limit of " + Numbers.grouped(Limits.POPULATION_SIZE);
    }

    /** Adds a {@code problem} at the place of the key that is its first word. */
    private void add(String problem) {
        problems.add(origin.placeOf(problem.split("\\W", 2)[0]), problem);
    }
}
