package org.foothold.core.internal.analysis.run;

import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.internal.output.CellRecord;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.Journal;
import org.foothold.core.internal.output.JournalReader;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.OutputFolder;
import org.foothold.core.internal.output.RunDifference;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Shard;
import org.foothold.core.internal.output.Stored;
import org.foothold.core.internal.support.AtomicFile;
import org.foothold.core.internal.support.Solution;
import org.foothold.core.internal.support.Totals;
import org.foothold.core.internal.support.Version;

/** Joins the shards of a run into the folder that the whole run would have written. It needs no plugin. */
public final class Merger {
    private static final int MOST_NAMED = 20;

    private record Part(Path folder, RunRecord record, JournalReader journal) {}

    private Merger() {}

    /** Merges, and returns what the user should know of how the folder was guarded, and what was repaired in it. */
    public static List<String> merge(List<Path> folders, Path out, boolean overwrite) {
        if (folders.isEmpty()) {
            throw new InputException("There are no shards to merge.");
        }
        try {
            List<Part> parts = readParts(folders, out);
            List<String> javas = parts.stream()
                    .flatMap(part -> part.record().java().stream())
                    .toList();
            RunRecord first = parts.get(0).record().withJavas(javas);
            try (OutputFolder folder = new OutputFolder(out, FolderKind.RUN, overwrite, List.of());
                    Journal journal = new Journal(folder, first.with(Shard.WHOLE, false, first.cells()), false)) {
                for (int cell = 0; cell < first.cells().size(); cell++) {
                    joinCell(cell, parts, journal);
                }
                journal.finish();
                return Stream.concat(folder.lockWarning().stream(), folder.damage().stream())
                        .toList();
            }
        } catch (IOException e) {
            throw Runner.cannotWrite(out, overwrite, e);
        }
    }

    private static List<Part> readParts(List<Path> folders, Path out) throws IOException {
        List<Part> parts = new ArrayList<>();
        List<String> damage = new ArrayList<>();
        for (Path folder : folders) {
            Stored<RunRecord> stored = Stored.read(folder, FolderKind.RUN, RunRecord.class);
            RunRecord record = stored.record();
            if (Files.exists(out) && Files.isSameFile(folder, out)) {
                throw new InputException(out + " is one of the shards. Choose another folder with --out.");
            }
            if (record.complete()) {
                damage(stored).ifPresent(damage::add);
            }
            // Shards of one run describe their cells alike, so one description serves all.
            List<RunRecord.CellInfo> cells =
                    parts.isEmpty() ? record.cells() : parts.get(0).record().cells();
            RunRecord lean =
                    cells.equals(record.cells()) ? record.with(record.shard(), record.complete(), cells) : record;
            parts.add(new Part(folder, lean, new JournalReader(folder, record)));
        }
        List<String> problems = problems(parts);
        problems.addAll(damage);
        if (!problems.isEmpty()) {
            throw new InputException(String.join("\n", problems));
        }
        parts.sort(Comparator.comparingInt(part -> part.record().shard().index()));
        return parts;
    }

    /** Checks all that is taken from a shard, before the merge writes or removes anything. */
    private static Optional<String> damage(Stored<RunRecord> shard) throws IOException {
        RunRecord run = shard.record();
        String remedy = run.footholdVersion().equals(Version.current())
                ? "Run that shard's command again: it repairs the folder."
                : "Restore it from a copy, or run that shard again with Foothold " + run.footholdVersion()
                        + " and --overwrite.";
        try {
            // A shard with no replicate has an empty file of them, which only a checksum tells from one that was cut.
            shard.verify(shard.checksums() == null ? List.of(Layout.JOURNAL) : run.journals(), remedy);
            JournalReader journal = new JournalReader(shard.folder(), run);
            for (RunRecord.CellInfo cell : run.cells()) {
                shard.verify(journal.require().exportedFiles(cell), remedy);
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** The run that most of the folders belong to is taken to be the one that was meant. */
    private static List<String> problems(List<Part> parts) {
        Collection<Collection<Part>> byRun =
                Multimaps.index(parts, Merger::identity).asMap().values();
        Part meant = Collections.max(byRun, Comparator.comparingInt(Collection::size))
                .iterator()
                .next();
        int count = meant.record().shard().count();
        List<String> problems = new ArrayList<>();
        Map<Integer, Path> seen = new HashMap<>();
        for (Part part : parts) {
            Shard shard = part.record().shard();
            Optional<String> foreign = RunDifference.between(meant.record(), part.record())
                    .or(() -> shard.count() == count
                            ? Optional.empty()
                            : Optional.of("shard " + shard + " of another division"));
            if (foreign.isPresent()) {
                problems.add(
                        part.folder() + " is foreign: unlike " + meant.folder() + ", it holds " + foreign.get() + ".");
            } else if (seen.putIfAbsent(shard.index(), part.folder()) != null) {
                problems.add("Shard " + shard + " is repeated: it is in both " + seen.get(shard.index()) + " and "
                        + part.folder() + ".");
            } else if (!part.record().complete()) {
                problems.add(part.folder() + " (shard " + shard + ") is not finished. Run its command again.");
            }
        }
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !seen.containsKey(index))
                .mapToObj(index -> new Shard(index, count).toString())
                .toList();
        if (!missing.isEmpty()) {
            problems.add((missing.size() == 1 ? "A shard is missing: " : missing.size() + " shards are missing: ")
                    + missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (missing.size() > MOST_NAMED ? ", and more." : "."));
        }
        return problems;
    }

    private static List<Object> identity(Part part) {
        RunRecord record = part.record();
        return List.of(
                record.fingerprint(),
                record.seed(),
                record.shard().count(),
                record.footholdVersion(),
                record.engine(),
                record.plugins(),
                record.dataFiles());
    }

    private static void joinCell(int cell, List<Part> parts, Journal journal) throws IOException {
        Solution exact = null;
        Totals simulated = null;
        List<Path> exports = new ArrayList<>();
        for (Part part : parts.stream()
                .sorted(Comparator.comparingLong(part -> part.record().shard().turn(cell)))
                .toList()) {
            CellRecord saved = part.journal().require();
            boolean counts = cell >= journal.savedCells() && (simulated == null || simulated.failure() == null);
            part.journal().readValues(journal.record().cells().get(cell), saved, values -> {
                if (counts) {
                    journal.saveValues(List.of(values));
                }
            });
            exact = saved.exact() == null ? exact : saved.exact();
            if (saved.simulated() != null) {
                simulated = simulated == null ? saved.simulated() : simulated.followedBy(saved.simulated());
            }
            saved.exportedFiles(journal.record().cells().get(cell))
                    .forEach(name -> exports.add(part.folder().resolve(name)));
        }
        if (cell < journal.savedCells()) {
            return;
        }
        for (Path export : exports) {
            AtomicFile.write(
                    Files.createDirectories(journal.genetics()).resolve(export.getFileName()),
                    file -> Files.copy(export, file.bytes()));
        }
        journal.save(new CellRecord(cell, exact, simulated));
    }
}
