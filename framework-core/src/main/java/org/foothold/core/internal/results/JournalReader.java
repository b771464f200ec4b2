package org.foothold.core.internal.results;

import com.google.common.io.ByteSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.foothold.core.InputException;
import org.foothold.core.internal.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * Reads the finished cells of a folder, in their order. The journal has a line of JSON for each. Whatever follows the
 * last whole line was cut short, and does not count.
 */
public final class JournalReader {
    private static final int BLOCK = 1 << 12;

    private final Path file;
    private final String run;
    private Seal seal = new Seal(null, null);
    private boolean metDamage;
    private long end;
    private int cells;

    /** No file stays open, so there can be a reader for each of thousands of shards. */
    public JournalReader(Path folder, RunRecord run) {
        file = folder.resolve(Layout.JOURNAL);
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
        return next().orElseThrow(() -> new InputException(
                file + " is damaged or cut short at cell " + (cells + 1) + ". Run the command that wrote it again."));
    }

    private byte[] nextLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (FileChannel channel = FileChannel.open(file)) {
            InputStream in = Channels.newInputStream(channel.position(end));
            for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
                for (int i = 0; i < block.length; i++) {
                    if (block[i] == '\n') {
                        line.write(block, 0, i);
                        return line.toByteArray();
                    }
                }
                line.writeBytes(block);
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
}
