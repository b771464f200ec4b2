package org.foothold.core.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.ReplicateValues;
import org.jspecify.annotations.Nullable;

/** Saves the cells of a run as they finish, each with the checksums of its files, and makes the tables from them at the end. */
public final class Journal implements Closeable {
    private final OutputFolder folder;
    private final RunRecord record;
    private final FileChannel cells;
    private final @Nullable FileChannel replicates;
    private int savedCells;
    private Hasher valuesOfCell = Hashing.sha256().newHasher();

    /**
     * Starts a run, or continues it after the last of the first cells that are whole.
     *
     * @param anySeed whether to take the seed of an earlier try
     */
    public Journal(OutputFolder folder, RunRecord wanted, boolean anySeed) throws IOException {
        this.folder = folder;
        Stored<RunRecord> earlier = folder.earlier(RunRecord.class).orElse(null);
        record = earlier == null ? wanted : continued(wanted, earlier, anySeed);
        JournalReader saved = new JournalReader(folder.path(), record);
        long cellsEnd = 0;
        long valuesEnd = 0;
        boolean whole = true;
        // It reads on past a damaged cell, since later ones may have files that a user changed.
        for (RunRecord.CellInfo info : record.cells()) {
            Optional<CellRecord> cell = saved.next();
            if (cell.isEmpty()) {
                break;
            }
            Map<String, String> files = new TreeMap<>(requireNonNullElse(saved.checksums(), Map.of()));
            String ofValues = files.remove(Layout.REPLICATE_JOURNAL);
            for (Map.Entry<String, String> export : files.entrySet()) {
                whole &= folder.keepIfIntact(export.getKey(), export.getValue());
            }
            if (whole && ofValues != null && !saved.holdsValues(info, cell.get(), ofValues)) {
                folder.noteRepair(Layout.REPLICATE_JOURNAL);
                whole = false;
            }
            whole &= saved.checksums() != null;
            if (whole) {
                savedCells++;
                cellsEnd = saved.bytesRead();
                valuesEnd = saved.valueBytesRead();
            }
        }
        if (savedCells < record.cells().size()) {
            if (whole && earlier != null && (earlier.record().complete() || saved.metDamage())) {
                folder.noteRepair(Layout.JOURNAL);
            }
            folder.save(record, List.of());
        }
        cells = openAt(Layout.JOURNAL, cellsEnd);
        replicates = record.hasReplicateTable() ? openAt(Layout.REPLICATE_JOURNAL, valuesEnd) : null;
    }

    private RunRecord continued(RunRecord wanted, Stored<RunRecord> earlier, boolean anySeed) throws IOException {
        RunRecord stored = earlier.record();
        RunRecord run = anySeed ? wanted.withSeed(stored.seed()) : wanted;
        Optional<String> difference = RunDifference.between(run, stored);
        if (difference.isPresent() || !stored.shard().equals(wanted.shard())) {
            throw folder.refusal(difference.orElse(
                    stored.shard().equals(Shard.WHOLE) ? "the whole run" : "shard " + stored.shard()));
        }
        folder.takeOver(earlier);
        return run.withJavas(stored.java());
    }

    /** Opens a journal to write on from a position, and drops what follows that. */
    private FileChannel openAt(String name, long position) throws IOException {
        return FileChannel.open(folder.path().resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .truncate(position)
                .position(position);
    }

    public RunRecord record() {
        return record;
    }

    public Path genetics() {
        return folder.path().resolve(Layout.GENETICS);
    }

    /** Returns how many cells an earlier run had finished. They are the first ones. */
    public int savedCells() {
        return savedCells;
    }

    /** Saves the next cell. */
    public void save(CellRecord cell) throws IOException {
        folder.requireHeld();
        RunRecord.CellInfo info = record.cells().get(cell.cell());
        if (cell.simulated() != null && cell.simulated().failure() != null) {
            // Which replicates were written before the failure was noticed depends on the threads.
            for (String name : cell.exportedFiles(info, 0, Integer.MAX_VALUE)) {
                Files.deleteIfExists(folder.path().resolve(name));
            }
        }
        Map<String, String> files = new TreeMap<>();
        for (String name : cell.exportedFiles(info)) {
            files.put(name, folder.recordChecksum(name));
        }
        if (replicates != null) {
            files.put(Layout.REPLICATE_JOURNAL, valuesOfCell.hash().toString());
            valuesOfCell = Hashing.sha256().newHasher();
        }
        OutputStream line = new BufferedOutputStream(Channels.newOutputStream(cells));
        Seal.write(line, Json.MAPPER.writer(), cell, files, record.identity());
        line.flush();
    }

    /** Saves the values of the next replicates, before their cell is saved. */
    public void saveValues(List<ReplicateValues> values) throws IOException {
        if (replicates != null) {
            StringBuilder lines = new StringBuilder();
            for (ReplicateValues replicate : values) {
                lines.append(Json.MAPPER.writeValueAsString(replicate)).append('\n');
            }
            byte[] bytes = lines.toString().getBytes(UTF_8);
            valuesOfCell.putBytes(bytes);
            Channels.newOutputStream(replicates).write(bytes);
        }
    }

    /** Writes the tables, unless this is a shard, and only then marks the run as complete. */
    public RunRecord finish() throws IOException {
        folder.requireHeld();
        if (replicates != null) {
            replicates.force(false);
        }
        cells.force(false);
        boolean whole = record.shard().equals(Shard.WHOLE);
        RunRecord finished =
                record.with(record.shard(), true, whole ? TableWriter.write(folder, record) : record.cells());
        folder.save(finished, record.journals());
        return finished;
    }

    @Override
    public void close() throws IOException {
        try (replicates) {
            cells.close();
        }
    }
}
