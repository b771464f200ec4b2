package org.foothold.core.internal.results;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.internal.experiment.Experiment;
import org.foothold.core.internal.experiment.FigureOptions;
import org.foothold.core.internal.experiment.Settings;
import org.foothold.core.internal.io.AtomicFile;
import org.foothold.core.internal.io.Checksum;
import org.foothold.core.internal.io.IoFailures;
import org.foothold.core.internal.io.Json;
import org.foothold.core.internal.syntax.ChoiceShape;
import org.jspecify.annotations.Nullable;

/**
 * The content of run.json. It holds no time and no path of the machine, so equal runs write equal bytes.
 *
 * @param complete whether all that the run is to write, but for the report, has been written
 * @param fingerprint see {@link Experiment#fingerprint}
 * @param experiment the experiment file with its overrides and defaults
 * @param plugins the jars of the models that were used
 * @param growth the curves of the first few distinct dynamics
 */
public record RunRecord(
        int formatVersion,
        String footholdVersion,
        boolean complete,
        Shard shard,
        long seed,
        String fingerprint,
        ObjectNode experiment,
        List<Checksum> plugins,
        List<Checksum> dataFiles,
        List<String> citations,
        List<String> notes,
        List<String> labelColumns,
        FigureOptions figures,
        List<CellInfo> cells,
        List<GrowthCurve> growth) {
    public static final int FORMAT_VERSION = 1;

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
            boolean releases,
            boolean mutations,
            List<String> export,
            int exportReplicates,
            @Nullable Double criticalSize,
            @Nullable Integer growthCurve,
            @Nullable Long attempts) {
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
                    releases,
                    mutations,
                    export,
                    exportReplicates,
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
     * @param dynamics the model with its parameters
     */
    public record GrowthCurve(String dynamics, List<Double> sizes, List<Double> offspringPerIndividual) {}

    public String name() {
        return experiment.path("name").asText();
    }

    /** Returns this record for another part or state of the same run. */
    public RunRecord with(Shard shard, boolean complete, List<CellInfo> cells) {
        return new RunRecord(
                formatVersion,
                footholdVersion,
                complete,
                shard,
                seed,
                fingerprint,
                experiment,
                plugins,
                dataFiles,
                citations,
                notes,
                labelColumns,
                figures,
                cells,
                growth);
    }

    public RunRecord withSeed(long seed) {
        ObjectNode seeded = experiment.objectNode().put("name", name()).put("seed", seed);
        experiment.forEachEntry(seeded::putIfAbsent);
        return new RunRecord(
                formatVersion,
                footholdVersion,
                complete,
                shard,
                seed,
                fingerprint,
                seeded,
                plugins,
                dataFiles,
                citations,
                notes,
                labelColumns,
                figures,
                cells,
                growth);
    }

    /** Returns how another run differs in anything that its numbers depend on, in words that follow "holds". */
    public Optional<String> difference(RunRecord other) {
        if (!fingerprint.equals(other.fingerprint)) {
            return Optional.of("another experiment ('" + other.name() + "'" + differingKeys(other) + ")");
        } else if (seed != other.seed) {
            return Optional.of("a run with another seed (" + other.seed + ")");
        } else if (!footholdVersion.equals(other.footholdVersion)) {
            return Optional.of("a run by another version of Foothold (" + other.footholdVersion + ")");
        }
        return differingFiles(plugins, other.plugins, "other plugin jars")
                .or(() -> differingFiles(dataFiles, other.dataFiles, "other data"));
    }

    private String differingKeys(RunRecord other) {
        String keys = Stream.concat(experiment.propertyStream(), other.experiment.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(key -> !List.of("name", "seed", "figures").contains(key))
                .filter(key -> !experiment
                        .path(key)
                        .toString()
                        .equals(other.experiment.path(key).toString()))
                .collect(Collectors.joining(", "));
        return keys.isEmpty() ? "" : ", which differs in " + keys;
    }

    private static Optional<String> differingFiles(List<Checksum> own, List<Checksum> others, String what) {
        Set<String> sums = own.stream().map(Checksum::sha256).collect(Collectors.toSet());
        List<String> changed = others.stream()
                .filter(file -> !sums.contains(file.sha256()))
                .map(Checksum::name)
                .toList();
        return changed.isEmpty() && own.size() == others.size()
                ? Optional.empty()
                : Optional.of("a run with " + what + " (" + String.join(", ", changed) + ")");
    }

    /** Reads a folder's run.json, or throws an {@link InputException} that says why it cannot. */
    public static RunRecord read(Path folder) {
        Path file = folder.resolve(Layout.RUN);
        if (!Files.isRegularFile(file)) {
            throw new InputException(folder + " is no result folder: it has no " + Layout.RUN + ".");
        }
        try {
            int version = Json.MAPPER.readValue(file.toFile(), Versioned.class).formatVersion();
            if (version > FORMAT_VERSION) {
                throw new InputException(file + " has format version " + version + ", but this Foothold reads up to "
                        + FORMAT_VERSION + ". Upgrade Foothold.");
            }
            RunRecord record = Json.MAPPER.readValue(file.toFile(), RunRecord.class);
            if (version < 1
                    || Stream.of(
                                    record.footholdVersion,
                                    record.shard,
                                    record.fingerprint,
                                    record.experiment,
                                    record.plugins,
                                    record.dataFiles,
                                    record.citations,
                                    record.notes,
                                    record.labelColumns,
                                    record.figures,
                                    record.cells,
                                    record.growth)
                            .anyMatch(Objects::isNull)) {
                throw new InputException(file + " is damaged, or was not written by Foothold.");
            }
            return record;
        } catch (JsonProcessingException e) {
            throw new InputException(file + " is damaged, or was not written by Foothold.", e);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + IoFailures.reason(e), e);
        }
    }

    record Versioned(int formatVersion) {}

    void write(Path folder) throws IOException {
        AtomicFile.write(folder.resolve(Layout.RUN), file -> {
            Json.PRETTY.writeValue(file.text(), this);
            file.text().write('\n');
        });
    }
}
