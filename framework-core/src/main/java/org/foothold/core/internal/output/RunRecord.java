package org.foothold.core.internal.output;

import static java.util.Objects.requireNonNullElseGet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.inspect.Assumption;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.FigureOptions;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Checksum;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.TimeColumn;
import org.jspecify.annotations.Nullable;

/**
 * The content of run.json. It holds no time and no path of the machine, so equal runs write equal bytes.
 *
 * @param engine the code other than the models that computed the results; empty if they come from format 1
 * @param java every Java that computed some of them
 * @param complete whether all that the run is to write, but for the report, has been written
 * @param fingerprint see {@link Experiment#fingerprint}
 * @param experiment the experiment file with its overrides and defaults
 * @param plugins the jars of the models that were used
 * @param assumptions in words, so that the report needs no model
 * @param columns the measured ones of summary.csv, so that its tables and report need no measure
 * @param overTimeColumns likewise of over_time.csv; empty without a horizon
 * @param growth the curves of the first few distinct dynamics
 */
public record RunRecord(
        int formatVersion,
        String footholdVersion,
        List<Checksum> engine,
        List<String> java,
        boolean complete,
        Shard shard,
        long seed,
        String fingerprint,
        ObjectNode experiment,
        List<Checksum> plugins,
        List<Checksum> dataFiles,
        List<String> citations,
        List<String> notes,
        List<Assumption> assumptions,
        List<String> labelColumns,
        List<Column> columns,
        List<TimeColumn> overTimeColumns,
        FigureOptions figures,
        List<CellInfo> cells,
        List<GrowthCurve> growth)
        implements Provenance {
    public static final int FORMAT_VERSION = 2;

    /** Releases before 0.3.0 did not record their columns over time, which were always the same. */
    public RunRecord {
        overTimeColumns = requireNonNullElseGet(overTimeColumns, RunRecord::releasedTimeColumns);
    }

    private static List<TimeColumn> releasedTimeColumns() {
        try (InputStream json = RunRecord.class.getResourceAsStream("release-0.2.0-over-time.json")) {
            return List.of(Json.MAPPER.readValue(json, TimeColumn[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * What the tables and figures need to know of a cell.
     *
     * @param stream cells in which it is equal have the same simulated populations
     * @param baseline the position of the cell that it is compared with, from 0
     * @param replicates those asked for; 0 if it is not simulated
     * @param sizeDivisor c if it is rescaled, and otherwise 1
     * @param targetSize after any rescaling
     * @param criticalSize of its dynamics, before any rescaling
     * @param growthCurve the position of the curve of its dynamics, if that was kept
     * @param attempts populations started, if rejection was used
     */
    public record CellInfo(
            List<String> labels,
            String stream,
            @Nullable Integer baseline,
            boolean exact,
            int replicates,
            int loci,
            double driftStrength,
            double sizeDivisor,
            int targetSize,
            SuccessCriterion success,
            boolean releases,
            boolean mutations,
            List<String> export,
            int exportReplicates,
            boolean perReplicate,
            @Nullable Double criticalSize,
            @Nullable Integer growthCurve,
            @Nullable Long attempts) {
        public @Nullable Integer horizon() {
            return success.horizon();
        }

        /** Tells whether it is simulated by exact conditioning, which computes the chance of success. */
        public boolean conditionedExactly() {
            return replicates > 0 && horizon() == null && attempts == null;
        }

        CellInfo withAttempts(long count) {
            return new CellInfo(
                    labels,
                    stream,
                    baseline,
                    exact,
                    replicates,
                    loci,
                    driftStrength,
                    sizeDivisor,
                    targetSize,
                    success,
                    releases,
                    mutations,
                    export,
                    exportReplicates,
                    perReplicate,
                    criticalSize,
                    growthCurve,
                    count == 0 ? null : count);
        }

        public List<Settings.ExportFormat> formats() {
            return Arrays.stream(Settings.ExportFormat.values())
                    .filter(format -> export.contains(ChoiceShape.word(format)))
                    .toList();
        }
    }

    /**
     * Expected offspring for each individual, against population size.
     *
     * @param model the name of the dynamics
     * @param parameters theirs by key, and the mean growth factor of the environment where that matters
     */
    public record GrowthCurve(
            String model, Map<String, String> parameters, List<Double> sizes, List<Double> offspringPerIndividual) {}

    public String name() {
        return experiment.path("name").asText();
    }

    /** Returns this record for another part or state of the same run. */
    public RunRecord with(Shard shard, boolean complete, List<CellInfo> cells) {
        return copy(java, complete, shard, seed, experiment, cells);
    }

    /** Returns this record for results that these Javas have had a part in as well. */
    public RunRecord withJavas(List<String> others) {
        Set<String> all = new TreeSet<>(java);
        all.addAll(others);
        return copy(List.copyOf(all), complete, shard, seed, experiment, cells);
    }

    public RunRecord withSeed(long seed) {
        return copy(java, complete, shard, seed, experimentWith(seed), cells);
    }

    private RunRecord copy(
            List<String> java, boolean complete, Shard shard, long seed, ObjectNode experiment, List<CellInfo> cells) {
        return new RunRecord(
                formatVersion,
                footholdVersion,
                engine,
                java,
                complete,
                shard,
                seed,
                fingerprint,
                experiment,
                plugins,
                dataFiles,
                citations,
                notes,
                assumptions,
                labelColumns,
                columns,
                overTimeColumns,
                figures,
                cells,
                growth);
    }

    /** Returns what tells the journal of this run from that of another. */
    String identity() {
        return fingerprint + " " + seed + " " + shard;
    }

    /** Returns the names of the run's journals. */
    public List<String> journals() {
        return hasReplicateTable() ? Layout.JOURNALS : List.of(Layout.JOURNAL);
    }

    /** Tells whether the run writes replicates.csv. */
    public boolean hasReplicateTable() {
        return cells.stream().anyMatch(CellInfo::perReplicate);
    }

    /** Returns the names of the columns that hold times: generations, years, or both if the cells differ. */
    public List<String> timeColumns() {
        return cells.stream()
                .map(cell -> cell.success().timeColumn())
                .distinct()
                .sorted()
                .toList();
    }
}
