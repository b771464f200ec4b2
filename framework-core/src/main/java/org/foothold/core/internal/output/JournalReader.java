package org.foothold.core.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import com.google.common.primitives.Bytes;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.foothold.core.InputException;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.ReplicateValues;
import org.foothold.core.internal.support.Totals;
import org.jspecify.annotations.Nullable;

/**
 * Reads the finished cells of a folder, in their order. The journal has a line of JSON for each. Whatever follows the
 * last whole line was cut short, and does not count. A second journal has a line for each replicate of the cells that
 * ask for replicates.csv.
 */
public final class JournalReader {
    private static final int BLOCK = 1 << 12;
    private static final String REMEDY = "Run the command that wrote it again.";

    private final Path file;
    private final Path valuesFile;
    private final String run;
    private Seal seal = new Seal(null, null);
    private boolean metDamage;
    private long end;
    private long valuesEnd;
    private int cells;

    /** Takes the values of a replicate. */
    @FunctionalInterface
    public interface Receiver {
        void receive(ReplicateValues values) throws IOException;
    }

    /** No file stays open, so there can be a reader for each of thousands of shards. */
    public JournalReader(Path folder, RunRecord run) {
        file = folder.resolve(Layout.JOURNAL);
        valuesFile = folder.resolve(Layout.REPLICATE_JOURNAL);
        this.run = run.identity();
    }

    /** Returns the next cell, or nothing at the end or at a line that is damaged. */
    Optional<CellRecord> next() throws IOException {
        byte[] line = Files.exists(file) ? nextLine() : new byte[0];
        try {
            CellRecord record = Json.MAPPER.readValue(line, CellRecord.class);
            seal = Json.MAPPER.readValue(line, Seal.class);
            if (record != null && record.cell() == cells && seal.fits(ByteSource.wrap(line), run)) {
                end += line.length + 1;
                cells++;
                return Optional.of(record);
            }
        } catch (IOException unreadable) {
            // It counts no more than a line with the wrong checksum.
        }
        metDamage = line.length > 0;
        return Optional.empty();
    }

    /** Returns the next cell of a journal that should have one. */
    public CellRecord require() throws IOException {
        return next().orElseThrow(() -> Stored.damaged(file, REMEDY));
    }

    /** Passes on the replicates of a {@code cell}. Every cell must have its turn. */
    public void readValues(RunRecord.CellInfo info, CellRecord cell, Receiver receiver) throws IOException {
        Totals totals = cell.simulated();
        if (!info.perReplicate() || totals == null || totals.replicates() == 0) {
            return;
        }
        try (FileChannel channel = FileChannel.open(valuesFile)) {
            BufferedReader lines = new BufferedReader(Channels.newReader(channel.position(valuesEnd), UTF_8));
            for (int index = totals.first(); index < totals.first() + totals.replicates(); index++) {
                String line = requireNonNullElse(lines.readLine(), "");
                ReplicateValues values = Json.MAPPER.readValue(line, ReplicateValues.class);
                if (values == null || values.replicate() != index) {
                    throw Stored.damaged(valuesFile, REMEDY);
                }
                valuesEnd += line.getBytes(UTF_8).length + 1;
                receiver.receive(values);
            }
        } catch (JsonProcessingException | CharacterCodingException | NoSuchFileException e) {
            throw Stored.damaged(valuesFile, REMEDY);
        }
    }

    /** Reads past the replicates of a {@code cell}, and tells whether their lines have the {@code checksum}. */
    boolean holdsValues(RunRecord.CellInfo info, CellRecord cell, String checksum) throws IOException {
        long start = valuesEnd;
        try {
            readValues(info, cell, values -> {});
            ByteSource lines = MoreFiles.asByteSource(valuesFile).slice(start, valuesEnd - start);
            return lines.hash(Hashing.sha256()).toString().equals(checksum);
        } catch (InputException | NoSuchFileException damaged) {
            return false;
        }
    }

    private byte[] nextLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (FileChannel channel = FileChannel.open(file)) {
            InputStream in = Channels.newInputStream(channel.position(end));
            for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
                int lineBreak = Bytes.indexOf(block, (byte) '\n');
                line.write(block, 0, lineBreak < 0 ? block.length : lineBreak);
                if (lineBreak >= 0) {
                    return line.toByteArray();
                }
            }
        }
        return new byte[0];
    }

    /** Returns the checksums of the last cell's files, or null if a release before 0.3.0 saved it. */
    @Nullable
    Map<String, String> checksums() {
        return seal.checksums();
    }

    /** Tells whether reading ended at a whole line. */
    boolean metDamage() {
        return metDamage;
    }

    long bytesRead() {
        return end;
    }

    long valueBytesRead() {
        return valuesEnd;
    }
}
