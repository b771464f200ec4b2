package org.foothold.core.internal.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.foothold.api.PopulationDynamics;
import org.foothold.core.internal.config.Key;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Endpoint;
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

    private IdleInputs() {}

    /** Adds the notes of a run, whose cells have these {@code labelColumns}. */
    static void onRun(Notes notes, List<String> labelColumns) {
        onLateReleases(notes);
        onStartAtTarget(notes);
        onMethod(notes.cells(), cell -> cell.settings().method().simulates()).forEach(notes::add);
        onOutput(notes);
        onMarkers(notes);
        onAncestry(notes);
        for (int column = 0; column < labelColumns.size(); column++) {
            onSweptDynamics(notes, labelColumns.get(column), column);
        }
    }

    /** Notes releases that come too late for a horizon, whatever the founders are. */
    static void onLateReleases(Notes notes) {
        notes.addIn(
                cell -> cell.has(Feature.HORIZON) && hasLateRelease(cell),
                "a release has no effect, since it comes after the horizon. Move one of them.");
        notes.addIn(
                cell -> cell.endpoint() instanceof Endpoint.Horizon horizon
                        && cell.settings().releasedIn(horizon.time()) > 0,
                "a release comes at the horizon itself. Those individuals count towards"
                        + " success and diversity, even where all others have died. Move the horizon further out.");
    }

    /** Notes keys that do less to the ancestry of a population than they seem to, in a run or a plan. */
    static void onAncestry(Notes notes) {
        Predicate<Cell> bypassed =
                cell -> cell.models().needsIndividuals() && cell.models().hasOwnGenealogy();
        String pedigree = " With life_history or inbreeding_depression, genealogies follow the simulated pedigree.";
        notes.addIn(
                bypassed.and(cell -> !IdleModels.timesSource(cell)),
                "the model under genealogy has no effect." + pedigree + " Remove it.");
        notes.addIn(
                bypassed.and(IdleModels::timesSource),
                "the model under genealogy draws no genealogies, and gives only the time scale of the source."
                        + pedigree);
        notes.addIn(
                cell -> cell.settings().hasSource()
                        && (cell.models().depression() != null || cell.sourceSize() <= SMALL_SOURCE),
                "source_size has no effect on success, inbreeding or gene_diversity: the founders count as unrelated, however small their source is."
                        + " It limits how many can be taken, and sets the variation against which diversity is measured.");
    }

    private static void onStartAtTarget(Notes notes) {
        List<Cell> cells = notes.cells();
        notes.addIn(
                cell -> hasLateRelease(cell) && startsAtTarget(cell),
                "a release has no effect: the founders are at target_size already, so"
                        + " the sample is taken before it. Raise target_size, or let sample_after reach the release.");
        if (cells.stream().allMatch(IdleInputs::noTimePasses)) {
            notes.add("The founders are at target_size already, so no time passes, and dynamics and environment"
                    + (cells.stream().anyMatch(cell -> cell.models().depression() != null)
                            ? ", like inbreeding_depression,"
                            : "")
                    + " have no effect. To follow the population, raise target_size, or add a horizon.");
        }
    }

    private static boolean hasLateRelease(Cell cell) {
        return cell.settings().releases().stream()
                .anyMatch(release -> release.individuals() > 0
                        && release.time() > cell.endpoint().fixedTime());
    }

    static boolean noTimePasses(Cell cell) {
        return startsAtTarget(cell) && cell.endpoint().endsAtTarget();
    }

    private static boolean startsAtTarget(Cell cell) {
        ParameterTable table = cell.uncertainty();
        if (table != null) {
            return table.extremes().stream().allMatch(set -> startsAtTarget(cell.with(set)))
                    && startsAtTarget(cell.with(table.central()));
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
        Notes notes = new Notes(cells);
        boolean inPlan = cells.get(0).settings().forPlan();
        List<String> keys = Key.with(Key.Rule.IGNORED_BY_EXACT_METHOD).stream()
                .filter(key -> !inPlan || !Key.has(key, Key.Rule.IGNORED_BY_PLAN))
                .filter(key -> notes.isIdle(cell -> cell.isGiven(key), simulated))
                .toList();
        if (!keys.isEmpty()) {
            notes.add(String.join(", ", keys) + (keys.size() == 1 ? " has" : " have") + " no effect on the exact method"
                    + (inPlan ? ", which this plan uses." : ". To simulate too, write 'method: both'."));
        }
        notes.addIfIdle(
                simulated.and(given(Key.MAX_ATTEMPTS)),
                cell -> cell.has(Feature.TARGET) && !cell.has(Feature.EXACT_CONDITIONING),
                "max_attempts has no effect, since no failed population is discarded. Remove it.");
        Predicate<Cell> conditioned = simulated.and(given(Key.CONDITIONING));
        // In a plan, rejection also rules out the exact method.
        Predicate<Cell> acts = cell -> cell.has(Feature.TARGET) || (inPlan && cell.has(Feature.REJECTION));
        if (notes.isIdle(conditioned, acts)) {
            notes.add("conditioning has no effect with a horizon, which counts every population."
                    + (inPlan ? "" : " For values without sampling error, write 'method: exact'."));
        } else {
            notes.addIfIdle(
                    conditioned,
                    acts.and(cell -> !cell.models().needsIndividuals()),
                    "conditioning has no effect where individuals are simulated: failures are always discarded.");
        }
        return notes.texts();
    }

    private static void onOutput(Notes notes) {
        notes.addIfIdle(
                given(Key.MUTATION_RATE),
                cell -> cell.settings().hasSource(),
                "mutation_rate has no effect, since variation comes from the source. Add a source_size.");
        notes.addIfIdle(
                given(Key.EXPORT_REPLICATES),
                cell -> !cell.settings().export().isEmpty() || cell.settings().exportReplicates() == 0,
                "export_replicates has no effect without a format. Add one, such as 'export: newick'.");
        notes.addIfIdle(
                given(Key.EXPORT),
                cell -> cell.settings().exportReplicates() > 0,
                "export has no effect, since export_replicates is 0. Raise that.");
    }

    private static Predicate<Cell> given(Key key) {
        return cell -> cell.isGiven(key.word());
    }

    private static void onMarkers(Notes notes) {
        notes.addIn(
                given(Key.MARKERS).and(cell -> cell.markers().isEmpty()),
                "markers has no effect, since their variation comes from the source. Add a source_size.");
        notes.addIfIdle(
                cell -> cell.markers().isPresent(),
                IdleModels::usesMarkers,
                "markers has no effect on the exact method, which draws no genotypes.");
        notes.addIfIdle(
                given(Key.SOURCE_SAMPLE_SIZE),
                cell -> cell.markers().isPresent() || !cell.settings().export().isEmpty(),
                "source_sample_size has no effect without a source_size and markers, such as 'markers: snp'. Add what is missing.");
    }

    /** Catches, for any model, a swept parameter that another one switches off, as a growth rate of 0 does. */
    private static void onSweptDynamics(Notes notes, String key, int column) {
        if (!key.startsWith("dynamics.")) {
            return;
        }
        Map<ModelSpec<PopulationDynamics>, List<Double>> probes = new HashMap<>();
        Map<List<String>, Set<List<Double>>> byOtherLabels = new HashMap<>();
        for (Cell cell : notes.cells()) {
            List<String> others = new ArrayList<>(cell.labels());
            others.remove(column);
            byOtherLabels
                    .computeIfAbsent(others, unused -> new HashSet<>())
                    .add(probes.computeIfAbsent(cell.models().dynamics(), IdleInputs::probe));
        }
        if (byOtherLabels.size() < notes.cells().size()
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
