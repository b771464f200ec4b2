package org.foothold.core.internal.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foothold.api.PopulationDynamics;
import org.foothold.core.internal.config.Key;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.ParameterTable;

/** Finds inputs that have no effect on the results, and says what to write instead. */
public final class IdleInputs {
    /** Two dynamics that expect the same at all these sizes are taken to be the same. */
    private static final List<Double> PROBED_SIZES = List.of(1.0, 2.0, 3.0, 7.0, 20.0, 60.0, 200.0, 1e3, 1e4, 1e5, 1e6);

    /** Founders from a source of at most this size are noticeably related. */
    private static final int SMALL_SOURCE = 100;

    private final List<Cell> cells;
    private final List<String> notes = new ArrayList<>();

    private IdleInputs(List<Cell> cells) {
        this.cells = cells;
    }

    static List<String> notes(Experiment experiment) {
        IdleInputs inputs = new IdleInputs(experiment.cells());
        inputs.checkSchedule();
        inputs.notes.addAll(
                onMethod(inputs.cells, cell -> cell.settings().method().simulates()));
        inputs.checkOutput();
        inputs.checkMarkers();
        inputs.notes.addAll(onAncestry(inputs.cells));
        for (int column = 0; column < experiment.labelColumns().size(); column++) {
            inputs.checkSweptDynamics(experiment.labelColumns().get(column), column);
        }
        return inputs.notes;
    }

    /** Returns the notes on releases that come too late for a horizon, whatever the founders are. */
    static List<String> onLateReleases(List<Cell> cells) {
        List<Cell> withHorizon =
                cells.stream().filter(cell -> cell.has(Feature.HORIZON)).toList();
        List<Cell> beyond = withHorizon.stream()
                .filter(cell -> hasReleaseAfter(cell, cell.endpoint().fixedTime()))
                .toList();
        List<Cell> at = withHorizon.stream()
                .filter(cell -> cell.settings().releasedIn(cell.endpoint().fixedTime()) > 0)
                .toList();
        List<String> notes = new ArrayList<>();
        if (!beyond.isEmpty()) {
            notes.add(Advice.in(beyond, cells)
                    + "a release has no effect, since it comes after the horizon. Move one of them.");
        }
        if (!at.isEmpty()) {
            notes.add(Advice.in(at, cells) + "a release comes at the horizon itself. Those individuals count towards"
                    + " success and diversity, even where all others have died. Move the horizon further out.");
        }
        return notes;
    }

    /** Returns the notes on keys that do less to the ancestry of a population than they seem to, in a run or a plan. */
    static List<String> onAncestry(List<Cell> cells) {
        Predicate<Cell> bypassed =
                cell -> cell.models().needsIndividuals() && cell.models().hasOwnGenealogy();
        String pedigree = " With life_history or inbreeding_depression, genealogies follow the simulated pedigree.";
        return Stream.of(
                        noteOn(
                                cells,
                                bypassed.and(cell -> !IdleModels.timesSource(cell)),
                                "the model under genealogy has no effect." + pedigree + " Remove it."),
                        noteOn(
                                cells,
                                bypassed.and(IdleModels::timesSource),
                                "the model under genealogy draws no genealogies, and gives only the time scale of the source."
                                        + pedigree),
                        noteOn(
                                cells,
                                cell -> cell.settings().hasSource()
                                        && (cell.models().depression() != null || cell.sourceSize() <= SMALL_SOURCE),
                                "source_size has no effect on success, inbreeding or gene_diversity: the founders count as unrelated, however small their source is."
                                        + " It limits how many can be taken, and sets the variation against which diversity is measured."))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> noteOn(List<Cell> cells, Predicate<Cell> concerned, String note) {
        List<Cell> some = cells.stream().filter(concerned).toList();
        return some.isEmpty() ? Optional.empty() : Optional.of(Advice.in(some, cells) + note);
    }

    private void checkSchedule() {
        notes.addAll(onLateReleases(cells));
        List<Cell> late = cells.stream()
                .filter(cell -> startsAtTarget(cell)
                        && hasReleaseAfter(cell, cell.endpoint().fixedTime()))
                .toList();
        if (!late.isEmpty()) {
            notes.add(Advice.in(late, cells) + "a release has no effect: the founders are at target_size already, so"
                    + " the sample is taken before it. Raise target_size, or let sample_after reach the release.");
        }
        if (cells.stream().allMatch(IdleInputs::noTimePasses)) {
            notes.add("The founders are at target_size already, so no time passes, and dynamics and environment"
                    + (cells.stream().anyMatch(cell -> cell.models().depression() != null)
                            ? ", like inbreeding_depression,"
                            : "")
                    + " have no effect. To follow the population, raise target_size, or add a horizon.");
        }
    }

    private static boolean hasReleaseAfter(Cell cell, int generation) {
        return cell.settings().releases().stream()
                .anyMatch(release -> release.individuals() > 0 && release.time() > generation);
    }

    static boolean noTimePasses(Cell cell) {
        return startsAtTarget(cell) && cell.endpoint().endsAtTarget();
    }

    private static boolean startsAtTarget(Cell cell) {
        ParameterTable table = cell.uncertainty();
        if (table != null) {
            return table.extremes().stream().allMatch(set -> startsAtTarget(cell.with(set))) && startsAtTarget(cell.with(table.central()));
        }
        return cell.has(Feature.TARGET)
                && !cell.settings().forPlan()
                && cell.settings().released().survival() == 1
                && !cell.settings().released().areOfOneSex()
                && cell.founders() instanceof Founders.Fixed fixed
                && cell.settings().survivorsIn(0) == cell.settings().releasedIn(0)
                && fixed.count() + cell.settings().releasedIn(0)
                        >= cell.endpoint().size();
    }

    /**
     * Returns the notes on keys that the method of their cells has no use for. A key that is idle in some cells only is
     * fine: it was written for the others.
     *
     * @param simulated tells whether a cell is simulated, which a plan knows only at its end
     */
    public static List<String> onMethod(List<Cell> cells, Predicate<Cell> simulated) {
        List<Cell> ofSimulation = cells.stream().filter(simulated).toList();
        List<String> keys = Key.with(Key.Rule.IGNORED_BY_EXACT_METHOD).stream()
                .filter(key -> !cells.get(0).settings().forPlan() || !Key.has(key, Key.Rule.IGNORED_BY_PLAN))
                .filter(key -> isIdle(cells, key, simulated))
                .toList();
        List<String> notes = new ArrayList<>();
        if (!keys.isEmpty()) {
            notes.add(String.join(", ", keys) + (keys.size() == 1 ? " has" : " have") + " no effect on the exact method"
                    + (cells.get(0).settings().forPlan()
                            ? ", which this plan uses."
                            : ". To simulate too, write 'method: both'."));
        }
        if (isIdle(
                ofSimulation,
                "max_attempts",
                cell -> cell.has(Feature.TARGET) && !cell.has(Feature.EXACT_CONDITIONING))) {
            notes.add("max_attempts has no effect, since no failed population is discarded. Remove it.");
        }
        if (isIdle(ofSimulation, "conditioning", cell -> cell.has(Feature.TARGET))) {
            notes.add(
                    "conditioning has no effect with a horizon, which counts every population. For values without sampling error, write 'method: exact'.");
        } else if (isIdle(ofSimulation, "conditioning", cell -> !cell.models().needsIndividuals())) {
            notes.add("conditioning has no effect where individuals are simulated: failures are always discarded.");
        }
        return notes;
    }

    private void checkOutput() {
        if (isIdle(cells, "mutation_rate", cell -> cell.settings().hasSource())) {
            notes.add("mutation_rate has no effect, since variation comes from the source. Add a source_size.");
        }
        if (isIdle(
                cells,
                "export_replicates",
                cell -> !cell.settings().export().isEmpty() || cell.settings().exportReplicates() == 0)) {
            notes.add("export_replicates has no effect without a format. Add one, such as 'export: newick'.");
        }
        if (isIdle(cells, "export", cell -> cell.settings().exportReplicates() > 0)) {
            notes.add("export has no effect, since export_replicates is 0. Raise that.");
        }
    }

    /** Tells whether some of the {@code cells} are given a {@code key}, and none of those has a use for it. */
    private static boolean isIdle(List<Cell> cells, String key, Predicate<Cell> uses) {
        List<Cell> having = cells.stream().filter(cell -> cell.isGiven(key)).toList();
        return !having.isEmpty() && having.stream().noneMatch(uses);
    }

    private void checkMarkers() {
        List<Cell> named = cells.stream()
                .filter(cell ->
                        cell.models().markers() != null && cell.settings().mutationRate() == null)
                .toList();
        List<Cell> idle = named.stream()
                .filter(cell -> cell.markers().isEmpty() && !cell.settings().forPlan())
                .toList();
        if (!idle.isEmpty()) {
            notes.add(Advice.in(idle, cells)
                    + "markers has no effect, since their variation comes from the source. Add a source_size.");
        }
        List<Cell> marked =
                cells.stream().filter(cell -> cell.markers().isPresent()).toList();
        if (!marked.isEmpty() && marked.stream().noneMatch(IdleModels::usesMarkers)) {
            notes.add("markers has no effect on the exact method, which draws no genotypes.");
        }
        List<Cell> sampling = cells.stream()
                .filter(cell -> cell.settings().sourceSampleSize() > 0)
                .toList();
        if (!sampling.isEmpty()
                && sampling.stream()
                        .allMatch(cell -> cell.markers().isEmpty()
                                && cell.settings().export().isEmpty())) {
            notes.add(
                    "source_sample_size has no effect without a source_size and markers, such as 'markers: snp'. Add what is missing.");
        }
    }

    /** Catches, for any model, a swept parameter that another one switches off, as a growth rate of 0 does. */
    private void checkSweptDynamics(String key, int column) {
        if (!key.startsWith("dynamics.")) {
            return;
        }
        Map<ModelSpec<PopulationDynamics>, List<Double>> probes = new HashMap<>();
        Map<List<String>, Set<List<Double>>> byOtherLabels = new HashMap<>();
        for (Cell cell : cells) {
            List<String> others = new ArrayList<>(cell.labels());
            others.remove(column);
            byOtherLabels
                    .computeIfAbsent(others, unused -> new HashSet<>())
                    .add(probes.computeIfAbsent(cell.models().dynamics(), IdleInputs::probe));
        }
        if (byOtherLabels.size() < cells.size()
                && byOtherLabels.values().stream().allMatch(seen -> seen.size() == 1)) {
            notes.add("The sweep of " + key + " seems to have no effect: its values give the same growth at every size"
                    + " tried. Check the other parameters of the dynamics, such as a growth rate of 0.");
        }
    }

    private static List<Double> probe(ModelSpec<PopulationDynamics> dynamics) {
        return PROBED_SIZES.stream()
                .map(size -> GrowthProfile.offspringPerIndividual(dynamics.model(), size))
                .toList();
    }
}
