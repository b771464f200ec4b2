package org.foothold.core.internal.inspect;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foothold.api.InbreedingDepression;
import org.foothold.api.OffspringModel;
import org.foothold.api.Sex;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.engine.CellFailure;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ExpectedGrowth;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.StationaryPopulation;
import org.foothold.core.internal.model.VitalRates;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.TextTable;

/** What {@code validate} prints: an experiment's cells, and what its models imply. */
public final class Description {
    private static final int DIGITS = 6;

    private final List<String> lines = new ArrayList<>();

    private Description() {}

    /** Describes an experiment that has passed the preflight. */
    public static String of(Experiment experiment, List<String> notes, String file) {
        Description description = new Description();
        description.addCells(experiment);
        List<Cell> cells = experiment.cells();
        description.addEach(cells, Description::hasDynamics, ExpectedGrowth::of, Description::describeGrowth);
        description.addEach(
                cells,
                cell -> !cell.models().inYears(),
                cell -> cell.models().offspring(),
                Description::describeOffspring);
        description.addEach(
                cells,
                cell -> cell.models().inYears(),
                cell -> Map.entry(
                        cell.models().lifeHistory().orElseThrow(),
                        cell.settings().environment()),
                models -> describeLifeHistory(models.getKey(), models.getValue()));
        description.addEach(
                cells,
                cell -> cell.models().depression() != null,
                cell -> requireNonNull(cell.models().depression()),
                Description::describeDepression);
        experiment.genotypes().forEach(table -> description.add(GenotypeDescription.of(table)));
        notes.forEach(note -> description.add(List.of(note)));

        description.add(List.of(file + " is valid: " + cells.size() + (cells.size() == 1 ? " cell." : " cells.")));
        return String.join("\n", description.lines);
    }

    private void addCells(Experiment experiment) {
        lines.addAll(List.of(experiment.name(), ""));
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("cell", experiment.labelColumns(), "method"));
        for (Cell cell : experiment.cells()) {
            String method = ChoiceShape.word(cell.settings().method());
            rows.add(row(String.valueOf(cell.index() + 1), cell.labels(), method));
        }
        lines.addAll(TextTable.lines(rows));
    }

    private static List<String> row(String number, List<String> labels, String method) {
        return Streams.concat(Stream.of(number), labels.stream(), Stream.of(method))
                .toList();
    }

    private void add(List<String> paragraph) {
        lines.addAll(List.of("", String.join("\n  ", paragraph)));
    }

    private <T> void addEach(
            List<Cell> cells, Predicate<Cell> hasPart, Function<Cell, T> partOf, Function<T, List<String>> describe) {
        Set<T> seen = new HashSet<>();
        for (Cell cell : cells) {
            if (hasPart.test(cell) && seen.add(partOf.apply(cell))) {
                try {
                    add(describe.apply(partOf.apply(cell)));
                } catch (RuntimeException | LinkageError e) {
                    throw CellFailure.explain(cell, e);
                }
            }
        }
    }

    private static List<String> describeGrowth(ExpectedGrowth growth) {
        List<String> lines = new ArrayList<>();
        boolean varies = growth.longRunFactor() != growth.meanFactor();
        lines.add("Dynamics: " + growth.dynamics()
                + (growth.meanFactor() == 1 && !varies
                        ? ""
                        : ", times the environment's mean growth factor of "
                                + Numbers.rounded(growth.meanFactor(), DIGITS)));
        GrowthProfile expected = GrowthProfile.of(growth.expected());
        lines.add(sizes(expected));
        if (!expected.grows()) {
            lines.add("The population is not expected to grow at any size.");
        } else if (varies) {
            GrowthProfile longRun = GrowthProfile.of(growth.inTheLongRun());
            lines.add("Over many generations the geometric mean factor counts, "
                    + Numbers.rounded(growth.longRunFactor(), DIGITS) + ". It gives "
                    + (longRun.grows() ? sizes(longRun) : "no growth at any size") + ".");
        }
        return lines;
    }

    private static String sizes(GrowthProfile profile) {
        return "critical size: " + size(profile.criticalSize()) + "; equilibrium: " + size(profile.equilibrium());
    }

    private static String size(OptionalDouble size) {
        return size.isPresent() ? Numbers.rounded(size.getAsDouble(), DIGITS) : "none";
    }

    private static List<String> describeOffspring(ModelSpec<OffspringModel> offspring) {
        OffspringProfile profile = OffspringProfile.of(offspring);
        Estimate ratio = profile.varianceToMean();
        String ratioText = ratio.standardError() == 0
                ? Numbers.rounded(ratio.value(), DIGITS)
                : Numbers.rounded(ratio.value(), 3) + " (sampled; standard error "
                        + Numbers.rounded(ratio.standardError(), 2) + ")";
        return List.of(
                "Offspring: " + offspring,
                "drift strength c = " + Numbers.rounded(profile.driftStrength(), DIGITS) + "; Ne/N = "
                        + Numbers.rounded(profile.effectiveShare(), DIGITS)
                        + (profile.selfing() > 0
                                ? " (with selfing at " + Numbers.rounded(profile.selfing(), DIGITS) + ")"
                                : "")
                        + "; variance-to-mean ratio = "
                        + ratioText,
                profile.rulesOutRescaling()
                        ? "The ratio differs from N/Ne, so no rescaled Poisson model can match both its dynamics and its drift: an effective size alone does not describe it."
                        : "The ratio equals N/Ne, so a rescaled Poisson model is not ruled out. It may still be far off: to compare, add a scenario with 'rescale: effective-size'.");
    }

    private static boolean hasDynamics(Cell cell) {
        return cell.models()
                .lifeHistory()
                .map(models -> models.dynamics() != null)
                .orElse(true);
    }

    private static List<String> describeLifeHistory(LifeHistoryModels models, List<Settings.Condition> environment) {
        List<String> lines = new ArrayList<>(List.of("Life history: " + models.lifeHistory()));
        if (models.cycle().isModified()) {
            lines.add("This model changes the years of another. The numbers below, and the source's diversity,"
                    + " come from the life table without that change.");
        }
        StationaryPopulation stationary = models.stationary().orElse(null);
        if (stationary == null) {
            lines.add("Nobody breeds by these rates, so the population can only die out.");
            return lines;
        }
        double growth = VitalRates.of(models.table()).growth();
        lines.add("yearly growth: lambda = " + Numbers.rounded(growth, DIGITS) + " (r = "
                + Numbers.rounded(Math.log(growth), 4) + "), in a large population with no inbreeding and no bad years"
                + (models.dynamics() == null ? "" : "; the dynamics change the broods to give theirs"));
        double inEnvironment = models.ratesIn(environment).growth();
        if (models.dynamics() == null && Math.abs(inEnvironment - growth) > 1e-9) {
            lines.add("In its environment the mean size " + (inEnvironment < 1 ? "declines" : "grows")
                    + " by a factor of " + Numbers.rounded(inEnvironment, DIGITS)
                    + " a year. Where years differ, most populations do worse than the mean.");
        }
        if (VitalRates.of(models.table()).lacksMales(growth)) {
            lines.add("Adult males are fewer than females. Lambda allows for that, with pairs that "
                    + (models.table().hasLifelongPairs() ? "last for life." : "form anew each year."));
        }
        lines.add("At a constant size, held there by "
                + (models.dynamics() != null ? "the dynamics" : growth < 1 ? "larger broods" : "a capacity") + ":");
        lines.add("generation time = " + Numbers.rounded(stationary.generationTime(), 4) + " years; Ne/N = "
                + Numbers.rounded(stationary.effectiveShare(), 4) + ", where N counts all of age 1 or more");
        for (Sex sex : Sex.values()) {
            StationaryPopulation.Lifetime lifetime = stationary.lifetime(sex);
            lines.add("lifetime offspring of a " + ChoiceShape.word(sex) + ", both counted at age 1: mean "
                    + Numbers.rounded(lifetime.mean(), 4) + ", variance " + Numbers.rounded(lifetime.variance(), 4));
        }
        return lines;
    }

    private static List<String> describeDepression(ModelSpec<InbreedingDepression> depression) {
        // Such a child has two copies of each lethal of either grandparent with the chance 1/16.
        double left =
                depression.model().survival(0.25) * Math.exp(-depression.model().recessiveLethals() / 8);
        return List.of(
                "Inbreeding depression: " + depression,
                "The young of full siblings (F = 0.25) survive about " + Numbers.rounded(left, 3)
                        + " times as well as outbred young, before any purging.");
    }
}
