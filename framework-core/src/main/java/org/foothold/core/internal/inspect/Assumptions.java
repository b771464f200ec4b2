package org.foothold.core.internal.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.Settings;

/** Lists an experiment's assumptions topic by topic, and finds for which cells each of them holds. */
public final class Assumptions {
    /** What no model takes into account. */
    public static final Assumption LEFT_OUT = Assumption.shared("Left out", AssumptionWording.leftOut(true, true));

    private static final String FOUNDERS = "Founders";
    private static final int MOST_CASES = 6;
    private static final int MOST_LABELS = 4;

    private final List<String> labelColumns;
    private final List<Cell> cells;

    private Assumptions(Experiment experiment) {
        labelColumns = experiment.labelColumns();
        cells = experiment.cells();
    }

    public static List<Assumption> ofRun(Experiment experiment) {
        Assumptions assumptions = new Assumptions(experiment);
        return assumptions.startingWith(assumptions.founders());
    }

    public static List<Assumption> ofPlan(Experiment experiment) {
        return new Assumptions(experiment)
                .startingWith(Assumption.shared(
                        FOUNDERS, "All are released at once, at the start. Their number is what the plan finds."));
    }

    private List<Assumption> startingWith(Assumption founders) {
        boolean anyYears = cells.stream().anyMatch(cell -> cell.models().inYears());
        boolean anyDepression = cells.stream().anyMatch(cell -> cell.models().depression() != null);
        List<Assumption> all = new ArrayList<>();
        if (cells.stream().anyMatch(Cell::isUncertain)) {
            all.add(topic(
                    "Uncertainty", cell -> Optional.ofNullable(cell.uncertainty()), AssumptionWording::uncertainty));
        }
        all.add(founders);
        if (anyYears) {
            all.add(topic("Sexes and ages", Assumptions::releasedByAge, AssumptionWording::sexesAndAges));
        }
        all.addAll(List.of(
                ofSetting("Later releases", Settings::releases, AssumptionWording::releases),
                ofSetting(
                        "Survival of release", settings -> settings.released().survival(), AssumptionWording::survival),
                topic("Growth", AssumptionWording.Growth::of, AssumptionWording::growth),
                topic(anyYears ? "Life history" : "Mating", Assumptions::breeding, AssumptionWording::summary),
                topic(
                        "Environment",
                        cell -> Map.entry(
                                cell.models().inYears(), cell.settings().environment()),
                        kinds -> kinds.getKey()
                                ? AssumptionWording.years(kinds.getValue())
                                : AssumptionWording.environment(kinds.getValue())),
                ofSetting("Site", Settings::suitableSites, AssumptionWording::site),
                ofSetting("Source", settings -> Optional.ofNullable(settings.sourceSize()), AssumptionWording::source),
                ofSetting("Genetic sample", Settings::sampleSize, AssumptionWording::sample)));
        if (anyDepression) {
            all.add(ofModel(
                    "Inbreeding depression",
                    cell -> Optional.ofNullable(cell.models().depression())));
        }
        if (cells.stream().anyMatch(cell -> cell.markers().isPresent())) {
            all.add(ofModel("Markers", Cell::markers));
        }
        if (cells.stream().anyMatch(cell -> cell.sourceSample() > 0)) {
            all.add(topic("Sample of the source", Cell::sourceSample, AssumptionWording::sourceSample));
        }
        if (cells.stream().anyMatch(cell -> cell.has(Feature.RESCALE))) {
            all.add(ofSetting("Rescaling", Settings::rescale, AssumptionWording::rescaling));
        }
        boolean anyGenerations = cells.stream().anyMatch(cell -> !cell.models().inYears());
        all.add(Assumption.shared(LEFT_OUT.topic(), AssumptionWording.leftOut(anyGenerations, !anyDepression)));
        return List.copyOf(all);
    }

    private static Optional<Settings.Released> releasedByAge(Cell cell) {
        return cell.models().lifeHistory().map(unused -> cell.settings().released());
    }

    private static ModelSpec<?> breeding(Cell cell) {
        return cell.models().breeding() instanceof LifeHistoryModels models
                ? models.lifeHistory()
                : cell.models().offspring();
    }

    /** A sweep of the founders is told as its range, since a case for each number would only repeat that number. */
    private Assumption founders() {
        if (labelColumns.contains("founders")
                && cells.stream().allMatch(cell -> cell.founders() instanceof Founders.Fixed)) {
            IntSummaryStatistics counts =
                    cells.stream().mapToInt(cell -> (int) cell.meanFounders()).summaryStatistics();
            return Assumption.shared(FOUNDERS, AssumptionWording.founders(counts.getMin(), counts.getMax()));
        }
        return topic(FOUNDERS, Cell::founders, AssumptionWording::founders);
    }

    private <T> Assumption ofModel(String topic, Function<Cell, Optional<ModelSpec<T>>> model) {
        return topic(topic, model, spec -> spec.map(AssumptionWording::summary).orElse("None."));
    }

    private <T> Assumption ofSetting(String topic, Function<Settings, T> setting, Function<T, String> wording) {
        return topic(topic, cell -> setting.apply(cell.settings()), wording);
    }

    /** Makes a case of each distinct value that the cells have for some part of their model. */
    private <T> Assumption topic(String topic, Function<Cell, T> part, Function<T, String> wording) {
        List<T> parts = cells.stream().map(part).toList();
        List<Integer> deciding = decidingColumns(parts);
        Map<T, Set<List<String>>> labelsByPart = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            labelsByPart
                    .computeIfAbsent(parts.get(i), key -> new LinkedHashSet<>())
                    .add(pick(cells.get(i).labels(), deciding));
        }
        List<Assumption.Case> cases = labelsByPart.entrySet().stream()
                .limit(MOST_CASES)
                .map(entry -> new Assumption.Case(
                        wording.apply(entry.getKey()),
                        entry.getValue().stream().limit(MOST_LABELS).toList(),
                        Math.max(0, entry.getValue().size() - MOST_LABELS)))
                .toList();
        return new Assumption(topic, pick(labelColumns, deciding), cases, labelsByPart.size() - cases.size());
    }

    /** Returns the positions of the label columns that are needed to tell which of the parts a cell has. */
    private List<Integer> decidingColumns(List<?> parts) {
        List<Integer> columns = IntStream.range(0, labelColumns.size()).boxed().toList();
        for (int column : columns) {
            List<Integer> others =
                    columns.stream().filter(other -> other != column).toList();
            if (decide(others, parts)) {
                columns = others;
            }
        }
        return columns;
    }

    private boolean decide(List<Integer> columns, List<?> parts) {
        Map<List<String>, Object> seen = new HashMap<>();
        return IntStream.range(0, cells.size())
                .allMatch(i -> seen.computeIfAbsent(pick(cells.get(i).labels(), columns), key -> parts.get(i))
                        .equals(parts.get(i)));
    }

    private static List<String> pick(List<String> texts, List<Integer> positions) {
        return positions.stream().map(texts::get).toList();
    }
}
