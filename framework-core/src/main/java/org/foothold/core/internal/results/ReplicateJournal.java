package org.foothold.core.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.foothold.core.InputException;
import org.foothold.core.internal.io.Json;
import org.foothold.core.internal.statistics.ReplicateValues;
import org.foothold.core.internal.statistics.Totals;

/**
 * Reads the saved values of replicates, from which replicates.csv is made. The file has a line of JSON for each
 * replicate that the journal of cells counts, in the same order, for the cells that ask for them.
 */
public final class ReplicateJournal {
    private static final int BLOCK = 1 << 16;

    private final Path file;
    private long end;

    /** Takes the values of a replicate. */
    @FunctionalInterface
    public interface Receiver {
        void receive(ReplicateValues values) throws IOException;
    }

    /** No file stays open, so there can be a reader for each of thousands of shards. */
    public ReplicateJournal(Path folder) {
        file = folder.resolve(Layout.REPLICATE_JOURNAL);
    }

    /** Passes on the replicates of the next cell. Every cell must have its turn. */
    public void read(RunRecord.CellInfo info, CellRecord cell, Receiver receiver) throws IOException {
        Totals totals = cell.simulated();
        if (!info.perReplicate() || totals == null || totals.replicates() == 0) {
            return;
        }
        try (FileChannel channel = FileChannel.open(file)) {
            BufferedReader lines = new BufferedReader(Channels.newReader(channel.position(end), UTF_8), BLOCK);
            for (int index = totals.first(); index < totals.first() + totals.replicates(); index++) {
                String line = requireNonNullElse(lines.readLine(), "");
                ReplicateValues values = Json.MAPPER.readValue(line, ReplicateValues.class);
                if (values == null || values.replicate() != index) {
                    throw damaged(cell, new IOException("replicate " + (index + 1) + " is missing"));
                }
                end += line.getBytes(UTF_8).length + 1;
                receiver.receive(values);
            }
        } catch (JsonProcessingException | CharacterCodingException | NoSuchFileException e) {
            throw damaged(cell, e);
        }
    }

    /** Reads past the replicates of the next cell, and tells whether their lines are there and have the {@code checksum}. */
    boolean holds(RunRecord.CellInfo info, CellRecord cell, String checksum) throws IOException {
        long start = end;
        try {
            read(info, cell, values -> {});
            return MoreFiles.asByteSource(file)
                    .slice(start, end - start)
                    .hash(Hashing.sha256())
                    .toString()
                    .equals(checksum);
        } catch (InputException | NoSuchFileException damaged) {
            return false;
        }
    }

    private InputException damaged(CellRecord cell, IOException cause) {
        return new InputException(
                file + " is missing, damaged or cut short at cell " + (cell.cell() + 1)
                        + ". Run the command that wrote it again.",
                cause);
    }

    long bytesRead() {
        return end;
    }
}
