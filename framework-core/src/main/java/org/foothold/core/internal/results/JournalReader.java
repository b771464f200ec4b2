package org.foothold.core.internal.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.foothold.core.InputException;
import org.foothold.core.internal.io.Json;

/**
 * Reads the finished cells of a folder, in their order. The journal has a line of JSON for each. Whatever follows the
 * last whole line was cut short, and does not count.
 */
public final class JournalReader {
    private static final int BLOCK = 1 << 12;

    private final Path file;
    private long end;
    private int cells;

    /** No file stays open, so there can be a reader for each of thousands of shards. */
    public JournalReader(Path folder) {
        file = folder.resolve(Layout.JOURNAL);
    }

    /** Returns the next cell, or nothing at the end. */
    public Optional<CellRecord> next() throws IOException {
        byte[] line = Files.exists(file) ? nextLine() : new byte[0];
        CellRecord record;
        try {
            record = Json.MAPPER.readValue(line, CellRecord.class);
        } catch (IOException cutShort) {
            return Optional.empty();
        }
        if (record == null || record.cell() != cells) {
            return Optional.empty();
        }
        end += line.length + 1;
        cells++;
        return Optional.of(record);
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

    int cellsRead() {
        return cells;
    }

    long bytesRead() {
        return end;
    }
}
